/* The model of the code for a length known at run time. It reads the thresholds and ignores the
 * tables, which the generated code must then agree with. */
#ifndef SHUFGEN_PLAN_LENGTHS_MODEL_H
#define SHUFGEN_PLAN_LENGTHS_MODEL_H

#include "plan/lengths/lengths.h"

/* The batch that starts at `bound` where `levels` levels are left, at least one. */
Batch lengths_batch(const Plan *plan, uint32_t bound, uint32_t levels);

/* Both draw `take` of `length` elements, and return false if the random words ran out first. */

/* Moves them to the front of the array. */
bool lengths_shuffle(const Plan *plan, RandomSource *source, uint32_t length, uint32_t take,
                     Point *array);

/* Writes only their indices, in time and room that do not grow with the length. */
bool lengths_sample(const Plan *plan, RandomSource *source, uint32_t length, uint32_t take,
                    Point *sample);

#endif
