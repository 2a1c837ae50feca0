#include "input/input.h"

#include "base/memory.h"
#include "base/setting.h"
#include "input/formats/generator_file.h"
#include "input/formats/word_file.h"
#include "input/text/decode.h"
#include "input/text/names.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_MEBIBYTES = 16, MOST_RANDOM_MEBIBYTES = 64, CONTEXT_BYTES = 60 };

/* A user's file, read and decoded. */
typedef struct {
    const char *name; /* for messages */
    char *text;
} Source;

static void read_bytes(Buffer *bytes, FILE *stream, const char *name, const char *contents,
                       size_t most_mebibytes) {
    size_t limit = most_mebibytes << 20;
    bool is_read = buffer_read(bytes, stream, limit + 1);
    if (!is_read && errno == EISDIR)
        fail("'%s' is a directory; give a text file of %s", name, contents);
    if (!is_read)
        fail("cannot read '%s': %s", name, strerror(errno));
    if (bytes->length > limit)
        fail("'%s' is too long: a file of %s can have at most %zu MiB", name, contents,
             most_mebibytes);
}

/* `contents` says what the file should hold, such as "generators". */
static Source source_load(const char *path, const char *contents, size_t most_mebibytes) {
    bool is_standard_input = strcmp(path, "-") == 0;
    Source source = {is_standard_input ? "<stdin>" : path, NULL};
    FILE *stream = is_standard_input ? stdin : fopen(path, "rb");
    if (!stream)
        fail("cannot read '%s': %s", path, strerror(errno));
    Buffer bytes = {0}, text = {0};
    read_bytes(&bytes, stream, source.name, contents, most_mebibytes);
    if (!is_standard_input)
        fclose(stream);

    Fault fault;
    if (!decode_text(buffer_text(&bytes), bytes.length, &text, &fault)) {
        Place place = place_of(buffer_text(&text), fault.at);
        fail_at(source.name, place.line, place.column, "%s", fault.message);
    }
    buffer_free(&bytes);
    source.text = buffer_take(&text);
    return source;
}

static void put_line_and_caret(Buffer *out, const char *text, size_t at) {
    size_t start = at, end = at;
    while (start > 0 && text[start - 1] != '\n' &&
           (at - start < CONTEXT_BYTES || continues_character(text[start])))
        start--;
    while (text[end] && text[end] != '\n' &&
           (end - at < CONTEXT_BYTES / 2 || continues_character(text[end])))
        end++;
    if (start == end)
        return;
    const char *margin = start > 0 && text[start - 1] != '\n' ? "    ..." : "    ";
    buffer_printf(out, "\n%s", margin);
    for (size_t i = start; i < end; i++)
        buffer_putc(out, printable(text[i]));
    size_t indent = strlen(margin) + place_of(text + start, at - start).column - 1;
    buffer_printf(out, "%s\n%*s^", text[end] && text[end] != '\n' ? "..." : "", (int)indent, "");
}

/* Ends the run, showing the line and a caret. */
static _Noreturn void source_fail(const Source *source, const Fault *fault) {
    Buffer context = {0};
    put_line_and_caret(&context, source->text, fault->at);
    Place place = place_of(source->text, fault->at);
    fail_at(source->name, place.line, place.column, "%s%s", fault->message, buffer_text(&context));
}

/* Moves the generators of `file` to the end of the group's. */
static void take_generators(Group *group, GeneratorFile *file, const Source *source) {
    Generators *all = &group->generators, *more = &file->generators;
    uint32_t degree = all->degree > more->degree ? all->degree : more->degree;
    Fault fault;
    if (!generators_fit(all->count + more->count, degree, file->at, &fault))
        source_fail(source, &fault);
    generators_widen(all, degree);
    generators_widen(more, degree);
    for (size_t i = 0; i < more->count; i++) {
        all->items = grow(all->items, all->count, sizeof *all->items);
        all->items[all->count++] = more->items[i];
    }
    more->count = 0;
    group->degree = degree;
    group->base = file->base;
}

