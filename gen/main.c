/* The pipeline: options, then a group, then a plan, then the command that uses it. */
#include "base/memory.h"
#include "cli/arguments.h"
#include "cli/commands.h"
#include "cli/planning.h"
#include "cli/read_options.h"

#include <signal.h>
#include <stdlib.h>

static void run_with_plan(const Options *options) {
    Subject subject;
    subject_load(&subject, options);

    Plan plan;
    make_plan(&plan, &subject.group, &options->request);

    options->command->run(&(Job){options, &subject, &plan});

    plan_free(&plan);
    subject_free(&subject);
}

int main(int argc, char **argv) {
    spell_settings_with(option_for_setting);
    guard_gmp_allocation();
    /* A limit on file size should fail a write, which is reported, and not kill the run. */
    signal(SIGXFSZ, SIG_IGN);

    Options options;
    options_parse(&options, argc, argv);
    if (options.command->needs_plan)
        run_with_plan(&options);
    else
        options.command->run(&(Job){&options, NULL, NULL});

    options_free(&options);
    check_standard_output();
    return EXIT_SUCCESS;
}
