#include "input/formats/generator_file.h"

#include "base/memory.h"
#include "input/formats/format.h"
#include "input/formats/puzzle.h"
#include "input/text/comments.h"
#include "input/text/lines.h"

#include <stdlib.h>

static void collect_script(Parser *parser, void *puzzle) {
    if (parse_meataxe(parser))
        return;
    bool starts_with_brace = next_kind(parser) == '{';
    collect_statements(parser, NULL);
    Values statements = parser->findings.statements;
    for (size_t i = 0; i < statements.count && !parser->findings.has_group; i++)
        if (is_kpuzzle(parser, statements.items[i])) {
            parse_kpuzzle(parser, puzzle, statements.items[i]);
            return;
        }
    if (starts_with_brace && statements.count == 1 && statements.items[0].kind == VALUE_RECORD) {
        parser->clues.format = "JSON";
        parser->clues.base = BASE_UNKNOWN;
    }
}

/* Any text in the common grammar: plain lists, the algebra systems' scripts, and JSON. */
static FormatResult read_script(const FileReading *reading, char *text) {
    Clues clues = {0};
    blank_headings(text, &clues);
    Puzzle *puzzle = puzzle_new();
    FormatResult result = read_values(reading, text, clues, collect_script, puzzle);
    puzzle_free(puzzle);
    return result;
}

/* The first formats have a sure sign. Those after the common grammar get only what it refuses. */
static bool try_formats(const FileReading *reading, const char *text) {
    static FormatResult (*const readers[])(const FileReading *, char *) = {
        read_nauty,          read_bliss, read_session,    read_script,
        refuse_foreign_text, read_latex, read_spreadsheet};
    for (size_t i = 0; i < COUNT_OF(readers); i++) {
        char *copy = copy_string(text);
        FormatResult result = readers[i](reading, copy);
        free(copy);
        if (result == FORMAT_READ || (result == FORMAT_FAULTY && readers[i] != read_script))
            return result == FORMAT_READ;
    }
    return false;
}

/* Julia has // too, and so has Python that calls no library. */
static bool has_operator(CommentLikeOperator sign, char *text) {
    static const char *const python_patterns[] = {"import @",   "print(", "def @(", "range(",
                                                  "len(",       ">>>",    "sage:",  "= # // #\n",
                                                  "= @ // #\n", "// #,",  "// #]"};
    Line all = {text, text + strlen(text)};
    Notation notation = detect_notation(lexer_start(text, 0, strlen(text)), NOTATION_PLAIN);
    if (sign == COUNT_OPERATOR)
        return notation == NOTATION_MAGMA;
    for (size_t i = 0; notation == NOTATION_PLAIN && i < COUNT_OF(python_patterns); i++)
        if (find_pattern(all, python_patterns[i]))
            return true;
    return is_python(notation) || notation == NOTATION_OSCAR;
}

/* The notation shows only once the comments are gone, so each way of finding those is tried. */
static bool blank_own_comments(char *blanked, const char *text, Fault *fault) {
    for (CommentLikeOperator sign = COUNT_OPERATOR; sign <= FLOOR_OPERATOR; sign++)
        if (strstr(text, sign == COUNT_OPERATOR ? "#" : "//") &&
            blank_comments(memcpy(blanked, text, strlen(text) + 1), sign, fault) &&
            has_operator(sign, blanked))
            return true;
    return blank_comments(memcpy(blanked, text, strlen(text) + 1), NO_OPERATOR, fault);
}

bool parse_generators(const char *text, const ReadingOptions *options, GeneratorFile *file,
                      Fault *fault) {
    *file = (GeneratorFile){0};
    FileReading reading = {options, file, fault};
    char *blanked = copy_string(text);
    FormatResult result = read_ksolve(&reading, blanked);
    bool is_read = result == FORMAT_DIFFERS
                       ? blank_own_comments(blanked, text, fault) && try_formats(&reading, blanked)
                       : result == FORMAT_READ;
    free(blanked);
    return is_read;
}

void generator_file_free(GeneratorFile *file) {
    generators_free(&file->generators);
    free(file->reading);
    free(file->has_name);
}
