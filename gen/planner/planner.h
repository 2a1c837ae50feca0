/* Makes a plan in two steps, between which the caller refuses what the method does not support. */
#ifndef SHUFGEN_PLANNER_PLANNER_H
#define SHUFGEN_PLANNER_PLANNER_H

#include "plan/plan.h"

/* Finds the outcomes' choices and traits, and picks a method if the request leaves that open. */
void plan_begin(Plan *plan, const Group *group, const Request *request);

/* Builds the rest, or ends the run at a limit, naming a request that would fit. */
void plan_finish(Plan *plan);

#endif
