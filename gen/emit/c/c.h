/* The parts of the C back end. Each binds what its templates in templates/c/ use. */
#ifndef SHUFGEN_EMIT_C_C_H
#define SHUFGEN_EMIT_C_C_H

#include "emit/bindings.h"
#include "emit/emit.h"

/* A comment's text, after its " * ". */
enum { C_COMMENT_WIDTH = 96 };

void bind_chain(Bindings *bindings, const Plan *plan, const EmitOptions *options);
void bind_vectors(Bindings *bindings, const Plan *plan, const EmitOptions *options);
void bind_automaton(Bindings *bindings, const Plan *plan, const EmitOptions *options);
void bind_fill(Bindings *bindings, const Plan *plan, const EmitOptions *options);
void bind_testbench(Bindings *bindings, const Plan *plan);

/* Whether _fill makes its draws side by side in vector lanes. */
bool fills_in_lanes(const Plan *plan);

#endif
