/* What the compiled methods draw, against the uniform distribution and against each other. */
#include "suite.h"

#include "../support/statistics.h"

enum { FEATURE_DRAWS = 40000, DRAWS_AN_ARRANGEMENT = 30 };

static const char *const methods[] = {"automaton", "chain", "fisher-yates", "table"};

static size_t factorial(unsigned n) {
    return n < 2 ? 1 : n * factorial(n - 1);
}

static size_t draws_for(unsigned n) {
    return FEATURE_DRAWS + (n <= 7 ? DRAWS_AN_ARRANGEMENT * factorial(n) : 0);
}

static const char *bias_in(const char *sample, unsigned n) {
    return n <= 7 ? bias_among_arrangements(sample, n, factorial(n)) : bias_in_features(sample, n);
}

static const char *draw_with(const char *options, size_t seed, size_t count) {
    return run_program(options, "print.c", "-O2", text_of("%zu %zu", seed, count));
}

static const char *draw(unsigned n, const char *method, size_t seed) {
    return draw_with(text_of("-n %u -m %s", n, method), seed, draws_for(n));
}

static const unsigned sizes[] = {2, 3, 4, 5, 6, 7, 8, 16, 17, 33, 52, 100};

START_TEST(methods_are_uniform_and_alike) {
    unsigned n = sizes[_i];
    const char *previous = NULL;
    for (size_t i = n > 52; i < COUNT_OF(methods) - (n > 7); i++) {
        /* Different seeds, since three of the methods share a mapping. */
        const char *sample = draw(n, methods[i], i + 1);
        const char *bias = bias_in(sample, n);
        ck_assert_msg(!bias, "-n %u -m %s: %s", n, methods[i], bias);
        bias = previous ? difference_between(previous, sample, n) : NULL;
        ck_assert_msg(!bias, "-n %u -m %s differs from the method before: %s", n, methods[i], bias);
        previous = sample;
    }
}
END_TEST

static const struct {
    unsigned n, flaw;
} flawed[] = {{4, 1}, {4, 2}, {7, 1}, {7, 2}, {16, 1}, {16, 2}, {52, 1}};

START_TEST(a_biased_shuffler_fails_the_same_tests) {
    unsigned n = flawed[_i].n;
    const char *fair = draw(n, "fisher-yates", 1);
    const char *biased = run_ok("./program 2 %zu %u", draws_for(n), flawed[_i].flaw);
    ck_assert_ptr_nonnull(bias_in(biased, n));
    ck_assert_ptr_nonnull(difference_between(fair, biased, n));
}
END_TEST

START_TEST(parity_alone_is_noticed) {
    const char *even = draw_with("-n 16 --group alternating", 1, FEATURE_DRAWS);
    ck_assert_str_eq(text_of("%.6s", bias_in_features(even, 16)), "parity");
}
END_TEST

static const struct {
    const char *options;
    unsigned n;
    size_t order;
} groups[] = {{"-n 6 --group alternating", 6, 360},
              {"-n 8 --group cyclic", 8, 8},
              {"-n 7 --group dihedral --random-bits 16", 7, 14},
              {"--generators \"$GROUPS_DIR\"/magma.txt", 8, 21},
              {"--generators \"$GROUPS_DIR\"/magma.txt -m automaton", 8, 21}};

START_TEST(other_groups_are_uniform) {
    const char *sample = draw_with(groups[_i].options, 5, FEATURE_DRAWS);
    const char *bias = bias_among_arrangements(sample, groups[_i].n, groups[_i].order);
    ck_assert_msg(!bias, "%s: %s", groups[_i].options, bias);
}
END_TEST

void add_distribution_tests(TCase *test_case) {
    tcase_add_loop_test(test_case, methods_are_uniform_and_alike, 0, COUNT_OF(sizes));
    tcase_add_loop_test(test_case, a_biased_shuffler_fails_the_same_tests, 0, COUNT_OF(flawed));
    tcase_add_test(test_case, parity_alone_is_noticed);
    tcase_add_loop_test(test_case, other_groups_are_uniform, 0, COUNT_OF(groups));
}
