#include "plan/program/batches.h"

#include "base/bits.h"
#include "base/memory.h"

#include <math.h>

unsigned spare_bits(unsigned bits) {
    return bits == 64 ? 6 : bits == 32 ? 4 : 3;
}

void batches_cut(Batches *batches, const Chain *chain, unsigned word_bits) {
    *batches = (Batches){.bits = word_bits};
    for (size_t level = 0; level < chain->level_count; level++)
        if (index_bits(chain->levels[level].bound) > word_bits)
            batches->bits = 2 * word_bits;

    uint64_t top = all_ones(batches->bits);
    uint64_t most_outcomes = (top >> spare_bits(batches->bits)) + 1;
    for (size_t level = 0; level < chain->level_count;) {
        Batch batch = {level, 0, 1, 0};
        do
            batch.outcomes *= chain->levels[level++].bound;
        while (level < chain->level_count &&
               chain->levels[level].bound <= most_outcomes / batch.outcomes);
        batch.level_count = level - batch.first_level;
        batch.last_accepted = top - (top - batch.outcomes + 1) % batch.outcomes;

        batches->items = grow(batches->items, batches->count, sizeof batch);
        batches->items[batches->count++] = batch;
    }
}

double batches_mean_draws(const Batches *batches) {
    double draws = 0;
    for (size_t i = 0; i < batches->count; i++)
        draws += ldexp(1, (int)batches->bits) / ((double)batches->items[i].last_accepted + 1);
    return draws;
}
