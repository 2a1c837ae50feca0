/* The code of insertion and flips. */
#include "emit/c/c.h"

#include "base/bits.h"
#include "emit/layout.h"
#include "emit/table.h"
#include "plan/subsets/engine.h"
#include "plan/tuning.h"

#include <inttypes.h>

static void bind_batches(Bindings *bindings, const Batches *cuts, Unroll unroll) {
    size_t most_unrolled = unroll == UNROLL_NONE ? 1 : MOST_UNROLLED_BATCHES;
    bind_flag(bindings, "sg_loops_batches", unroll != UNROLL_FULL && cuts->count > most_unrolled);
    bind_number(bindings, "sg_batch_count", cuts->count);
    Buffer *sizes = bind_text(bindings, "sizes");
    bind_list_begin(bindings, "sg_insertion_batches");
    for (size_t i = 0; i < cuts->count; i++) {
        const Batch *batch = &cuts->items[i];
        bind_list_item(bindings, "%zu, %zu, %zu", i, batch->first_level + 1, batch->level_count);
        table_add_row(sizes, "%zu", batch->level_count);
    }
    bind_list_end(bindings);
}

static void bind_insertions(Bindings *bindings, const Insertions *insertions, Unroll unroll) {
    const Batches *cuts = insertions->rows;
    bind_number(bindings, "sg_number_bits", cuts->bits);
    bind_number(bindings, "sg_most_zeros", insertions->row_count - 1);
    bind_batches(bindings, cuts, unroll);

    Buffer *limits = bind_text(bindings, "limits"), *factors = bind_text(bindings, "reciprocals");
    bind_flag(bindings, "sg_has_reciprocals", insertions->reciprocals);
    for (size_t zeros = 0; zeros < insertions->row_count; zeros++) {
        const Batch *batches = insertions->rows[zeros].items;
        for (size_t i = 0; i < cuts->count; i++)
            table_add_row(limits, "%" PRIu64 "\t%" PRIx64, batches[i].outcomes,
                          batches[i].last_accepted);
        if (insertions->reciprocals)
            table_add_row(factors, "%" PRIu32 "\t%" PRIu32, insertions->reciprocals[zeros].factor,
                          insertions->reciprocals[zeros].shift);
    }
}

static void bind_flips(Bindings *bindings, const Plan *plan) {
    const Flips *flips = &plan->subsets->flips;
    uint32_t n = plan->group->degree;
    bind_number(bindings, "sg_coin_digits", flips->digits);
    bind_number(bindings, "sg_coin_heads", flips->heads);
    bind_list_begin(bindings, "sg_later_digits");
    for (unsigned digit = 1; digit < flips->digits; digit++)
        bind_list_item(bindings, "%" PRIu32, flips->heads >> digit & 1);
    bind_list_end(bindings);
    bind_number(bindings, "sg_last_coins", (n - 1) % MASK_WORD_BITS + 1);
    bind_flag(bindings, "sg_seeks_popcnt",
              plan->request.unroll != UNROLL_NONE && n >= LEAST_WORDS_FOR_POPCNT * MASK_WORD_BITS);

    bind_number(bindings, "sg_number_bits", flips->number_bits);
    bind_flag(bindings, "sg_gathers", flips->number_bits > plan->word_bits);
    bind_number(bindings, "sg_tries", flips->tries.level_count);
    bind_number(bindings, "sg_try_outcomes", flips->tries.outcomes);
    bind_flag(bindings, "sg_tries_redraw",
              flips->tries.last_accepted < all_ones(flips->number_bits));
    bind_macro(bindings, "sg_try_last", "0x%" PRIx64, flips->tries.last_accepted);
    bind_macro(bindings, "sg_stride", "0x%" PRIx64, flips->stride);
}

static void put_summary(Buffer *text, const Plan *plan) {
    const Flips *flips = &plan->subsets->flips;
    size_t words = subsets_least_words(plan);
    put_wrapped(text, C_COMMENT_WIDTH, "Method: %s. A draw takes", plan->request.method->name);
    if (mpz_cmp_ui(plan->order, 1) == 0)
        put_wrapped(text, C_COMMENT_WIDTH, "no random words.");
    else if (!plan->subsets->by_flips)
        put_wrapped(text, C_COMMENT_WIDTH,
                    "%zu random word%s, apart from redraws, to insert the ones among the zeros.",
                    words, words == 1 ? "" : "s");
    else if (words == 0)
        put_wrapped(text, C_COMMENT_WIDTH,
                    "random positions, and flips them until %" PRIu32 " %s set.", plan_taken(plan),
                    plan_taken(plan) == 1 ? "is" : "are");
    else
        put_wrapped(text, C_COMMENT_WIDTH,
                    "%zu random word%s to set each element with chance %" PRIu32 "/%u, and more "
                    "to flip random ones until the count is right.",
                    words, words == 1 ? "" : "s", flips->heads, 1U << flips->digits);
}

void bind_subsets(Bindings *bindings, const Plan *plan) {
    const Subsets *subsets = plan->subsets;
    bind_macro(bindings, "sg_engine", "subsets");
    put_summary(bind_text(bindings, "summary"), plan);
    bind_flag(bindings, "sg_by_flips", subsets->by_flips);
    bind_flag(bindings, "sg_has_from", plan->group->degree <= MASK_WORD_BITS);
    bind_macro(bindings, "sg_last_word", "0x%" PRIx64, subsets->last_word);
    if (subsets->insertions.row_count > 0)
        bind_insertions(bindings, &subsets->insertions, plan->request.unroll);
    if (subsets->by_flips)
        bind_flips(bindings, plan);
}
