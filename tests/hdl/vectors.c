/* Pins the mapping of docs/hardware-mapping.md. These figures must never change. */
#include "cases.h"

#include <stdlib.h>

/* Worked out from the page's rules by a separate program. */
static const struct {
    const char *options, *words, *permutation;
} vectors[] = {
    {"-n 4 -m automaton", "9f7 416", "2 3 0 1"},
    {"-n 8 -m automaton", "5ef2e0 2de47d 65c8e7 58608f 78a235", "0 3 1 4 7 2 6 5"},
    {"-n 7 -m automaton --random-bits 16", "d76d bd69 a6eb ec1d", "3 1 2 5 0 4 6"},
    {"-n 5 -m automaton --random-bits 4", "8 0 d 7 c f", "0 2 1 3 4"},
    {"-n 9 -m skip", "3fc1 a623 d46 e6a1 2827", "0 6 3 2 4 5 7 8 1"},
    {"-n 12 -m skip --random-bits 8", "1c 5f 78 de 3f 61 8b 1a 92 3f 3",
     "11 7 8 10 3 2 0 1 6 9 4 5"},
    {"-n 6 -m skip --random-bits 64", "377b9aa2bb2edb20 478c281d687c966c ea959c212e9c82b1",
     "2 4 5 0 3 1"},
    {"-n 10 -m fisher-yates", "de11 c406 63b2 28db c30d cc11 126a 2386 9e30",
     "1 7 4 6 9 3 8 2 5 0"},
    {"-n 6 -m fisher-yates --random-bits 2", "2 1 0 0 0 3 3 0 0 3 0 3", "0 5 1 3 4 2"},
    {"-n 52 -m fisher-yates --take 5 --random-bits 13", "1f6f 54e 1bea 553 941", "47 15 44 22 5"},
    {"-n 8 -m chain", "f6504b74ba", "2 3 4 5 6 7 1 0"},
    {"-n 8 -m chain --random-bits 32", "32ea6928", "0 5 4 7 1 6 2 3"},
    {"-n 12 -m chain --random-bits 16", "8a0a e049 ad86 a02f", "0 6 3 9 2 8 5 1 7 4 11 10"},
    {"-n 52 -m chain --take 3", "346c6e2b", "40 29 12"},
    {"-n 4 --mapping c", "c000000000000000", "3 1 2 0"},
    {"-n 9 --mapping c --random-bits 16", "3fd4 35b bb2e", "0 1 8 6 7 4 5 2 3"},
    {"-n 14 --mapping c --random-bits 32", "377b9aa2 687c966c 478c281d",
     "5 10 0 7 8 6 13 3 9 12 11 4 2 1"},
    {"-n 52 --take 12 --mapping c --random-bits 64",
     "bfabcd8fc9c1a071 8c22ea31a11cb8f7 96a9416931efce6d", "28 24 38 16 11 50 27 23 35 47 34 40"},
};

/* What this release gives for --seed 1. */
static const struct {
    const char *options, *permutations;
} seeded[] = {
    {"-n 7 --group alternating", "6 2 1 0 5 4 3\n4 1 2 0 6 3 5\n5 0 4 6 2 1 3\n"},
    {"-n 9 --group dihedral", "5 4 3 2 1 0 8 7 6\n4 3 2 1 0 8 7 6 5\n1 2 3 4 5 6 7 8 0\n"},
    {"-n 5 --group alternating -m automaton", "1 4 2 3 0\n0 4 3 2 1\n0 4 3 2 1\n"},
    {GROUP("gap-prompts.txt"),
     "5 1 8 3 4 0 10 11 2 9 6 7\n7 3 2 11 9 6 5 4 8 10 1 0\n4 3 6 7 0 5 11 2 10 8 9 1\n"},
    {GROUP("magma.txt") " -m automaton", "5 0 2 4 6 1 3 7\n3 5 0 2 4 6 1 7\n4 5 6 0 1 2 3 7\n"},
    {S4_WORDS, "3 2 1 0\n1 0 3 2\n3 0 2 1\n"},
};

