/* --prng chacha20 against libsodium and a published block, and the options around it. */
#include "suite.h"

#define KEY "000102030405060708090a0b0c0d0e0f101112131415161718191a1b1c1d1e1F"
#define ZEROS "0000000000000000000000000000000000000000000000000000000000000000"

/* RFC 8439, appendix A.1, test vector 1, as little-endian words. With a counter and a nonce of 0,
 * its form of ChaCha20 and the original are the same. */
static const char published[] = "903df1a0ade0b876\n28bd8653e56a5d40\n1aed8da0b819d2bd\n"
                                "c70d778bccef36a8\n8d4857517c5941da\n374ad8b83fe02477\n"
                                "1ca11815f4b8436a\n8665eeb269b687c3\n";

START_TEST(every_path_gives_libsodiums_stream_and_so_does_the_model) {
    run_silent("shufgen -n 2 --prng chacha20 -o deck.h");
    run_silent(EMULATING_AVX512 " -I. " OWN_PROGRAMS "/stream.c -lsodium -o stream");
    ck_assert_str_eq(run_ok("./stream"), published);

    run_silent("gcc -O1" C99 " -I. " OWN_PROGRAMS "/stream.c -lsodium -o stream");
    ck_assert_str_eq(run_ok("./stream"), published);
    ck_assert_str_eq(run_ok("qemu-x86_64 -cpu Nehalem ./stream"), published);
    ck_assert_str_eq(run_ok("qemu-x86_64 -cpu Opteron_G1 ./stream"), published);

    const char *sample = "shufgen sample -n 300 --count 20";
    assert_same_lines(run_ok("%s --prng chacha20 --seed-bytes " KEY, sample),
                      run_ok("./stream words >words && %s --random words", sample), "the model");
}
END_TEST

static const char *const kinds[] = {
    "-n 20 --prng chacha20",
    "-n 300 --take 4 --prng chacha20 --random-bits 16 --functions fill",
    "-n 5 -m automaton --prng chacha20 --random-bits 32",
};

static const struct {
    const char *compiler, *runner;
} builds[] = {
    {"clang++ -x c++ -std=c++11 -O0 -DSHUFGEN_NO_VECTORS " STRICT_FLAGS, ""},
    {"tcc -Wall", ""},
    {"aarch64-linux-gnu-gcc -O0 -static" C99, "qemu-aarch64"},
    {"s390x-linux-gnu-gcc -O0 -static" C99, "qemu-s390x"},
};

START_TEST(the_benches_pass_everywhere) {
    write_benches(kinds, COUNT_OF(kinds));
    run_benches(builds[_i].compiler, builds[_i].runner, COUNT_OF(kinds));
}
END_TEST

START_TEST(windows_gives_a_key) {
    run_silent("shufgen -n 5 --prng chacha20 --constant-time -o deck.h --testbench bench.c");
    run_silent("x86_64-w64-mingw32-gcc -DSHUFGEN_NO_VECTORS" C99 " bench.c -o bench.exe");
    ck_assert_str_eq(run_ok(SCRIPT("c/scripts/wine") " bench.exe"), "PASS\n");
}
END_TEST

static const char *const systems[] = {"", "-D_WIN32 -D__stdcall="};

START_TEST(the_key_is_the_systems_and_a_failure_is_returned) {
    run_silent("shufgen -n 9 -m fisher-yates --prng chacha20 -o deck.h");
    run_silent("gcc -DSHUFGEN_PORTABLE %s -I. " OWN_PROGRAMS "/seeded.c -o seeded", systems[_i]);
    ck_assert_str_eq(run_ok("./seeded"),
                     run_ok("shufgen sample -n 9 --prng chacha20 --seed-bytes " KEY));
    ck_assert_int_eq(run("./seeded fail").status, 3);
}
END_TEST

START_TEST(seed_bytes_serve_xoshiro_too) {
    /* From the state 1, 2, 3, 4, the reference code's first output is 41943041. */
    ck_assert_str_eq(run_ok("shufgen sample -n 18 --seed-bytes "
                            "0100000000000000020000000000000003000000000000000400000000000000"),
                     run_ok("printf '%%x' 41943041 | shufgen sample -n 18 --random -"));
    ck_assert_str_eq(run_ok("shufgen sample -n 52 --seed-bytes " ZEROS),
                     run_ok("shufgen sample -n 52 --seed 0"));
}
END_TEST

START_TEST(the_generator_is_reported_and_recorded) {
    ck_assert_str_eq(json_value(run_ok("shufgen info -n 5 --prng chacha20 --json"), "prng"),
                     "chacha20");
    run_ok("shufgen -n 5 --prng chacha20 -o deck.h && grep 'shufgen .* --prng chacha20' deck.h");
    ck_assert_int_eq(run("grep -e 'deck_seed(' -e xoshiro deck.h").status, 1);
    ck_assert_str_ne(run_ok("shufgen sample -n 52 --prng chacha20"),
                     run_ok("shufgen sample -n 52 --prng chacha20"));
}
END_TEST

static const struct {
    const char *options, *cause;
} refusals[] = {
    {"sample --prng chacha20 --seed 1", "use --seed-bytes"},
    {"sample --seed 1 --seed-bytes " KEY, "contradict"},
    {"sample --seed-bytes " KEY "0", "64 hexadecimal digits, not 65"},
    {"sample --seed-bytes 0x" KEY, "character 2"},
    {"--prng chacha20 --rng f", "contradict"},
    {"--prng chacha20 --functions with", "add shuffle or fill"},
    {"--prng chacha20 -t verilog", "is for C"},
};

START_TEST(a_contradiction_is_refused) {
    run_fails(2, refusals[_i].cause, "shufgen -n 5 %s", refusals[_i].options);
}
END_TEST

void add_chacha20_tests(TCase *test_case) {
    tcase_add_test(extra(test_case), every_path_gives_libsodiums_stream_and_so_does_the_model);
    add_tiered_loop_test(test_case, the_benches_pass_everywhere, 2, COUNT_OF(builds));
    tcase_add_loop_test(test_case, the_key_is_the_systems_and_a_failure_is_returned, 0,
                        COUNT_OF(systems));
    tcase_add_test(extra(test_case), windows_gives_a_key);
    tcase_add_test(test_case, seed_bytes_serve_xoshiro_too);
    tcase_add_test(test_case, the_generator_is_reported_and_recorded);
    tcase_add_loop_test(test_case, a_contradiction_is_refused, 0, COUNT_OF(refusals));
}
