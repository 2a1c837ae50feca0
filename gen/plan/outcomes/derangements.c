/* The permutations that leave no point in place. */
#include "plan/outcomes/outcomes.h"

#include "base/setting.h"

/* The levels are those of a plain shuffle, whose choices the engine screens. */
static unsigned find_choices(Plan *plan) {
    require_software(plan, "derangements");
    if (plan->group->degree == 1)
        misuse("one element has no derangement, as it cannot move; use %s 2 or more",
               setting_name(SETTING_DEGREE));
    chain_add_swaps(&plan->chain, LEVEL_SWAP, 0, plan->group->degree);
    return TRAIT_LEVELS | TRAIT_SWAPS;
}

/* D(k) = k D(k - 1) + (-1)^k. Sets the factor and the term that take D(from) to D(to). Halving
 * keeps the products balanced, which a million points need. */
static void recur(mpz_t factor, mpz_t term, uint32_t from, uint32_t to) {
    if (to == from + 1) {
        mpz_set_ui(factor, to);
        mpz_set_si(term, to % 2 ? -1 : 1);
        return;
    }
    mpz_t later_factor, later_term;
    mpz_inits(later_factor, later_term, NULL);
    recur(factor, term, from, (from + to) / 2);
    recur(later_factor, later_term, (from + to) / 2, to);
    mpz_mul(factor, factor, later_factor);
    mpz_mul(term, term, later_factor);
    mpz_add(term, term, later_term);
    mpz_clears(later_factor, later_term, NULL);
}

static void count(mpz_t size, const Plan *plan) {
    mpz_t factor;
    mpz_init(factor);
    recur(factor, size, 1, plan->group->degree); /* D(1) is 0 */
    mpz_clear(factor);
}

static void put_noun(const Plan *plan, bool plural, Buffer *text) {
    buffer_printf(text, "derangement%s of", plural ? "s" : "");
    put_degree(plan, "element", text);
}

const OutcomeSet derangements = {.name = "derangements",
                                 .find_choices = find_choices,
                                 .count = count,
                                 .arrange = arrange_by_levels,
                                 .put_noun = put_noun,
                                 .describe = describe_named_set};
