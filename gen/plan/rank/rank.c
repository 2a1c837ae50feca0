#include "plan/rank/rank.h"

#include "base/bits.h"
#include "base/memory.h"
#include "plan/blocks/blocks.h"
#include "plan/outcomes/blocks.h"
#include "plan/tuning.h"

#include <stdlib.h>
#include <string.h>

static uint32_t larger(uint32_t a, uint32_t b) {
    return a > b ? a : b;
}

static void count_digits_of_blocks(Ranking *ranking, const Blocks *blocks, uint32_t degree) {
    uint32_t *counts = allocate(degree + 1, sizeof *counts);
    for (const BlockRun *run = blocks->runs; run < blocks->runs + blocks->run_count; run++) {
        uint32_t count = counts[run->size] += run->count;
        ranking->in_blocks += run->count * run->size;
        ranking->span = larger(ranking->span, run->size);
        ranking->most_blocks = larger(ranking->most_blocks, count);
        ranking->most_radix = larger(ranking->most_radix, run->size * (blocks->move ? count : 1));
    }
    free(counts);
    ranking->is_by_position = blocks->run_count > 1 || ranking->span == 1;
    ranking->digit_count =
        ranking->in_blocks - (ranking->is_by_position ? 0 : ranking->most_blocks);
}

/* A group with no levels has one digit, which is 0. */
static void count_digits_of_levels(Ranking *ranking, const Chain *chain) {
    ranking->digit_count = larger((uint32_t)chain->level_count, 1);
    ranking->most_radix = 1;
    for (size_t i = 0; i < chain->level_count; i++)
        ranking->most_radix = larger(ranking->most_radix, chain->levels[i].bound);
}

void ranking_build(Plan *plan) {
    const Chain *chain = &plan->chain;
    Ranking *ranking = plan->ranking = allocate(1, sizeof *ranking);
    mpz_t last;
    mpz_init(last);
    mpz_sub_ui(last, plan->order, 1);
    ranking->word_count = divide_up(mpz_sizeinbase(last, 2), 64);
    ranking->last = big_to_u64(last);
    mpz_clear(last);

    if (plan_has_blocks(plan))
        count_digits_of_blocks(ranking, asked_blocks(plan), chain->degree);
    else
        count_digits_of_levels(ranking, chain);

    if (plan_has_blocks(plan)) {
        ranking->kind = RANK_BLOCKS;
        ranking->moves = asked_blocks(plan)->move;
    } else if (chain_is_swaps(chain)) {
        ranking->kind = RANK_SWAPS;
        ranking->first = chain->level_count ? chain->levels[0].point : 0;
        ranking->span = chain->level_count ? chain->levels[0].bound : 1;
        ranking->even = chain_is_alternating(chain);
    } else if (chain_has_rows(chain)) {
        ranking->kind = RANK_ROWS;
        for (size_t i = 0; i < chain->level_count; i++)
            ranking->row_count += chain->levels[i].bound;
        if (!plan->request.hardware)
            plan->rank_bytes = ranking->row_count * chain->degree * index_bytes(chain->degree);
    } else {
        ranking->kind = RANK_POLYGON;
        ranking->reflects = chain->level_count > 1;
    }
}

void ranking_describe(const Ranking *ranking, Report *report) {
    report_count(report, "rank_words", "words a rank", ranking->word_count);
}

uint32_t ranking_longest_code(const Ranking *ranking) {
    return larger(ranking->span, ranking->moves ? ranking->most_blocks : 0);
}

uint32_t ranking_code_leaves(const Ranking *ranking) {
    uint32_t longest = ranking_longest_code(ranking), leaves = 1;
    while (64 * leaves < longest)
        leaves *= longest <= 1 << 16 ? 4 : 2; /* the fields of 16 or 32 bits in a node */
    return leaves;
}

uint64_t ranking_stack_bytes(const Plan *plan) {
    const Ranking *ranking = plan->ranking;
    uint32_t degree = plan->group->degree, longest = ranking_longest_code(ranking);
    uint64_t arrays = ranking->kind == RANK_ROWS ? 3 : ranking->is_by_position;
    uint64_t indices = ranking->digit_count + 2 + arrays * degree +
                       (ranking->moves ? 2 * ranking->most_blocks : 0);
    uint64_t mask_words = ranking->kind == RANK_ROWS ? divide_up(degree, 64) : 0;
    uint64_t tree_bytes = longest > 64 ? 16 * ranking_code_leaves(ranking) : 0;
    uint64_t lane_bytes = longest > 16 && longest <= LONGEST_LANE_CODE ? 32 + LONGEST_LANE_CODE : 0;
    return indices * index_bytes(degree) + 8 * (ranking->word_count + mask_words) + tree_bytes +
           lane_bytes;
}

