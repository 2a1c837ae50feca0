/* Derangements, cycles, blocks and ranks. */
#include "corruptions.h"

#include "plan/blocks/blocks.h"
#include "plan/circuit/circuit.h"
#include "plan/derangement/derangement.h"
#include "plan/outcomes/blocks.h"
#include "plan/program/program.h"
#include "plan/rank/rank.h"

#include <string.h>

static void raise_screen_threshold(Plan *plan) {
    plan->derangement->surely_accepted = UINT64_MAX - 1;
}

static void shift_screen(Plan *plan) {
    plan->derangement->screens[1].bound--;
}

static void drop_screen(Plan *plan) {
    plan->derangement->screen_count--;
}

static void keep_fewer_numbers(Plan *plan) {
    plan->derangement->kept_numbers--;
}

static void narrow_mask(Plan *plan) {
    plan->derangement->mask_bits = 32;
}

static void count_one_more(Plan *plan) {
    mpz_add_ui(plan->order, plan->order, 1);
}

static void bias_shuffle(Plan *plan) {
    plan->shuffles[0].program->batches.items[0].last_accepted = UINT64_MAX;
}

/* That is still fair, but the shuffle would reject a number that a screen has kept. */
static void reject_more_in_shuffle(Plan *plan) {
    Batch *batch = plan->shuffles[0].program->batches.items;
    batch->last_accepted -= batch->outcomes;
}

static void let_positions_stay(Plan *plan) {
    for (size_t i = 0; i < plan->chain.level_count; i++)
        plan->chain.levels[i].kind = LEVEL_SWAP;
}

static void drop_forced_swap(Plan *plan) {
    plan->chain.level_count--;
    plan->program->head_levels--;
    plan->program->batches.items[plan->program->batches.count - 1].level_count--;
}

static void shift_run(Plan *plan) {
    plan->blocks->runs[1].start++;
}

static void renumber_run(Plan *plan) {
    plan->blocks->runs[1].earlier--;
}

static void drop_size(Plan *plan) {
    plan->blocks->sizes[0].end_run--;
}

static void overfill_batches(Plan *plan) {
    for (size_t i = 0; i + 1 < plan->blocks->widest_count; i++)
        plan->blocks->widest[i] = 100;
}

static void drop_last_length(Plan *plan) {
    plan->blocks->widest_count--;
}

static void share_among_more(Plan *plan) {
    plan->blocks->sizes[0].share++;
}

static void share_among_too_many(Plan *plan) {
    plan->blocks->sizes[0].share += 10;
}

static void accept_every_shared_number(Plan *plan) {
    plan->blocks->sizes[0].within.batches.items->last_accepted = UINT64_MAX;
}

static void accept_every_move(Plan *plan) {
    plan->blocks->sizes[0].among.batches.items->last_accepted = UINT64_MAX;
}

static void never_move_last_block(Plan *plan) {
    plan->blocks->sizes[0].among.chain.level_count--;
}

static void forget_reflections(Plan *plan) {
    plan->blocks->kind = GROUP_CYCLIC;
}

static void drop_level_of_block(Plan *plan) {
    plan->blocks->sizes[0].chain.level_count--;
}

static void shorten_rotation(Plan *plan) {
    plan->blocks->sizes[0].chain.levels[0].bound--;
}

static void allow_odd_swaps(Plan *plan) {
    for (size_t i = 0; i < plan->blocks->sizes[0].chain.level_count; i++)
        plan->blocks->sizes[0].chain.levels[i].kind = LEVEL_SWAP;
}

static void rotate_rigid_blocks(Plan *plan) {
    chain_add_level(&plan->blocks->sizes[0].chain, (Level){LEVEL_ROTATE, 0, 4, NULL});
}

static void repeat_row_of_block(Plan *plan) {
    const Steps *steps = &plan->blocks->sizes[0].steps;
    memcpy(steps->items->rows + steps->width, steps->items->rows, steps->width * sizeof(Point));
}

static void put_long_blocks_in_vectors(Plan *plan) {
    BlockSize *size = plan->blocks->sizes;
    size->code = BLOCKS_IN_VECTORS;
    size->steps.width = size->size;
    steps_cut_into(&size->steps, &size->chain, 0, 1);
    steps_fill(&size->steps, &size->chain);
}

