#include "emit/c/wrap.h"

#include <string.h>

enum { LINE_WIDTH = 100 };

static int nesting(char c) {
    return (c == '(' || c == '[') - (c == ')' || c == ']');
}

/* A string or character literal counts as one piece, and so does any other character. */
static size_t piece_length(const char *at, const char *end) {
    if (*at != '"' && *at != '\'')
        return 1;
    const char *last = at + 1;
    while (last < end && *last != *at)
        last += *last == '\\' ? 2 : 1;
    return (size_t)((last < end ? last + 1 : end) - at);
}

/* The column after the parenthesis that the line's last one closes, or 0. */
static size_t find_arguments(const char *line, size_t length) {
    const char *end = line + length, *last = line;
    int depth = 0, last_depth = 0;
    for (const char *at = line; at < end; at += piece_length(at, end)) {
        if (*at == ')') {
            last = at;
            last_depth = depth;
        }
        depth += nesting(*at);
    }
    size_t column = 0;
    depth = 0;
    for (const char *at = line; at < last; at += piece_length(at, end)) {
        depth += nesting(*at);
        if (nesting(*at) > 0 && depth == last_depth)
            column = (size_t)(at + 1 - line);
    }
    return column;
}

/* Up to and including the next comma outside brackets, or to the end of the line. */
static size_t argument_length(const char *at, const char *end) {
    size_t length = 0;
    for (int depth = 0; at + length < end; length += piece_length(at + length, end)) {
        depth += nesting(at[length]);
        if (depth == 0 && at[length] == ',' && at[length + 1] == ' ')
            return length + 1;
    }
    return length;
}

static void put_line(Buffer *text, const char *line, size_t length) {
    bool is_code = length > LINE_WIDTH && strchr(";{", line[length - 1]) && line[0] != '#';
    size_t indent = is_code ? find_arguments(line, length) : 0, column = indent;
    buffer_append(text, line, indent ? indent : length);
    for (const char *at = line + indent; indent && at < line + length;) {
        size_t size = argument_length(at, line + length);
        if (column > indent && column + 1 + size > LINE_WIDTH) {
            buffer_printf(text, "\n%*s", (int)indent, "");
            column = indent;
        } else if (column > indent) {
            buffer_putc(text, ' ');
            column++;
        }
        buffer_append(text, at, size);
        column += size;
        at += size + 1;
    }
    buffer_putc(text, '\n');
}

void wrap_arguments(Buffer *text) {
    Buffer wrapped = {0};
    for (const char *line = buffer_text(text); *line;) {
        size_t length = strcspn(line, "\n");
        put_line(&wrapped, line, length);
        line += length + (line[length] == '\n');
    }
    buffer_free(text);
    *text = wrapped;
}
