#include "proof/schedule.h"

#include "base/bits.h"
#include "base/memory.h"
#include "plan/program/program.h"

#include <inttypes.h>
#include <stdlib.h>

/* A loop rejects the top 2^bits mod outcomes low halves, where it looks at all. */
static bool has_loops_threshold(const Batch *batch, unsigned bits) {
    uint64_t top = all_ones(bits);
    return top - batch->last_accepted == (top % batch->outcomes + 1) % batch->outcomes;
}

static bool check_looped_threshold(ProofReport *report, const Program *program, size_t index) {
    const Batch *batch = &program->batches.items[index];
    if (!has_loops_threshold(batch, program->batches.bits))
        return proof_refute(report, "batch %zu: its loop works out another threshold", index + 1);
    if (program->loops.surely_accepted > batch->last_accepted)
        return proof_refute(report,
                            "batch %zu: its loop accepts low halves up to 0x%" PRIx64
                            " unseen, and its threshold is 0x%" PRIx64,
                            index + 1, program->loops.surely_accepted, batch->last_accepted);
    return true;
}

/* Bounds that fall one by one also make each batch's outcomes fewer than those of the one before,
 * so a threshold that the loop has worked out stays safe for the rest of it. */
static bool is_turn_of_loop(const Plan *plan, const Batch *batch, const BatchLoop *loop,
                            size_t turn) {
    if (batch->level_count != loop->size || loop->size > plan->program->loops.largest_size)
        return false;
    for (size_t i = 0; i < loop->size; i++) {
        const Level *level = &plan->chain.levels[batch->first_level + i];
        size_t done = turn * loop->size + i;
        if (!chain_is_run(&plan->chain) || level->point != loop->point + done ||
            level->bound != loop->bound - done)
            return false;
    }
    return true;
}

/* The one loop gives a batch one level, and then each further one that keeps within its limit. */
static bool is_cut_by_one_loop(const Plan *plan, const Batch *batch) {
    const Chain *chain = &plan->chain;
    uint64_t most = plan->program->loops.most_outcomes;
    size_t end = batch->first_level + batch->level_count;
    for (size_t i = batch->first_level; i < end; i++)
        if (chain->levels[i].point != i || chain->levels[i].bound != chain->levels[0].bound - i)
            return false;
    return (batch->level_count == 1 || batch->outcomes <= most) &&
           (end == chain->level_count || chain->levels[end].bound > most / batch->outcomes) &&
           has_loops_threshold(batch, plan->program->batches.bits);
}

static bool check_one_loop(ProofReport *report, const Plan *plan) {
    const Program *program = plan->program;
    for (size_t i = 0; i < program->batches.count; i++)
        if (!chain_is_run(&plan->chain) || !is_cut_by_one_loop(plan, &program->batches.items[i]))
            return proof_refute(report, "the loop of all the swaps does not make batch %zu", i + 1);
    return proof_claim(report, "small form", "its loop cuts the levels into the same batches");
}

static bool check_loops(ProofReport *report, const Plan *plan) {
    const Program *program = plan->program;
    const BatchLoops *loops = &program->loops;
    size_t batch = 0;
    for (size_t i = 0; i < loops->count; i++)
        for (size_t turn = 0; turn < loops->items[i].batch_count; turn++, batch++) {
            if (batch >= program->head_batches ||
                !is_turn_of_loop(plan, &program->batches.items[batch], &loops->items[i], turn))
                return proof_refute(report, "loop %zu does not make the swaps of batch %zu", i + 1,
                                    batch + 1);
            if (!check_looped_threshold(report, program, batch))
                return false;
        }
    if (batch != loops->batch_count ||
        (loops->is_only_form && program->head_batches != program->batches.count))
        return proof_refute(report, "the code after the loops does not start where they end");
    return batch == 0 || proof_claim(report, "loops",
                                     "each makes its batches' swaps (%zu batches in all), and "
                                     "accepts no number that they reject",
                                     batch);
}

static bool check_last_pair(ProofReport *report, const Plan *plan) {
    if (!chain_is_alternating(&plan->chain))
        return true;
    for (size_t i = 0; i < plan->chain.level_count; i++) {
        const Level *level = &plan->chain.levels[i];
        if (level->point + level->bound != plan->program->last_pair + 2)
            return proof_refute(report, "level %zu: the parity swap is not of its last two", i + 1);
    }
    return proof_claim(report, "parity", "its swap is of every level's last two positions");
}

static bool check_sources(ProofReport *report, const Plan *plan) {
    const Program *program = plan->program;
    size_t number = 0;
    uint64_t earlier = 1;
    for (size_t level = program->head_levels; level < plan->chain.level_count; level++) {
        const ChoiceSource *source = &program->sources[level - program->head_levels];
        if (source->number != number || source->earlier != earlier)
            return proof_refute(report, "level %zu looks for its choice in the wrong place",
                                level + 1);
        earlier *= plan->chain.levels[level].bound;
        const Batch *batch = &program->batches.items[program->head_batches + number];
        if (level + 1 == batch->first_level + batch->level_count) {
            number++;
            earlier = 1;
        }
    }
    return true;
}

/* Each join must take two neighbouring products, until one holds all the parts in order. */
static bool joins_in_order(const JoinTree *tree, size_t count) {
    if (tree->part_count != count)
        return false;
    size_t *ends = allocate(count + 1, sizeof *ends); /* 0 for a part that has been joined */
    for (size_t part = 0; part < count; part++)
        ends[part] = part + 1;
    bool sound = true;
    for (size_t i = 0; sound && i + 1 < count; i++) {
        const Join *join = &tree->joins[i];
        sound = join->first < join->second && join->second < count &&
                ends[join->first] == join->second && ends[join->second] == join->last + 1 &&
                (i == 0 || join[-1].last <= join->last);
        if (sound) {
            ends[join->first] = ends[join->second];
            ends[join->second] = 0;
        }
    }
    free(ends);
    return sound;
}

