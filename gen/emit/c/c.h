/* The parts of the C back end. Each binds what some templates in templates/c/ read. */
#ifndef SHUFGEN_EMIT_C_C_H
#define SHUFGEN_EMIT_C_C_H

#include "emit/bindings.h"
#include "emit/emit.h"
#include "plan/steps.h"

/* A comment's text, after its " * ". */
enum { C_COMMENT_WIDTH = 96 };

/* The functions, types and generator that the options ask for. */
void bind_interface(Bindings *bindings, const Plan *plan, const EmitOptions *options);

/* One for each engine. */
void bind_tuning(Bindings *bindings);
void bind_program(Bindings *bindings, const Plan *plan);
void bind_oblivious(Bindings *bindings, const Plan *plan);
void bind_rom(Bindings *bindings, const Plan *plan);
void bind_derangement(Bindings *bindings, const Plan *plan);
void bind_blocks(Bindings *bindings, const Plan *plan);
void bind_lengths(Bindings *bindings, const Plan *plan);
void bind_subsets(Bindings *bindings, const Plan *plan);

/* The code of plan->shuffles, and what an engine that calls them needs to draw and swap. */
void bind_shuffles(Bindings *bindings, const Plan *plan, const EmitOptions *options);

/* Parts of bind_program(). */
void bind_rows(Bindings *bindings, const Plan *plan);
void bind_fill(Bindings *bindings, const Plan *plan);

/* The rows of all the steps, in one table. */
void bind_step_table(Bindings *bindings, const Chain *chain, const Steps *steps);

void bind_testbench(Bindings *bindings, const Plan *plan, const EmitOptions *options);

#define TEST_HASH_MULTIPLIER UINT64_C(0x9e3779b97f4a7c15)

/* The table from which _fill and ranks copy the members of a polygon's group. */
void bind_ring(Bindings *bindings, const Plan *plan);

/* For a plan with a ranking. */
void bind_rank(Bindings *bindings, const Plan *plan);
void bind_rank_testbench(Bindings *bindings, const Plan *plan);

/* Whether one file holds both the declarations and the definitions, for including. */
bool is_self_contained(const EmitOptions *options);

/* Binds the width of the smallest C integer that holds 0..count-1. */
void bind_integer_bits(Bindings *bindings, const char *macro, uint64_t count);

/* Binds what rearranging an array by a row of `width` points needs. */
void bind_gather(Bindings *bindings, uint32_t width);

#endif
