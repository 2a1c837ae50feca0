#include "input/formats/word_file.h"

#include "group/element_set.h"
#include "input/text/comments.h"
#include "input/text/names.h"
#include "input/values/parser.h"

#include <stdlib.h>

enum { NAMES_SHOWN = 8 };

typedef struct {
    Parser *parser; /* its names are those of the generators */
    const Generators *generators;
    uint64_t *orders; /* 0 until it is needed; saturates */
    Buffer name;
    WordList *words;
    Word *word;           /* the present one */
    size_t other_letters; /* in earlier words, or dropped by a power of 0 */
} WordReader;

typedef struct {
    uint32_t size;
    bool negative, is_written;
} Exponent;

static void parse_factors(WordReader *reader, unsigned depth);

static bool accept_on_line(Parser *parser, int kind) {
    return on_same_line(parser) && accept_token(parser, kind);
}

/* `after` is the token before the one that is wrong. */
static _Noreturn void reject_after(Parser *parser, Token after, const char *wanted) {
    if (!on_same_line(parser) && parser->lexer.token.at > after.at)
        reject(parser, after.at, "the line ends too soon: expected %s", wanted);
    reject_token(parser, wanted);
}

static Exponent parse_exponent(Parser *parser) {
    Token sign = parser->lexer.token;
    if (!accept_on_line(parser, '^') && !accept_on_line(parser, TOKEN_POWER))
        return (Exponent){.size = 1};
    int closer = accept_on_line(parser, '(') ? ')' : accept_on_line(parser, '{') ? '}' : 0;
    bool negative = accept_on_line(parser, '-');
    uint32_t size = parser->lexer.token.value;
    if (!accept_on_line(parser, TOKEN_NUMBER) || (closer && !accept_on_line(parser, closer)))
        reject_after(parser, sign, "an exponent, as in a^2 or a^-1");
    return (Exponent){size, negative, true};
}

/* Makes the letters from `start` on appear `times` times. */
static void repeat(WordReader *reader, size_t start, uint32_t times, size_t at) {
    Word *word = reader->word;
    size_t length = word->length - start;
    if (start + reader->other_letters + (uint64_t)length * (times ? times : 1) > MOST_LETTERS)
        reject(reader->parser, at,
               "spelled out, the words have more than %d letters; use smaller exponents, "
               "or %s to make each power one letter",
               MOST_LETTERS, setting_name(SETTING_POWERS));
    if (times == 0) {
        reader->other_letters += length;
        word->length = start;
    }
    for (size_t i = length; i < length * times; i++)
        word_append(word, word->letters[start + i - length]);
}

/* The generator that was added as an inverse or a power, and named NAME^EXPONENT, or NULL. */
static const uint32_t *find_power(WordReader *reader, Token name, bool negative, uint32_t size) {
    buffer_clear(&reader->name);
    buffer_append(&reader->name, reader->parser->lexer.text + name.at, name.length);
    buffer_printf(&reader->name, "^%s%u", negative ? "-" : "", size);
    return names_find(&reader->parser->names, reader->name.data, reader->name.length);
}

/* The letter to repeat for a negative power. Changes `times` to suit it. */
static uint32_t spell_inverse(WordReader *reader, Token name, uint32_t letter, uint32_t *times) {
    const Generators *generators = reader->generators;
    if (!reader->orders[letter])
        reader->orders[letter] = element_order(generators->items[letter].image, generators->degree);
    uint64_t order = reader->orders[letter];
    uint32_t positive = (uint32_t)((order - *times % order) % order);
    bool is_exact = order < UINT32_MAX && *times < UINT32_MAX;
    const uint32_t *power = is_exact ? find_power(reader, name, false, positive) : NULL;
    const uint32_t *inverse = find_power(reader, name, true, 1);
    if (!power && (inverse || *times == UINT32_MAX)) /* repeat() refuses the latter */
        return inverse ? *inverse : letter;
    if (!power && (positive > MOST_LETTERS || !is_exact))
        reject(reader->parser, name.at,
               "this generator's order is too large to spell its inverse as a power; add %s",
               setting_name(SETTING_INVERSES));
    *times = power ? 1 : positive;
    return power ? *power : letter;
}

