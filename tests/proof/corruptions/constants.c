/* The constants of C's fast paths. */
#include "corruptions.h"

#include "plan/program/program.h"
#include "plan/rom/rom.h"

static void lower_reciprocal(Plan *plan) {
    plan->program->fill.chunks[1].part -= 9;
}

static void raise_reciprocal(Plan *plan) {
    plan->program->fill.chunks[0].whole++;
}

/* What a higher limit on chunks would make of 36 * 35 * 34 outcomes. */
static void overfill_chunk(Plan *plan) {
    Chunk *chunk = plan->program->fill.chunks;
    uint64_t reciprocal = (UINT64_C(1) << 32) / 42840 + 1;
    *chunk = (Chunk){true, 3, 42840, (uint32_t)(reciprocal >> 16), reciprocal & UINT16_MAX};
}

static void restart_number_in_chunk(Plan *plan) {
    plan->program->fill.chunks[1].starts_batch = true;
}

static void swap_one_more(Plan *plan) {
    plan->program->fill.swapped_levels++;
}

static void shorten_half(Plan *plan) {
    plan->program->fill.halves[1].count--;
}

static void shrink_hash_table(Plan *plan) {
    plan->program->fill.slot_count /= 2;
}

static void raise_loop_threshold(Plan *plan) {
    plan->program->loops.surely_accepted = UINT64_MAX - 1;
}

static void shift_loop(Plan *plan) {
    plan->program->loops.items[1].bound--;
}

static void shorten_loop(Plan *plan) {
    BatchLoops *loops = &plan->program->loops;
    loops->items[loops->count - 1].batch_count--;
}

/* Rejecting a whole share more is still fair, but is not what the loop does. */
static void reject_more_in_loop(Plan *plan) {
    Batch *batch = plan->program->batches.items;
    batch->last_accepted -= batch->outcomes;
}

static void widen_lane_mask(Plan *plan) {
    LaneLoad *load = plan->program->shared.loads;
    while (load->mask == 0xff)
        load++;
    load->mask |= load->mask >> 1;
}

static void narrow_lane_mask(Plan *plan) {
    plan->program->shared.loads[0].mask = 0x7f;
}

static void shift_step_mask(Plan *plan) {
    plan->program->shared.step_mask >>= 1;
}

static void change_multiplier(Plan *plan) {
    plan->program->sources[5].earlier++;
}

static void change_radix(Plan *plan) {
    plan->program->digits[2].radix--;
}

static void move_first_row(Plan *plan) {
    plan->program->first_rows[2]++;
}

static void reverse_join(Plan *plan) {
    Join *join = plan->program->step_tree.joins;
    *join = (Join){join->second, join->first, join->last};
}

static void repeat_shared_join(Plan *plan) {
    plan->program->shared.tree.joins[1] = plan->program->shared.tree.joins[0];
}

static void move_parity_swap(Plan *plan) {
    plan->program->last_pair--;
}

static void change_move(Plan *plan) {
    plan->rom->moves[1] ^= 2;
}

static void halve_batch_limit(Plan *plan) {
    plan->program->loops.most_outcomes = plan->program->batches.items[0].outcomes / 2;
}

static void change_share(Plan *plan) {
    plan->rom->closed.shares[3 * plan->rom->limbs]--;
}

static void change_gap(Plan *plan) {
    plan->rom->closed.gaps[3 * plan->rom->limbs]++;
}

/* One less for each of the first digit's three values. */
static void narrow_margin(Plan *plan) {
    plan->rom->closed.margins[1] -= 3;
}

static void raise_top_digit(Plan *plan) {
    plan->rom->closed.top_digits[4]++;
}

static void lower_top_digit(Plan *plan) {
    plan->rom->closed.top_digits[4]--;
}

static void shift_first_lane(Plan *plan) {
    plan->program->early_bytes.first_lane++;
}

static void start_second_run_late(Plan *plan) {
    plan->program->early_bytes.second_run = plan->program->shared.level_count;
}

static void trace_too_many(Plan *plan) {
    plan->program->early_bytes.kind = EARLY_TRACED;
}

static void shift_picked_store(Plan *plan) {
    plan->program->early_bytes.stores[1].first++;
}

static void drop_picked_store(Plan *plan) {
    plan->program->early_bytes.store_count--;
}

static void raise_key(Plan *plan) {
    plan->rom->bank.keys[0]++;
}

static void move_next_row(Plan *plan) {
    plan->rom->bank.next_rows[0]++;
}

