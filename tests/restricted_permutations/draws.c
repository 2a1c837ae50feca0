/* The compiled C and the model against brute force and the documented mapping. */
#include "suite.h"

#include "../support/statistics.h"
#include "base/random.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

static void compile_replay(const char *options) {
    run_silent("shufgen %s --functions with -o deck.h", options);
    run_silent("tcc -I. " SET_PROGRAMS "/replay.c -o replay");
}

void write_words(unsigned bits, int count) {
    Random random;
    random_seed(&random, bits);
    Buffer words = {0};
    for (int i = 0; i < count; i++)
        buffer_printf(&words, "%" PRIx64 "\n", random_next(&random) >> (64 - bits));
    write_file("words.txt", buffer_text(&words));
    buffer_free(&words);
}

static const char *const one_word_sets[] = {
    "-n 2 --only derangements",

    "-n 6 --only derangements",

    "-n 2 --only cycles",
    "-n 6 --only cycles",
    "--blocks 3x2",
    "--blocks 2x3 -n 7",
    "--blocks 2,1,2",
    "--blocks 4x1 --move-blocks",
    "--blocks 2x4 --group cyclic",
    "--blocks 2x4 --group dihedral",
    "--blocks 2x4 --group alternating",
    "--blocks 3x2 --group trivial --move-blocks",
};

START_TEST(every_word_gives_each_member_equally_often) {
    const char *options = one_word_sets[_i];
    compile_replay(text_of("%s --random-bits 16", options));
    run_silent("./replay | LC_ALL=C sort | uniq -c >counts");
    assert_same_lines(run_ok("cut -c9- counts"), run_ok(REFERENCE " %s", options), options);
    ck_assert_str_eq(run_ok("cut -c-8 counts | uniq | wc -l"), "1\n");
    ck_assert_str_eq(
        text_of("%s\n", json_value(run_ok("shufgen info --json %s", options), "order")),
        run_ok("wc -l <counts"));
}
END_TEST

static const char *const several_word_sets[] = {
    "--blocks 3,2,2",
    "--blocks 3x2 --move-blocks -n 7",
    "--blocks 2,1,2,1 --move-blocks",
    "--blocks 3,2,3 --group cyclic --move-blocks",
    "--blocks 5,2,1 --group dihedral",
    "--blocks 3,2,3 --group alternating --move-blocks",
    "--blocks 2,1,2,1,1 --group trivial --move-blocks",
};

START_TEST(many_draws_give_each_member_about_equally_often) {
    const char *options = several_word_sets[_i];
    compile_replay(options);
    write_words(64, 13000);
    run_silent("./replay 4000 <words.txt >draws");
    assert_same_lines(run_ok("LC_ALL=C sort -u draws"), run_ok(REFERENCE " %s", options), options);
    const char *info = run_ok("shufgen info --json %s", options);
    size_t order = strtoul(json_value(info, "order"), NULL, 10);
    unsigned degree = (unsigned)strtoul(json_value(info, "degree"), NULL, 10);
    ck_assert_pstr_eq(bias_among_arrangements(read_file("draws"), degree, order), NULL);
}
END_TEST

#define MANY_SIZES "9x3,8,4x4,70,25x3,3x9,1,3x8,2x12,13,2x14,11x30,1,61x2,5x5,2x6,7"

