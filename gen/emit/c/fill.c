/* How a program's _fill makes its draws. */
#include "emit/c/c.h"

#include "base/bits.h"
#include "emit/c/statements.h"
#include "emit/table.h"

#include <inttypes.h>

static void bind_lanes(Bindings *bindings, const Plan *plan) {
    const Fill *fill = &plan->program->fill;
    bind_number(bindings, "sg_batch_count", plan->program->batches.count);
    bind_list_begin(bindings, "sg_every_batch");
    add_kept_batches(bindings, plan, "lane", 0);
    bind_list_end(bindings);

    Buffer *table = bind_text(bindings, "chunks");
    for (const Chunk *chunk = fill->chunks; chunk < fill->chunks + fill->chunk_count; chunk++)
        table_add_row(table, "%d\t%" PRIu32 "\t%5" PRIu32 "\t%5" PRIu32 "\t%5" PRIu32,
                      chunk->starts_batch, chunk->level_count, chunk->outcomes, chunk->whole,
                      chunk->part);
    bind_number(bindings, "sg_chunk_count", fill->chunk_count);

    bind_flag(bindings, "sg_suits_neon", fill->suits_neon);
    bind_number(bindings, "sg_swapped_levels", fill->swapped_levels);
    bind_flag(bindings, "sg_short_draws", plan_taken(plan) <= NARROW_VECTOR);
    bind_number(bindings, "sg_first_start", fill->halves[0].first);
    bind_number(bindings, "sg_first_length", fill->halves[0].count);
    bind_number(bindings, "sg_second_start", fill->halves[1].first);
    bind_number(bindings, "sg_second_length", fill->halves[1].count);
}

/* Binds the statements that only note each level's choice. */
static void bind_choices(Bindings *bindings, const Plan *plan, bool in_loops) {
    const Program *program = plan->program;
    bind_list_begin(bindings, "sg_choice_statements");
    add_drawn_levels(bindings, plan, program->batches.count, in_loops);
    bind_list_end(bindings);
    bind_flag(bindings, "sg_choices_draw",
              !in_loops || program->loops.batch_count < program->batches.count);
}

static void bind_table(Bindings *bindings, const Plan *plan) {
    const Steps *table = &plan->program->fill.table;
    Buffer *draws = bind_text(bindings, "draws");
    for (size_t row = 0; row < table->items[0].row_count; row++)
        table_add_points(draws, table->items[0].rows + row * table->width, 1, plan_taken(plan));
    bind_number(bindings, "sg_draw_count", table->items[0].row_count);
    bind_macro(bindings, "sg_last_accepted", "0x%" PRIx64,
               plan->program->batches.items[0].last_accepted);
}

/* The indices twice upwards and, for a dihedral group, twice downwards. */
void bind_ring(Bindings *bindings, const Plan *plan) {
    uint32_t degree = plan->group->degree, length = degree * (plan->chain.level_count > 1 ? 4 : 2);
    bool has_ring = plan_has_room_for(plan, (uint64_t)length * index_bytes(degree));
    bind_flag(bindings, "sg_has_ring", has_ring);
    Buffer *ring = bind_text(bindings, "ring");
    for (uint32_t i = 0; has_ring && i < length; i++)
        table_add_row(ring, "%" PRIu32, i < 2 * degree ? i % degree : degree - 1 - i % degree);
}

void bind_fill(Bindings *bindings, const Plan *plan) {
    static const char *const kinds[] = {
        [FILL_IN_PLACE] = "in_place", [FILL_FROM_ARRAY] = "from_array",
        [FILL_TRACED] = "traced",     [FILL_HASHED] = "hashed",
        [FILL_RING] = "from_ring",    [FILL_TABLE] = "from_table"};
    const Fill *fill = &plan->program->fill;
    bind_macro(bindings, "sg_fill_kind", "%s", kinds[fill->kind]);
    bind_number(bindings, "sg_slot_count", fill->slot_count);
    bind_number(bindings, "sg_fill_stack",
                fill->kind == FILL_FROM_ARRAY ? plan->group->degree
                : fill->kind == FILL_HASHED   ? 2 * fill->slot_count
                                              : 0);
    if (fill->kind == FILL_TRACED || fill->kind == FILL_HASHED || fill->kind == FILL_RING)
        bind_choices(bindings, plan, fill->kind == FILL_HASHED);
    if (fill->kind == FILL_TABLE)
        bind_table(bindings, plan);
    bind_flag(bindings, "sg_fills_lanes", fill->chunk_count > 0);
    if (fill->chunk_count > 0)
        bind_lanes(bindings, plan);
}
