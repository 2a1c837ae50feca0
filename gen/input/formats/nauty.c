/* The output of dreadnaut: generators among prompts, statistics, orbits and graphs. */
#include "input/formats/format.h"
#include "input/text/lines.h"

#include <string.h>

typedef struct {
    bool in_generator, finished, has_seen_vertices;
} NautyScan;

static bool holds_only(const char *from, Line line, const char *characters) {
    return from + strspn(from, characters) == line.end;
}

static void note_commands(const char *text, Line line, Clues *clues) {
    for (char *at = line.start; at < line.end; at++) {
        if (*at == 'n' && (at == line.start || !is_letter(at[-1])) && match_pattern(at, "n = #"))
            clues->degree = token_at(text, match_pattern(at, "n ="), line);
        if (*at == '$' && (match_pattern(at, "$ = #") || match_pattern(at, "$ #")))
            clues->base = match_pattern(at, "$ = 1") || match_pattern(at, "$ 1");
    }
}

static void note_summary(const char *text, Line line, Clues *clues) {
    for (char *at = line.start; at < line.end; at++)
        if (match_pattern(at, "; # gen"))
            clues->generator_count = token_at(text, at + 1, line);
    /* With one orbit every vertex is moved, so the generators show the numbering. */
    if (match_pattern(line.start, " 1 orbit;") && clues->generator_count.value > 0)
        clues->base = BASE_UNKNOWN;
}

/* A list of orbits, or a graph, starts with the first vertex. The ';' that ends the first orbit can
 * be some lines further on. */
static bool note_vertices(char *text, Line line, Clues *clues) {
    char *start = line.start + strspn(line.start, "> ");
    if (!is_digit(*start) || !holds_only(start, line, " 0123456789:;()") ||
        starts_with(line.start, "   "))
        return false;
    for (Line part = line; !find_pattern(part, ";");) {
        part = line_after(part);
        if (!starts_with(part.start, "   ") || !holds_only(part.start, part, " 0123456789:;()"))
            return false;
    }
    if (token_at(text, start, line).value == 1)
        clues->base = 1;
    return true;
}

/* Prompts for commands from a pipe, or the label that Traces prints, can come before a generator.
 * It then moves to the margin, since an indented line continues the one before. */
static bool blank_label(Line line, bool finished) {
    char *rest = line.end;
    while (rest > line.start && rest[-1] != '>' && rest[-1] != ':')
        rest--;
    bool has_images = !finished && find_pattern(line, "Gen") && match_pattern(rest, " # #");
    if (rest == line.start || !(has_images || match_pattern(rest, " (#")))
        return false;
    blank_out(line.start, rest);
    *line.start = ';';
    return true;
}

static bool holds_generator(Line line, const NautyScan *scan) {
    /* A wrapped list of orbits can start a line with the size of one. */
    if (match_pattern(line.start, " (#);"))
        return false;
    return blank_label(line, scan->finished) || match_pattern(line.start, " ( #") ||
           (!scan->finished && holds_only(line.start, line, " 0123456789")) ||
           (scan->in_generator && holds_only(line.start, line, " 0123456789()"));
}

/* Leaves only the generators, each with a ';' before it or at the margin, and reads them. */
FormatResult read_nauty(const FileReading *reading, char *text) {
    if (!strstr(text, "grpsize=") && !find_line(text, " level #:"))
        return FORMAT_DIFFERS;
    Clues clues = {.format = "nauty", .notation = NOTATION_NAUTY, .base = 0};
    NautyScan scan = {0};
    for (Line line = line_at(text); *line.start; line = line_after(line)) {
        if (holds_only(line.start, line, " "))
            continue;
        scan.in_generator = holds_generator(line, &scan);
        if (scan.in_generator)
            continue;
        if (find_pattern(line, "grpsize=")) {
            if (scan.finished)
                return refuse_text(reading, line.start - text,
                                   "this is a second run of nauty; keep the output of only one");
            scan.finished = true;
            note_summary(text, line, &clues);
        } else if (!scan.finished) {
            note_commands(text, line, &clues);
        } else if (!scan.has_seen_vertices) {
            scan.has_seen_vertices = note_vertices(text, line, &clues);
        }
        blank_out(line.start, line.end);
        *line.start = ';';
    }
    return read_values(reading, text, clues, collect_statements, NULL);
}
