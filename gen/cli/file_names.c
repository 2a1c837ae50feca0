#include "cli/file_names.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>

/* Extensions, in lower case, of files that a C or C++ compiler takes as a translation unit. */
static const char compiled[] = " c c++ cc cp cpp cppm cu cxx hip ixx m mm ";

/* Those of languages that have no target. */
static const char foreign[] =
    " ada adb ads asm bsv clj cr cs d dart el erl ex exs f f03 f08 f77 f90 f95 for fs g gap gd "
    " glsl go groovy hlsl hs java jl js json jsx kt lisp lua mjs ml nim odin pas php pl pm py pyi "
    " pyx r rb rkt rs s sage scala scm sh sol swift tcl ts tsx vb vho vht wasm wat wgsl zig ";

static bool is_listed_in_any_case(const char *word, const char *list) {
    char *lower = copy_string(word);
    for (char *at = lower; *at; at++)
        *at = (char)tolower((unsigned char)*at);
    bool listed = *lower && !strchr(lower, ' ') && word_is_listed(lower, list);
    free(lower);
    return listed;
}

static bool has_extension_in(const char *path, const char *list) {
    const char *dot = strrchr(base_name(path), '.');
    return dot && is_listed_in_any_case(dot + 1, list);
}

/* Returns the output's name without its extension, or NULL for standard output or a device. */
static char *stem_of(const char *path) {
    /* Only directly in /dev: /dev/shm is an ordinary folder. */
    if (is_standard_output(path) ||
        (starts_with(path, "/dev/") && base_name(path) == path + strlen("/dev/")))
        return NULL;
    const char *file = base_name(path), *dot = strrchr(file, '.');
    return format_string("%.*s", (int)(dot ? (size_t)(dot - file) : strlen(file)), file);
}

char *choose_name(const Options *options, uint32_t degree) {
    if (options->emit.name)
        return copy_string(options->emit.name);
    char *stem = stem_of(options->emit.output);
    if (stem && !name_problem_for(options->target, stem))
        return stem;
    free(stem);
    return format_string("shuffle%s%" PRIu32, options->lengths.longest ? "_up_to" : "", degree);
}

static void warn_of_language(const char *path, const Target *target) {
    if (!path)
        return;
    const Target *implied = has_extension_in(path, compiled) ? &c_target : target_of_file(path);
    if (implied ? implied != target : has_extension_in(path, foreign))
        warn("'%s' holds %s code, though its extension is another language's; if that is meant, "
             "add -t %s",
             path, target == &c_target ? "C" : target->name, target->name);
}

static void warn_of_linkage(const EmitOptions *emit, const char *name) {
    if (emit->output && !emit->header && !is_c_source(emit->output) &&
        has_extension_in(emit->output, compiled))
        warn("'%s' holds a header, whose functions are static, so it compiles to an object with "
             "none; add --header %s.h to make it a source file, or name it %s.h",
             emit->output, name, name);
}

static void warn_of_stem(const Options *options, const char *name) {
    char *stem = options->emit.name ? NULL : stem_of(options->emit.output);
    const char *problem = stem ? name_problem_for(options->target, stem) : NULL;
    if (problem)
        warn("the shuffler is named '%s', because '%s' %s; choose its name with --name", name, stem,
             problem);
    free(stem);
}

void warn_of_file_names(const Options *options, const char *name) {
    const EmitOptions *emit = &options->emit;
    const char *const paths[] = {emit->output, emit->header, emit->testbench};
    for (size_t i = 0; i < COUNT_OF(paths) && !options->arguments.values[OPTION_TARGET].count; i++)
        warn_of_language(paths[i], options->target);
    if (options->target == &c_target)
        warn_of_linkage(emit, name);
    warn_of_stem(options, name);
}

const Target *target_for_language(const char *language) {
    if (is_listed_in_any_case(language, compiled) ||
        is_listed_in_any_case(language, " c99 c11 cuda hh hpp "))
        return &c_target;
    if (is_listed_in_any_case(language, " systemverilog system-verilog "))
        return &verilog_target;
    char *file = format_string(".%s", language);
    const Target *target = target_of_file(file);
    free(file);
    return target;
}
