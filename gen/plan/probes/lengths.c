#include "plan/probes/lengths.h"

#include "base/bits.h"
#include "base/memory.h"
#include "plan/lengths/model.h"
#include "plan/outcomes/lengths.h"

#include <string.h>

enum {
    EVERY_LENGTH_TO = 30,
    FIRST_LENGTH = 20,
    /* Elements of 4 bytes outgrow the cache here, and are fetched ahead. */
    LONGEST_TRIED = 150000,
    /* Longer trials compare only the low bits of each index. */
    LONGEST_WITH_ALL_PLANES = 1000,
    LOW_PLANES = 3,
    /* Two runs of a short trial agree by chance at most once in 2^this. */
    LEAST_BITS_DRAWN = 40,
    /* _take settles so many of a long array, which is more than its first batch does. */
    LONG_TAKE = 11
};

typedef struct {
    const Plan *plan;
    WordAccess access;
    LimitProbes *trials;
    Random random;
} Builder;

static uint32_t levels_of(const Trial *trial) {
    return trial->take - (trial->take && trial->take == trial->length);
}

static Trial *add_trial(Builder *builder, uint32_t length, uint32_t take, bool is_take) {
    LimitProbes *trials = builder->trials;
    trials->items = grow(trials->items, trials->count, sizeof(Trial));
    Trial *trial = &trials->items[trials->count++];
    bool is_long = length > LONGEST_WITH_ALL_PLANES;
    *trial = (Trial){.planes = is_long ? LOW_PLANES : all_ones(index_bits(length)),
                     .is_from = is_take,
                     .available = UINT64_MAX,
                     .length = length,
                     .take = take};
    trial->draws = 2 + (is_long || !levels_of(trial) ? 0 : LEAST_BITS_DRAWN / levels_of(trial));
    memcpy(trial->seed, builder->random.s, sizeof trial->seed);
    random_jump(&builder->random);
    return trial;
}

/* Makes the trial a single draw whose first word is this one. */
static void start_with(Builder *builder, Trial *trial, uint64_t word) {
    trial->draws = 1;
    if (builder->access.sets_state && builder->access.prng == PRNG_XOSHIRO) {
        uint64_t outputs[SOLVED_OUTPUTS] = {word << (64 - builder->plan->word_bits)};
        for (size_t i = 1; i < SOLVED_OUTPUTS; i++)
            outputs[i] = random_next(&builder->random);
        Random state;
        random_solve(&state, outputs, random_next(&builder->random));
        memcpy(trial->seed, state.s, sizeof trial->seed);
        return;
    }
    trial->patch_count = 1;
    trial->patches = allocate(1, sizeof(Patch));
    trial->patches->word = word;
}

static void add_with_probes(Builder *builder, uint32_t length, uint32_t take, bool is_take) {
    uint32_t levels = levels_of(add_trial(builder, length, take, is_take));
    if (!levels || !(builder->access.sets_state || builder->access.sets_words))
        return;
    Batch batch = lengths_batch(builder->plan, length, levels);
    Limit limit = batch_limit(&batch, builder->plan->word_bits);
    mpz_t number, twin;
    mpz_inits(number, twin, NULL);
    for (unsigned edge = 0; edge < limit_edge_count(&limit); edge++) {
        limit_find_edge(&limit, edge, &builder->random, number, twin);
        start_with(builder, add_trial(builder, length, take, is_take), big_to_u64(number));
    }
    mpz_clears(number, twin, NULL);
}

static void add_length(Builder *builder, uint64_t length) {
    const Lengths *lengths = lengths_of(builder->plan);
    if (length > lengths->longest || length < lengths->take)
        return;
    uint32_t n = (uint32_t)length;
    add_with_probes(builder, n, lengths->take ? lengths->take : n, false);
    if (n > EVERY_LENGTH_TO)
        add_trial(builder, n, LONG_TAKE, true);
    else if (n % 3 == 1)
        add_with_probes(builder, n, n - n / 3, true);
}

void length_trials_build(LimitProbes *trials, const Plan *plan, WordAccess access,
                         const Random *seeded) {
    const Lengths *lengths = lengths_of(plan);
    *trials = (LimitProbes){0};
    Builder builder = {plan, access, trials, *seeded};
    uint32_t first = lengths->take + FIRST_LENGTH;
    add_length(&builder, first < lengths->longest ? first : lengths->longest);
    for (uint32_t extra = 0; extra <= (lengths->take > EVERY_LENGTH_TO ? 1 : EVERY_LENGTH_TO);
         extra++)
        add_length(&builder, lengths->take + extra);

    for (uint32_t size = plan->lengths->most_levels; size > 0; size--) {
        uint32_t reach = plan->lengths->reaches[size];
        if (reach < EVERY_LENGTH_TO || reach == plan->lengths->reaches[size + 1])
            continue;
        if (reach >= LONGEST_TRIED) {
            add_length(&builder, LONGEST_TRIED);
            break;
        }
        add_length(&builder, reach);
        add_length(&builder, reach + 1);
    }
}
