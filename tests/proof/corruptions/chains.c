/* Draws, levels, groups, tables and automata. */
#include "corruptions.h"

#include "plan/circuit/circuit.h"
#include "plan/outcomes/subsets.h"
#include "plan/program/program.h"
#include "plan/rom/rom.h"

#include <stdlib.h>
#include <string.h>

static void exchange(Point *first, Point *second) {
    Point held = *first;
    *first = *second;
    *second = held;
}

static Level *level(Plan *plan, size_t index) {
    return &plan->chain.levels[index];
}

static Point *row(Plan *plan, size_t index, uint32_t choice) {
    return level(plan, index)->rows + (size_t)choice * plan->chain.degree;
}

static Generators *generators(Plan *plan) {
    return &((Group *)plan->group)->generators;
}

static WordList *words(Plan *plan) {
    return &((Group *)plan->group)->words;
}

static void accept_every_word(Plan *plan) {
    plan->program->batches.items[0].last_accepted = UINT64_MAX;
}

static void raise_threshold_past_word(Plan *plan) {
    plan->program->batches.items[0].last_accepted += 1 << 16;
}

static void drop_last_batch(Plan *plan) {
    plan->program->batches.count--;
}

static void repeat_first_batch(Plan *plan) {
    plan->program->batches.items[1] = plan->program->batches.items[0];
}

static void widen_numbers(Plan *plan) {
    plan->program->batches.bits = 48;
}

static void lower_bound(Plan *plan) {
    level(plan, 3)->bound--;
}

/* The rest of the plan is made to agree, so that only the argument about the group is left. */
static void recount(Plan *plan) {
    free(plan->program->batches.items);
    batches_cut(&plan->program->batches, &plan->chain, plan->word_bits);
    chain_count(plan->order, &plan->chain, 0, plan->chain.level_count);
}

static void lower_bound_and_recount(Plan *plan) {
    level(plan, 0)->bound--;
    recount(plan);
}

/* The classic mistake: every element is swapped with any position. */
static void swap_with_any_position(Plan *plan) {
    for (size_t i = 0; i < plan->chain.level_count; i++)
        level(plan, i)->bound = plan->chain.degree;
    recount(plan);
}

static void drop_first_level(Plan *plan) {
    free(level(plan, 0)->rows);
    memmove(level(plan, 0), level(plan, 1), --plan->chain.level_count * sizeof(Level));
    recount(plan);
}

static void drop_last_level(Plan *plan) {
    free(level(plan, --plan->chain.level_count)->rows);
    recount(plan);
}

static void forget_parity(Plan *plan) {
    for (size_t i = 0; i < plan->chain.level_count; i++)
        level(plan, i)->kind = LEVEL_SWAP;
}

static void miscount(Plan *plan) {
    mpz_add_ui(plan->order, plan->order, 1);
}

static void repeat_row(Plan *plan) {
    memcpy(row(plan, 1, 2), row(plan, 1, 1), plan->chain.degree * sizeof(Point));
}

static void repeat_point_in_row(Plan *plan) {
    row(plan, 1, 1)[40] = row(plan, 1, 1)[41];
}

static void disturb_settled_point(Plan *plan) {
    exchange(&row(plan, 1, 1)[level(plan, 0)->point], &row(plan, 1, 1)[47]);
}

static void disturb_first_row(Plan *plan) {
    exchange(&row(plan, 0, 0)[46], &row(plan, 0, 0)[47]);
}

/* The results still differ, but one of them is not a position of the cube. */
static void leave_the_group(Plan *plan) {
    exchange(&row(plan, 0, 5)[46], &row(plan, 0, 5)[47]);
}

static void change_generator(Plan *plan) {
    Point *image = generators(plan)->items[0].image;
    exchange(&image[0], &image[generators(plan)->degree - 1]);
}

static void keep_one_generator(Plan *plan) {
    for (size_t i = 1; i < generators(plan)->count; i++)
        permutation_set_identity(generators(plan)->items[i].image, generators(plan)->degree);
}

static void square_generators(Plan *plan) {
    for (size_t i = 0; i < generators(plan)->count; i++) {
        Point **image = &generators(plan)->items[i].image,
              *square = permutation_new(plan->chain.degree);
        permutation_multiply(square, *image, *image, plan->chain.degree);
        free(*image);
        *image = square;
    }
}

