#include "plan/outcomes/lengths.h"

#include <inttypes.h>

/* Each length has levels of its own, so the chain stays empty. */
static unsigned find_choices(Plan *plan) {
    (void)plan;
    return TRAIT_LEVELS | TRAIT_SYMMETRIC | TRAIT_SWAPS | TRAIT_ANY_LENGTH;
}

static void count(mpz_t size, const Plan *plan) {
    (void)plan;
    mpz_set_ui(size, 0);
}

static uint32_t taken(const Plan *plan) {
    return lengths_of(plan)->take ? lengths_of(plan)->take : plan->group->degree;
}

static void put_noun(const Plan *plan, bool plural, Buffer *text) {
    const Lengths *lengths = lengths_of(plan);
    const char *ending = plural ? "s" : "";
    if (lengths->take)
        buffer_printf(text, "ordered sample%s of %" PRIu32 " from", ending, lengths->take);
    else
        buffer_printf(text, "permutation%s of", ending);
    buffer_printf(text, " n elements, for any n up to %" PRIu32, lengths->longest);
}

static void describe(const Plan *plan, Report *report) {
    report_text(report, "group", "group", "%s", group_name(plan->group));
    report_count(report, "up_to", "lengths up to", lengths_of(plan)->longest);
    if (lengths_of(plan)->take)
        report_count(report, "take", "take", lengths_of(plan)->take);
}

const OutcomeSet any_length = {.name = "lengths",
                               .find_choices = find_choices,
                               .count = count,
                               .put_noun = put_noun,
                               .describe = describe,
                               .taken = taken};
