/* Blocks in Verilog and VHDL. */
#include "suite.h"

#include <string.h>

static const char *const designs[] = {
    "--blocks 2x3,1,4 -n 12",
    "--blocks 1,3,2x2 -m chain --port stream --random-bits 5",
    "--blocks 1,5,2x2,1,3 -n 16 --port stream --reset async-low",
    "--blocks 2x4 -m fisher-yates",
    "--blocks 2 --port stream",
    "--blocks 4 --port swaps",
    "--blocks 1,3,2x2 -n 10 --port swaps --zeroize",
    "--blocks 3,4 --port data --data-bits 8 --inverse --zeroize",
    "--blocks 2x130 -m chain --port stream",
};

START_TEST(both_languages_pass_their_benches) {
    run_ok("shufgen verify -t verilog %s", designs[_i]);
    run_silent("shufgen %s -o core.v --testbench core_tb.v", designs[_i]);
    run_silent("shufgen %s -o core.vhd --testbench core_tb.vhd", designs[_i]);
    run_silent("verilator --lint-only -Wall core.v");
    const char *verilog =
        run_ok("iverilog -g2001 -o bench.vvp core.v core_tb.v && vvp -n bench.vvp");
    ck_assert_msg(strstr(verilog, "PASS"), "%s: %s", designs[_i], verilog);
    const char *vhdl = run_ok("ghdl -a --std=93 core.vhd core_tb.vhd && ghdl -r --std=93 core_tb");
    ck_assert_msg(strstr(vhdl, "PASS"), "%s: %s", designs[_i], vhdl);
}
END_TEST

START_TEST(the_model_follows_the_documented_mapping) {
    const char *options = text_of("-t verilog -m %s --blocks 2x3,1,5,2 -n 16 --random-bits 64",
                                  _i ? "chain" : "fisher-yates");
    write_words(64, 5000);
    assert_same_lines(run_ok("shufgen sample %s --random words.txt --count 300", options),
                      run_ok(REFERENCE " %s --count 300 <words.txt", options), options);
}
END_TEST

START_TEST(more_blocks_take_no_more_hardware_source) {
    size_t bytes = strlen(run_ok("shufgen -t verilog --port stream --blocks 5x2"));
    ck_assert_uint_lt(strlen(run_ok("shufgen -t verilog --port stream --blocks 5000x2")),
                      bytes + 500);
}
END_TEST

void add_hardware_tests(TCase *test_case) {
    tcase_add_loop_test(test_case, both_languages_pass_their_benches, 0, COUNT_OF(designs));
    tcase_add_loop_test(test_case, the_model_follows_the_documented_mapping, 0, 2);
    tcase_add_test(test_case, more_blocks_take_no_more_hardware_source);
}
