/* The mapping from words to subsets, which no release may change. */
#include "suite.h"

#include "base/bits.h"
#include "base/random.h"

#include <inttypes.h>
#include <string.h>

#define REFERENCE "$PYTHON " SCRIPT("subsets/programs/reference.py")

/* With `outcomes` above 0, each word is next to a step of floor(word * outcomes / 2^bits), where a
 * redraw or a lost carry shows. */
static void write_words(unsigned bits, uint64_t outcomes) {
    Random random;
    random_seed(&random, bits);
    Buffer words = {0};
    mpz_t step, divisor;
    mpz_inits(step, divisor, NULL);
    big_from_u64(divisor, outcomes);
    for (unsigned i = 0; i < 4000; i++) {
        uint64_t word = random_next(&random);
        if (outcomes) {
            big_from_u64(step, i % 10 ? word % outcomes : 0);
            mpz_mul_2exp(step, step, bits);
            mpz_cdiv_q(step, step, divisor);
            word = big_to_u64(step) - i % 3;
        }
        buffer_printf(&words, "%" PRIx64 "\n", word & all_ones(bits));
    }
    write_file("words.txt", buffer_text(&words));
    mpz_clears(step, divisor, NULL);
    buffer_free(&words);
}

static const struct {
    const char *method;
    unsigned n, k, bits, draws;
} documented[] = {
    {"insertion", 2, 1, 64, 20},  {"insertion", 52, 26, 64, 200}, {"insertion", 64, 32, 16, 50},
    {"insertion", 49, 6, 32, 99}, {"flips", 52, 27, 64, 200},     {"flips", 100, 50, 16, 100},
    {"flips", 65, 1, 32, 100},    {"flips", 128, 96, 64, 100},    {"flips", 1000, 333, 32, 10},
    {"flips", 1000, 990, 64, 10}, {"flips", 9000, 1000, 64, 2},   {"flips", 65536, 9, 16, 2},
    {"flips", 70000, 9, 16, 2},   {"flips", 5, 5, 64, 2},         {"flips", 200, 0, 64, 2},
};

START_TEST(the_model_follows_the_documented_mapping) {
    unsigned n = documented[_i].n, k = documented[_i].k, bits = documented[_i].bits;
    const char *options = text_of("-n %u --choose %u --random-bits %u", n, k, bits);
    write_words(bits, 0);
    assert_same_lines(
        run_ok("shufgen sample %s --random words.txt --count %u", options, documented[_i].draws),
        run_ok(REFERENCE " %s %u %u %u %u <words.txt", documented[_i].method, n, k, bits,
               documented[_i].draws),
        options);
}
END_TEST

/* `outcomes` are those of the first number of a draw from the available elements. */
static const struct {
    unsigned n, k, bits;
    uint64_t available, outcomes;
} edges[] = {
    {52, 5, 64, 0xffffefffbffdfff7, UINT64_C(48) * 47 * 46 * 45 * 44},
    {64, 5, 64, UINT64_MAX, UINT64_C(64) * 63 * 62 * 61 * 60},
    {52, 13, 64, 0xfff8003ffffff, UINT64_C(27) * 28 * 29 * 30 * 31 * 32 * 33 * 34 * 35 * 36},
    {20, 4, 16, 0xf7f7e, UINT64_C(14) * 15 * 16},
};

START_TEST(from_follows_it_at_the_edges_of_outcomes) {
    unsigned n = edges[_i].n, k = edges[_i].k, bits = edges[_i].bits;
    build_scripted(text_of("-n %u --choose %u", n, k), bits, "print.c", "");
    write_words(bits, edges[_i].outcomes);
    const char *rest = text_of("1003 %" PRIx64 " <words.txt", edges[_i].available);
    const char *expected = run_ok(REFERENCE " insertion %u %u %u %s", n, k, bits, rest);
    assert_same_lines(run_ok("./program from %s", rest), expected, "_from");
    assert_same_lines(run_ok("./program fill_from %s", rest), expected, "_fill_from");
}
END_TEST

/* A quarter of these numbers and more are discarded. */
START_TEST(flips_follow_it_through_redraws) {
    static const char *const functions[] = {"draw", "with", "fill"};
    build_scripted("-n 40000 --choose 40", 16, "print.c", "-DSHUFGEN_NO_VECTORS");
    write_words(16, 0);
    const char *expected = run_ok(REFERENCE " flips 40000 40 16 5 <words.txt");
    for (size_t i = 0; i < COUNT_OF(functions); i++)
        assert_same_lines(run_ok("./program %s 5 <words.txt", functions[i]), expected,
                          functions[i]);
}
END_TEST

START_TEST(released_draws_stay_as_they_are) {
    size_t checked = 0;
    const char *vectors = run_ok("grep -v '^#' " SCRIPT("data/mappings/subset-vectors.txt"));
    for (const char *line = vectors; *line; line = strchr(line, '\n') + 1, checked++) {
        int length = (int)strcspn(line, ":");
        const char *options = text_of("%.*s", length, line), *draw = line + length + 2;
        assert_same_lines(
            run_ok("shufgen sample %s --seed 2026 --count 3 | tail -n 1 | cut -d' ' -f-30",
                   options),
            text_of("%.*s\n", (int)strcspn(draw, "\n"), draw), options);
    }
    ck_assert_uint_ge(checked, 14);
}
END_TEST

void add_mapping_tests(TCase *tests) {
    tcase_add_loop_test(tests, the_model_follows_the_documented_mapping, 0, COUNT_OF(documented));
    tcase_add_loop_test(tests, from_follows_it_at_the_edges_of_outcomes, 0, COUNT_OF(edges));
    tcase_add_test(tests, flips_follow_it_through_redraws);
    tcase_add_test(tests, released_draws_stay_as_they_are);
}
