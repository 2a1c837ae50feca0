/* The thresholds and tables for a length known at run time. */
#include "emit/c/c.h"

#include "emit/layout.h"
#include "emit/table.h"
#include "plan/lengths/lengths.h"
#include "plan/outcomes/lengths.h"
#include "plan/tuning.h"

#include <inttypes.h>

static void put_summary(Buffer *text, const Plan *plan) {
    const ShortArrays *arrays = &plan->lengths->short_arrays;
    put_wrapped(text, C_COMMENT_WIDTH,
                "For each n, the same random words give the same result as with -n n. A word makes "
                "up to %" PRIu32 " swap%s.",
                plan->lengths->most_levels, plan->lengths->most_levels > 1 ? "s" : "");
    if (arrays->chain.degree)
        put_wrapped(text, C_COMMENT_WIDTH,
                    "Where there are vectors, up to %" PRIu32 " elements are shuffled by tables.",
                    arrays->chain.degree);
}

/* Above INT32_MAX, a bare number would be a long or worse. */
static const char *suffix_of(uint32_t number) {
    return number > INT32_MAX ? "u" : "";
}

static void bind_ranges(Bindings *bindings, const Plan *plan) {
    const LengthProgram *program = plan->lengths;
    const uint32_t *reaches = program->reaches;
    bind_list_begin(bindings, "sg_ranges");
    for (uint32_t size = 1; size <= program->looped_levels; size++)
        if (reaches[size] > reaches[size + 1])
            bind_list_item(bindings, "%" PRIu32 ", %" PRIu32 ", %" PRIu32 "%s", size,
                           reaches[size + 1], reaches[size], suffix_of(reaches[size]));
    bind_list_end(bindings);
    bind_flag(bindings, "sg_has_loops",
              program->looped_levels > 0 && plan->request.unroll != UNROLL_NONE);
    bind_number(bindings, "sg_largest_loop_size", program->most_levels);
    bind_macro(bindings, "sg_surely_accepted", "0x%" PRIx64, program->surely_accepted);

    Buffer *table = bind_text(bindings, "reaches");
    for (uint32_t size = 0; size <= program->most_levels; size++)
        table_add_row(table, "%" PRIu32 "%s", reaches[size], suffix_of(reaches[size]));
    table = bind_text(bindings, "batch_sizes");
    for (uint32_t bound = 0; bound <= program->listed_bounds; bound++)
        table_add_row(table, "%" PRIu32, program->sizes[bound]);
    bind_flag(bindings, "sg_is_one_batch", reaches[1] <= program->most_levels + 1);
    bind_number(bindings, "sg_listed_bounds", program->listed_bounds);
}

/* Appends a list as one entry of a table's row. */
static void put_list(Buffer *row, const uint32_t *numbers, size_t count) {
    for (size_t i = 0; i < count; i++)
        buffer_printf(row, "%c%" PRIu32, i ? ',' : '\t', numbers[i]);
}

static void add_short_length(Buffer *table, const ShortLength *length, size_t step_count) {
    Buffer row = {0};
    buffer_printf(&row, "%" PRIx64 "\t%" PRIx64, length->batch.outcomes,
                  length->batch.last_accepted);
    put_list(&row, length->radices, step_count);
    put_list(&row, length->starts + 1, PIECES - 2);
    put_list(&row, length->lanes, SHORT_LANES);
    put_list(&row, length->points, SHORT_LANES);
    table_add_row(table, "%s", row.data);
    buffer_free(&row);
}

static void bind_short_arrays(Bindings *bindings, const ShortArrays *arrays) {
    size_t step_count = arrays->steps.count;
    bind_step_table(bindings, &arrays->chain, &arrays->steps);
    bind_number(bindings, "sg_row_cells", SHORT_LANES);
    bind_flag(bindings, "sg_direct", true);
    bind_flag(bindings, "sg_vector_rows", true);

    Buffer *text = bind_text(bindings, "first_rows");
    for (size_t i = 0; i < step_count; i++)
        buffer_printf(text, "%s%" PRIu32, i ? ", " : "", arrays->first_rows[i]);
    Buffer *table = bind_text(bindings, "short_lengths");
    for (uint32_t length = 2; length <= arrays->chain.degree; length++)
        add_short_length(table, &arrays->lengths[length], step_count);

    /* A length adds a row before the steps' and one after. Neighbours are joined, in rounds. */
    bind_list_begin(bindings, "sg_short_joins");
    for (size_t gap = 1, parts = step_count + 2; gap < parts; gap *= 2)
        for (size_t first = 0; first + gap < parts; first += 2 * gap)
            bind_list_item(bindings, "join, %zu, %zu", first, first + gap);
    bind_list_end(bindings);
}

static void bind_samples(Bindings *bindings, const Plan *plan) {
    const LengthProgram *program = plan->lengths;
    bind_macro(bindings, "sg_fill_kind", "%s", program->slot_count ? "hashed" : "traced");
    bind_number(bindings, "sg_slot_count", program->slot_count);
    bind_number(bindings, "sg_fill_stack", 2 * (uint64_t)program->slot_count);

    bind_flag(bindings, "sg_has_even_cuts", program->even_cut_count > 0);
    bind_list_begin(bindings, "sg_even_cuts");
    for (size_t i = 0; i < program->even_cut_count; i++) {
        const EvenCut *cut = &program->even_cuts[i];
        bind_list_item(bindings, "%" PRIu32 ", %" PRIu32 ", %" PRIu32 "%s", cut->size,
                       cut->shortest, cut->longest, suffix_of(cut->longest));
    }
    bind_list_end(bindings);
}

void bind_lengths(Bindings *bindings, const Plan *plan) {
    const Lengths *lengths = lengths_of(plan);
    const ShortArrays *arrays = &plan->lengths->short_arrays;
    bind_macro(bindings, "sg_engine", "lengths");
    put_summary(bind_text(bindings, "summary"), plan);
    bind_macro(bindings, "sg_longest", "%" PRIu32 "%s", lengths->longest,
               suffix_of(lengths->longest));
    bind_flag(bindings, "sg_checks_result", lengths->longest < UINT32_MAX);
    bind_number(bindings, "sg_sample_size", lengths->take);
    bind_flag(bindings, "sg_takes", lengths->take);
    bind_flag(bindings, "sg_even", false);
    bind_flag(bindings, "sg_swaps_later", false);
    bind_ranges(bindings, plan);
    bind_samples(bindings, plan);
    bind_flag(bindings, "sg_has_short_arrays", arrays->chain.degree);
    if (arrays->chain.degree)
        bind_short_arrays(bindings, arrays);
}