/* The kept number that the loads leave in a shared level's lane, or SIZE_MAX. */
static size_t number_in_lane(const SharedTable *shared, size_t level) {
    size_t lane = level % NUMBERS_A_VECTOR, number = SIZE_MAX;
    for (size_t i = 0; i < shared->load_count; i++)
        if (shared->loads[i].first == level - lane && shared->loads[i].mask >> lane & 1)
            number = shared->loads[i].number;
    return number;
}

static bool check_shared(ProofReport *report, const Program *program) {
    const SharedTable *shared = &program->shared;
    for (size_t i = 0; i < shared->level_count; i++)
        if (number_in_lane(shared, i) != program->sources[i].number)
            return proof_refute(report, "level %zu: the lane masks give it the wrong number",
                                program->head_levels + i + 1);
    if (shared->levels_a_part == 0 ||
        !joins_in_order(&shared->tree, divide_up(shared->level_count, shared->levels_a_part)))
        return proof_refute(report, "the shared table's rows are not composed in order");
    for (uint32_t i = 0; program->steps.count > 0 && i < program->span; i++)
        if ((shared->step_mask >> i & 1) !=
            (program->first_point + i >= program->steps.first_point))
            return proof_refute(report, "the lane mask of the steps is wrong at position %" PRIu32,
                                program->first_point + i);
    return proof_claim(report, "lane masks",
                       "they give each level of the shared table its number and the steps their "
                       "positions, and the shared rows are composed in order");
}

/* The low half of the vector must hold just the shared levels' positions, and the high half just
 * those of the steps. */
static bool traces_early_bytes(const Program *program) {
    const EarlyBytes *early = &program->early_bytes;
    size_t levels = program->shared.level_count;
    return program->first_point == 0 && program->steps.count > 0 &&
           program->steps.first_point == levels && program->steps.width == NARROW_VECTOR &&
           early->first_lane + levels == NARROW_VECTOR && early->second_run < levels;
}

/* No later swap reads a position that waits, because each swaps among those after it. */
static bool picks_early_bytes(const Program *program) {
    const EarlyBytes *early = &program->early_bytes;
    size_t next = program->first_point;
    for (size_t i = 0; i < early->store_count; next += early->stores[i++].count)
        if (early->stores[i].first != next || early->stores[i].count == 0 ||
            early->stores[i].count > NARROW_VECTOR)
            return false;
    return next == program->first_point + program->shared.level_count;
}

static bool check_early_bytes(ProofReport *report, const Program *program) {
    EarlyKind kind = program->early_bytes.kind;
    if (kind == EARLY_TRACED && !traces_early_bytes(program))
        return proof_refute(report,
                            "the trace of the early swaps has a position in the wrong lane");
    if (kind == EARLY_PICKED && !picks_early_bytes(program))
        return proof_refute(report, "the early swaps do not store each of their positions once");
    return kind == EARLY_SWAPPED ||
           proof_claim(report, "early swaps",
                       "with AVX2, each of their positions has a lane of its own");
}

/* Multiplying by a product of bounds gives their choices as one digit, if they share a number.
 * Moves *level past those that the digit takes. */
static bool is_digit(const Plan *plan, const RowDigit *digit, size_t step, size_t *level) {
    const Program *program = plan->program;
    const Step *levels = &program->steps.items[step];
    size_t first = *level, end = levels->first_level + levels->level_count;
    if (digit + 1 < program->digits + program->digit_count && digit[1].level < end)
        end = digit[1].level;
    uint64_t radix = 1;
    while (*level < end && program->sources[*level - program->head_levels].number ==
                               program->sources[first - program->head_levels].number)
        radix *= plan->chain.levels[(*level)++].bound;
    return digit->step == step && digit->level == first && radix == digit->radix && *level > first;
}

static bool check_rows(ProofReport *report, const Plan *plan) {
    const Program *program = plan->program;
    size_t used = 0, rows = 0;
    for (size_t i = 0; i < program->steps.count; rows += program->steps.items[i++].row_count) {
        const Step *step = &program->steps.items[i];
        bool found = program->first_rows[i] == rows;
        for (size_t level = step->first_level;
             found && level < step->first_level + step->level_count;)
            found =
                used < program->digit_count && is_digit(plan, &program->digits[used++], i, &level);
        if (!found)
            return proof_refute(report, "table %zu: the choices lead to the wrong row", i + 1);
    }
    if (used != program->digit_count || !joins_in_order(&program->step_tree, program->steps.count))
        return proof_refute(report, "the tables' rows are not composed in order");
    return program->head_levels == plan->chain.level_count ||
           proof_claim(
               report, "look-ups",
               "the multipliers lead from each list of choices to its rows, and the tables' rows "
               "are composed in order");
}

bool prove_schedule(ProofReport *report, const Plan *plan) {
    const Program *program = plan->program;
    return check_loops(report, plan) &&
           (!program->loops.most_outcomes || check_one_loop(report, plan)) &&
           check_last_pair(report, plan) && check_sources(report, plan) &&
           check_rows(report, plan) &&
           (program->shared.level_count == 0 || check_shared(report, program)) &&
           check_early_bytes(report, program);
}
