#include "emit/layout.h"

#include "base/text.h"

#include <string.h>

void put_wrapped_word(Buffer *text, size_t width, const char *word, size_t length) {
    size_t column = 0;
    while (column < text->length && text->data[text->length - 1 - column] != '\n')
        column++;
    if (column > 0)
        buffer_putc(text, column + 1 + length > width ? '\n' : ' ');
    buffer_append(text, word, length);
}

void put_wrapped(Buffer *text, size_t width, const char *format, ...) {
    Buffer words = {0};
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(&words, format, arguments);
    va_end(arguments);
    for (const char *word = buffer_text(&words); *(word += strspn(word, " "));) {
        size_t length = strcspn(word, " ");
        put_wrapped_word(text, width, word, length);
        word += length;
    }
    buffer_free(&words);
}

void put_unmarked(Buffer *text, const char *source) {
    static const char mark[] = "¦";
    size_t line_start = text->length;
    bool marked = false, blank = true;
    for (const char *at = source; *at; at++) {
        if (starts_with(at, mark)) {
            marked = true;
            at += strlen(mark) - 1;
            continue;
        }
        buffer_putc(text, *at);
        blank = blank && (*at == ' ' || *at == '\n');
        if (*at != '\n')
            continue;
        if (marked && blank)
            text->data[text->length = line_start] = '\0';
        line_start = text->length;
        marked = false;
        blank = true;
    }
}

void put_tidy(Buffer *text, const char *source) {
    bool gap = false;
    for (const char *line = source; *line;) {
        size_t length = strcspn(line, "\n"), kept = length;
        while (kept > 0 && line[kept - 1] == ' ')
            kept--;
        if (kept > 0) {
            buffer_puts(text, gap && text->length ? "\n" : "");
            buffer_append(text, line, kept);
            buffer_putc(text, '\n');
        }
        gap = kept == 0;
        line += length + (line[length] == '\n');
    }
}
