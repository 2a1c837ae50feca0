/* The permutations, or the ordered samples of one size, of an array whose length is known only at
 * run time. The plan's group has the longest length, or in `sample` the one that is drawn for. */
#ifndef SHUFGEN_PLAN_OUTCOMES_LENGTHS_H
#define SHUFGEN_PLAN_OUTCOMES_LENGTHS_H

#include "plan/plan.h"

typedef struct {
    uint32_t longest;
    uint32_t take; /* 0: all the elements */
} Lengths;

/* Its parameters are Lengths. */
extern const OutcomeSet any_length;

static inline const Lengths *lengths_of(const Plan *plan) {
    return plan->request.parameters;
}

#endif
