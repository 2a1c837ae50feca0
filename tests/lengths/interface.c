/* What the generated functions refuse and promise, and their test bench. */
#include "suite.h"

#include <stdlib.h>
#include <string.h>

#define SANITIZED " -fsanitize=undefined -fno-sanitize-recover=all -I. "

START_TEST(a_call_out_of_range_does_nothing) {
    const char *take = _i ? "--take 3" : "";
    run_silent("shufgen --up-to 20 %s -o deck.h", take);
    run_silent("clang" C99 SANITIZED PROGRAM("refusals.c") " && ./a.out");
    run_silent("shufgen --up-to 20 %s -o deck.c --header deck.h && gcc" C99 " -c deck.c", take);
    run_silent("g++ -std=c++11 " STRICT_FLAGS " -I. deck.o -x c++ " PROGRAM("refusals.c"));
    run_silent("./a.out");
}
END_TEST

static const char *const ignored_calls[] = {"deck(a, n, rng)", "deck_take(a, n, 2, rng)",
                                            "deck_fill(a, n, 2, rng)", "deck_with(a, n, next, rng)",
                                            "deck_with_engine(a, a + n, *engine)"};

START_TEST(ignoring_the_result_warns_unless_every_length_fits) {
    write_file("user.cc", text_of("#include \"deck.h\"\n"
                                  "struct E { unsigned min(), max(), operator()(); } *engine;\n"
                                  "deck_word next(void *);\n"
                                  "void f(deck_index *a, size_t n, deck_rng *rng) { %s; }\n",
                                  ignored_calls[_i]));
    const char *compile = _i % 2 ? "g++ -S user.cc" : "clang++ -S user.cc";
    run_silent("shufgen --up-to 4294967294 -o deck.c --header deck.h");
    ck_assert_ptr_nonnull(strstr(run("%s", compile).err, "unused-result"));
    run_silent("shufgen --up-to 4294967295 -o deck.c --header deck.h && %s", compile);
}
END_TEST

static const char *const benched[] = {
    "--up-to 4294967295",
    "--up-to 1",
    "--up-to 16 --element uint64_t --functions with",
    "--up-to 300 --random-bits 16 --prng chacha20",
    "--up-to 100000 --random-bits 32 --take 4",
    "--up-to 4294967295 --take 70 --functions fill",
    "--up-to 52 --unroll none --element 'const char *'",
};

START_TEST(the_test_benches_pass) {
    static const char *const compilers[] = {"gcc -O1" C99,
                                            "clang++ -x c++ -std=c++11 " STRICT_FLAGS};
    write_benches(benched, COUNT_OF(benched));
    run_benches(compilers[_i], "", COUNT_OF(benched));
}
END_TEST

/* Each of these moves a limit or a threshold of the generated code by the least that matters. */
static const char *const spoilers[] = {
    "s/0xffffede479c97fffu/0xffffede479c98000u/",
    "s/0xffffede479c97fffu/0xffffede479c8ffffu/",
    "s/(uint64_t)~left_over/& - outcomes/",
    "s/(uint64_t)~left_over/& + 1/",
    "s/\\b815\\b/816/g",
    "s/\\b155\\b/154/g",
};

START_TEST(the_test_bench_notices_a_wrong_limit) {
    run_silent(
        "shufgen --up-to 1000 --element int --functions shuffle -o deck.h --testbench bench.c");
    run_silent("sed -i.old '%s' deck.h && ! cmp -s deck.h deck.h.old && gcc bench.c", spoilers[_i]);
    Result result = run("./a.out");
    ck_assert_msg(result.status == 1 && strstr(result.out, "FAIL"), "%s", result.out);
}
END_TEST

START_TEST(it_is_freestanding_and_its_stack_is_bounded) {
    run_silent("shufgen --up-to 4294967295 -o deck.c");
    run_silent("gcc -O2 -ffreestanding" C99 " -Wstack-usage=2048 -c deck.c && nm -u deck.o");
    run_silent("arm-none-eabi-gcc -mthumb -mcpu=cortex-m0 -O2 -ffreestanding" C99
               " -Wstack-usage=256 -c deck.c");
    ck_assert_int_le(strtol(run_ok("size deck.o | tail -n 1"), NULL, 10), 3000);
}
END_TEST

START_TEST(an_array_shorter_than_a_vector_draws_no_warning) {
    write_file("user.c", "#include \"deck.h\"\nint f(size_t n, deck_rng *rng) {\n"
                         "    deck_element a[3] = {1, 2, 3};\n"
                         "    return deck(a, n, rng) + (int)a[0];\n}\n");
    run_silent("for type in uint8_t float; do shufgen --up-to 16 --element $type -o deck.h && "
               "gcc -O2 -mavx2" C99 " -c user.c || exit; done");
}
END_TEST

START_TEST(the_longest_length_decides_the_code) {
    run_silent("shufgen --up-to 16 >16.h && shufgen --up-to 1000 >1000.h && "
               "shufgen --up-to 1000000 >long.h && shufgen --up-to 1000 --vectors none >plain.h");
    run_silent("! grep -e _range_ -e prefetch 16.h && grep -q _steps_ 16.h");
    run_silent("grep -q _range_ 1000.h && ! grep prefetch 1000.h && grep -q prefetch long.h");
    run_silent("! grep -e _steps_ -e immintrin plain.h");
}
END_TEST

void add_interface_tests(TCase *tests) {
    tcase_add_loop_test(tests, a_call_out_of_range_does_nothing, 0, 2);
    tcase_add_loop_test(tests, ignoring_the_result_warns_unless_every_length_fits, 0,
                        COUNT_OF(ignored_calls));
    add_tiered_loop_test(tests, the_test_benches_pass, 1, 2);
    add_tiered_loop_test(tests, the_test_bench_notices_a_wrong_limit, 1, COUNT_OF(spoilers));
    tcase_add_test(extra(tests), it_is_freestanding_and_its_stack_is_bounded);
    tcase_add_test(tests, an_array_shorter_than_a_vector_draws_no_warning);
    tcase_add_test(tests, the_longest_length_decides_the_code);
}
