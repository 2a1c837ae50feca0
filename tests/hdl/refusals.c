/* Limits, combinations and names. */
#include "cases.h"

#include <stdlib.h>
#include <string.h>

/* The advice names the options that work instead. */
static const struct {
    const char *options;
    int status;
    const char *advice, *instead;
} refusals[] = {
    {"-n 257", 1, "use --port stream", "-n 257 --port stream"},
    {"-n 65537 --port stream", 1, "at most 65536 elements", "-n 65536 --port stream"},
    {"-n 1048576 --port swaps", 1, "use -t c", "-n 65536 --port swaps"},
    {"-n 200 -m automaton", 1, "use -m skip", "-n 200 -m skip"},
    {"-n 65536 -m automaton --port swaps", 1, "use -m skip", "-n 65536 -m skip --port swaps"},
    {"-n 8 -m automaton --max-rom 100", 1, "use -m skip", "-n 8 -m skip --max-rom 100"},
    {"-n 12 -m table", 1, "use -m chain", "-n 12 -m chain"},
    {"-n 65536 -m table --port stream", 1, "use -m chain", "-n 65536 -m chain --port stream"},
    {"-n 52 --rounds 3", 1, "with more --rounds", "-n 52 --rounds 50"},
    {"-n 300 --rounds 298 --port stream", 1, "drop --rounds", "-n 300 -m chain --port stream"},
    {GROUP("rubik.g") " --max-rom 1K", 1, "raise --max-rom", GROUP("rubik.g") " --max-rom 16K"},
    {"-n 8 -m chain --port swaps", 2, "use -m fisher-yates", "-n 8 -m fisher-yates --port swaps"},
    {"-n 4 -m table --port swaps", 2, "use -m fisher-yates", "-n 4 -m fisher-yates --port swaps"},
    {"-n 8 --group cyclic --port swaps", 2, "use --port stream",
     "-n 8 --group cyclic --port stream"},
    {GROUP("s4-first.txt") " -m automaton --port swaps", 2, "use -m skip",
     GROUP("s4-first.txt") " -m skip --port swaps"},
    {"-n 8 -m skip --take 3", 2, "use -m fisher-yates", "-n 8 -m fisher-yates --take 3"},
    {"-n 8 --mapping c -m skip", 2, "use -m fisher-yates", "-n 8 --mapping c -m fisher-yates"},
    {"-n 8 --mapping c --rounds 2", 2, "drop --rounds", "-n 8 --mapping c"},
    {"-n 8 --mapping c --group cyclic", 2, "symmetric group only; drop it", "-n 8 --group cyclic"},
    {"-n 8 --mapping c --random-bits 8", 2, "16, 32 or 64", "-n 8 --mapping c --random-bits 16"},
    {"-n 99 --mapping c --max-rom 9", 1, "raise --max-rom", "-n 99 --mapping c --max-rom 1K"},
    {"-n 8 --port data", 2, "add --data-bits", "-n 8 --port data --data-bits 4096"},
    {"-n 8 --data-bits 8", 2, "use --port data", "-n 8 --port data --data-bits 8"},
    {"-n 8 --port stream --inverse", 2, "use --port data --data-bits D",
     "-n 8 --port data --data-bits 8 --inverse"},
    {"-n 8 --port data --data-bits 8 --inverse --take 3", 2, "drop --take",
     "-n 8 --port data --data-bits 8 --inverse"},
    {"-n 8 --port data --data-bits 8 --name in_data", 2, "name of a port", "-n 8 --name in_data"},
    {"-n 8 --prng xoshiro --name seed_data", 2, "name of a port", "-n 8 --name seed_data"},
    {"-n 8 --prng chacha20", 2, "hardware has --prng xoshiro", "-n 8 --prng xoshiro"},
    {"-n 8 --seed-bits 256", 2, "add --prng xoshiro", "-n 8 --seed-bits 256 --prng xoshiro"},
    {"-n 8 --prng xoshiro --seed-bits 128", 2, "256", "-n 8 --prng xoshiro --seed-bits 64"},
    {"-n 16 -m chain --prng xoshiro --random-bits 65", 2, "at most 64 with --prng",
     "-n 16 -m chain --prng xoshiro --random-bits 64"},
};

static const struct {
    const char *target, *name, *cause;
} bad_names[] = {
    {"verilog", "module", "keyword of Verilog"},
    {"verilog", "table", "keyword of Verilog"},
    {"verilog", "logic", "keyword of SystemVerilog"},
    {"verilog", "randsequence", "keyword of SystemVerilog"},
    {"verilog", "mailbox", "reserved by Verilog tools"},
    {"verilog", "clk", "name of a port"},
    {"vhdl", "Entity", "keyword of VHDL"},
    {"vhdl", "context", "keyword of VHDL"},
    {"vhdl", "UNSIGNED", "standard libraries"},
    {"vhdl", "Out_Data", "name of a port"},
    {"vhdl", "a__b", "underscore"},
    {"vhdl", "_a", "underscore"},
    {"vhdl", "a_", "underscore"},
};

