/* The output of bliss: a line "Generator: (1,2)" for each, among statistics. */
#include "base/memory.h"
#include "input/formats/format.h"
#include "input/text/lines.h"

/* Others number the lines, as in "Generator 2:". */
static char *after_label(Line line) {
    char *rest = match_pattern(line.start, " Generator");
    if (rest && *rest == ' ' && match_pattern(rest, " #"))
        rest = match_pattern(rest, " #");
    return rest && match_pattern(rest, ": (") ? rest + 1 : NULL;
}

static bool is_statistics(Line line) {
    static const char *const starts[] = {
        " Nodes: #",
        " Leaf nodes: #",
        " Bad nodes: #",
        " Canrep updates: #",
        " Generators: #",
        " Max level: #",
        " |Aut|:",
        " Total time:",
        " Level #:",
        " Canonical labeling:",
        " Graph read in",
        " Initial partition",
        " $ ",
        " bliss version",
    };
    for (size_t i = 0; i < COUNT_OF(starts); i++)
        if (match_pattern(line.start, starts[i]))
            return true;
    return false;
}

FormatResult read_bliss(const FileReading *reading, char *text) {
    size_t labels = 0, runs = 0;
    for (Line line = line_at(text); *line.start; line = line_after(line)) {
        labels += after_label(line) != NULL;
        runs += match_pattern(line.start, " |Aut|:") != NULL;
        if (runs > 1)
            return refuse_text(reading, line.start - text,
                               "this is a second run of bliss; keep the output of only one");
    }
    if (runs == 0 && labels < 2)
        return FORMAT_DIFFERS;

    /* The program counts from 1, and its library from 0. */
    Clues clues = {.format = "bliss", .notation = NOTATION_NAUTY, .base = BASE_UNKNOWN};
    for (Line line = line_at(text); *line.start; line = line_after(line)) {
        char *count = match_pattern(line.start, " Generators:");
        if (count)
            clues.generator_count = token_at(text, count, line);
        char *end = is_statistics(line) ? line.end : after_label(line);
        if (end) {
            blank_out(line.start, end);
            *line.start = ';';
        }
    }
    return read_values(reading, text, clues, collect_statements, NULL);
}
