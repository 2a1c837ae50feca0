#include "plan/circuit/levels.h"

#include "base/bits.h"
#include "base/memory.h"
#include "base/setting.h"
#include "plan/circuit/batches.h"
#include "plan/circuit/builders.h"
#include "plan/circuit/engine.h"
#include "plan/circuit/fields.h"
#include "plan/outcomes/blocks.h"

/* Four candidates leave 2% of redraws. */
enum { CANDIDATES = 4, LATENCY = 4 };

/* The swaps that take no number. */
static uint32_t tail_of(const Plan *plan) {
    return plan->circuit->swap_count - (uint32_t)plan->chain.level_count;
}

static Pace pace(const Plan *plan) {
    double numbers = fields_mean_numbers(plan->circuit);
    return (Pace){numbers, numbers + tail_of(plan), LATENCY + tail_of(plan), 0, LATENCY};
}

static Yield rehearse(const Plan *plan, Rehearsal *rehearsal) {
    if (!fields_rehearse(plan->circuit, rehearsal))
        return (Yield){0};
    bool ends = rehearsal->round == 0;
    return (Yield){1 + (ends ? tail_of(plan) : 0), ends};
}

static const Sequencer levels = {.kind = SEQUENCER_LEVELS,
                                 .name = "levels",
                                 .parallel_store = &register_store,
                                 .stream_store = &bank_store,
                                 .stages = 2,
                                 .slots = 1,
                                 .pace = pace,
                                 .rehearse = rehearse,
                                 .run = fields_run,
                                 .probe_limits = fields_probe_limits,
                                 .probe_others = fields_probe_others,
                                 .describe = describe_steps};

static void count_swaps(Plan *plan) {
    Circuit *circuit = plan->circuit;
    const Chain *chain = &plan->chain;
    circuit->swap_count = circuit_streams(plan) ? plan_taken(plan) : (uint32_t)chain->level_count;
    circuit->counter.last_most = chain->levels[chain->level_count - 1].bound - 1;
    circuit->last_pair = find_last_pair(chain);
}

static void add_blocks(Plan *plan, BlockRun run) {
    Counter *counter = &plan->circuit->counter;
    Point end = run.start + run.count * run.size;
    counter->ranges = grow(counter->ranges, counter->range_count, sizeof *counter->ranges);
    counter->ranges[counter->range_count++] = (BlockRange){
        end, run.size - 1, run.size > 1 ? (uint32_t)all_ones(index_bits(run.size)) : 0};
    for (Point point = run.start; point < end && point + 1 < plan->chain.degree; point++)
        chain_add_level(&plan->chain, (Level){LEVEL_SWAP, point,
                                              run.size - (point - run.start) % run.size, NULL});
}

/* The stores want a swap at every position, so the last of a block gets a level with one choice. A
 * fixed point is a block of one. */
static void level_every_position(Plan *plan) {
    const Blocks *blocks = asked_blocks(plan);
    plan->chain.level_count = 0;
    for (size_t i = 0; i < blocks->run_count; i++)
        add_blocks(plan, blocks->runs[i]);
    Point end = plan->circuit->counter.ranges[blocks->run_count - 1].end;
    if (end < plan->chain.degree)
        add_blocks(plan, (BlockRun){end, 1, plan->chain.degree - end});
    chain_note_shape(&plan->chain);
}

void finish_with_levels(Plan *plan) {
    Circuit *circuit = plan->circuit;
    if (plan_has_blocks(plan))
        level_every_position(plan);
    count_swaps(plan);
    choose_candidates(plan, CANDIDATES, circuit->element_bits);
    for (uint32_t level = 0; level < plan->chain.level_count; level++) {
        start_round(circuit);
        add_field(circuit, candidates_field(circuit, level, plan->chain.levels[level].bound));
    }
    const Field *second = &circuit->fields[circuit->field_count > 1];
    circuit->counter.second_most = second->bound - 1;
    circuit->counter.second_mask = (uint32_t)all_ones(second->bits);
    circuit_finish(plan, &levels);
}

void circuit_build_fisher_yates(Plan *plan) {
    if (!plan_has(plan, TRAIT_SYMMETRIC) && !plan_has_blocks(plan))
        fail("in hardware, %s fisher-yates cannot make these swaps; use %s chain",
             setting_name(SETTING_METHOD), setting_name(SETTING_METHOD));
    if (circuit_build_identity(plan))
        return;
    circuit_begin(plan);
    if (plan->request.mapping == MAPPING_C) {
        count_swaps(plan);
        finish_with_batches(plan);
    } else {
        finish_with_levels(plan);
    }
}
