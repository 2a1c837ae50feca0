#include "plan/outcomes/samples.h"

#include "plan/outcomes/outcomes.h"

#include <inttypes.h>

uint32_t asked_sample_size(const Request *request) {
    const Samples *samples = request->parameters;
    return request->outcomes == &ordered_samples ? samples->size : 0;
}

static uint32_t taken(const Plan *plan) {
    return asked_sample_size(&plan->request);
}

/* Any other group has no such levels, and so no trait that a method could use. */
static unsigned find_choices(Plan *plan) {
    if (!(whole_group.find_choices(plan) & TRAIT_SYMMETRIC))
        return 0;
    if (taken(plan) < plan->chain.level_count)
        plan->chain.level_count = taken(plan);
    return TRAIT_LEVELS | TRAIT_SYMMETRIC | TRAIT_SWAPS;
}

static void put_noun(const Plan *plan, bool plural, Buffer *text) {
    buffer_printf(text, "ordered sample%s of %" PRIu32 " from", plural ? "s" : "", taken(plan));
    put_degree(plan, "element", text);
}

static void describe(const Plan *plan, Report *report) {
    describe_group(plan, report);
    report_count(report, "take", "take", taken(plan));
}

const OutcomeSet ordered_samples = {.name = "samples",
                                    .find_choices = find_choices,
                                    .count = count_choices,
                                    .arrange = arrange_by_levels,
                                    .put_noun = put_noun,
                                    .describe = describe,
                                    .taken = taken};
