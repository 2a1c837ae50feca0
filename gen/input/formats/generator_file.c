#include "input/formats/generator_file.h"

#include "base/memory.h"
#include "input/formats/format.h"
#include "input/text/comments.h"
#include "input/text/lines.h"

#include <stdlib.h>

typedef FormatResult (*FormatReader)(const FileReading *, char *);

/* These have a sure sign. The first that recognises the text reads it. */
static const FormatReader marked_formats[] = {read_nauty, read_bliss, read_session};

/* These have none, so they get only what the common grammar refuses. */
static const FormatReader last_resorts[] = {refuse_foreign_text, read_latex, read_spreadsheet};

static FormatResult try_formats(const FormatReader *readers, size_t count,
                                const FileReading *reading, const char *text) {
    FormatResult result = FORMAT_DIFFERS;
    for (size_t i = 0; i < count && result == FORMAT_DIFFERS; i++) {
        char *copy = copy_string(text);
        result = readers[i](reading, copy);
        free(copy);
    }
    return result;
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
            blank_comments(memcpy(blanked, text, strlen(text)), sign, fault) &&
            has_operator(sign, blanked))
            return true;
    return blank_comments(memcpy(blanked, text, strlen(text)), NO_OPERATOR, fault);
}

bool parse_generators(const char *text, const ReadingOptions *options, GeneratorFile *file,
                      Fault *fault) {
    *file = (GeneratorFile){0};
    FileReading reading = {options, file, fault};
    char *blanked = copy_string(text);
    FormatResult result = read_ksolve(&reading, blanked);
    if (result == FORMAT_DIFFERS && blank_own_comments(blanked, text, fault)) {
        result = try_formats(marked_formats, COUNT_OF(marked_formats), &reading, blanked);
        if (result == FORMAT_DIFFERS && (result = try_formats(&(FormatReader){read_script}, 1,
                                                              &reading, blanked)) == FORMAT_FAULTY)
            result = try_formats(last_resorts, COUNT_OF(last_resorts), &reading, blanked);
    }
    free(blanked);
    return result == FORMAT_READ;
}

void generator_file_free(GeneratorFile *file) {
    generators_free(&file->generators);
    free(file->reading);
    free(file->has_name);
}
