/* The constants of circuits. */
#include "corruptions.h"

#include "plan/circuit/circuit.h"

static void misplace_second_range(Plan *plan) {
    plan->circuit->counter.second_mask >>= 1;
}

static void restart_counter_early(Plan *plan) {
    plan->circuit->counter.last_most++;
}

static void drop_last_swap(Plan *plan) {
    plan->circuit->swap_count--;
}

static void cross_other_positions(Plan *plan) {
    plan->circuit->last_pair.differ ^= 2;
}

static void misweigh_choice(Plan *plan) {
    plan->circuit->fields[1].weight++;
}

static void misplace_partner(Plan *plan) {
    plan->circuit->stages[2].offset--;
}

static void narrow_index(Plan *plan) {
    plan->circuit->stages[0].index_bits--;
}

static void raise_comparator(Plan *plan) {
    plan->circuit->comparators.thresholds[3]++;
}

static void change_comparator_letter(Plan *plan) {
    plan->circuit->comparators.letters[plan->circuit->comparators.columns - 1]--;
}

static void change_successor(Plan *plan) {
    plan->circuit->comparators.successors[plan->circuit->comparators.columns - 1]++;
}

static void forget_choice(Plan *plan) {
    plan->circuit->comparators.has_choice[0] = 0;
}

static void miswire_letter(Plan *plan) {
    plan->circuit->comparators.sources[1]++;
}

static void raise_batch_limit(Plan *plan) {
    plan->circuit->multiplier.batches.items[0].last_accepted = UINT32_MAX;
}

static void end_batch_early(Plan *plan) {
    plan->circuit->multiplier.last_most[1]++;
}

static void shorten_queue(Plan *plan) {
    plan->circuit->multiplier.choice_slots /= 4;
}

static void narrow_number(Plan *plan) {
    plan->circuit->number_bits--;
}

static void drop_last_stage(Plan *plan) {
    plan->circuit->stage_count--;
}

static void renumber_redraw(Plan *plan) {
    plan->circuit->comparators.redraw++;
}

static void shorten_array(Plan *plan) {
    plan->circuit->last_pair.last--;
}

static void widen_word(Plan *plan) {
    plan->word_bits++;
}

static void change_difference(Plan *plan) {
    plan->circuit->multiplier.limits.differences[2]++;
}

static void drop_doubling(Plan *plan) {
    plan->circuit->multiplier.limits.stages--;
}

static void drop_last_run(Plan *plan) {
    plan->circuit->multiplier.limits.run_count--;
}

#define MANY_BATCHES "-t verilog -n 5000 --mapping c --random-bits 32 --port swaps"
#define C_MAPPING "-t verilog -n 52 --mapping c --random-bits 32"
#define LISTED "-t verilog --generators s4-first.txt --words s4-first.words"

const Corruption circuit_corruptions[] = {
    {"-t verilog -n 16 -m fisher-yates", misplace_second_range, "wrong range for round 2"},
    {"-t verilog -n 16 -m skip", misplace_second_range, "wrong range for round 2"},
    {"-t verilog -n 16 -m fisher-yates", restart_counter_early, "wrong range for round 15"},
    {"-t verilog -n 16 -m skip", restart_counter_early, "wrong range for round 1"},
    {"-t verilog -n 16 --port stream", drop_last_swap, "makes 15 swaps, not 16"},
    {"-t verilog -n 9 --group alternating", cross_other_positions, "wrong last positions"},
    {"-t verilog -n 7 --rounds 2", misweigh_choice, "stage 1 makes the wrong index"},
    {"-t verilog -n 7 -m chain", misplace_partner, "stage 3 makes the wrong index"},
    {"-t verilog -n 5 -m table --port stream", narrow_index, "stage 1 makes the wrong index"},
    {"-t verilog -n 8", raise_comparator, "state 0: the comparators differ"},
    {LISTED, change_comparator_letter, "state 0: the comparators differ"},
    {LISTED, change_successor, "state 0: the comparators differ"},
    {LISTED, forget_choice, "state 0: the comparators differ"},
    {LISTED, miswire_letter, "the wiring of letter 0"},
    {C_MAPPING, raise_batch_limit, "batch 1: with the threshold 0xffffffff, some"},
    {C_MAPPING, end_batch_early, "ends batch 2 at the wrong level"},
    {C_MAPPING, restart_counter_early, "at the wrong level"},
    {C_MAPPING, shorten_queue, "the queue cannot hold"},
    {C_MAPPING, narrow_number, "the slices do not make a number"},
    {"-t verilog -n 7 -m chain", drop_last_stage, "has 5 stages for 6 steps"},
    {"-t verilog -n 8", renumber_redraw, "the wrong shape for the ROM"},
    {"-t verilog -n 16 -m fisher-yates", shorten_array, "wrong last positions"},
    {"-t verilog -n 16 -m chain --prng xoshiro", widen_word, "cannot fill a word of 65 bits"},
    {MANY_BATCHES, change_difference, "the wrong limit for batch 3"},
    {MANY_BATCHES, drop_doubling, "the wrong limit for batch 1"},
    {MANY_BATCHES, drop_last_run, "the wrong limit for batch"},
    {0},
};
