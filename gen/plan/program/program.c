#include "plan/program/program.h"

#include "base/bits.h"
#include "base/memory.h"

#include <stdlib.h>

static void build(Plan *plan) {
    const Chain *chain = &plan->chain;
    Program *program = plan->program = allocate(1, sizeof *program);
    plan->word_bits = plan->request.random_bits ? plan->request.random_bits : DEFAULT_WORD_BITS;
    chain_count(plan->order, chain, 0, chain->level_count);
    batches_cut(&program->batches, chain, plan->word_bits);

    program_choose_tables(program, plan);
    plan_require_room(plan, plan->request.method == METHOD_TABLE ? "use -m chain"
                            : plan->request.rounds               ? "use -m chain with more --rounds"
                                                   : "no method needs less, so raise --max-rom");
    if (!plan->request.measure_only)
        program_fill_tables(program, chain);
}

/* Deliberately ignores the tables, which the generated code must then agree with. */
static bool run_batch(const Plan *plan, const Batch *batch, WordSource *words, Outcome *outcome) {
    unsigned bits = plan->program->batches.bits;
    mpz_t number, outcomes, low;
    mpz_inits(number, outcomes, low, NULL);
    big_from_u64(outcomes, batch->outcomes);
    bool enough;
    do {
        enough = words_gather(words, bits / plan->word_bits, number);
        mpz_mul(number, number, outcomes);
        mpz_tdiv_r_2exp(low, number, bits);
    } while (enough && big_to_u64(low) > batch->last_accepted);

    mpz_tdiv_q_2exp(number, number, bits);
    uint64_t digits = big_to_u64(number), weight = batch->outcomes;
    for (size_t i = 0; i < batch->level_count; i++) {
        size_t level = batch->first_level + i;
        uint32_t bound = plan->chain.levels[level].bound;
        weight /= bound;
        chain_apply(&plan->chain, level, (uint32_t)(digits / weight % bound), outcome->array,
                    outcome->scratch);
    }
    mpz_clears(number, outcomes, low, NULL);
    return enough;
}

static bool run(const Plan *plan, WordSource *words, Outcome *outcome) {
    const Batches *batches = &plan->program->batches;
    for (size_t i = 0; i < batches->count; i++)
        if (!run_batch(plan, &batches->items[i], words, outcome))
            return false;
    return true;
}

static void describe(const Plan *plan, Report *report) {
    const Batches *batches = &plan->program->batches;
    report_real(report, "mean_words", "words a draw, mean",
                batches_mean_draws(batches) * batches->bits / plan->word_bits);
    steps_describe(&plan->program->steps, &plan->chain, plan->order, report);
}

static void release(Plan *plan) {
    free(plan->program->batches.items);
    free(plan->program->shared_rows);
    steps_free(&plan->program->steps);
    free(plan->program);
}

const Engine program_engine = {build, run, describe, release};