static const struct {
    const char *options, *warning;
} warnings[] = {
    {"-n 4 -o table.vhd", "'table' is a keyword of Verilog,"},
    {"-n 4 -o core.vhd --name Logic", "'Logic' is a keyword of SystemVerilog"},
    {"-n 4 -o Signal.v", "'Signal' is a keyword of VHDL"},
    {"-n 4 -o slew.v", "'slew' is a keyword of Verilog-AMS"},
    {"-n 256 --port stream --random-bits 128 -o core.v",
     "uses 32 of each word's 128 random bits, and drops the rest; use --random-bits 32, or "
     "--mapping c"},
    {"sample -n 4 -t vhdl --prng xoshiro --seed-bits 256 --seed 1 >draws", "as --seed-bytes does"},
    {"sample -n 4 -t vhdl --prng xoshiro --seed-bytes $(printf %064d 1) >draws",
     "only with --seed-bits 256"},
};

/* Words of m4, of the templates, of their literals and attributes, and of tools' directives. */
static const char *const awkward_names[] = {
    "dnl",  "m4_dnl", "sg_n", "rng",   "B",       "d0",        "x",  "number", "thresholds",
    "high", "rtl",    "dut",  "words", "element", "verilator", "ns", "swap",   "translate_off"};

START_TEST(a_refusal_names_what_works) {
    write_file("core.v", "old\n");
    run_fails(refusals[_i].status, refusals[_i].advice, "shufgen %s -o core.v",
              refusals[_i].options);
    ck_assert_str_eq(read_file("core.v"), "old\n");
    run_silent("shufgen %s -o core.v", refusals[_i].instead);
}
END_TEST

START_TEST(a_reserved_name_is_refused) {
    run_fails(2, bad_names[_i].cause, "shufgen -n 4 -t %s --name %s", bad_names[_i].target,
              bad_names[_i].name);
}
END_TEST

START_TEST(a_doubtful_design_gets_a_warning) {
    run_fails(0, warnings[_i].warning, "shufgen %s", warnings[_i].options);
}
END_TEST

START_TEST(a_design_passes_lint_inside_a_users) {
    const char *const options[] = {"-n 9", "-n 4", "-n 5 --group alternating", "-n 9 --mapping c"};
    generate("core", options[_i]);
    run_silent(SCRIPT("hdl/lint_in_design.sh"));
    run_silent("sed -i /lint_off/d core.v");
    run_fails(1, "TIMESCALEMOD", SCRIPT("hdl/lint_in_design.sh"));
    run_fails(1, "VARHIDDEN", SCRIPT("hdl/lint_in_design.sh"));
}
END_TEST

START_TEST(a_reserved_stem_gives_the_default_name) {
    run_ok("shufgen -n 4 -o table.v && shufgen -n 4 -o signal.vhd");
    ck_assert_ptr_nonnull(strstr(read_file("table.v"), "module shuffle4 ("));
    ck_assert_ptr_nonnull(strstr(read_file("signal.vhd"), "entity shuffle4 is"));
}
END_TEST

START_TEST(an_awkward_name_works) {
    const char *name = awkward_names[_i];
    run_silent("shufgen -n 3 --name %s -o %s.vhd --testbench bench.vhd", name, name);
    run_silent("ghdl -a --std=93 %s.vhd bench.vhd", name);
    run_ok("ghdl -r --std=93 %s_tb", name);
    run_silent("shufgen -n 3 --name %s -o %s.v --testbench bench.v", name, name);
    run_silent("verilator --lint-only -Wall %s.v", name);
    run_ok("iverilog -g2012 %s.v bench.v && vvp -n a.out", name);
}
END_TEST

/* Whatever the length of the path before it, a file's name never starts a comment. */
START_TEST(a_file_name_is_no_directive) {
    write_file("verilator", "(1,2,3)\n");
    for (int length = 1; length < 80; length += 6) {
        const char *other = text_of("%0*d", length, 0);
        write_file(other, "(1,2)\n");
        run_silent("shufgen --generators %s --generators verilator -m chain -o core.v", other);
        run_silent("! grep '^// *verilator' core.v");
    }
}
END_TEST

START_TEST(the_largest_designs_pass_lint) {
    const char *const options[] = {"-n 65536 --port stream",
                                   "-n 65536 -m skip --port stream",
                                   "-n 65536 --group alternating --port stream",
                                   "-n 256",
                                   "-n 65536 --port stream --mapping c --random-bits 32",
                                   "-n 65536 --port data --data-bits 4096 --zeroize"};
    generate("core", options[_i]);
    run_silent("verilator --lint-only -Wall core.v && ghdl -a --std=93 core.vhd");
}
END_TEST

START_TEST(the_table_of_the_c_mapping_follows_the_sizes_of_batches) {
    const char *command = text_of(
        "shufgen -t verilog -n 65536 --port stream --mapping c --random-bits %d | wc -l", 16 << _i);
    ck_assert_int_lt(strtol(run_ok("%s", command), NULL, 10), 600);
}
END_TEST

void add_refusals(Suite *suite) {
    TCase *limits = add_case(suite, "limits"), *names = add_case(suite, "names");
    add_table_test(limits, a_refusal_names_what_works, refusals);
    tcase_add_loop_test(limits, the_largest_designs_pass_lint, 0, 6);
    tcase_add_loop_test(limits, the_table_of_the_c_mapping_follows_the_sizes_of_batches, 0, 3);
    add_table_test(names, a_reserved_name_is_refused, bad_names);
    add_table_test(names, an_awkward_name_works, awkward_names);
    add_table_test(names, a_doubtful_design_gets_a_warning, warnings);
    tcase_add_loop_test(names, a_design_passes_lint_inside_a_users, 0, 4);
    tcase_add_test(names, a_reserved_stem_gives_the_default_name);
    tcase_add_test(names, a_file_name_is_no_directive);
}
