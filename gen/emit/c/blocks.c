/* The loops over blocks, and the tables of their sizes and places. */
#include "emit/c/c.h"

#include "emit/layout.h"
#include "emit/table.h"
#include "plan/blocks/engine.h"
#include "plan/tuning.h"

#include <inttypes.h>

static size_t twin_rows(const BlockSize *size) {
    return size->has_twins ? size->within.batches.count : 0;
}

static void add_twins(Bindings *bindings, const BlockProgram *program, size_t kind) {
    const BlockSize *size = &program->sizes[kind];
    size_t first_row = 0;
    for (size_t i = 0; i < kind; i++)
        first_row += twin_rows(&program->sizes[i]);
    bind_list_item(bindings, "twins, %" PRIu32 ", %zu, %zu, %zu, %" PRIu32 ", %zu, %zu", size->size,
                   size->first_run, size->end_run, kind, size->count, first_row, twin_rows(size));
}

static void add_own_code(Bindings *bindings, const BlockProgram *program, size_t kind) {
    const BlockSize *size = &program->sizes[kind];
    const Batch *batch = size->within.batches.items;
    if (size->has_twins)
        add_twins(bindings, program, kind);
    else if (size->code == BLOCKS_BY_SHUFFLE)
        bind_list_item(bindings, "each_block, %" PRIu32 ", %zu, %zu", size->size, size->first_run,
                       size->end_run);
    else
        bind_list_item(bindings, "%s, %zu, %" PRIu32 ", %" PRIu64 ", 0x%" PRIx64,
                       size->code == BLOCKS_IN_VECTORS ? "in_vectors" : "own_loop", kind,
                       size->size, batch->outcomes, batch->last_accepted);
}

/* The sizes that have no levels are the least. */
static void add_within(Bindings *bindings, const BlockProgram *program) {
    size_t kind = 0;
    while (kind < program->size_count && program->sizes[kind].chain.level_count == 0)
        kind++;
    while (kind < program->size_count) {
        size_t first = kind;
        while (kind < program->size_count && program->sizes[kind].code == BLOCKS_IN_COMMON_LOOP)
            kind++;
        if (kind > first)
            bind_list_item(bindings, "other_sizes, %zu, %zu", first, kind);
        else
            add_own_code(bindings, program, kind++);
    }
}

static void add_own_moves(Bindings *bindings, const BlockProgram *program, size_t kind) {
    const Batches *batches = &program->sizes[kind].among.batches;
    if (batches->count > MOST_WRITTEN_MOVES) {
        bind_list_item(bindings, "move_sizes, %zu, %zu", kind, kind + 1);
        return;
    }
    for (const Batch *batch = batches->items; batch < batches->items + batches->count; batch++)
        bind_list_item(bindings, "move_batch, %zu, %zu, %zu, %" PRIu64 ", 0x%" PRIx64, kind,
                       batch->first_level, batch->level_count, batch->outcomes,
                       batch->last_accepted);
}

static void add_moves(Bindings *bindings, const BlockProgram *program) {
    for (size_t kind = 0; kind < program->size_count;) {
        size_t first = kind, batches = 0;
        for (; kind < program->size_count && !program->sizes[kind].is_favoured; kind++)
            batches += program->sizes[kind].among.batches.count;
        if (batches > 0)
            bind_list_item(bindings, "move_sizes, %zu, %zu", first, kind);
        if (kind < program->size_count)
            add_own_moves(bindings, program, kind++);
    }
}

static void bind_statements(Bindings *bindings, const Plan *plan) {
    bind_list_begin(bindings, "sg_block_statements");
    add_within(bindings, plan->blocks);
    add_moves(bindings, plan->blocks);
    bind_list_end(bindings);
    bind_flag(bindings, "sg_has_block_statements", mpz_cmp_ui(plan->order, 1) > 0);
}

/* One table has the rows of every size, each filled up with positions that stay. */
static void add_rows(Buffer *table, const Steps *steps) {
    for (const Step *step = steps->items; step < steps->items + steps->count; step++)
        for (size_t row = 0; row < step->row_count; row++) {
            Point points[BLOCK_ROW_BYTES];
            for (Point i = 0; i < BLOCK_ROW_BYTES; i++)
                points[i] = i < steps->width ? step->rows[row * steps->width + i] : i;
            table_add_points(table, points, 1, BLOCK_ROW_BYTES);
        }
}

