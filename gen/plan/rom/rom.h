/* The paper's ROM: for each state of the automaton, cumulative thresholds over plain random bits.
 *
 * A round draws a number of draw_bits bits and takes the first column of the state's row whose
 * `last` is not below it. Each outcome gets its path count times floor(2^draw_bits / paths(state))
 * numbers. The columns are the edges in the order of their letters, then ROM_STOP if the state
 * accepts. The numbers left over, if any, form a ROM_REDRAW column just before the final one, so
 * that a source stuck at all zeros or all ones still ends a draw. A state with a single column
 * draws nothing. The start is state 0. */
#ifndef SHUFGEN_PLAN_ROM_ROM_H
#define SHUFGEN_PLAN_ROM_ROM_H

#include "plan/plan.h"

#define ROM_STOP UINT32_MAX
#define ROM_REDRAW (UINT32_MAX - 1)

typedef struct {
    uint32_t letter; /* a generator's number, ROM_STOP or ROM_REDRAW */
    uint32_t next;   /* a state; the same one after ROM_REDRAW, and 0 after ROM_STOP */
} Column;

typedef struct Rom {
    struct Automaton *automaton;
    const Generators *letters;
    size_t max_length; /* of a word */
    double mean_length, mean_draws;

    unsigned draw_bits;
    size_t limbs; /* 64-bit limbs in a threshold, least significant first */

    size_t state_count;
    size_t *first_column; /* state_count + 1 of them */
    Column *columns;
    uint64_t *last; /* a threshold for each column; a row's final one is all ones */
} Rom;

#endif
