/* What each part of the HDL templates is given. */
#ifndef SHUFGEN_EMIT_HDL_PARTS_H
#define SHUFGEN_EMIT_HDL_PARTS_H

#include "emit/emit.h"
#include "emit/hdl/table.h"
#include "plan/circuit/circuit.h"

/* The ports, the cost, and the constants of every sequencer and store. */
void bind_circuit(Bindings *bindings, const Plan *plan, Reset reset);

void bind_hdl_automaton(Bindings *bindings, const Plan *plan, Language language);
void bind_hdl_pipeline(Bindings *bindings, const Plan *plan, Language language);
void bind_hdl_testbench(Bindings *bindings, const Plan *plan, Language language);

#endif