static void bind_short_sizes(Bindings *bindings, const BlockProgram *program) {
    const BlockSize *end = program->sizes + program->size_count;
    uint32_t first_row = 0;
    bind_list_begin(bindings, "sg_short_sizes");
    for (const BlockSize *size = program->sizes; size < end; size++) {
        if (size->code != BLOCKS_IN_VECTORS)
            continue;
        uint32_t rows[MOST_BLOCK_STEPS] = {0};
        for (size_t i = 0; i < size->steps.count; i++)
            rows[i] = size->steps.items[i].row_count;
        bind_list_item(bindings, "%" PRIu32 ", %" PRIu32 ", %" PRIu32 ", %" PRIu32 ", %" PRIu32,
                       size->size, size->share, first_row, rows[0], rows[1]);
        first_row += rows[0] + rows[1];
    }
    bind_list_end(bindings);
    Buffer *table = bind_text(bindings, "block_rows");
    for (const BlockSize *size = program->sizes; size < end; size++)
        add_rows(table, &size->steps);
    table_add_points(table, (Point[BLOCK_ROW_BYTES]){0}, 1, BLOCK_ROW_BYTES);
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
    table = bind_text(bindings, "twin_batches");
    for (const BlockSize *size = program->sizes; size < program->sizes + program->size_count;
         size++)
        for (size_t i = 0; i < twin_rows(size); i++) {
            const Batch *batch = &size->within.batches.items[i];
            table_add_row(table, "%" PRIu64 "\t0x%" PRIx64 "\t%zu", batch->outcomes,
                          batch->last_accepted, batch->level_count);
        }
    table = bind_text(bindings, "widest");
    for (size_t i = 0; i < program->widest_count; i++)
        table_add_row(table, "%" PRIu32, program->widest[i]);
    bind_number(bindings, "sg_block_size_count", program->size_count);
}

static void put_summary(Buffer *text, const Plan *plan) {
    const BlockProgram *program = plan->blocks;
    put_wrapped(text, C_COMMENT_WIDTH, "Method: %s. A draw takes %.3f random words on average.",
                plan->request.method->name, blocks_mean_words(plan));
    if (program->kind == GROUP_TRIVIAL)
        put_wrapped(
            text, C_COMMENT_WIDTH,
            "It shuffles the blocks of each size among themselves, and each keeps its order.");
    else
        put_wrapped(text, C_COMMENT_WIDTH, "It %s each block%s.",
                    program->kind == GROUP_CYCLIC     ? "rotates"
                    : program->kind == GROUP_DIHEDRAL ? "rotates or reflects"
                                                      : "shuffles",
                    program->moves ? ", and then shuffles the blocks of each size among themselves"
                                   : " within itself");
}

/* Whether _fill needs no identity to start from, as the code for every block writes its own. */
static bool writes_every_point(const Plan *plan) {
    bool turns = plan->blocks->kind == GROUP_CYCLIC || plan->blocks->kind == GROUP_DIHEDRAL;
    uint32_t points = 0;
    for (size_t i = 0; i < plan->blocks->size_count; i++) {
        const BlockSize *size = &plan->blocks->sizes[i];
        if (size->code == BLOCKS_IN_OWN_LOOP || size->code == BLOCKS_IN_VECTORS ||
            (turns && size->size > 1))
            points += size->size * size->count;
    }
    return points == plan->group->degree;
}

void bind_blocks(Bindings *bindings, const Plan *plan) {
    bind_macro(bindings, "sg_engine", "blocks");
    put_summary(bind_text(bindings, "summary"), plan);
    bind_macro(bindings, "sg_block_group", "%s", group_names[plan->blocks->kind]);
    bind_flag(bindings, "sg_reflects", plan->blocks->kind == GROUP_DIHEDRAL);
    bind_number(bindings, "sg_longest_in_one_batch", plan->blocks->longest_in_one_batch);
    bind_integer_bits(bindings, "sg_tally_bits", (uint64_t)plan->group->degree + 1);
    bind_flag(bindings, "sg_writes_every_point", writes_every_point(plan));
    bind_statements(bindings, plan);
    bind_short_sizes(bindings, plan->blocks);
    bind_tables(bindings, plan->blocks);
}
