/* The generated C as a reviewer reads it: nothing to spare, and tidy. */
#include "kinds.h"
#include "suite.h"

#include <stdlib.h>
#include <string.h>

#define UNUSED "$PYTHON " SCRIPT("c/scripts/unused.py")

START_TEST(nothing_is_emitted_that_the_file_does_not_use) {
    static const char *const functions[] = {"shuffle,with,fill,jump", "shuffle", "with", "fill",
                                            "jump"};
    for (size_t i = 0; i < COUNT_OF(kinds); i++)
        run_silent("shufgen %s %s -o s%zu.h", kinds[i],
                   strstr(kinds[i], "--functions") ? "" : text_of("--functions %s", functions[_i]),
                   i);
    run_silent("for n in 1 4 8 17 52 300; do shufgen -n $n --functions %s -o n$n.h || exit; done",
               functions[_i]);
    run_silent(UNUSED " *.h");
}
END_TEST

START_TEST(the_search_for_unused_code_finds_some) {
    run_silent("shufgen -n 4 --functions shuffle -o deck.h");
    ck_assert_str_eq(
        run_ok("sed -i '/^    deck_swap_/d; /#undef/c #include <immintrin.h>' deck.h && " UNUSED
               " deck.h"),
        "deck.h: <immintrin.h> is not needed\ndeck.h: DECK_INLINE_ stays defined\n"
        "deck.h: deck_choose_ is never used\ndeck.h: deck_swap_ is never used\n");
}
END_TEST

START_TEST(three_swaps_take_at_most_150_lines) {
    ck_assert_int_le(strtol(run_ok("shufgen -n 4 --functions shuffle | wc -l"), NULL, 10), 150);
    run_silent("shufgen -n 4 --functions shuffle -o x.c && test $(wc -l <x.c) -le 150");
    run_silent("shufgen -n 4 -o deck.h && ! grep -e 2^64 -e 52! deck.h");
    run_ok("shufgen -n 21 | grep 2^64");
}
END_TEST

static const struct {
    const char *functions, *symbols;
} choices[] = {
    {"shuffle", "deck deck_seed deck_seed_bytes deck_shufgen_sizes\n"},
    {"with", "deck_shufgen_sizes deck_with\n"},
    {"fill", "deck_fill deck_seed deck_seed_bytes deck_shufgen_sizes\n"},
    {"jump,with", "deck_jump deck_seed deck_seed_bytes deck_shufgen_sizes deck_with\n"},
};

START_TEST(only_the_chosen_functions_are_defined) {
    run_silent("shufgen -n 20 -m fisher-yates --functions %s -o deck.c --testbench bench.c",
               choices[_i].functions);
    run_silent("gcc " STRICT_FLAGS " -c deck.c bench.c");
    ck_assert_str_eq(run_ok("nm -g --defined-only deck.o | cut -d' ' -f3 | LC_ALL=C sort | xargs"),
                     choices[_i].symbols);
    ck_assert_str_eq(run_ok("gcc deck.o bench.o && ./a.out"), "PASS\n");
}
END_TEST

START_TEST(portable_means_no_assembly) {
    write_benches(kinds, COUNT_OF(kinds));
    run_silent("printf '#include \"%%s\"\\n' s*.h >user.c");
    run_silent("for compiler in gcc clang; do $compiler -O2 -DSHUFGEN_PORTABLE -ffreestanding "
               "-E -P user.c >$compiler.i || exit; done");
    run_silent("! grep -e __asm -e _mm gcc.i clang.i");
    run_ok("gcc -O2 -DSHUFGEN_NO_VECTORS -E -P user.c | grep -c __asm");
}
END_TEST

START_TEST(output_is_laid_out_as_clang_format_would) {
    /* The longest is the default name at the largest size. */
    static const char *const names[] = {"d", "shuffle52", "shuffle1048576"};
    static const char *const options[] = {
        "-n 4",
        "-n 4 -m automaton",
        "-n 52",
        "-n 27 --group alternating --functions shuffle",
        "-n 160 --functions fill",
        "-n 8 --element card",
        "-n 300 --group alternating --element int",
        "-n 70000 --take 70 --random-bits 16",
        "-n 9 --group dihedral --rng next --include own.h --random-bits 32",
        "--up-to 100000 --functions shuffle,with",
        "--up-to 5000 --take 5",
    };
    run_silent("cp \"$SOURCE_DIR\"/.clang-format .");
    for (size_t i = 0; i < COUNT_OF(options); i++)
        run_silent("mkdir %zu && cd %zu && shufgen %s --name %s -o deck.h --testbench bench.c", i,
                   i, options[i], names[_i]);
    /* The tables are exempt, and take the formatter long to pass over. */
    run_silent("sed -i '/^    [{0-9].*,$/d' */deck.h && clang-format --dry-run --Werror */*.[ch]");
}
END_TEST

START_TEST(a_long_line_is_never_broken_inside_a_string) {
    run_silent("shufgen -n 5 --functions with --name a_name_that_is_long_enough_to_wrap_most_lines "
               "-o deck.h --testbench bench.c");
    run_silent("gcc -DSHUFGEN_NO_VECTORS bench.c");
    ck_assert_str_eq(run_ok("./a.out"), "PASS\n");
}
END_TEST

START_TEST(a_misspelt_flag_is_fatal) {
    run_silent("mkdir -p own/c/kernels && sed 's/(sg_even,/(sg_evn,/' "
               "\"$SOURCE_DIR\"/templates/c/kernels/swaps.m4 >own/c/kernels/swaps.m4");
    run_fails(1, "'sg_evn', which is not a bound flag",
              "shufgen -n 5 --group alternating --templates own");
}
END_TEST

static const struct {
    const char *options;
    int most;
} lengths[] = {{"-n 4", 400}, {"-n 52 --vectors none", 450}};

START_TEST(simple_shufflers_are_short) {
    run_silent("shufgen %s -o deck.c && [ $(wc -l <deck.c) -le %d ]", lengths[_i].options,
               lengths[_i].most);
    run_silent("shufgen %s -o deck.h && [ $(wc -l <deck.h) -le %d ]", lengths[_i].options,
               lengths[_i].most);
}
END_TEST

void add_output_tests(TCase *test_case) {
    tcase_add_loop_test(test_case, nothing_is_emitted_that_the_file_does_not_use, 0, 5);
    tcase_add_test(test_case, the_search_for_unused_code_finds_some);
    tcase_add_test(test_case, three_swaps_take_at_most_150_lines);
    tcase_add_loop_test(test_case, simple_shufflers_are_short, 0, COUNT_OF(lengths));
    tcase_add_loop_test(test_case, only_the_chosen_functions_are_defined, 0, COUNT_OF(choices));
    tcase_add_test(test_case, portable_means_no_assembly);
    add_tiered_loop_test(test_case, output_is_laid_out_as_clang_format_would, 1, 3);
    tcase_add_test(test_case, a_long_line_is_never_broken_inside_a_string);
    tcase_add_test(test_case, a_misspelt_flag_is_fatal);
}
