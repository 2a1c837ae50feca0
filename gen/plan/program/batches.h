/* How C draws the choices of a chain: several levels from each random number. This is the mapping
 * from words to permutations (docs/mapping.md), so it may never change. */
#ifndef SHUFGEN_PLAN_PROGRAM_BATCHES_H
#define SHUFGEN_PLAN_PROGRAM_BATCHES_H

#include "plan/plan.h"

/* A number x is accepted if x * outcomes mod 2^bits <= last_accepted. The choices are then the
 * digits of floor(x * outcomes / 2^bits) in mixed radix, the first level's most significant. */
typedef struct {
    size_t first_level, level_count;
    uint64_t outcomes, last_accepted;
} Batch;

typedef struct {
    unsigned bits; /* of a number: one word, or two where a level has more choices than one holds */
    size_t count;
    Batch *items;
} Batches;

enum { DEFAULT_WORD_BITS = 64 };

/* The bits that a draw leaves unused, to keep redraws rare. Narrow words keep fewer. */
unsigned spare_bits(unsigned bits);

/* A batch of several levels has no more outcomes than this. */
uint64_t most_batch_outcomes(unsigned bits);

/* The limit that leaves as many numbers for each outcome, and rejects the fewest. */
uint64_t last_accepted_of(uint64_t outcomes, unsigned bits);

void batches_cut(Batches *batches, const Chain *chain, unsigned word_bits);

/* The batch's test, for numbers of `bits` bits. */
Limit batch_limit(const Batch *batch, unsigned bits);

/* Reads numbers until one is accepted, and sets `value` to the outcome that it stands for. False if
 * the random words ran out first. */
bool batch_draw(const Batch *batch, unsigned bits, RandomSource *source, uint64_t *value);

/* Makes one choice for each level. False if the random words ran out first. */
bool batches_choose(const Batches *batches, const Chain *chain, RandomSource *source,
                    uint32_t *choices);

/* Makes those choices for the plan's chain, and arranges the outcome by them. */
bool batches_run(const Batches *batches, const Plan *plan, RandomSource *source, Outcome *outcome);

/* The mean count of numbers that one permutation takes, redraws included. For reports only. */
double batches_mean_draws(const Batches *batches);

#endif