/* M12 is transitive and even, and has 11-cycles: one short of what Jordan's theorem rules out. */
static void take_for_alternating(Plan *plan) {
    chain_free(&plan->chain);
    chain_of_named_group(&plan->chain, GROUP_ALTERNATING, 12);
    recount(plan);
}

static void take_for_symmetric(Plan *plan) {
    uint32_t degree = plan->chain.degree;
    chain_free(&plan->chain);
    chain_of_named_group(&plan->chain, GROUP_SYMMETRIC, degree);
    recount(plan);
}

static void exchange_table_entries(Plan *plan) {
    const Steps *steps =
        plan->engine->kind == ENGINE_PROGRAM ? &plan->program->steps : &plan->circuit->steps;
    Point *entries = steps->items[1].rows + 7 * steps->width;
    exchange(&entries[2], &entries[3]);
}

static void shorten_table(Plan *plan) {
    plan->program->steps.items[0].row_count--;
}

static void skip_table_level(Plan *plan) {
    plan->program->steps.items[1].first_level++;
}

static void shift_tables(Plan *plan) {
    plan->program->steps.first_point--;
}

static void lengthen_head(Plan *plan) {
    plan->program->head_levels++;
}

static void shift_shared_table(Plan *plan) {
    plan->program->first_point++;
}

static void raise_rom_threshold(Plan *plan) {
    const Rom *rom = rom_of(plan);
    rom->last[rom->first_column[2] * rom->limbs]++;
}

static void empty_column(Plan *plan) {
    plan->rom->last[1] = plan->rom->last[0];
}

static Column *redraw_column(Plan *plan) {
    Column *column = plan->rom->columns + plan->rom->first_column[1];
    while (column->letter != ROM_REDRAW)
        column++;
    return column;
}

static void restart_on_redraw(Plan *plan) {
    redraw_column(plan)->next = 0;
}

static void stop_on_redraw(Plan *plan) {
    redraw_column(plan)->letter = ROM_STOP;
}

static void loop_forever(Plan *plan) {
    plan->rom->columns[0].next = 0;
}

static void skip_state(Plan *plan) {
    plan->rom->columns[0].next++;
}

static void invent_letter(Plan *plan) {
    plan->rom->columns[0].letter = 1000;
}

/* From state 1, (0,1) in place of (0,2) keeps every count. */
static void reuse_lower_swap(Plan *plan) {
    plan->rom->columns[plan->rom->first_column[1]].letter = 0;
}

static void change_letter(Plan *plan) {
    Point *image = plan->rom->letters->items[0].image;
    exchange(&image[2], &image[3]);
}

static void exchange_letters(Plan *plan) {
    Generator *items = plan->rom->letters->items, held = items[0];
    items[0] = items[1];
    items[1] = held;
}

static void lengthen_listed_word(Plan *plan) {
    for (int i = 0; i < 5; i++)
        word_append(&words(plan)->items[3], 0);
}

static void unlist_word(Plan *plan) {
    free(words(plan)->items[--words(plan)->count].letters);
}

static void overlap_candidates(Plan *plan) {
    plan->circuit->fields[0].stride--;
}

static void overlap_fields(Plan *plan) {
    plan->circuit->fields[2].offset = plan->circuit->fields[1].offset;
}

static void push_field_out(Plan *plan) {
    plan->circuit->fields[plan->circuit->field_count - 1].offset++;
}

static void narrow_candidates(Plan *plan) {
    plan->circuit->fields[0].bits--;
}

static void lower_field_bound(Plan *plan) {
    plan->circuit->fields[4].bound--;
}

static void raise_field_threshold(Plan *plan) {
    plan->circuit->fields[1].last_accepted++;
}

static void repeat_field_level(Plan *plan) {
    plan->circuit->fields[2].level--;
}

static void drop_last_draw(Plan *plan) {
    plan->circuit->round_count--;
}

static void gather_too_few_words(Plan *plan) {
    plan->circuit->words_per_number--;
}

static void add_undrawn_level(Plan *plan) {
    chain_add_level(&plan->chain, (Level){.kind = LEVEL_SWAP, .bound = 1});
}

static void widen_chain(Plan *plan) {
    plan->chain.degree++;
}

static void ask_for_subsets(Plan *plan) {
    plan->request.outcomes = &all_subsets;
}

static void ask_for_alternating(Plan *plan) {
    ((Group *)plan->group)->kind = GROUP_ALTERNATING;
}