static void join_long_reflections(Plan *plan) {
    plan->blocks->longest_in_one_batch = UINT16_MAX;
}

static void shuffle_freely(Plan *plan) {
    ((Group *)plan->shuffles[0].group)->kind = GROUP_SYMMETRIC;
}

static void end_range_late(Plan *plan) {
    plan->circuit->counter.ranges[0].end++;
}

static void narrow_range_mask(Plan *plan) {
    plan->circuit->counter.ranges[1].mask >>= 1;
}

static void leave_blocks_in_place(Plan *plan) {
    plan->blocks->moves = false;
}

static Blocks *asked(Plan *plan) {
    return (Blocks *)asked_blocks(plan);
}

static void ask_for_other_blocks(Plan *plan) {
    asked(plan)->runs[0] = (BlockRun){0, 2, 3};
}

static void shorten_ranks(Plan *plan) {
    plan->ranking->word_count--;
}

static void rank_fewer_points(Plan *plan) {
    plan->ranking->span--;
}

static void understate_radices(Plan *plan) {
    plan->ranking->most_radix--;
}

static void drop_digit(Plan *plan) {
    plan->ranking->digit_count--;
}

static void allow_one_more_rank(Plan *plan) {
    plan->ranking->last++;
}

static void rank_odd_ones_too(Plan *plan) {
    plan->ranking->even = false;
}

static void rank_no_reflections(Plan *plan) {
    plan->ranking->reflects = false;
}

static void drop_last_level(Plan *plan) {
    plan->chain.level_count--;
}

static void ask_for_one_more(Plan *plan) {
    ((Group *)plan->group)->degree++;
}

static void only_rotate(Plan *plan) {
    ((Group *)plan->shuffles[0].group)->kind = GROUP_CYCLIC;
}

static void narrow_words(Plan *plan) {
    plan->word_bits /= 2;
}

static void skip_first_shuffle(Plan *plan) {
    plan->blocks->sizes[1].code = BLOCKS_IN_COMMON_LOOP;
}

static void ask_for_fewer_blocks(Plan *plan) {
    asked(plan)->run_count--;
}

static void ask_for_moves(Plan *plan) {
    asked(plan)->move = true;
}

static void drop_ranges(Plan *plan) {
    plan->circuit->counter.range_count = 0;
}

static void rank_first_block_only(Plan *plan) {
    *plan->ranking = (Ranking){RANK_SWAPS, plan->ranking->word_count, .span = 3};
}

static void toggle_ranked_moves(Plan *plan) {
    plan->ranking->moves = !plan->ranking->moves;
}

static void rank_as_blocks(Plan *plan) {
    plan->ranking->kind = RANK_BLOCKS;
}

static void drop_ranked_row(Plan *plan) {
    plan->ranking->row_count--;
}

#define SERIES "--blocks 10x365"
#define BLOCKS "--blocks 30x3,50,9x3,60 --move-blocks"

