#include "suite.h"

#include "cli/planning.h"
#include "group/standard.h"
#include "plan/rom/rom.h"
#include "planner/methods.h"

#include <stdlib.h>
#include <string.h>

static void plan_automaton(Plan *plan, const Group *group, unsigned word_bits) {
    make_plan(plan, group,
              &(Request){.method = method_named("automaton"), .random_bits = word_bits});
}

START_TEST(enumeration_gives_the_closed_form) {
    Group named = {.kind = GROUP_SYMMETRIC, .degree = (uint32_t)_i};
    Group listed = {.kind = GROUP_GENERATED, .degree = named.degree};
    standard_generators(&listed.generators, &named);
    Plan closed, general;
    plan_automaton(&closed, &named, 16);
    plan_automaton(&general, &listed, 16);

    const Rom *one = closed.rom, *other = general.rom;
    ck_assert_uint_eq(one->state_count, other->state_count);
    ck_assert_uint_eq(one->column_count, other->column_count);
    ck_assert_mem_eq(one->first_column, other->first_column,
                     (one->state_count + 1) * sizeof(size_t));
    ck_assert_mem_eq(one->columns, other->columns, one->column_count * sizeof(Column));
    ck_assert_mem_eq(one->last, other->last, one->column_count * sizeof(uint64_t));
    ck_assert_double_eq_tol(one->mean_draws, other->mean_draws, 1e-12);
    ck_assert_uint_eq(one->max_length, other->max_length);
    for (size_t length = 0; length <= one->max_length; length++)
        ck_assert(mpz_cmp(one->automaton->lengths[length], other->automaton->lengths[length]) == 0);
    plan_free(&closed);
    plan_free(&general);
    generators_free(&listed.generators);
}
END_TEST

/* How many numbers choose a column. */
static void column_width(mpz_t width, const Rom *rom, size_t state, size_t column) {
    mpz_t before;
    mpz_init_set_si(before, -1);
    if (column > rom->first_column[state])
        mpz_import(before, rom->limbs, -1, 8, 0, 0, rom->last + (column - 1) * rom->limbs);
    mpz_import(width, rom->limbs, -1, 8, 0, 0, rom->last + column * rom->limbs);
    mpz_sub(width, width, before);
    mpz_clear(before);
}

/* The mean letters still to come from a state, given those of the later states. */
static void mean_from_thresholds(mpq_t *means, const Rom *rom, size_t state) {
    mpq_t width, accepted, letters;
    mpq_inits(width, accepted, letters, NULL);
    for (size_t i = rom->first_column[state]; i < rom->first_column[state + 1]; i++) {
        Column column = rom->columns[i];
        column_width(mpq_numref(width), rom, state, i);
        if (column.letter != ROM_REDRAW)
            mpq_add(accepted, accepted, width);
        if (column.letter == ROM_REDRAW || column.letter == ROM_STOP)
            continue;
        mpq_mul(letters, width, means[column.next]);
        mpq_add(letters, letters, width);
        mpq_add(means[state], means[state], letters);
    }
    mpq_div(means[state], means[state], accepted);
    mpq_clears(width, accepted, letters, NULL);
}

static const uint32_t degrees[] = {1, 2, 3, 4, 7, 8, 16, 20, 21, 32, 52};

START_TEST(mean_swaps_are_exactly_n_less_harmonic) {
    uint32_t n = degrees[_i / 3];
    Group group = {.kind = GROUP_SYMMETRIC, .degree = n};
    Plan plan;
    plan_automaton(&plan, &group, 16U << _i % 3);
    ck_assert_uint_eq(plan.rom->first_column[n], plan.rom->column_count);

    mpq_t *means = allocate(n, sizeof *means), expected, term;
    mpq_inits(expected, term, NULL);
    for (uint32_t state = n; state-- > 0;) {
        mpq_init(means[state]);
        mean_from_thresholds(means, plan.rom, state);
        mpq_set_ui(term, state, state + 1);
        mpq_add(expected, expected, term);
    }
    ck_assert(mpq_equal(means[0], expected));

    for (uint32_t state = 0; state < n; state++)
        mpq_clear(means[state]);
    free(means);
    mpq_clears(expected, term, NULL);
    plan_free(&plan);
}
END_TEST

START_TEST(rounds_are_swaps_and_one_in_n) {
    ck_assert_double_eq_tol(strtod(json_value(info_of("-n 4 -m automaton"), "mean_words"), NULL),
                            23.0 / 12 + 1.0 / 4, 1e-12);
}
END_TEST

static const struct {
    const char *options, *lengths;
} named[] = {
    {"-n 5", "[1, 10, 35, 50, 24]"},
    {"-n 5 --group alternating", "[1, 20, 39]"},
    {"-n 2 --group alternating", "[1]"},
    {"-n 5 --group cyclic", "[1, 1, 1, 1, 1]"},
    {"-n 1 --group cyclic", "[1]"},
    {"-n 2 --group dihedral", "[1, 1]"},
    {"-n 6 --group dihedral", "[1, 2, 3, 4, 2]"},
};

