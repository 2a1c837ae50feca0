/* --vectors: which paths are written, and that those which are give the same draws. */
#include "suite.h"

static const char *const shufflers[] = {
    "-n 16",
    "-n 52 --element int",
    "-n 49 --take 6",
    "-n 52 --choose 5",
    "-n 1000 --choose 300",
    "-n 12 --only derangements",
    "--blocks 20x2,9x3,12 --group cyclic",
    "-n 5 --group alternating -m automaton",
    "-n 40 --constant-time --prng chacha20",
};

static const struct {
    const char *list, *present, *absent;
} lists[] = {
    {"none", "_draw_", "intrin|arm_neon|cpuid|VECTORS|_steps_|_shared_"},
    {"ssse3", "_mm_shuffle", "_mm256|_mm512|arm_neon|_shared_"},
    {"avx2", "_mm256", "_mm512|arm_neon|_shared_|HAS_SIMD128"},
    {"avx512", "_mm512", "arm_neon|HAS_AVX2|HAS_SIMD128"},
    {"neon", "vqtbl1q", "intrin|_mm_|cpuid|_shared_"},
};

START_TEST(only_the_listed_paths_are_written_and_they_pass) {
    for (size_t i = 0; i < COUNT_OF(shufflers); i++)
        run_silent("shufgen verify %s --vectors %s >/dev/null && "
                   "shufgen %s --vectors %s -o s%zu.h --testbench t%zu.c",
                   shufflers[i], lists[_i].list, shufflers[i], lists[_i].list, i, i);
    run_silent("grep -qE '%s' s?.h && ! grep -E '%s' s?.h", lists[_i].present, lists[_i].absent);
    run_silent("$PYTHON " SCRIPT("c/scripts/unused.py") " s?.h");
    run_silent("for bench in t?.c; do clang -fmodules -fmodules-cache-path=\"$SHARED_DIR\"" C99
               " $bench && ./a.out | grep -qx PASS || exit; done");
}
END_TEST

START_TEST(the_list_changes_no_draw) {
    const char *wanted = run_ok("shufgen sample -n 52 --seed 1 --count 9");
    ck_assert_str_eq(run_ok("shufgen sample -n 52 --seed 1 --count 9 --vectors none"), wanted);
}
END_TEST

START_TEST(a_bad_list_is_refused) {
    run_fails(2, "avx2", "shufgen -n 5 --vectors avx");
    run_fails(2, "none", "shufgen -n 5 --vectors none,avx2");
    run_fails(2, "is for C", "shufgen -n 5 --vectors none -t verilog");
}
END_TEST

void add_vector_tests(TCase *test_case) {
    add_tiered_loop_test(test_case, only_the_listed_paths_are_written_and_they_pass, 1,
                         COUNT_OF(lists));
    tcase_add_test(test_case, the_list_changes_no_draw);
    tcase_add_test(test_case, a_bad_list_is_refused);
}
