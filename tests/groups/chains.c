#include "suite.h"

#include "group/sims/schreier_sims.h"

#include <stdlib.h>

static Chain chain_of_text(const char *text) {
    write_file("g.txt", text);
    Group group = group_in_file("g.txt");
    Chain chain;
    chain_of_group(&chain, &group, UINT64_MAX, false);
    generators_free(&group.generators);
    return chain;
}

START_TEST(pinned_rows) {
    Chain chain = chain_of_text("(1,2,3,4)\n(1,3)\n");
    static const Point first[] = {0, 1, 2, 3, 1, 0, 3, 2, 2, 1, 0, 3, 3, 0, 1, 2};
    static const Point second[] = {0, 1, 2, 3, 0, 3, 2, 1};
    ck_assert_uint_eq(chain.level_count, 2);
    ck_assert_uint_eq(chain.levels[0].bound, 4);
    ck_assert_uint_eq(chain.levels[1].point, 1);
    ck_assert_mem_eq(chain.levels[0].rows, first, sizeof first);
    ck_assert_mem_eq(chain.levels[1].rows, second, sizeof second);
    chain_free(&chain);
}
END_TEST

START_TEST(pinned_draws) {
    assert_same_lines(
        run_ok("shufgen sample --generators \"$GROUPS_DIR/gap-printed.txt\" --seed 1 --count 2"),
        "19 15 0 16 7 3 9 22 12 18 20 14 23 5 1 6 17 8 4 21 11 13 10 2\n"
        "17 16 6 20 8 3 12 19 11 14 2 1 7 18 10 4 22 13 9 0 23 15 5 21\n",
        "M24");
    assert_same_lines(
        run_ok("shufgen sample --generators \"$GROUPS_DIR/rubik.g\" --seed 1 --as cycles"),
        "(1,48,17,3,40)(2,42,34,23)(4,15,39,12)(5,26)(6,27,46,35,38)(7,28,13,31,29)(8,41,24)(9,32,"
        "11,33,14)(10,44,47,37)(16,30,25)(18,21,20,45,36)(19,22,43)\n",
        "Rubik's cube");
}
END_TEST

static const struct {
    const char *generators;
    LevelKind kind;
    Point point;
    uint32_t bound;
} giants[] = {
    {"(1,2)\n", LEVEL_SWAP, 0, 2},
    {"(2,3,4)\n", LEVEL_EVEN_SWAP, 1, 3},
    {"(3,4)\n(3,4,5,6,7)\n", LEVEL_SWAP, 2, 5},
    {"(1,2,3)\n(1,2,3,4,5,6,7,8,9,10,11)\n", LEVEL_EVEN_SWAP, 0, 11},
    {"(1,3)\n(1,3,4,5,6,7,8,9,10,11)\n", LEVEL_LISTED, 0, 10},
    /* PSL(2,7) and M12 have cycles of a prime length that is too great for Jordan's theorem. */
    {"(1,2,3,4,5,6,7)\n(1,8)(2,7)(3,4)(5,6)\n", LEVEL_LISTED, 0, 8},
    {"(1,2,3,4,5,6,7,8,9,10,11)\n(3,7,11,8)(4,10,5,6)\n(1,12)(2,11)(3,6)(4,8)(5,9)(7,10)\n",
     LEVEL_LISTED, 0, 12},
};

START_TEST(only_giants_on_consecutive_points_get_swaps) {
    Chain chain = chain_of_text(giants[_i].generators);
    ck_assert_int_eq(chain.levels[0].kind, giants[_i].kind);
    ck_assert_uint_eq(chain.levels[0].point, giants[_i].point);
    ck_assert_uint_eq(chain.levels[0].bound, giants[_i].bound);
    chain_free(&chain);
}
END_TEST

static const struct {
    const char *one, *other;
} alike[] = {
    {"(1,3,5)\n(2,4)\n", "(1,5,3)(2,4)\n"},
    {"(1,2,3,4)\n(1,3)\n", "()\n(2,4)\n(2,4)\n(1,2)(3,4)\n()\n"},
    {"(1,2)\n(1,2,3)\n(4,5)\n(4,5,6)\n", "(1,2)(4,5,6)\n(1,2,3)(5,6)\n"},
};

START_TEST(draws_depend_on_the_group_alone) {
    write_file("one.txt", alike[_i].one);
    write_file("other.txt", alike[_i].other);
    assert_same_lines(run_ok("shufgen sample --generators one.txt --seed 5 --count 100"),
                      run_ok("shufgen sample --generators other.txt --seed 5 --count 100"),
                      alike[_i].other);
}
END_TEST

START_TEST(the_trivial_group) {
    write_file("g.txt", "()\n");
    static const char *const methods[] = {"chain", "table", "automaton"};
    const char *options = text_of("--generators g.txt -n 3 --with-powers -m %s", methods[_i]);
    ck_assert_str_eq(run_ok("shufgen sample %s", options), "0 1 2\n");
    ck_assert_str_eq(run_ok("shufgen sample %s --as word", options), "1\n");
}
END_TEST

START_TEST(rounds_are_traded_for_generators) {
    const char *m12 = "--generators \"$GROUPS_DIR/gap-prompts.txt\"";
    const char *info = info_of(text_of("%s --rounds 2", m12));
    /* 12 * 11 and 10 * 9 * 8 rows; 1 + 308 + 308^2 is the first such sum to reach 95,040. */
    ck_assert_str_eq(json_value(info, "generators_used"), "850");
    ck_assert_str_eq(json_value(info, "min_generators"), "308");
    info = info_of(text_of("%s -m table", m12));
    ck_assert_str_eq(json_value(info, "generators_used"), "95039");
    ck_assert_str_eq(json_value(info, "min_generators"), "95039");
}
END_TEST

void add_chain_tests(Suite *suite) {
    TCase *tests = add_case(suite, "chains");
    tcase_add_test(tests, pinned_rows);
    tcase_add_test(tests, pinned_draws);
    tcase_add_loop_test(tests, only_giants_on_consecutive_points_get_swaps, 0, COUNT_OF(giants));
    tcase_add_loop_test(tests, draws_depend_on_the_group_alone, 0, COUNT_OF(alike));
    tcase_add_loop_test(tests, the_trivial_group, 0, 3);
    tcase_add_test(tests, rounds_are_traded_for_generators);
}
