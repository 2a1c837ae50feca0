/* The plan of blocks in C. It goes through the sizes from the least, and each size's blocks from
 * the left. Short blocks, and the few other sizes that hold most elements, get code of their own.
 * The rest share one loop that cuts its batches as it goes, so nothing grows with the number of
 * blocks. */
#ifndef SHUFGEN_PLAN_BLOCKS_BLOCKS_H
#define SHUFGEN_PLAN_BLOCKS_BLOCKS_H

#include "plan/plan.h"
#include "plan/program/batches.h"
#include "plan/steps.h"

/* `count` adjacent blocks from `start`, which follow `earlier` others of their size. */
typedef struct {
    Point start;
    uint32_t count, earlier;
} PlacedRun;

/* Levels, and how their choices are drawn. */
typedef struct {
    Chain chain;
    Batches batches;
} DrawnLevels;

/* The code that rearranges the blocks of one size. */
typedef enum {
    BLOCKS_IN_COMMON_LOOP,
    BLOCKS_IN_OWN_LOOP, /* its numbers are constants, and `within` is one batch */
    BLOCKS_IN_VECTORS,  /* the same, but vectors apply a bit to each pair, or else rows */
    BLOCKS_BY_SHUFFLE   /* each calls the next plan in plan->shuffles */
} BlockCode;

enum { BLOCK_ROW_BYTES = 8, MOST_BLOCK_STEPS = 2 };

typedef struct {
    uint32_t size, count;
    size_t first_run, end_run;

    Chain chain;        /* of one block's group */
    uint32_t share;     /* the blocks that one number serves; above 1, `within` is one batch */
    DrawnLevels within; /* `chain`, once for each of those blocks */
    DrawnLevels among;  /* the swaps of whole blocks */

    bool is_favoured; /* its length is a constant in the code */
    BlockCode code;
    bool has_twins; /* BLOCKS_BY_SHUFFLE: wide elements may go two blocks at a time, by `within` */
    Steps steps;    /* the rows of `chain`, for BLOCKS_IN_VECTORS */
} BlockSize;

enum { MOST_BATCH_LENGTHS = 20 };

typedef struct BlockProgram {
    size_t size_count, run_count;
    BlockSize *sizes;
    PlacedRun *runs;
    GroupKind kind; /* of each block */
    bool moves;     /* the blocks of each size also trade places */

    /* A batch of swaps that starts at a bound of at most widest[i] has room for i + 2 levels. The
     * last is 0. */
    size_t widest_count;
    uint32_t widest[MOST_BATCH_LENGTHS];
    /* A longer dihedral block takes another number for its reflection. */
    uint32_t longest_in_one_batch;
} BlockProgram;

/* Where block number `block` of a size starts. */
Point block_start(const BlockProgram *program, const BlockSize *size, uint32_t block);

#endif
