#include "cli/up_to.h"

#include "base/memory.h"
#include "cli/commands.h"
#include "planner/methods.h"

#include <inttypes.h>

enum { LONGEST_WITH_16_BITS = 1 << 16 };

static const struct {
    Option option;
    const char *advice;
} conflicts[] = {
    {OPTION_GENERATORS, "generators fix the number of points; drop --up-to"},
    {OPTION_BLOCKS, "call the shuffler once for each block, or drop --up-to"},
    {OPTION_ONLY, "that needs a fixed size; use -n N"},
    {OPTION_CHOOSE, "use --take K for K indices, or -n N for a bit mask"},
    {OPTION_CONSTANT_TIME, "that needs a fixed size; use -n N"},
    {OPTION_RANK, "ranks need a fixed size; use -n N"},
    {OPTION_ROUNDS, "its tables are fixed; drop --rounds, or use -n N"},
    {OPTION_MAX_ROM, "its tables are fixed; --unroll none leaves them out"},
};

static void check_code(const Options *options) {
    enum { FOR_LENGTHS = FUNCTION_SHUFFLE | FUNCTION_WITH | FUNCTION_FILL | FUNCTION_JUMP };
    const Request *request = &options->request;
    if (options->target->hardware)
        misuse("--up-to is for C; hardware needs a fixed size, so use -n N");
    if (options->kind != GROUP_SYMMETRIC)
        misuse("--up-to does not go with --group %s: that needs a fixed size; use -n N",
               group_names[options->kind]);
    if (request->method != &automatic_method && request->method != method_named("chain"))
        misuse("--up-to does not go with -m %s; drop -m, or use -n N", request->method->name);
    if (request->unroll == UNROLL_FULL)
        misuse("--unroll full cannot write out a length known only at run time; use --unroll auto, "
               "or -n N");
    if (options->emit.functions & ~(unsigned)FOR_LENGTHS)
        misuse("with --up-to the --functions are shuffle, with, fill and jump; the others need "
               "-n N");
}

static void check_sizes(const Options *options) {
    const Lengths *lengths = &options->lengths;
    bool samples = options->command->run == run_sample;
    bool has_length = options->arguments.values[OPTION_N].count;
    if (has_length && !samples)
        misuse("-n and --up-to meet only in 'shufgen sample'; keep -n for one size, or --up-to for "
               "a length known at run time");
    if (samples && !has_length)
        misuse("'sample' needs the length to draw for; add -n M, with M up to %" PRIu32,
               lengths->longest);
    if (options->n > lengths->longest)
        misuse("-n %" PRIu32 " is more than --up-to %" PRIu32, options->n, lengths->longest);
    if (lengths->take > options->n)
        misuse("--take %" PRIu32 " is more than the %" PRIu32 " elements", lengths->take,
               options->n);
    if (options->request.random_bits == 16 && lengths->longest > LONGEST_WITH_16_BITS)
        misuse("16-bit words serve --up-to %d at most, not %" PRIu32 "; use --random-bits 32",
               LONGEST_WITH_16_BITS, lengths->longest);
}

void check_up_to(const Options *options) {
    for (size_t i = 0; i < COUNT_OF(conflicts); i++)
        if (options->arguments.values[conflicts[i].option].count)
            misuse("--up-to does not go with %s: %s", option_name(conflicts[i].option),
                   conflicts[i].advice);
    if (options->command->needs_automaton || !options->command->needs_plan)
        misuse("'%s' is about the automaton, and --up-to has none; use -n N",
               options->command->name);
    check_code(options);
    check_sizes(options);
}
