/* The generated test bench must fail when any copy of a redraw limit is moved. */
#include "suite.h"

#define SCALAR "'clang++ -O0 -DSHUFGEN_NO_VECTORS' "
#define NATIVE                                                                                     \
    "\"clang++ -O0 -DSHUFGEN_NO_$(grep -qsw avx2 /proc/cpuinfo && echo AVX512 || echo VECTORS)\" "
#define EMULATED "\"clang++ -O0 -I$SOURCE_DIR/tests/c/programs/emulated\" "

/* The arguments are those of move_limits.py, which must find limits of these kinds. */
static const struct {
    const char *options, *arguments, *kinds;
} shufflers[] = {
    {"-n 52", NATIVE "52", "batch engine"},
    {"-n 49 --take 6", NATIVE "49", "batch engine"},
    {"-n 30 --only cycles", SCALAR "30", "batch engine"},
    {"-n 20 --take 4", EMULATED "20", "batch engine"},
    {"-n 12 --random-bits 16 --prng chacha20", NATIVE "12 --bits 16", "batch engine"},
    {"-n 30 --unroll none", SCALAR "30", "engine remainder"},
    {"-n 80 --group alternating --element int", SCALAR "80", "batch engine quick remainder"},
    /* Its first swaps fetch their elements ahead. */
    {"-n 33000 --take 400 --element 'long double' --functions shuffle", SCALAR "33000",
     "quick remainder"},
    /* A number is two words. */
    {"-n 70000 --take 3 --random-bits 16 --functions fill", SCALAR "70000 --bits 32", "batch"},
    {"--generators \"$GROUPS_DIR\"/pocket-cube.txt --random-bits 32", SCALAR "24 --bits 32",
     "batch engine"},
    {"-n 20 --functions with --random-bits 32", SCALAR "20 --bits 32", "batch engine"},
    {"-n 5 -m automaton", SCALAR "5 --automaton", "engine gap share"},
    {"-n 6 -m automaton --random-bits 16 --prng chacha20", SCALAR "6 --automaton --bits 16",
     "engine gap share"},
    {"-n 5 --group dihedral -m automaton", NATIVE "10 --automaton", "engine gap"},
    {"-n 6 --group dihedral -m automaton --unroll full", SCALAR "12 --automaton", "engine gap"},
    /* The blocks of 3 share a number, and their shuffle gets its choices from that. */
    {"--blocks 6x3,2x10,11,12,13,14,15 --move-blocks", SCALAR "15 --hidden 6",
     "batch engine remainder"},
    {"-n 30 --only derangements", SCALAR "30 --replayed", "batch engine quick remainder"},
    {"-n 12 --choose 5", NATIVE "12", "batch engine"},
    {"-n 10 --choose 6 --random-bits 16", NATIVE "10 --bits 16", "batch engine"},
    {"-n 100 --choose 30", SCALAR "100", "batch engine"},
    {"-n 30 --constant-time --prng chacha20", SCALAR "30", "batch engine"},
};

START_TEST(a_test_bench_fails_when_a_limit_is_moved) {
    run_silent("shufgen %s -o deck.h --testbench bench.c", shufflers[_i].options);
    ck_assert_str_eq(
        run_ok("$PYTHON " SCRIPT("c/scripts/move_limits.py") " %s", shufflers[_i].arguments),
        text_of("%s\n", shufflers[_i].kinds));
}
END_TEST

void add_limit_tests(TCase *test_case) {
    add_tiered_loop_test(test_case, a_test_bench_fails_when_a_limit_is_moved, 3,
                         COUNT_OF(shufflers));
}
