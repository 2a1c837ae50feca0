/* Consecutive blocks, each shuffled within itself: a product of named groups. If blocks of one
 * size also trade places, it is a product of wreath products. */
#ifndef SHUFGEN_PLAN_OUTCOMES_BLOCKS_H
#define SHUFGEN_PLAN_OUTCOMES_BLOCKS_H

#include "plan/plan.h"

/* `count` blocks of `size` elements each, one after another from `start`. */
typedef struct {
    Point start;
    uint32_t size, count;
} BlockRun;

/* Runs from position 0 on, with no gaps. Neighbours differ in size. */
typedef struct {
    size_t run_count;
    BlockRun *runs;
    GroupKind kind; /* the group within each block */
    bool move;      /* blocks of one size also trade places */
} Blocks;

/* Its parameters are Blocks. */
extern const OutcomeSet shuffled_blocks;

/* For a plan with TRAIT_BLOCKS. */
const Blocks *asked_blocks(const Plan *plan);

#endif
