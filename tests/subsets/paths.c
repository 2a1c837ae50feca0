/* The test benches, with each compiler and on each path. */
#include "suite.h"

#include <string.h>

/* The first few have each kind of vector path between them. */
static const char *const shufflers[] = {
    "-n 52 --choose 5 --functions fill",
    "-n 64 --choose 32 --functions fill",
    "-n 30 --choose 13 --random-bits 16 --functions fill",
    "-n 600 --choose 210 --random-bits 32 --functions shuffle",
    "-n 256 --choose 3 --random-bits 16 --functions with",
    "-n 52 --choose 40 --functions shuffle",
    "-n 1 --choose 0",
    "-n 64 --choose 64",
    "-n 52 --choose 20 --unroll none",
    "-n 40 --choose 20 --unroll full --random-bits 16",
    "-n 30 --choose 9 --random-bits 32",
    "-n 12 --choose 3 --prng chacha20",
};

static const struct {
    const char *compiler, *runner;
    size_t count;
} builds[] = {
    {"gcc -std=c99 -O2 " STRICT_FLAGS, "", 4},
    {"clang++ -x c++ -std=c++11 -fsanitize=address,undefined "
     "-fno-sanitize-recover=all " STRICT_FLAGS,
     "", 7},
    {"clang -O2 -DSHUFGEN_PORTABLE " STRICT_FLAGS, "", 5},
    {"tcc -Wall", "", COUNT_OF(shufflers)},
    {"arm-linux-gnueabihf-gcc -static " STRICT_FLAGS, "qemu-arm", 6},
};

START_TEST(every_path_gives_the_draws_of_the_model) {
    write_benches(shufflers, builds[_i].count);
    run_benches(builds[_i].compiler, builds[_i].runner, builds[_i].count);
}
END_TEST

static const struct {
    const char *options, *edit, *complaint;
} damage[] = {
    {"-n 52 --choose 5", "s/(holes | (0 - holes))/(0 - holes)/", "FAIL: hand_from"},
    {"-n 52 --choose 5", "s/zeros + 1, 5/zeros + 1, 4/", "FAIL: hand_with"},
    {"-n 99 --choose 50", "s/offset + 0x9e/offset + 0x8e/", "FAIL: hand_fill"},
};

START_TEST(the_bench_notices_damage) {
    run_silent(
        "shufgen %s -o hand.h --testbench test.c && sed -i '%s' hand.h && tcc test.c -o test",
        damage[_i].options, damage[_i].edit);
    Result result = run("./test");
    ck_assert_int_eq(result.status, 1);
    ck_assert_msg(strstr(result.out, damage[_i].complaint), "%s", result.out);
}
END_TEST

START_TEST(a_source_file_works_with_the_users_generator) {
    run_silent("cp " PROGRAMS "/counter.h . && shufgen -n 52 --choose 5 --rng counter_next "
               "--rng-state 'struct counter' --include counter.h --random-bits 32 -o hand.c "
               "--header hand.h --testbench test.c");
    write_file("state.h", "#include \"hand.h\"\nstatic struct counter tested, fresh;\n"
                          "#define SHUFGEN_TEST_RNG (tested = fresh, &tested)\n");
    run_silent("gcc -DSHUFGEN_NO_VECTORS " STRICT_FLAGS " -c hand.c && gcc " STRICT_FLAGS
               " -include state.h test.c hand.o -o test");
    ck_assert_str_eq(run_ok("./test"), "PASS\n");
}
END_TEST

void add_path_tests(TCase *tests) {
    add_tiered_loop_test(tests, every_path_gives_the_draws_of_the_model, 4, COUNT_OF(builds));
    tcase_add_loop_test(tests, the_bench_notices_damage, 0, COUNT_OF(damage));
    tcase_add_test(tests, a_source_file_works_with_the_users_generator);
}
