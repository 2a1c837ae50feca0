#include "emit/hdl/parts.h"

#include "base/bits.h"
#include "base/memory.h"
#include "emit/hdl/table.h"

#include <stdlib.h>

#include <inttypes.h>

static void bind_nothing(Bindings *bindings, const Plan *plan) {
    (void)bindings;
    (void)plan;
}

static void bind_paper(Bindings *bindings, const Plan *plan) {
    const Comparators *comparators = &plan->circuit->comparators;
    bind_number(bindings, "sg_columns", comparators->columns);
    bind_vector_table(bindings, "thresholds",
                      (VectorTable){comparators->thresholds, comparators->rows,
                                    (size_t)comparators->columns - 1, plan->circuit->number_bits});
}

static void bind_automaton(Bindings *bindings, const Plan *plan) {
    const Comparators *comparators = &plan->circuit->comparators;
    size_t rows = comparators->rows, columns = (size_t)comparators->columns;
    bind_paper(bindings, plan);
    bind_number(bindings, "sg_states", rows);
    bind_number(bindings, "sg_state_bits", comparators->state_bits);
    bind_number(bindings, "sg_letters", comparators->stop);
    bind_number(bindings, "sg_redraw", comparators->redraw);
    bind_number(bindings, "sg_letter_bits", comparators->letter_bits);
    bind_number_table(bindings, "letters", comparators->letters, rows, columns);
    bind_number_table(bindings, "successors", comparators->successors, rows, columns);
    bind_number_table(bindings, "has_choice", comparators->has_choice, rows, 1);
    bind_number_table(bindings, "sources", comparators->sources, (size_t)comparators->stop,
                      plan->group->degree);
}

static void bind_counter(Bindings *bindings, const Plan *plan) {
    const Counter *counter = &plan->circuit->counter;
    bind_number(bindings, "sg_candidates", counter->candidates);
    bind_number(bindings, "sg_second_most", counter->second_most);
    bind_number(bindings, "sg_second_mask", counter->second_mask);
    bind_number(bindings, "sg_last_most", counter->last_most);
    if (counter->range_count == 0)
        return;
    bind_number(bindings, "sg_first_most", counter->ranges[0].most);
    bind_number(bindings, "sg_first_mask", counter->ranges[0].mask);
    bind_list_begin(bindings, "sg_block_ranges");
    for (size_t i = 1; i < counter->range_count; i++)
        bind_list_item(bindings, "%" PRIu32 ", %" PRIu32 ", %" PRIu32, counter->ranges[i - 1].end,
                       counter->ranges[i].most, counter->ranges[i].mask);
    bind_list_end(bindings);
}

static void bind_skip(Bindings *bindings, const Plan *plan) {
    bind_counter(bindings, plan);
    bind_flag(bindings, "sg_n_is_odd", plan->group->degree % 2);
}

static void bind_last_pair(Bindings *bindings, const Plan *plan) {
    const LastPair *pair = &plan->circuit->last_pair;
    bind_number(bindings, "sg_last_moved", pair->last);
    bind_number(bindings, "sg_last_but_one", pair->last_but_one);
    bind_number(bindings, "sg_last_two_differ", pair->differ);
}

static void bind_levels(Bindings *bindings, const Plan *plan) {
    size_t levels = plan->chain.level_count;
    bind_counter(bindings, plan);
    bind_last_pair(bindings, plan);
    bind_number(bindings, "sg_levels", levels);
    bind_number(bindings, "sg_last_swap", plan->circuit->swap_count - 1);
    bind_flag(bindings, "sg_has_tail", plan->circuit->swap_count > levels);
    bind_flag(bindings, "sg_shifts", plan->request.port == PORT_PARALLEL);
}

static void bind_slices(Bindings *bindings, unsigned bits) {
    bind_number(bindings, "sg_slice_bits", SLICE_BITS);
    bind_number(bindings, "sg_slice_count", bits / SLICE_BITS);
    bind_list_begin(bindings, "sg_slices");
    for (unsigned slice = 0; slice < bits / SLICE_BITS; slice++) {
        bind_number(bindings, "sg_slice", slice);
        bind_number(bindings, "sg_bits_left", bits - slice * SLICE_BITS);
        bind_list_record(bindings);
    }
    bind_list_end(bindings);
}

