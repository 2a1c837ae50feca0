#include "emit/hdl/parts.h"

#include "emit/hdl/table.h"
#include "plan/circuit/generator.h"
#include "plan/circuit/probes.h"
#include "plan/circuit/replays.h"

#include <stdlib.h>

enum { SPARE_CLOCKS = 1000 };

static void bind_replays(Bindings *bindings, const Plan *plan, uint64_t reset_clock) {
    enum { SLOWEST_SHARE = 8 }; /* of the mean clocks, allowing for stalls and redraws */
    const Cost *cost = &plan->circuit->cost;
    Replays replays;
    replays_build(&replays, plan);
    bind_number(bindings, "sg_seed_clocks", generator_seed_clocks(plan));
    bind_number(bindings, "sg_bench_seeds", REPLAYED_SEEDS);
    bind_number(bindings, "sg_bench_seed_draws", REPLAYED_DRAWS);
    /* Long enough for a design that ran without a seed to show a beat. */
    uint64_t quiet_clocks = cost->seed_clocks + reset_clock;
    bind_number(bindings, "sg_bench_quiet_clocks", quiet_clocks);
    bind_number(bindings, "sg_bench_seed_patience",
                quiet_clocks + SLOWEST_SHARE * (uint64_t)cost->mean_clocks + SPARE_CLOCKS);
    bind_vector_table(bindings, "seeds",
                      (VectorTable){replays.seeds, REPLAYED_SEEDS, 1, plan->request.seed_bits});
    bind_number_table(bindings, "replayed", replays.elements,
                      (size_t)REPLAYED_SEEDS * REPLAYED_DRAWS * plan_taken(plan), 1);
    free(replays.elements);
}

void bind_hdl_testbench(Bindings *bindings, const Plan *plan) {
    const Circuit *circuit = plan->circuit;
    Probes probes;
    probes_build(&probes, plan);
    if (probes.omits_limits)
        warn("the design has too many limits for one test bench, which tests only the first ones");
    uint64_t longest =
        plan->group->degree + circuit->cost.latency + (circuit->rom ? circuit->rom->max_length : 0);
    /* Past the setting up of any RAM, and into a permutation. */
    uint64_t reset_clock = circuit->cost.start_clocks + 2 * longest + 3;
    bind_flag(bindings, "sg_takes_words", mpz_cmp_ui(plan->order, 1) > 0);
    bind_number(bindings, "sg_bench_words", probes.words.count);
    bind_number(bindings, "sg_bench_limit_words", probes.limit_words);
    bind_number(bindings, "sg_bench_draws", probes.draw_count);
    bind_number(bindings, "sg_bench_reset_clock", reset_clock);
    bind_number(bindings, "sg_bench_patience", reset_clock + SPARE_CLOCKS);
    bind_vector_table(bindings, "words",
                      (VectorTable){probes.words.limbs, probes.words.count, 1, plan->word_bits});
    bind_number_table(bindings, "expected", probes.elements, probes.draw_count * plan_taken(plan),
                      1);
    probes_free(&probes);
    if (plan->request.seed_bits)
        bind_replays(bindings, plan, reset_clock);
}
