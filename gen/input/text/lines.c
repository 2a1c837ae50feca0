#include "input/text/lines.h"

#include <string.h>

Line line_at(char *start) {
    return (Line){start, start + strcspn(start, "\n")};
}

Line line_after(Line line) {
    return line_at(line.end + (*line.end == '\n'));
}

static char *skip_run(char *text, char kind) {
    const char *start = text;
    if (kind == ' ') {
        while (*text == ' ')
            text++;
        return text;
    }
    while (kind == '#' ? is_digit(*text) : is_letter(*text) || (text > start && is_digit(*text)))
        text++;
    return text > start ? text : NULL;
}

char *match_pattern(char *text, const char *pattern) {
    for (; text && *pattern; pattern++) {
        if (*pattern == ' ' || *pattern == '#' || *pattern == '@')
            text = skip_run(text, *pattern);
        else
            text = *text == *pattern ? text + 1 : NULL;
    }
    return text;
}

char *find_pattern(Line line, const char *pattern) {
    for (char *at = line.start; at < line.end; at++)
        if (*at == *pattern && match_pattern(at, pattern))
            return match_pattern(at, pattern);
    return NULL;
}

char *find_line(char *text, const char *pattern) {
    while (*text && !match_pattern(text, pattern))
        text = line_after(line_at(text)).start;
    return *text ? text : NULL;
}

char first_mark(Line line) {
    return *match_pattern(line.start, " ");
}

Token token_at(const char *text, const char *at, Line line) {
    return lexer_start(text, (size_t)(at - text), (size_t)(line.end - text)).token;
}

void blank_out(char *start, const char *end) {
    for (; start < end; start++)
        if (*start != '\n')
            *start = ' ';
}