const Corruption set_corruptions[] = {
    {"-n 52 --only derangements", raise_screen_threshold, "accepts other numbers"},
    {"-n 52 --only derangements", shift_screen, "makes other choices"},
    {"-n 52 --only derangements", drop_screen, "leave out some"},
    {"-n 52 --only derangements", keep_fewer_numbers, "no room"},
    {"-n 52 --only derangements", narrow_mask, "no room"},
    {"-n 52 --only derangements", count_one_more, "the plan counts"},
    {"-n 52 --only derangements", bias_shuffle, "the shuffle of 52: batch 1"},
    {"-n 6 --only derangements", reject_more_in_shuffle, "accepts other numbers"},
    {"-n 52 --only cycles", let_positions_stay, "does not swap with a later position"},
    {"-n 52 --only cycles", drop_forced_swap, "a result is not among the cycles"},
    {"-n 5 --only cycles", drop_forced_swap, "a result is not among the cycles"},
    {BLOCKS, shift_run, "not the blocks that were asked for"},
    {BLOCKS, renumber_run, "not the blocks that were asked for"},
    {BLOCKS, leave_blocks_in_place, "not the blocks that were asked for"},
    {BLOCKS, drop_size, "not the blocks that were asked for"},
    {BLOCKS, overfill_batches, "does not fit its number"},
    {BLOCKS, drop_last_length, "has no end"},
    {BLOCKS, share_among_more, "split unequally"},
    {BLOCKS, share_among_too_many, "does not fit its number"},
    {BLOCKS, accept_every_shared_number, "split unequally"},
    {BLOCKS, bias_shuffle, "the shuffle of 50"},
    {BLOCKS, accept_every_move, "their moves are drawn unequally"},
    {BLOCKS, never_move_last_block, "their moves are drawn unequally"},
    {"--blocks 3x100,150", accept_every_shared_number, "cannot go two at a time"},
    {BLOCKS, repeat_row_of_block, "a block of 3: table 1: row 1 differs"},
    {SERIES " --group dihedral", forget_reflections, "not the blocks that were asked for"},
    {SERIES " --group dihedral", drop_level_of_block, "a block of 365"},
    {SERIES " --group cyclic", shorten_rotation, "a block of 365"},
    {SERIES " --group cyclic", share_among_more, "split unequally"},
    {SERIES " --group cyclic", share_among_too_many, "does not fit its number"},
    {SERIES " --group cyclic", accept_every_shared_number, "split unequally"},
    {SERIES " --group cyclic", put_long_blocks_in_vectors, "do not fit the vectors' rows"},
    {SERIES " --group cyclic", count_one_more, "the plan counts"},
    {SERIES " --group alternating", allow_odd_swaps, "a block of 365"},
    {SERIES " --group alternating", shuffle_freely, "is not a plain one"},
    {"--blocks 3x4 --group trivial --move-blocks", rotate_rigid_blocks, "a block of 4"},
    {"--blocks 40000 --group dihedral --random-bits 16", join_long_reflections,
     "does not fit its number"},
    {"--blocks 2x3,5 -t vhdl --port stream", end_range_late, "wrong range for round 7"},
    {"--blocks 2x3,5 -t vhdl --port stream", narrow_range_mask, "wrong range for round 7"},
    {"--blocks 2x3,5 -t vhdl", ask_for_other_blocks, "not swapped within its block"},
    {"-n 21 --functions rank", shorten_ranks, "does not fit its words"},
    {"-n 21 --functions rank", rank_fewer_points, "do not follow the group's levels"},
    {"-n 21 --functions rank", understate_radices, "do not follow the group's levels"},
    {"-n 21 --functions rank", drop_digit, "do not follow the group's levels"},
    {"-n 20 --functions rank", allow_one_more_rank, "not one below the order"},
    {BLOCKS " --functions rank", understate_radices, "do not follow the blocks"},
    {BLOCKS " --functions rank", rank_fewer_points, "do not follow the blocks"},
    {"--blocks 5x3 --functions rank", drop_digit, "do not follow the blocks"},
    {"-n 9 --group alternating --functions rank", rank_odd_ones_too, "do not follow"},
    {"-n 9 --group dihedral --functions rank", rank_no_reflections, "do not follow"},
    {"-n 5 -m automaton --functions rank", drop_last_level, "the chain for ranks"},
    {BLOCKS, count_one_more, "the plan counts"},
    {"-n 5 --only cycles", count_one_more, "the plan counts"},
    {"-n 52 --only derangements", ask_for_one_more, "not of all the elements"},
    {"-n 52 --only derangements", only_rotate, "is not a plain one"},
    {BLOCKS, narrow_words, "is not a plain one from the same words"},
    {BLOCKS, skip_first_shuffle, "blocks of 60 have no shuffle"},
    {"--blocks 2x3,5 -t vhdl", ask_for_fewer_blocks, "a level lies outside"},
    {"--blocks 2x3,5 -t vhdl", ask_for_moves, "no level moves a block"},
    {"--blocks 2x3,5 -t vhdl --port stream", drop_ranges, "does not go through every position"},
    {BLOCKS " --functions rank", rank_first_block_only, "do not follow the blocks"},
    {BLOCKS " --functions rank", toggle_ranked_moves, "do not follow the blocks"},
    {"--blocks 2x3,5 --functions rank", toggle_ranked_moves, "do not follow the blocks"},
    {BLOCKS " --functions rank", drop_last_level, "is not swapped within its block"},
    {"-n 9 --functions rank", rank_as_blocks, "do not follow the group's levels"},
    {"--generators magma.txt --functions rank", drop_ranked_row,
     "do not follow the group's levels"},
    {0},
};
