/* The compiled code keeps its secrets, and the ordinary shuffle fails each of the same tests. */
#include "suite.h"

#define GENERATE_JOBS SCRIPT("secrets/scripts/generate-jobs")
#define BUILD_JOBS SCRIPT("secrets/scripts/build-jobs")
#define LINK_JUDGE "gcc -O1 -Wl,-z,now " OWN_PROGRAMS "/judge.c *.o -o judge"
#define UNDER_VALGRIND "timeout 100 valgrind -q --error-limit=no --log-file=valgrind.log "

enum { JOBS = 5, LEAKY_JOBS = 3, PATHS = 4 };

static const char *const compilers[] = {"gcc", "clang", "clang-19"};
static const char *const levels[] = {"-O0", "-O1", "-O2", "-O3", "-Os"};

static void require_verdicts(const char *command, const char *verdict, size_t count) {
    run_ok("%s >verdicts", command);
    ck_assert_str_eq(run("grep -v ': %s$' verdicts", verdict).out, "");
    ck_assert_str_eq(run_ok("wc -l <verdicts"), text_of("%zu\n", count));
}

START_TEST(no_x86_build_leaks_or_leaves_a_secret) {
    run_ok(GENERATE_JOBS " --constant-time");
    for (size_t c = 0; c < COUNT_OF(compilers); c++)
        for (size_t level = 0; level < COUNT_OF(levels); level++)
            run_silent(BUILD_JOBS " jobs %s %s", compilers[c], levels[level]);
    ck_assert_str_eq(read_file("divisions"), "");
    run_silent(LINK_JUDGE);
    size_t count = COUNT_OF(compilers) * COUNT_OF(levels) * JOBS * PATHS;
    require_verdicts(UNDER_VALGRIND "./judge leaks", "passes", count);
    require_verdicts("./judge stack", "passes", count);
}
END_TEST

START_TEST(the_ordinary_shuffle_fails_on_x86) {
    run_silent(GENERATE_JOBS " -m fisher-yates && " BUILD_JOBS " jobs gcc -O0 && " LINK_JUDGE);
    ck_assert_str_ne(read_file("divisions"), "");
    require_verdicts("./judge stack | grep -v apply", "fails", (JOBS - 1) * PATHS);
    run_silent(BUILD_JOBS " leaky gcc -O1 -mavx512bw && " LINK_JUDGE);
    require_verdicts(UNDER_VALGRIND "./judge leaks", "fails", (JOBS + LEAKY_JOBS) * PATHS);
}
END_TEST

static const struct {
    const char *options, *compiler;
    bool keeps_secrets;
} arm_builds[] = {
    {"--constant-time", "aarch64-linux-gnu-gcc -O2", true},
    {"--constant-time", "clang-19 --target=aarch64-linux-gnu -O2", true},
    {"-m fisher-yates", "aarch64-linux-gnu-gcc -O1", false},
};

START_TEST(arm_takes_the_same_branches_and_addresses_for_other_secrets) {
    run_ok(GENERATE_JOBS " %s", arm_builds[_i].options);
    run_silent("%s -no-pie -DNVALGRIND -idirafter /usr/include -I. " OWN_PROGRAMS
               "/{judge,jobs}.c -o judge",
               arm_builds[_i].compiler);
    for (int seed = 1; seed <= 2; seed++)
        run_silent("$PYTHON " SCRIPT("secrets/scripts/trace_arm.py") " ./judge %d >trace%d", seed,
                   seed);
    run_ok("test $(wc -l <trace1) -gt 10000");
    ck_assert_int_eq(run("cmp trace1 trace2").status, !arm_builds[_i].keeps_secrets);
    if (arm_builds[_i].keeps_secrets)
        require_verdicts("qemu-aarch64 -E LD_BIND_NOW=1 -L /usr/aarch64-linux-gnu ./judge stack",
                         "passes", JOBS * PATHS);
}
END_TEST

/* The two shufflers give the same permutations, so only a leak can fail the second. */
START_TEST(the_test_bench_repeats_the_check) {
    const char *options = "-n 20 --prng chacha20 --functions shuffle,with,fill,apply -o deck.c";
    const char *build = "gcc -O1 -DSHUFGEN_NO_VECTORS -DSHUFGEN_VALGRIND" C99 " deck.c bench.c";
    run_silent("shufgen %s --constant-time --testbench bench.c && %s", options, build);
    ck_assert_str_eq(run_ok(UNDER_VALGRIND "./a.out"), "PASS\n");
    ck_assert_str_eq(run("./a.out").out, "FAIL: this build must be run under valgrind\n");

    run_silent("shufgen %s && %s", options, build);
    ck_assert_str_eq(run(UNDER_VALGRIND "./a.out | grep 'secret decides' | cut -d' ' -f2").out,
                     "deck_with\ndeck\ndeck_fill\ndeck_invert\ndeck_apply\n");
}
END_TEST

void add_leak_tests(TCase *test_case) {
    tcase_add_test(test_case, no_x86_build_leaks_or_leaves_a_secret);
    tcase_add_test(test_case, the_ordinary_shuffle_fails_on_x86);
    tcase_add_loop_test(test_case, arm_takes_the_same_branches_and_addresses_for_other_secrets, 0,
                        COUNT_OF(arm_builds));
    tcase_add_test(test_case, the_test_bench_repeats_the_check);
}
