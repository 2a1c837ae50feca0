#ifndef SHUFGEN_PLAN_LENGTHS_ENGINE_H
#define SHUFGEN_PLAN_LENGTHS_ENGINE_H

#include "plan/plan.h"

/* For the set any_length. */
PlanBuilder lengths_build;

#endif
