/* The methods: what each needs, and how it is built. */
#ifndef SHUFGEN_PLANNER_METHODS_H
#define SHUFGEN_PLANNER_METHODS_H

#include "plan/plan.h"

/* Stands in a request for whichever method suits it. */
extern const Method automatic_method;

/* Ends in a row with no name. */
extern const Method methods[];

/* One of those, which must exist. */
const Method *method_named(const char *name);

/* NULL if the request's kind of target lacks the method. */
PlanBuilder *builder_for(const Method *method, const Request *request);

/* For a plan that has its traits. If no method suits it, the first one, which is then refused. */
const Method *default_method(const Plan *plan);

#endif
