/* The forms of a draw that --unroll and the automaton's fast rounds give. */
#include "benches.h"

#include <stdlib.h>
#include <string.h>

#define C99 " -std=c99 " STRICT_FLAGS

static void require_same_draws(const char *options, const char *flags) {
    run_silent("gcc -O1 %s" C99 " -I. " PROGRAMS "/replay.c -o replay", flags);
    const char *expected = run_ok("shufgen sample %s --random words", options);
    ck_assert_uint_gt(strlen(expected), 1000);
    assert_same_lines(run_ok("./replay <words"), expected, options);
}

static const struct {
    int n, bits;
    const char *unroll;
} symmetric[] = {
    {8, 64, "auto"}, {19, 64, "auto"}, {22, 64, "auto"}, {13, 32, "none"}, {12, 16, "auto"}};

START_TEST(the_closed_form_is_exact_at_its_thresholds) {
    const char *options = text_of("-n %d --random-bits %d -m automaton --unroll %s",
                                  symmetric[_i].n, symmetric[_i].bits, symmetric[_i].unroll);
    run_silent("shufgen %s --functions with -o deck.h", options);
    run_silent("$PYTHON " PROGRAMS "/boundaries.py %d %d >words", symmetric[_i].n,
               symmetric[_i].bits);
    require_same_draws(options, "");
}
END_TEST

static const struct {
    const char *unroll, *flags;
} searches[] = {{"auto", ""}, {"auto", "-DSHUFGEN_PORTABLE"}, {"none", ""}, {"full", ""}};

/* Its first row is longer than one bank of 16 comparators. */
START_TEST(each_search_is_exact_at_its_thresholds) {
    const char *options = "--generators group.txt --with-powers -m automaton";
    write_file("group.txt", "(1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19)\n(20,21,22)\n");
    run_silent("shufgen %s --functions with -o tables.h", options);
    run_silent("$PYTHON " PROGRAMS "/boundaries.py tables.h >words");
    run_silent("shufgen %s --unroll %s --functions with -o deck.h", options, searches[_i].unroll);
    require_same_draws(options, searches[_i].flags);
}
END_TEST

static const char *const forms[] = {
    "-n 2 -m automaton",
    "-n 66 -m automaton --functions shuffle",
    "-n 7 -m automaton --unroll none --element 'struct triple'",
    "-n 5 --group alternating -m automaton --unroll full --random-bits 16",
    "--generators \"$GROUPS_DIR\"/magma.txt -m automaton",
    "-n 3 --unroll none",
    "-n 52 --unroll none --element double",
    "-n 100 --group alternating --unroll none --random-bits 32",
    "-n 65536 --take 9 --random-bits 16 --unroll none",
    "-n 12 --only cycles --unroll none",
    "--generators \"$GROUPS_DIR\"/gap-printed.txt --unroll none",
    "-n 70 -m fisher-yates --unroll full --functions shuffle",
    "-n 5 -m table --unroll full",
};

static const char *const builds[] = {"gcc -O1" C99, "clang++ -x c++ -O0 " STRICT_FLAGS};

START_TEST(every_form_gives_the_same_permutations) {
    write_benches(forms, COUNT_OF(forms));
    run_benches(builds[_i], "", COUNT_OF(forms));
}
END_TEST

/* Paths that only some sizes take: long lanes, NEON's lanes early swaps of bytes, and prefetching.
 */
static const char *const sized[] = {
    "-n 129 --group alternating --functions fill",
    "-n 256 --functions fill",
    "-n 256 --take 131 --random-bits 32 --functions fill",
    "-n 11 --group alternating --functions fill",
    "-n 51 --group alternating --element char --functions shuffle",
    "-n 60 --take 37 --functions shuffle,fill",
    "-n 32 --functions shuffle",
    "-n 70000 --group alternating --element double --random-bits 32 --functions shuffle",
    "-n 140000 --functions shuffle",
    "-n 21 --group alternating --functions shuffle",
};

