/* The plan of a C shuffler that walks a chain: its batches, the tables that speed it up, and the
 * constants of each way to apply them. Only the batches decide the mapping.
 *
 * The levels fall into three runs, any of which may be empty:
 *   head     applied one by one on every CPU, as each batch is drawn;
 *   shared   swaps that a CPU with wide vectors takes from one table;
 *   steps    merged into tables of their own.
 * The numbers of the last two runs are drawn first and kept. Where `direct` is set, a CPU without
 * vectors applies their levels one by one too. */
#ifndef SHUFGEN_PLAN_PROGRAM_PROGRAM_H
#define SHUFGEN_PLAN_PROGRAM_PROGRAM_H

#include "plan/plan.h"
#include "plan/program/batches.h"
#include "plan/steps.h"

enum { NARROW_VECTOR = 16, MIDDLE_VECTOR = 32, WIDEST_VECTOR = 64, NUMBERS_A_VECTOR = 8 };

/* Consecutive batches of `size` swaps each, the first among the `bound` positions from `point`. */
typedef struct {
    Point point;
    uint32_t bound, size;
    size_t batch_count;
} BatchLoop;

/* The head's first batches run in loops, which keeps the code from growing with the degree. A loop
 * works out a batch's threshold only for a low half above surely_accepted. */
typedef struct {
    size_t count, batch_count;
    BatchLoop *items;
    uint32_t largest_size;
    uint64_t surely_accepted;
    /* If not 0, one loop can make all the swaps instead, cutting the batches by this as it goes.
     * That is the form for microcontrollers, or with `is_only_form` for every target. */
    uint64_t most_outcomes;
    bool is_only_form;
} BatchLoops;

/* Where a level after the head finds its choice: in kept number `number`, once that is multiplied
 * by `earlier`, the outcomes of the levels before it in its batch. */
typedef struct {
    size_t number;
    uint64_t earlier;
} ChoiceSource;

/* One digit of a step's row number: the choices of its levels from `level` in one batch. */
typedef struct {
    size_t step, level;
    uint64_t radix;
} RowDigit;

/* Composes the product of parts first..second-1 with that of parts second..last. */
typedef struct {
    size_t first, second, last;
} Join;

/* A balanced tree, so that the permutes overlap. It has one join fewer than it has parts. */
typedef struct {
    size_t part_count;
    Join *joins;
} JoinTree;

/* Puts a kept number in the masked lanes of the vector for the shared levels from `first` on. */
typedef struct {
    size_t first, number;
    unsigned mask;
} LaneLoad;

typedef struct {
    size_t level_count;
    bool is_written; /* only AVX-512 reads it */
    /* span + 1 rows of span positions. Row j swaps positions 0 and j and then rotates left by one,
     * which brings the next level's position to 0. The last row undoes all the rotations. */
    Point *rows;

    size_t load_count;
    LaneLoad *loads;

    size_t levels_a_part; /* composed in a row; the last part may have fewer */
    JoinTree tree;
    uint64_t step_mask; /* the positions that the steps then shuffle */
} SharedTable;

typedef struct {
    uint32_t first, count;
} PositionRange;

/* How AVX2, whose permutes are too narrow for the shared table, makes its swaps on bytes. */
typedef enum {
    EARLY_SWAPPED, /* one by one, as on any CPU */
    EARLY_TRACED,  /* all the positions are followed back through the swaps, in one vector */
    EARLY_PICKED   /* each swap's result waits in a vector, until several are stored at once */
} EarlyKind;

typedef struct {
    EarlyKind kind;

    /* EARLY_TRACED. The positions lie in the last lanes, so the steps have the high half. */
    uint32_t first_lane;
    size_t second_run; /* the level at which a second trace starts, or 0 */

    /* EARLY_PICKED: the positions of each store, which wait in the lanes from 0 on. */
    size_t store_count;
    PositionRange *stores;
} EarlyBytes;

/* Consecutive choices of one batch, which _fill takes out as one value below 2^16. Then
 * value * whole + floor(value * part / 2^16) + 1 is a 16-bit fraction with those choices. */
typedef struct {
    bool starts_batch;
    uint32_t level_count, outcomes, whole, part;
} Chunk;

/* How _fill finds one draw's indices when no vector does. */
typedef enum {
    FILL_IN_PLACE,   /* shuffles them in the output */
    FILL_FROM_ARRAY, /* takes a sample from an array of all of them */
    FILL_TRACED,     /* follows each of a few positions back through the swaps */
    FILL_HASHED,     /* keeps only the displaced indices, in a hash table */
    FILL_RING,       /* copies a rotation from the identity, written twice */
    FILL_TABLE       /* copies them from a table of all the draws */
} FillKind;

typedef struct {
    FillKind kind;
    uint32_t slot_count; /* FILL_HASHED */
    Steps table;         /* FILL_TABLE: one step, for all the levels */

    /* With chunks, vectors make a draw in each byte lane. */
    size_t chunk_count;
    Chunk *chunks;
    bool suits_neon;
    /* Scalar code swaps so many first levels. Whole groups of 16 positions are left to trace. */
    uint32_t swapped_levels;
    PositionRange halves[2]; /* the positions of a draw of up to 16, which are traced in two goes */
} Fill;

typedef struct Program {
    Batches batches;
    bool direct;

    size_t head_batches, head_levels;
    BatchLoops loops;
    Point last_pair; /* an alternating chain's parity swap is of this position and the next */

    /* The positions that can move after the head. */
    Point first_point;
    uint32_t span;
    ChoiceSource *sources; /* for each level after the head */

    SharedTable shared;
    EarlyBytes early_bytes;

    Steps steps;
    size_t digit_count;
    RowDigit *digits;
    size_t *first_rows; /* of each step, in the one table that holds them all */
    JoinTree step_tree;

    Fill fill;
} Program;

#endif
