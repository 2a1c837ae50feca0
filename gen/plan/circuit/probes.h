/* A testbench's words, and what the model makes of them: first the numbers on both sides of each
 * threshold, as many as a short bench has room for, and then pseudo-random ones. */
#ifndef SHUFGEN_PLAN_CIRCUIT_PROBES_H
#define SHUFGEN_PLAN_CIRCUIT_PROBES_H

#include "plan/circuit/circuit.h"

typedef struct {
    size_t word_count, draw_count; /* at least one of each */
    mpz_t *words;
    Point *elements; /* plan_taken() of them for each draw */
} Probes;

void probes_build(Probes *probes, const Plan *plan);
void probes_free(Probes *probes);

#endif
