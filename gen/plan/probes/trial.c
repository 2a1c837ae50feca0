#include "plan/probes/trial.h"

#include "base/bits.h"
#include "plan/lengths/model.h"
#include "plan/subsets/model.h"

uint32_t trial_length(const Trial *trial, const Plan *plan) {
    return plan_has(plan, TRAIT_ANY_LENGTH) ? trial->length : plan->group->degree;
}

uint32_t trial_taken(const Trial *trial, const Plan *plan) {
    return plan_has(plan, TRAIT_ANY_LENGTH) ? trial->take : plan_taken(plan);
}

static void draw_for_length(const Trial *trial, const Plan *plan, RandomSource *source,
                            Point *array) {
    permutation_set_identity(array, trial->length);
    lengths_shuffle(plan, source, trial->length, trial->take, array);
}

static void draw_flags(const Trial *trial, const Plan *plan, RandomSource *source,
                       const Outcome *outcome) {
    uint32_t degree = plan->group->degree;
    if (trial->is_from) {
        uint64_t mask;
        subsets_run_from(plan, source, trial->available, &mask);
        for (Point point = 0; point < degree; point++)
            outcome->array[point] = mask >> point & 1;
        return;
    }
    Outcome listed = {.array = outcome->scratch, .scratch = outcome->array};
    plan_run(plan, source, &listed);
    for (uint32_t i = 0; i < degree; i++)
        outcome->array[listed.array[i]] = i < plan_taken(plan);
}

size_t trial_watch(const Trial *trial, const Plan *plan, Prng prng, const Outcome *outcome,
                   Watcher *watcher) {
    RandomSource source = {.bits = plan->word_bits, .prng = prng, .watcher = watcher};
    source_seed(&source, trial->seed);
    Outcome next = *outcome;
    for (size_t draw = 0; draw < trial->draws; draw++, next.array += trial_length(trial, plan)) {
        if (plan_has(plan, TRAIT_SUBSETS))
            draw_flags(trial, plan, &source, &next);
        else if (plan_has(plan, TRAIT_ANY_LENGTH))
            draw_for_length(trial, plan, &source, next.array);
        else
            plan_run(plan, &source, &next);
        if (next.word)
            buffer_puts(next.word, "\n");
    }
    return source.used;
}

typedef struct {
    Watcher watcher;
    const Trial *trial;
    size_t done;
} Patcher;

static void apply_patches(Watcher *watcher, RandomSource *source, const Limit *limit,
                          mpz_t number) {
    Patcher *patcher = (Patcher *)watcher;
    if (patcher->done == patcher->trial->patch_count)
        return;
    const Patch *first = &patcher->trial->patches[patcher->done];
    size_t words = divide_up(limit->bits, source->bits);
    if (first->position != source->used - words)
        return;
    for (size_t bit = 0; bit < limit->bits; bit++)
        if (mpz_tstbit(number, bit) !=
            (int)(first[bit / source->bits].word >> bit % source->bits & 1))
            mpz_combit(number, bit);
    patcher->done += words;
}

size_t trial_run(const Trial *trial, const Plan *plan, Prng prng, const Outcome *outcome) {
    Patcher patcher = {{apply_patches}, trial, 0};
    return trial_watch(trial, plan, prng, outcome, &patcher.watcher);
}
