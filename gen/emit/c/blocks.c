/* The loops over blocks, and the tables of their sizes and places. */
#include "emit/c/c.h"

#include "emit/layout.h"
#include "emit/table.h"
#include "plan/blocks/engine.h"

#include <inttypes.h>

static void add_called_size(Bindings *bindings, const BlockSize *size) {
    const Batch *batch = size->within.batches.items;
    if (size->share == 1)
        bind_list_item(bindings, "each_block, %" PRIu32 ", %zu, %zu", size->size, size->first_run,
                       size->end_run);
    else
        bind_list_item(bindings,
                       "sharing_blocks, %" PRIu32 ", %zu, %zu, %" PRIu32 ", %" PRIu64 ", 0x%" PRIx64
                       ", %" PRIu32 ", 0x%" PRIx64,
                       size->size, size->first_run, size->end_run, size->share, batch->outcomes,
                       batch->last_accepted, size->outcomes, size->spacing);
}

static void bind_statements(Bindings *bindings, const Plan *plan) {
    const BlockProgram *program = plan->blocks;
    bind_list_begin(bindings, "sg_block_statements");
    for (size_t i = program->sizes[0].size == 1; i < program->size_count;) {
        size_t first = i;
        while (i < program->size_count && !program->sizes[i].has_shuffle)
            i++;
        if (i > first)
            bind_list_item(bindings, "other_sizes, %zu, %zu", first, i);
        else
            add_called_size(bindings, &program->sizes[i++]);
    }
    if (plan->blocks->moves)
        bind_list_item(bindings, "move_blocks");
    bind_list_end(bindings);
    bind_flag(bindings, "sg_has_block_statements",
              plan->chain.level_count > 0 || plan->blocks->moves);
}

static void bind_tables(Bindings *bindings, const BlockProgram *program) {
    Buffer *table = bind_text(bindings, "block_runs");
    for (const PlacedRun *run = program->runs; run < program->runs + program->run_count; run++)
        table_add_row(table, "%" PRIu32 "\t%" PRIu32 "\t%" PRIu32, run->start, run->count,
                      run->earlier);
    table = bind_text(bindings, "block_sizes");
    for (const BlockSize *size = program->sizes; size < program->sizes + program->size_count;
         size++)
        table_add_row(table, "%" PRIu32 "\t%" PRIu32 "\t%" PRIu32 "\t%zu\t%zu", size->size,
                      size->count, size->share, size->first_run, size->end_run);
    table = bind_text(bindings, "widest");
    for (size_t i = 0; i < program->widest_count; i++)
        table_add_row(table, "%" PRIu32, program->widest[i]);
    bind_number(bindings, "sg_block_size_count", program->size_count);
}

void bind_blocks(Bindings *bindings, const Plan *plan) {
    bind_macro(bindings, "sg_engine", "blocks");
    put_wrapped(bind_text(bindings, "summary"), C_COMMENT_WIDTH,
                "Method: %s. A draw takes %.3f random words on average. It shuffles each block%s.",
                plan->request.method->name, blocks_mean_words(plan),
                plan->blocks->moves ? ", and then the blocks of each size among themselves"
                                    : " within itself");
    bind_integer_bits(bindings, "sg_tally_bits", (uint64_t)plan->group->degree + 1);
    bind_statements(bindings, plan);
    bind_tables(bindings, plan->blocks);
}
