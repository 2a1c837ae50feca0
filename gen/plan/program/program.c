#include "plan/program/program.h"

#include "base/bits.h"
#include "base/memory.h"

#include <stdlib.h>

enum { DEFAULT_WORD_BITS = 64, LEAST_ROW_BYTES = 8 };

uint32_t row_bytes(uint32_t width) {
    if (width > WIDEST_VECTOR)
        return width * index_bytes(width);
    uint32_t bytes = LEAST_ROW_BYTES;
    while (bytes < width)
        bytes *= 2;
    return bytes;
}

static void count_bits(mpz_t bits, const Program *program, const Chain *chain) {
    steps_count_rows(bits, &program->steps, chain);
    mpz_mul_ui(bits, bits, row_bytes(program->steps.width));
    if (program->shared_levels)
        mpz_add_ui(bits, bits, (unsigned long)program->span * row_bytes(program->span));
    mpz_mul_ui(bits, bits, 8);
}

static bool fits(const Program *program, const Chain *chain, uint64_t bytes) {
    mpz_t bits;
    mpz_init(bits);
    count_bits(bits, program, chain);
    bool result = big_to_u64(bits) <= 8 * bytes;
    mpz_clear(bits);
    return result;
}

static void drop_tables(Program *program) {
    steps_free(&program->steps);
    program->shared_levels = 0;
}

static void merge_whole_rows(Program *program, const Chain *chain, uint64_t bytes) {
    program->steps = (Steps){program->first_point, program->span, 0, NULL};
    steps_cut_within(&program->steps, chain, 0, bytes / row_bytes(program->span));
}

/* One wide table for the early swaps leaves most of the room to narrow rows for the last ones. */
static void merge_last_swaps(Program *program, const Chain *chain, uint64_t bytes) {
    uint32_t early = program->span - NARROW_VECTOR;
    uint64_t shared_bytes = (uint64_t)program->span * row_bytes(program->span);
    program->shared_levels = early < chain->level_count ? early : chain->level_count;
    program->steps = (Steps){program->first_point + early, NARROW_VECTOR, 0, NULL};
    steps_cut_within(&program->steps, chain, program->shared_levels,
                     bytes > shared_bytes ? (bytes - shared_bytes) / NARROW_VECTOR : 0);
}

static void choose_optional_tables(Program *program, const Chain *chain, uint64_t bytes) {
    if (program->span > WIDEST_VECTOR)
        return;
    merge_whole_rows(program, chain, bytes);
    if (!fits(program, chain, bytes))
        drop_tables(program);
    if (!chain_is_swaps(chain) || program->span <= NARROW_VECTOR)
        return;

    Program split = *program;
    merge_last_swaps(&split, chain, bytes);
    bool fewer =
        !program->steps.count || split.shared_levels + split.steps.count <= program->steps.count;
    if (fewer && fits(&split, chain, bytes)) {
        drop_tables(program);
        *program = split;
    } else {
        drop_tables(&split);
    }
}

static void choose_tables(Program *program, const Plan *plan) {
    const Chain *chain = &plan->chain;
    Method method = plan->request.method;
    size_t rounds = method == METHOD_TABLE ? 1 : plan->request.rounds;
    bool listed = chain->level_count > 0 && chain->levels[0].kind == LEVEL_LISTED;
    bool must_merge = chain->level_count > 0 &&
                      (method == METHOD_TABLE || (rounds && rounds < chain->level_count));

    program->direct = !listed && !must_merge;
    if (must_merge || (rounds && listed)) {
        program->steps = (Steps){program->first_point, program->span, 0, NULL};
        steps_cut_into(&program->steps, chain, 0, rounds);
    } else if (listed) {
        merge_whole_rows(program, chain, plan_merge_bytes(plan));
    } else if (method == METHOD_CHAIN && chain->level_count > 0) {
        choose_optional_tables(program, chain, plan_merge_bytes(plan));
    }
}

static void build(Plan *plan) {
    const Chain *chain = &plan->chain;
    Program *program = plan->program = allocate(1, sizeof *program);
    plan->word_bits = plan->request.random_bits ? plan->request.random_bits : DEFAULT_WORD_BITS;
    chain_count(plan->order, chain, 0, chain->level_count);
    batches_cut(&program->batches, chain, plan->word_bits);

    bool swaps = chain->level_count > 0 && chain_is_swaps(chain);
    program->first_point = swaps ? chain->levels[0].point : 0;
    program->span = swaps ? chain->levels[0].bound : chain->degree;

    choose_tables(program, plan);
    count_bits(plan->rom_bits, program, chain);
    plan_require_room(plan, plan->request.method == METHOD_TABLE ? "use -m chain"
                            : plan->request.rounds               ? "use -m chain with more --rounds"
                                                   : "no method needs less, so raise --max-rom");
    if (!plan->request.measure_only)
        steps_fill(&program->steps, chain);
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
    steps_free(&plan->program->steps);
    free(plan->program);
}

const Engine program_engine = {build, run, describe, release};
