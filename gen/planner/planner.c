#include "planner/planner.h"

#include "base/bits.h"
#include "base/setting.h"
#include "plan/blocks/engine.h"
#include "plan/derangement/derangement.h"
#include "plan/lengths/engine.h"
#include "plan/outcomes/blocks.h"
#include "plan/outcomes/lengths.h"
#include "plan/outcomes/outcomes.h"
#include "plan/rank/rank.h"
#include "plan/rom/rom.h"
#include "planner/methods.h"

void plan_begin(Plan *plan, const Group *group, const Request *request) {
    plan_init(plan, group, request);
    if (request->method->enumerates)
        rom_refuse_early(plan);
    plan->traits = request->outcomes->find_choices(plan);
    /* A sample's swaps stop early, which every engine allows for. */
    if (!plan_has(plan, TRAIT_SYMMETRIC))
        chain_note_shape(&plan->chain);
    if (request->method == &automatic_method)
        plan->request.method = default_method(plan);
}

static void add_rank_tables(Plan *plan) {
    mpz_t bits;
    mpz_init(bits);
    big_from_u64(bits, 8 * plan->rank_bytes);
    mpz_add(plan->rom_bits, plan->rom_bits, bits);
    mpz_clear(bits);
    plan_require_room(plan, "that includes the rows for ranks, so raise %s",
                      setting_name(SETTING_TABLE_BYTES));
    plan_warn_of_stack(plan, "ranking", ranking_stack_bytes(plan));
}

/* C makes two sets out of plain shuffles, and uses the method for those. A length known at run
 * time has one method. */
static PlanBuilder *choose_builder(const Request *request) {
    if (!request->hardware && request->outcomes == &shuffled_blocks)
        return blocks_build;
    if (!request->hardware && request->outcomes == &derangements)
        return derangement_build;
    if (request->outcomes == &any_length)
        return lengths_build;
    return builder_for(request->method, request);
}

void plan_finish(Plan *plan) {
    plan->request.outcomes->count(plan->order, plan);
    if (plan->request.ranks)
        ranking_build(plan);
    choose_builder (&plan->request)(plan);
    if (plan->request.ranks)
        add_rank_tables(plan);
}
