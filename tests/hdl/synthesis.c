/* Designs synthesise without latches, and their arrays become block RAM, from both languages. */
#include "cases.h"

#include <string.h>

static const struct {
    const char *options, *command, *cell;
    unsigned count;
} memories[] = {
    {"-n 256 -m skip --port stream", "synth_xilinx", "RAMB18E1", 1},
    {"-n 52 -m skip --port stream --reset async-low", "synth_ecp5", "DP16KD", 1},
    {"-n 256 --port stream", "synth_ice40", "SB_RAM40_4K", 4},
};

static const char *const designs[] = {
    "-n 4 --reset sync-high",
    "-n 4 --reset sync-low",
    "-n 4 --reset async-high",
    "-n 4 --reset async-low",
    "-n 9",
    "-n 5 -m chain",
    (S4_WORDS),
};

START_TEST(the_array_is_block_ram) {
    generate("core", memories[_i].options);
    run_ok("ghdl --synth --std=93 --out=verilog core.vhd -e core >from_vhdl.v");
    const char *const files[] = {"core.v", "from_vhdl.v"};
    for (size_t i = 0; i < COUNT_OF(files); i++)
        run_ok("yosys -q -p '%s -top core -run :map_ffram; select -assert-count %u t:%s; "
               "select -assert-none t:$mem*' %s",
               memories[_i].command, memories[_i].count, memories[_i].cell, files[i]);
}
END_TEST

START_TEST(a_design_synthesises_without_latches) {
    generate("core", designs[_i]);
    run_silent("yosys -q -p 'synth -top core; check -assert; select -assert-none t:*LATCH*; "
               "select -assert-%s t:$_DFF*_P%c[01]*' core.v",
               strstr(designs[_i], "async") ? "any" : "none",
               strstr(designs[_i], "-low") ? 'N' : 'P');
}
END_TEST

void add_synthesis(Suite *suite) {
    TCase *synthesis = add_case(suite, "synthesis");
    add_table_test(synthesis, the_array_is_block_ram, memories);
    add_table_test(synthesis, a_design_synthesises_without_latches, designs);
}
