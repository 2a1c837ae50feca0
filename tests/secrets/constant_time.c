/* --constant-time gives the ordinary permutations, is proved, and refuses what it cannot hide. */
#include "suite.h"

/* Between them these reach every way to trace and to gather, with whole and ragged vectors. */
static const char *const kinds[] = {
    "--constant-time -n 13 --element 'struct triple' --random-bits 16 --functions with,apply",
    "--constant-time -n 1 --functions shuffle",
    "--constant-time -n 150 --take 37 --random-bits 32 --functions with,fill",
    "--constant-time -n 52 --functions shuffle",
    "--constant-time -n 66 --take 54 --functions shuffle", /* a last vector past the sample's */
    "--constant-time -n 256 --functions shuffle",
    "--constant-time -n 321 --take 70 --functions with,apply",
};

static const struct {
    const char *compiler, *runners[3];
} builds[] = {
    {"tcc -Wall", {""}},
    {"clang++ -x c++ -std=c++11 -O0 -DSHUFGEN_NO_AVX512 " STRICT_FLAGS,
     {"", "qemu-x86_64 -cpu Nehalem"}},
    {EMULATING_AVX512, {""}},
    {"aarch64-linux-gnu-gcc -O0 -static" C99, {"qemu-aarch64"}},
};

START_TEST(every_path_gives_the_models_permutations) {
    write_benches(kinds, COUNT_OF(kinds));
    run_benches(builds[_i].compiler, builds[_i].runners[0], COUNT_OF(kinds));
    if (builds[_i].runners[1])
        run_ok("%s ./all", builds[_i].runners[1]);
}
END_TEST

static const char *const subjects[] = {"-n 52", "-n 4096 --random-bits 16",
                                       "-n 1000 --take 9 --random-bits 32"};

START_TEST(the_model_is_the_ordinary_one_and_is_proved) {
    const char *sample = text_of("shufgen sample %s --seed 7 --count 9", subjects[_i]);
    assert_same_lines(run_ok("%s --constant-time", sample), run_ok("%s", sample), subjects[_i]);
    run_ok("shufgen verify %s --constant-time | grep '^trace '", subjects[_i]);
    const char *json = run_ok("shufgen info %s --constant-time --json", subjects[_i]);
    ck_assert_str_eq(json_value(json, "method"), "constant-time");
    run_ok("shufgen %s --constant-time | grep -e 'shufgen .* --constant-time'", subjects[_i]);
}
END_TEST

static const struct {
    const char *options;
    int status;
    const char *cause;
} refusals[] = {
    {"-n 4097", 1, "at most 4096"},
    {"-n 9 --group alternating", 2, "symmetric group"},
    {"--generators \"$GROUPS_DIR\"/rubik.g", 2, "symmetric group"},
    {"-n 9 --only cycles", 2, "symmetric group"},
    {"-n 9 --only derangements", 2, "symmetric group"},
    {"-n 9 --choose 3", 2, "use --take K"},
    {"--blocks 3,4", 2, "symmetric group"},
    {"-n 9 --unroll none", 2, "drop --unroll"},
    {"-n 9 --functions shuffle,rank", 2, "choose from"},
    {"-n 5 -m table", 2, "drop -m"},
    {"-n 9 --rounds 2", 2, "drop --rounds"},
    {"-n 9 --element std::string", 2, "as bytes"},
    {"-n 9 -t vhdl", 2, "is for C"},
    {"-n 99 --max-rom 9", 1, "raise it"},
};

START_TEST(what_cannot_be_hidden_is_refused) {
    run_fails(refusals[_i].status, refusals[_i].cause, "shufgen --constant-time %s",
              refusals[_i].options);
}
END_TEST

START_TEST(an_object_that_bytes_cannot_move_does_not_compile) {
    run_silent("shufgen -n 4 --constant-time --prng chacha20 --element Owner -o deck.h");
    write_file("main.cc", "struct Owner { ~Owner(); };\n#include \"deck.h\"\n");
    run_fails(1, "copy as bytes", "g++ -DSHUFGEN_NO_VECTORS -fsyntax-only main.cc");
}
END_TEST

void add_constant_time_tests(TCase *test_case) {
    add_tiered_loop_test(test_case, every_path_gives_the_models_permutations, 1, COUNT_OF(builds));
    tcase_add_loop_test(test_case, the_model_is_the_ordinary_one_and_is_proved, 0,
                        COUNT_OF(subjects));
    tcase_add_loop_test(test_case, what_cannot_be_hidden_is_refused, 0, COUNT_OF(refusals));
    tcase_add_test(test_case, an_object_that_bytes_cannot_move_does_not_compile);
}
