#include "plan/circuit/replays.h"

#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

/* Random bits; zeros, which are no state; ones, for the longest carries; and nearly zeros. */
static void choose_seeds(uint64_t *seeds, size_t limbs) {
    Random random;
    random_seed(&random, 1);
    for (size_t i = 0; i < limbs; i++) {
        seeds[i] = random_next(&random);
        seeds[limbs + i] = 0;
        seeds[2 * limbs + i] = UINT64_MAX;
        seeds[3 * limbs + i] = i + 1 == limbs ? 42 : 0;
    }
}

void replays_build(Replays *replays, const Plan *plan) {
    size_t limbs = plan->request.seed_bits / 64, taken = plan_taken(plan);
    choose_seeds(replays->seeds, limbs);
    Point *next = allocate((size_t)REPLAYED_SEEDS * REPLAYED_DRAWS * taken, sizeof *next);
    replays->elements = next;

    uint32_t degree = plan->group->degree;
    Outcome outcome = {permutation_new(degree), permutation_new(degree), NULL};
    for (size_t seed = 0; seed < REPLAYED_SEEDS; seed++) {
        RandomSource source = {.bits = plan->word_bits};
        if (plan->request.seed_bits == SHORT_SEED_BITS)
            random_seed(&source.random, replays->seeds[seed]);
        else
            source_seed(&source, replays->seeds + seed * limbs);
        for (size_t draw = 0; draw < REPLAYED_DRAWS; draw++, next += taken) {
            plan_run(plan, &source, &outcome);
            memcpy(next, outcome.array, taken * sizeof *next);
        }
    }
    free(outcome.array);
    free(outcome.scratch);
}
