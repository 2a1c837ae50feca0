/* The tries that come before a derangement's shuffle. */
#include "emit/c/c.h"

#include "emit/layout.h"
#include "plan/derangement/derangement.h"
#include "plan/program/program.h"
#include "plan/tuning.h"

#include <inttypes.h>

/* The screens of the first `batches` batches. */
static void bind_screens(Bindings *bindings, const char *list, const Derangement *derangement,
                         size_t batches) {
    bind_list_begin(bindings, list);
    const Screen *screen = derangement->screens;
    for (size_t kept = 0; kept < batches; kept += screen++->batch_count)
        bind_list_item(bindings, "%zu, %" PRIu32 ", %zu, %" PRIu32, kept, screen->bound,
                       batches - kept < screen->batch_count ? batches - kept : screen->batch_count,
                       screen->swaps);
    bind_list_end(bindings);
}

/* The table or the lanes are those of the plain shuffle's _fill, but they get other numbers. */
static void bind_filter(Bindings *bindings, const Plan *plan) {
    const Batches *batches = &plan->shuffles->program->batches;
    const Batch *last = &batches->items[batches->count - 1];
    uint32_t degree = plan->group->degree;
    size_t tries = (degree <= LONGEST_SHORT_TRY ? 2 : 1) * (size_t)FILTERED_TRIES;
    bind_fill(bindings, plan->shuffles);
    bind_flag(bindings, "sg_even", false);
    bind_list_begin(bindings, "sg_every_batch");
    bind_list_item(bindings, "tried_lane");
    bind_list_end(bindings);

    bind_screens(bindings, "sg_early_screens", plan->derangement, batches->count - 1);
    bind_macro(bindings, "sg_last_batch_outcomes", "%" PRIu64, last->outcomes);
    bind_macro(bindings, "sg_last_accepted", "0x%" PRIx64, last->last_accepted);
    bind_number(bindings, "sg_filtered_tries", tries);
    bind_number(bindings, "sg_fill_stack", tries * degree);
}

void bind_derangement(Bindings *bindings, const Plan *plan) {
    static const char *const fills[] = {[DERANGE_IN_PLACE] = "in_place",
                                        [DERANGE_FILTERED] = "filtered",
                                        [DERANGE_SWAPPED] = "swapped"};
    const Derangement *derangement = plan->derangement;
    bind_macro(bindings, "sg_engine", "derangement");
    put_wrapped(bind_text(bindings, "summary"), C_COMMENT_WIDTH,
                "Method: %s. A draw tries random words (%.3f on average) until they stand for a "
                "shuffle that moves every element, and then makes that one. It keeps %" PRIu64
                " bytes on the stack.",
                plan->request.method->name, derangement_mean_words(plan),
                derangement_stack_bytes(plan));

    uint32_t most_swaps = 0;
    for (size_t i = 0; i < derangement->screen_count; i++)
        if (derangement->screens[i].swaps > most_swaps)
            most_swaps = derangement->screens[i].swaps;
    bind_screens(bindings, "sg_screens", derangement, derangement->kept_numbers);
    bind_number(bindings, "sg_most_screened_swaps", most_swaps);
    bind_number(bindings, "sg_kept_numbers", derangement->kept_numbers);
    bind_number(bindings, "sg_mask_bits", derangement->mask_bits);
    bind_macro(bindings, "sg_surely_accepted", "0x%" PRIx64, derangement->surely_accepted);
    bind_macro(bindings, "sg_derangement_fill", "%s", fills[derangement->fill]);
    if (derangement->fill == DERANGE_FILTERED)
        bind_filter(bindings, plan);
}