/* Designs with a generator. A separate program made the words by the page's rules. */
#define BYTES(first) "--seed-bits 256 --seed-bytes " first "$(printf %062d 0)"
static const struct {
    const char *options, *permutations;
} generated[] = {
    {"-n 4 --seed 42", "0 3 1 2\n0 1 2 3\n"},
    {"-n 9 --seed 42", "4 3 2 8 1 6 0 5 7\n3 4 5 8 6 7 2 0 1\n"},
    {"-n 14 -m chain --seed 42",
     "2 12 11 1 8 7 4 10 13 3 6 0 5 9\n5 8 11 2 12 6 13 9 7 1 0 10 4 3\n"},
    {"-n 21 -m automaton --port swaps --seed 42",
     "20 5 16 14 6 2 17 10 18 12 3 19 0 13 7 8 4 1 11 9 15\n"
     "18 19 9 11 17 16 15 6 20 14 13 12 2 4 10 8 7 1 3 5 0\n"},
    {"-n 10 --port stream --random-bits 5 --seed 18446744073709551615",
     "8 5 6 7 0 4 1 3 9 2\n1 9 4 3 8 2 5 0 6 7\n"},
    {"-n 9 " BYTES("2a"), "7 6 1 2 3 4 0 5 8\n1 6 7 5 4 0 8 2 3\n"},
    {"-n 9 " BYTES("00"), "4 3 7 8 5 0 6 2 1\n7 2 1 5 8 3 0 4 6\n"},
};

/* Options that change the circuit, and must not change the permutations. */
static const struct {
    const char *options, *change;
} invariants[] = {
    {"-n 7 -m automaton", "--port swaps"},         {"-n 7 -m skip", "--port stream"},
    {"-n 7 -m fisher-yates", "--port stream"},     {"-n 7", "--reset async-low"},
    {"-n 7 -m chain", "--port stream --rounds 2"}, {"-n 7 --group alternating", "-m table"},
    {GROUP("gap-prompts.txt"), "--max-rom 1K"},    {"-n 7 --port stream", "--zeroize"},
};

START_TEST(words_give_the_pinned_permutation) {
    Design design = generate("core", vectors[_i].options);
    Script script = {.design = &design};
    for (const char *at = vectors[_i].words; *at;) {
        char *end;
        script_word(&script, strtoull(at, &end, 16));
        at = end;
    }
    const char *expected = text_of("%s\n", vectors[_i].permutation);
    ck_assert_str_eq(script_expected(&script), expected);
    script_idle(&script, 40 + (size_t)info_number(&design, "latency"));
    const char *trace = play(&script, 100);
    ck_assert_str_eq(next_permutations(&design, &trace), expected);
}
END_TEST

START_TEST(a_seed_gives_the_pinned_permutations) {
    ck_assert_str_eq(run_ok("shufgen sample -t verilog %s --seed 1 --count 3", seeded[_i].options),
                     seeded[_i].permutations);
}
END_TEST

START_TEST(a_generator_gives_the_pinned_permutations) {
    ck_assert_str_eq(
        run_ok("shufgen sample -t verilog --prng xoshiro %s --count 2", generated[_i].options),
        generated[_i].permutations);
}
END_TEST

START_TEST(the_circuit_does_not_change_the_mapping) {
    const char *command = text_of("shufgen sample %s --seed 1 --count 50", invariants[_i].options);
    ck_assert_str_eq(run_ok("%s -t vhdl %s", command, invariants[_i].change),
                     run_ok("%s -t verilog", command));
}
END_TEST

/* The C's own mapping is pinned by its vectors, and by compiled code. */
START_TEST(the_c_mapping_is_the_cs) {
    const char *const subjects[] = {"-n 52", "-n 256 --random-bits 32", "-n 9 --random-bits 16",
                                    "-n 65536 --take 12 --random-bits 16"};
    const char *command = text_of("shufgen sample %s --seed 2026 --count 200", subjects[_i]);
    assert_same_lines(run_ok("%s -t vhdl --mapping c --port stream", command),
                      run_ok("%s -t c", command), command);
}
END_TEST

/* The stream port gives 1 7 4 6 9 3 8 2 5 0 for these words. */
START_TEST(the_data_port_follows_the_stream_port) {
    const char *command = "printf '%s\\n' de11 c406 63b2 28db c30d cc11 126a 2386 9e30 | shufgen "
                          "sample -t verilog -n 10 --random - --port data --data-bits 8";
    ck_assert_str_eq(run_ok("%s", command), "1 7 4 6 9 3 8 2 5 0\n");
    ck_assert_str_eq(run_ok("%s --inverse", command), "9 0 7 5 2 8 3 1 6 4\n");
}
END_TEST

void add_vectors(Suite *suite) {
    TCase *pinned = add_case(suite, "vectors");
    add_table_test(pinned, words_give_the_pinned_permutation, vectors);
    add_table_test(pinned, a_seed_gives_the_pinned_permutations, seeded);
    add_table_test(pinned, a_generator_gives_the_pinned_permutations, generated);
    add_table_test(pinned, the_circuit_does_not_change_the_mapping, invariants);
    tcase_add_loop_test(pinned, the_c_mapping_is_the_cs, 0, 4);
    tcase_add_test(pinned, the_data_port_follows_the_stream_port);
}
