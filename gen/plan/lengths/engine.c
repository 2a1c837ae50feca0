#include "plan/lengths/engine.h"

#include "base/bits.h"
#include "base/memory.h"
#include "plan/lengths/model.h"
#include "plan/lengths/short_arrays.h"
#include "plan/outcomes/lengths.h"
#include "plan/tuning.h"

#include <stdlib.h>

static bool run(const Plan *plan, RandomSource *source, Outcome *outcome) {
    return lengths_shuffle(plan, source, plan->group->degree, plan_taken(plan), outcome->array);
}

static void describe(const Plan *plan, Report *report) {
    const LengthProgram *program = plan->lengths;
    report_count(report, "short_length", "tables for lengths to",
                 program->short_arrays.chain.degree);
    mpz_t reaches[COUNT_OF(program->reaches)];
    for (size_t levels = 0; levels <= program->most_levels; levels++)
        mpz_init_set_ui(reaches[levels], program->reaches[levels]);
    report_counts(report, "batch_reaches", NULL, reaches + 1, program->most_levels);
    report_count(report, "most_batch_levels", "swaps a word, at most", program->most_levels);
    for (size_t levels = 0; levels <= program->most_levels; levels++)
        mpz_clear(reaches[levels]);
}

static void release(Plan *plan) {
    free(plan->lengths->sizes);
    short_arrays_free(&plan->lengths->short_arrays);
    free(plan->lengths);
}

static bool fits_batch(uint32_t bound, uint32_t levels, uint64_t most_outcomes) {
    for (uint32_t i = 0; i < levels && most_outcomes; i++)
        most_outcomes /= bound - i;
    return most_outcomes > 0;
}

/* Each threshold is found by halving, below the one before. */
static void find_reaches(LengthProgram *program, uint32_t longest, uint64_t most_outcomes) {
    program->most_levels = 1;
    program->reaches[1] = longest;
    for (uint32_t levels = 2; levels < longest && fits_batch(levels + 1, levels, most_outcomes);
         levels++) {
        uint32_t fits = levels + 1, most = program->reaches[levels - 1];
        while (fits < most) {
            uint32_t middle = most - (most - fits) / 2;
            if (fits_batch(middle, levels, most_outcomes))
                fits = middle;
            else
                most = middle - 1;
        }
        program->reaches[program->most_levels = levels] = fits;
    }
}

/* A size gets a loop if that runs long enough. Later sizes have fewer bounds still. */
static void choose_loops(LengthProgram *program, const Plan *plan) {
    const uint32_t *reaches = program->reaches;
    uint32_t listed = program->most_levels;
    while (listed > 1 && reaches[listed - 1] <= MOST_LISTED_BOUNDS)
        listed--;
    program->looped_levels = reaches[listed] > MOST_LISTED_BOUNDS ? listed : listed - 1;
    program->listed_bounds = reaches[program->looped_levels + 1];
    program->sizes = allocate(program->listed_bounds + 1, sizeof *program->sizes);
    for (uint32_t bound = 2; bound <= program->listed_bounds; bound++)
        program->sizes[bound] = (uint32_t)lengths_batch(plan, bound, bound - 1).level_count;
}

/* No batch may start where a longer one fits, unless it is the whole sample. */
static void find_even_cuts(LengthProgram *program, uint32_t take) {
    for (uint32_t size = take; size > 0; size--) {
        uint64_t shortest = (uint64_t)take + (size < take ? program->reaches[size + 1] : 0) + 1;
        if (shortest <= program->reaches[size])
            program->even_cuts[program->even_cut_count++] =
                (EvenCut){size, (uint32_t)shortest, program->reaches[size]};
    }
}

/* Without unrolling, room matters more than time. */
static uint32_t count_slots(uint32_t take, bool unrolls) {
    if (take <= (unrolls ? LONGEST_UNROLLED_SAMPLE : LONGEST_TRACED_DRAW))
        return 0;
    if (!unrolls || SLOTS_AN_INDEX * take > MOST_SPARSE_SLOTS)
        return SLOTS_AN_INDEX * take;
    uint32_t slots = UINT32_C(1) << index_bits((uint64_t)SPARSE_SLOTS_AN_INDEX * take);
    return slots < MOST_SPARSE_SLOTS ? slots : MOST_SPARSE_SLOTS;
}

static uint64_t table_bytes(const Plan *plan) {
    const LengthProgram *program = plan->lengths;
    uint64_t bytes = short_arrays_bytes(&program->short_arrays);
    bool unrolls = plan->request.unroll != UNROLL_NONE;
    if (program->reaches[1] <= program->most_levels + 1)
        return bytes; /* every length is one batch */
    if (!unrolls || program->looped_levels)
        bytes += (program->most_levels + 1) * sizeof(uint32_t);
    return bytes + (unrolls ? program->listed_bounds + 1 : 0);
}

void lengths_build(Plan *plan) {
    static const Engine engine = {
        .kind = ENGINE_LENGTHS, .run = run, .describe = describe, .release = release};
    const Lengths *lengths = lengths_of(plan);
    plan->engine = &engine;
    LengthProgram *program = plan->lengths = allocate(1, sizeof *program);
    plan->word_bits = plan->request.random_bits ? plan->request.random_bits : DEFAULT_WORD_BITS;

    uint64_t most_outcomes = most_batch_outcomes(plan->word_bits);
    find_reaches(program, lengths->longest, most_outcomes);
    program->surely_accepted = all_ones(plan->word_bits) - (most_outcomes - 1);
    choose_loops(program, plan);

    uint32_t width = lengths->longest < SHORT_LANES ? lengths->longest : SHORT_LANES;
    bool unrolls = plan->request.unroll != UNROLL_NONE;
    if (unrolls && !lengths->take && plan->word_bits == 64 && width >= PIECE_LENGTH &&
        plan_wants_vectors(plan, VECTORS_SSSE3 | VECTORS_AVX2 | VECTORS_NEON))
        short_arrays_build(&program->short_arrays, width, plan);
    if (unrolls && lengths->take <= LONGEST_UNROLLED_SAMPLE)
        find_even_cuts(program, lengths->take);
    program->slot_count = count_slots(lengths->take, unrolls);
    plan_warn_of_stack(plan, "_fill",
                       2 * (uint64_t)program->slot_count * index_bytes(lengths->longest));
    big_from_u64(plan->rom_bits, 8 * table_bytes(plan));
}
