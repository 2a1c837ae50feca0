/* The constants of the constant-time method. */
#include "emit/c/c.h"

#include "emit/layout.h"
#include "emit/table.h"
#include "plan/oblivious/oblivious.h"

#include <inttypes.h>

static void bind_batches(Bindings *bindings, const Oblivious *oblivious) {
    const Batches *batches = &oblivious->batches;
    bind_number(bindings, "sg_number_bits", batches->bits);
    bind_number(bindings, "sg_batch_count", batches->count);
    Buffer *table = bind_text(bindings, "batches");
    for (const Batch *batch = batches->items; batch < batches->items + batches->count; batch++)
        table_add_row(table, "%" PRIu64 "\t%" PRIx64, batch->outcomes, batch->last_accepted);

    bind_list_begin(bindings, "sg_choice_loops");
    for (size_t i = 0; i < oblivious->loop_count; i++) {
        const ChoiceLoop *loop = &oblivious->loops[i];
        bind_list_item(bindings, "%" PRIu32 ", %zu, %zu, %" PRIu32, loop->first_level,
                       loop->first_batch, loop->batch_count, loop->size);
    }
    bind_list_end(bindings);
}

static void bind_pairs(Bindings *bindings, const Oblivious *oblivious) {
    Buffer *divisors = bind_text(bindings, "divisors");
    Buffer *reciprocals = bind_text(bindings, "reciprocals");
    for (size_t i = 0; i < oblivious->pair_count; i++) {
        table_add_row(divisors, "%u", (unsigned)oblivious->pairs[i].divisor);
        table_add_row(reciprocals, "%u", (unsigned)oblivious->pairs[i].reciprocal);
    }
}

static void bind_runs(Bindings *bindings, const Oblivious *oblivious) {
    bind_list_begin(bindings, "sg_trace_runs");
    for (const TraceRuns *runs = oblivious->runs; runs < oblivious->runs + VECTOR_WIDTHS; runs++)
        bind_list_item(bindings, "%" PRIu32 ", %" PRIu32 ", %" PRIu32 ", %" PRIu32, runs->width,
                       runs->count, runs->length, runs->start);
    bind_list_end(bindings);
}

void bind_oblivious(Bindings *bindings, const Plan *plan) {
    const Batches *batches = &plan->oblivious->batches;
    bind_macro(bindings, "sg_engine", "oblivious");
    put_wrapped(bind_text(bindings, "summary"), C_COMMENT_WIDTH,
                "Method: %s. A draw takes %zu random word%s (%.3f on average, with redraws), and "
                "gives what the other methods give for the same words.",
                plan->request.method->name, batches->count, batches->count == 1 ? "" : "s",
                batches_mean_draws(batches));
    bind_batches(bindings, plan->oblivious);
    bind_pairs(bindings, plan->oblivious);
    bind_runs(bindings, plan->oblivious);
}
