/* Designs synthesise without latches, and their arrays become block RAM, from both languages. */
#include "cases.h"

#include <string.h>

static const struct {
    const char *options, *command, *cell;
    unsigned count;
} memories[] = {
    {"-n 256 -m skip --port stream --dual-port shared", "synth_xilinx", "RAMB18E1", 1},
    {"-n 52 -m skip --port stream --reset async-low", "synth_ecp5", "DP16KD", 1},
    {"-n 256 --port stream", "synth_ice40", "SB_RAM40_4K", 4},
    {"-n 200 --group cyclic --port data --data-bits 8 --zeroize --reset async-low", "synth_ice40",
     "SB_RAM40_4K", 2},
    {"-n 256 --port data --data-bits 16 --inverse --zeroize", "synth_ice40", "SB_RAM40_4K", 6},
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
    const char *const files[] = {"core.v", synthesise_vhdl()};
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

/* Vivado builds a RAM from registers if one process writes it twice. */
START_TEST(each_write_port_has_its_own_process) {
    generate("core", "-n 52 -m skip --port stream --dual-port shared");
    ck_assert_str_eq(run_ok("grep -oE 'end process|ram\\(.*:=' core.vhd | grep -A 2 'ram(a'"),
                     "ram(a_address) :=\nend process\nram(b_address_q) :=\n");
    ck_assert_ptr_nonnull(strstr(read_file("core.v"), "or an ASIC, use -m fisher-yates"));
}
END_TEST

/* 1.0's VHDL was strict VHDL-2008, which has no plain shared variable. */
START_TEST(the_default_ram_is_strict_vhdl_2008) {
    const char *warning = run_ok("shufgen -n 52 -m skip --port stream -o core.vhd 2>&1");
    ck_assert_ptr_nonnull(strstr(warning, "say --dual-port shared for the vendors' pattern"));
    run_silent("ghdl -a --std=08 -Werror core.vhd");
    run_silent("shufgen -n 52 -m skip --port stream --dual-port signal -o core.vhd && "
               "ghdl -a --std=08 -Werror core.vhd");
}
END_TEST

void add_synthesis(Suite *suite) {
    TCase *synthesis = extra(add_case(suite, "synthesis"));
    add_table_test(synthesis, the_array_is_block_ram, memories);
    tcase_add_test(synthesis, each_write_port_has_its_own_process);
    tcase_add_test(synthesis, the_default_ram_is_strict_vhdl_2008);
    add_table_test(synthesis, a_design_synthesises_without_latches, designs);
}
