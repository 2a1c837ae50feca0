/* A full disk, a closed pipe, signals, exhausted memory and closed descriptors. */
#include "suite.h"

#include <signal.h>
#include <string.h>

static const char *const printing[] = {
    "-n 52",     "info -n 52",          "verify -n 52",
    "rom -n 30", "graph -n 30",         "--help",
    "--version", "theory --to 1048576", "sample -n 52 --count 0xffffffffffffffff",
};

START_TEST(a_lost_standard_output_is_reported) {
    require_refusal("timeout 60", &(Refusal){text_of("%s >/dev/full", printing[_i]), 1,
                                             "cannot write to standard output: No space left"});
    require_refusal("timeout 60", &(Refusal){text_of("%s >&-", printing[_i]), 1,
                                             "cannot write to standard output"});
}
END_TEST

/* Descriptor 4 is a pipe whose reader has gone. */
#define BROKEN_PIPE "rm -f pipe && mkfifo pipe && exec 3<>pipe 4>pipe 3<&- && "

START_TEST(a_closed_pipe_ends_the_run) {
    Result result = run(BROKEN_PIPE "timeout 60 shufgen %s >&4", printing[_i]);
    ck_assert_int_eq(result.status, 128 + SIGPIPE);
    ck_assert_str_eq(result.err, "");
    require_refusal(BROKEN_PIPE "trap '' PIPE && timeout 60",
                    &(Refusal){text_of("%s >&4", printing[_i]), 1, "Broken pipe"});
}
END_TEST

#define PAIR "-n 52 -o out/deck.c --header out/deck.h "

START_TEST(a_failing_stream_spares_the_files) {
    require_refusal("", &(Refusal){PAIR "--testbench /dev/full", 1, "No space left"});
    ck_assert_int_eq(run(BROKEN_PIPE "shufgen " PAIR "--testbench - >&4").status, 128 + SIGPIPE);
    require_no_harm();
    ck_assert_int_eq(run(BROKEN_PIPE "shufgen " PAIR "--testbench /dev/full 2>&4").status,
                     128 + SIGPIPE);
    require_no_harm();
}
END_TEST

/* A limit on file size fills the disk for root and for others alike. As it grows, the write that
 * fails moves from m4's input to the output itself. */
START_TEST(a_disk_that_fills_at_any_point_does_no_harm) {
    bool filled_temporary = false, filled_output = false;
    Result result;
    for (unsigned blocks = 1;; blocks += blocks / 2 + 1) {
        result = run("ulimit -f %u && shufgen -n 8 -m table " OUTPUTS, blocks);
        if (result.status != 1)
            break;
        ck_assert_msg(strstr(result.err, "File too large") || strstr(result.err, "size limit"),
                      "%s", result.err);
        filled_temporary |= strstr(result.err, "set TMPDIR") != NULL;
        filled_output |= strstr(result.err, "cannot write 'out/deck.c'") != NULL;
        require_no_harm();
    }
    ck_assert_int_eq(result.status, 0);
    ck_assert(filled_temporary && filled_output);
}
END_TEST

START_TEST(a_missing_tmpdir_is_passed_over) {
    run_silent("TMPDIR=$PWD/none shufgen -n 5 >with && shufgen -n 5 | cmp - with");
}
END_TEST

/* Each script runs beside shufgen, whose number is $$, and calls `strike` at its stage. */
static const struct {
    const char *options, *script;
} stages[] = {
    /* reading the input */
    {"--generators pipe " OUTPUTS, "exec 3>pipe; strike"},
    /* building the plan, which takes a second or more */
    {"--generators pipe --with-powers -m automaton --max-rom 32M " OUTPUTS,
     "cat pocket-cube.txt >pipe; sleep 0.1; strike"},
    /* waiting for a filter */
    {"-n 52 " OUTPUTS " --format", "cat pipe >filter.pid; strike"},
    /* with two files staged, and waiting to write the third */
    {PAIR "--testbench pipe",
     "until [ $(ls -A out | wc -l) = 4 ]; do kill -0 $$ || exit; sleep 0.01; done; strike"},
};

static const int fatal_signals[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT};

START_TEST(a_signal_at_any_stage_does_no_harm) {
    write_file("slow", "#!/bin/sh\necho $$ >pipe\nexec sleep 60\n");
    run_silent("mkfifo pipe && chmod +x slow");
    for (size_t i = 0; i < COUNT_OF(fatal_signals); i++) {
        write_file("script", text_of("ulimit -c 0\nstrike() { kill -%d $$; }\n(%s) &\n"
                                     "CLANG_FORMAT=./slow exec shufgen %s\n",
                                     fatal_signals[i], stages[_i].script, stages[_i].options));
        ck_assert_int_eq(run("sh script; exit").status, 128 + fatal_signals[i]);
        require_no_harm();
        /* The filter has not outlived the run. */
        run_ok("! { test -f filter.pid && kill -0 $(cat filter.pid); }");
    }
}
END_TEST

/* As under nohup. */
START_TEST(an_ignored_signal_stays_ignored) {
    write_file("noisy", "#!/bin/sh\nkill -HUP $PPID\nexec m4 \"$@\"\n");
    run_silent("chmod +x noisy && trap '' HUP && M4=./noisy shufgen -n 5 >with &&"
               "shufgen -n 5 | cmp - with");
}
END_TEST

