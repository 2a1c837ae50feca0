/* What the commands say of a length known at run time, and what they refuse. */
#include "suite.h"

#include <string.h>

static const struct {
    const char *arguments, *cause;
} refused[] = {
    {"--up-to 0", "from 1 to 4294967295"},
    {"--up-to 4294967296", "from 1 to 4294967295"},
    {"--up-to 65537 --random-bits 16", "use --random-bits 32"},
    {"--up-to 9 -n 9", "only in 'shufgen sample'"},
    {"verify --up-to 9 -n 5", "only in 'shufgen sample'"},
    {"--up-to 9 --take 10", "more than the 9 elements"},
    {"--up-to 9 --group cyclic", "use -n N"},
    {"--up-to 9 --generators \"$GROUPS_DIR\"/rubik.g", "drop --up-to"},
    {"--up-to 9 --blocks 2x3", "once for each block"},
    {"--up-to 9 --only cycles", "use -n N"},
    {"--up-to 9 --choose 2", "use --take K"},
    {"--up-to 9 --constant-time", "use -n N"},
    {"--up-to 9 -m constant-time", "drop -m"},
    {"--up-to 9 -m automaton", "drop -m"},
    {"--up-to 9 --rounds 2", "drop --rounds"},
    {"--up-to 9 --max-rom 1K", "--unroll none"},
    {"--up-to 9 --unroll full", "use --unroll auto"},
    {"--up-to 9 --functions rank", "shuffle, with, fill and jump"},
    {"--up-to 9 --functions apply", "shuffle, with, fill and jump"},
    {"--up-to 9 -t vhdl", "use -n N"},
    {"rom --up-to 9", "use -n N"},
    {"theory --up-to 9", "use -n N"},
    {"sample --up-to 9", "add -n M"},
    {"sample --up-to 9 -n 10", "more than --up-to 9"},
    {"sample --up-to 9 -n 4 --take 5", "more than the 4 elements"},
    {"sample --up-to 9 -n 4 --rank 5", "use -n N"},
};

START_TEST(a_refusal_names_what_would_work) {
    run_fails(2, refused[_i].cause, "shufgen %s", refused[_i].arguments);
}
END_TEST

START_TEST(info_gives_the_thresholds) {
    const char *json = run_ok("shufgen info --up-to 4294967295 --take 5 --json");
    ck_assert_str_eq(json_value(json, "up_to"), "4294967295");
    ck_assert_str_eq(json_value(json, "take"), "5");
    ck_assert_ptr_nonnull(strstr(json, "[4294967295, 536870912, 660562, 23171, 3106, 815, 315,"));
    ck_assert_ptr_null(strstr(json, "\"order\""));
    ck_assert_str_eq(json_value(run_ok("shufgen info --up-to 99 --json"), "short_length"), "16");
    json = run_ok("shufgen info --up-to 99 --vectors none --json");
    ck_assert_str_eq(json_value(json, "short_length"), "0");
}
END_TEST

START_TEST(verify_covers_every_length_at_once) {
    const char *text = run_ok("ulimit -t 5; shufgen verify --up-to 4294967295 | tr -s ' \\n' ' '");
    ck_assert_ptr_nonnull(strstr(text, "thresholds each size of batch (18 in all)"));
    ck_assert_ptr_nonnull(strstr(text, "short arrays each length up to 16"));
    ck_assert_ptr_nonnull(strstr(text, "permutations of n elements, for any n up to 4294967295"));
    run_ok("for n in $(seq 30) 91 92 65536; do for bits in 16 32 64; do "
           "shufgen verify --up-to $n --random-bits $bits || exit; done; done");
}
END_TEST

static const char *const sampled[] = {
    "-n 1",
    "-n 20 --as cycles",
    "-n 6 --as word",
    "-n 300 --random-bits 32",
    "-n 7 --take 7",
    "-n 90 --take 80",
    "-n 65536 --take 9 --random-bits 16",
    "-n 9 --take 3 --as cycles",
    "-n 52 --prng chacha20",
};

START_TEST(sample_prints_what_the_fixed_size_does) {
    const char *draws = "--count 20 --seed-bytes $(printf %064d 7)";
    ck_assert_str_eq(run_ok("shufgen sample --up-to 65536 %s %s", sampled[_i], draws),
                     run_ok("shufgen sample %s %s", sampled[_i], draws));
}
END_TEST

START_TEST(the_shortest_lengths_take_no_word) {
    write_file("words", "1\n2\n");
    ck_assert_str_eq(run_ok("shufgen sample --up-to 5 -n 0 --random words"), "\n");
    ck_assert_str_eq(run_ok("shufgen sample --up-to 5 -n 0 --as word"), "1\n");
    ck_assert_str_eq(run_ok("shufgen sample --up-to 5 -n 1 --random words"), "0\n");
    ck_assert_str_eq(run_ok("shufgen sample --up-to 5 -n 2 --random words"), "0 1\n0 1\n");
}
END_TEST

/* Each level takes a word here, and the word is 3/4: the choices are 3/4 of their bounds. */
START_TEST(a_sample_from_a_vast_length_needs_no_room) {
    write_file("words", "c000000000000001\nc000000000000001\n");
    ck_assert_str_eq(
        run_ok("%s shufgen sample --up-to 4294967295 -n 4000000004 --take 2 --random words",
               capped()),
        "3000000003 0\n");
}
END_TEST

START_TEST(the_recorded_command_writes_the_file_again) {
    run_silent("shufgen --up-to 0x100 --take 3 -o rows.h && grep -q -e '--up-to 256' rows.h && "
               "sed -n 's/^ \\*   shufgen/shufgen/p' rows.h | sh | cmp - rows.h");
}
END_TEST

void add_option_tests(TCase *tests) {
    tcase_add_loop_test(tests, a_refusal_names_what_would_work, 0, COUNT_OF(refused));
    tcase_add_test(tests, info_gives_the_thresholds);
    tcase_add_test(tests, verify_covers_every_length_at_once);
    tcase_add_loop_test(tests, sample_prints_what_the_fixed_size_does, 0, COUNT_OF(sampled));
    tcase_add_test(tests, the_shortest_lengths_take_no_word);
    tcase_add_test(tests, a_sample_from_a_vast_length_needs_no_room);
    tcase_add_test(tests, the_recorded_command_writes_the_file_again);
}
