#include "input/formats/cells.h"

#include <stdlib.h>
#include <string.h>

/* The end of the quotation or the brackets that open at `at`, or NULL if they never close. */
static char *partner_of(char *at, const char *end) {
    size_t depth = 0;
    for (char *here = at; here < end; here++) {
        depth += *at == '"' ? here == at : *here == '(' || *here == '[';
        depth -= *at == '"' ? here > at && *here == '"' : *here == ')' || *here == ']';
        if (depth == 0)
            return here;
    }
    return NULL;
}

/* The next separator that is outside quotation marks and brackets, or else the line's end. */
static char *find_separator_in(CellReader *reader) {
    Line line = reader->rest;
    char *at = line.start;
    for (; at < line.end && *at != reader->separator; at++) {
        char *partner =
            !reader->is_unbalanced && strchr("\"([", *at) ? partner_of(at, line.end) : at;
        reader->is_unbalanced |= !partner;
        at = partner ? partner : at;
    }
    return at;
}

static char *find_outside(Line line, char separator) {
    return find_separator_in(&(CellReader){line, .separator = separator});
}

void join_quoted_lines(char *text) {
    for (char *at = strchr(text, '"'), *end; at && (end = strchr(at + 1, '"'));
         at = strchr(end + 1, '"')) {
        if (at > text && !strchr(",; \n\"", at[-1])) {
            end = at;
            continue;
        }
        for (; at < end; at++)
            *at = (char)(*at == '\n' ? ' ' : *at);
    }
}

/* The last line with a digit is a row, where the first may be a title. */
char find_separator(char *text) {
    Line row = line_at(text);
    for (Line line = row; *line.start; line = line_after(line))
        if (strcspn(line.start, "0123456789\n") < (size_t)(line.end - line.start))
            row = line;
    char *semicolon = find_outside(row, ';');
    if (semicolon < row.end && semicolon + 1 + strspn(semicolon + 1, " ") < row.end)
        return ';';
    if (find_outside(row, '|') < row.end)
        return '|';
    return find_outside(row, ',') < row.end ? ',' : ' ';
}

/* Digits, a fraction and an exponent, if together they make a whole number. */
static bool read_whole_number(const char *at, const char *end, bool takes_comma, uint32_t *value) {
    char copy[64] = {0}, *rest;
    size_t length = (size_t)(end - at), digits = strspn(at, "0123456789");
    if (digits == 0 || length >= sizeof copy ||
        strspn(memcpy(copy, at, length), "0123456789.,eE+") < length)
        return false;
    if (takes_comma && digits + 1 < length && copy[digits] == ',')
        copy[digits] = '.';
    double number = strtod(copy, &rest);
    *value = number < 1e9 ? (uint32_t)number : 0;
    return !*rest && *value == number;
}

static CellKind kind_of(Cell *cell, char separator) {
    if (cell->start == cell->end)
        return CELL_EMPTY;
    if (read_whole_number(cell->start, cell->end, separator != ',', &cell->value))
        return CELL_NUMBER;
    bool is_bracketed = strchr("([", *cell->start) && strchr(")]", cell->end[-1]);
    bool is_list = is_digit(*cell->start);
    for (const char *at = cell->start; is_list && at < cell->end; at++)
        is_list = is_digit(*at) || *at == ',' || *at == ' ';
    return is_list || (is_bracketed &&
                       (match_pattern(cell->start + 1, " #") || strchr(")[", cell->start[1])))
               ? CELL_PERMUTATION
               : CELL_TEXT;
}

static void trim(Cell *cell) {
    while (cell->start < cell->end && *cell->start == ' ')
        cell->start++;
    while (cell->start < cell->end && cell->end[-1] == ' ')
        cell->end--;
}

bool next_cell(CellReader *reader, Cell *cell) {
    Line *rest = &reader->rest;
    if (reader->separator == ' ') {
        rest->start += strspn(rest->start, " ");
        reader->is_finished |= rest->start == rest->end;
    }
    if (reader->is_finished)
        return false;
    *cell = (Cell){.start = rest->start, .end = find_separator_in(reader)};
    /* Between tabs, as between spaces, the cycles of one permutation can stand apart. */
    if (reader->separator == ' ' && *cell->start == '(')
        cell->end = rest->end;
    reader->is_finished = cell->end == rest->end;
    rest->start = cell->end + !reader->is_finished;
    trim(cell);
    cell->is_quoted = cell->end - cell->start >= 2 && strchr("\"'", *cell->start) &&
                      cell->end[-1] == *cell->start;
    cell->start += cell->is_quoted;
    cell->end -= cell->is_quoted;
    trim(cell);
    cell->kind = kind_of(cell, reader->separator);
    return true;
}
