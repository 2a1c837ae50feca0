#include "proof/rank.h"

#include "base/bits.h"
#include "plan/blocks/blocks.h"
#include "plan/rank/rank.h"
#include "proof/blocks.h"
#include "proof/levels.h"
#include "proof/outcomes.h"

/* An automaton draws without the chain, so nothing has checked that yet. */
static bool check_chain(ProofReport *report, const Plan *plan) {
    if (plan->engine->kind != ENGINE_ROM)
        return true;
    ProofReport own = {.most_work = report->most_work};
    bool sound = (prove_levels(&own, plan) && prove_outcomes_of_levels(&own, plan)) ||
                 proof_refute(report, "the chain for ranks: %s", own.flaw);
    proof_report_free(&own);
    return sound;
}

/* The levels settle positions in increasing order, and move none before their own. */
static bool rows_are_lexicographic(const Ranking *ranking, const Chain *chain) {
    uint64_t rows = 0;
    for (size_t i = 0; i < chain->level_count; rows += chain->levels[i++].bound) {
        const Level *level = &chain->levels[i];
        if (level->kind != LEVEL_LISTED || (i > 0 && level->point <= level[-1].point))
            return false;
        for (uint32_t choice = 0; choice < level->bound; choice++)
            for (Point point = 0; point < level->point; point++)
                if (level_entry(level, choice, point, chain->degree) != point)
                    return false;
    }
    return rows == ranking->row_count;
}

/* A digit's radix is the count of the span's positions from its own on. */
static bool swaps_fill_span(const Ranking *ranking, const Chain *chain) {
    if (chain->level_count == 0)
        return ranking->first == 0 && ranking->span == 1 && !ranking->even;
    for (size_t i = 0; i < chain->level_count; i++) {
        const Level *level = &chain->levels[i];
        if (level->kind != (ranking->even ? LEVEL_EVEN_SWAP : LEVEL_SWAP) ||
            level->point != ranking->first + i || level->bound != ranking->span - i)
            return false;
    }
    return chain->level_count + 1 + ranking->even == ranking->span;
}

static bool describes_chain(const Ranking *ranking, const Chain *chain) {
    switch (ranking->kind) {
    case RANK_SWAPS:
        return swaps_fill_span(ranking, chain);
    case RANK_POLYGON:
        return chain->level_count == 1U + ranking->reflects && chain->levels->kind == LEVEL_ROTATE;
    case RANK_ROWS:
        return rows_are_lexicographic(ranking, chain);
    default:
        return false;
    }
}

/* The C has a digit for each level, or one if there are none. */
static bool has_room_for_levels(const Ranking *ranking, const Chain *chain) {
    for (size_t i = 0; i < chain->level_count; i++)
        if (chain->levels[i].bound > ranking->most_radix)
            return false;
    return ranking->digit_count == (chain->level_count ? chain->level_count : 1);
}

static bool has_room_for_blocks(const Ranking *ranking, const BlockProgram *blocks) {
    const BlockSize *first = blocks->sizes;
    uint32_t points = 0;
    for (const BlockSize *size = first; size < first + blocks->size_count; size++) {
        if (size->size > ranking->span || size->count > ranking->most_blocks ||
            size->size * (blocks->moves ? size->count : 1) > ranking->most_radix)
            return false;
        points += size->size * size->count;
    }
    if (ranking->in_blocks != points || ranking->first != 0)
        return false;
    if (ranking->is_by_position)
        return ranking->digit_count == points;
    return blocks->size_count == 1 && first->size > 1 && ranking->span == first->size &&
           ranking->most_blocks == first->count && ranking->digit_count == points - first->count;
}

static bool check_digits_of_levels(ProofReport *report, const Plan *plan) {
    if (!check_chain(report, plan))
        return false;
    if (!describes_chain(plan->ranking, &plan->chain) ||
        !has_room_for_levels(plan->ranking, &plan->chain))
        return proof_refute(report, "the digits of a rank do not follow the group's levels");
    return proof_claim(report, "ranks",
                       "their digits follow levels that settle the positions from the left");
}

/* The C finds its digits in the tables of places, which have passed. The model finds them in the
 * chain, which the engine does not draw from. */
static bool check_digits_of_blocks(ProofReport *report, const Plan *plan) {
    const Ranking *ranking = plan->ranking;
    if (ranking->kind != RANK_BLOCKS || ranking->moves != plan->blocks->moves ||
        !has_room_for_blocks(ranking, plan->blocks))
        return proof_refute(report, "the digits of a rank do not follow the blocks");
    return prove_swaps_within_blocks(report, plan) &&
           proof_claim(report, "ranks",
                       "their digits follow the swaps within each block, and count the places of "
                       "whole blocks just if those move");
}

static bool is_one_below(uint64_t last, const mpz_t order) {
    mpz_t next;
    mpz_init(next);
    big_from_u64(next, last);
    mpz_add_ui(next, next, 1);
    bool is_order = mpz_cmp(next, order) == 0;
    mpz_clear(next);
    return is_order;
}

static bool check_words(ProofReport *report, const Plan *plan) {
    size_t bits = mpz_sizeinbase(plan->order, 2) - (mpz_popcount(plan->order) == 1);
    if (bits > 64 * plan->ranking->word_count)
        return proof_refute(report, "the last rank does not fit its words");
    if (plan->ranking->word_count == 1 && !is_one_below(plan->ranking->last, plan->order))
        return proof_refute(report, "the last rank is not one below the order");
    return proof_claim(report, "last rank", "it fits its words (%zu in all)",
                       plan->ranking->word_count);
}

bool prove_ranking(ProofReport *report, const Plan *plan) {
    bool of_blocks = plan->engine->kind == ENGINE_BLOCKS;
    return (of_blocks ? check_digits_of_blocks : check_digits_of_levels)(report, plan) &&
           check_words(report, plan) &&
           proof_claim(report, "argued",
                       "each digit counts the lesser elements that could stand at its position, "
                       "and each leaves as many members, so ranks are in lexicographic order");
}
