/* Clocks, latency and memory of a circuit. */
#ifndef SHUFGEN_PLAN_CIRCUIT_COST_H
#define SHUFGEN_PLAN_CIRCUIT_COST_H

#include "plan/circuit/circuit.h"

Cost circuit_cost(const Plan *plan);

#endif
