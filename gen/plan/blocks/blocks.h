/* The plan of blocks in C. It goes through the sizes from the least, and each size's blocks from
 * the left. The few sizes that hold most elements call a plain shuffle, in plan->shuffles. The rest
 * share one loop that cuts its batches as it goes, so nothing grows with the number of blocks. */
#ifndef SHUFGEN_PLAN_BLOCKS_BLOCKS_H
#define SHUFGEN_PLAN_BLOCKS_BLOCKS_H

#include "plan/plan.h"
#include "plan/program/batches.h"

/* `count` adjacent blocks from `start`, which follow `earlier` others of their size. */
typedef struct {
    Point start;
    uint32_t count, earlier;
} PlacedRun;

/* Levels of swaps, and how they are drawn. */
typedef struct {
    Chain chain;
    Batches batches;
} Swaps;

typedef struct {
    uint32_t size, count;
    size_t first_run, end_run;

    uint32_t share; /* the blocks that one number serves; above 1, `within` is one batch */
    Swaps within;   /* the levels of that many blocks */
    Swaps among;    /* those that move whole blocks */

    bool has_shuffle;
    /* Where blocks share a number, one block's choices are a value below `outcomes`. Its plain
     * shuffle is given that value times `spacing`, which stands for the same choices. */
    uint32_t outcomes;
    uint64_t spacing;
} BlockSize;

enum { MOST_BATCH_LENGTHS = 20 };

typedef struct BlockProgram {
    size_t size_count, run_count;
    BlockSize *sizes;
    PlacedRun *runs;
    bool moves; /* the blocks of each size also trade places */

    /* A batch that starts at a bound of at most widest[i] has room for i + 2 levels. The last is 0.
     */
    size_t widest_count;
    uint32_t widest[MOST_BATCH_LENGTHS];
} BlockProgram;

/* Where block number `block` of a size starts. */
Point block_start(const BlockProgram *program, const BlockSize *size, uint32_t block);

#endif
