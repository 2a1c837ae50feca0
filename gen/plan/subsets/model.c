/* Keeps a flag for each point, so that it shares no trick on masks with the generated code. */
#include "plan/subsets/model.h"

#include "base/bits.h"
#include "base/memory.h"
#include "plan/subsets/subsets.h"

#include <stdlib.h>
#include <string.h>

static bool read_bits(RandomSource *source, unsigned bits, uint64_t *value) {
    mpz_t number;
    mpz_init(number);
    bool enough = source_read_number(source, divide_up(bits, source->bits), number);
    *value = big_to_u64(number);
    mpz_clear(number);
    return enough;
}

/* Reads a number for the batch, and adds `offset` to it. */
static bool read_for(RandomSource *source, const Batch *batch, unsigned bits, uint64_t offset,
                     uint64_t *x) {
    Limit limit = batch_limit(batch, bits);
    limit.offset = offset;
    mpz_t number;
    mpz_init(number);
    bool enough = source_read_limited(source, &limit, number);
    *x = big_to_u64(number) + offset;
    mpz_clear(number);
    return enough;
}

static bool is_accepted(const Batch *batch, unsigned bits, uint64_t x) {
    return (x * batch->outcomes & all_ones(bits)) <= batch->last_accepted;
}

/* Returns the whole part of x * bound / 2^bits, and leaves the rest in x. */
static uint32_t next_choice(uint64_t *x, unsigned bits, uint32_t bound) {
    uint64_t aligned = *x << (64 - bits);
    *x *= bound;
    return (uint32_t)(((aligned >> 32) * bound + ((aligned & UINT32_MAX) * bound >> 32)) >> 32);
}

/* `chosen` starts with all its flags clear. */
static bool insert_ones(const Plan *plan, RandomSource *source, uint32_t zeros, bool *chosen) {
    const Batches *row = &plan->subsets->insertions.rows[zeros];
    uint32_t length = zeros;
    for (const Batch *batch = row->items; batch < row->items + row->count; batch++) {
        uint64_t x;
        do
            if (!read_for(source, batch, row->bits, 0, &x))
                return false;
        while (!is_accepted(batch, row->bits, x));
        for (size_t i = 0; i < batch->level_count; i++, length++) {
            uint32_t place = next_choice(&x, row->bits, length + 1);
            memmove(chosen + place + 1, chosen + place, (length - place) * sizeof *chosen);
            chosen[place] = true;
        }
    }
    return true;
}

static bool toss_coins(const Flips *flips, RandomSource *source, uint32_t n, bool *chosen) {
    for (uint32_t first = 0; first < n; first += MASK_WORD_BITS) {
        unsigned length = n - first < MASK_WORD_BITS ? n - first : MASK_WORD_BITS;
        uint64_t coins = flips->heads >> flips->digits ? UINT64_MAX : 0;
        for (unsigned digit = 0; digit < flips->digits; digit++) {
            uint64_t bits;
            if (!read_bits(source, length, &bits))
                return false;
            coins = flips->heads >> digit & 1 ? coins | bits : coins & bits;
        }
        for (unsigned i = 0; i < length; i++)
            chosen[first + i] = coins >> i & 1;
    }
    return true;
}

static bool flip_coins(const Plan *plan, RandomSource *source, bool *chosen) {
    const Flips *flips = &plan->subsets->flips;
    uint32_t n = plan->group->degree, k = plan_taken(plan), ones = 0;
    for (uint32_t i = 0; i < n; i++)
        ones += chosen[i];
    for (uint64_t number = 1; ones != k; number++) {
        uint64_t x;
        if (!read_for(source, &flips->tries, flips->number_bits, number * flips->stride, &x))
            return false;
        if (!is_accepted(&flips->tries, flips->number_bits, x))
            continue;
        for (size_t i = 0; i < flips->tries.level_count && ones != k; i++) {
            bool *coin = &chosen[next_choice(&x, flips->number_bits, n)], wanted = ones < k;
            ones = ones - *coin + wanted;
            *coin = wanted;
        }
    }
    return true;
}

bool subsets_run(const Plan *plan, RandomSource *source, Outcome *outcome) {
    uint32_t n = plan->group->degree, k = plan_taken(plan);
    bool *chosen = allocate(n, sizeof *chosen);
    bool enough = plan->subsets->by_flips ? toss_coins(&plan->subsets->flips, source, n, chosen) &&
                                                flip_coins(plan, source, chosen)
                                          : insert_ones(plan, source, n - k, chosen);
    for (uint32_t point = 0, members = 0, others = k; enough && point < n; point++)
        outcome->array[chosen[point] ? members++ : others++] = point;
    free(chosen);
    return enough;
}

bool subsets_run_from(const Plan *plan, RandomSource *source, uint64_t available, uint64_t *mask) {
    uint32_t points[MASK_WORD_BITS], count = 0, k = plan_taken(plan);
    for (uint32_t point = 0; point < plan->group->degree; point++)
        if (available >> point & 1)
            points[count++] = point;
    *mask = 0;
    if (k == 0 || count < k)
        return true;
    bool chosen[MASK_WORD_BITS] = {false};
    if (!insert_ones(plan, source, count - k, chosen))
        return false;
    for (uint32_t i = 0; i < count; i++)
        *mask |= (uint64_t)chosen[i] << points[i];
    return true;
}
