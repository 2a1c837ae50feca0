/* Random commands from fixed seeds, and tests that the sweep notices what it should. */
#include "../support/run.h"

#include <string.h>

#define SWEEP "\"$PYTHON\" -B " SCRIPT("sweep/scripts/sweep.py") " --jobs 1"

static void sweep(const char *options) {
    Result result = run(SWEEP " %s", options);
    ck_assert_msg(result.status == 0, "%.12000s%.2000s", result.out, result.err);
}

START_TEST(every_option_and_named_value_passes_in_some_command) {
    sweep("--seed 1 --count 0 --cover --native");
}
END_TEST

enum { ROUNDS = 3, COMMANDS_A_ROUND = 60 };

START_TEST(random_commands_pass) {
    sweep(text_of("--seed 1 --first %d --count %d", _i * COMMANDS_A_ROUND, COMMANDS_A_ROUND));
}
END_TEST

/* Writes ./faulty, a script that can run the real shufgen as `real`. */
static void write_faulty(const char *script) {
    write_file("faulty", text_of("#!/bin/sh\nreal() { \"$SHUFGEN\" \"$@\"; }\n%s\n", script));
    run_silent("chmod +x faulty");
}

#define WHEN_GENERATING(action) "case $1 in -*) real \"$@\" && " action " ;; *) real \"$@\" ;; esac"
#define SOME_C "--shufgen ./faulty --only c --count 2"

static const struct {
    const char *script, *options, *report;
} faults[] = {
    {"kill -ABRT $$", SOME_C, "without a clear refusal"},
    {"echo 'shufgen: no' >&2; exit 1", SOME_C, "without a clear refusal"},
    {"echo 'shufgen: this cannot be done' >&2; touch left; exit 1", SOME_C, "left a file"},
    {"echo 'shufgen: this cannot be done' >&2; exit 1", "--shufgen ./faulty --count 40",
     "so many commands were refused"},
    {"echo 'shufgen: this cannot be done' >&2; exit 1", SOME_C " --release \"$SHUFGEN\"",
     "the older release accepts"},
    {"[ $1 != verify ] && real \"$@\"", SOME_C, "the last command failed"},
    {WHEN_GENERATING("echo 'static void f(void) { int unused; }' >>bench.c"), SOME_C, "warned"},
    {WHEN_GENERATING("sed -i 's/+= !holds/+= holds/' bench.c"), SOME_C, "bench did not pass"},
    {WHEN_GENERATING("sed -i s/PASS/FAIL/ bench.v*"),
     "--shufgen ./faulty --only hardware --count 2", "bench did not pass"},
    {"real \"$@\" | sed 1d", "--release ./faulty --only c --count 2", "different draws"},
    /* The older release has a macro that we lack. */
    {WHEN_GENERATING("sed -i 's/+= !holds/+= !OLD/' bench.c && "
                     "find . -name '*.h' -exec sed -i '1i #define OLD 1' {} +"),
     "--release ./faulty --only c --count 4", "OLD"},
};

START_TEST(a_fault_is_reported_with_the_way_to_repeat_it) {
    write_faulty(faults[_i].script);
    Result result = run(SWEEP " --native %s", faults[_i].options);
    ck_assert_msg(result.status == 1 && strstr(result.out, faults[_i].report), "%.3000s%.2000s",
                  result.out, result.err);
    ck_assert(strstr(result.out, "make sweep SEED=1 FIRST=") || strstr(result.out, "so many"));
}
END_TEST

/* Everything else is refused here, which saves compiling it. */
START_TEST(an_option_or_a_value_without_a_row_is_reported) {
    write_faulty("case $* in --help) real --help; echo '  --novel               a new flag' ;;\n"
                 "*'?'*) real \"$@\" 2>&1 | sed 's/be xoshiro/be novel, xoshiro/' >&2 ;;\n"
                 "*) echo 'shufgen: this cannot be done' >&2; exit 1 ;; esac");
    Result result = run(SWEEP " --shufgen ./faulty --count 0 --cover");
    ck_assert_int_eq(result.status, 1);
    ck_assert_ptr_nonnull(strstr(result.out, "no command with --novel passed"));
    ck_assert_ptr_nonnull(strstr(result.out, "no command with --prng novel passed"));
    ck_assert_ptr_nonnull(strstr(result.out, "no command with --as cycles passed"));
}
END_TEST

Suite *test_suite(void) {
    Suite *suite = suite_create("sweep");
    TCase *options = add_case(suite, "options"), *more = extra(add_case(suite, "more"));
    TCase *itself = extra(add_case(suite, "itself"));
    tcase_add_test(options, every_option_and_named_value_passes_in_some_command);
    tcase_add_loop_test(more, random_commands_pass, 0, ROUNDS);
    tcase_add_loop_test(itself, a_fault_is_reported_with_the_way_to_repeat_it, 0, COUNT_OF(faults));
    tcase_add_test(itself, an_option_or_a_value_without_a_row_is_reported);
    return suite;
}
