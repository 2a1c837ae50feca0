#include "plan/circuit/batches.h"

#include "base/bits.h"
#include "base/memory.h"
#include "base/setting.h"
#include "plan/circuit/engine.h"
#include "plan/circuit/probes.h"
#include "plan/tuning.h"

#include <math.h>
#include <stdlib.h>

/* Registers from rand_data to the first slice, and from the last slice to a move. */
enum { LATENCY = 3 + 3 };

/* The queue's "room" flag is late and cautious, and its reader runs a clock behind the verdict. */
enum { SPARE_CHOICE_SLOTS = 4 };

static unsigned count_slices(const Circuit *circuit) {
    return circuit->number_bits / SLICE_BITS;
}

/* A rejected number wastes its levels' clocks, those that its verdict takes, and one to start over.
 */
static Pace pace(const Plan *plan) {
    const Circuit *circuit = plan->circuit;
    const Batches *batches = &circuit->multiplier.batches;
    double multiplying = (double)plan->chain.level_count;
    for (const Batch *batch = batches->items; batch < batches->items + batches->count; batch++) {
        double retries = ldexp(1, (int)batches->bits) / ((double)batch->last_accepted + 1) - 1;
        multiplying += retries * (double)(batch->level_count + count_slices(circuit) + 1);
    }
    /* The last batch's levels are drawn, and only then leave the queue, with any swaps after them.
     */
    const Batch *last = &batches->items[batches->count - 1];
    size_t drawing = last->level_count - 1, leaving = circuit->swap_count - last->first_level - 1;
    return (Pace){.numbers = batches_mean_draws(batches),
                  .clocks = circuit->swap_count,
                  .latency = LATENCY + count_slices(circuit) + (unsigned)(drawing + leaving),
                  .ahead = multiplying,
                  .lead = LATENCY + count_slices(circuit) +
                          (unsigned)batches->items[0].level_count - 1};
}

static bool run(const Plan *plan, RandomSource *source, Outcome *outcome) {
    uint32_t *choices = allocate(plan->chain.level_count, sizeof *choices);
    bool enough = batches_choose(&plan->circuit->multiplier.batches, &plan->chain, source, choices);
    if (enough)
        plan->request.outcomes->arrange(plan, choices, outcome);
    free(choices);
    return enough;
}

/* Adds a draw that gives each batch its least rejected product `retries` times, and then its
 * greatest accepted one. */
static void probe_draw(Probes *probes, size_t retries) {
    const Batches *batches = &probes->plan->circuit->multiplier.batches;
    for (const Batch *batch = batches->items; batch < batches->items + batches->count; batch++)
        for (size_t i = batch->last_accepted < all_ones(batches->bits) ? 0 : retries; i <= retries;
             i++) {
            big_from_u64(probes->number, number_with_product(batch->outcomes, batches->bits,
                                                             batch->last_accepted + (i < retries)));
            probes_add_number(probes);
        }
    probes_finish_draw(probes);
}

static void probe_limits(Probes *probes) {
    probe_draw(probes, 1);
}

/* The same limits under stalls, with two retries running, one, and none. */
static void probe_others(Probes *probes) {
    for (size_t retries = 3; retries-- > 0 && probes_have_room(probes);)
        probe_draw(probes, retries);
}

static const Sequencer batched = {.kind = SEQUENCER_BATCHES,
                                  .name = "batches",
                                  .parallel_store = &register_store,
                                  .stream_store = &bank_store,
                                  .shields = true,
                                  .slots = 4,
                                  .pace = pace,
                                  .rehearse = rehearse_evenly,
                                  .run = run,
                                  .probe_limits = probe_limits,
                                  .probe_others = probe_others,
                                  .describe = describe_steps};

/* Sizes the two queues for a level a clock. A number stays until its verdict. */
static void size_queues(Circuit *circuit) {
    Multiplier *multiplier = &circuit->multiplier;
    const Batches *batches = &multiplier->batches;
    /* Bounds fall, so no full batch is shorter than the first. */
    size_t shortest = batches->items[0].level_count, longest = shortest;
    for (size_t i = 0; i < batches->count; i++)
        if (batches->items[i].level_count > longest)
            longest = batches->items[i].level_count;
    multiplier->number_slots = 1U << index_bits(1 + divide_up(count_slices(circuit) + 2, shortest));
    multiplier->choice_slots = 1U << index_bits(longest + SPARE_CHOICE_SLOTS);
}

/* A row for each batch takes the least logic, so the limits are worked out only where there would
 * be too many rows. */
static void choose_limits(Plan *plan) {
    Multiplier *multiplier = &plan->circuit->multiplier;
    const Batches *batches = &multiplier->batches;
    unsigned element_bits = plan->circuit->element_bits;
    size_t bits = batches->count * (batches->bits + element_bits);
    if (batches->count > MOST_TABLED_LIMITS ||
        (batches->count > 1 && bits > 8 * plan_most_bytes(plan))) {
        LimitMaker *maker = &multiplier->limits;
        limit_maker_build(maker, batches, multiplier->last_most);
        size_t run_bits = maker->run_count * (maker->columns * batches->bits +
                                              (size_t)BATCH_RUN_FIELDS * element_bits);
        if (run_bits < bits)
            bits = run_bits;
        else
            limit_maker_free(maker);
    }
    mpz_set_ui(plan->rom_bits, bits);
}

void finish_with_batches(Plan *plan) {
    Circuit *circuit = plan->circuit;
    Multiplier *multiplier = &circuit->multiplier;
    const Batches *batches = &multiplier->batches;
    unsigned source_bits = plan->request.random_bits;
    batches_cut(&multiplier->batches, &plan->chain, source_bits ? source_bits : DEFAULT_WORD_BITS);
    circuit->number_bits = batches->bits;

    multiplier->last_most = allocate(batches->count, sizeof *multiplier->last_most);
    for (size_t i = 0; i < batches->count; i++) {
        size_t last_level = batches->items[i].first_level + batches->items[i].level_count - 1;
        multiplier->last_most[i] = plan->chain.levels[last_level].bound - 1;
    }
    size_queues(circuit);
    choose_limits(plan);
    plan_require_room(plan, "raise %s", setting_name(SETTING_TABLE_BYTES));
    circuit_finish(plan, &batched);
}
