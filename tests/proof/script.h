/* Random words at the edges of a C plan, and the draws that they must give.
 *
 * It takes the plan's levels and edges, but works out each threshold and each result for itself. */
#ifndef SHUFGEN_TESTS_PROOF_SCRIPT_H
#define SHUFGEN_TESTS_PROOF_SCRIPT_H

#include "plan/plan.h"

typedef struct {
    Buffer words, arrays; /* as `sample --random` reads and prints them */
    size_t draws, redraws;
} Script;

void script_write(Script *script, const Plan *plan);
void script_free(Script *script);

#endif
