/* Subsets. */
#include "corruptions.h"

#include "plan/subsets/subsets.h"

#include <stdlib.h>

static Batches *row(Plan *plan) {
    return &plan->subsets->insertions.rows[20];
}

static void lower_threshold(Plan *plan) {
    Batch *batch = row(plan)->items;
    batch->last_accepted -= batch->outcomes & -batch->outcomes; /* the gap between low halves */
}

static void take_next_row(Plan *plan) {
    row(plan)->items[0] = row(plan)[1].items[0];
}

static void move_cut(Plan *plan) {
    row(plan)->items[1].first_level++;
}

static void drop_last_batch(Plan *plan) {
    for (size_t i = 0; i < plan->subsets->insertions.row_count; i++)
        plan->subsets->insertions.rows[i].count--;
}

static void narrow_row(Plan *plan) {
    row(plan)->bits = 32;
}

static void drop_last_row(Plan *plan) {
    Insertions *insertions = &plan->subsets->insertions;
    free(insertions->rows[--insertions->row_count].items);
}

static void lower_reciprocal(Plan *plan) {
    plan->subsets->insertions.reciprocals[47].factor--;
}

static void raise_reciprocal(Plan *plan) {
    plan->subsets->insertions.reciprocals[47].factor += 12;
}

static void shorten_shift(Plan *plan) {
    plan->subsets->insertions.reciprocals[3].shift--;
}

static void widen_mask(Plan *plan) {
    plan->subsets->last_word = plan->subsets->last_word << 1 | 1;
}

static void miscount(Plan *plan) {
    mpz_add_ui(plan->order, plan->order, 1);
}

static void accept_every_try(Plan *plan) {
    plan->subsets->flips.tries.last_accepted = UINT64_MAX;
}

static void add_try(Plan *plan) {
    plan->subsets->flips.tries.level_count++;
}

static void even_stride(Plan *plan) {
    plan->subsets->flips.stride++;
}

static void even_coin(Plan *plan) {
    plan->subsets->flips.heads++;
}

static void narrow_tries(Plan *plan) {
    plan->subsets->flips.number_bits = 32;
}

const Corruption subset_corruptions[] = {
    {"-n 52 --choose 5", lower_threshold, "and others one more"},
    {"-n 52 --choose 30", lower_threshold, "and others one more"},
    {"-n 52 --choose 5", take_next_row, "not the product"},
    {"-n 52 --choose 26", move_cut, "the next insertions"},
    {"-n 52 --choose 26", drop_last_batch, "and not 26"},
    {"-n 52 --choose 5", narrow_row, "other numbers"},
    {"-n 52 --choose 5", drop_last_row, "not one row for each"},
    {"-n 52 --choose 5", lower_reciprocal, "row 47: its reciprocal"},
    {"-n 52 --choose 5", raise_reciprocal, "row 47: its reciprocal"},
    {"-n 52 --choose 5", shorten_shift, "row 3: its reciprocal"},
    {"-n 1000 --choose 5", widen_mask, "bit 40"},
    {"-n 1000 --choose 5", miscount, "as many as the subsets"},
    {"-n 1000 --choose 500", accept_every_try, "and others one more"},
    {"-n 1000 --choose 500", add_try, "their positions"},
    {"-n 1000 --choose 500", even_stride, "stride"},
    {"-n 1000 --choose 250", even_coin, "lowest terms"},
    {"-n 1000 --choose 500", narrow_tries, "one or two words"},
    {0},
};
