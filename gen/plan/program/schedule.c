#include "plan/program/schedule.h"

#include "base/bits.h"
#include "base/memory.h"
#include "plan/tuning.h"

static void add_to_loops(BatchLoops *loops, const Batch *batch, const Level *first) {
    uint32_t size = (uint32_t)batch->level_count;
    if (loops->count == 0 || loops->items[loops->count - 1].size != size) {
        loops->items = grow(loops->items, loops->count, sizeof *loops->items);
        loops->items[loops->count++] = (BatchLoop){first->point, first->bound, size, 0};
    }
    loops->items[loops->count - 1].batch_count++;
    loops->batch_count++;
    loops->largest_size = size > loops->largest_size ? size : loops->largest_size;
}

static void find_loops(Program *program, const Chain *chain) {
    uint64_t most_outcomes = 1;
    for (size_t i = 0; i < program->head_batches && chain_is_run(chain); i++) {
        const Batch *batch = &program->batches.items[i];
        const Level *first = &chain->levels[batch->first_level];
        if (first->bound <= WIDEST_UNROLLED_BATCH)
            break;
        add_to_loops(&program->loops, batch, first);
        most_outcomes = batch->outcomes > most_outcomes ? batch->outcomes : most_outcomes;
    }
    /* A batch rejects fewer low halves than it has outcomes. */
    program->loops.surely_accepted = all_ones(program->batches.bits) - (most_outcomes - 1);
}

static void find_sources(Program *program, const Chain *chain) {
    ChoiceSource *source = program->sources =
        allocate(chain->level_count - program->head_levels, sizeof *source);
    for (size_t i = program->head_batches; i < program->batches.count; i++) {
        const Batch *batch = &program->batches.items[i];
        uint64_t earlier = 1;
        for (size_t k = 0; k < batch->level_count; k++) {
            *source++ = (ChoiceSource){i - program->head_batches, earlier};
            earlier *= chain->levels[batch->first_level + k].bound;
        }
    }
}

static JoinTree balanced_tree(size_t count) {
    JoinTree tree = {count, allocate(count, sizeof(Join))};
    Join *join = tree.joins;
    for (size_t last = 1; last < count; last++)
        for (size_t half = 1; half <= last; half *= 2) {
            size_t first = last - last % (2 * half);
            bool complete = last + 1 == count || last + 1 == first + 2 * half;
            if (complete && first + half <= last)
                *join++ = (Join){first, first + half, last};
        }
    return tree;
}

static void schedule_shared(SharedTable *shared, const ChoiceSource *sources) {
    unsigned every_lane = (unsigned)all_ones(NUMBERS_A_VECTOR);
    shared->loads = allocate(shared->level_count, sizeof *shared->loads);
    for (size_t i = 0; i < shared->level_count; i++) {
        size_t lane = i % NUMBERS_A_VECTOR;
        if (lane == 0 || sources[i].earlier == 1)
            shared->loads[shared->load_count++] =
                (LaneLoad){i - lane, sources[i].number, every_lane << lane & every_lane};
    }
    shared->levels_a_part = SWAPS_A_PART;
    shared->tree = balanced_tree(divide_up(shared->level_count, SWAPS_A_PART));
    shared->step_mask = all_ones(NARROW_VECTOR) << shared->level_count;
}

static EarlyBytes schedule_early_bytes(const Program *program) {
    uint32_t levels = (uint32_t)program->shared.level_count;
    if (levels > 0 && program->span <= MIDDLE_VECTOR && program->steps.count > 0 &&
        program->first_point == 0)
        return (EarlyBytes){.kind = EARLY_TRACED,
                            .first_lane = MIDDLE_VECTOR - program->span,
                            .second_run = levels > MOST_LEVELS_A_TRACE ? levels / 2 : 0};
    if (levels < FEWEST_PICKED_LEVELS)
        return (EarlyBytes){.kind = EARLY_SWAPPED};
    EarlyBytes early = {.kind = EARLY_PICKED};
    early.stores = allocate(divide_up(levels, NARROW_VECTOR), sizeof *early.stores);
    for (uint32_t done = 0; done < levels; done += NARROW_VECTOR)
        early.stores[early.store_count++] =
            (PositionRange){program->first_point + done,
                            levels - done < NARROW_VECTOR ? levels - done : NARROW_VECTOR};
    return early;
}

static void schedule_steps(Program *program, const Chain *chain) {
    const Steps *steps = &program->steps;
    program->digits = allocate(chain->level_count - program->head_levels, sizeof(RowDigit));
    program->first_rows = allocate(steps->count, sizeof *program->first_rows);
    for (size_t i = 0, rows = 0; i < steps->count; rows += steps->items[i++].row_count) {
        size_t first = steps->items[i].first_level;
        program->first_rows[i] = rows;
        for (size_t level = first; level < first + steps->items[i].level_count; level++) {
            if (level == first || program->sources[level - program->head_levels].earlier == 1)
                program->digits[program->digit_count++] = (RowDigit){i, level, 1};
            program->digits[program->digit_count - 1].radix *= chain->levels[level].bound;
        }
    }
    program->step_tree = balanced_tree(steps->count);
}

static bool is_worth_one_loop(const Program *program, const Chain *chain) {
    return program->direct && chain->level_count >= FEWEST_ROLLED_LEVELS && chain_is_run(chain) &&
           chain->levels[0].point == 0;
}

void program_schedule(Program *program, const Chain *chain, Unroll unroll) {
    if (unroll != UNROLL_FULL && is_worth_one_loop(program, chain)) {
        program->loops.most_outcomes = most_batch_outcomes(program->batches.bits);
        program->loops.is_only_form = unroll == UNROLL_NONE;
    }
    if (unroll != UNROLL_FULL && !program->loops.is_only_form)
        find_loops(program, chain);
    if (chain_is_alternating(chain))
        program->last_pair = chain->levels[0].point + chain->levels[0].bound - 2;
    find_sources(program, chain);
    schedule_shared(&program->shared, program->sources);
    program->early_bytes = schedule_early_bytes(program);
    schedule_steps(program, chain);
}
