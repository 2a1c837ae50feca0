#include "emit/c/wrap.h"

#include "base/memory.h"

#include <stdint.h>
#include <string.h>

enum { LINE_WIDTH = 100, INDENT = 4 };

/* What each break costs, weighed so that the cheapest layout is the one that clang-format picks. */
enum {
    FIRST_BREAK = 15,
    AFTER_ASSIGNMENT = 37,
    AFTER_COMMA = 41,
    BEFORE_ARGUMENTS = 74,
    AFTER_RETURN_TYPE = 100,
    BEFORE_PARAMETERS = 140,
    TOO_LONG = 10000
};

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

/* One way to break a line: first before column `cut`, unless that is 0, and then between arguments.
 */
typedef struct {
    size_t cut, indent, penalty;
} Layout;

/* Appends the line, and returns the layout's whole penalty. */
static size_t put_layout(Buffer *text, const char *line, size_t length, Layout layout) {
    size_t arguments = find_arguments(line, length), penalty = layout.penalty;
    size_t indent = layout.indent + arguments - layout.cut, column = indent, breaks = 0;
    if (layout.cut > 0)
        buffer_printf(text, "%.*s\n%*s", (int)layout.cut - (line[layout.cut - 1] == ' '), line,
                      (int)layout.indent, "");
    buffer_append(text, line + layout.cut, arguments - layout.cut);
    for (const char *at = line + arguments; at < line + length;) {
        size_t size = argument_length(at, line + length);
        if (column > indent && column + 1 + size > LINE_WIDTH) {
            buffer_printf(text, "\n%*s", (int)indent, "");
            column = indent;
            penalty +=
                AFTER_COMMA + (breaks++ == 0 && layout.cut != arguments ? (size_t)FIRST_BREAK : 0);
        } else if (column > indent) {
            buffer_putc(text, ' ');
            column++;
        }
        buffer_append(text, at, size);
        column += size;
        at += size + 1;
        penalty += column > LINE_WIDTH ? TOO_LONG : 0;
    }
    return penalty + (layout.cut > LINE_WIDTH + 1 ? TOO_LONG : 0);
}

/* Before the name of a function that is defined or declared, or else after an assignment's sign. */
static Layout cut_before_call(const char *line, size_t arguments, size_t margin) {
    size_t cut = arguments;
    if (margin == 0) {
        while (cut > 0 && !strchr(" *", line[cut - 1]))
            cut--;
        return (Layout){cut, 0, AFTER_RETURN_TYPE};
    }
    const char *sign = strstr(line, "= ");
    bool assigns = sign && sign < line + arguments && sign < line + strcspn(line, "(");
    return (Layout){assigns ? (size_t)(sign + 2 - line) : 0, assigns ? margin + INDENT : 0,
                    AFTER_ASSIGNMENT};
}

static void put_line(Buffer *text, const char *line, size_t length) {
    bool is_code = length > LINE_WIDTH && strchr(";{", line[length - 1]) && line[0] != '#';
    size_t arguments = is_code ? find_arguments(line, length) : 0, margin = strspn(line, " ");
    if (arguments == 0) {
        buffer_append(text, line, length);
        return;
    }
    Layout layouts[3] = {{0, 0, 0}};
    layouts[1] = cut_before_call(line, arguments, margin);
    layouts[2] =
        (Layout){arguments, margin + INDENT, margin ? BEFORE_ARGUMENTS : BEFORE_PARAMETERS};
    size_t best = 0, least = SIZE_MAX;
    for (size_t i = 0; i < COUNT_OF(layouts); i++) {
        Buffer tried = {0};
        size_t penalty = put_layout(&tried, line, length, layouts[i]);
        buffer_free(&tried);
        if (penalty < least) {
            best = i;
            least = penalty;
        }
    }
    put_layout(text, line, length, layouts[best]);
}

void wrap_arguments(Buffer *text) {
    Buffer wrapped = {0};
    for (const char *line = buffer_text(text); *line;) {
        size_t length = strcspn(line, "\n");
        put_line(&wrapped, line, length);
        buffer_putc(&wrapped, '\n');
        line += length + (line[length] == '\n');
    }
    buffer_free(text);
    *text = wrapped;
}
