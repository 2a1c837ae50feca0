#include "cli/planning.h"

#include "cli/constant_time.h"
#include "cli/hardware.h"
#include "plan/outcomes/outcomes.h"
#include "plan/outcomes/samples.h"
#include "planner/methods.h"
#include "planner/planner.h"

#include <inttypes.h>

/* A sample of all the elements is a whole permutation. A sample of listed words is refused later.
 */
static void settle_outcomes(Request *request, const Group *group) {
    bool is_listed = group->words.count > 0;
    uint32_t take = asked_sample_size(request);
    if (request->outcomes && !(take && (take == group->degree || is_listed)))
        return;
    request->outcomes = is_listed ? &listed_words : &whole_group;
    request->parameters = NULL;
}

static void check_sample(const Plan *plan, uint32_t take) {
    if (take == plan->group->degree)
        return;
    if (take && !plan_has(plan, TRAIT_SYMMETRIC))
        misuse("--take works for the symmetric group only; drop it and use the first elements");
    if (take > plan->group->degree)
        misuse("--take %" PRIu32 " is more than the %" PRIu32 " elements", take,
               plan->group->degree);
}

static void check_traits(const Plan *plan) {
    const Method *method = plan->request.method;
    const char *usual = default_method(plan)->name;
    unsigned lacking = method->needs & ~plan->traits;
    if (!lacking)
        return;
    if (method->needs & TRAIT_SUBSETS && !plan_has(plan, TRAIT_SUBSETS))
        misuse("-m %s draws subsets; add --choose K, or use -m %s", method->name, usual);
    if (lacking == TRAIT_SMALL_SUBSETS)
        misuse("-m %s chooses from 1 to half of at most 64 elements; use -m %s", method->name,
               usual);
    if (plan_has(plan, TRAIT_SUBSETS))
        misuse("-m %s draws orders, not subsets; with --choose use -m %s", method->name, usual);
    if (plan->request.outcomes == &listed_words)
        misuse("-m %s cannot draw from --words; use -m %s", method->name, usual);
    if (plan->request.outcomes == &ordered_samples)
        misuse("-m %s draws whole permutations; with --take use -m fisher-yates%s", method->name,
               plan->request.port == PORT_SWAPS ? "" : " or -m chain");
    if (plan->request.outcomes == &whole_group)
        misuse("-m %s works for the symmetric group only; use -m %s", method->name, usual);
    misuse("-m %s cannot draw these outcomes; use -m %s", method->name, usual);
}

static void check_method(const Plan *plan) {
    const Request *request = &plan->request;
    const Method *method = request->method;
    if (!builder_for(method, request) && request->hardware)
        misuse("-m %s is for C; use -t c", method->name);
    if (!builder_for(method, request))
        misuse("-m %s is for Verilog and VHDL; in C use -m chain or -m fisher-yates", method->name);
    if (request->rounds && !method->takes_rounds)
        misuse("--rounds goes with -m chain, not -m %s; drop --rounds", method->name);
}

void make_plan(Plan *plan, const Group *group, const Request *asked) {
    Request request = *asked;
    settle_outcomes(&request, group);

    plan_begin(plan, group, &request);
    check_constant_time_outcomes(plan);
    check_sample(plan, asked_sample_size(asked));
    if (request.hardware)
        check_mapping(plan);
    if (request.ranks && !plan_has(plan, TRAIT_GROUP))
        misuse("only a group has ranks, and these outcomes are none; use -n alone, --group, "
               "--generators or --blocks");
    check_traits(plan);
    check_method(plan);
    if (request.hardware)
        check_port(plan);
    plan_finish(plan);
    if (request.hardware && request.emits)
        warn_of_wasted_bits(plan);
}
