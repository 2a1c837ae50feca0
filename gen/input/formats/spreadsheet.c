/* Tables, as spreadsheets and data libraries save them. A row, or failing that a column, holds one
 * generator: its images in a run of cells, or all of it in one. Titles, a header, names, a count of
 * the rows and notes can stand around those. */
#include "base/memory.h"
#include "input/formats/cells.h"
#include "input/formats/format.h"
#include "input/values/grammar.h"
#include "input/values/selection.h"

enum { MOST_HEADINGS = 5 };

/* Where a line has its generator. */
typedef struct {
    size_t first, length; /* the longest run of numbers, or the cell with a permutation */
    size_t numbers, permutations, texts;
    size_t near_numbers, gaps; /* texts that start with a digit, and those such as N/A */
    Cell start, label, after;
    bool is_plain, counts_points; /* it has bare numbers alone; it could be a header, 1 2 3 */
    bool has_code, has_equals, has_bracket; /* in text: a list or a cycle, "=", any bracket */
} RowLayout;

typedef struct {
    char *text;
    char separator;
    Line header, first_row; /* the header is the last line of text before the rows, if any */
    bool has_header;
    size_t width, first; /* the longest run of numbers in any row, and its first column */
} Spreadsheet;

static CellReader cells_of(const Spreadsheet *sheet, Line line) {
    return (CellReader){line, .separator = sheet->separator};
}

/* Between spaces a name can be several cells, so its place in the row is not counted. */
static void note_text(const Spreadsheet *sheet, RowLayout *layout, Cell cell) {
    layout->texts++;
    layout->near_numbers += is_digit(*cell.start);
    layout->gaps +=
        text_resembles(cell.start, (size_t)(cell.end - cell.start), "n/a na nan null none ? ");
    if (layout->label.kind == CELL_EMPTY)
        layout->label = cell;
    else if (sheet->separator == ' ' && layout->numbers + layout->permutations == 0)
        layout->label.end = cell.end;
    for (char *at = cell.start; at < cell.end && !cell.is_quoted; at++) {
        layout->has_code |=
            *at == '[' || (*at == '(' && (match_pattern(at, "(#,") || match_pattern(at, "(# #")));
        layout->has_bracket |= strchr("()]", *at) != NULL;
        layout->has_equals |= *at == '=';
    }
}

static RowLayout layout_of(const Spreadsheet *sheet, Line line) {
    RowLayout layout = {.is_plain = true, .counts_points = true};
    CellReader reader = cells_of(sheet, line);
    Cell cell, run_start = {0};
    for (size_t column = 0, run = 0; next_cell(&reader, &cell); column++) {
        run = cell.kind == CELL_NUMBER ? run + 1 : 0;
        run_start = run == 1 || cell.kind == CELL_PERMUTATION ? cell : run_start;
        layout.numbers += cell.kind == CELL_NUMBER;
        layout.permutations += cell.kind == CELL_PERMUTATION;
        layout.is_plain &=
            !cell.is_quoted && cell.kind != CELL_TEXT && (cell.kind != CELL_EMPTY || column > 0) &&
            (cell.kind != CELL_NUMBER || cell.start + strspn(cell.start, "0123456789") == cell.end);
        layout.counts_points &=
            run ? run_start.value <= 1 && cell.value + 1 == run_start.value + run
                : column == 0 || layout.length > 0;
        if (cell.kind == CELL_TEXT)
            note_text(sheet, &layout, cell);
        if (cell.kind == CELL_PERMUTATION || (run > layout.length && !layout.permutations)) {
            layout.length = run ? run : 1;
            layout.first = column + 1 - layout.length;
            layout.start = run_start;
        } else if (column == layout.first + layout.length && layout.length > 0) {
            layout.after = cell;
        }
    }
    return layout;
}

/* It has no cell with anything in it, or only rules off the header. */
static bool is_blank(Line line, RowLayout layout) {
    return layout.numbers + layout.permutations + layout.texts == 0 ||
           line.start + strspn(line.start, " |:-") == line.end;
}

