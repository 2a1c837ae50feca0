/* Builds the plan of blocks in C. */
#ifndef SHUFGEN_PLAN_BLOCKS_ENGINE_H
#define SHUFGEN_PLAN_BLOCKS_ENGINE_H

#include "plan/blocks/blocks.h"

PlanBuilder blocks_build;

/* For reports only. */
double blocks_mean_words(const Plan *plan);

#endif
