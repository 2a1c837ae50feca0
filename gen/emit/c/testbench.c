/* The C test bench's table of trials, with hashes of the model's draws in each. */
#include "emit/c/c.h"

#include "base/bits.h"
#include "base/memory.h"
#include "emit/table.h"
#include "plan/probes/lengths.h"
#include "plan/probes/probes.h"
#include "plan/subsets/subsets.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum {
    SEED = 1,
    /* So many use every size of block in _fill, and leave a remainder. */
    MOST_DRAWS = 227,
    MOST_ELEMENTS = 1 << 15,
    /* Two runs of the draws agree by chance at most once in 2^this. */
    LEAST_BITS_DRAWN = 40,
    /* _fill_from goes round its ring of blocks, and leaves a remainder. */
    DRAWS_FROM = 51,
    /* The most draws that _fill makes side by side. */
    WIDEST_BLOCK = 64,
    /* A prime above N, so that its multiples take each element away once. */
    REMOVAL_STEP = 67,
    /* A target with 16-bit addresses gets the first trial, every so many of those of _from, and
     * probes until they have taken so many entries. */
    SMALL_FROM_STEP = 16,
    MOST_SMALL_PROBE_ENTRIES = 256,
    /* Where the length is known at run time, it gets every so many of the first trials. */
    SMALL_LENGTH_STEP = 5,
    MOST_SMALL_LENGTH_TRIALS = 20,
    TRIAL_ENTRIES = 13
};

/* In the order of the bench's array. */
enum { HASH_DRAWN, HASH_REST, HASH_SPELLING, HASH_COUNT };

typedef struct {
    const Plan *plan;
    Prng prng;
    Buffer *first, *later; /* the trials for every target, and for all but small ones */
} Bench;

static void add_to_hash(uint64_t *hash, uint64_t value) {
    *hash = (*hash + value + 1) * TEST_HASH_MULTIPLIER;
    *hash ^= *hash >> 32;
}

/* At least two, which tells the trial from a probe. */
static size_t count_draws(const Plan *plan) {
    size_t draws = MOST_ELEMENTS / plan->group->degree, bits = mpz_sizeinbase(plan->order, 2) - 1;
    size_t fewest = bits ? divide_up(LEAST_BITS_DRAWN, bits) + 1 : 2;
    return draws > MOST_DRAWS ? MOST_DRAWS : draws < fewest ? fewest : draws;
}

static void hash_plane(const Plan *plan, const Trial *trial, const Outcome *outcome, unsigned plane,
                       uint64_t hashes[HASH_COUNT]) {
    uint32_t degree = trial_length(trial, plan), taken = trial_taken(trial, plan);
    size_t length = degree;
    if (plan_has(plan, TRAIT_SUBSETS))
        length = taken = (uint32_t)divide_up(degree, MASK_WORD_BITS) * MASK_WORD_BITS;
    for (size_t draw = 0; draw < trial->draws; draw++)
        for (size_t i = 0; i < length; i++)
            add_to_hash(&hashes[i < taken ? HASH_DRAWN : HASH_REST],
                        i < degree && outcome->array[draw * degree + i] >> plane & 1);
    for (const char *at = outcome->word ? buffer_text(outcome->word) : ""; *at; at++)
        if (*at != ' ')
            add_to_hash(&hashes[HASH_SPELLING], *at == '\n' ? 0 : (unsigned char)*at);
}

static void add_entries(Buffer *table, const uint64_t *entries, size_t count) {
    for (size_t i = 0; i < count; i++)
        table_add_row(table, "%" PRIx64, entries[i]);
}

static void add_trial(const Bench *bench, const Trial *trial, bool suits_small_targets) {
    const Plan *plan = bench->plan;
    uint32_t degree = trial_length(trial, plan);
    Buffer spellings = {0};
    Outcome outcome = {allocate(trial->draws, degree * sizeof(Point)), permutation_new(degree),
                       plan->engine->kind == ENGINE_ROM ? &spellings : NULL};
    uint64_t words = trial_run(trial, plan, bench->prng, &outcome), hashes[HASH_COUNT] = {0};
    for (unsigned plane = 0; trial->planes >> plane; plane++)
        if (trial->planes >> plane & 1)
            hash_plane(plan, trial, &outcome, plane, hashes);
    free(outcome.array);
    free(outcome.scratch);
    buffer_free(&spellings);

    Buffer *table = suits_small_targets ? bench->first : bench->later;
    add_entries(table, trial->seed, COUNT_OF(trial->seed));
    add_entries(table, (uint64_t[]){trial->draws, words, trial->planes}, 3);
    add_entries(table, hashes, HASH_COUNT);
    add_entries(table, (uint64_t[]){trial->is_from, trial->available, trial->patch_count}, 3);
    if (plan_has(plan, TRAIT_ANY_LENGTH))
        add_entries(table, (uint64_t[]){trial->length, trial->take}, 2);
    for (size_t i = 0; i < trial->patch_count; i++)
        add_entries(table, (uint64_t[]){trial->patches[i].position, trial->patches[i].word}, 2);
}

