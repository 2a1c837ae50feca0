#include "proof/oblivious.h"

#include "plan/oblivious/oblivious.h"

#include <inttypes.h>

enum { BYTE_VALUES = 256, NARROWEST_PIECE = 16, WIDEST_VECTOR = 64 };

/* The code takes level i to be a swap among all the positions from i on. */
static bool levels_are_plain_swaps(const Chain *chain) {
    for (size_t i = 0; i < chain->level_count; i++) {
        const Level *level = &chain->levels[i];
        if (level->kind != LEVEL_SWAP || level->point != i || level->bound != chain->degree - i)
            return false;
    }
    return chain->degree <= BYTE_VALUES * NARROWEST_PIECE;
}

/* The code compares by a subtraction, which needs each threshold's top bit to be set. */
static bool thresholds_are_high(const Batches *batches, unsigned word_bits) {
    for (size_t i = 0; i < batches->count; i++)
        if (batches->items[i].last_accepted >> (word_bits - 1) != 1)
            return false;
    return batches->bits == word_bits;
}

static bool loops_follow_batches(const Oblivious *oblivious) {
    const Batches *batches = &oblivious->batches;
    size_t next = 0;
    for (size_t i = 0; i < oblivious->loop_count; i++) {
        const ChoiceLoop *loop = &oblivious->loops[i];
        if (loop->first_batch != next || loop->batch_count > batches->count - next ||
            (oblivious->pair_count && loop->batch_count != 1))
            return false;
        for (size_t k = 0; k < loop->batch_count; k++, next++)
            if (batches->items[next].first_level != loop->first_level + k * loop->size ||
                batches->items[next].level_count != loop->size)
                return false;
    }
    return next == batches->count;
}

/* Does to each value what a 16-bit lane does. Past the last position, the one value is 0. */
static bool pair_splits(const ChoicePair *pair, uint32_t level, uint32_t degree) {
    uint32_t firsts = level < degree ? degree - level : 1, seconds = firsts > 1 ? firsts - 1 : 1;
    for (uint32_t value = 0; value < firsts * seconds; value++) {
        uint32_t first = value * pair->reciprocal >> 16;
        first += (uint16_t)(value - first * pair->divisor) >= pair->divisor;
        if (first != value / seconds)
            return false;
    }
    return pair->divisor == seconds;
}

static bool pairs_split(const Oblivious *oblivious, uint32_t taken, uint32_t degree) {
    if (degree > BYTE_VALUES)
        return false;
    for (uint32_t i = 0; i < oblivious->pair_count; i++)
        if (!pair_splits(&oblivious->pairs[i], 2 * i, degree))
            return false;
    return 2 * oblivious->pair_count >= taken && 2 * oblivious->pair_count % WIDEST_VECTOR == 0;
}

/* Runs count positions in bytes. Past the last level, a run's choices are 0 and swap nothing. */
static bool runs_cover(const TraceRuns *runs, uint32_t taken, uint32_t degree) {
    uint32_t end = runs->start + runs->count * runs->length;
    return degree <= BYTE_VALUES && runs->count <= MOST_RUNS && runs->length > 0 &&
           runs->width % runs->length == 0 && runs->start % runs->width == 0 &&
           end - runs->length < taken && taken <= end;
}

static bool check_choices(ProofReport *report, const Plan *plan) {
    if (!levels_are_plain_swaps(&plan->chain))
        return proof_refute(report, "a trace cannot follow these levels");
    if (!thresholds_are_high(&plan->oblivious->batches, plan->word_bits))
        return proof_refute(report, "a threshold does not have the top bit of one word set");
    if (!loops_follow_batches(plan->oblivious))
        return proof_refute(report, "the loops do not take each choice from its own draw");
    return proof_claim(report, "trace",
                       "the levels are plain swaps, each threshold has its top bit set, and the "
                       "loops take each choice from its own draw");
}

static bool check_pairs(ProofReport *report, const Plan *plan) {
    uint32_t degree = plan->chain.degree;
    if (degree > BYTE_VALUES && plan->oblivious->pair_count == 0)
        return true;
    if (!pairs_split(plan->oblivious, plan_taken(plan), degree))
        return proof_refute(report, "a pair of choices does not come apart by its reciprocal");
    return proof_claim(report, "pairs",
                       "every value of each pair of choices comes apart in a 16-bit lane");
}

/* Vectors with no runs trace all the levels in one loop, for which the plan holds no constant. */
static bool check_runs(ProofReport *report, const Plan *plan) {
    for (uint32_t i = 0; i < VECTOR_WIDTHS; i++) {
        const TraceRuns *runs = &plan->oblivious->runs[i];
        uint32_t width = (uint32_t)NARROWEST_PIECE << i;
        if (runs->count == 0 && runs->width == width)
            continue;
        if (runs->width != width || !runs_cover(runs, plan_taken(plan), plan->chain.degree))
            return proof_refute(
                report, "the runs for vectors of %" PRIu32 " bytes do not trace each level once",
                width);
        proof_claim(report, "runs",
                    "those for vectors of %" PRIu32 " bytes hold each level from %" PRIu32
                    " on once",
                    width, runs->start + 1);
    }
    return true;
}

bool prove_oblivious_schedule(ProofReport *report, const Plan *plan) {
    return check_choices(report, plan) && check_pairs(report, plan) && check_runs(report, plan) &&
           proof_claim(report, "argued",
                       "one loop traces the levels that are in no run, and tracing a position back "
                       "through the swaps finds the element that they bring there; that the time "
                       "is constant is tested, not proved");
}
