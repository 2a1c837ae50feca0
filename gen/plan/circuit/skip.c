/* The sequencer that makes the paper's swaps without its ROM, from two levels a number. */
#include "plan/circuit/builders.h"

#include "base/bits.h"
#include "base/memory.h"
#include "plan/circuit/cost.h"
#include "plan/circuit/engine.h"
#include "plan/circuit/fields.h"

#include <math.h>
#include <stdlib.h>

/* A pair of levels has two clocks, so it can do with two candidates. */
enum { CANDIDATES = 2, LATENCY = 6 };

static Pace pace(const Plan *plan) {
    double numbers = fields_mean_numbers(plan->circuit);
    double clocks = fmax(numbers, mean_paper_moves(plan->group->degree));
    return (Pace){numbers, clocks, LATENCY, 0, LATENCY};
}

/* A level gives a move if it swaps, and the last one always does. */
static Yield rehearse(const Plan *plan, Rehearsal *rehearsal) {
    const Circuit *circuit = plan->circuit;
    const Round *round = &circuit->rounds[rehearsal->round];
    Yield yield = {0};
    if (!fields_rehearse(circuit, rehearsal))
        return yield;
    for (size_t i = round->first_field; i < round->first_field + round->field_count; i++) {
        yield.ends = i + 1 == circuit->field_count;
        yield.moves += yield.ends || random_below(&rehearsal->random, circuit->fields[i].bound) > 0;
    }
    return yield;
}

static bool run(const Plan *plan, RandomSource *source, Outcome *outcome) {
    const Circuit *circuit = plan->circuit;
    uint32_t *choices = allocate(circuit->field_count, sizeof *choices);
    bool enough = fields_choose(circuit, source, choices);
    for (size_t i = 0; enough && i < circuit->field_count; i++) {
        Point *at_level = &outcome->array[circuit->fields[i].level], held = *at_level;
        *at_level = outcome->array[choices[i]];
        outcome->array[choices[i]] = held;
    }
    free(choices);
    return enough;
}

static const Sequencer skip = {.kind = SEQUENCER_SKIP,
                               .name = "skip",
                               .parallel_store = &register_store,
                               .stream_store = &dual_port_store,
                               .timing_leaks = true,
                               .shields = true,
                               .stages = 3,
                               .slots = 4,
                               .pace = pace,
                               .rehearse = rehearse,
                               .run = run,
                               .probe_limits = fields_probe_limits,
                               .probe_others = fields_probe_others,
                               .describe = describe_numbers};

void circuit_build_skip(Plan *plan) {
    if (circuit_build_identity(plan))
        return;
    Circuit *circuit = circuit_begin(plan);
    uint32_t degree = plan->group->degree;
    choose_candidates(plan, CANDIDATES, 2 * circuit->element_bits);
    for (uint32_t level = 1; level < degree; level++) {
        if (level == 1 || level % 2 == 0)
            start_round(circuit);
        Field field = candidates_field(circuit, level, level + 1);
        field.offset = level % 2 * circuit->number_bits / 2;
        add_field(circuit, field);
    }

    /* The counter follows the even levels. With only one round, the second is level 0 again. */
    Counter *counter = &circuit->counter;
    counter->last_most = (degree - 1) & ~UINT32_C(1);
    if (circuit->round_count > 1) {
        const Field *second = &circuit->fields[circuit->rounds[1].first_field];
        counter->second_most = second->bound - 1;
        counter->second_mask = (uint32_t)all_ones(second->bits);
    }
    circuit_finish(plan, &skip);
}
