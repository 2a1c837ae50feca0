/* Text as lines, for recognising prompts and headings. */
#ifndef SHUFGEN_INPUT_TEXT_LINES_H
#define SHUFGEN_INPUT_TEXT_LINES_H

#include "input/text/lexer.h"

typedef struct {
    char *start, *end;
} Line;

/* The line after the last one starts at the terminator. */
Line line_at(char *start);
Line line_after(Line line);

/* In a pattern, ' ' is any number of spaces, '#' is a number and '@' a name. Both return the end of
 * the match, or NULL. A pattern to search for starts with an ordinary character. */
char *match_pattern(char *text, const char *pattern);
char *find_pattern(Line line, const char *pattern);

/* The start of the first line that starts with the pattern, or NULL. */
char *find_line(char *text, const char *pattern);

/* The first character that is not a space. */
char first_mark(Line line);

/* The first token from `at`, which is in this line of `text`. */
Token token_at(const char *text, const char *at, Line line);

/* Keeps the line breaks. */
void blank_out(char *start, const char *end);

#endif
