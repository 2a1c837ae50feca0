#include "plan/program/batches.h"

#include "base/bits.h"
#include "base/memory.h"
#include "plan/tuning.h"

#include <math.h>
#include <stdlib.h>

unsigned spare_bits(unsigned bits) {
    return bits == 64 ? SPARE_BITS_OF_64 : bits == 32 ? SPARE_BITS_OF_32 : SPARE_BITS_OF_16;
}

uint64_t most_batch_outcomes(unsigned bits) {
    return (all_ones(bits) >> spare_bits(bits)) + 1;
}

uint64_t last_accepted_of(uint64_t outcomes, unsigned bits) {
    uint64_t top = all_ones(bits);
    return top - (top - outcomes + 1) % outcomes;
}

void batches_cut(Batches *batches, const Chain *chain, unsigned word_bits) {
    *batches = (Batches){.bits = word_bits};
    for (size_t level = 0; level < chain->level_count; level++)
        if (index_bits(chain->levels[level].bound) > word_bits)
            batches->bits = 2 * word_bits;

    uint64_t most_outcomes = most_batch_outcomes(batches->bits);
    for (size_t level = 0; level < chain->level_count;) {
        Batch batch = {level, 0, 1, 0};
        do
            batch.outcomes *= chain->levels[level++].bound;
        while (level < chain->level_count &&
               chain->levels[level].bound <= most_outcomes / batch.outcomes);
        batch.level_count = level - batch.first_level;
        batch.last_accepted = last_accepted_of(batch.outcomes, batches->bits);

        batches->items = grow(batches->items, batches->count, sizeof batch);
        batches->items[batches->count++] = batch;
    }
}

Limit batch_limit(const Batch *batch, unsigned bits) {
    return (Limit){.owner = batch,
                   .bits = bits,
                   .outcomes = batch->outcomes,
                   .last_accepted = batch->last_accepted};
}

bool batch_draw(const Batch *batch, unsigned bits, RandomSource *source, uint64_t *value) {
    mpz_t number, outcomes, low;
    mpz_inits(number, outcomes, low, NULL);
    big_from_u64(outcomes, batch->outcomes);
    Limit limit = batch_limit(batch, bits);
    bool enough;
    do {
        enough = source_read_limited(source, &limit, number);
        mpz_mul(number, number, outcomes);
        mpz_tdiv_r_2exp(low, number, bits);
    } while (enough && big_to_u64(low) > batch->last_accepted);
    mpz_tdiv_q_2exp(number, number, bits);
    *value = big_to_u64(number);
    mpz_clears(number, outcomes, low, NULL);
    return enough;
}

bool batches_choose(const Batches *batches, const Chain *chain, RandomSource *source,
                    uint32_t *choices) {
    for (size_t i = 0; i < batches->count; i++) {
        const Batch *batch = &batches->items[i];
        uint64_t value;
        if (!batch_draw(batch, batches->bits, source, &value))
            return false;
        for (size_t level = batch->first_level + batch->level_count;
             level-- > batch->first_level;) {
            choices[level] = (uint32_t)(value % chain->levels[level].bound);
            value /= chain->levels[level].bound;
        }
    }
    return true;
}

bool batches_run(const Batches *batches, const Plan *plan, RandomSource *source, Outcome *outcome) {
    uint32_t *choices = allocate(plan->chain.level_count, sizeof *choices);
    bool enough = batches_choose(batches, &plan->chain, source, choices);
    if (enough)
        plan->request.outcomes->arrange(plan, choices, outcome);
    free(choices);
    return enough;
}

double batches_mean_draws(const Batches *batches) {
    double draws = 0;
    for (size_t i = 0; i < batches->count; i++)
        draws += ldexp(1, (int)batches->bits) / ((double)batches->items[i].last_accepted + 1);
    return draws;
}
