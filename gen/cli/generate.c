#include "cli/commands.h"

#include "base/memory.h"
#include "base/text.h"
#include "cli/canonical.h"
#include "cli/depfile.h"
#include "emit/templates.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

/* Only directly in /dev: /dev/shm is an ordinary folder. */
static bool names_a_device(const char *path) {
    return starts_with(path, "/dev/") && base_name(path) == path + strlen("/dev/");
}

static char *choose_name(const Job *job) {
    const EmitOptions *emit = &job->options->emit;
    if (emit->name)
        return copy_string(emit->name);
    if (!is_standard_output(emit->output) && !names_a_device(emit->output)) {
        const char *file = base_name(emit->output), *dot = strrchr(file, '.');
        char *stem = format_string("%.*s", (int)(dot ? (size_t)(dot - file) : strlen(file)), file);
        if (!name_problem_for(job->options->target, stem))
            return stem;
        free(stem);
    }
    return format_string("shuffle%" PRIu32, job->plan->group->degree);
}

/* Takes over `path`, which may be NULL. */
static void add_input(Strings *inputs, char *path) {
    if (!path)
        return;
    inputs->items = grow(inputs->items, inputs->count, sizeof *inputs->items);
    inputs->items[inputs->count++] = path;
}

/* Standard input and pipes cannot be overwritten, and have no place in a depfile. */
static char *input_file(const char *path) {
    return path && !is_stream(path) ? copy_string(path) : NULL;
}

static Strings list_inputs(const Options *options) {
    Strings inputs = {0};
    for (size_t i = 0; i < options->generator_files.count; i++)
        add_input(&inputs, input_file(options->generator_files.items[i]));
    add_input(&inputs, input_file(options->words_file));
    for (const EmbeddedTemplate *item = embedded_templates; item->name; item++)
        add_input(&inputs, template_override(options->emit.templates, item->name));
    return inputs;
}

static void check_companions(const Options *options) {
    const EmitOptions *emit = &options->emit;
    if (options->depfile && is_standard_output(emit->output))
        misuse("--depfile needs a file to name in its rule; add -o FILE");
    if (emit->header && is_standard_output(emit->header))
        misuse("--header needs a file for the output to include; name one, such as deck.h");
    if (emit->testbench && is_standard_output(emit->testbench) && is_standard_output(emit->output))
        misuse("the output and --testbench cannot share standard output; add -o FILE");
}

static void check_paths(const Options *options, const Strings *inputs) {
    const EmitOptions *emit = &options->emit;
    const char *const paths[] = {emit->output, emit->header, emit->testbench, options->depfile,
                                 emit->m4_dump};
    for (size_t i = 0; i < COUNT_OF(paths); i++) {
        for (size_t j = 0; paths[i] && j < i; j++)
            if (paths[j] && same_file(paths[i], paths[j]))
                misuse("'%s' is named for two outputs; give each its own file", paths[i]);
        for (size_t j = 0; paths[i] && j < inputs->count; j++)
            if (same_file(paths[i], inputs->items[j]))
                misuse("'%s' is an input, and would be overwritten; name another output", paths[i]);
    }
}

void run_generate(const Job *job) {
    const Options *options = job->options;
    check_companions(options);
    Strings inputs = list_inputs(options);
    check_paths(options, &inputs);

    char *name = choose_name(job), *command = canonical_command(options, name);
    EmitOptions emit = options->emit;
    emit.name = name;
    emit.command = command;

    Outputs outputs = {0};
    options->target->emit(job->plan, &emit, &outputs);
    if (options->depfile) {
        Buffer rule = {0};
        put_depfile(&rule, &outputs, &inputs);
        *outputs_add(&outputs, options->depfile) = rule;
    }
    outputs_write(&outputs);

    outputs_free(&outputs);
    free(name);
    free(command);
    for (size_t i = 0; i < inputs.count; i++)
        free((char *)inputs.items[i]);
    free(inputs.items);
}