/* A title can hold a number or two, but a row with one bad cell must not pass for a title. */
static bool is_heading(RowLayout layout) {
    size_t numerals = layout.numbers + layout.near_numbers;
    return !layout.permutations && (layout.gaps == 0 || layout.gaps + 1 < layout.texts) &&
           (layout.numbers == 0 || numerals < 2 ||
            (layout.length < 2 && numerals < layout.texts - layout.near_numbers));
}

/* Finds the first row, and returns whether this is a table and no plain list or script. */
static bool survey(Spreadsheet *sheet) {
    size_t headings = 0, rows = 0, bare_cycles = 0;
    bool is_plain = true;
    for (Line line = line_at(sheet->text); *line.start; line = line_after(line)) {
        RowLayout layout = layout_of(sheet, line);
        if (is_blank(line, layout) || match_pattern(line.start, "sep="))
            continue;
        bool defines =
            layout.has_equals &&
            (!is_heading(layout) || match_pattern(line.start, " @ =") || find_pattern(line, ":="));
        if (layout.has_code || defines ||
            (layout.permutations &&
             (layout.has_bracket || (sheet->separator == ' ' && layout.texts > 1))))
            return false;
        if (rows == 0 && is_heading(layout)) {
            sheet->header = line;
            headings++;
            continue;
        }
        if (layout.label.kind && layout.label.end[-1] == ':' && !layout.label.is_quoted)
            return false;
        sheet->first_row = rows++ ? sheet->first_row : line;
        if (layout.length > sheet->width && (rows > 1 || !layout.counts_points)) {
            sheet->width = layout.length;
            sheet->first = layout.first;
        }
        is_plain &= layout.is_plain;
        bare_cycles +=
            layout.permutations && !layout.start.is_quoted && !layout.texts && !layout.numbers;
    }
    sheet->has_header = headings > 0;
    bool is_marked =
        !is_plain || headings > 0 || strstr(sheet->text, "sep=") || sheet->separator == '|';
    return rows > 0 && headings <= MOST_HEADINGS && bare_cycles == 0 && is_marked;
}

static uint32_t offset(const Spreadsheet *sheet, const char *at) {
    return (uint32_t)(at - sheet->text);
}

static Value labelled(const Spreadsheet *sheet, Value value, Cell label) {
    bool is_bullet = label.end - label.start == 1 && strchr("-*", *label.start);
    if (label.kind == CELL_EMPTY || is_bullet)
        return value;
    return named(value, (Token){TOKEN_STRING, offset(sheet, label.start),
                                .length = (uint32_t)(label.end - label.start)});
}

static Value permutation_in(Parser *parser, const Spreadsheet *sheet, Cell cell) {
    Lexer outside = parser->lexer;
    parser->lexer = lexer_start(sheet->text, offset(sheet, cell.start), offset(sheet, cell.end));
    Value value = at_row(parser) ? parse_row(parser) : parse_expression(parser);
    if (next_kind(parser) != TOKEN_END)
        reject_token(parser, "the end of the cell");
    parser->lexer = outside;
    return value.kind == VALUE_LIST ? to_permutation(parser, value) : value;
}

static Value row_value(Parser *parser, const Spreadsheet *sheet, Line line, RowLayout layout) {
    if (layout.permutations)
        return labelled(sheet, permutation_in(parser, sheet, layout.start), layout.label);
    Numeral *entries = keep(parser, layout.length, sizeof *entries);
    CellReader reader = cells_of(sheet, line);
    Cell cell;
    for (size_t column = 0; next_cell(&reader, &cell); column++)
        if (column - layout.first < layout.length)
            entries[column - layout.first] = (Numeral){cell.value, offset(sheet, cell.start)};
    Value row = {VALUE_NUMBERS, entries[0].at, .count = (uint32_t)layout.length, .is_row = true,
                 .entries = entries};
    return labelled(sheet, row, layout.label);
}

