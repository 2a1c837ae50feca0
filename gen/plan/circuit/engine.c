#include "plan/circuit/engine.h"

#include "base/bits.h"
#include "base/memory.h"
#include "base/setting.h"
#include "plan/circuit/cost.h"
#include "plan/circuit/fields.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_ELEMENTS = 1 << 16, MOST_PARALLEL_ELEMENTS = 256 };

static bool run(const Plan *plan, RandomSource *source, Outcome *outcome) {
    if (!plan->circuit->sequencer->run(plan, source, outcome))
        return false;
    if (plan->request.inverse) {
        permutation_invert(outcome->scratch, outcome->array, plan->group->degree);
        memcpy(outcome->array, outcome->scratch, plan->group->degree * sizeof(Point));
    }
    return true;
}

static void describe(const Plan *plan, Report *report) {
    const Request *request = &plan->request;
    const Cost *cost = &plan->circuit->cost;
    report_text(report, "mapping", "mapping", "%s", mapping_names[request->mapping]);
    report_text(report, "port", "port", "%s", port_names[request->port]);
    if (request->port == PORT_DATA) {
        report_count(report, "data_bits", "bits a data word", request->data_bits);
        report_flag(report, "inverse", "inverse", request->inverse);
    }
    report_flag(report, "zeroize", "a reset erases", request->zeroize);
    report_count(report, "element_bits", "bits an element", plan->circuit->element_bits);
    report_count(report, "ram_bits", "bits of RAM", cost->ram_bits);
    report_count(report, "start_clocks", "clocks to set RAM up", cost->start_clocks);
    report_real(report, "mean_clocks", "clocks a draw, mean", cost->mean_clocks);
    report_count(report, "latency", "latency, least clocks", cost->latency);
    if (request->seed_bits) {
        report_text(report, "prng", "random generator", "%s", prng_names[PRNG_XOSHIRO]);
        report_count(report, "seed_bits", "bits a seed", request->seed_bits);
        report_count(report, "seed_clocks", "clocks, seed to beat", cost->seed_clocks);
    }
    plan->circuit->sequencer->describe(plan, report);
}

void describe_numbers(const Plan *plan, Report *report) {
    report_count(report, "draw_bits", "bits a round", plan->circuit->number_bits);
    report_real(report, "mean_words", "words a draw, mean", plan->circuit->cost.mean_words);
}

void describe_steps(const Plan *plan, Report *report) {
    describe_numbers(plan, report);
    steps_describe(&plan->circuit->steps, plan, report);
}

static void release(Plan *plan) {
    Circuit *circuit = plan->circuit;
    if (circuit->rom)
        rom_free(circuit->rom);
    comparators_free(&circuit->comparators);
    steps_free(&circuit->steps);
    free(circuit->stages);
    free(circuit->multiplier.batches.items);
    free(circuit->multiplier.last_most);
    limit_maker_free(&circuit->multiplier.limits);
    free(circuit->rounds);
    free(circuit->fields);
    free(circuit->counter.ranges);
    free(circuit);
}

Circuit *circuit_begin(Plan *plan) {
    static const Engine engine = {ENGINE_CIRCUIT, run, describe, release};
    uint32_t degree = plan->group->degree;
    if (degree > MOST_ELEMENTS)
        fail("Verilog and VHDL take at most %d elements, not %" PRIu32 "; use %s c", MOST_ELEMENTS,
             degree, setting_name(SETTING_TARGET));
    if (plan->request.port == PORT_PARALLEL && degree > MOST_PARALLEL_ELEMENTS)
        fail("the parallel port takes at most %d elements, not %" PRIu32 "; use %s stream",
             MOST_PARALLEL_ELEMENTS, degree, setting_name(SETTING_PORT));
    plan->engine = &engine;
    plan->circuit = allocate(1, sizeof *plan->circuit);
    plan->circuit->element_bits = index_bits(degree);
    return plan->circuit;
}

static unsigned choose_word_bits(const Plan *plan) {
    if (plan->request.random_bits)
        return plan->request.random_bits;
    if (plan->request.mapping == MAPPING_C)
        return DEFAULT_WORD_BITS;
    return plan->circuit->number_bits ? plan->circuit->number_bits : 1;
}

void circuit_finish(Plan *plan, const Sequencer *sequencer) {
    Circuit *circuit = plan->circuit;
    circuit->sequencer = sequencer;
    circuit->store = plan->request.port == PORT_SWAPS ? &no_store
                     : circuit_streams(plan)          ? sequencer->stream_store
                                                      : sequencer->parallel_store;
    plan->word_bits = choose_word_bits(plan);
    circuit->words_per_number = (unsigned)divide_up(circuit->number_bits, plan->word_bits);
    circuit->pace = sequencer->pace(plan);
    circuit->cost = circuit_cost(plan);
}

Pace pace_of_identity(const Plan *plan) {
    return (Pace){.clocks = circuit_beats(plan)};
}

/* Spreads the mean numbers and moves of a permutation as evenly as whole ones allow. */
Yield rehearse_evenly(const Plan *plan, Rehearsal *rehearsal) {
    const Pace *pace = &plan->circuit->pace;
    rehearsal->moves += pace->clocks / pace->numbers;
    Yield yield = {(uint32_t)rehearsal->moves, ++rehearsal->numbers >= pace->numbers};
    rehearsal->moves -= yield.moves;
    yield.ends = yield.ends && yield.moves > 0;
    rehearsal->numbers -= yield.ends ? pace->numbers : 0;
    return yield;
}

bool circuit_build_identity(Plan *plan) {
    static const Sequencer identity = {.kind = SEQUENCER_IDENTITY,
                                       .name = "none",
                                       .parallel_store = &no_store,
                                       .stream_store = &no_store,
                                       .shields = true,
                                       .pace = pace_of_identity,
                                       .rehearse = rehearse_evenly,
                                       .run = fields_run,
                                       .probe_limits = fields_probe_limits,
                                       .probe_others = fields_probe_others,
                                       .describe = describe_steps};
    if (plan->chain.level_count > 0)
        return false;
    circuit_begin(plan);
    circuit_finish(plan, &identity);
    return true;
}
