/* The C target: which files a run writes. */
#include "emit/c/c.h"

#include "base/setting.h"
#include "emit/c/names.h"
#include "emit/c/wrap.h"
#include "emit/command.h"
#include "emit/render.h"

#include <inttypes.h>
#include <stdlib.h>

static void (*const engine_binders[ENGINE_COUNT])(Bindings *, const Plan *) = {
    [ENGINE_PROGRAM] = bind_program,         [ENGINE_ROM] = bind_rom,
    [ENGINE_DERANGEMENT] = bind_derangement, [ENGINE_BLOCKS] = bind_blocks,
    [ENGINE_SUBSETS] = bind_subsets,         [ENGINE_OBLIVIOUS] = bind_oblivious,
    [ENGINE_LENGTHS] = bind_lengths,
};

static void run_clang_format(Buffer *text, const char *path, const char *style) {
    const char *program = getenv("CLANG_FORMAT");
    /* The folder decides which .clang-format applies, and the extension the language. */
    int folder = is_standard_output(path) ? 0 : (int)(base_name(path) - path);
    char *assumed = format_string("--assume-filename=%.*sshufgen.c", folder, folder ? path : "");
    char *styled = format_string("--style=%s", *style ? style : "file");
    char *advice = format_string("install clang-format, set CLANG_FORMAT to its path, or drop %s",
                                 setting_name(SETTING_FORMAT));
    const char *const argv[] = {program && *program ? program : "clang-format", assumed, styled,
                                NULL};
    format_around_command(argv, advice, text);
    free(assumed);
    free(styled);
    free(advice);
}

static void add_file(Outputs *outputs, const char *path, const char *entry,
                     const Bindings *bindings, const EmitOptions *options) {
    Buffer *text = outputs_add(outputs, path);
    render(text, c_target.name, entry, bindings, options);
    wrap_arguments(text);
    if (options->format)
        run_clang_format(text, path, options->format);
}

/* Tells a shuffler from others by what is bound so far, which leaves out the command. */
static void bind_fingerprint(Bindings *bindings, const Plan *plan, const char *name) {
    char *rest = format_string("%s %" PRIu32 " %u", name, plan->group->degree, plan->word_bits);
    bind_macro(bindings, "sg_fingerprint", "%08" PRIx32, bindings_hash(bindings, rest));
    free(rest);
}

static void emit(const Plan *plan, const EmitOptions *options, Outputs *outputs) {
    Bindings bindings = {0};
    bind_interface(&bindings, plan, options);
    engine_binders[plan->engine->kind](&bindings, plan);
    bind_shuffles(&bindings, plan, options);
    if (chain_is_polygon(&plan->chain))
        bind_ring(&bindings, plan);
    if (plan->ranking)
        bind_rank(&bindings, plan);
    bind_fingerprint(&bindings, plan, options->name);
    bind_tuning(&bindings);
    bind_common(&bindings, plan, options);
    bind_flag(&bindings, "sg_has_header", options->header);
    if (options->header)
        buffer_puts(bind_text(&bindings, "header"), base_name(options->header));

    add_file(outputs, options->output,
             is_self_contained(options) ? "sg_self_contained_file" : "sg_source_file", &bindings,
             options);
    if (options->header)
        add_file(outputs, options->header, "sg_header_file", &bindings, options);
    if (options->testbench) {
        bind_command(&bindings, options->testbench_command, options);
        bind_testbench(&bindings, plan, options);
        add_file(outputs, options->testbench, "sg_testbench_file", &bindings, options);
    }
    bindings_free(&bindings);
}

const Target c_target = {"c", {".c", ".h"}, false, c_name_problem, emit};
