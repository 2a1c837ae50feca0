/* Items for the templates' lists of statements. Each starts with its kind; see templates/c/. */
#ifndef SHUFGEN_EMIT_C_STATEMENTS_H
#define SHUFGEN_EMIT_C_STATEMENTS_H

#include "emit/bindings.h"
#include "plan/program/program.h"

/* Where a level's choice comes from: its batch, and the outcomes of that batch's earlier levels. */
typedef struct {
    size_t batch;
    uint64_t earlier;
} Slot;

Slot slot_of(const Plan *plan, size_t level);

/* `kind` is the item's first arguments. */
void add_batch(Bindings *bindings, const char *kind, const Batch *batch);

/* Draws batches `first` to `end` and applies their levels one by one. */
void add_drawn_levels(Bindings *bindings, const Plan *plan, size_t first, size_t end);

/* Applies levels of batches that were drawn earlier, to an array that starts at `origin`. */
void add_kept_levels(Bindings *bindings, const Plan *plan, size_t first, size_t end, Point origin);

/* Finds each step's row. */
void add_step_rows(Bindings *bindings, const Plan *plan);

/* The joins of a balanced tree that are due once part `last` of `count` exists. */
void add_joins(Bindings *bindings, const char *kind, size_t last, size_t count);

#endif
