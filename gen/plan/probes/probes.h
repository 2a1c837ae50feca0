/* Draws for a C test bench, in which the numbers on both sides of each limit come up.
 *
 * The models say which limits they apply (random_source.h), so a new engine needs nothing here. */
#ifndef SHUFGEN_PLAN_PROBES_PROBES_H
#define SHUFGEN_PLAN_PROBES_PROBES_H

#include "plan/probes/trial.h"

/* Longer draws are never made in lanes, and only some of their limits are probed. */
enum { MOST_SHORT_ELEMENTS = 256 };

/* Trials of one draw each. */
typedef struct {
    size_t count;
    Trial *items;
} LimitProbes;

/* How the bench can give words to the shuffler. */
typedef struct {
    Prng prng;
    bool sets_state; /* of that generator: xoshiro is solved for the words, and needs no patch */
    bool sets_words; /* through a callback, in draws from all the elements */
} WordAccess;

void limit_probes_build(LimitProbes *probes, const Plan *plan, WordAccess access);
void limit_probes_free(LimitProbes *probes);

#endif
