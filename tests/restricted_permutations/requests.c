/* What is impossible or not built is refused, and the rest is described. */
#include "suite.h"

#include <stdlib.h>
#include <string.h>

static const struct {
    const char *options;
    int status;
    const char *cause;
} refusals[] = {
    {"-n 1 --only derangements", 2, "one element has no derangement"},
    {"-n 5 --only cycle", 2, "did you mean 'cycles'"},
    {"-n 5 --only primes", 2, "--only must be derangements"},
    {"-n 5 --only cycles -t verilog", 2, "only C can draw cycles; use -t c"},
    {"-n 5 --only derangements -t vhdl", 2, "only C can draw derangements; use -t c"},
    {"-n 5 --only cycles --take 2", 2, "--only and --take"},
    {"-n 5 --only cycles --group cyclic", 2, "--only and --group"},
    {"--generators g.txt --only cycles", 2, "--only and --generators"},
    {"-n 5 --only derangements -m automaton", 2, "use -m chain"},
    {"-n 40000 --only derangements --random-bits 16", 1, "use --random-bits 32"},
    {"--blocks 3,0,2", 2, "'0' holds no element"},
    {"--blocks 0x5", 2, "'0x5' holds no element"},
    {"--blocks 3,,2", 2, "--blocks needs sizes such as"},
    {"--blocks 2x3x4", 2, "not '2x3x4'"},
    {"--blocks 5,-1", 2, "not '-1'"},
    {"--blocks 4294967296x4294967296", 2, "more than the limit"},
    {"--blocks 1048576,1", 2, "more than the limit"},
    {"--blocks 3,4 -n 6", 2, "the blocks hold 7 elements"},
    {"--move-blocks -n 6", 2, "--move-blocks needs --blocks"},
    {"--blocks 2x2 --move-blocks -t vhdl", 2, "use -t c"},
    {"--blocks 2x2 -t vhdl --port swaps -m chain", 2, "use -m fisher-yates"},
    {"--blocks 2x2 -t vhdl --mapping c", 2, "symmetric group only"},
    {"--blocks 2x5 --group cyclic -t verilog", 2, "only C can draw blocks with another group"},
    {"--blocks 2x5 --group cyclic --functions rank", 2, "ranks only with the symmetric group"},
    {"sample --blocks 2x5 --group dihedral --rank 0", 2, "ranks only with the symmetric group"},
    {"--blocks 2x5 --group cyclic -m fisher-yates", 2, "use -m chain"},
    {"--blocks 2x5 --group cyclic --constant-time", 2, "use -n N"},
    {"--blocks 2x70000 --group cyclic --random-bits 16", 1, "use --random-bits 32"},
    {"--blocks 2x5 --group trivial", 2, "it is for --blocks with --move-blocks"},
    {"-n 5 --group trivial", 2, "it is for --blocks with --move-blocks"},
    {"--blocks 2x5 --generators g.txt", 2, "--blocks and --generators"},
    {"--blocks 2x2 --only cycles", 2, "--blocks and --only"},
    {"--blocks 2x2 --take 2", 2, "--blocks and --take"},
    {"--blocks 2x2 --unroll full", 1, "use --unroll auto"},
    {"--blocks 2x2 -m table", 2, "use -m chain"},
    {"--blocks 2x2 -m automaton", 2, "use -m chain"},
    {"--blocks 70000x2 --move-blocks --random-bits 16", 1, "use --random-bits 32"},
    {"-n 5 --take 2 --functions rank", 2, "only a group has ranks"},
    {"sample -n 5 --only cycles --rank 0", 2, "only a group has ranks"},
    {"sample -n 5 --rank 120", 2, "--rank is too large: ranks start at 0, and there are 120"},
    {"sample -n 5 --rank 119 --count 2", 2, "with this --count"},
    {"sample -n 5 --rank -1", 2, "needs a whole number"},
    {"sample -n 5 --rank 1e2", 2, "needs a whole number"},
    {"sample -n 5 --rank 1 --seed 1", 2, "--rank and --seed"},
    {"--generators \"$GROUPS_DIR\"/rubik.g --functions rank --max-rom 20K", 1, "rows for ranks"},
    {"rom -n 5 --only cycles", 2, "cycles have none"},
};

START_TEST(bad_requests_name_their_cause) {
    run_fails(refusals[_i].status, refusals[_i].cause, "shufgen %s", refusals[_i].options);
}
END_TEST

START_TEST(info_counts_the_tries_of_a_derangement) {
    const char *info = run_ok("shufgen info --json -n 3 --only derangements");
    ck_assert_str_eq(json_value(info, "only"), "derangements");
    ck_assert_str_eq(json_value(info, "mean_tries"), "3");
    info = run_ok("shufgen info --json -n 21 --only derangements");
    ck_assert_str_eq(json_value(info, "order"), "18795307255050944540"); /* OEIS A000166 */
}
END_TEST

START_TEST(a_deep_stack_draws_a_warning) {
    Result result = run("shufgen -n 100000 --only derangements -o big.h");
    ck_assert_int_eq(result.status, 0);
    ck_assert_ptr_nonnull(strstr(result.err, "KiB on the stack"));
}
END_TEST

START_TEST(more_blocks_take_no_more_code) {
    size_t bytes = strlen(run_ok("shufgen --name a --blocks 500x2"));
    ck_assert_uint_lt(bytes, 60000);
    ck_assert_uint_lt(strlen(run_ok("shufgen --name a --blocks 30000x2")), bytes + 100);
    ck_assert_str_eq(json_value(run_ok("shufgen info --json --blocks 500x2"), "mean_words"), "9");
    const char *info = run_ok("shufgen info --json --blocks $(seq -s, 200) --max-rom 20K");
    ck_assert_uint_le(strtoul(json_value(info, "rom_bits"), NULL, 10), 8UL * 20 * 1024);
}
END_TEST

START_TEST(time_series_take_little_code) {
    size_t bytes = strlen(run_ok("shufgen --name a --blocks 10x365 --group cyclic"));
    ck_assert_uint_lt(bytes, 60000);
    ck_assert_uint_lt(strlen(run_ok("shufgen --name a --blocks 2000x365 --group cyclic")),
                      bytes + 100);
    const char *info = run_ok("shufgen info --json --blocks 10x365 --group cyclic");
    ck_assert_str_eq(json_value(info, "block_group"), "cyclic");
    ck_assert_str_eq(json_value(info, "order"), "41969002243198805166015625"); /* 365^10 */
}
END_TEST

void add_request_tests(TCase *test_case) {
    tcase_add_loop_test(test_case, bad_requests_name_their_cause, 0, COUNT_OF(refusals));
    tcase_add_test(test_case, info_counts_the_tries_of_a_derangement);
    tcase_add_test(test_case, more_blocks_take_no_more_code);
    tcase_add_test(test_case, time_series_take_little_code);
    tcase_add_test(test_case, a_deep_stack_draws_a_warning);
}
