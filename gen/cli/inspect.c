/* The commands that show the method itself. */
#include "cli/commands.h"

#include "automaton/theory.h"
#include "plan/rom/show.h"

#include <inttypes.h>

enum { DEFAULT_FROM = 2, DEFAULT_TO = 100 };

void run_rom(const Job *job) {
    rom_print_table(stdout, job->plan->rom);
}

void run_graph(const Job *job) {
    rom_print_graph(stdout, job->plan->rom);
}

void run_theory(const Job *job) {
    const Options *options = job->options;
    uint32_t from = options->from, to = options->to;
    if (options->kind != GROUP_SYMMETRIC)
        misuse("'theory' covers the symmetric group only; for another, use 'info -m automaton'");
    if (options->n && (from || to))
        misuse("-n and --from or --to contradict each other; keep one");
    if (options->n)
        from = to = options->n;
    if (!to)
        to = from > DEFAULT_TO ? from : DEFAULT_TO;
    if (!from)
        from = to < DEFAULT_FROM ? to : DEFAULT_FROM;
    if (from > to)
        misuse("--from %" PRIu32 " is above --to %" PRIu32 "; swap them", from, to);
    theory_print(stdout, from, to);
}