/* Returns a digit for each position. */
static uint32_t *digits_of(const Plan *plan, const mpz_t rank) {
    uint32_t degree = plan->group->degree, *digits = allocate(degree, sizeof *digits);
    for (Point point = 0; point < degree; point++)
        digits[point] = 1;
    for (size_t i = 0; i < plan->chain.level_count; i++)
        digits[plan->chain.levels[i].point] = plan->chain.levels[i].bound;
    for (size_t i = 0; plan->ranking->moves && i < plan->blocks->size_count; i++) {
        const BlockSize *size = &plan->blocks->sizes[i];
        for (uint32_t block = 0; block < size->count; block++)
            digits[block_start(plan->blocks, size, block)] *= size->count - block;
    }
    mpz_t rest;
    mpz_init_set(rest, rank);
    for (Point point = degree; point-- > 0;)
        digits[point] = digits[point] > 1 ? (uint32_t)mpz_tdiv_q_ui(rest, rest, digits[point]) : 0;
    mpz_clear(rest);
    return digits;
}

/* Moves entry `digit` to the front, and keeps the rest in order. */
static void bring_forward(Point *entries, uint32_t digit) {
    Point chosen = entries[digit];
    memmove(entries + 1, entries, digit * sizeof *entries);
    entries[0] = chosen;
}

/* Places whole blocks, and leaves the digits that order their insides. */
static void place_blocks(const Plan *plan, const BlockSize *size, uint32_t *digits, Point *array) {
    Point *sources = permutation_new(size->count);
    for (uint32_t block = 0; block < size->count; block++) {
        Point start = block_start(plan->blocks, size, block);
        bring_forward(sources + block, digits[start] / size->size);
        digits[start] %= size->size;
        Point source = block_start(plan->blocks, size, sources[block]);
        for (uint32_t i = 0; i < size->size; i++)
            array[start + i] = source + i;
    }
    free(sources);
}

/* The elements that a level chooses among are still in order. */
static void unrank_swaps(const Chain *chain, const uint32_t *digits, Point *array) {
    uint32_t inversions = 0;
    for (size_t i = 0; i < chain->level_count; i++) {
        Point point = chain->levels[i].point;
        bring_forward(array + point, digits[point]);
        inversions += digits[point];
    }
    if (chain_is_alternating(chain))
        bring_forward(array + chain->levels[chain->level_count - 1].point + 1, inversions % 2);
}

static Point source_of_point(const Level *level, uint32_t choice, uint32_t degree) {
    if (level->kind == LEVEL_LISTED)
        return level->rows[(size_t)choice * degree + level->point];
    return level->kind == LEVEL_ROTATE ? choice : choice ? degree - 1 : 1;
}

static void unrank_level(const Chain *chain, size_t index, uint32_t digit, Outcome *outcome) {
    const Level *level = &chain->levels[index];
    Point *bringing = outcome->scratch; /* one more than the choice that brings each element */
    memset(bringing, 0, chain->degree * sizeof *bringing);
    for (uint32_t choice = 0; choice < level->bound; choice++)
        bringing[outcome->array[source_of_point(level, choice, chain->degree)]] = choice + 1;
    Point element = 0;
    while (!bringing[element] || digit-- > 0)
        element++;
    chain_apply(chain, index, bringing[element] - 1, outcome->array, outcome->scratch);
}

void plan_unrank(const Plan *plan, const mpz_t rank, Outcome *outcome) {
    const Chain *chain = &plan->chain;
    uint32_t *digits = digits_of(plan, rank);
    permutation_set_identity(outcome->array, chain->degree);
    for (size_t i = 0; plan->ranking->moves && i < plan->blocks->size_count; i++)
        place_blocks(plan, &plan->blocks->sizes[i], digits, outcome->array);
    if (chain_only_swaps(chain))
        unrank_swaps(chain, digits, outcome->array);
    else
        for (size_t i = 0; i < chain->level_count; i++)
            unrank_level(chain, i, digits[chain->levels[i].point], outcome);
    free(digits);
}
