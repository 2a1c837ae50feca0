/* The plan for a length known at run time. A level's bound is the number of elements that are left,
 * and a batch's size depends only on its first bound. So a few thresholds give the batches that
 * program/batches.h would cut for each length. */
#ifndef SHUFGEN_PLAN_LENGTHS_LENGTHS_H
#define SHUFGEN_PLAN_LENGTHS_LENGTHS_H

#include "plan/program/batches.h"
#include "plan/steps.h"

enum {
    /* A batch holds at most the levels of 19 elements. */
    MOST_BATCH_LEVELS = 18,

    /* A short array goes into a vector as pieces, which overlap so that none passes its end. */
    PIECES = 4,
    PIECE_LENGTH = 4,
    SHORT_LANES = PIECES * PIECE_LENGTH
};

/* A length that one number shuffles with no branch. It has the last levels of the longest such
 * length, so it uses that one's steps, with choice 0 at each level that it lacks. */
typedef struct {
    Batch batch;
    uint32_t radices[SHORT_LANES]; /* how many of each step's rows it uses */

    /* The rest is for lengths of a piece or more. */
    uint32_t starts[PIECES];
    Point points[SHORT_LANES]; /* by lane, the steps' position that it holds */
    Point lanes[SHORT_LANES];  /* by position of the steps, a lane that holds it */
} ShortLength;

typedef struct {
    Chain chain; /* of the longest short length; its degree is 0 if none is short */
    Steps steps;
    uint32_t first_rows[SHORT_LANES];     /* of each step, in one table of them all */
    ShortLength lengths[SHORT_LANES + 1]; /* by length, from 2 */
} ShortArrays;

/* The lengths for which each batch of a sample has one size, unless the last is cut short. */
typedef struct {
    uint32_t size, shortest, longest;
} EvenCut;

typedef struct LengthProgram {
    /* reaches[s] is the greatest first bound of a batch of s levels, for s from 1 to most_levels.
     * A batch is as long as that and the levels left allow. The entries after those are 0. */
    uint32_t most_levels;
    uint32_t reaches[MOST_BATCH_LEVELS + 2];

    /* A batch that starts at reaches[2] or below, or any batch of a 64-bit word, accepts every low
     * half up to this. */
    uint64_t surely_accepted;

    /* The sizes up to this have a loop each. The bounds below theirs look their size up. */
    uint32_t looped_levels;
    uint32_t listed_bounds;
    uint32_t *sizes; /* by bound, to listed_bounds */

    ShortArrays short_arrays;

    /* How _fill makes a sample: some lengths have code of their own, from the shortest on. */
    size_t even_cut_count;
    EvenCut even_cuts[MOST_BATCH_LEVELS];
    uint32_t slot_count; /* of its hash table, or 0 */
} LengthProgram;

#endif
