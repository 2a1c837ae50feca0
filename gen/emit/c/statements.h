/* Items for the templates' lists of statements. Each starts with its kind; see templates/c/. */
#ifndef SHUFGEN_EMIT_C_STATEMENTS_H
#define SHUFGEN_EMIT_C_STATEMENTS_H

#include "emit/bindings.h"
#include "plan/program/program.h"

/* Draws the numbers of batches `first` on, for later: an item of this kind for each. */
void add_kept_batches(Bindings *bindings, const Plan *plan, const char *kind, size_t first);

/* Draws and applies all the levels in one loop. */
void add_one_loop(Bindings *bindings, const Plan *plan);

/* Draws the batches before `end` and applies their levels, with or without the plan's loops. */
void add_drawn_levels(Bindings *bindings, const Plan *plan, size_t end, bool in_loops);

/* Applies the levels from `first` to `end`, whose numbers have been kept. */
void add_kept_levels(Bindings *bindings, const Plan *plan, size_t first, size_t end);

/* Takes up the kept number of a level, unless the level before has left it ready. */
void add_resumption(Bindings *bindings, const Plan *plan, size_t level, bool is_first);

/* The shared levels, as AVX2 makes them on bytes. */
void add_early_bytes(Bindings *bindings, const Plan *plan);

#endif
