/* Runs what --testbench writes, in Icarus Verilog and GHDL. */
#ifndef SHUFGEN_TESTS_HDL_BENCH_H
#define SHUFGEN_TESTS_HDL_BENCH_H

#define RUN_VERILOG "iverilog -g2001 -Wall -o bench.vvp core.v core_tb.v && vvp -n bench.vvp"
#define RUN_VHDL "ghdl -a --std=93 core.vhd core_tb.vhd && ghdl -r --std=93 core_tb"

/* Writes core.v and core.vhd, and a bench for each. */
void generate_benches(const char *options);

/* The command prints one line, which says PASS. */
void assert_passes(const char *command);

/* The command fails, and names the fault. */
void assert_fails(const char *command, const char *fault);

#endif