static void add_chunk(Plan *plan) {
    plan->program->fill.chunk_count++;
}

static void search_by_arithmetic(Plan *plan) {
    plan->rom->search = SEARCH_CLOSED_FORM;
}

static void search_in_halves(Plan *plan) {
    plan->rom->search = SEARCH_HALVES;
}

static void repeat_a_listed_draw(Plan *plan) {
    Point *rows = plan->program->fill.table.items[0].rows;
    rows[0] = rows[1];
}

static void narrow_listed_draws(Plan *plan) {
    plan->program->fill.table.width--;
}

const Corruption constant_corruptions[] = {
    {"-n 4", repeat_a_listed_draw, "table 1: row 0 differs from its levels"},
    {"-n 4", narrow_listed_draws, "the table of _fill does not hold whole draws"},
    {"-n 52", lower_reciprocal, "chunk 2 of _fill: its reciprocal gives the value"},
    {"-n 52", raise_reciprocal, "chunk 1 of _fill: its reciprocal gives the value"},
    {"-n 36", overfill_chunk, "chunk 1 of _fill: its reciprocal gives the value"},
    {"-n 52", restart_number_in_chunk, "chunk 2 of _fill does not take the levels"},
    {"-n 160", swap_one_more, "the lanes of _fill do not trace"},
    {"-n 13", shorten_half, "the lanes of _fill do not trace"},
    {"-n 70000 --take 65", shrink_hash_table, "can run out of slots"},
    {"-n 1000", raise_loop_threshold, "batch 1: its loop accepts low halves up to"},
    {"-n 1000", shift_loop, "loop 2 does not make the swaps"},
    {"-n 1000", shorten_loop, "does not start where they end"},
    {"-n 1000", reject_more_in_loop, "batch 1: its loop works out another threshold"},
    {"-n 52", widen_lane_mask, "level 10: the lane masks give it the wrong number"},
    {"-n 52", narrow_lane_mask, "level 8: the lane masks give it the wrong number"},
    {"-n 52", shift_step_mask, "the lane mask of the steps is wrong at position 35"},
    {"-n 52", change_multiplier, "level 6 looks for its choice in the wrong place"},
    {"-n 16", change_radix, "table 3: the choices lead to the wrong row"},
    {"-n 16", move_first_row, "table 3: the choices lead to the wrong row"},
    {"-n 16", reverse_join, "the tables' rows are not composed in order"},
    {"-n 52", repeat_shared_join, "the shared table's rows are not composed in order"},
    {"-n 9 --group alternating", move_parity_swap, "the parity swap is not of its last two"},
    {"-n 52 --unroll none", halve_batch_limit, "the loop of all the swaps does not make batch 1"},
    {"-n 52 --unroll none", reject_more_in_loop, "the loop of all the swaps does not make batch 1"},
    {"-n 22 -m automaton", change_share, "state 3: its share and gap do not give its row"},
    {"-n 22 -m automaton", change_gap, "state 3: its share and gap do not give its row"},
    {"-n 19 -m automaton", narrow_margin, "state 1: its margin lets a top word decide wrongly"},
    {"-n 52 -m automaton", narrow_margin, "state 1: its margin lets a top word decide wrongly"},
    {"-n 22 -m automaton", raise_top_digit, "state 4: the wrong words skip its position"},
    {"-n 7 -m automaton --random-bits 16", lower_top_digit, "state 4: the wrong words skip"},
    {"-n 27", shift_first_lane, "the trace of the early swaps has a position in the wrong lane"},
    {"-n 27", start_second_run_late, "the trace of the early swaps has a position in the wrong"},
    {"-n 52", trace_too_many, "the trace of the early swaps has a position in the wrong lane"},
    {"-n 52", shift_picked_store, "the early swaps do not store each of their positions once"},
    {"-n 52", drop_picked_store, "the early swaps do not store each of their positions once"},
    {"-n 5 --group alternating -m automaton", raise_key, "state 0: a key is not the top"},
    {"-n 5 --group alternating -m automaton", move_next_row,
     "state 0: a column leads to the wrong"},
    {"-n 5 --group dihedral -m automaton", change_move, "the table of moves: row 0"},
    {"-n 52", add_chunk, "more chunks than the levels need"},
    {"-n 9 --group dihedral -m automaton", search_by_arithmetic,
     "letter 0 is not the swap that C makes"},
    {"-n 22 -m automaton", search_in_halves, "does not fit an integer of C"},
    {0},
};
