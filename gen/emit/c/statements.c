#include "emit/c/statements.h"

#include <inttypes.h>

Slot slot_of(const Plan *plan, size_t level) {
    const Batches *batches = &plan->program->batches;
    Slot slot = {batches->count - 1, 1};
    while (batches->items[slot.batch].first_level > level)
        slot.batch--;
    for (size_t i = batches->items[slot.batch].first_level; i < level; i++)
        slot.earlier *= plan->chain.levels[i].bound;
    return slot;
}

void add_batch(Bindings *bindings, const char *kind, const Batch *batch) {
    bind_list_item(bindings, "%s, %" PRIu64 ", 0x%" PRIx64, kind, batch->outcomes,
                   batch->last_accepted);
}

/* Levels whose choices come from one number. */
static void add_levels(Bindings *bindings, const Level *levels, size_t count, Point origin) {
    for (const Level *level = levels; level < levels + count; level++) {
        const char *kind = level->kind == LEVEL_ROTATE    ? "rotate"
                           : level->kind == LEVEL_REFLECT ? "reflect"
                                                          : "swap";
        bind_list_item(bindings, "%s, %" PRIu32 ", %" PRIu32, kind, level->point - origin,
                       level->bound);
    }
}

static void add_settling(Bindings *bindings, const Chain *chain, Point origin) {
    if (chain_is_alternating(chain))
        bind_list_item(bindings, "settle, %" PRIu32,
                       chain->levels[0].point + chain->levels[0].bound - 2 - origin);
}

void add_drawn_levels(Bindings *bindings, const Plan *plan, size_t first, size_t end) {
    for (size_t i = first; i < end; i++) {
        const Batch *batch = &plan->program->batches.items[i];
        add_batch(bindings, "draw", batch);
        add_levels(bindings, &plan->chain.levels[batch->first_level], batch->level_count, 0);
    }
    add_settling(bindings, &plan->chain, 0);
}

/* Loads a level's batch, unless the level before has left it ready. */
static void add_resumption(Bindings *bindings, const Plan *plan, size_t level, bool first) {
    Slot slot = slot_of(plan, level);
    if (first || slot.earlier == 1)
        bind_list_item(bindings, "resume, %zu, %" PRIu64, slot.batch - plan->program->head_batches,
                       slot.earlier);
}

/* The level after the batch that holds `level`, or `end` if that comes first. */
static size_t end_of_batch(const Plan *plan, size_t level, size_t end) {
    const Batch *batch = &plan->program->batches.items[slot_of(plan, level).batch];
    size_t after = batch->first_level + batch->level_count;
    return after < end ? after : end;
}

void add_kept_levels(Bindings *bindings, const Plan *plan, size_t first, size_t end, Point origin) {
    for (size_t level = first, next; level < end; level = next) {
        next = end_of_batch(plan, level, end);
        add_resumption(bindings, plan, level, level == first);
        add_levels(bindings, &plan->chain.levels[level], next - level, origin);
    }
    add_settling(bindings, &plan->chain, origin);
}

void add_step_rows(Bindings *bindings, const Plan *plan) {
    const Steps *steps = &plan->program->steps;
    for (size_t i = 0; i < steps->count; i++) {
        size_t first = steps->items[i].first_level, end = first + steps->items[i].level_count;
        for (size_t level = first; level < end;) {
            const char *kind = level == first ? "first" : "more";
            add_resumption(bindings, plan, level, i == 0 && level == first);
            uint64_t radix = 1;
            for (size_t next = end_of_batch(plan, level, end); level < next; level++)
                radix *= plan->chain.levels[level].bound;
            bind_list_item(bindings, "%s, %zu, %" PRIu64, kind, i, radix);
        }
    }
    size_t first_row = 0;
    for (size_t i = 0; i < steps->count; first_row += steps->items[i++].row_count)
        if (first_row > 0)
            bind_list_item(bindings, "offset, %zu, %zu", i, first_row);
}

void add_joins(Bindings *bindings, const char *kind, size_t last, size_t count) {
    for (size_t half = 1; half <= last; half *= 2) {
        size_t first = last - last % (2 * half);
        bool complete = last + 1 == count || last + 1 == first + 2 * half;
        if (complete && first + half <= last)
            bind_list_item(bindings, "%s%zu, %zu", kind, first, first + half);
    }
}