START_TEST(lengths_in_the_named_groups) {
    const char *info = info_of(text_of("-m automaton %s", named[_i].options));
    ck_assert_str_eq(json_value(info, "lengths"), named[_i].lengths);
}
END_TEST

START_TEST(very_long_words) {
    const char *info = info_of("-m automaton -n 300000 --group cyclic | cut -c-80");
    ck_assert_str_eq(json_value(info, "states"), "300000");
    run_silent("polygon='-m automaton -n 300000 --group cyclic --seed 1'; "
               "turns=$(shufgen sample $polygon --as word | wc -w); first=$(shufgen sample "
               "$polygon | cut -d' ' -f1); "
               "test $((turns + first)) = 300000");
}
END_TEST

START_TEST(a_huge_closed_form_is_only_measured) {
    const char *info = info_of("-m automaton -n 100000 | cut -c-80");
    ck_assert_str_eq(json_value(info, "transitions"), "333328333350000");
    ck_assert_ptr_null(strstr(info, "\"lengths\""));
    run_fails(1, "use -m chain", "shufgen -m automaton -n 100000");
    run_fails(1, "or give --max-rom 1M", "shufgen -m automaton -n 52 --max-rom 1K");
}
END_TEST

START_TEST(too_many_elements_are_refused) {
    run_fails(1, "43252003274489856000 elements, and its limit is 50 million; use -m chain",
              "shufgen info -m automaton --generators \"$GROUPS_DIR/rubik.g\"");
    run_fails(1, "239500800 elements", "shufgen -m automaton -n 12 --group alternating");
    run_fails(1, "50 million", "shufgen -m automaton -n 1048576 --group alternating");
}
END_TEST

START_TEST(useless_generators_get_no_edge) {
    write_file("g.txt", "e = ()\na = (1,2)\nagain = (1,2)\nb = (2,3)\n");
    assert_same_lines(run_ok("shufgen sample -m automaton --generators g.txt --as word --seed 1 "
                             "--count 200 | LC_ALL=C sort -u"),
                      "1\na\na b\na b a\nb\nb a\n", "words");
}
END_TEST

/* In S_3's first row a path has 10,922 numbers, and 4 are left over; in its second, 21,845 and 1.
 */
START_TEST(words_map_to_columns) {
    write_file("words", "7ffd\n5554\n"
                        "7ffe\n"
                        "d551\n"
                        "d552\nd555\nd556\n"
                        "0\naaaa\naaab\n");
    assert_same_lines(
        run_ok("shufgen sample -n 3 -m automaton --random-bits 16 --random words --as word"),
        "(0,1) (0,2)\n(0,2)\n(1,2)\n1\n(0,1)\n", "S_3");
}
END_TEST

START_TEST(pinned_draws) {
    assert_same_lines(run_ok("shufgen sample -n 22 -m automaton --seed 1"),
                      "6 9 7 8 3 13 20 11 5 14 12 4 19 17 2 15 21 10 16 18 0 1\n", "S_22");
    assert_same_lines(run_ok("shufgen sample --generators \"$GROUPS_DIR/gap-prompts.txt\" "
                             "--with-inverses -m automaton --seed 1 --count 2 --as word"),
                      "g2^-1 g3 g1 g2 g1 g2\n"
                      "g1^-1 g1^-1 g1^-1 g3 g1^-1 g1^-1 g2 g1 g1\n",
                      "M12");
    assert_same_lines(
        run_ok("shufgen sample -n 7 --group alternating -m automaton --seed 1 --count 2 --as word"),
        "(0,4,3) (0,6,5)\n"
        "(0,1,2) (2,3,5) (0,4,6)\n",
        "A_7");
}
END_TEST

void add_automaton_tests(Suite *suite) {
    TCase *tests = add_case(suite, "automata");
    tcase_add_loop_test(tests, enumeration_gives_the_closed_form, 1, 9);
    tcase_add_loop_test(tests, mean_swaps_are_exactly_n_less_harmonic, 0, 3 * COUNT_OF(degrees));
    tcase_add_test(tests, rounds_are_swaps_and_one_in_n);
    tcase_add_loop_test(tests, lengths_in_the_named_groups, 0, COUNT_OF(named));
    tcase_add_test(tests, very_long_words);
    tcase_add_test(tests, a_huge_closed_form_is_only_measured);
    tcase_add_test(tests, too_many_elements_are_refused);
    tcase_add_test(tests, useless_generators_get_no_edge);
    tcase_add_test(tests, words_map_to_columns);
    tcase_add_test(tests, pinned_draws);
}
