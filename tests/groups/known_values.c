/* Values from the paper, or worked out apart from shufgen with exact arithmetic or GAP. */
#include "suite.h"

#include <stdlib.h>

static void assert_automaton(const char *options, long states, long transitions, double mean) {
    const char *info = info_of(text_of("-m automaton %s", options));
    ck_assert_int_eq(strtol(json_value(info, "states"), NULL, 10), states);
    ck_assert_int_eq(strtol(json_value(info, "transitions"), NULL, 10), transitions);
    ck_assert_double_eq_tol(strtod(json_value(info, "mean_length"), NULL), mean, 1e-10);
}

START_TEST(rom_of_four_points) {
    static const char *const targets[] = {"c", "verilog", "vhdl"};
    assert_same_lines(run_ok("shufgen rom -n 4 -t %s", targets[_i]),
                      "state,\"(0,1)\",\"(0,2)\",\"(1,2)\",\"(0,3)\",\"(1,3)\",\"(2,3)\"\n"
                      "0,12,16,20,21,22,23\n"
                      "1,0,8,16,18,20,22\n"
                      "2,0,0,0,6,12,18\n"
                      "3,0,0,0,0,0,0\n",
                      targets[_i]);
}
END_TEST

static const long degrees[] = {1, 2, 3, 4, 16, 52, 1000};

START_TEST(all_transpositions) {
    long n = degrees[_i];
    double harmonic = 0;
    for (long k = 1; k <= n; k++)
        harmonic += 1 / (double)k;
    assert_automaton(text_of("-n %ld", n), n, (n - 1) * n * (2 * n - 1) / 6, (double)n - harmonic);
}
END_TEST

START_TEST(first_word_list) {
    const char *options =
        "--generators \"$GROUPS_DIR/s4-first.txt\" --words \"$GROUPS_DIR/s4-first.words\"";
    assert_automaton(options, 10, 20, 23.0 / 12);
    run_silent("shufgen %s -o first.h", options);
}
END_TEST

static const struct {
    unsigned n;
    long states, transitions;
    double mean;
} adjacent[] = {{4, 7, 10, 3}, {6, 16, 35, 7.5}, {8, 29, 84, 14}};

START_TEST(adjacent_transpositions) {
    Buffer text = {0};
    for (unsigned point = 1; point < adjacent[_i].n; point++)
        buffer_printf(&text, "(%u,%u)\n", point, point + 1);
    save_text("adjacent.txt", &text);
    assert_automaton("--generators adjacent.txt", adjacent[_i].states, adjacent[_i].transitions,
                     adjacent[_i].mean);
}
END_TEST

static const struct {
    unsigned n;
    double fewer_rounds, speed_up;
} gains[] = {{4, 36.1111, 56.5217}, {8, 24.5408, 32.5220}, {16, 15.8715, 18.8658},
             {32, 9.8661, 10.9461}, {80, 5.0196, 5.2849},  {81, 4.9723, 5.2325},
             {85, 4.7925, 5.0338},  {86, 4.7498, 4.9867},  {605, 0.9906, 1.0005},
             {606, 0.9892, 0.9991}};

static double theory_field(unsigned n, unsigned field) {
    return strtod(run_ok("shufgen theory --from %u --to %u | tail -1 | cut -d, -f%u", n, n, field),
                  NULL);
}

START_TEST(gains_over_fisher_yates) {
    ck_assert_double_eq_tol(theory_field(gains[_i].n, 3), gains[_i].fewer_rounds, 0.000051);
    ck_assert_double_eq_tol(theory_field(gains[_i].n, 4), gains[_i].speed_up, 0.000051);
}
END_TEST

START_TEST(bound_for_seventeen_points) {
    ck_assert_double_eq(theory_field(17, 5), 21);
    ck_assert_double_eq_tol(theory_field(16, 6), 7.389056, 1e-6);
    ck_assert_double_eq_tol(theory_field(4, 2), 23.0 / 12, 1e-6);
}
END_TEST

START_TEST(pocket_cube) {
    const char *info =
        info_of("--generators \"$GROUPS_DIR/pocket-cube.txt\" --with-powers -m automaton");
    ck_assert_str_eq(json_value(info, "lengths"), "[1, 9, 54, 321, 1847, 9992, 50136, 227536, "
                                                  "870072, 1887748, 623800, 2644]");
    ck_assert_str_eq(json_value(info, "max_length"), "11");
    ck_assert_str_eq(json_value(info, "order"), "3674160");
}
END_TEST

START_TEST(orders_of_the_samples) {
    ck_assert_str_eq(run_ok(SCRIPT("groups/scripts/sample-orders")), "................");
}
END_TEST

void add_known_value_tests(Suite *suite) {
    TCase *tests = add_case(suite, "known");
    tcase_add_loop_test(tests, rom_of_four_points, 0, 3);
    tcase_add_loop_test(tests, all_transpositions, 0, COUNT_OF(degrees));
    tcase_add_test(tests, first_word_list);
    tcase_add_loop_test(tests, adjacent_transpositions, 0, COUNT_OF(adjacent));
    tcase_add_loop_test(tests, gains_over_fisher_yates, 0, COUNT_OF(gains));
    tcase_add_test(tests, bound_for_seventeen_points);
    tcase_add_test(tests, pocket_cube);
    tcase_add_test(tests, orders_of_the_samples);
}
