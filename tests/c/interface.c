/* The generated functions, and the options that change them. */
#include "suite.h"

#include <stdlib.h>

START_TEST(the_generator_matches_published_values) {
    assert_same_lines(
        run_program("-n 2 -m fisher-yates", "generator.c", "", ""),
        /* splitmix64 from 1234567, then xoshiro256++ from 1, 2, 3, 4: the reference code's. */
        "6457827717110365317 3203168211198807973 9817491932198370423 4593380528125082431\n"
        "41943041\n58720359\n3588806011781223\n3591011842654386\n9228616714210784205\n"
        "9973669472204895162\n14011001112246962877\n12406186145184390807\n"
        "15849039046786891736\n10450023813501588000\n"
        /* A jump from 0, 0, 0, 1, as in the test data of DSCF-1224/xoshiro-fortran. */
        "934d05e8b2076310 eabdd0bf76a1be51 75dd6a992accb1e8 c660c602a7330187\n"
        "0706050403020100 0f0e0d0c0b0a0908 1716151413121110 1f1e1d1c1b1a1918\n"
        /* Zero bytes act as seed 0, whose first output Rust's rand crate also pins. */
        "5987356902031041503\n",
        "generator.c");
}
END_TEST

static const char *const fenced[] = {
    "-n 8",
    "-n 11",
    "-n 13 --element uint32_t",
    "-n 15 --element uint16_t --take 9",
    "-n 23",
    "-n 53 --element double",
    "-n 700 --group alternating --random-bits 16",
    "-n 20 -m automaton",
    "-n 37 --group cyclic",
};
static const char *const paths[] = {"-march=native", "-DSHUFGEN_NO_AVX512", "-DSHUFGEN_NO_AVX2"};

START_TEST(nothing_outside_the_array_is_touched_and_stuck_sources_end) {
    for (size_t i = 0; i < COUNT_OF(paths); i++)
        ck_assert_str_eq(run_program(fenced[_i], "fenced.c", paths[i], ""), "ok\n");
}
END_TEST

static const char *const automata[] = {
    "-n 6 -m automaton", "--generators \"$GROUPS_DIR\"/plain-named.txt --with-powers -m automaton"};

START_TEST(an_automaton_writes_out_its_words) {
    assert_same_lines(run_program(automata[_i], "scramble.c", "", ""),
                      run_ok("shufgen sample %s --seed 9 --count 200 --as word", automata[_i]),
                      automata[_i]);
}
END_TEST

START_TEST(the_largest_size_works_and_its_code_is_no_larger) {
    assert_same_lines(run_program("-n 1048576", "print.c", "", "7 1"),
                      run_ok("shufgen sample -n 1048576 --seed 7"), "n = 1048576");
    /* Both prefetch. The larger one's constants have more digits, and its batches come in more
     * sizes. */
    ck_assert_int_lt(strtol(run_ok("wc -c <deck.h"), NULL, 10),
                     strtol(run_ok("shufgen -n 33000 --name deck | wc -c"), NULL, 10) + 500);
}
END_TEST

START_TEST(default_tables_stay_within_32k_and_sources_within_300k) {
    for (unsigned n = 1; n <= 70; n++) {
        const char *json = run_ok("shufgen info --json -n %u", n);
        ck_assert_int_le(strtol(json_value(json, "rom_bits"), NULL, 10), 8 * 32768);
        ck_assert_int_le(strtol(run_ok("shufgen -n %u | wc -c", n), NULL, 10), 300000);
    }
}
END_TEST

static const char *const budgets[] = {"-n 16 --max-rom 4K", "-n 16 --max-rom 0",
                                      "-n 24 --max-rom 1M", "-n 52 --max-rom 16K",
                                      "-n 9 --rounds 2"};

START_TEST(reported_table_sizes_are_the_compilers) {
    run_silent("shufgen %s -o deck.c && gcc -c deck.c", budgets[_i]);
    const char *bytes = run_ok("nm -S -t d deck.o | awk '/deck_(steps|shared)_$/ { sum += $2 } "
                               "END { printf \"%%d\", 8 * sum }'");
    ck_assert_str_eq(bytes, json_value(run_ok("shufgen info --json %s", budgets[_i]), "rom_bits"));
}
END_TEST

void add_interface_tests(TCase *test_case) {
    tcase_add_test(test_case, the_generator_matches_published_values);
    add_tiered_loop_test(test_case, nothing_outside_the_array_is_touched_and_stuck_sources_end, 2,
                         COUNT_OF(fenced));
    tcase_add_loop_test(test_case, an_automaton_writes_out_its_words, 0, COUNT_OF(automata));
    tcase_add_test(test_case, the_largest_size_works_and_its_code_is_no_larger);
    tcase_add_test(extra(test_case), default_tables_stay_within_32k_and_sources_within_300k);
    tcase_add_loop_test(extra(test_case), reported_table_sizes_are_the_compilers, 0,
                        COUNT_OF(budgets));
}
