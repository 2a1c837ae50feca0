/* How _fill makes its draws. */
#ifndef SHUFGEN_PLAN_PROGRAM_FILL_H
#define SHUFGEN_PLAN_PROGRAM_FILL_H

#include "plan/program/program.h"

/* For a program that has its schedule. Unless `is_tuned`, it gets no table and no lanes. */
Fill choose_fill(const Plan *plan, bool is_tuned);

#endif
