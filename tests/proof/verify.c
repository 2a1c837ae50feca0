/* `shufgen verify` on sound plans. */
#include "built.h"
#include "suite.h"

#include <stdlib.h>
#include <string.h>

/* Its output, with each entry on one line. */
static const char *verify(const char *options) {
    run_silent("timeout 300 shufgen verify %s >proof", options);
    return run_ok(
        "awk '{ gap = /^ / ? \" \" : \"\\n\"; $1 = $1; printf \"%%s%%s\", gap, $0 }' proof");
}

static void require_text(const char *proof, const char *text) {
    ck_assert_msg(strstr(proof, text), "no \"%s\" in:%s", text, proof);
}

static const struct {
    const char *options, *subject, *topic;
} plans[] = {
    {"-n 2 -m table", "2 permutations", "tables each of the 2 rows"},
    {"-n 8 -m table", "40320 permutations", "tables each of the 40320 rows"},
    {"-n 16 --rounds 4 --random-bits 16", "20922789888000 permutations", "tables"},
    {"-n 52", "8.07e+67 permutations", "shared table"},
    {"-n 52 -m automaton", "8.07e+67 permutations", "each swap of a word reaches higher"},
    {"-n 52 -m fisher-yates --random-bits 32", "8.07e+67 permutations", "whole symmetric group"},
    {"-n 52 --take 5", "311875200 ordered samples of 5", "all the ordered samples of 5"},
    {"-n 52 --take 2 -m table", "2652 ordered samples", "tables each of the 2652 rows"},
    {"-n 100 --group alternating", "4.67e+157 elements", "whole alternating group"},
    {"-n 8 --group alternating -m automaton", "20160 elements", "multiplied out"},
    {"-n 70000 --take 3 --random-bits 16", "342985300140000 ordered", "each level (3 in all)"},
    {"-n 1048576", "1.63e+5857669 permutations", "each level (1048575 in all)"},
    {"-n 1048576 --group dihedral", "2097152 elements", "whole dihedral group"},
    {"-n 30000 --group cyclic -m automaton", "30000 elements", "lie in the cyclic group"},
    {"-n 301 --group dihedral -m automaton", "602 elements", "lie in the dihedral group"},
    {"--generators rubik.g", "43252003274489856000 elements", "exactly the group that they"},
    {"--generators rubik.g --rounds 7 -n 70", "43252003274489856000 elements", "tables"},
    {"--generators gap-printed.txt --max-rom 8K", "244823040 elements", "exactly the group"},
    {"--generators gap-prompts.txt -m automaton --with-inverses", "95040 elements", "afresh"},
    {"--generators s4-first.txt --take 2", "12 ordered samples", "give every permutation"},
    {"--generators s4-first.txt --words s4-first.words", "24 listed words", "each listed word"},
    {"-t verilog -n 8", "40320 permutations", "thresholds each state (8 in all)"},
    {"-t verilog -n 52 --random-bits 1", "8.07e+67 permutations", "places one more element"},
    {"-t vhdl -n 65536 --port stream", "5.16e+287193 permutations", "each batch (65535 in all)"},
    {"-t vhdl -n 52 --take 5 --port swaps", "311875200 ordered samples", "each batch (5 in all)"},
    {"-t verilog -n 16 -m chain", "20922789888000 permutations", "each batch (1 in all)"},
    {"-t verilog -n 9 --group alternating --rounds 3", "181440 elements", "tables"},
    {"-t verilog --generators rubik.g --random-bits 32", "43252003274489856000 elements", "tables"},
    {"-t vhdl --generators magma.txt -m automaton", "21 elements", "multiplied out"},
};

START_TEST(says_what_it_proved) {
    const char *proof = verify(plans[_i].options);
    require_text(proof, text_of("\nuniform given uniform words%s, the plan draws one of the %s",
                                strstr(proof, "\nargued") ? " and what is argued" : "",
                                plans[_i].subject));
    require_text(proof, plans[_i].topic);
    ck_assert_ptr_null(strstr(proof, "\nassumed"));
}
END_TEST