static _Noreturn void reject_cell(Parser *parser, const Spreadsheet *sheet, Cell cell) {
    reject(parser, offset(sheet, cell.start), "expected an image (a whole number) in this cell");
}

/* A bad cell splits the run of numbers, or shortens it. One before it can count the rows. */
static void check_row(Parser *parser, const Spreadsheet *sheet, Line line, RowLayout layout,
                      bool takes_notes) {
    if (is_heading(layout) || layout.length == 0 || layout.permutations > 1 ||
        (layout.permutations && layout.numbers > 1 && !sheet->has_header))
        reject(parser, offset(sheet, line.start),
               "this row does not hold one generator; correct it, or start it with '#'");
    if (layout.permutations)
        return;
    CellReader reader = cells_of(sheet, line);
    Cell cell, previous = {0};
    bool after_number = false,
         is_short =
             layout.length < sheet->width && parser->options->lists != LISTS_ARE_CYCLES &&
             !(line.start == sheet->first_row.start && layout.counts_points && !layout.gaps) &&
             !is_unchosen(parser, labelled(sheet, (Value){0}, layout.label));
    for (size_t column = 0; next_cell(&reader, &cell); column++, previous = cell) {
        bool is_outside = cell.kind == CELL_NUMBER && column - layout.first >= layout.length;
        bool is_label =
            column < layout.first && (sheet->separator == ' ' ? layout.label.start < cell.start
                                                              : column == 0 && sheet->has_header);
        if (after_number && previous.kind != CELL_NUMBER && cell.kind == CELL_NUMBER)
            reject_cell(parser, sheet, previous);
        if (is_short && column - sheet->first < sheet->width && cell.kind != CELL_NUMBER)
            reject_cell(parser, sheet, cell);
        after_number |= cell.kind == CELL_NUMBER && !(is_outside && is_label);
    }
    if (layout.after.kind == CELL_TEXT && !takes_notes)
        reject_cell(parser, sheet, layout.after);
}

static bool are_image_lists(Parser *parser, const Value *rows, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (!is_image_list(parser, rows[i]))
            return false;
    return count > 0;
}

/* The rows without their first column, if that only numbers them. Otherwise NULL. */
static Value *without_count(Parser *parser, const Value *rows, size_t count) {
    Value *rest = keep(parser, count, sizeof *rest);
    for (size_t i = 0; i < count; i++) {
        if (rows[i].kind != VALUE_NUMBERS || rows[i].count < 3 || rows[0].entries[0].value > 1 ||
            rows[i].entries[0].value != rows[0].entries[0].value + i)
            return NULL;
        rest[i] = rows[i];
        rest[i].entries++;
        rest[i].count--;
    }
    return are_image_lists(parser, rest, count) ? rest : NULL;
}

/* The columns, named by the header, if each is an image list. Otherwise NULL. */
static Value *as_columns(Parser *parser, const Spreadsheet *sheet, const Value *rows,
                         size_t count) {
    for (size_t i = 0; i < count; i++)
        if (rows[i].kind != VALUE_NUMBERS || rows[i].count != rows[0].count)
            return NULL;
    Value *columns = keep(parser, rows[0].count, sizeof *columns);
    CellReader header = cells_of(sheet, sheet->header);
    header.is_finished = !sheet->has_header;
    Cell name;
    for (size_t skipped = layout_of(sheet, sheet->first_row).first; skipped > 0; skipped--)
        next_cell(&header, &name);
    bool has_names =
        sheet->has_header && layout_of(sheet, sheet->header).texts + 1 >= rows[0].count;
    for (size_t j = 0; j < rows[0].count; j++) {
        Numeral *entries = keep(parser, count, sizeof *entries);
        for (size_t i = 0; i < count; i++)
            entries[i] = rows[i].entries[j];
        columns[j] = (Value){VALUE_NUMBERS, entries[0].at, .count = (uint32_t)count, .is_row = true,
                             .entries = entries};
        if (next_cell(&header, &name) && has_names)
            columns[j] = labelled(sheet, columns[j], name);
    }
    return are_image_lists(parser, columns, rows[0].count) ? columns : NULL;
}

