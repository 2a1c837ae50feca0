/* The commands rom, graph and theory, and progress on a terminal. */
#include "suite.h"

#include "automaton/bounds.h"
#include "group/progress.h"

#include <fcntl.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

START_TEST(rom_of_another_group_has_totals) {
    write_file("g.txt", "a = (1,2)\nb = (2,3)\n");
    assert_same_lines(run_ok("shufgen rom --generators g.txt"),
                      "state,a,b,total\n0,3,5,6\n1,0,2,3\n2,1,1,2\n3,0,0,1\n", "S_3");
}
END_TEST

START_TEST(graph_has_exact_probabilities) {
    assert_same_lines(
        run_ok("shufgen graph -n 3 -t vhdl | tee s3.dot | grep -o '[0-9].*label=\".*\"'"),
        "0 [style=bold, label=\"0\\nstop 1/6\"\n"
        "0 -> 1 [label=\"(0,1) 1/2\"\n"
        "0 -> 2 [label=\"(0,2) 1/6\"\n"
        "0 -> 2 [label=\"(1,2) 1/6\"\n"
        "1 [label=\"1\\nstop 1/3\"\n"
        "1 -> 2 [label=\"(0,2) 1/3\"\n"
        "1 -> 2 [label=\"(1,2) 1/3\"\n"
        "2 [label=\"2\\nstop 1\"\n",
        "S_3");
    run_silent("dot -Tsvg s3.dot -o s3.svg");
}
END_TEST

/* By Horner's rule, unlike the code under test. */
static bool words_reach(const mpz_t generators, unsigned length, const mpz_t order) {
    mpz_t words;
    mpz_init_set_ui(words, 1);
    for (unsigned i = 0; i < length; i++) {
        mpz_mul(words, words, generators);
        mpz_add_ui(words, words, 1);
    }
    bool reached = mpz_cmp(words, order) >= 0;
    mpz_clear(words);
    return reached;
}

static bool is_least(mpz_t generators, unsigned length, const mpz_t order) {
    if (!words_reach(generators, length, order))
        return false;
    mpz_sub_ui(generators, generators, 1);
    return mpz_sgn(generators) < 0 || !words_reach(generators, length, order);
}

START_TEST(the_bound_is_the_least_that_suffices) {
    mpz_t least, order;
    mpz_inits(least, order, NULL);
    for (unsigned size = 1; size < 700; size++)
        for (unsigned length = 1; length < 12; length++) {
            mpz_set_ui(order, size);
            least_generators(least, order, length);
            ck_assert_msg(is_least(least, length, order), "%u in %u letters", size, length);
        }
    mpz_clears(least, order, NULL);
}
END_TEST

static const unsigned ranges[][2] = {{1, 1200}, {30000, 30002}};

START_TEST(theory_is_exact) {
    const char *line = run_ok("shufgen theory --from %u --to %u | tail -n +2 | cut -d, -f5",
                              ranges[_i][0], ranges[_i][1]);
    mpz_t least, order;
    mpz_inits(least, order, NULL);
    for (unsigned n = ranges[_i][0]; n <= ranges[_i][1]; n++, line = strchr(line, '\n') + 1) {
        ck_assert_int_eq(gmp_sscanf(line, "%Zd", least), 1);
        mpz_fac_ui(order, n);
        ck_assert_msg(is_least(least, n < 3 ? 1 : (unsigned)(sqrt(n) * log(n)), order), "%u", n);
    }
    ck_assert_str_eq(line, "");
    mpz_clears(least, order, NULL);
}
END_TEST

static const char *theory_range(const char *options) {
    return run_ok("shufgen theory %s | cut -d, -f1 | sed -n '2p; $p' | paste -sd' ' -", options);
}

START_TEST(theory_takes_any_range) {
    ck_assert_str_eq(run_ok("shufgen theory --to 1"),
                     "n,mean_swaps,fewer_rounds_percent,speedup_percent,min_generators,"
                     "min_generators_estimate\n1,0.000000,0.000000,0.000000,0,1.648721\n");
    ck_assert_str_eq(theory_range(""), "2 100\n");
    ck_assert_str_eq(theory_range("--from 90"), "90 100\n");
    ck_assert_str_eq(theory_range("--from 200"), "200 200\n");
    ck_assert_str_eq(theory_range("-n 1048576"), "1048576 1048576\n");
    run_fails(2, "--from 9 is above --to 3", "shufgen theory --from 9 --to 3");
    run_fails(2, "symmetric group only", "shufgen theory --group cyclic");
    run_fails(2, "keep one", "shufgen theory -n 4 --to 9");
}
END_TEST

START_TEST(progress_shows_on_a_terminal_only) {
    int terminal = posix_openpt(O_RDWR | O_NOCTTY);
    ck_assert(terminal >= 0 && grantpt(terminal) == 0 && unlockpt(terminal) == 0);
    const char *paths[] = {"file", ptsname(terminal)};
    for (size_t i = 0; i < COUNT_OF(paths); i++) {
        dup2(open(paths[i], O_WRONLY | O_CREAT | O_NOCTTY, 0600), STDERR_FILENO);
        ProgressLine progress = progress_begin();
        progress.due = 0;
        progress_show(&progress, "found %d", 7);
        progress_end(&progress);
    }
    ck_assert_str_eq(read_file("file"), "");
    for (const char *expected = "\r\033[Kshufgen: found 7\r\033[K"; *expected; expected++) {
        char shown = 0;
        ck_assert(read(terminal, &shown, 1) == 1 && shown == *expected);
    }
}
END_TEST

void add_inspection_tests(Suite *suite) {
    TCase *tests = add_case(suite, "inspection");
    tcase_add_test(tests, rom_of_another_group_has_totals);
    tcase_add_test(extra(tests), graph_has_exact_probabilities);
    tcase_add_test(tests, the_bound_is_the_least_that_suffices);
    tcase_add_loop_test(tests, theory_is_exact, 0, COUNT_OF(ranges));
    tcase_add_test(tests, theory_takes_any_range);
    tcase_add_test(tests, progress_shows_on_a_terminal_only);
}
