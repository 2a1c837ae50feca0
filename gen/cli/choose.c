#include "cli/choose.h"

#include "base/memory.h"
#include "cli/commands.h"

#include <inttypes.h>

static const struct {
    Option option;
    const char *advice;
} conflicts[] = {
    {OPTION_TAKE, "keep --take for a sample in order, or --choose for a bit mask"},
    {OPTION_ONLY, "a subset has no order to restrict; keep one"},
    {OPTION_BLOCKS, "for a subset of each block, make a shuffler for each size"},
    {OPTION_GENERATORS, "it picks freely among N elements, so give only -n N"},
    {OPTION_ELEMENT, "it writes a bit mask; to move K elements of an array, use --take K"},
    {OPTION_CONSTANT_TIME, "its time depends on the subset; use --take K"},
    {OPTION_RANK, "subsets have no ranks; drop --rank"},
    {OPTION_ROUNDS, "it has no levels to merge; drop --rounds, or use --take K"},
};

void check_choose(const Options *options) {
    enum { FOR_MASKS = FUNCTION_SHUFFLE | FUNCTION_WITH | FUNCTION_FILL | FUNCTION_JUMP };
    for (size_t i = 0; i < COUNT_OF(conflicts); i++)
        if (options->arguments.values[conflicts[i].option].count)
            misuse("--choose does not go with %s: %s", option_name(conflicts[i].option),
                   conflicts[i].advice);
    if (options->kind != GROUP_SYMMETRIC)
        misuse("--choose picks freely among the elements, not by the %s group; drop --group",
               group_names[options->kind]);
    if (options->command->needs_automaton || !options->command->needs_plan)
        misuse("'%s' is about the automaton, and --choose has none; use 'info'",
               options->command->name);
    if (options->subset_size.members > options->n)
        misuse("--choose %" PRIu32 " is more than the %" PRIu32 " elements",
               options->subset_size.members, options->n);
    if (options->target->hardware)
        misuse("--choose is for C; in hardware use --take K, which gives the K indices");
    if (options->emit.functions & ~(unsigned)FOR_MASKS)
        misuse("--choose makes no orders, so its --functions are shuffle, with, fill and jump");
    if (options->form != AS_ARRAY)
        misuse("a subset is no permutation, so it has neither cycles nor a word; drop --as");
}
