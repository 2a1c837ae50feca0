/* The tokens of every notation. The text has been decoded and has had its comments blanked. */
#ifndef SHUFGEN_INPUT_TEXT_LEXER_H
#define SHUFGEN_INPUT_TEXT_LEXER_H

#include "input/text/fault.h"

#include <stdint.h>

/* Any other ASCII character is its own kind. */
enum {
    TOKEN_END = 0,
    TOKEN_NUMBER = 256,
    TOKEN_FRACTION, /* 0.25, .5 or 1e-6 */
    TOKEN_FLOAT,    /* 2.5e3, which may be whole */
    TOKEN_NAME,
    TOKEN_STRING, /* with its quotes */
    TOKEN_DEFINE, /* := */
    TOKEN_POWER,  /* ** */
    TOKEN_OPERATOR,
    TOKEN_FOREIGN /* a character that no notation uses */
};

typedef struct {
    int kind;
    uint32_t at, length;
    uint32_t value;  /* of a number; it saturates */
    uint32_t indent; /* of the line that the token is on */
    bool starts_line;
} Token;

/* Copy one to look ahead. */
typedef struct {
    const char *text;
    uint32_t end;
    Token token;
} Lexer;

typedef struct {
    char text[128];
} Description;

/* Starts on the first token of text[start..end), and never passes the terminator. */
Lexer lexer_start(const char *text, size_t start, size_t end);
void lexer_advance(Lexer *lexer);
Lexer lexer_next(Lexer lexer);
Token lexer_peek(const Lexer *lexer);

/* Whether the token is one of `words`, each of which is followed by a space. */
bool lexer_at_word(const Lexer *lexer, const char *words);

/* The same, but ignoring case and '_'. A word can start or end with '*', for any letters. */
bool lexer_resembles(const Lexer *lexer, const char *words);
bool text_resembles(const char *text, size_t length, const char *words);

/* Passes over one token, or all that a pair of brackets holds. False if the text ends first. */
bool lexer_skip(Lexer *lexer);

/* The partner of an opening bracket, or 0. */
static inline int closer_of(int kind) {
    return kind == '(' ? ')' : kind == '[' ? ']' : kind == '{' ? '}' : kind == '<' ? '>' : 0;
}

/* How a token changes the depth of brackets. '<' and '>' also compare, so they do not count. */
static inline int bracket_step(int kind) {
    return (kind == '(' || kind == '[' || kind == '{') -
           (kind == ')' || kind == ']' || kind == '}');
}

/* The token as a message names it. */
Description lexer_describe(const Lexer *lexer);

/* In bytes; 0 for anything but a letter of any script, a subscript or '_'. */
uint32_t letter_length(const char *text);

/* From a quotation mark to its partner, or else to the end of the line. */
size_t string_length(const char *text, bool *is_closed);

static inline bool is_digit(char byte) {
    return byte >= '0' && byte <= '9';
}

static inline bool is_letter(char byte) {
    return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z') || byte == '_';
}

#endif
