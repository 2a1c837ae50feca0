/* A generated design, and runs of it in Icarus Verilog and GHDL. */
#ifndef SHUFGEN_TESTS_HDL_DESIGN_H
#define SHUFGEN_TESTS_HDL_DESIGN_H

#include "../support/run.h"
#include "plan/plan.h"

typedef struct {
    const char *options, *info; /* the latter as JSON */
    Port port;
    unsigned n, taken, element_bits, word_bits, out_bits;
    bool is_seeded; /* then a script's words, and word_bits, are those of its seeds */
} Design;

/* Runs shufgen. It may warn that random bits go to waste, and must say nothing else. */
void run_shufgen(const char *arguments);

/* Writes NAME.v and NAME.vhd. */
Design generate(const char *name, const char *options);

/* Has GHDL turn core.vhd into Verilog, and returns that file's name. */
const char *synthesise_vhdl(void);

/* GHDL's flags for core.vhd as VHDL-2008, which has no shared variable but under relaxed rules. */
const char *vhdl_2008(void);

/* core.v and core.vhd pass lint. */
void check_lint(void);

/* Yosys finds registers in core.v, and no latch or initial value. */
void check_netlist(void);

double info_number(const Design *design, const char *key);

/* Copies a file of tests/hdl, with the design's widths, reset and port filled in. */
void fit_file(const Design *design, const char *file, unsigned ready_percent);

/* What to do on each clock. A zeroed Script is empty, but needs its design. */
typedef struct {
    const Design *design;
    Random random;
    Buffer text;
    Buffer words; /* those since the last reset, for `sample --random` */
} Script;

void script_word(Script *script, uint64_t word);
void script_random_word(Script *script);
void script_idle(Script *script, size_t clocks);
void script_reset(Script *script);

/* What `sample` makes of the words since the last reset. */
const char *script_expected(const Script *script);

/* Plays the script to core.v and core.vhd, and frees it. The two must agree on every clock, and
 * never change a stalled beat or leave a gap in a block of data. Returns their trace. */
const char *play(Script *script, unsigned ready_percent);

/* The same for core.v alone. */
const char *play_verilog(Script *script, unsigned ready_percent);

/* One line of a trace. A seed shows as a reset. */
typedef struct {
    bool reset, takes_word, gives_beat, last;
    const char *data;
} Clock;

/* Reads a line and moves past it. False at the end. */
bool next_clock(const char **trace, Clock *clock);

unsigned element_of(const Design *design, const Clock *clock, unsigned index);

/* The permutations up to the next reset, as `sample` prints them. Moves past that reset. The data
 * port is fed a count of its words, so it must be wider than an element and narrower than 31 bits.
 */
const char *next_permutations(const Design *design, const char **trace);

#endif
