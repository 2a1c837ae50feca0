/* --testbench passes a sound design and fails a corrupted one. */
#include "bench.h"
#include "cases.h"

#include <string.h>

static const char *const sound_designs[] = {
    "-n 1",
    "-n 6 --reset async-low",
    "-n 6 --port swaps --random-bits 64",
    "-n 9 -m skip --port stream --reset sync-low",
    "-n 20 --take 3 --port stream --random-bits 1",
    "-n 7 -m chain --random-bits 200 --reset async-high",
    GROUP("magma.txt") " -m automaton",
    GROUP("gap-prompts.txt") " --port stream --max-rom 1K",
    S4_WORDS,
    "-n 1 --port data --data-bits 1 --inverse",
    "-n 14 --mapping c --random-bits 32 --port data --data-bits 40 --zeroize --reset async-low",
    "-n 5 --take 2 -m chain --port data --data-bits 1",
};

/* Each pair of sed commands does the same harm in the two languages. */
static const struct {
    const char *options, *verilog, *vhdl, *fault;
} corruptions[] = {
    {"-n 9 -m fisher-yates", "s/mask) <= most/mask) < most/", "s/most) - /most) - 1 - /",
     "an element is wrong"},
    {"-n 9 --port swaps", "s/if (fits\\[k\\])/if (k == 0 || fits[k])/",
     "s/if fits(k)/if k = 0 or fits(k)/", "is wrong"},
    {"-n 4", "s/full_q <= beat_valid_q.*/full_q <= 0;/",
     "s/full_q <= beat_valid_q.*/full_q <= false;/", "the design is stuck"},
    {"-n 4 -m table", "s/7: table0 = {2'd2, 2'd3/7: table0 = {2'd3, 2'd2/",
     "s/7 => (2, 3, 0, 1)/7 => (3, 2, 0, 1)/", "an element is wrong"},
    {"-n 5 -m chain", "s/advance = .*/advance = 1;/", "s/advance <= .*/advance <= true;/",
     "a stalled beat changed"},
    {"-n 6 --port stream", "s/j_moved_q <= .*/j_moved_q <= 0;/",
     "s/j_moved_q <= .*/j_moved_q <= false;/", "an element is wrong"},
    {"-n 6 --port stream", "s/out_last_q <= .*/out_last_q <= 0;/",
     "s/out_last_q <= .*/out_last_q <= false;/", "out_last is wrong"},
    /* VHDL reads an unknown element as 0, and an unknown out_last as low. */
    {"-n 6 --port stream", "s/out_data = out_data_q/& ? out_data_q : 3'bx/",
     "s/to_bits(out_data_q)/& when out_data_q > 0 else (others => 'U')/", "a beat is unknown"},
    {"-n 6 --port stream", "s/out_last = out_last_q/& | 1'bx/",
     "s/out_last_q else '0'/out_last_q else 'X'/", "a beat is unknown"},
    /* The beat that swaps nothing names a position past the end. */
    {"-n 6 --port swaps", "s/out_data = /&beat_i_q == beat_j_q ? 6'o77 : /",
     "s/out_data <= /&(others => '1') when beat_i_q = beat_j_q else /", "a beat is wrong"},
    /* A sink that waits for out_valid would wait for ever. */
    {"-n 4", "s/out_valid = full_q/& \\&\\& out_ready/",
     "s/out_valid <= '1' when full_q/& and out_ready = '1'/", "the design is stuck"},
    /* The source counts a word that was never valid, once the real ones have stopped. */
    {"-n 5 -m chain",
     "s/^ *reg running_q;/& integer gap = 0; always @(posedge clk) gap <= rand_valid ? 0 : gap + "
     "1;/;"
     "s/<= rand_valid;/<= rand_valid || gap > 12;/",
     "s/^ *signal running_q/signal gap : natural; &/;"
     "s/<= rand_valid = '1';/<= rand_valid = '1' or gap > 12; gap <= gap + 1; "
     "if rand_valid = '1' then gap <= 0; end if;/",
     "a beat came after the last"},
    {"-n 4 --reset async-high", "s/ or posedge rst//", "s/if rst = '1'/& and rising_edge(clk)/",
     "a reset is ignored"},
    {"-n 4", "s/if (rst) full_q/if (rst \\&\\& full_q !== 1) full_q/",
     "s/ full_q <= false;/ null;/", "a reset is ignored"},
    /* Random numbers would hardly ever have every candidate out of range, or one just so. */
    {"-n 127 --take 1 --port swaps", "s/accepts_q <= |.*/accepts_q <= 1;/",
     "s/accepts_q <= .*NONE_FITS;/accepts_q <= true;/", "is wrong"},
    {"-n 40 --mapping c --random-bits 32", "s/over0_q} > {limit1/over0_q} >= {limit1/",
     "s/over0_q > limit1/over0_q >= limit1/", "is wrong"},
    {"-n 40 --mapping c --random-bits 32", "s/over0_q <= over0/over0_q <= 0/",
     "s/over0_q <= over0/over0_q <= '0'/", "is wrong"},
    {"-n 6 --port data --data-bits 8", "s/place_q, place_half_q}/place_q, out_half_q}/",
     "s/place_q + place_half_q/place_q + out_half_q/", "a word is wrong"},
    {"-n 6 --port data --data-bits 8", "s/out_valid = word_valid_q/& \\&\\& !word_last_q/",
     "s/'1' when word_valid_q/& and not word_last_q/", "a block has a gap"},
    {"-n 5 -m chain --zeroize", "s/order_valid ? order_data : 0/order_data/",
     "s/order_data when .*/order_data;/", "out_data shows without out_valid"},
};

START_TEST(a_sound_design_passes) {
    generate_benches(sound_designs[_i]);
    assert_passes(RUN_VERILOG);
    assert_passes(RUN_VHDL);
    run_silent("ghdl -a %s core.vhd core_tb.vhd", vhdl_2008());
    run_silent("! grep -E '.{101}' core_tb.v core_tb.vhd");
}
END_TEST

START_TEST(a_corrupted_design_fails) {
    generate_benches(corruptions[_i].options);
    run_silent("sed -i \"%s\" core.v", corruptions[_i].verilog);
    run_silent("sed -i \"%s\" core.vhd", corruptions[_i].vhdl);
    assert_fails(RUN_VERILOG, corruptions[_i].fault);
    assert_fails(RUN_VHDL, corruptions[_i].fault);
}
END_TEST

/* A simulator can be told to go on after a failure. */
START_TEST(no_pass_follows_a_failure) {
    generate_benches(corruptions[0].options);
    run_silent("sed -i '%s; %s' core.v core.vhd && sed -i /fatal/d core_tb.v",
               corruptions[0].verilog, corruptions[0].vhdl);
    const char *out = run_ok(RUN_VERILOG " && " RUN_VHDL " --assert-level=none");
    ck_assert_msg(strstr(strstr(out, "FAIL") + 1, "FAIL") && !strstr(out, "PASS"), "%.500s", out);
}
END_TEST

void add_testbenches(Suite *suite) {
    TCase *testbenches = add_case(suite, "testbenches");
    add_table_test(testbenches, a_sound_design_passes, sound_designs);
    add_table_test(testbenches, a_corrupted_design_fails, corruptions);
    tcase_add_test(testbenches, no_pass_follows_a_failure);
}
