/* The sequencer that makes every level's choice from one number, and has a stage for each step. */
#include "plan/circuit/builders.h"

#include "base/bits.h"
#include "base/memory.h"
#include "base/setting.h"
#include "plan/circuit/engine.h"
#include "plan/circuit/fields.h"
#include "plan/circuit/generator.h"
#include "plan/circuit/levels.h"

enum {
    MOST_PIPELINED_SWAPS = 256,
    WIDEST_NUMBER = 1 << 16, /* the longest vector that every Verilog tool must take */
    LATENCY = 4              /* registers from rand_data to the choices */
};

/* At most one number in `odds` is rejected. */
enum { BEST_ODDS = 32, WORST_ODDS = 4 };

static Pace pace(const Plan *plan) {
    double numbers = fields_mean_numbers(plan->circuit);
    uint32_t later_beats = circuit_beats(plan) - 1;
    unsigned lead = LATENCY + plan->circuit->depth;
    return (Pace){numbers, numbers + later_beats, lead + later_beats, 0, lead};
}

static Yield rehearse(const Plan *plan, Rehearsal *rehearsal) {
    bool accepted = fields_rehearse(plan->circuit, rehearsal);
    return (Yield){accepted ? circuit_beats(plan) : 0, accepted};
}

static const Sequencer pipeline = {.kind = SEQUENCER_PIPELINE,
                                   .name = "pipeline",
                                   .parallel_store = &no_store,
                                   .stream_store = &no_store,
                                   .stages = 2,
                                   .slots = 1,
                                   .pace = pace,
                                   .rehearse = rehearse,
                                   .run = fields_run,
                                   .probe_limits = fields_probe_limits,
                                   .probe_others = fields_probe_others,
                                   .describe = describe_steps};

static uint64_t left_over(unsigned bits, uint32_t bound) {
    return (UINT64_C(1) << bits) % bound;
}

/* The fewest bits of which at most one value in `odds` is rejected. */
static unsigned scaled_bits(uint32_t bound, uint64_t odds) {
    unsigned bits = index_bits(bound);
    while (left_over(bits, bound) * odds > UINT64_C(1) << bits)
        bits++;
    return bits;
}

static uint64_t count_uneven_levels(const Chain *chain) {
    uint64_t count = 0;
    for (size_t level = 0; level < chain->level_count; level++)
        count += (chain->levels[level].bound & (chain->levels[level].bound - 1)) != 0;
    return count;
}

static uint64_t count_words(const Chain *chain, uint64_t odds, unsigned source_bits) {
    uint64_t bits = 0, level_odds = odds * count_uneven_levels(chain);
    for (size_t level = 0; level < chain->level_count; level++)
        bits += scaled_bits(chain->levels[level].bound, level_odds);
    return divide_up(bits, source_bits);
}

/* Takes worse odds where that lowers words * odds / (odds - 1), a bound on the mean of words. */
static uint64_t choose_odds(const Chain *chain, unsigned source_bits) {
    uint64_t best = BEST_ODDS;
    for (uint64_t odds = BEST_ODDS / 2; source_bits && odds >= WORST_ODDS; odds /= 2)
        if (count_words(chain, odds, source_bits) * odds * (best - 1) <
            count_words(chain, best, source_bits) * best * (odds - 1))
            best = odds;
    return best;
}

static void cut_number(Circuit *circuit, const Chain *chain, unsigned source_bits) {
    uint64_t level_odds = choose_odds(chain, source_bits) * count_uneven_levels(chain);
    start_round(circuit);
    for (uint32_t level = 0; level < chain->level_count; level++) {
        uint32_t bound = chain->levels[level].bound;
        unsigned bits = scaled_bits(bound, level_odds);
        add_field(circuit, (Field){.kind = FIELD_SCALED,
                                   .level = level,
                                   .bound = bound,
                                   .offset = circuit->number_bits,
                                   .bits = bits,
                                   .last_accepted = all_ones(bits) - left_over(bits, bound)});
        circuit->number_bits += bits;
    }
    if (circuit->number_bits > WIDEST_NUMBER)
        fail("this chain draws %u bits at once, and HDL allows %d; leave out the points that the "
             "group fixes, or use %s c",
             circuit->number_bits, WIDEST_NUMBER, setting_name(SETTING_TARGET));
}

