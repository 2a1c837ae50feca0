/* The plan of a derangement in C. A try draws the numbers of a plain shuffle, plan->shuffles[0],
 * and ends at the first batch whose choices would leave an element in place. The shuffle then gets
 * the numbers of the first try that passes, so the array is rearranged only once. */
#ifndef SHUFGEN_PLAN_DERANGEMENT_DERANGEMENT_H
#define SHUFGEN_PLAN_DERANGEMENT_DERANGEMENT_H

#include "plan/plan.h"

/* Consecutive batches of `swaps` levels each, the first of them with `bound` choices. */
typedef struct {
    uint32_t bound, swaps;
    size_t batch_count;
} Screen;

/* How _fill makes its draws. */
typedef enum {
    DERANGE_IN_PLACE, /* as the other functions do */
    DERANGE_FILTERED, /* makes many tries as the plain shuffle's _fill does, and keeps the good */
    DERANGE_SWAPPED   /* a try swaps the indices themselves, which saves a second pass */
} DerangementFill;

typedef struct Derangement {
    size_t screen_count;
    Screen *screens;
    uint64_t surely_accepted; /* a threshold is worked out only for a low half above this */

    size_t kept_numbers;
    /* A try marks the positions that its swaps move in a mask of this many bits; if that is 0, in a
     * byte each. */
    unsigned mask_bits;

    DerangementFill fill;
} Derangement;

PlanBuilder derangement_build;

/* For reports only. */
double derangement_mean_words(const Plan *plan);
uint64_t derangement_stack_bytes(const Plan *plan);

#endif
