/* What each part of the HDL templates is given. Each template lists what it reads. */
#ifndef SHUFGEN_EMIT_HDL_PARTS_H
#define SHUFGEN_EMIT_HDL_PARTS_H

#include "emit/bindings.h"
#include "emit/emit.h"
#include "plan/circuit/circuit.h"

/* The ports, the cost, any generator, the source and the store: all that a header or a test bench
 * needs. */
void bind_circuit(Bindings *bindings, const Plan *plan, Reset reset);

/* The sequencer's constants and tables. */
void bind_sequencer(Bindings *bindings, const Plan *plan);

void bind_hdl_pipeline(Bindings *bindings, const Plan *plan);
void bind_hdl_testbench(Bindings *bindings, const Plan *plan);

#endif
