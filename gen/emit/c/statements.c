#include "emit/c/statements.h"

#include <inttypes.h>

void add_kept_batches(Bindings *bindings, const Plan *plan, const char *kind, size_t first) {
    const Batches *batches = &plan->program->batches;
    for (size_t i = first; i < batches->count; i++)
        bind_list_item(bindings, "%s, %zu, %" PRIu64 ", 0x%" PRIx64, kind, i - first,
                       batches->items[i].outcomes, batches->items[i].last_accepted);
}

static void add_level(Bindings *bindings, const Chain *chain, size_t index) {
    static const char *const kinds[] = {[LEVEL_SWAP] = "swap",
                                        [LEVEL_EVEN_SWAP] = "even_swap",
                                        [LEVEL_LATER_SWAP] = "later_swap",
                                        [LEVEL_ROTATE] = "rotate",
                                        [LEVEL_REFLECT] = "reflect"};
    const Level *level = &chain->levels[index];
    bind_list_item(bindings, "%s, %" PRIu32 ", %" PRIu32, kinds[level->kind], level->point,
                   level->bound);
}

static void add_parity_swap(Bindings *bindings, const Plan *plan) {
    if (chain_is_alternating(&plan->chain))
        bind_list_item(bindings, "parity, %" PRIu32, plan->program->last_pair);
}

void add_one_loop(Bindings *bindings, const Plan *plan) {
    bind_list_item(bindings, "rolled");
    add_parity_swap(bindings, plan);
}

void add_drawn_levels(Bindings *bindings, const Plan *plan, size_t end, bool in_loops) {
    const BatchLoops *loops = &plan->program->loops;
    if (loops->is_only_form) {
        add_one_loop(bindings, plan);
        return;
    }
    for (size_t i = 0; in_loops && i < loops->count; i++) {
        const BatchLoop *loop = &loops->items[i];
        bind_list_item(bindings, "loop, %" PRIu32 ", %" PRIu32 ", %zu, %" PRIu32, loop->point,
                       loop->bound, loop->batch_count, loop->size);
    }
    for (size_t i = in_loops ? loops->batch_count : 0; i < end; i++) {
        const Batch *batch = &plan->program->batches.items[i];
        bind_list_item(bindings, "draw, %" PRIu64 ", 0x%" PRIx64, batch->outcomes,
                       batch->last_accepted);
        for (size_t k = 0; k < batch->level_count; k++)
            add_level(bindings, &plan->chain, batch->first_level + k);
    }
    add_parity_swap(bindings, plan);
}

void add_resumption(Bindings *bindings, const Plan *plan, size_t level, bool is_first) {
    const ChoiceSource *source = &plan->program->sources[level - plan->program->head_levels];
    if (is_first || source->earlier == 1)
        bind_list_item(bindings, "resume, %zu, %" PRIu64, source->number, source->earlier);
}

void add_kept_levels(Bindings *bindings, const Plan *plan, size_t first, size_t end) {
    for (size_t level = first; level < end; level++) {
        add_resumption(bindings, plan, level, level == first);
        add_level(bindings, &plan->chain, level);
    }
    add_parity_swap(bindings, plan);
}

static void add_traced_levels(Bindings *bindings, const Plan *plan) {
    const Program *program = plan->program;
    for (size_t i = 0; i < program->shared.level_count; i++) {
        const Level *level = &plan->chain.levels[program->head_levels + i];
        add_resumption(bindings, plan, program->head_levels + i, i == 0);
        bind_list_item(bindings, "traced, %" PRIu32 ", %" PRIu32, level->point, level->bound);
        if (i + 1 == program->early_bytes.second_run)
            bind_list_item(bindings, "first_run");
    }
}

static void add_picked_levels(Bindings *bindings, const Plan *plan) {
    const Program *program = plan->program;
    size_t index = program->head_levels;
    for (size_t i = 0; i < program->early_bytes.store_count; i++) {
        const PositionRange *store = &program->early_bytes.stores[i];
        for (uint32_t lane = 0; lane < store->count; lane++, index++) {
            const Level *level = &plan->chain.levels[index];
            add_resumption(bindings, plan, index, index == program->head_levels);
            bind_list_item(bindings, "picked, %" PRIu32 ", %" PRIu32 ", %" PRIu32, level->point,
                           level->bound, lane);
        }
        bind_list_item(bindings, "store_picked, %" PRIu32 ", %" PRIu32, store->first, store->count);
    }
    add_parity_swap(bindings, plan);
}

void add_early_bytes(Bindings *bindings, const Plan *plan) {
    if (plan->program->early_bytes.kind == EARLY_TRACED)
        add_traced_levels(bindings, plan);
    else if (plan->program->early_bytes.kind == EARLY_PICKED)
        add_picked_levels(bindings, plan);
}
