#include "plan/circuit/circuit.h"

const Store no_store = {.name = "none"};
const Store register_store = {.name = "registers", .pauses = true, .shields = true};
const Store dual_port_store = {.name = "dual_port", .latency = 1, .ram_banks = 1, .pauses = true};
const Store bank_store = {.name = "banks", .latency = 2, .ram_banks = 2, .keeps_journal = true};

bool circuit_streams(const Plan *plan) {
    return plan->request.port == PORT_STREAM || plan->request.port == PORT_DATA;
}

uint32_t circuit_beats(const Plan *plan) {
    return circuit_streams(plan) ? plan_taken(plan) : 1;
}

bool circuit_has_journal(const Plan *plan) {
    return plan->circuit->store->keeps_journal && plan_takes_some(plan) && plan_taken(plan) > 1;
}

/* A position has at least one bit, and lint wants every bit of an address to count. */
uint32_t circuit_block_rows(uint32_t count) {
    return count > 1 ? 2 * count : 4;
}
