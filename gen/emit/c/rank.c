/* _rank and _unrank, and what the test bench expects of them. */
#include "emit/c/c.h"

#include "base/bits.h"
#include "base/memory.h"
#include "emit/table.h"
#include "plan/rank/rank.h"

#include <inttypes.h>
#include <stdlib.h>

static void bind_rows_of_levels(Bindings *bindings, const Chain *chain) {
    Buffer *rows = bind_text(bindings, "cosets");
    for (const Level *level = chain->levels; level < chain->levels + chain->level_count; level++)
        table_add_points(rows, level->rows, level->bound, chain->degree);
    Buffer *orbits = bind_text(bindings, "orbits");
    for (const Level *level = chain->levels; level < chain->levels + chain->level_count; level++)
        table_add_row(orbits, "%" PRIu32 "\t%" PRIu32, level->point, level->bound - 1);
}

static void bind_digits(Bindings *bindings, const Ranking *ranking) {
    bind_number(bindings, "sg_digit_count", ranking->digit_count);
    bind_number(bindings, "sg_most_radix", ranking->most_radix);
    bind_number(bindings, "sg_radix_bits", index_bits(ranking->most_radix));
    bind_flag(bindings, "sg_has_fixed_codes", !ranking->is_by_position);
    bind_number(bindings, "sg_longest_code", ranking_longest_code(ranking));
    bind_number(bindings, "sg_code_leaves", ranking_code_leaves(ranking));
    bind_number(bindings, "sg_longest_block", ranking->span);
    bind_number(bindings, "sg_ranked_points",
                ranking->kind == RANK_BLOCKS ? ranking->in_blocks : ranking->span);
    bind_number(bindings, "sg_most_blocks", ranking->most_blocks);
    bind_number(bindings, "sg_rank_bits", ranking->last > UINT32_MAX ? 64 : 32);
    bind_macro(bindings, "sg_last_rank", "%" PRIx64, ranking->last);
}

void bind_rank(Bindings *bindings, const Plan *plan) {
    static const char *const kinds[] = {[RANK_SWAPS] = "swaps",
                                        [RANK_POLYGON] = "polygon",
                                        [RANK_BLOCKS] = "blocks",
                                        [RANK_ROWS] = "rows"};
    const Ranking *ranking = plan->ranking;
    bind_macro(bindings, "sg_rank_kind", "%s", kinds[ranking->kind]);
    bind_number(bindings, "sg_rank_words", ranking->word_count);
    bind_number(bindings, "sg_rank_stack", ranking_stack_bytes(plan));
    bind_number(bindings, "sg_rank_first", ranking->first);
    bind_number(bindings, "sg_rank_span", ranking->span);
    bind_flag(bindings, "sg_rank_is_even", ranking->even);
    bind_flag(bindings, "sg_rank_reflects", ranking->reflects);
    bind_flag(bindings, "sg_rank_moves", ranking->moves);
    bind_digits(bindings, ranking);
    if (ranking->kind == RANK_ROWS)
        bind_rows_of_levels(bindings, &plan->chain);
}

static void add_words(Buffer *table, const mpz_t value, size_t count) {
    uint64_t *words = allocate(count + 1, sizeof *words);
    mpz_export(words, NULL, -1, sizeof *words, 0, 0, value);
    for (size_t i = 0; i < count; i++)
        table_add_row(table, "%016" PRIx64, words[i]);
    free(words);
}

static uint64_t hash_of_rank(const Plan *plan, const mpz_t rank) {
    uint32_t degree = plan->group->degree;
    Outcome outcome = {.array = permutation_new(degree), .scratch = permutation_new(degree)};
    plan_unrank(plan, rank, &outcome);
    uint64_t hash = 0;
    for (Point point = 0; point < degree; point++)
        hash = (hash + outcome.array[point]) * TEST_HASH_MULTIPLIER;
    free(outcome.array);
    free(outcome.scratch);
    return hash;
}

/* The ranks are the first, the last, and two at no round fraction of the way. */
void bind_rank_testbench(Bindings *bindings, const Plan *plan) {
    static const unsigned long shares[] = {0, 381966011, 707106781, 2147483647};
    size_t word_count = plan->ranking->word_count;
    Buffer *ranks = bind_text(bindings, "test_ranks");
    mpz_t rank;
    mpz_init(rank);
    bind_list_begin(bindings, "sg_test_rank_hashes");
    for (size_t i = 0; i < COUNT_OF(shares); i++) {
        mpz_sub_ui(rank, plan->order, 1);
        mpz_mul_ui(rank, rank, shares[i]);
        mpz_tdiv_q_ui(rank, rank, shares[COUNT_OF(shares) - 1]);
        add_words(ranks, rank, word_count);
        bind_list_item(bindings, "%016" PRIx64, hash_of_rank(plan, rank));
    }
    bind_list_end(bindings);
    mpz_clear(rank);
    bind_number(bindings, "sg_test_rank_count", COUNT_OF(shares));
    bind_flag(bindings, "sg_order_fits_rank", mpz_sizeinbase(plan->order, 2) <= 64 * word_count);
}