static void drop_last_table(Plan *plan) {
    Steps *steps = &plan->program->steps;
    free(steps->items[--steps->count].rows);
}

static void change_shared_row(Plan *plan) {
    Point *entries = plan->program->shared.rows + 7 * plan->program->span;
    exchange(&entries[2], &entries[3]);
}

static void change_last_shared_row(Plan *plan) {
    Point *entries = plan->program->shared.rows + plan->program->span * plan->program->span;
    exchange(&entries[2], &entries[3]);
}

static void never_stop(Plan *plan) {
    Rom *rom = plan->rom;
    rom->columns[rom->column_count - 1] = (Column){ROM_REDRAW, (uint32_t)rom->state_count - 1};
}

static void lower_final_threshold(Plan *plan) {
    plan->rom->last[plan->rom->column_count - 1]--;
}

static void drop_last_column(Plan *plan) {
    plan->rom->column_count--;
}

static void forget_closed_form(Plan *plan) {
    plan->rom->transpositions = false;
}

static void leave_one_choice(Plan *plan) {
    level(plan, 0)->bound = 1;
}

static void skip_field(Plan *plan) {
    plan->circuit->rounds[1].first_field++;
}

static void drop_candidates(Plan *plan) {
    plan->circuit->fields[0].candidates = 0;
}

#define CUBE "--generators rubik.g"
#define M12 "--generators gap-prompts.txt"
#define LISTED "--generators s4-first.txt --words s4-first.words"

