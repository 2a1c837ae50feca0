/* Shufflers for a length known at run time. */
#include "corruptions.h"

#include "plan/lengths/lengths.h"

static ShortLength *short_length(Plan *plan, size_t length) {
    return &plan->lengths->short_arrays.lengths[length];
}

static void stop_short(Plan *plan) {
    plan->lengths->reaches[1]--;
}

static void raise_threshold(Plan *plan) {
    plan->lengths->reaches[2]++;
}

/* This is still fair, but it is another mapping. */
static void lower_threshold(Plan *plan) {
    plan->lengths->reaches[3]--;
}

static void drop_longest_batch(Plan *plan) {
    plan->lengths->reaches[plan->lengths->most_levels--] = 0;
}

static void widen_shortcut(Plan *plan) {
    plan->lengths->surely_accepted += UINT64_C(1) << 30;
}

static void drop_loop(Plan *plan) {
    plan->lengths->looped_levels--;
}

static void shrink_listed_size(Plan *plan) {
    plan->lengths->sizes[21]--;
}

static void shift_step(Plan *plan) {
    plan->lengths->short_arrays.first_rows[2]++;
}

static void spoil_row(Plan *plan) {
    plan->lengths->short_arrays.steps.items[1].rows[40] ^= 1;
}

static void accept_everything(Plan *plan) {
    short_length(plan, 7)->batch.last_accepted = UINT64_MAX;
}

static void use_missing_level(Plan *plan) {
    short_length(plan, 13)->radices[1] = short_length(plan, 14)->radices[1];
}

static void pass_the_end(Plan *plan) {
    short_length(plan, 9)->starts[2]++;
}

static void widen_even_cut(Plan *plan) {
    plan->lengths->even_cuts[1].shortest -= 5;
}

static void shrink_hash_table(Plan *plan) {
    plan->lengths->slot_count = 100;
}

#define LARGEST "--up-to 4294967295"

const Corruption length_corruptions[] = {
    {LARGEST, stop_short, "every bound"},
    {LARGEST, raise_threshold, "batches of 2 levels"},
    {LARGEST, lower_threshold, "batches of 3 levels"},
    {LARGEST, drop_longest_batch, "batches of 18 levels"},
    {LARGEST, widen_shortcut, "skip a test"},
    {LARGEST, drop_loop, "where the loops end"},
    {LARGEST, shrink_listed_size, "the bound 21"},
    {LARGEST, shift_step, "laid out"},
    {LARGEST, spoil_row, "table 2"},
    {LARGEST, accept_everything, "the length 7 accepts"},
    {LARGEST, use_missing_level, "the length 13 picks"},
    {LARGEST, pass_the_end, "pieces of the length 9"},
    {LARGEST " --take 5", widen_even_cut, "written out"},
    {LARGEST " --take 100", shrink_hash_table, "slots"},
    {0},
};
