/* --share-rng: one state for several shufflers. */
#include "suite.h"

#define SMALL "shufgen -n 3 --functions shuffle "

static const struct {
    const char *prng, *seats, *flags;
} generators[] = {{"xoshiro", "-m automaton", ""}, {"chacha20", "--constant-time", "-DKEYED"}};

/* Two headers and two source files, of every word width. C++ calls the objects that C built. */
START_TEST(one_state_serves_shufflers_of_every_kind) {
    const char *shufgen = text_of("shufgen --share-rng --prng %s", generators[_i].prng);
    run_silent("%s -n 52 --take 2 --random-bits 16 -o hole.h", shufgen);
    run_silent("%s -n 52 --choose 5 --random-bits 32 -o board.h", shufgen);
    run_silent("%s -n 20 -o deck.c --header deck.h", shufgen);
    run_silent("%s -n 5 %s -o seats.c --header seats.h", shufgen, generators[_i].seats);
    run_silent("gcc -O1 -DSHUFGEN_NO_AVX512" C99 " -c deck.c && gcc -DSHUFGEN_PORTABLE" C99
               " -c seats.c");
    run_silent(PRINT_WORDS " %s 42 9000 >words", generators[_i].prng);

    static const char *const compilers[] = {"clang -std=c99", "g++ -std=c++11 -x c++"};
    for (size_t i = 0; i < COUNT_OF(compilers); i++)
        run_silent("%s %s -DSHUFGEN_NO_VECTORS " STRICT_FLAGS " -I. " PROGRAMS
                   "/shared_state.c -x none deck.o seats.o && ./a.out <words",
                   compilers[i], generators[_i].flags);
}
END_TEST

/* C++ puts the type into a function's symbol, and link-time optimisation compares the types. */
START_TEST(files_that_see_different_shufflers_agree_on_the_type) {
    run_silent(SMALL "--share-rng -o hole.h && " SMALL "--share-rng --random-bits 16 -o board.h");
    write_file("one.cc", "#include \"hole.h\"\nvoid seed(hole_rng *rng) { hole_seed(rng, 1); }\n");
    write_file("main.cc", "struct shufgen_xoshiro_rng;\nvoid seed(shufgen_xoshiro_rng *rng);\n"
                          "#include \"board.h\"\n"
                          "int main() { board_rng rng; seed(&rng); return !rng.s[0]; }\n");
    run_silent("g++ -flto -O1 " STRICT_FLAGS " one.cc main.cc && ./a.out");
}
END_TEST

static const char *const distinct[][2] = {
    {"", ""}, {"--share-rng", ""}, {"--share-rng", "--share-rng --prng chacha20"}};

START_TEST(other_shufflers_keep_types_of_their_own) {
    run_silent(SMALL "%s -o hole.h && " SMALL "%s -o board.h", distinct[_i][0], distinct[_i][1]);
    write_file("overloads.cc", "#include \"hole.h\"\n#include \"board.h\"\n"
                               "void use(hole_rng *) {}\nvoid use(board_rng *) {}\n");
    run_silent("g++ -DSHUFGEN_NO_VECTORS -fsyntax-only overloads.cc");
}
END_TEST

START_TEST(it_is_reported_recorded_and_changes_no_draw) {
    ck_assert_str_eq(json_value(run_ok("shufgen info -n 9 --share-rng --json"), "share_rng"),
                     "true");
    ck_assert_str_eq(run_ok("shufgen sample -n 9 --seed 3 --share-rng"),
                     run_ok("shufgen sample -n 9 --seed 3"));
    run_ok("shufgen verify -n 9 --share-rng");
    run_silent("shufgen -n 9 --share-rng -o deck.h --testbench bench.c");
    run_ok("grep 'shufgen -n 9 .*--share-rng' deck.h");
    ck_assert_str_eq(run_ok("tcc -run bench.c"), "PASS\n");
}
END_TEST

START_TEST(it_needs_a_built_in_generator) {
    run_fails(2, "same --rng-state", "shufgen -n 3 --share-rng --rng next");
    run_fails(2, "add shuffle or fill", "shufgen -n 3 --share-rng --functions with");
    run_fails(2, "is for C", "shufgen -n 3 --share-rng -t verilog");
}
END_TEST

void add_sharing_tests(TCase *test_case) {
    tcase_add_loop_test(test_case, one_state_serves_shufflers_of_every_kind, 0,
                        COUNT_OF(generators));
    tcase_add_test(test_case, files_that_see_different_shufflers_agree_on_the_type);
    tcase_add_loop_test(test_case, other_shufflers_keep_types_of_their_own, 0, COUNT_OF(distinct));
    tcase_add_test(test_case, it_is_reported_recorded_and_changes_no_draw);
    tcase_add_test(test_case, it_needs_a_built_in_generator);
}
