/* What is wrong with a text, and where. Parsers return one; only input.c ends the run. */
#ifndef SHUFGEN_INPUT_TEXT_FAULT_H
#define SHUFGEN_INPUT_TEXT_FAULT_H

#include "base/diag.h"

#include <stdarg.h>
#include <stdbool.h>

typedef struct {
    size_t at; /* an offset in the decoded text */
    char message[400];
} Fault;

enum { MOST_DOUBTS = 4 };

/* Places where a text could mean something else than was taken. Each becomes a warning. */
typedef struct {
    size_t count;
    Fault items[MOST_DOUBTS];
} Doubts;

/* Line and column count from 1, in characters. */
typedef struct {
    size_t line, column;
} Place;

/* A piece of a user's text that is short and safe enough to show. */
typedef struct {
    char text[48];
} Excerpt;

/* Returns false, for the caller to pass on. */
bool set_fault(Fault *fault, size_t at, const char *format, ...) PRINTF_LIKE(3, 4);
void set_fault_v(Fault *fault, size_t at, const char *format, va_list arguments) PRINTF_LIKE(3, 0);

void add_doubt(Doubts *doubts, size_t at, const char *format, ...) PRINTF_LIKE(3, 4);

Place place_of(const char *text, size_t at);
Excerpt excerpt(const char *text, size_t length);

static inline bool continues_character(char byte) {
    return ((unsigned char)byte & 0xc0) == 0x80;
}

/* Control characters would act on the terminal. */
static inline char printable(char byte) {
    if (byte == '\n')
        return ' ';
    return (char)((unsigned char)byte < ' ' || byte == 0x7f ? '?' : byte);
}

#endif
