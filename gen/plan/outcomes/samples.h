/* The ordered samples of one size from all the points: the symmetric group's first levels. */
#ifndef SHUFGEN_PLAN_OUTCOMES_SAMPLES_H
#define SHUFGEN_PLAN_OUTCOMES_SAMPLES_H

#include "plan/plan.h"

typedef struct {
    uint32_t size;
} Samples;

/* Its parameters are Samples. */
extern const OutcomeSet ordered_samples;

/* The size of the samples that are asked for, or 0 for any other set. */
uint32_t asked_sample_size(const Request *request);

#endif
