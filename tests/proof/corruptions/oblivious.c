/* Shuffles in constant time. */
#include "corruptions.h"

#include "plan/oblivious/oblivious.h"

#include <stdlib.h>

static void accept_too_many(Plan *plan) {
    plan->oblivious->batches.items[0].last_accepted = UINT64_MAX;
}

/* This is still fair. */
static void accept_one_share(Plan *plan) {
    Batch *batch = plan->oblivious->batches.items;
    batch->last_accepted = batch->outcomes - 1;
}

static void shift_loop(Plan *plan) {
    plan->oblivious->loops[1].first_level++;
}

static void drop_loop(Plan *plan) {
    plan->oblivious->loop_count--;
}

static void lower_pair_reciprocal(Plan *plan) {
    plan->oblivious->pairs[0].reciprocal -= 9;
}

static void drop_run(Plan *plan) {
    plan->oblivious->runs[VECTOR_WIDTHS - 1].count--;
}

static void let_runs_straddle_vectors(Plan *plan) {
    plan->oblivious->runs[VECTOR_WIDTHS - 1].length++;
}

static void start_runs_within_a_vector(Plan *plan) {
    plan->oblivious->runs[VECTOR_WIDTHS - 1].start++;
}

static void mistake_width(Plan *plan) {
    plan->oblivious->runs[0].width *= 2;
}

static void rotate_instead(Plan *plan) {
    ((Group *)plan->group)->kind = GROUP_CYCLIC;
    chain_free(&plan->chain);
    chain_of_named_group(&plan->chain, GROUP_CYCLIC, plan->group->degree);
    free(plan->oblivious->batches.items);
    batches_cut(&plan->oblivious->batches, &plan->chain, plan->word_bits);
    mpz_set_ui(plan->order, plan->group->degree);
}

const Corruption oblivious_corruptions[] = {
    {"-n 120 --constant-time", accept_too_many, "batch 1"},
    {"-n 120 --constant-time", accept_one_share, "top bit"},
    {"-n 120 --constant-time", shift_loop, "loops"},
    {"-n 120 --constant-time", drop_loop, "loops"},
    {"-n 120 --constant-time", lower_pair_reciprocal, "reciprocal"},
    {"-n 120 --constant-time", drop_run, "runs"},
    {"-n 120 --constant-time", let_runs_straddle_vectors, "runs"},
    {"-n 120 --constant-time", start_runs_within_a_vector, "runs"},
    {"-n 120 --constant-time", mistake_width, "vectors of 16 bytes"},
    {"-n 9 --constant-time", rotate_instead, "a trace cannot follow"},
    {0},
};
