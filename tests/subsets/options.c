/* What the commands say of subsets, and what they refuse. */
#include "suite.h"

#include <string.h>

static const struct {
    const char *arguments, *cause;
} refused[] = {
    {"-n 5 --choose 6", "more than the 5 elements"},
    {"-n 5 --choose -1", "--choose"},
    {"--choose 2", "-n N"},
    {"-n 5 --choose 2 --take 5", "keep --take"},
    {"-n 5 --choose 2 --only cycles", "keep one"},
    {"--blocks 2x3 --choose 2", "for each size"},
    {"-n 5 --choose 2 --group cyclic", "drop --group"},
    {"--choose 2 --generators \"$GROUPS_DIR\"/rubik.g", "give only -n N"},
    {"-n 5 --choose 2 --element int", "use --take K"},
    {"-n 5 --choose 2 --rounds 1", "drop --rounds"},
    {"-n 5 --choose 2 -t verilog", "use --take K"},
    {"-n 5 --choose 2 --functions apply", "shuffle, with, fill and jump"},
    {"-n 5 --choose 2 --functions rank", "shuffle, with, fill and jump"},
    {"sample -n 5 --choose 2 --rank 1", "drop --rank"},
    {"-n 5 --choose 2 --constant-time", "use --take K"},
    {"-n 5 --choose 2 -m chain", "use -m insertion"},
    {"-n 99 --choose 2 -m automaton", "use -m flips"},
    {"-n 65 --choose 2 -m insertion", "use -m flips"},
    {"-n 5 --choose 3 -m insertion", "use -m flips"},
    {"-n 5 -m flips", "add --choose K"},
    {"rom -n 5 --choose 2", "use 'info'"},
    {"sample -n 5 --choose 2 --as cycles", "drop --as"},
};

START_TEST(a_refusal_names_what_would_work) {
    run_fails(2, refused[_i].cause, "shufgen %s", refused[_i].arguments);
}
END_TEST

START_TEST(info_counts_the_subsets) {
    const char *json = run_ok("shufgen info -n 100 --choose 50 --json");
    ck_assert_str_eq(json_value(json, "order"), "100891344545564193334812497256");
    ck_assert_str_eq(json_value(json, "choose"), "50");
    ck_assert_str_eq(json_value(json, "method"), "flips");
    ck_assert_str_eq(json_value(json, "coin"), "1/2");
    json = run_ok("shufgen info -n 52 --choose 5 --json");
    ck_assert_str_eq(json_value(json, "order"), "2598960");
    ck_assert_str_eq(json_value(json, "method"), "insertion");
    run_fails(1, "raise --max-rom", "shufgen -n 52 --choose 5 --max-rom 100");
    run_fails(1, "use --unroll auto", "shufgen -n 99 --choose 5 --unroll full");
}
END_TEST

START_TEST(verify_says_what_is_checked_and_what_is_argued) {
    const char *text = run_ok("shufgen verify -n 52 --choose 40 | tr -s ' \\n' ' '");
    ck_assert_ptr_nonnull(strstr(text, "insertions from any 40 to 52"));
    ck_assert_ptr_nonnull(strstr(text, "flips an accepted number gives"));
    ck_assert_ptr_nonnull(strstr(text, "argued every element gets that coin"));
    ck_assert_ptr_nonnull(strstr(text, "given uniform words and what is argued"));
    ck_assert_ptr_nonnull(strstr(text, "one of the 206379406870 subsets of 40 from 52"));
}
END_TEST

START_TEST(the_recorded_command_writes_the_file_again) {
    run_silent("shufgen --choose 00 -n 9 -o none.h && "
               "sed -n 's/^ \\*   shufgen/shufgen/p' none.h | sh | cmp - none.h");
}
END_TEST

void add_option_tests(TCase *tests) {
    tcase_add_loop_test(tests, a_refusal_names_what_would_work, 0, COUNT_OF(refused));
    tcase_add_test(tests, info_counts_the_subsets);
    tcase_add_test(tests, verify_says_what_is_checked_and_what_is_argued);
    tcase_add_test(tests, the_recorded_command_writes_the_file_again);
}
