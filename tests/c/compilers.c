/* The same permutations from every compiler, CPU and path. Each bench checks all three entry points
 * against the model, which mapping.c checks against the documented mapping. */
#include "benches.h"
#include "kinds.h"

static const char *const sizes[] = {"-n 1",  "-n 2",  "-n 3",  "-n 8",   "-n 16",  "-n 17",
                                    "-n 52", "-n 64", "-n 65", "-n 257", "-n 1000"};

#define SANITIZED " -fsanitize=address,undefined -fno-sanitize-recover=all"

static const char *const size_builds[] = {"gcc -O2" C99, "clang -O2" C99,
                                          "clang -O1" SANITIZED C99};

START_TEST(every_size_compiles_silently_and_cleanly) {
    write_benches(sizes, COUNT_OF(sizes));
    run_benches(size_builds[_i], "", COUNT_OF(sizes));
}
END_TEST

static const struct {
    const char *compiler, *runners[4];
} builds[] = {
    {"tcc -Wall", {""}},
    {"clang -O3 -march=native" C99, {""}},
    /* One program finds its path at run time, on this CPU and on three older ones. */
    {"gcc -O2" C99,
     {"", "qemu-x86_64 -cpu max", "qemu-x86_64 -cpu Nehalem", "qemu-x86_64 -cpu Opteron_G1"}},
    {"clang -O0 -DSHUFGEN_NO_AVX512" SANITIZED C99, {""}},
    {"gcc -O1 -DSHUFGEN_NO_AVX2" SANITIZED C99, {""}},
    {"gcc -Os -DSHUFGEN_PORTABLE -U__SIZEOF_INT128__" C99, {""}},
    {"g++ -x c++ -std=c++11 -O1 -march=native " STRICT_FLAGS, {""}},
    {"clang++ -x c++ -std=c++20 -O0 " STRICT_FLAGS, {""}},
    {EMULATING_AVX512, {""}},
    {"pcc -w -O -Wl,-z,noexecstack", {""}}, /* it warns wrongly of pointers to arrays */
    {"aarch64-linux-gnu-gcc -O2 -static" C99, {"qemu-aarch64"}},
    {"arm-linux-gnueabihf-gcc -Og -static" C99, {"qemu-arm"}},
    {"s390x-linux-gnu-gcc -O1 -static" C99, {"qemu-s390x"}},
};

START_TEST(every_build_gives_the_same_permutations) {
    write_benches(kinds, COUNT_OF(kinds));
    run_benches(builds[_i].compiler, builds[_i].runners[0], COUNT_OF(kinds));
    for (size_t i = 1; i < COUNT_OF(builds->runners) && builds[_i].runners[i]; i++)
        rerun_benches(builds[_i].compiler, builds[_i].runners[i], COUNT_OF(kinds));
}
END_TEST

/* UBSan rewrites divisions and shifts before g++ checks their types. */
START_TEST(every_kind_is_valid_cxx_under_ubsan) {
    write_benches(kinds, COUNT_OF(kinds));
    run_silent("shufgen -n 52 --element int -o ints.h && shufgen -n 52 --choose 5 -o masks.h && "
               "shufgen -n 52 --prng chacha20 --constant-time --functions fill,apply -o hidden.h");
    run_silent("g++ -x c++ -O1 -fsanitize=undefined -fsyntax-only " STRICT_FLAGS
               " -include ints.h -include masks.h -include hidden.h all.c");
}
END_TEST

static const char *const ranked[] = {"-n 17", "-n 20", "-n 33 --group alternating", "-n 300"};

START_TEST(ranks_compile_silently_at_o3) {
    run_silent("shufgen %s --functions rank -o deck.c && gcc -O3 -c deck.c" C99, ranked[_i]);
}
END_TEST

START_TEST(flips_compile_silently_under_clang) {
    run_silent(
        "shufgen -n 1024 --choose 5 --vectors none -o deck.c && clang++ -x c++ -O2 -c deck.c");
}
END_TEST

static const struct {
    const char *compiler, *instruction;
} vector_builds[] = {
    {"gcc", "pshufb"}, {"gcc", "vpermb"}, {"clang", "vpermb"}, {"aarch64-linux-gnu-gcc", "tbl"}};

START_TEST(plain_flags_get_the_vector_paths) {
    run_silent("shufgen -n 300 --functions shuffle -o deck.c");
    const char *compile = text_of("%s -O2 -S deck.c $flags && echo compiled && grep -cw %s deck.s",
                                  vector_builds[_i].compiler, vector_builds[_i].instruction);
    run_ok("%s", compile);
    ck_assert_str_eq(run("flags=-DSHUFGEN_PORTABLE; %s", compile).out, "compiled\n0\n");
}
END_TEST

Suite *test_suite(void) {
    Suite *suite = suite_create("compilers");
    TCase *by_size = add_case(suite, "sizes"), *by_build = add_case(suite, "builds");
    TCase *by_target = extra(add_case(suite, "targets"));
    add_tiered_loop_test(by_size, every_size_compiles_silently_and_cleanly, 1,
                         COUNT_OF(size_builds));
    add_tiered_loop_test(by_build, every_build_gives_the_same_permutations, 1, COUNT_OF(builds));
    tcase_add_loop_test(by_target, plain_flags_get_the_vector_paths, 0, COUNT_OF(vector_builds));
    tcase_add_test(by_target, every_kind_is_valid_cxx_under_ubsan);
    tcase_add_loop_test(by_target, ranks_compile_silently_at_o3, 0, COUNT_OF(ranked));
    tcase_add_test(by_target, flips_compile_silently_under_clang);
    return suite;
}