/* A first row or column that counts the points is a heading, and would be the identity anyway. */
static size_t heading_count(const Value *values, size_t count) {
    return count > 1 && values[0].kind == VALUE_NUMBERS && is_ascending_run(values[0]) &&
           values[0].entries[0].value <= 1;
}

/* Headings such as p1, p10, p2 say that the columns are not in the order of the points. */
static void check_column_order(Parser *parser, const Spreadsheet *sheet) {
    RowLayout row = layout_of(sheet, sheet->first_row);
    CellReader header = cells_of(sheet, sheet->header);
    const char *misplaced = NULL;
    size_t numbered = 0;
    Cell cell;
    for (size_t column = 0, previous = 0; next_cell(&header, &cell); column++) {
        char *digits = cell.end;
        while (digits > cell.start && is_digit(digits[-1]))
            digits--;
        if (column - row.first >= row.length || digits == cell.end)
            continue;
        size_t number = token_at(sheet->text, digits, sheet->header).value;
        misplaced = !misplaced && number < previous ? cell.start : misplaced;
        previous = number;
        numbered++;
    }
    if (misplaced && numbered == row.length)
        reject(parser, offset(sheet, misplaced),
               "this column is out of order; put the images in the order of their points");
}

static void interpret(Parser *parser, const Spreadsheet *sheet, const Value *all, size_t total) {
    bool are_cycles = parser->options->lists == LISTS_ARE_CYCLES;
    size_t skipped = are_cycles ? 0 : heading_count(all, total), count = total - skipped;
    const Value *rows = all + skipped, *other;
    bool has_blank_corner =
        *(sheet->has_header ? sheet->header : sheet->first_row).start == sheet->separator &&
        (skipped || sheet->has_header);
    if (!are_cycles && (has_blank_corner || !are_image_lists(parser, rows, count))) {
        if ((other = without_count(parser, rows, count))) {
            rows = other;
        } else if (!are_image_lists(parser, rows, count) &&
                   ((other = as_columns(parser, sheet, all, total)) ||
                    (other = as_columns(parser, sheet, rows, count)))) {
            size_t width = rows[0].count;
            rows = other + heading_count(other, width);
            count = width - heading_count(other, width);
            parser->clues.remark = "a generator in each column";
        }
    }
    if (!parser->clues.remark && sheet->has_header)
        check_column_order(parser, sheet);
    for (size_t i = 0; i < count; i++)
        (rows[i].name_length ? note_definition : note_expression)(parser, rows[i]);
}

static void collect_rows(Parser *parser, void *context) {
    const Spreadsheet *sheet = context;
    Line second = line_after(sheet->first_row);
    bool takes_notes = sheet->separator != ' ' && (sheet->has_header || *second.start);
    for (Line line = sheet->first_row; *line.start; line = line_after(line)) {
        RowLayout layout = layout_of(sheet, line);
        if (is_blank(line, layout))
            continue;
        check_row(parser, sheet, line, layout, takes_notes && layout.length >= sheet->width);
        values_push(parser, &parser->stack, row_value(parser, sheet, line, layout));
    }
    size_t count = parser->stack.count;
    Value *rows =
        memcpy(keep(parser, count, sizeof *rows), parser->stack.items, count * sizeof *rows);
    parser->stack.count = 0;
    interpret(parser, sheet, rows, count);
}

FormatResult read_spreadsheet(const FileReading *reading, char *text) {
    join_quoted_lines(text);
    Spreadsheet sheet = {text, find_separator(text), line_at(text), line_at(text), false, 0, 0};
    if (detect_notation(lexer_start(text, 0, strlen(text)), NOTATION_PLAIN) != NOTATION_PLAIN ||
        !survey(&sheet))
        return FORMAT_DIFFERS;
    return read_values(reading, text, (Clues){.format = "table", .base = BASE_UNKNOWN},
                       collect_rows, &sheet);
}
