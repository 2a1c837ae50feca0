#include "input/formats/word_file.h"

#include "base/memory.h"
#include "base/setting.h"
#include "group/element_set.h"
#include "input/text/comments.h"
#include "input/text/labels.h"
#include "input/text/lexer.h"
#include "input/text/names.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_BRACKETS = 100, NAMES_SHOWN = 8 };

typedef struct {
    Lexer lexer;
    const Generators *generators;
    Names names;
    uint64_t *orders; /* 0 until it is needed; saturates */
    Buffer name;
    Word *word;           /* the present one */
    size_t other_letters; /* in earlier words, or dropped by a power of 0 */
    Fault *fault;
} WordParser;

typedef struct {
    uint32_t size;
    bool negative, is_written;
} Exponent;

static bool parse_factors(WordParser *parser, unsigned depth);

static bool next_is(const WordParser *parser, int kind) {
    return parser->lexer.token.kind == kind && !parser->lexer.token.starts_line;
}

static bool skip(WordParser *parser, int kind) {
    bool found = next_is(parser, kind);
    if (found)
        lexer_advance(&parser->lexer);
    return found;
}

/* `after` is the token before the one that is wrong. */
static bool expected(WordParser *parser, Token after, const char *wanted) {
    if (parser->lexer.token.starts_line && parser->lexer.token.at > after.at)
        return set_fault(parser->fault, after.at, "the line ends too soon: expected %s", wanted);
    return set_fault(parser->fault, parser->lexer.token.at, "expected %s, but found %s", wanted,
                     lexer_describe(&parser->lexer).text);
}

static bool parse_exponent(WordParser *parser, Exponent *exponent) {
    Token sign = parser->lexer.token;
    *exponent = (Exponent){1, false, skip(parser, '^') || skip(parser, TOKEN_POWER)};
    if (!exponent->is_written)
        return true;
    int closer = skip(parser, '(') ? ')' : skip(parser, '{') ? '}' : 0;
    exponent->negative = skip(parser, '-');
    exponent->size = parser->lexer.token.value;
    return (skip(parser, TOKEN_NUMBER) && (!closer || skip(parser, closer))) ||
           expected(parser, sign, "an exponent, as in a^2 or a^-1");
}

/* Makes the letters from `start` on appear `times` times. */
static bool repeat(WordParser *parser, size_t start, uint32_t times, size_t at) {
    Word *letters = parser->word;
    size_t length = letters->length - start;
    if (start + parser->other_letters + (uint64_t)length * (times ? times : 1) > MOST_LETTERS)
        return set_fault(parser->fault, at,
                         "spelled out, the words have more than %d letters; use smaller exponents, "
                         "or %s to make each power one letter",
                         MOST_LETTERS, setting_name(SETTING_POWERS));
    if (times == 0) {
        parser->other_letters += length;
        letters->length = start;
    }
    for (size_t i = length; i < length * times; i++)
        word_append(letters, letters->letters[start + i - length]);
    return true;
}

static bool put_letter(WordParser *parser, uint32_t letter, uint32_t times, size_t at) {
    word_append(parser->word, letter);
    return repeat(parser, parser->word->length - 1, times, at);
}

/* The generator that was added as an inverse or a power, and named NAME^EXPONENT, or NULL. */
static const uint32_t *find_power(WordParser *parser, Token name, bool negative, uint32_t size) {
    buffer_clear(&parser->name);
    buffer_append(&parser->name, parser->lexer.text + name.at, name.length);
    buffer_printf(&parser->name, "^%s%u", negative ? "-" : "", size);
    return names_find(&parser->names, parser->name.data, parser->name.length);
}

static bool put_negative_power(WordParser *parser, Token name, uint32_t letter, uint32_t size) {
    const Generators *generators = parser->generators;
    if (!parser->orders[letter])
        parser->orders[letter] = element_order(generators->items[letter].image, generators->degree);
    uint64_t order = parser->orders[letter];
    uint32_t times = (uint32_t)((order - size % order) % order);
    bool is_exact = order < UINT32_MAX && size < UINT32_MAX;
    const uint32_t *power = is_exact ? find_power(parser, name, false, times) : NULL;
    if (power)
        return put_letter(parser, *power, 1, name.at);
    const uint32_t *inverse = find_power(parser, name, true, 1);
    if (inverse)
        return put_letter(parser, *inverse, size, name.at);
    if (size == UINT32_MAX)
        return put_letter(parser, letter, size, name.at);
    if (times > MOST_LETTERS || !is_exact)
        return set_fault(parser->fault, name.at,
                         "this generator's order is too large to spell its inverse as a power; "
                         "add %s",
                         setting_name(SETTING_INVERSES));
    return put_letter(parser, letter, times, name.at);
}