static const struct {
    const char *compiler, *runner;
} sized_builds[] = {{"gcc -O0" C99, ""},
                    {EMULATING_AVX512, ""},
                    {"aarch64-linux-gnu-gcc -static" C99, "qemu-aarch64"}};

START_TEST(every_sized_path_gives_the_same_permutations) {
    write_benches(sized, COUNT_OF(sized));
    run_benches(sized_builds[_i].compiler, sized_builds[_i].runner, COUNT_OF(sized));
}
END_TEST

static long code_bytes(const char *options, const char *compiler) {
    run_silent("shufgen %s --functions shuffle -o deck.c && %s -DSHUFGEN_NO_VECTORS -c deck.c",
               options, compiler);
    return strtol(run_ok("size deck.o | tail -n 1"), NULL, 10);
}

static const char *const optimising[] = {"gcc -O3", "clang -O3", "gcc -Os"};

START_TEST(none_is_small_at_any_size_and_level) {
    long deck = code_bytes("-n 52 --unroll none", optimising[_i]);
    ck_assert_int_lt(deck, 1000);
    ck_assert_int_lt(deck, code_bytes("-n 52 -m fisher-yates", optimising[_i]));
    ck_assert_int_lt(code_bytes("-n 100000 --unroll none", optimising[_i]), 1000);
}
END_TEST

START_TEST(full_writes_out_every_swap) {
    run_ok("shufgen -n 4096 -m fisher-yates --unroll full --functions shuffle -o deck.h");
    ck_assert_str_eq(run_ok("grep -c '^    deck_swap_(a, [0-9]' deck.h"), "4095\n");
}
END_TEST

static const struct {
    int status;
    const char *options, *cause;
} refusals[] = {
    {1, "-n 4098 --unroll full", "4097 operations, and its limit is 4096; use --unroll auto"},
    {1, "-n 9 --group alternating -m automaton --unroll full", "its limit is 4096"},
    {1, "-n 9 --group cyclic --unroll full", "add -m table"},
    {1, "-n 9 --only derangements --unroll full", "use --unroll auto"},
    {2, "-n 9 --unroll full -t verilog", "--unroll is for C"},
    {2, "-n 9 --unroll some", "auto, full"},
};

START_TEST(refuses_what_it_cannot_write_out) {
    run_fails(refusals[_i].status, refusals[_i].cause, "shufgen %s", refusals[_i].options);
}
END_TEST

/* A build whose limit just holds the tables of a binary search must keep working. */
START_TEST(a_bank_yields_to_the_limit_on_tables) {
    const char *options = "-n 5 --group alternating -m automaton";
    long bits =
        strtol(run_ok("shufgen info %s --unroll none --json | sed -n 's/.*\"rom_bits\": *\"*//p'",
                      options),
               NULL, 10);
    run_ok("shufgen %s -o deck.h && grep -q deck_keys_ deck.h", options);
    run_ok("shufgen %s --max-rom %ld -o deck.h && ! grep -q deck_keys_ deck.h", options, bits / 8);
}
END_TEST

Suite *test_suite(void) {
    Suite *suite = suite_create("unrolling");
    TCase *exact = add_case(suite, "thresholds"), *same = add_case(suite, "forms");
    TCase *sizes = add_case(suite, "sizes"), *options = add_case(suite, "options");
    tcase_add_loop_test(exact, the_closed_form_is_exact_at_its_thresholds, 0, COUNT_OF(symmetric));
    tcase_add_loop_test(exact, each_search_is_exact_at_its_thresholds, 0, COUNT_OF(searches));
    tcase_add_loop_test(same, every_form_gives_the_same_permutations, 0, COUNT_OF(builds));
    add_tiered_loop_test(sizes, every_sized_path_gives_the_same_permutations, 1,
                         COUNT_OF(sized_builds));
    tcase_add_loop_test(options, none_is_small_at_any_size_and_level, 0, COUNT_OF(optimising));
    tcase_add_test(options, full_writes_out_every_swap);
    tcase_add_loop_test(options, refuses_what_it_cannot_write_out, 0, COUNT_OF(refusals));
    tcase_add_test(options, a_bank_yields_to_the_limit_on_tables);
    return suite;
}
