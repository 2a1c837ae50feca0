#include "plan/subsets/engine.h"

#include "base/bits.h"
#include "base/memory.h"
#include "base/setting.h"
#include "plan/subsets/model.h"
#include "plan/tuning.h"

#include <stdlib.h>

enum {
    /* A fraction may be 3 too high, and must stay among the 2^32 / outcomes of its value. */
    MOST_FRACTION_OUTCOMES = 1 << 30
};

/* 2^64 over the golden ratio, whose multiples spread most evenly. */
#define GOLDEN_STRIDE UINT64_C(0x9e3779b97f4a7c15)

/* Cuts `count` choices into batches. Their bounds start at `first`, and rise by `rise`. */
static Batches cut_choices(uint32_t count, uint32_t first, uint32_t rise, unsigned word_bits) {
    Chain chain = {0};
    for (uint32_t i = 0; i < count; i++)
        chain_add_level(&chain, (Level){.bound = first + i * rise});
    Batches batches;
    batches_cut(&batches, &chain, word_bits);
    chain_free(&chain);
    return batches;
}

static Batches row_for(uint32_t zeros, const Batches *cuts) {
    Batches row = {cuts->bits, cuts->count, allocate(cuts->count, sizeof(Batch))};
    uint64_t top = all_ones(row.bits);
    for (size_t i = 0; i < row.count; i++) {
        Batch *batch = &row.items[i];
        *batch = cuts->items[i];
        batch->outcomes = 1;
        for (size_t level = 0; level < batch->level_count; level++)
            batch->outcomes *= zeros + batch->first_level + level + 1;
        batch->last_accepted = top - (top - batch->outcomes + 1) % batch->outcomes;
    }
    return row;
}

static Reciprocal reciprocal_of(uint64_t outcomes) {
    if (outcomes == 1)
        return (Reciprocal){0, 0};
    unsigned shift = index_bits(outcomes) - 1;
    return (Reciprocal){(uint32_t)divide_up(UINT64_C(1) << (32 + shift), outcomes), shift};
}

static void plan_insertions(Insertions *insertions, Plan *plan) {
    uint32_t k = plan_taken(plan), most_zeros = plan->group->degree - k;
    Batches cuts = cut_choices(k, most_zeros + 1, 1, plan->word_bits);
    size_t rows = insertions->row_count = most_zeros + 1;
    insertions->rows = allocate(rows, sizeof(Batches));
    if (plan->request.unroll != UNROLL_NONE && cuts.bits == 64 && cuts.count == 1 &&
        cuts.items->outcomes <= MOST_FRACTION_OUTCOMES)
        insertions->reciprocals = allocate(rows, sizeof(Reciprocal));
    for (uint32_t zeros = 0; zeros <= most_zeros; zeros++) {
        insertions->rows[zeros] = row_for(zeros, &cuts);
        if (insertions->reciprocals)
            insertions->reciprocals[zeros] = reciprocal_of(insertions->rows[zeros].items->outcomes);
    }
    mpz_set_ui(plan->rom_bits,
               rows * 2 * (cuts.count * cuts.bits + (insertions->reciprocals ? 32 : 0)));
    free(cuts.items);
}

static uint64_t square_root(uint64_t value) {
    uint64_t root = 0;
    while ((root + 1) * (root + 1) <= value)
        root++;
    return root;
}

/* Estimates the tries that take the coins' count, whose mean is `mean`, to k of at most n / 2. A
 * try that must add a one mostly succeeds, but only about one in n / k finds a one to remove. */
static uint64_t estimate_tries(uint64_t n, uint64_t k, uint64_t mean) {
    uint64_t stray = square_root(mean) / 3;
    uint64_t too_few = stray + (k > mean ? k - mean : 0);
    uint64_t too_many = stray + (mean > k ? mean - k : 0);
    return too_few + (too_many ? too_many * (n / k) : 0);
}

/* Weighs the words that a finer coin takes against the tries that it saves. */
static void choose_coin(Flips *flips, uint64_t n, uint64_t k) {
    uint64_t fewer = k <= n / 2 ? k : n - k, least_cost = UINT64_MAX;
    for (unsigned digits = 0; digits <= MOST_COIN_DIGITS; digits++) {
        uint64_t heads = ((fewer << (digits + 1)) + n - 1) / (2 * n);
        uint64_t cost = digits * divide_up(n, MASK_WORD_BITS) +
                        WORDS_WORTH_A_TRY * estimate_tries(n, fewer, heads * n >> digits);
        if (cost < least_cost) {
            least_cost = cost;
            flips->digits = digits;
            flips->heads = (uint32_t)(fewer == k ? heads : (UINT64_C(1) << digits) - heads);
        }
    }
}

static void plan_flips(Flips *flips, const Plan *plan) {
    choose_coin(flips, plan->group->degree, plan_taken(plan));
    Batches tries = cut_choices(MASK_WORD_BITS, plan->group->degree, 0, plan->word_bits);
    flips->number_bits = tries.bits;
    flips->tries = tries.items[0];
    flips->stride = GOLDEN_STRIDE >> (64 - tries.bits);
    free(tries.items);
}

size_t subsets_least_words(const Plan *plan) {
    const Subsets *subsets = plan->subsets;
    if (subsets->by_flips)
        return subsets->flips.digits * divide_up(plan->group->degree, plan->word_bits);
    return subsets->insertions.rows->count;
}

static void describe(const Plan *plan, Report *report) {
    const Subsets *subsets = plan->subsets;
    const Insertions *insertions = &subsets->insertions;
    if (!subsets->by_flips) {
        report_real(report, "mean_words", "words a draw, mean",
                    batches_mean_draws(&insertions->rows[insertions->row_count - 1]));
        return;
    }
    report_text(report, "coin", "chance of a coin", "%u/%u", (unsigned)subsets->flips.heads,
                1U << subsets->flips.digits);
    report_count(report, "coin_words", "words for the coins", subsets_least_words(plan));
    report_count(report, "tries_a_number", "tries a number", subsets->flips.tries.level_count);
}

static void release(Plan *plan) {
    Insertions *insertions = &plan->subsets->insertions;
    for (size_t i = 0; i < insertions->row_count; i++)
        free(insertions->rows[i].items);
    free(insertions->rows);
    free(insertions->reciprocals);
    free(plan->subsets);
}

static void build(Plan *plan, bool by_flips) {
    static const Engine engine = {ENGINE_SUBSETS, subsets_run, describe, release};
    uint32_t n = plan->group->degree;
    plan->engine = &engine;
    plan->word_bits = plan->request.random_bits ? plan->request.random_bits : DEFAULT_WORD_BITS;
    Subsets *subsets = plan->subsets = allocate(1, sizeof *subsets);
    subsets->last_word = all_ones((n - 1) % MASK_WORD_BITS + 1);
    subsets->by_flips = by_flips;
    if (by_flips)
        plan_flips(&subsets->flips, plan);
    if (n <= MASK_WORD_BITS && plan_taken(plan) > 0)
        plan_insertions(&subsets->insertions, plan);
    plan_require_room(plan, "they hold the thresholds for _from, so raise %s",
                      setting_name(SETTING_TABLE_BYTES));
}

void subsets_build_insertion(Plan *plan) {
    build(plan, false);
}

void subsets_build_flips(Plan *plan) {
    const char *unroll = setting_name(SETTING_UNROLL);
    if (plan->request.unroll == UNROLL_FULL)
        fail("%s full cannot write out flips, whose count is itself drawn; use %s auto", unroll,
             unroll);
    build(plan, true);
}