static void bind_limit_table(Bindings *bindings, const Multiplier *multiplier) {
    const Batches *batches = &multiplier->batches;
    bind_number_table(bindings, "last_most", multiplier->last_most, batches->count, 1);
    uint64_t *limits = allocate(batches->count, sizeof *limits);
    for (size_t i = 0; i < batches->count; i++)
        limits[i] = batches->items[i].last_accepted;
    bind_vector_table(bindings, "limit", (VectorTable){limits, batches->count, 1, batches->bits});
    free(limits);
}

static void bind_limit_maker(Bindings *bindings, const LimitMaker *maker, const Batches *batches) {
    int digits = (int)batches->bits / 4;
    bind_number(bindings, "sg_limit_slots", LIMIT_SLOTS);
    bind_number(bindings, "sg_limit_stages", maker->stages);
    bind_number(bindings, "sg_run_count", maker->run_count);
    bind_number(bindings, "sg_run_bits", index_bits(maker->run_count));
    bind_number(bindings, "sg_difference_count", maker->columns);
    bind_macro(bindings, "sg_first_remainder", "%0*" PRIx64, digits, maker->first_remainder);
    bind_macro(bindings, "sg_last_limit", "%0*" PRIx64, digits,
               batches->items[batches->count - 1].last_accepted);
    bind_vector_table(
        bindings, "differences",
        (VectorTable){maker->differences, maker->run_count, maker->columns, batches->bits});

    uint32_t(*rows)[BATCH_RUN_FIELDS] = allocate(maker->run_count, sizeof *rows);
    for (size_t i = 0; i < maker->run_count; i++) {
        rows[i][0] = maker->runs[i].first_ending;
        rows[i][1] = maker->runs[i].size;
        rows[i][2] = maker->runs[i].last_ending;
    }
    bind_number_table(bindings, "runs", (uint32_t *)rows, maker->run_count, BATCH_RUN_FIELDS);
    free(rows);
}

static void bind_batches(Bindings *bindings, const Plan *plan) {
    const Multiplier *multiplier = &plan->circuit->multiplier;
    const Batches *batches = &multiplier->batches;
    bind_levels(bindings, plan);
    bind_slices(bindings, batches->bits);
    /* A queue's counters go round twice, which tells full from empty. */
    bool makes_limits = multiplier->limits.run_count > 0;
    size_t numbered = makes_limits ? (size_t)2 * LIMIT_SLOTS : batches->count;
    bind_flag(bindings, "sg_makes_limits", makes_limits);
    bind_number(bindings, "sg_batches", numbered);
    bind_number(bindings, "sg_batch_bits", index_bits(numbered));
    bind_number(bindings, "sg_number_slot_bits", index_bits(multiplier->number_slots));
    bind_number(bindings, "sg_choice_slot_bits", index_bits(multiplier->choice_slots));
    if (makes_limits)
        bind_limit_maker(bindings, &multiplier->limits, batches);
    else
        bind_limit_table(bindings, multiplier);
}

static void bind_pipeline(Bindings *bindings, const Plan *plan) {
    bind_last_pair(bindings, plan);
    bind_hdl_pipeline(bindings, plan);
}

void bind_sequencer(Bindings *bindings, const Plan *plan) {
    static void (*const binders[SEQUENCER_COUNT])(Bindings *, const Plan *) = {
        [SEQUENCER_IDENTITY] = bind_nothing, [SEQUENCER_EMPTY_WORD] = bind_nothing,
        [SEQUENCER_PAPER] = bind_paper,      [SEQUENCER_AUTOMATON] = bind_automaton,
        [SEQUENCER_SKIP] = bind_skip,        [SEQUENCER_LEVELS] = bind_levels,
        [SEQUENCER_BATCHES] = bind_batches,  [SEQUENCER_PIPELINE] = bind_pipeline,
    };
    bind_flag(bindings, "sg_shifts", false);
    binders[plan->circuit->sequencer->kind](bindings, plan);
}
