#include "emit/hdl/parts.h"

#include "base/bits.h"
#include "base/memory.h"
#include "emit/hdl/table.h"

static unsigned out_bits(const Plan *plan) {
    Port port = plan->request.port;
    unsigned elements = port == PORT_PARALLEL ? plan_taken(plan) : port == PORT_SWAPS ? 2 : 1;
    return elements * plan->circuit->element_bits;
}

static void bind_ports(Bindings *bindings, const Plan *plan, Reset reset) {
    const Request *request = &plan->request;
    bool data = request->port == PORT_DATA;
    bind_macro(bindings, "sg_port", "%s", port_names[request->port]);
    bind_flag(bindings, "sg_parallel", request->port == PORT_PARALLEL);
    bind_flag(bindings, "sg_swaps", request->port == PORT_SWAPS);
    bind_flag(bindings, "sg_streams", circuit_streams(plan));
    bind_flag(bindings, "sg_data", data);
    bind_flag(bindings, "sg_inverse", request->inverse);
    bind_flag(bindings, "sg_zeroize", request->zeroize);
    bind_flag(bindings, "sg_shares_ram", request->dual_port == DUAL_PORT_SHARED);
    bind_number(bindings, "sg_out_bits", data ? request->data_bits : out_bits(plan));
    bind_flag(bindings, "sg_reset_low", reset == RESET_SYNC_LOW || reset == RESET_ASYNC_LOW);
    bind_flag(bindings, "sg_reset_async", reset == RESET_ASYNC_HIGH || reset == RESET_ASYNC_LOW);
}

static void bind_cost(Bindings *bindings, const Plan *plan) {
    const Circuit *circuit = plan->circuit;
    const Cost *cost = &circuit->cost;
    bind_macro(bindings, "sg_mean_clocks", "%.2f", cost->mean_clocks);
    bind_macro(bindings, "sg_mean_bits", "%.1f", cost->mean_words * plan->word_bits);
    bind_number(bindings, "sg_latency", cost->latency);
    bind_number(bindings, "sg_ram_bits", cost->ram_bits);
    bind_number(bindings, "sg_start_clocks", cost->start_clocks);
    bind_number(bindings, "sg_step_count", circuit->stage_count);
    bind_flag(bindings, "sg_symmetric", plan_has(plan, TRAIT_SYMMETRIC));
    bind_flag(bindings, "sg_lists_words", plan->group->words.count > 0);
    bind_flag(bindings, "sg_timing_leaks", circuit->sequencer->timing_leaks);
    bind_flag(bindings, "sg_ready_is_direct",
              !circuit->sequencer->shields && !circuit->store->shields);
}

static void bind_source(Bindings *bindings, const Plan *plan) {
    unsigned words = plan->circuit->words_per_number;
    bind_number(bindings, "sg_number_bits", plan->circuit->number_bits);
    bind_flag(bindings, "sg_drops_bits", plan->word_bits > plan->circuit->number_bits);
    bind_flag(bindings, "sg_gathers", words > 1);
    bind_number(bindings, "sg_words_per_number", words);
    bind_number(bindings, "sg_gathered_bits", (uint64_t)words * plan->word_bits);
    bind_number(bindings, "sg_count_bits", index_bits(words));
}

static void bind_store(Bindings *bindings, const Plan *plan) {
    const Circuit *circuit = plan->circuit;
    uint32_t degree = plan->group->degree, taken = plan_taken(plan);
    bind_macro(bindings, "sg_store", "%s", circuit->store->name);
    bind_number(bindings, "sg_b", circuit->element_bits);
    bind_number(bindings, "sg_last", degree - 1);
    bind_number(bindings, "sg_last_taken", taken - 1);
    bind_number(bindings, "sg_taken_bits", index_bits(taken));
    bind_flag(bindings, "sg_samples", taken < degree);
    bind_flag(bindings, "sg_has_journal", circuit_has_journal(plan));
    bind_number(bindings, "sg_data_rows", circuit_block_rows(degree));
    bind_number(bindings, "sg_place_rows", circuit_block_rows(taken));
    bind_number(bindings, "sg_erase_bits", circuit->cost.erase_bits);
}

static void bind_generator(Bindings *bindings, const Plan *plan) {
    unsigned seed_bits = plan->request.seed_bits;
    bind_flag(bindings, "sg_seeded", seed_bits > 0);
    if (!seed_bits)
        return;
    bind_number(bindings, "sg_seed_bits", seed_bits);
    bind_number(bindings, "sg_first_beat_clocks", plan->circuit->cost.seed_clocks);
    bind_flag(bindings, "sg_outnumbers_seeds",
              mpz_sizeinbase(plan->order, 2) - (mpz_popcount(plan->order) == 1) > seed_bits);

    RandomSource source;
    source_seed(&source, (uint64_t[4]){0});
    const uint64_t *state = source.random.s, top_first[] = {state[3], state[2], state[1], state[0]};
    bind_vector_table(bindings, "zero_seed", (VectorTable){top_first, COUNT_OF(top_first), 1, 64});
}

void bind_circuit(Bindings *bindings, const Plan *plan, Reset reset) {
    bind_macro(bindings, "sg_sequencer", "%s", plan->circuit->sequencer->name);
    bind_flag(bindings, "sg_even", chain_is_alternating(&plan->chain));
    bind_flag(bindings, "sg_has_blocks", plan_has_blocks(plan));
    bind_ports(bindings, plan, reset);
    bind_cost(bindings, plan);
    bind_generator(bindings, plan);
    bind_source(bindings, plan);
    bind_store(bindings, plan);
}
