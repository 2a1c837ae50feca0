/* Builds the plan of a C shuffler that walks a chain. */
#ifndef SHUFGEN_PLAN_PROGRAM_ENGINE_H
#define SHUFGEN_PLAN_PROGRAM_ENGINE_H

#include "plan/program/program.h"

PlanBuilder program_build_chain, program_build_table, program_build_swaps;

/* Adds the plan of a plain shuffle to plan->shuffles, built as `like` asks. */
void plan_add_shuffle(Plan *plan, GroupKind kind, uint32_t degree, const Request *like);

#endif