static bool reject_name(WordParser *parser, Token name) {
    const Generators *generators = parser->generators;
    Buffer known = {0};
    for (size_t i = 0; i < generators->count && i < NAMES_SHOWN && known.length < 100; i++) {
        const char *other = generators->items[i].name;
        buffer_printf(&known, "%s%s", excerpt(other, strlen(other)).text,
                      i + 1 < generators->count ? ", " : "");
    }
    bool is_cut = known.length > 0 && known.data[known.length - 1] == ' ';
    set_fault(parser->fault, name.at,
              "'%s' is not one of the generators (%s%s); put a space or '*' between letters, and "
              "write powers as a^2 or a^-1",
              excerpt(parser->lexer.text + name.at, name.length).text, buffer_text(&known),
              is_cut ? "..." : "");
    buffer_free(&known);
    return false;
}

static bool parse_letter(WordParser *parser, Token name) {
    Exponent exponent;
    if (!parse_exponent(parser, &exponent))
        return false;
    const uint32_t *letter =
        exponent.is_written ? find_power(parser, name, exponent.negative, exponent.size) : NULL;
    if (letter)
        return put_letter(parser, *letter, 1, name.at);
    letter = names_find(&parser->names, parser->lexer.text + name.at, name.length);
    if (!letter)
        return reject_name(parser, name);
    if (exponent.negative && exponent.size > 0)
        return put_negative_power(parser, name, *letter, exponent.size);
    return put_letter(parser, *letter, exponent.size, name.at);
}

static bool parse_bracket(WordParser *parser, Token open, unsigned depth) {
    if (depth == MOST_BRACKETS)
        return set_fault(parser->fault, open.at,
                         "this is nested more than %d deep; spell the word out", MOST_BRACKETS);
    size_t start = parser->word->length;
    Exponent exponent;
    if (!next_is(parser, ')') && parser->lexer.token.starts_line)
        return expected(parser, open, "')'");
    if (!next_is(parser, ')') && !parse_factors(parser, depth + 1))
        return false;
    if (!skip(parser, ')'))
        return expected(parser, open, "')'");
    if (!parse_exponent(parser, &exponent))
        return false;
    if (exponent.negative)
        return set_fault(parser->fault, open.at,
                         "only a letter can have a negative power; write (a b)^-1 as b^-1 a^-1");
    return repeat(parser, start, exponent.size, open.at);
}

/* Makes one token of a generator's name that is no ordinary name, such as 2R or R++. */
static void join_label(WordParser *parser) {
    Token *token = &parser->lexer.token;
    const char *text = parser->lexer.text + token->at;
    size_t length = token->kind == TOKEN_END ? 0 : label_length(text);
    if (length > 0 && names_find(&parser->names, text, length)) {
        token->kind = TOKEN_NAME;
        token->length = (uint32_t)length;
    }
}

static bool parse_factor(WordParser *parser, unsigned depth) {
    join_label(parser);
    Token token = parser->lexer.token;
    bool is_one = token.kind == TOKEN_NUMBER && token.value == 1;
    if (token.kind != TOKEN_NAME && token.kind != '(' && !is_one)
        return expected(parser, token, "a generator's name, or 1 for the empty word");
    lexer_advance(&parser->lexer);
    if (token.kind == '(')
        return parse_bracket(parser, token, depth);
    return is_one || parse_letter(parser, token);
}

static bool parse_factors(WordParser *parser, unsigned depth) {
    do {
        if (!parse_factor(parser, depth))
            return false;
        Token sign = parser->lexer.token;
        if (skip(parser, '*') && parser->lexer.token.starts_line)
            return set_fault(parser->fault, sign.at,
                             "the line ends with '*'; write each word on one line");
    } while (!parser->lexer.token.starts_line && !(depth > 0 && next_is(parser, ')')));
    return true;
}

static bool parse_lines(WordParser *parser, WordList *words) {
    if (parser->lexer.token.kind == TOKEN_END)
        return set_fault(parser->fault, 0,
                         "there are no words in this file; write one a line, and 1 for the empty "
                         "word");
    while (parser->lexer.token.kind != TOKEN_END) {
        words->items = grow(words->items, words->count, sizeof(Word));
        parser->word = &words->items[words->count++];
        *parser->word = (Word){0};
        if (!parse_factors(parser, 0))
            return false;
        parser->other_letters += parser->word->length;
    }
    return true;
}

bool parse_words(const char *text, const Generators *generators, WordList *words, Fault *fault) {
    char *blanked = copy_string(text);
    WordParser parser = {.generators = generators, .fault = fault};
    parser.orders = allocate(generators->count, sizeof *parser.orders);
    for (size_t i = 0; i < generators->count; i++)
        names_add(&parser.names, generators->items[i].name, strlen(generators->items[i].name), i);

    *words = (WordList){0};
    bool parsed = blank_comments(blanked, NO_OPERATOR, fault);
    parser.lexer = lexer_start(blanked, 0, strlen(blanked));
    parsed = parsed && parse_lines(&parser, words);
    if (!parsed)
        word_list_free(words);

    names_free(&parser.names);
    buffer_free(&parser.name);
    free(parser.orders);

    free(blanked);
    return parsed;
}
