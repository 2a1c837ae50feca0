#include "input/formats/format.h"

#include "base/memory.h"
#include "input/text/decode.h"
#include "input/text/names.h"
#include "input/values/grammar.h"
#include "input/values/product.h"
#include "input/values/selection.h"

#include <stdlib.h>
#include <string.h>

bool generators_fit(size_t count, uint32_t degree, size_t at, Fault *fault) {
    size_t most = MOST_IMAGES / degree < MOST_GENERATORS ? MOST_IMAGES / degree : MOST_GENERATORS;
    return count <= most ||
           set_fault(fault, at,
                     "there are %zu generators, but on %u points there can be at most %zu; a few "
                     "random ones almost always give the same group",
                     count, degree, most);
}

static unsigned settle_base(Parser *parser, Value group) {
    const NumberingSigns *signs = &parser->signs;
    const char *setting = setting_name(SETTING_FIRST_POINT);
    bool has_zero = signs->zero_at != NOWHERE, has_one_based = signs->one_based_at != NOWHERE;
    if (parser->base == BASE_UNKNOWN && parser->notation == NOTATION_SAGE_OR_SYMPY && !has_zero &&
        !has_one_based)
        reject(parser, group.at,
               "this could be Sage, which numbers points from 1, or SymPy, which numbers them from "
               "0; add %s 1 or %s 0",
               setting, setting);
    unsigned base = apparent_base(parser);
    if (base == 0 && has_one_based)
        reject_one_based(parser, (size_t)signs->one_based_at);
    if (group.extent > MOST_POINTS + base)
        reject(parser, signs->last_point_at == NOWHERE ? group.at : (size_t)signs->last_point_at,
               "counting from 0, this makes %d points; generators can act on at most %d",
               MOST_POINTS + 1, MOST_POINTS);
    return base;
}

static void put_notation(Buffer *out, const Parser *parser, Value group) {
    const Clues *clues = &parser->clues;
    buffer_puts(out, clues->format ? clues->format : notation_name(parser->notation));
    if (!clues->format && parser->notation == NOTATION_PLAIN && group.count > 0) {
        Value first = group.items[0];
        bool has_cycles = first.spelling == SPELT_OTHERWISE
                              ? strchr("(\"'", parser->lexer.text[first.at]) != NULL
                              : first.spelling != SPELT_AS_IMAGES;
        buffer_puts(out, has_cycles ? " cycles" : " image lists");
    }
    if (clues->has_prompts)
        buffer_puts(out, clues->is_answer ? " session's output" : " session");
}

static char *describe(const Parser *parser, Selection selection, const bool *has_name) {
    const char *text = parser->lexer.text;
    Value group = selection.group;
    Buffer out = {0};
    put_notation(&out, parser, group);
    if (selection.is_written_group && !parser->clues.format) {
        buffer_puts(&out, ", the group");
        if (group.name_length)
            buffer_printf(&out, " %s", quote_name(parser, group).text);
        buffer_printf(&out, " on line %zu", place_of(text, group.at).line);
    }
    Strings names = parser->options->names;
    for (size_t i = 0, shown = 0; i < names.count; i++)
        if (has_name[i])
            buffer_printf(&out, "%s %s", shown++ ? "" : ", only",
                          excerpt(names.items[i], strlen(names.items[i])).text);
    if (parser->clues.remark)
        buffer_printf(&out, "; %s", parser->clues.remark);
    if (parser->findings.passed_over_at != NOWHERE)
        buffer_printf(&out, "; other code, first on line %zu, is not run",
                      place_of(text, (size_t)parser->findings.passed_over_at).line);
    return buffer_take(&out);
}

static void add_generator(GeneratorFile *file, const char *text, Value generator) {
    Point image[MOST_POINTS];
    permutation_set_identity(image, file->generators.degree);
    for (size_t i = 0; i < generator.count; i++)
        image[generator.moves[i].from - file->base] = generator.moves[i].to - file->base;
    char *name =
        generator_name(text + generator.name_at, generator.name_length, generator.is_label);
    generators_add(&file->generators, name, image);
    free(name);
}

/* What the prose around the generators says of them. */
static Value as_stated(Parser *parser, Selection selection) {
    Token degree = parser->clues.degree, count = parser->clues.generator_count;
    Value group = selection.group;
    if (count.kind == TOKEN_NUMBER && count.value > group.count && !selection.is_by_name)
        reject(parser, count.at,
               "%s found %u generators, but this file shows %u; %skeep all of its output",
               parser->clues.format, count.value, group.count,
               strcmp(parser->clues.format, "nauty") == 0 ? "run dreadnaut with +a, and " : "");
    return degree.kind == TOKEN_NUMBER ? with_degree(parser, group, number_value(degree)) : group;
}

/* With several files, the names may all belong to the others. */
static void doubt_whole_file(Parser *parser, Selection selection) {
    Value group = selection.group;
    if (parser->options->names.count == 0 || selection.is_by_name || parser->doubts.count > 0)
        return;
    if (group.name_length || (group.count > 0 && group.items[0].name_length))
        add_doubt(&parser->doubts, group.at,
                  "no name given with %s is in this file, so all its generators count; name them "
                  "too, or leave the file out",
                  setting_name(SETTING_CHOSEN_NAMES));
}

static void fill_file(Parser *parser, void *context) {
    GeneratorFile *file = context;
    size_t name_count = parser->options->names.count;
    bool *has_name = keep(parser, name_count, sizeof *has_name);
    Selection selection = select_generators(parser, has_name);
    Value group = as_stated(parser, selection);
    unsigned base = settle_base(parser, group);
    uint32_t degree = group.extent > base ? group.extent - base : 1;
    if (!generators_fit(group.count, degree, group.at, parser->fault))
        longjmp(*parser->escape, 1);
    doubt_whole_file(parser, selection);

    for (const Value *value = group.items; value < group.items + group.count; value++)
        if (memchr(parser->lexer.text + value->name_at, UNDECODED, value->name_length)) {
            add_doubt(&parser->doubts, value->name_at,
                      "this name is not in UTF-8, so some of its letters become '_'; save the file "
                      "as UTF-8");
            break;
        }

    *file = (GeneratorFile){{.degree = degree}, base, group.at, .doubts = parser->doubts};
    for (size_t i = 0; i < group.count; i++)
        add_generator(file, parser->lexer.text, group.items[i]);
    file->reading = describe(parser, selection, has_name);
    file->has_name =
        memcpy(allocate(name_count + 1, sizeof *has_name), has_name, name_count * sizeof *has_name);
}

FormatResult read_values(const FileReading *reading, const char *text, Clues clues,
                         void (*collect)(Parser *, void *), void *context) {
    Parser *parser = parser_new(text, reading->options, clues, reading->fault);
    bool is_read =
        run_parser(parser, collect, context) && run_parser(parser, fill_file, reading->file);
    parser_free(parser);
    return is_read ? FORMAT_READ : FORMAT_FAULTY;
}

void collect_statements(Parser *parser, void *context) {
    (void)context;
    set_notation(parser, detect_notation(parser->lexer, parser->clues.notation));
    parse_script(parser);
}
