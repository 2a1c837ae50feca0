/* What a format of generators is: a function that recognises its text, and hands values to a
 * parser. The choice among those values, and the generators that come of it, are the same for all.
 */
#ifndef SHUFGEN_INPUT_FORMATS_FORMAT_H
#define SHUFGEN_INPUT_FORMATS_FORMAT_H

#include "input/formats/generator_file.h"
#include "input/values/parser.h"

typedef struct {
    const ReadingOptions *options;
    GeneratorFile *file; /* untouched unless the text is read */
    Fault *fault;
} FileReading;

typedef enum { FORMAT_DIFFERS, FORMAT_READ, FORMAT_FAULTY } FormatResult;

/* Each gets a copy of the text, which it may change. All but the first get it with no comments. */
FormatResult read_ksolve(const FileReading *reading, char *text);
FormatResult read_nauty(const FileReading *reading, char *text);
FormatResult read_bliss(const FileReading *reading, char *text);
FormatResult read_session(const FileReading *reading, char *text);
FormatResult refuse_foreign_text(const FileReading *reading, char *text);
FormatResult read_latex(const FileReading *reading, char *text);
FormatResult read_spreadsheet(const FileReading *reading, char *text);

static inline FormatResult refuse_text(const FileReading *reading, ptrdiff_t at, const char *why) {
    set_fault(reading->fault, (size_t)at, "%s", why);
    return FORMAT_FAULTY;
}

/* Runs `collect` on a new parser, then chooses the generators and fills in the file. */
FormatResult read_values(const FileReading *reading, const char *text, Clues clues,
                         void (*collect)(Parser *, void *), void *context);

/* A `collect` for text in the common grammar. It settles the notation, and needs no context. */
void collect_statements(Parser *parser, void *context);

/* Blanks the prose that Sage, Magma and Julia print around a group's generators (headings.c). */
void blank_headings(char *text, Clues *clues);

/* Reads the whole text if it has a MeatAxe header. */
bool parse_meataxe(Parser *parser);

#endif