static _Noreturn void reject_name(WordReader *reader, Token name) {
    const Generators *generators = reader->generators;
    Buffer *known = &reader->name;
    size_t shown = 0;
    for (buffer_clear(known);
         shown < generators->count && shown < NAMES_SHOWN && known->length < 100; shown++) {
        const char *other = generators->items[shown].name;
        buffer_printf(known, "%s%s", shown ? ", " : "", excerpt(other, strlen(other)).text);
    }
    reject(reader->parser, name.at,
           "'%s' is not one of the generators (%s%s); put a space or '*' between letters, and "
           "write powers as a^2 or a^-1",
           quote(reader->parser, name).text, buffer_text(known),
           shown < generators->count ? ", ..." : "");
}

static void parse_letter(WordReader *reader, Token name) {
    Parser *parser = reader->parser;
    Exponent exponent = parse_exponent(parser);
    const uint32_t *power =
        exponent.is_written ? find_power(reader, name, exponent.negative, exponent.size) : NULL;
    const uint32_t *letter =
        power ? power : names_find(&parser->names, parser->lexer.text + name.at, name.length);
    if (!letter)
        reject_name(reader, name);
    uint32_t times = power ? 1 : exponent.size;
    bool is_inverted = !power && exponent.negative && times > 0;
    word_append(reader->word, is_inverted ? spell_inverse(reader, name, *letter, &times) : *letter);
    repeat(reader, reader->word->length - 1, times, name.at);
}

static void parse_bracket(WordReader *reader, Token open, unsigned depth) {
    Parser *parser = reader->parser;
    if (depth == MOST_NESTING)
        reject(parser, open.at, "this is nested more than %d deep; spell the word out",
               MOST_NESTING);
    size_t start = reader->word->length;
    if (on_same_line(parser) && next_kind(parser) != ')')
        parse_factors(reader, depth + 1);
    if (!accept_on_line(parser, ')'))
        reject_after(parser, open, "')'");
    Exponent exponent = parse_exponent(parser);
    if (exponent.negative)
        reject(parser, open.at,
               "only a letter can have a negative power; write (a b)^-1 as b^-1 a^-1");
    repeat(reader, start, exponent.size, open.at);
}

/* Makes one token of a generator's name that is no ordinary name, such as 2R or R++. */
static Token joined_label(Parser *parser) {
    Token *token = &parser->lexer.token;
    const char *text = parser->lexer.text + token->at;
    size_t length = token->kind == TOKEN_END ? 0 : label_length(text);
    if (length > 0 && names_find(&parser->names, text, length)) {
        token->kind = TOKEN_NAME;
        token->length = (uint32_t)length;
    }
    return *token;
}

static void parse_factors(WordReader *reader, unsigned depth) {
    Parser *parser = reader->parser;
    do {
        Token token = joined_label(parser);
        if (accept_token(parser, '('))
            parse_bracket(reader, token, depth);
        else if (accept_token(parser, TOKEN_NAME))
            parse_letter(reader, token);
        else if (token.value != 1 || !accept_token(parser, TOKEN_NUMBER))
            reject_token(parser, "a generator's name, or 1 for the empty word");
        Token sign = parser->lexer.token;
        if (accept_on_line(parser, '*') && !on_same_line(parser))
            reject(parser, sign.at, "the line ends with '*'; write each word on one line");
    } while (on_same_line(parser) && !(depth > 0 && next_kind(parser) == ')'));
}

static void parse_lines(Parser *parser, void *context) {
    WordReader *reader = context;
    WordList *words = reader->words;
    if (next_kind(parser) == TOKEN_END)
        reject(parser, 0,
               "there are no words in this file; write one a line, and 1 for the empty word");
    while (next_kind(parser) != TOKEN_END) {
        words->items = grow(words->items, words->count, sizeof(Word));
        reader->word = &words->items[words->count++];
        *reader->word = (Word){0};
        parse_factors(reader, 0);
        reader->other_letters += reader->word->length;
    }
}

bool parse_words(const char *text, const Generators *generators, WordList *words, Fault *fault) {
    static const ReadingOptions no_options = {.base = BASE_FROM_FILE};
    char *blanked = copy_string(text);
    bool parsed = blank_comments(blanked, NO_OPERATOR, fault);
    Parser *parser = parser_new(blanked, &no_options, (Clues){0}, fault);
    WordReader reader = {parser, generators, allocate(generators->count, sizeof(uint64_t)),
                         .words = words};
    for (size_t i = 0; i < generators->count; i++)
        names_add(&parser->names, generators->items[i].name, strlen(generators->items[i].name), i);
    *words = (WordList){0};
    parsed = parsed && run_parser(parser, parse_lines, &reader);
    if (!parsed)
        word_list_free(words);
    buffer_free(&reader.name);
    free(reader.orders);
    parser_free(parser);
    free(blanked);
    return parsed;
}
