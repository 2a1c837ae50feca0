/* The plan of a C shuffler that walks a chain: its draws, and the tables that speed it up. */
#ifndef SHUFGEN_PLAN_PROGRAM_PROGRAM_H
#define SHUFGEN_PLAN_PROGRAM_PROGRAM_H

#include "plan/plan.h"
#include "plan/program/batches.h"
#include "plan/steps.h"

enum { NARROW_VECTOR = 16, WIDEST_VECTOR = 64 };

typedef struct Program {
    Batches batches;

    /* The positions that can move. */
    Point first_point;
    uint32_t span;

    /* Whether scalar code applies the levels one by one, leaving the tables to vector code. */
    bool direct;

    /* Vector code takes the first `shared_levels` levels, all swaps, from one table of `span` rows.
     * The rest are in `steps`. Both are empty where tables do not pay. */
    size_t shared_levels;
    Steps steps;
} Program;

/* Bytes from one row of a table to the next: a whole vector where one holds the row. */
uint32_t row_bytes(uint32_t width);

#endif
