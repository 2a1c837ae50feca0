/* The subsets of one size from all the points. They form no chain. */
#ifndef SHUFGEN_PLAN_OUTCOMES_SUBSETS_H
#define SHUFGEN_PLAN_OUTCOMES_SUBSETS_H

#include "plan/plan.h"

/* A subset is a mask, in words of this size. */
enum { MASK_WORD_BITS = 64 };

typedef struct {
    uint32_t members; /* plan_taken() gives this */
} SubsetSize;

/* Its parameters are a SubsetSize. */
extern const OutcomeSet all_subsets;

#endif
