#include "emit/hdl/parts.h"

#include "emit/hdl/table.h"
#include "plan/circuit/probes.h"

enum { SPARE_CLOCKS = 1000 };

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
}
