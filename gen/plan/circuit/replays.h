/* The seeds that a test bench gives a circuit with a generator, and what the model makes of each.
 */
#ifndef SHUFGEN_PLAN_CIRCUIT_REPLAYS_H
#define SHUFGEN_PLAN_CIRCUIT_REPLAYS_H

#include "plan/circuit/generator.h"

enum { REPLAYED_SEEDS = 4, REPLAYED_DRAWS = 2 /* from each */ };

typedef struct {
    uint64_t seeds[REPLAYED_SEEDS * LONG_SEED_BITS / 64]; /* each in as few limbs as hold it */
    Point *elements; /* plan_taken() of them for each draw; the caller frees them */
} Replays;

void replays_build(Replays *replays, const Plan *plan);

#endif
