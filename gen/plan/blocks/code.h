/* Chooses the code for each size of block. That never changes a permutation. */
#ifndef SHUFGEN_PLAN_BLOCKS_CODE_H
#define SHUFGEN_PLAN_BLOCKS_CODE_H

#include "plan/plan.h"

/* Also builds the tables and the plain shuffles that the code needs. */
void blocks_choose_code(Plan *plan);

#endif
