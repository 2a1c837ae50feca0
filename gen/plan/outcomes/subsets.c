#include "plan/outcomes/subsets.h"

#include "plan/outcomes/outcomes.h"
#include "plan/tuning.h"

#include <inttypes.h>

static uint32_t taken(const Plan *plan) {
    const SubsetSize *size = plan->request.parameters;
    return size->members;
}

static unsigned find_choices(Plan *plan) {
    uint32_t n = plan->group->degree, k = taken(plan);
    return TRAIT_SUBSETS |
           (n <= MOST_POINTS_BY_INSERTION && k >= 1 && k <= n / 2 ? TRAIT_SMALL_SUBSETS : 0);
}

static void count(mpz_t size, const Plan *plan) {
    mpz_bin_uiui(size, plan->group->degree, taken(plan));
}

static void put_noun(const Plan *plan, bool plural, Buffer *text) {
    buffer_printf(text, "subset%s of %" PRIu32 " from", plural ? "s" : "", taken(plan));
    put_degree(plan, "element", text);
}

static void describe(const Plan *plan, Report *report) {
    describe_group(plan, report);
    report_count(report, "choose", "choose", taken(plan));
}

const OutcomeSet all_subsets = {.name = "subsets",
                                .find_choices = find_choices,
                                .count = count,
                                .put_noun = put_noun,
                                .describe = describe,
                                .taken = taken};
