/* The proof on small plans, with each of their numbers changed in turn. */
#include "built.h"
#include "plan/circuit/circuit.h"
#include "suite.h"

#include "plan/lengths/lengths.h"
#include "plan/program/program.h"
#include "plan/rom/rom.h"

#include <stdlib.h>

static void change_each(const Plan *plan, Point *entries, size_t count) {
    ck_assert_uint_gt(count, 0);
    for (size_t i = 0; i < count; i++) {
        entries[i] ^= 1;
        ck_assert_msg(*flaw_of(plan), "entry %zu can be changed unnoticed", i);
        entries[i] ^= 1;
    }
}

static const char *const tabled[] = {"-n 20 --max-rom 3K", "-n 19 --group alternating --max-rom 3K",
                                     "-n 6 --group dihedral -m table", "--generators magma.txt"};

START_TEST(sees_any_entry_changed) {
    Built built;
    build(&built, tabled[_i]);
    Plan *plan = &built.plan;
    const Program *program = plan->program;
    ck_assert_uint_gt(program->steps.count, 0);
    for (size_t i = 0; i < program->steps.count; i++)
        change_each(plan, program->steps.items[i].rows,
                    (size_t)program->steps.items[i].row_count * program->steps.width);
    if (program->shared.level_count)
        change_each(plan, program->shared.rows, (size_t)(program->span + 1) * program->span);
    for (size_t i = 0; i < plan->chain.level_count; i++) {
        change_each(plan, &plan->chain.levels[i].bound, 1);
        if (plan->chain.levels[i].rows)
            change_each(plan, plan->chain.levels[i].rows,
                        (size_t)plan->chain.levels[i].bound * plan->chain.degree);
    }
    ck_assert_str_eq(flaw_of(plan), "");
    built_free(&built);
}
END_TEST

static const char *const up_to[] = {"--up-to 4294967295", "--up-to 100000 --random-bits 32",
                                    "--up-to 65536 --random-bits 16", "--up-to 9"};

START_TEST(sees_any_entry_for_a_length_changed) {
    Built built;
    build(&built, up_to[_i]);
    Plan *plan = &built.plan;
    LengthProgram *program = plan->lengths;
    change_each(plan, program->reaches + 1, MOST_BATCH_LEVELS + 1);
    change_each(plan, program->sizes + 2, program->listed_bounds - 1);
    ShortArrays *arrays = &program->short_arrays;
    uint32_t width = arrays->chain.degree;
    for (uint32_t length = 2; length <= width; length++) {
        ShortLength *entry = &arrays->lengths[length];
        change_each(plan, entry->radices, arrays->steps.count);
        if (length < PIECE_LENGTH)
            continue;
        change_each(plan, entry->starts, PIECES);
        change_each(plan, entry->points, SHORT_LANES);
        change_each(plan, entry->lanes + width - length, length);
    }
    ck_assert_str_eq(flaw_of(plan), "");
    built_free(&built);
}
END_TEST

static const char *const automata[] = {"-n 6 -m automaton", "-n 7 -m automaton -t verilog",
                                       "--generators s4-first.txt --words s4-first.words"};

START_TEST(sees_any_rom_threshold_moved_by_one) {
    Built built;
    build(&built, automata[_i]);
    const Rom *rom = rom_of(&built.plan);
    for (size_t i = 0; i < rom->column_count; i++)
        for (int step = -1; step <= 1; step += 2) {
            rom->last[i * rom->limbs] += (uint64_t)step;
            ck_assert_msg(*flaw_of(&built.plan), "threshold %zu can move by %d", i, step);
            rom->last[i * rom->limbs] -= (uint64_t)step;
        }
    built_free(&built);
}
END_TEST

static bool is_fair_by_counting(uint64_t outcomes, uint64_t last_accepted) {
    unsigned *counts = allocate(outcomes, sizeof *counts);
    for (uint64_t word = 0; word < 1 << 16; word++)
        counts[word * outcomes >> 16] += (word * outcomes & 0xffff) <= last_accepted;
    uint64_t same = 0;
    while (same < outcomes && counts[same] == counts[0])
        same++;
    free(counts);
    return same == outcomes;
}

/* With an even number of outcomes, some wrong thresholds do no harm. */
static const unsigned turns[] = {3, 12, 45, 64, 120};

START_TEST(judges_thresholds_as_counting_does) {
    Built built;
    build(&built, text_of("-n %u --group cyclic --random-bits 16", turns[_i]));
    Batch *batch = built.plan.program->batches.items;
    for (batch->last_accepted = 0xff00; batch->last_accepted <= 0xffff; batch->last_accepted++)
        ck_assert_int_eq(!*flaw_of(&built.plan),
                         is_fair_by_counting(turns[_i], batch->last_accepted));
    built_free(&built);
}
END_TEST

void add_every_entry_tests(TCase *tests) {
    tcase_add_loop_test(tests, sees_any_entry_changed, 0, COUNT_OF(tabled));
    tcase_add_loop_test(tests, sees_any_entry_for_a_length_changed, 0, COUNT_OF(up_to));
    tcase_add_loop_test(tests, sees_any_rom_threshold_moved_by_one, 0, COUNT_OF(automata));
    tcase_add_loop_test(tests, judges_thresholds_as_counting_does, 0, COUNT_OF(turns));
}
