/* Every element of a group, named or generated. */
#include "plan/outcomes/outcomes.h"

#include "group/sims/schreier_sims.h"

static bool is_symmetric(const Chain *chain) {
    if (chain->level_count == 0)
        return chain->degree == 1;
    return chain->levels[0].kind == LEVEL_SWAP && chain->levels[0].bound == chain->degree;
}

static unsigned find_choices(Plan *plan) {
    const Request *request = &plan->request;
    chain_of_group(&plan->chain, plan->group, plan_most_bytes(plan),
                   request->measure_only || (request->method->enumerates && !request->ranks));
    return TRAIT_LEVELS | TRAIT_GROUP | TRAIT_WORDS |
           (is_symmetric(&plan->chain) ? TRAIT_SYMMETRIC | TRAIT_SWAPS : 0) |
           (plan->group->kind == GROUP_SYMMETRIC ? TRAIT_TRANSPOSITIONS : 0);
}

static void put_noun(const Plan *plan, bool plural, Buffer *text) {
    const char *ending = plural ? "s" : "";
    bool symmetric = plan_has(plan, TRAIT_SYMMETRIC);
    if (symmetric)
        buffer_printf(text, "permutation%s of", ending);
    else if (plan->group->kind == GROUP_GENERATED)
        buffer_printf(text, "element%s of a group on", ending);
    else
        buffer_printf(text, "element%s of the %s group on", ending, group_name(plan->group));
    put_degree(plan, symmetric ? "element" : "point", text);
}

const OutcomeSet whole_group = {.name = "group",
                                .find_choices = find_choices,
                                .count = count_choices,
                                .arrange = arrange_by_levels,
                                .put_noun = put_noun,
                                .describe = describe_group};
