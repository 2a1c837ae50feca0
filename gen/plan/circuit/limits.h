/* The limits of --mapping c without a row for each batch: the circuit works them out as it goes. */
#ifndef SHUFGEN_PLAN_CIRCUIT_LIMITS_H
#define SHUFGEN_PLAN_CIRCUIT_LIMITS_H

#include "plan/program/batches.h"

/* The limits that wait to be used. It must exceed the batches that the slices hold, by three. */
enum { LIMIT_SLOTS = 8 };

/* Consecutive batches of one size. A batch's ending is the largest choice of its last level. */
typedef struct {
    uint32_t first_ending, size, last_ending;
} BatchRun;

enum { BATCH_RUN_FIELDS = 3 };

/* Within a run, a batch's outcomes are a polynomial in its number, so adding differences steps
 * from one to the next. A pipeline of `stages` then doubles first_remainder modulo those outcomes,
 * up to 2^bits, and the limit is that remainder inverted. The last batch may have too few outcomes
 * for this, so its limit is a constant. */
typedef struct {
    size_t run_count; /* 0 where the circuit has a table instead */
    BatchRun *runs;
    size_t columns;
    uint64_t *differences; /* for each run: its first outcomes less one, and their differences */
    unsigned stages;
    uint64_t first_remainder;
} LimitMaker;

/* `endings` has one for each of the batches, which are at least two. */
void limit_maker_build(LimitMaker *maker, const Batches *batches, const uint32_t *endings);
void limit_maker_free(LimitMaker *maker);

#endif
