/* The tables with which a short array is shuffled in a vector, whatever its length. */
#ifndef SHUFGEN_PLAN_LENGTHS_SHORT_ARRAYS_H
#define SHUFGEN_PLAN_LENGTHS_SHORT_ARRAYS_H

#include "plan/lengths/lengths.h"

/* For the lengths up to `width`, whose levels fit one batch of the plan's. */
void short_arrays_build(ShortArrays *arrays, uint32_t width, const Plan *plan);

uint64_t short_arrays_bytes(const ShortArrays *arrays);
void short_arrays_free(ShortArrays *arrays);

#endif