static void build_tables(Plan *plan, size_t rounds) {
    Steps *steps = &plan->circuit->steps;
    steps->width = plan->group->degree;
    unsigned long row_bits = (unsigned long)steps->width * plan->circuit->element_bits;
    if (rounds)
        steps_cut_into(steps, &plan->chain, 0, rounds);
    else
        steps_cut_within(steps, &plan->chain, 0, plan_merge_bytes(plan) * 8 / row_bits);

    steps_count_rows(plan->rom_bits, steps, &plan->chain);
    mpz_mul_ui(plan->rom_bits, plan->rom_bits, row_bits);
    steps_require_room(plan, rounds);
    if (!plan->request.measure_only)
        steps_fill(steps, &plan->chain);
}

/* Whether the levels are swaps that the templates can wire. */
static bool wires_swaps(const Plan *plan) {
    return chain_is_swaps(&plan->chain) || plan_has_blocks(plan);
}

/* Also gives each of the stage's fields its weight. */
static Stage build_stage(Plan *plan, size_t number) {
    Circuit *circuit = plan->circuit;
    Stage stage = {number, 1, 0, 0, 0};
    uint64_t span = 1;
    if (circuit->steps.count) {
        stage.first_level = circuit->steps.items[number].first_level;
        stage.level_count = circuit->steps.items[number].level_count;
        span = circuit_streams(plan) ? plan->group->degree : 1;
    }
    for (size_t level = stage.first_level + stage.level_count; level-- > stage.first_level;) {
        circuit->fields[level].weight = span;
        span *= circuit->fields[level].bound;
    }
    bool swaps = !circuit->steps.count && wires_swaps(plan);
    stage.offset = swaps ? plan->chain.levels[number].point : 0;
    stage.last_index = stage.offset + span - 1;
    stage.index_bits = swaps ? circuit->element_bits : index_bits(span);
    return stage;
}

static void finish_with_pipeline(Plan *plan) {
    Circuit *circuit = plan->circuit;
    const Chain *chain = &plan->chain;
    generator_limit_words(plan, count_words(chain, BEST_ODDS, 1));
    cut_number(circuit, chain, plan->request.random_bits);
    if (wires_swaps(plan))
        circuit->last_pair = find_last_pair(chain);

    circuit->stage_count = circuit->steps.count ? circuit->steps.count : chain->level_count;
    bool fetches_rows = circuit->steps.count && !circuit_streams(plan);
    circuit->depth = 1 + fetches_rows + (unsigned)circuit->stage_count;
    if (!plan->request.measure_only) {
        circuit->stages = allocate(circuit->stage_count, sizeof(Stage));
        for (size_t i = 0; i < circuit->stage_count; i++)
            circuit->stages[i] = build_stage(plan, i);
    }
    circuit_finish(plan, &pipeline);
}

/* Levels of a named group are cheaper as wiring, so they get tables only on demand. */
static void build(Plan *plan, size_t rounds) {
    if (circuit_build_identity(plan))
        return;
    circuit_begin(plan);
    const Chain *chain = &plan->chain;
    bool must_merge = steps_must_merge(plan, rounds);
    for (size_t level = 0; level < chain->level_count; level++)
        if (chain->levels[level].bound == 1)
            fail("these outcomes need a forced move, and circuits have none; use %s c",
                 setting_name(SETTING_TARGET));
    if (must_merge || (chain->is_irregular && !wires_swaps(plan)) || chain_has_rows(chain))
        build_tables(plan, rounds);

    bool counts_levels =
        plan_has_blocks(plan) || (chain_is_swaps(chain) && chain->levels[0].bound == chain->degree);
    if (!counts_levels || chain->level_count <= MOST_PIPELINED_SWAPS) {
        finish_with_pipeline(plan);
        return;
    }
    /* Tables that are too large anyway are left for `info` to report. */
    if (must_merge && big_to_u64(plan->rom_bits) <= 8 * plan_most_bytes(plan))
        fail("a chain of more than %d swaps runs from RAM, and cannot be merged; drop %s",
             MOST_PIPELINED_SWAPS, setting_name(SETTING_ROUNDS));
    finish_with_levels(plan);
}

void circuit_build_chain(Plan *plan) {
    build(plan, plan->request.rounds);
}

void circuit_build_table(Plan *plan) {
    build(plan, 1);
}
