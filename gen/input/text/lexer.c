#include "input/text/lexer.h"

#include "input/text/decode.h"

#include <ctype.h>
#include <string.h>

/* A backslash at the end of a line joins it to the next, even within a number. */
static uint32_t splice_length(const char *text) {
    if (*text != '\\')
        return 0;
    size_t length = 1 + strspn(text + 1, " ");
    return text[length] == '\n' ? (uint32_t)length + 1 : 0;
}

uint32_t letter_length(const char *text) {
    if ((unsigned char)*text < 0x80)
        return is_letter(*text);
    size_t length;
    unsigned long code = first_character(text, &length);
    bool letter = (code >= 0xc0 && code < 0x2000 && code != 0xd7 && code != 0xf7) ||
                  (code >= 0x2080 && code < 0x208a) || (code >= 0x3040 && code < 0xd800);
    return letter ? (uint32_t)length : 0;
}

static uint32_t name_length(const char *text) {
    uint32_t length = 0;
    for (uint32_t step = 1; step > 0; length += step)
        step = is_digit(text[length]) || text[length] == '\'' ? 1 : letter_length(text + length);
    return length;
}

static void scan_number(Token *token, const char *text) {
    uint64_t value = 0;
    uint32_t length = 0;
    while (is_digit(text[length])) {
        value = 10 * value + (uint64_t)(text[length++] - '0');
        if (value > UINT32_MAX)
            value = UINT32_MAX;
        uint32_t splice = splice_length(text + length);
        if (is_digit(text[length + splice]))
            length += splice;
    }
    const char *end = text + length;
    bool is_fraction = false; /* spreadsheets and NumPy write 2 as 2.0 */
    if (*end == '.' && is_digit(end[1])) {
        is_fraction = is_digit(end[1 + strspn(end + 1, "0")]) || value == UINT32_MAX;
        end += 1 + strspn(end + 1, "0123456789");
    }
    const char *power = (*end | 0x20) == 'e' ? end + 1 + (end[1] == '+' || end[1] == '-') : "";
    if (is_digit(*power)) {
        is_fraction = end[1] == '-';
        end = power + strspn(power, "0123456789");
    }
    token->kind = is_fraction ? TOKEN_FRACTION : is_digit(*power) ? TOKEN_FLOAT : TOKEN_NUMBER;
    token->length = (uint32_t)(end - text);
    token->value = (uint32_t)value;
}

size_t string_length(const char *text, bool *is_closed) {
    size_t length = 1;
    while (text[length] && text[length] != '\n' && text[length] != *text)
        length += text[length] == '\\' && text[length + 1] ? 2 : 1;
    *is_closed = text[length] == *text;
    return length + *is_closed;
}

static int pair_kind(char first, char second) {
    if (second == '=' && strchr(":=!+*", first))
        return first == ':' ? TOKEN_DEFINE : TOKEN_OPERATOR;
    if (first == second && strchr("*./", first))
        return first == '*' ? TOKEN_POWER : TOKEN_OPERATOR;
    return 0;
}

static void scan_token(Token *token, const char *text) {
    size_t length = 1;
    if (is_digit(*text) ||
        (*text == '.' && is_digit(text[1]) && token->at > 0 && strchr(" ([,-", text[-1]))) {
        scan_number(token, text);
        return;
    }
    if (letter_length(text)) {
        token->kind = TOKEN_NAME;
        length = name_length(text);
    } else if (*text == '"' || *text == '\'') {
        bool is_closed;
        length = string_length(text, &is_closed);
        token->kind = is_closed ? TOKEN_STRING : *text;
    } else if ((unsigned char)*text < ' ' || (unsigned char)*text > '~') {
        token->kind = TOKEN_FOREIGN;
        first_character(text, &length);
    } else if (pair_kind(text[0], text[1])) {
        token->kind = pair_kind(text[0], text[1]);
        length = 2;
    } else {
        token->kind = (unsigned char)*text;
    }
    token->length = (uint32_t)length;
}

void lexer_advance(Lexer *lexer) {
    Token *token = &lexer->token;
    uint32_t previous_end = token->at + token->length, at = previous_end, line = at;
    token->starts_line = at == 0;
    while (at < lexer->end) {
        const char *here = lexer->text + at;
        uint32_t blank = *here == ' ' || *here == '\n' ? 1 : splice_length(here);
        if (blank == 0)
            break;
        at += blank;
        if (*here == '\n') {
            token->starts_line = true;
            line = at;
        }
    }
    if (at >= lexer->end || !lexer->text[at]) {
        *token = (Token){.kind = TOKEN_END, .at = previous_end, .starts_line = true};
        return;
    }
    if (token->starts_line)
        token->indent = at - line;
    token->at = at;
    scan_token(token, lexer->text + at);
}

Lexer lexer_start(const char *text, size_t start, size_t end) {
    return lexer_next((Lexer){text, (uint32_t)end, {.at = (uint32_t)start}});
}

Lexer lexer_next(Lexer lexer) {
    lexer_advance(&lexer);
    return lexer;
}

Token lexer_peek(const Lexer *lexer) {
    return lexer_next(*lexer).token;
}

bool lexer_at_word(const Lexer *lexer, const char *words) {
    if (lexer->token.kind != TOKEN_NAME)
        return false;
    const char *name = lexer->text + lexer->token.at;
    size_t length = lexer->token.length;
    for (const char *word = strchr(words, *name); word; word = strchr(word + 1, *name))
        if ((word == words || word[-1] == ' ') && strncmp(word, name, length) == 0 &&
            word[length] == ' ')
            return true;
    return false;
}

bool text_resembles(const char *text, size_t length, const char *words) {
    char name[64] = {0};
    size_t size = 0;
    for (size_t i = 0; i < length && size < sizeof name; i++)
        if (text[i] != '_')
            name[size++] = (char)tolower((unsigned char)text[i]);
    for (const char *word = words, *end; *word; word = end + 1) {
        end = strchr(word, ' ');
        bool open_start = *word == '*', open_end = end[-1] == '*';
        size_t fixed = (size_t)(end - word) - open_start - open_end;
        for (size_t at = 0; at + fixed <= size && (at == 0 || open_start); at++)
            if ((open_end || at + fixed == size) && name[at] == word[open_start] &&
                memcmp(name + at, word + open_start, fixed) == 0)
                return true;
    }
    return false;
}

bool lexer_resembles(const Lexer *lexer, const char *words) {
    return lexer->token.kind == TOKEN_NAME &&
           text_resembles(lexer->text + lexer->token.at, lexer->token.length, words);
}

bool lexer_skip(Lexer *lexer) {
    long depth = 0;
    do {
        if (lexer->token.kind == TOKEN_END)
            return false;
        depth += bracket_step(lexer->token.kind);
        lexer_advance(lexer);
    } while (depth > 0);
    return true;
}

Description lexer_describe(const Lexer *lexer) {
    const Token *token = &lexer->token;
    const char *text = lexer->text + token->at;
    if (token->kind == TOKEN_END)
        return (Description){"the end of the text"};
    if (token->kind == '"' || token->kind == '\'')
        return (Description){"a quotation mark that is not closed on its line"};
    if (*text == UNDECODED)
        return (Description){"a byte that is not UTF-8 (only comments can be in another encoding)"};
    Description out;
    size_t length;
    if (token->kind == TOKEN_FOREIGN)
        snprintf(out.text, sizeof out.text, "the character U+%04lX",
                 first_character(text, &length));
    else
        snprintf(out.text, sizeof out.text, "'%s'", excerpt(text, token->length).text);
    return out;
}