START_TEST(an_ignored_sigchld_loses_no_status) {
    run_silent("env --ignore-signal=CHLD shufgen -n 5 >with && shufgen -n 5 | cmp - with");
    require_refusal("M4=false env --ignore-signal=CHLD",
                    &(Refusal){"-n 5 " OUTPUTS, 1, "failed with status 1"});
}
END_TEST

static const char *const hungry[] = {
    "-n 9 -m table " OUTPUTS,
    "-n 50 -m automaton " OUTPUTS,
    "--generators rubik-squares.g -m automaton " OUTPUTS,
    "--generators rubik.g -n 1500 " OUTPUTS,
    "verify -n 200000",
    "info -n 200000 -m table --json",
};

/* The least address space, in KiB, in which a program can be relied on to load. */
static unsigned starting_memory(void) {
    unsigned size = 1024;
    while (run("ulimit -v %u && shufgen --version", size).status != 0)
        size += 256;
    return size + 256;
}

START_TEST(memory_that_runs_out_at_any_point_does_no_harm) {
    bool sanitized = is_sanitized();
    unsigned failures = 0;
    Result result;
    for (unsigned size = sanitized ? 1024 : starting_memory();;
         size += sanitized ? size : size / 4) {
        const char *cap = sanitized
                              ? text_of("ASAN_OPTIONS=\"$ASAN_OPTIONS:allocator_may_return_null"
                                        "=1:max_allocation_size_mb=%u\"",
                                        size / 1024)
                              : text_of("ulimit -v %u &&", size);
        result = run("%s shufgen %s", cap, hungry[_i]);
        if (result.status != 1)
            break;
        /* m4 is under the same cap. */
        ck_assert_msg(strstr(result.err, "shufgen: out of memory") || strstr(result.err, "m4'"),
                      "%s: %s", cap, result.err);
        require_no_harm();
        failures++;
    }
    ck_assert_msg(result.status == 0, "status %d: %s", result.status, result.err);
    ck_assert_uint_gt(failures, 0);
}
END_TEST

/* Files that shufgen opens then take the numbers of the standard streams. */
START_TEST(closed_descriptors_change_nothing) {
    static const char *const closed[] = {"<&-",      ">&-",      "2>&-",        "<&- >&-",
                                         "<&- 2>&-", ">&- 2>&-", "<&- >&- 2>&-"};
    /* The repeated word draws a warning. */
    run_silent("cat s4-first.words s4-first.words >twice && mkdir open closed");
    const char *command =
        "shufgen --generators ../s4-first.txt --words ../twice -o deck.c --header deck.h";
    run_ok("cd open && %s", command);
    for (size_t i = 0; i < COUNT_OF(closed); i++) {
        run_ok("cd closed && rm -f * && %s %s", command, closed[i]);
        run_silent("diff -r open closed");
    }
    ck_assert_int_eq(run("shufgen -n 5 " OUTPUTS " --depfile /dev/full >&- 2>&-").status, 1);
    require_no_harm();
    run_fails(1, "Bad file descriptor", "shufgen --generators - " OUTPUTS " <&-");
    require_no_harm();
}
END_TEST

START_TEST(a_failed_rename_takes_back_the_one_before) {
    const char *spoil = SCRIPT("command_line/scripts/spoil-a-rename");
    run_silent("mkdir pair && mkfifo pipe");
    run_fails(1, "cannot write 'pair/deck.h'", "%s", spoil);
    ck_assert_str_eq(run_ok("ls -A pair"), "deck.h\n");

    run_silent("rmdir pair/deck.h && echo old >pair/deck.c");
    run_fails(1, "cannot write 'pair/deck.h'", "%s", spoil);
    ck_assert_str_eq(run_ok("ls -A pair && cat pair/deck.c"), "deck.c\ndeck.h\nold\n");
}
END_TEST

START_TEST(an_input_is_never_an_output) {
    run_silent("echo '(1,2,3)' >turn.txt && ln -s turn.txt link.h");
    run_fails(2, "is an input", "shufgen --generators turn.txt -o link.h");
    ck_assert_str_eq(read_file("turn.txt"), "(1,2,3)\n");
}
END_TEST

START_TEST(too_few_random_words_are_reported) {
    run_fails(1, "give only 2 of 3 draws",
              "printf '0\\n0\\n' | shufgen sample -n 4 --random - --count 3");
}
END_TEST

void add_system_tests(TCase *tests) {
    tcase_add_loop_test(tests, a_lost_standard_output_is_reported, 0, COUNT_OF(printing));
    tcase_add_loop_test(tests, a_closed_pipe_ends_the_run, 0, COUNT_OF(printing));
    tcase_add_test(tests, a_failing_stream_spares_the_files);
    tcase_add_test(tests, a_disk_that_fills_at_any_point_does_no_harm);
    tcase_add_test(tests, a_missing_tmpdir_is_passed_over);
    tcase_add_loop_test(tests, a_signal_at_any_stage_does_no_harm, 0, COUNT_OF(stages));
    tcase_add_test(tests, an_ignored_signal_stays_ignored);
    tcase_add_test(tests, an_ignored_sigchld_loses_no_status);
    tcase_add_loop_test(tests, memory_that_runs_out_at_any_point_does_no_harm, 0, COUNT_OF(hungry));
    tcase_add_test(tests, closed_descriptors_change_nothing);
    tcase_add_test(tests, a_failed_rename_takes_back_the_one_before);
    tcase_add_test(tests, an_input_is_never_an_output);
    tcase_add_test(tests, too_few_random_words_are_reported);
}
