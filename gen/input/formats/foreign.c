/* Texts that people mistake for generators. Saying what one is helps more than its first fault. */
#include "base/memory.h"
#include "input/formats/format.h"
#include "input/text/lines.h"

static const char position[] =
    "this is a position of a puzzle; give the file that defines its moves";
static const char web_page[] = "this is a web page; save the file itself, in its raw form";

static const struct {
    const char *start, *message;
} kinds[] = {
    {" p edge # #", "this is a graph in DIMACS form; have bliss or nauty find its automorphisms, "
                    "and give their output"},
    {" <?xml", "this is XML; give the generators as plain text"},
    {" <!DOCTYPE", web_page},
    {" <html", web_page},
    {" Scramble @", position},
    {" Notebook[", "this is a Mathematica notebook; copy the generators from it as plain text"},
};

FormatResult refuse_foreign_text(const FileReading *reading, char *text) {
    const char *pieces = strstr(text, "\"pieces\"");
    if (pieces && strstr(text, "\"orientation\"") && !strstr(text, "\"moves\""))
        return refuse_text(reading, pieces - text, position);
    for (size_t i = 0; i < COUNT_OF(kinds); i++)
        if (find_line(text, kinds[i].start))
            return refuse_text(reading, find_line(text, kinds[i].start) - text, kinds[i].message);
    return FORMAT_DIFFERS;
}
