/* The user's own generator, and the mistakes that can be made with one. */
#include "suite.h"

#include "../support/statistics.h"

#define SMALL "shufgen -n 3 --functions shuffle -o deck.h "
#define COUNTER "--rng counter_next --rng-state 'struct counter' --include counter.h "
#define GSL "--rng-state gsl_rng --include '<gsl/gsl_rng.h>' "

START_TEST(a_users_generator_is_called_directly) {
    const char *draws =
        run_program("-n 20 " COUNTER "--random-bits 32", "own_generator.c", "-O2 -I" PROGRAMS, "");
    assert_same_lines(draws, run_ok("shufgen sample -n 20 --random-bits 32 --random words.txt"),
                      "own_generator.c");
    ck_assert_str_eq(run("nm program | grep counter_next; grep xoshiro deck.h").out, "");
}
END_TEST

START_TEST(a_source_file_declares_a_generator_with_an_untyped_state) {
    run_ok("shufgen -n 4 -m fisher-yates --rng three_quarters --rng-state void -o deck.c "
           "--header deck.h");
    write_file("main.c", "#include \"deck.h\"\n"
                         "uint64_t three_quarters(void *state) { return state ? 0 : 3ULL << 62; }\n"
                         "int main(void) { deck_index a[4]; deck_fill(a, 1, 0); return a[0]; }\n");
    run_silent("gcc -O1 " STRICT_FLAGS " main.c deck.c");
    ck_assert_int_eq(run("./a.out").status, 3);
}
END_TEST

static const struct {
    const char *options, *error;
} unusable[] = {
    {"--rng erand48 --rng-state 'unsigned short' --include '<stdlib.h>'", "must_return_an_integer"},
    {"--rng drand48 --include '<stdlib.h>' --random-bits 32", "must_return_an_integer"},
    {"--rng getenv --rng-state char --include '<stdlib.h>'", "must_return_an_integer"},
    {COUNTER, "deck_rng_is_too_narrow"},
    {"--rng drand48 --include '<stddef.h>' --random-bits 32", "drand48"},
    {"--rng gsl_rng_uniform " GSL, "must_return_an_integer"},
};

START_TEST(a_generator_of_the_wrong_type_does_not_compile) {
    static const char *const compilers[] = {"gcc -x c", "clang -x c", "g++ -x c++",
                                            "clang++ -x c++"};
    run_ok(SMALL "%s", unusable[_i].options);
    for (size_t i = 0; i < COUNT_OF(compilers); i++)
        run_fails(1, unusable[_i].error, "%s -w -I" PROGRAMS " -fsyntax-only deck.h", compilers[i]);
}
END_TEST

START_TEST(a_generator_may_be_a_macro) {
    write_file("own.h", "#define own_next() 5u\n");
    run_silent(SMALL "--rng own_next --include own.h --random-bits 32");
    run_silent("gcc " STRICT_FLAGS " -fsyntax-only -x c deck.h");
}
END_TEST

static const struct {
    const char *options, *warning;
} doubtful[] = {
    {"-o d.c --rng pcg_next --rng-state 'struct pcg' --random-bits 64", "declares it on trust"},
    {"-o d.h --rng pcg_next --rng-state 'struct pcg' --random-bits 32", "must be declared before"},
    {"-o d.h --rng gsl_rng_get " GSL, "return 32 in a wider type"},
    {"-o d.h --rng gsl_rng_get " GSL "--random-bits 64", "gives at most 32 random bits"},
    {"-o d.h --rng rand --include '<stdlib.h>' --random-bits 32", "gives at most 31 random bits"},
};

START_TEST(a_mistake_that_no_compiler_sees_is_warned_of) {
    run_fails(0, doubtful[_i].warning, "shufgen -n 5 %s", doubtful[_i].options);
    run_silent("test -s d.[ch]");
}
END_TEST

START_TEST(the_check_of_a_generator_sees_bits_that_never_change) {
    write_file("main.c",
               "#include \"deck.h\"\n"
               "int main(void) { return deck_rng_ok(gsl_rng_alloc(gsl_rng_mt19937)); }\n");
    run_ok(SMALL "--rng gsl_rng_get " GSL "--random-bits %d", _i ? 32 : 64);
    ck_assert_int_eq(run("gcc main.c -lgsl -lgslcblas -lm -o ok || exit 9; ./ok").status, _i);
}
END_TEST

START_TEST(a_generator_needs_no_state) {
    run_silent("shufgen -n 6 --rng arc4random --include '<stdlib.h>' --random-bits 32 -o deck.h "
               "--testbench bench.c");
    const char *printed = run_ok("gcc " STRICT_FLAGS " -Werror bench.c && ./a.out");
    ck_assert_str_eq(printed, "PASS, but only in part\nLeft out: the exact draws from the "
                              "generator, which cannot be replayed here\n");

    run_silent("shufgen -n 6 --rng mrand48 --include '<stdlib.h>' --random-bits 32 -o deck.h "
               "--testbench bench.c");
    ck_assert_str_eq(run_ok("gcc '-DSHUFGEN_TEST_RNG=srand48(1)' bench.c && ./a.out"), "PASS\n");
}
END_TEST

START_TEST(engines_of_any_range_give_uniform_shuffles) {
    static const char *const engines[] = {"minstd_rand", "mt19937", "mt19937_64", "ranlux24",
                                          "three"};
    run_silent("shufgen -n 20 -m fisher-yates -o deck.h && "
               "shufgen -n 2 --functions with --random-bits 16 -o narrow.h");
    run_silent("g++ -O1 -std=c++11 " STRICT_FLAGS " -I. " PROGRAMS "/engines.cc -o program");
    for (size_t i = 0; i < COUNT_OF(engines); i++) {
        const char *bias = bias_in_features(run_ok("./program %s", engines[i]), 20);
        ck_assert_msg(!bias, "%s: %s", engines[i], bias);
    }
    /* An engine with 64 bits gives its values as they are. */
    assert_same_lines(run_ok("./program mt19937_64"),
                      run_ok("./program words | shufgen sample -n 20 --random - --count 20000"),
                      "mt19937_64");
    run_silent("./program every_pair");
    run_silent("./program temporary");
}
END_TEST

void add_generator_tests(TCase *test_case) {
    tcase_add_test(test_case, a_users_generator_is_called_directly);
    tcase_add_test(test_case, a_source_file_declares_a_generator_with_an_untyped_state);
    add_tiered_loop_test(test_case, a_generator_of_the_wrong_type_does_not_compile,
                         COUNT_OF(unusable) - 1, COUNT_OF(unusable));
    tcase_add_test(test_case, a_generator_may_be_a_macro);
    tcase_add_loop_test(test_case, a_mistake_that_no_compiler_sees_is_warned_of, 0,
                        COUNT_OF(doubtful));
    tcase_add_loop_test(extra(test_case), the_check_of_a_generator_sees_bits_that_never_change, 0,
                        2);
    tcase_add_test(test_case, a_generator_needs_no_state);
    tcase_add_test(test_case, engines_of_any_range_give_uniform_shuffles);
}
