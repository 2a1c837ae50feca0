/* Builds the plan of C that draws a subset. */
#ifndef SHUFGEN_PLAN_SUBSETS_ENGINE_H
#define SHUFGEN_PLAN_SUBSETS_ENGINE_H

#include "plan/subsets/subsets.h"

PlanBuilder subsets_build_insertion, subsets_build_flips;

/* The random words that one draw takes before any redraw or flip. */
size_t subsets_least_words(const Plan *plan);

#endif
