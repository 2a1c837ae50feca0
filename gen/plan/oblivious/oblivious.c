#include "plan/oblivious/oblivious.h"

#include "base/bits.h"
#include "base/memory.h"
#include "base/setting.h"
#include "plan/tuning.h"

#include <inttypes.h>
#include <stdlib.h>

enum { BYTE_VALUES = 256, PAIRS_A_VECTOR = 32 };

/* The vectors that runs may span. Those of 16 bytes gain nothing. */
static const struct {
    uint32_t width, most_vectors;
} vectors[VECTOR_WIDTHS] = {{16, 0}, {32, MOST_VECTORS_IN_RUNS}, {64, MOST_VECTORS_IN_RUNS}};

static bool run(const Plan *plan, RandomSource *source, Outcome *outcome) {
    return batches_run(&plan->oblivious->batches, plan, source, outcome);
}

static void describe(const Plan *plan, Report *report) {
    const Batches *batches = &plan->oblivious->batches;
    report_real(report, "mean_words", "words a draw, mean", batches_mean_draws(batches));
    report_count(report, "levels", "levels", plan->chain.level_count);
}

static void release(Plan *plan) {
    free(plan->oblivious->batches.items);
    free(plan->oblivious->loops);
    free(plan->oblivious->pairs);
    free(plan->oblivious);
}

static void find_pairs(Oblivious *oblivious, uint32_t degree, uint32_t taken) {
    oblivious->pair_count = divide_up(divide_up(taken, 2), PAIRS_A_VECTOR) * PAIRS_A_VECTOR;
    oblivious->pairs = allocate(oblivious->pair_count, sizeof *oblivious->pairs);
    for (uint32_t i = 0; i < oblivious->pair_count; i++) {
        uint32_t divisor = 2 * i + 1 < degree ? degree - (2 * i + 1) : 1;
        oblivious->pairs[i] = (ChoicePair){(uint16_t)divisor, (uint16_t)(UINT16_MAX / divisor)};
    }
}

static void find_loops(Oblivious *oblivious) {
    oblivious->loops = allocate(oblivious->batches.count, sizeof *oblivious->loops);
    ChoiceLoop *loop = NULL;
    for (size_t i = 0; i < oblivious->batches.count; i++) {
        const Batch *batch = &oblivious->batches.items[i];
        if (!loop || oblivious->pair_count || loop->size != batch->level_count) {
            loop = &oblivious->loops[oblivious->loop_count++];
            *loop = (ChoiceLoop){i, 0, (uint32_t)batch->first_level, (uint32_t)batch->level_count};
        }
        loop->batch_count++;
    }
}

/* A length that is a power of two keeps the positions of each run in one vector. */
static TraceRuns choose_runs(const Plan *plan, size_t kind) {
    uint32_t degree = plan->group->degree, taken = plan_taken(plan), length = SHORTEST_RUN;
    uint32_t width = vectors[kind].width, spanned = vectors[kind].most_vectors * width;
    uint32_t start = degree > spanned ? (uint32_t)divide_up(degree - spanned, width) * width : 0;
    if (degree > BYTE_VALUES || taken <= start + length)
        return (TraceRuns){.width = width};
    while (start + length * MOST_RUNS < taken)
        length *= 2;
    return (TraceRuns){width, (uint32_t)divide_up(taken - start, length), length, start};
}

void oblivious_build(Plan *plan) {
    static const Engine engine = {ENGINE_OBLIVIOUS, run, describe, release};
    if (plan->group->degree > MOST_OBLIVIOUS_ELEMENTS)
        fail("%s takes at most %d elements, not %" PRIu32 ", since its time grows with the square "
             "of their number; without it, the same permutations come in time that varies",
             setting_name(SETTING_CONSTANT_TIME), MOST_OBLIVIOUS_ELEMENTS, plan->group->degree);
    plan->engine = &engine;
    Oblivious *oblivious = plan->oblivious = allocate(1, sizeof *oblivious);
    plan->word_bits = plan->request.random_bits ? plan->request.random_bits : DEFAULT_WORD_BITS;
    batches_cut(&oblivious->batches, &plan->chain, plan->word_bits);
    if (plan->group->degree <= BYTE_VALUES)
        find_pairs(oblivious, plan->group->degree, plan_taken(plan));
    find_loops(oblivious);
    for (size_t kind = 0; kind < VECTOR_WIDTHS; kind++)
        oblivious->runs[kind] = choose_runs(plan, kind);

    size_t batch_bits = 2 * oblivious->batches.count * plan->word_bits;
    big_from_u64(plan->rom_bits, batch_bits + 8 * oblivious->pair_count * sizeof(ChoicePair));
    plan_require_room(plan, "raise it");
}