static const struct {
    const char *options;
    unsigned bits, count;
} mapped[] = {

    {"-n 32 --only derangements", 16, 100},
    {"-n 33 --only derangements", 32, 100},
    {"-n 64 --only derangements", 64, 100},
    {"-n 65 --only derangements", 16, 60},
    {"-n 700 --only derangements", 64, 20},
    {"-n 12 --only cycles", 16, 100},

    {"-n 700 --only cycles", 32, 20},
    {"--blocks 500x2", 64, 20},
    {"--blocks 20,30,50 -n 103", 32, 50},
    {"--blocks 9x3,8,4x4,70,5x3,8,1,8,8,3x9 --move-blocks", 64, 50},
    {"--blocks 4x100,3x90,3x80,3x70,65,21,20,19,3x8,20x3,70x2 --move-blocks", 64, 10},
    {"--blocks 30,31,32,33,5,4,4,4,7x3,15x2,5,1,1 --move-blocks", 16, 50},
    {"--blocks 10x365 --group cyclic", 64, 5},
    {"--blocks " MANY_SIZES " --group cyclic --move-blocks", 32, 20},
    {"--blocks " MANY_SIZES " --group dihedral", 64, 20},
    {"--blocks " MANY_SIZES " --group alternating --move-blocks", 64, 20},
    {"--blocks " MANY_SIZES " --group alternating", 16, 20},
    {"--blocks " MANY_SIZES " --group trivial --move-blocks", 16, 20},
    /* On both sides of the last size that shares a number, and of the last that fits one. */
    {"--blocks 2x40320,2x40321 --group cyclic", 64, 2},
    {"--blocks 2x20160,2x20161 --group dihedral", 64, 2},
    {"--blocks 2x4096,2x4097,3x45,3x46 --group dihedral", 16, 5},
    {"--blocks 3x8,2x7,3x1 --move-blocks -n 43", 16, 50},
};

static void require_draws_from_stuck_sources(const char *options, unsigned bits) {
    for (int ones = 0; ones <= 1; ones++) {
        run_silent("seq 2000 | sed 's/.*/%.*s/' >words.txt", (int)bits / 4,
                   ones ? "ffffffffffffffff" : "0000000000000000");
        assert_same_lines(run_ok("./replay 1 <words.txt"),
                          run_ok("shufgen sample %s --random words.txt --count 1", options),
                          options);
    }
}

START_TEST(the_code_and_the_model_follow_the_documented_mapping) {
    const char *options = text_of("%s --random-bits %u", mapped[_i].options, mapped[_i].bits);
    unsigned count = mapped[_i].count;
    write_words(mapped[_i].bits, 10000);
    const char *wanted = run_ok(REFERENCE " %s --count %u <words.txt", options, count);
    assert_same_lines(run_ok("shufgen sample %s --random words.txt --count %u", options, count),
                      wanted, options);
    compile_replay(options);
    assert_same_lines(run_ok("./replay %u <words.txt", count), wanted, options);
    require_draws_from_stuck_sources(options, mapped[_i].bits);
    run_ok("shufgen verify %s", options);
}
END_TEST

/* GAP builds each group from its own library, as a product of wreath products. */
START_TEST(orders_of_blocks_are_gaps) {
    size_t checked = 0;
    const char *line = run_ok("gap -q -A --quitonbreak " SET_PROGRAMS "/block_orders.g");
    for (; *line; line = strchr(line, '\n') + 1, checked++) {
        int length = (int)strcspn(line, ":");
        const char *order = line + length + 1;
        ck_assert_str_eq(json_value(run_ok("shufgen info --json %.*s", length, line), "order"),
                         text_of("%.*s", (int)strcspn(order, "\n"), order));
    }
    ck_assert_uint_eq(checked, 9);
}
END_TEST

/* A test vector is options, a colon, and the third draw from seed 2026. */
START_TEST(released_draws_stay_as_they_are) {
    size_t checked = 0;
    const char *line = run_ok(
        "grep -v '^#' \"$SOURCE_DIR\"/tests/data/mappings/restricted-permutation-vectors.txt");
    for (; *line; line = strchr(line, '\n') + 1, checked++) {
        int length = (int)strcspn(line, ":");
        const char *options = text_of("%.*s", length, line), *draw = line + length + 2;
        assert_same_lines(run_ok("shufgen sample %s --seed 2026 --count 3 | tail -n 1", options),
                          text_of("%.*s\n", (int)strcspn(draw, "\n"), draw), options);
    }
    ck_assert_uint_ge(checked, 12);
}
END_TEST

void add_draw_tests(TCase *test_case) {
    tcase_add_loop_test(test_case, every_word_gives_each_member_equally_often, 0,
                        COUNT_OF(one_word_sets));
    tcase_add_loop_test(test_case, many_draws_give_each_member_about_equally_often, 0,
                        COUNT_OF(several_word_sets));
    tcase_add_loop_test(test_case, the_code_and_the_model_follow_the_documented_mapping, 0,
                        COUNT_OF(mapped));
    tcase_add_test(extra(test_case), orders_of_blocks_are_gaps);
    tcase_add_test(test_case, released_draws_stay_as_they_are);
}