/* Starts with every bit available, and takes one element away after each trial. */
static void add_from_trials(const Bench *bench, Trial trial) {
    uint32_t degree = bench->plan->group->degree;
    trial.is_from = true;
    trial.draws = DRAWS_FROM;
    for (uint32_t left = degree + 1; left-- > 0; trial.seed[0]++) {
        add_trial(bench, &trial, left % SMALL_FROM_STEP == (degree - 1) % SMALL_FROM_STEP);
        trial.available &= ~(UINT64_C(1) << left * REMOVAL_STEP % degree);
    }
}

static WordAccess access_to_words(const EmitOptions *options) {
    return (WordAccess){options->prng,
                        !options->rng && options->functions & (FUNCTION_SHUFFLE | FUNCTION_FILL),
                        options->functions & FUNCTION_WITH};
}

static void add_probes(const Bench *bench, WordAccess access) {
    LimitProbes probes;
    limit_probes_build(&probes, bench->plan, access);
    for (size_t i = 0, entries = 0; i < probes.count; i++) {
        entries += TRIAL_ENTRIES + 2 * probes.items[i].patch_count;
        add_trial(bench, &probes.items[i], entries <= MOST_SMALL_PROBE_ENTRIES);
    }
    limit_probes_free(&probes);
}

static void add_fixed_trials(Bindings *bindings, const Bench *bench, WordAccess access,
                             const Random *seeded) {
    const Plan *plan = bench->plan;
    bool draws_masks = plan_has(plan, TRAIT_SUBSETS);
    Trial trial = {.draws = count_draws(plan),
                   .planes = draws_masks ? 1 : all_ones(index_bits(plan->group->degree)),
                   .available = UINT64_MAX};
    memcpy(trial.seed, seeded->s, sizeof trial.seed);
    add_trial(bench, &trial, true);
    if (draws_masks && plan->group->degree <= MASK_WORD_BITS)
        add_from_trials(bench, trial);
    add_probes(bench, access);
    bind_number(bindings, "sg_test_draws", trial.draws);
    bool may_fill_in_blocks =
        plan->group->degree <= MOST_SHORT_ELEMENTS && plan->engine->kind != ENGINE_OBLIVIOUS;
    bind_number(bindings, "sg_test_more_draws", may_fill_in_blocks ? WIDEST_BLOCK : 0);
}

static void add_length_trials(Bindings *bindings, const Bench *bench, WordAccess access,
                              const Random *seeded) {
    LimitProbes trials;
    length_trials_build(&trials, bench->plan, access, seeded);
    uint32_t room = 0;
    for (size_t i = 0; i < trials.count; i++) {
        uint32_t length = trials.items[i].length;
        bool is_small = i % SMALL_LENGTH_STEP == 0 &&
                        i / SMALL_LENGTH_STEP < MOST_SMALL_LENGTH_TRIALS &&
                        length <= trials.items[0].length;
        add_trial(bench, &trials.items[i], is_small);
        room = length > room ? length : room;
    }
    bind_number(bindings, "sg_test_room", room);
    bind_number(bindings, "sg_small_test_room", trials.items[0].length);
    limit_probes_free(&trials);
}

static void bind_trials(Bindings *bindings, const Plan *plan, const EmitOptions *options,
                        const Random *seeded) {
    Buffer first = {0}, later = {0};
    Bench bench = {plan, options->prng, &first, &later};
    if (plan_has(plan, TRAIT_ANY_LENGTH))
        add_length_trials(bindings, &bench, access_to_words(options), seeded);
    else
        add_fixed_trials(bindings, &bench, access_to_words(options), seeded);
    bind_flag(bindings, "sg_has_later_trials", later.length > 0);
    *bind_text(bindings, "first_trials") = first;
    *bind_text(bindings, "later_trials") = later;
}

static void bind_tested_header(Bindings *bindings, const EmitOptions *options) {
    Buffer *text = bind_text(bindings, "tested_header");
    bind_flag(bindings, "sg_has_tested_header", options->header || is_self_contained(options));
    if (!options->header && is_standard_output(options->output))
        buffer_printf(text, "%s.h", options->name);
    else
        buffer_puts(text, base_name(options->header ? options->header : options->output));
}

void bind_testbench(Bindings *bindings, const Plan *plan, const EmitOptions *options) {
    bind_tested_header(bindings, options);
    if (plan->ranking)
        bind_rank_testbench(bindings, plan);
    bind_flag(bindings, "sg_has_outcomes_to_tell", mpz_cmp_ui(plan->order, 1) != 0);

    bind_number(bindings, "sg_test_planes", index_bits(plan->group->degree));
    bind_macro(bindings, "sg_test_multiplier", "%" PRIx64, TEST_HASH_MULTIPLIER);

    Random state;
    random_seed(&state, SEED);
    bind_number(bindings, "sg_test_seed", SEED);
    bind_trials(bindings, plan, options, &state);
    random_jump(&state);
    bind_list_begin(bindings, "sg_test_jumped_state");
    for (size_t i = 0; i < COUNT_OF(state.s); i++)
        bind_list_item(bindings, "%zu, %016" PRIx64, i, state.s[i]);
    bind_list_end(bindings);
}