const Corruption chain_corruptions[] = {
    {"-n 52", accept_every_word, "batch 1: with the threshold 0xffffffffffffffff, some of its"},
    {"-n 52 --random-bits 16", raise_threshold_past_word, "batch 1: 16 bits cannot hold"},
    {"-n 52", drop_last_batch, "of the 51 levels"},
    {"-n 52", repeat_first_batch, "batch 2 does not take the levels that come next"},
    {"-n 52", widen_numbers, "a number of 48 bits"},
    {"-n 52", lower_bound, "not the product of its levels' bounds"},
    {"-n 52", lower_bound_and_recount, "level 1 should make a choice among the 52 positions"},
    {"-n 52", swap_with_any_position, "level 2: 52 choices at position 1 leave the array"},
    {"-n 52", drop_last_level, "50 levels of swaps, and there should be 51"},
    {"-n 52 --take 5", drop_last_level, "4 levels of swaps, and there should be 5"},
    {"-n 52", miscount, "the plan counts"},
    {"-n 9 --group alternating", forget_parity, "level 1 should make an even choice"},
    {"-n 9 --group cyclic", lower_bound_and_recount, "not those of the cyclic group"},
    {"-n 9 --group dihedral", drop_last_level, "there are 18 outcomes, and the plan counts 9"},

    {CUBE, repeat_row, "level 2: row 2 settles its point as an earlier row does"},
    {CUBE, repeat_point_in_row, "level 2: row 1 is not a permutation"},
    {CUBE, disturb_settled_point, "level 2: row 1 moves a point"},
    {CUBE, disturb_first_row, "level 1: row 0 is not the identity"},
    {CUBE, leave_the_group, "the levels from 1 on do not form a group"},
    {CUBE, lower_bound_and_recount, "the levels from 1 on do not form a group"},
    {CUBE, drop_last_level, "do not form a group"},
    {CUBE, drop_first_level, "is never drawn"},
    {CUBE, change_generator, "is never drawn"},
    {CUBE, square_generators, "cannot be shown to give all"},
    {M12, take_for_alternating, "cannot be shown to give all"},
    {"--generators sympy-arrays.txt", take_for_symmetric, "cannot be shown to give all"},
    {"--generators sympy-arrays.txt", change_generator, "is never drawn"},
    {"--generators s4-first.txt", drop_first_level, "is never drawn"},
    {"--generators s4-first.txt", keep_one_generator, "cannot be shown to give all"},

    {"-n 16", exchange_table_entries, "table 2: row 7 differs from its levels at position 2"},
    {"-t vhdl " CUBE, exchange_table_entries, "table 2: row 7 differs"},
    {"-n 16", shorten_table, "table 1 has the wrong shape"},
    {"-n 16", skip_table_level, "table 2 does not take the levels that come next"},
    {"-n 52", shift_tables, "table 1 has the wrong shape"},
    {"-n 52", lengthen_head, "do not start where the head's draws end"},
    {"-n 52", shift_shared_table, "the shared table has the wrong shape"},

    {"-n 52 -m automaton", raise_rom_threshold, "state 2: column 0 has"},
    {"-n 8 -t verilog", raise_rom_threshold, "but too many of the numbers"},
    {"-n 8 -m automaton", empty_column, "state 0: no number takes column 1"},
    {"-n 8 -m automaton", restart_on_redraw, "state 1: a redraw leaves the state"},
    {"-n 8 -m automaton", stop_on_redraw, "state 1: its letters repeat"},
    {"-n 8 -m automaton", loop_forever, "state 0: an edge leads to no later state"},
    {"-n 8 -m automaton", skip_state, "state 0: column 0 has"},
    {"-n 8 -m automaton", invent_letter, "state 0: a column has no generator"},
    {"-n 8 -m automaton", reuse_lower_swap, "state 1: the swap (0,1) leads to state 2"},
    {"-n 8 -m automaton", change_letter, "letter 0 is not the swap of 0 and 1"},
    {"-n 8 -m automaton", miscount, "there are 40320 outcomes, and the plan counts 40321"},
    {"-n 6 --group alternating -m automaton", change_letter, "not one of the group's generators"},
    {"-n 9 --group dihedral -m automaton", change_letter, "not one of the group's generators"},
    {"-n 9 --group dihedral -m automaton", exchange_letters, "gives the same element as another"},
    {M12 " -m automaton", exchange_letters, "gives the same element as another"},
    {M12 " -m automaton", keep_one_generator, "cannot be shown to give all"},
    {LISTED, lengthen_listed_word, "word 4 of the list is never drawn"},
    {LISTED, unlist_word, "24 paths for 23 listed words"},

    {"-t verilog -n 16 -m fisher-yates", overlap_candidates, "batch 1: bit 3 is used twice"},
    {"-t verilog -n 16 -m fisher-yates", narrow_candidates, "3 bits cannot reach 16 outcomes"},
    {"-t verilog -n 16 -m skip", overlap_fields, "is used twice"},
    {"-t verilog -n 16 -m skip", lower_field_bound, "the bound 5, and its level has 6"},
    {"-t verilog -n 16 -m skip", repeat_field_level, "does not take the levels that come next"},
    {"-t verilog -n 16 -m skip", drop_last_draw, "for 13 of the 15 levels"},
    {"-t verilog -n 16 -m chain", push_field_out, "is outside the number"},
    {"-t verilog -n 16 -m chain", raise_field_threshold, "some of its 15 outcomes get"},
    {"-t verilog -n 16 -m chain --random-bits 8", gather_too_few_words, "do not make the"},
    {"-t verilog -n 8 --random-bits 8", gather_too_few_words, "do not make the"},
    {"-n 1", add_undrawn_level, "for 0 of the 1 levels"},
    {"-n 9", widen_chain, "acts on 10 points, not 9"},
    {"-n 9", ask_for_subsets, "the outcomes called 'subsets'"},
    {"-n 9 --take 3", ask_for_alternating, "less than the symmetric group"},
    {"--generators s4-first.txt --take 2", keep_one_generator, "cannot be shown to give all"},
    {"--generators s4-first.txt --take 2", drop_last_level, "there should be 2"},
    {"-n 16", drop_last_table, "nothing applies level"},
    {"-n 52", change_shared_row, "row 7 is not its swap"},
    {"-n 52", change_last_shared_row, "its last row leaves a rotation"},
    {"-n 8 -m automaton", never_stop, "state 7: nothing leads out"},
    {"-n 8 -m automaton", lower_final_threshold, "state 7: its thresholds do not end"},
    {"-n 8 -m automaton", drop_last_column, "state 7: its row leaves the ROM"},
    {"-n 13 -m automaton", forget_closed_form, "too many words to multiply out"},
    {M12 " -m automaton", leave_one_choice, "level 1 offers no choice"},
    {"-t verilog -n 16 -m skip", miscount, "the plan counts"},
    {"-t verilog -n 16 -m skip", skip_field, "does not take the fields that come next"},
    {"-t verilog -n 16 -m fisher-yates", drop_candidates, "no usable bits"},
    {0},
};

const Corruption unaffordable_corruptions[] = {
    {CUBE, change_generator, "is never drawn"},
    {CUBE, square_generators, "cannot be shown to give all"},
    {0},
};
