#include "cli/commands.h"

#include "base/memory.h"
#include "base/text.h"
#include "cli/c_options.h"
#include "cli/canonical.h"
#include "cli/depfile.h"
#include "cli/file_names.h"
#include "cli/warnings.h"
#include "emit/templates.h"

#include <stdlib.h>
#include <unistd.h>

/* Lists the files read, as new strings. Standard input and pipes cannot be overwritten, and have
 * no place in a depfile. */
static Strings list_inputs(const Options *options) {
    Strings inputs = {0};
    for (Option option = 0; option < OPTION_END; option++) {
        const Strings *values = &options->arguments.values[option];
        for (size_t i = 0; i < values->count; i++) {
            const char *path = input_path(option_row(option), values->items[i]);
            if (path && !is_stream(path))
                strings_add(&inputs, copy_string(path));
        }
    }
    for (const EmbeddedTemplate *item = embedded_templates; item->name; item++) {
        char *path = template_override(options->emit.templates, item->name);
        if (path)
            strings_add(&inputs, path);
    }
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

static void check_paths(const Arguments *arguments, const Strings *inputs) {
    Strings earlier = {0};
    for (Option option = 0; option < OPTION_END; option++) {
        if (!(option_row(option)->traits & OUTPUT_FILE) || !arguments->values[option].count)
            continue;
        const char *path = arguments->values[option].items[0];
        for (size_t i = 0; i < earlier.count; i++)
            if (same_file(path, earlier.items[i]))
                misuse("'%s' is named for two outputs; give each its own file", path);
        for (size_t i = 0; i < inputs->count; i++)
            if (same_file(path, inputs->items[i]))
                misuse("'%s' is an input, and would be overwritten; name another output", path);
        strings_add(&earlier, path);
    }
    free(earlier.items);
}

/* Returns the command for the output or its test bench. It spells out what a file's name chose, and
 * names the output only where that matters, so that a copy by another name is the same. */
static char *record_command(const Options *options, const char *name, bool for_testbench) {
    const EmitOptions *emit = &options->emit;
    const char *target = options->target->name;
    Arguments recorded = options->arguments;
    recorded.values[OPTION_TARGET] = (Strings){1, &target};
    recorded.values[OPTION_NAME] = (Strings){1, &name};
    if (!for_testbench)
        recorded.values[OPTION_TESTBENCH].count = 0;
    if (is_standard_output(emit->output) ||
        !(for_testbench || emit->header || is_c_source(emit->output)))
        recorded.values[OPTION_OUTPUT].count = 0;
    return canonical_command(&recorded, options->target->hardware);
}

void run_generate(const Job *job) {
    const Options *options = job->options;
    check_companions(options);
    Strings inputs = list_inputs(options);
    check_paths(&options->arguments, &inputs);

    char *name = choose_name(options, job->plan->group->degree);
    char *command = record_command(options, name, false);
    char *testbench_command = record_command(options, name, true);
    EmitOptions emit = options->emit;
    emit.name = name;
    emit.command = command;
    emit.testbench_command = testbench_command;
    if (!options->target->hardware)
        check_c_options(&emit);

    Outputs outputs = {0};
    options->target->emit(job->plan, &emit, &outputs);
    if (options->depfile) {
        Buffer rule = {0};
        put_depfile(&rule, &outputs, &inputs);
        *outputs_add(&outputs, options->depfile) = rule;
    }
    outputs_write(&outputs);
    warn_of_file_names(options, name);
    if (!options->target->hardware)
        warn_of_c_options(&emit, job->plan);
    if (!emit.output && isatty(STDOUT_FILENO))
        warn("the code went to the terminal; add -o %s%s to write it to a file", name,
             options->target->hardware ? options->target->extensions[0] : ".h");

    outputs_free(&outputs);
    free(name);
    free(command);
    free(testbench_command);
    for (size_t i = 0; i < inputs.count; i++)
        free((char *)inputs.items[i]);
    free(inputs.items);
}