static void read_file(Group *group, const char *path, const ReadingOptions *options, bool *has_name,
                      Readings *readings) {
    Source source = source_load(path, "generators", MOST_MEBIBYTES);
    GeneratorFile file;
    Fault fault;
    if (!parse_generators(source.text, options, &file, &fault))
        source_fail(&source, &fault);
    if (readings->count > 0 && file.base != group->base) {
        set_fault(&fault, file.at,
                  "this file numbers points from %u, but the one before it numbers them from %u; "
                  "renumber one, or use %s 0 if both count from 0",
                  file.base, group->base, setting_name(SETTING_FIRST_POINT));
        source_fail(&source, &fault);
    }
    take_generators(group, &file, &source);
    for (size_t i = 0; i < file.doubts.count; i++) {
        Place place = place_of(source.text, file.doubts.items[i].at);
        warn("%s:%zu:%zu: %s", source.name, place.line, place.column, file.doubts.items[i].message);
    }
    for (size_t i = 0; i < options->names.count; i++)
        has_name[i] |= file.has_name[i];
    readings->notations[readings->count++] = format_string("%s: %s", source.name, file.reading);
    generator_file_free(&file);
    free(source.text);
}

/* The first to be given a name keeps it. The others, and those with none, go by their position. */
static void settle_names(Generators *generators) {
    Names taken = {0};
    for (size_t i = 0; i < generators->count; i++)
        if (*generators->items[i].name)
            names_add(&taken, generators->items[i].name, strlen(generators->items[i].name), i);
    bool warned = false;
    for (size_t i = 0; i < generators->count; i++) {
        char *old = generators->items[i].name, *name = NULL;
        if (*old && *names_find(&taken, old, strlen(old)) == i)
            continue;
        for (size_t attempt = 1; !name || !names_add(&taken, name, strlen(name), i); attempt++) {
            free(name);
            name = attempt == 1 ? format_string("g%zu", i + 1)
                                : format_string("g%zu_%zu", i + 1, attempt);
        }
        if (*old && !warned)
            warn("more than one generator is named '%s', so the next is called '%s'; "
                 "'shufgen info' lists them all",
                 excerpt(old, strlen(old)).text, name);
        warned |= *old != '\0';
        generators->items[i].name = name;
        free(old);
    }
    names_free(&taken);
}

void read_generators(Group *group, const char *const *paths, size_t path_count,
                     const ReadingOptions *options, Readings *readings) {
    *readings = (Readings){.notations = allocate(path_count, sizeof *readings->notations)};
    ReadingOptions each = *options;
    each.has_other_files = path_count > 1;
    bool *has_name = allocate(options->names.count + 1, sizeof *has_name);
    for (size_t i = 0; i < path_count; i++)
        read_file(group, paths[i], &each, has_name, readings);
    for (size_t i = 0; i < options->names.count; i++)
        if (!has_name[i])
            fail("%s %s: nothing in these files has that name", setting_name(SETTING_CHOSEN_NAMES),
                 excerpt(options->names.items[i], strlen(options->names.items[i])).text);
    free(has_name);
    /* Everything downstream can then count on a generator. */
    if (group->generators.count == 0) {
        Point *identity = permutation_new(group->degree);
        generators_add(&group->generators, "", identity);
        free(identity);
    }
    settle_names(&group->generators);
}

void read_words(Group *group, const char *path) {
    Source source = source_load(path, "words", MOST_MEBIBYTES);
    Fault fault;
    if (!parse_words(source.text, &group->generators, &group->words, &fault))
        source_fail(&source, &fault);
    free(source.text);
}

void read_random_words(RandomWords *words, const char *path, unsigned bits) {
    Source source = source_load(path, "random words", MOST_RANDOM_MEBIBYTES);
    Fault fault;
    if (!parse_random_words(source.text, bits, words, &fault))
        source_fail(&source, &fault);
    free(source.text);
}

void report_readings(const Readings *readings, const Group *group, Report *report) {
    report_texts(report, "notation", "notation", readings->notations, readings->count);
    report_count(report, "base", NULL, group->base);
    report_text(report, NULL, "numbering", "points %u to %u", group->base,
                group->base + group->degree - 1);

    const Generators *generators = &group->generators;
    char **lines = allocate(generators->count, sizeof *lines);
    for (size_t i = 0; i < generators->count; i++) {
        Buffer line = {0};
        buffer_printf(&line, "%s = ", generators->items[i].name);
        permutation_put_cycles(&line, generators->items[i].image, generators->degree, group->base);
        lines[i] = buffer_take(&line);
    }
    report_texts(report, "generators", "generators", lines, generators->count);
    for (size_t i = 0; i < generators->count; i++)
        free(lines[i]);
    free(lines);
}

void readings_free(Readings *readings) {
    for (size_t i = 0; i < readings->count; i++)
        free(readings->notations[i]);
    free(readings->notations);
    *readings = (Readings){0};
}
