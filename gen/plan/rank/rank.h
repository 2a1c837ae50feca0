/* Ranks: the places of a group's arrangements in lexicographic order.
 *
 * Given an arrangement's earlier entries, the next can be the element at any position of an orbit.
 * Its digit is how many of those are less than it is, and the rank is the digits in mixed radix. */
#ifndef SHUFGEN_PLAN_RANK_RANK_H
#define SHUFGEN_PLAN_RANK_RANK_H

#include "plan/plan.h"

/* How the C finds the orbits. */
typedef enum {
    RANK_SWAPS,   /* they are all the later positions of a span */
    RANK_POLYGON, /* all the positions, and then two if it reflects */
    RANK_BLOCKS,  /* from the tables of plan->blocks */
    RANK_ROWS     /* from a table of the chain's rows */
} RankKind;

typedef struct Ranking {
    RankKind kind;
    size_t word_count; /* of 64 bits */
    uint64_t last;     /* the last rank, if it has one word */
    uint32_t digit_count, most_radix;
    Point first;   /* RANK_SWAPS, as is `even` */
    uint32_t span; /* RANK_SWAPS, or the longest block */
    bool even;
    uint32_t in_blocks;   /* the positions that they cover, from 0 */
    uint32_t most_blocks; /* of one size */
    bool is_by_position;  /* mixed blocks have a digit for each position, even with a radix of 1 */
    bool reflects;        /* RANK_POLYGON */
    bool moves;           /* RANK_BLOCKS: a digit also says where a whole block goes */
    uint64_t row_count;   /* RANK_ROWS */
} Ranking;

/* Sets plan->ranking and plan->rank_bytes, for a plan with TRAIT_GROUP whose order is known. */
void ranking_build(Plan *plan);

void ranking_describe(const Ranking *ranking, Report *report);

/* The longest Lehmer code that the C finds, and the 64-bit leaves of the tree that counts for it.
 */
uint32_t ranking_longest_code(const Ranking *ranking);
uint32_t ranking_code_leaves(const Ranking *ranking);

uint64_t ranking_stack_bytes(const Plan *plan);

/* The model: writes the arrangement with a rank below plan->order. */
void plan_unrank(const Plan *plan, const mpz_t rank, Outcome *outcome);

#endif