START_TEST(proves_the_smallest_groups) {
    run_silent(SCRIPT("proof/scripts/smallest-groups"));
}
END_TEST

START_TEST(proves_generated_giants) {
    run_silent(SCRIPT("proof/scripts/generated-giants"));
}
END_TEST

static const struct {
    const char *options;
    double whole, worst;
} redraws[] = {
    /* 2^16 mod 7! is 16. */
    {"-n 7 --random-bits 16", 16 / 65536., 16 / 65536.},
    /* 10 * 9 * 8 * 7 leaves 16, and 6! leaves 16. */
    {"-n 10 --random-bits 16", 1 - (65520 / 65536.) * (65520 / 65536.), 16 / 65536.},
    /* State 0 has 6 paths and leaves 4. Half the draws go on to state 1, which has 3 and leaves 1.
     */
    {"-n 3 -m automaton --random-bits 16", 4 / 65536. + 65532 / 65536. / 2 / 65536, 4 / 65536.},
    /* With room for one candidate of 3 bits, 5 of 8 are accepted. */
    {"-t verilog -n 5 --take 1 --random-bits 3", 3 / 8., 3 / 8.},
};

START_TEST(gives_the_chance_of_a_redraw) {
    require_text(verify(redraws[_i].options),
                 text_of("the chance is %.3g for a whole permutation, and at most %.3g for one",
                         redraws[_i].whole, redraws[_i].worst));
}
END_TEST

START_TEST(says_when_nothing_is_drawn) {
    const char *proof = verify("-n 1");
    require_text(proof, "\nuniform given uniform words, the plan draws the only permutation of 1 ");
    require_text(proof, "draws none");
    ck_assert_ptr_null(strstr(proof, "\nassumed"));
}
END_TEST

START_TEST(says_when_nothing_is_redrawn) {
    require_text(verify("-n 64 --group dihedral"), "\nredraw never\n");
}
END_TEST

START_TEST(proves_the_constants_of_every_small_size) {
    for (unsigned n = 1; n <= 260; n++) {
        Built built;
        build(&built, text_of("-n %u --random-bits %d", n, 16 << _i));
        ck_assert_str_eq(flaw_of(&built.plan), "");
        built_free(&built);
    }
}
END_TEST

START_TEST(proves_subsets_of_every_size_near_a_word) {
    for (unsigned n = 1; n <= 66; n += n < 6 || n > 61 ? 1 : 7)
        for (unsigned k = 0; k <= n; k++) {
            Built built;
            build(&built, text_of("-n %u --choose %u --random-bits %d", n, k, 16 << _i));
            ck_assert_msg(!*flaw_of(&built.plan), "%u of %u: %s", k, n, flaw_of(&built.plan));
            built_free(&built);
        }
}
END_TEST

START_TEST(claims_runs_only_where_there_are_some) {
    require_text(verify("-n 52 --constant-time"), "\nruns those for vectors of 32 bytes");
    ck_assert_ptr_null(strstr(verify("-n 52 --constant-time"), "vectors of 16 bytes"));
    ck_assert_ptr_null(strstr(verify("-n 300 --constant-time"), "\nruns"));
}
END_TEST

void add_verify_tests(TCase *tests) {
    tcase_add_loop_test(tests, proves_the_constants_of_every_small_size, 0, 3);
    tcase_add_loop_test(tests, proves_subsets_of_every_size_near_a_word, 0, 3);
    tcase_add_test(tests, claims_runs_only_where_there_are_some);
    tcase_add_loop_test(tests, says_what_it_proved, 0, COUNT_OF(plans));
    tcase_add_test(tests, proves_the_smallest_groups);
    tcase_add_test(tests, proves_generated_giants);
    tcase_add_loop_test(tests, gives_the_chance_of_a_redraw, 0, COUNT_OF(redraws));
    tcase_add_test(tests, says_when_nothing_is_drawn);
    tcase_add_test(tests, says_when_nothing_is_redrawn);
}
