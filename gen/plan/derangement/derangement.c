#include "plan/derangement/derangement.h"

#include "base/bits.h"
#include "base/memory.h"
#include "base/setting.h"
#include "plan/program/engine.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

enum {
    /* With more choices than half its values, a 16-bit source stuck at ones could be rejected. */
    MOST_16_BIT_ELEMENTS = 1 << 15,
    SERIES_TERMS = 20
};

static const Batches *batches_of(const Plan *plan) {
    return &plan->shuffles[0].program->batches;
}

/* Sets the batch's choices. A number is one less than its word, so that a source stuck at zeros
 * makes the last choice at each level, as one stuck at ones does. That is a derangement. */
static bool draw_batch(const Plan *plan, const Batch *batch, RandomSource *source,
                       uint32_t *choices) {
    mpz_t number, outcomes, low;
    mpz_inits(number, outcomes, low, NULL);
    big_from_u64(outcomes, batch->outcomes);
    Limit limit = batch_limit(batch, plan->word_bits);
    limit.offset = UINT64_MAX;
    limit.is_replayed = true;
    bool enough;
    do {
        enough = source_read_limited(source, &limit, number);
        mpz_sub_ui(number, number, 1);
        mpz_fdiv_r_2exp(number, number, plan->word_bits);
        mpz_mul(number, number, outcomes);
        mpz_tdiv_r_2exp(low, number, plan->word_bits);
    } while (enough && big_to_u64(low) > batch->last_accepted);
    mpz_tdiv_q_2exp(number, number, plan->word_bits);
    for (size_t level = batch->first_level + batch->level_count; level-- > batch->first_level;)
        choices[level] = (uint32_t)mpz_tdiv_q_ui(number, number, plan->chain.levels[level].bound);
    mpz_clears(number, outcomes, low, NULL);
    return enough;
}

/* Makes a batch's swaps, and looks at the positions that they settle. The code does neither. */
static bool moves_all(const Plan *plan, const Batch *batch, const uint32_t *choices, Point *array) {
    size_t end = batch->first_level + batch->level_count;
    for (size_t level = batch->first_level; level < end; level++)
        chain_apply(&plan->chain, level, choices[level], array, NULL);
    end += end == plan->chain.level_count;
    for (size_t position = batch->first_level; position < end; position++)
        if (array[position] == position)
            return false;
    return true;
}

static bool run(const Plan *plan, RandomSource *source, Outcome *outcome) {
    const Batches *batches = batches_of(plan);
    uint32_t *choices = allocate(plan->chain.level_count, sizeof *choices);
    size_t passed = 0;
    while (passed < batches->count && draw_batch(plan, &batches->items[passed], source, choices))
        if (!moves_all(plan, &batches->items[passed++], choices, outcome->array)) {
            permutation_set_identity(outcome->array, plan->group->degree);
            passed = 0;
        }
    free(choices);
    return passed == batches->count;
}

/* The chance that a shuffle leaves none of its first `count` elements in place, by inclusion and
 * exclusion. */
static double chance_to_move(size_t count, uint32_t degree) {
    double chance = 1, term = 1;
    for (size_t fixed = 0; fixed < count && fixed < SERIES_TERMS; fixed++) {
        term *= -(double)(count - fixed) / (double)(degree - fixed) / (double)(fixed + 1);
        chance += term;
    }
    return chance;
}

double derangement_mean_words(const Plan *plan) {
    const Batches *batches = batches_of(plan);
    uint32_t degree = plan->group->degree;
    double words_a_try = 0;
    for (const Batch *batch = batches->items; batch < batches->items + batches->count; batch++)
        words_a_try += chance_to_move(batch->first_level, degree) * ldexp(1, (int)batches->bits) /
                       ((double)batch->last_accepted + 1);
    return words_a_try / chance_to_move(degree, degree);
}

uint64_t derangement_stack_bytes(const Plan *plan) {
    const Derangement *derangement = plan->derangement;
    return derangement->kept_numbers * (plan->word_bits / 8) +
           (derangement->mask_bits ? 0 : plan->group->degree);
}

static void describe(const Plan *plan, Report *report) {
    uint32_t degree = plan->group->degree;
    report_real(report, "mean_words", "words a draw, mean", derangement_mean_words(plan));
    report_real(report, "mean_tries", "tries a draw, mean", 1 / chance_to_move(degree, degree));
    report_count(report, "stack_bytes", "bytes of stack", derangement_stack_bytes(plan));
}

static void release(Plan *plan) {
    free(plan->derangement->screens);
    free(plan->derangement);
}

static void cut_screens(Derangement *derangement, const Batches *batches, const Chain *chain) {
    uint64_t most_outcomes = 1;
    Screen *last = NULL;
    for (const Batch *batch = batches->items; batch < batches->items + batches->count; batch++) {
        if (!last || last->swaps != batch->level_count) {
            derangement->screens =
                grow(derangement->screens, derangement->screen_count, sizeof(Screen));
            last = &derangement->screens[derangement->screen_count++];
            *last =
                (Screen){chain->levels[batch->first_level].bound, (uint32_t)batch->level_count, 0};
        }
        last->batch_count++;
        most_outcomes = batch->outcomes > most_outcomes ? batch->outcomes : most_outcomes;
    }
    /* A batch rejects fewer low halves than it has outcomes. */
    derangement->surely_accepted = all_ones(batches->bits) - (most_outcomes - 1);
}

static DerangementFill choose_derangement_fill(const Plan *plan) {
    if (plan->request.unroll == UNROLL_NONE)
        return DERANGE_IN_PLACE;
    const Fill *plain = &plan->shuffles->program->fill;
    if (plain->kind == FILL_TABLE || plain->chunk_count > 0)
        return DERANGE_FILTERED;
    return plan->derangement->mask_bits ? DERANGE_IN_PLACE : DERANGE_SWAPPED;
}

void derangement_build(Plan *plan) {
    static const Engine engine = {
        .kind = ENGINE_DERANGEMENT, .run = run, .describe = describe, .release = release};
    const char *unroll = setting_name(SETTING_UNROLL);
    if (plan->request.unroll == UNROLL_FULL)
        fail("%s full cannot write out a derangement, which takes any number of tries; use %s auto",
             unroll, unroll);
    uint32_t degree = plan->group->degree;
    if (plan->request.random_bits == 16 && degree > MOST_16_BIT_ELEMENTS)
        fail("a derangement from 16-bit words takes at most %d elements, not %" PRIu32
             "; use %s 32",
             MOST_16_BIT_ELEMENTS, degree, setting_name(SETTING_RANDOM_BITS));
    plan_add_shuffle(plan, GROUP_SYMMETRIC, degree, &plan->request);
    plan->engine = &engine;
    Derangement *derangement = plan->derangement = allocate(1, sizeof *derangement);
    cut_screens(derangement, batches_of(plan), &plan->chain);
    derangement->kept_numbers = batches_of(plan)->count;
    derangement->mask_bits = degree <= 32 ? 32 : degree <= 64 ? 64 : 0;
    derangement->fill = choose_derangement_fill(plan);
    plan_warn_of_stack(plan, "a draw", derangement_stack_bytes(plan));
}
