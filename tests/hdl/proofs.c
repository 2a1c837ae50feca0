/* Proves tests/hdl/properties.v for all time, with Yosys and its ABC's property-directed search. */
#include "cases.h"

#include <string.h>

static const char *const designs[] = {
    "-n 4 -m automaton",
    "-n 4 -m automaton --port stream",
    "-n 4 -m automaton --port swaps",
    "-n 4 -m skip",
    "-n 3 -m skip --random-bits 1",
    "-n 5 -m skip --port stream",
    "-n 5 -m skip --port swaps",
    "-n 4 -m fisher-yates",
    "-n 5 -m fisher-yates --port stream",
    "-n 5 -m fisher-yates --port swaps",
    "-n 4 -m chain",
    "-n 4 -m chain --port stream",
    "-n 4 -m table",
    "-n 4 --group alternating",
    "-n 5 --group dihedral",
    (S4_WORDS),
};

static const struct {
    const char *options, *harm;
} corruptions[] = {
    {"-n 4 -m skip", "s/<= at_i;/<= beat_i_q;/"},
    {"-n 4 -m chain", "s/advance = .*/advance = out_ready || rand_valid;/"},
};

static const char *prove(const Design *design) {
    fit_file(design, "properties.v", 0);
    run_silent("yosys -q -p 'prep -flatten -top properties; memory_map; dffunmap; techmap; "
               "setundef -undriven -anyseq; aigmap; opt_clean; write_aiger -zinit core.aig' "
               "core.v properties.v");
    return run_ok("yosys-abc -c 'read core.aig; strash; pdr'");
}

START_TEST(a_design_holds_steady_and_shows_only_permutations) {
    Design design = generate("core", designs[_i]);
    const char *verdict = prove(&design);
    ck_assert_msg(strstr(verdict, "Property proved"), "%s: %s", design.options, verdict);
}
END_TEST

START_TEST(a_corrupted_design_is_refuted) {
    Design design = generate("core", corruptions[_i].options);
    run_silent("sed -i '%s' core.v", corruptions[_i].harm);
    ck_assert_ptr_nonnull(strstr(prove(&design), "was asserted in frame"));
}
END_TEST

void add_proofs(Suite *suite) {
    TCase *proofs = add_case(suite, "proofs");
    add_table_test(proofs, a_design_holds_steady_and_shows_only_permutations, designs);
    add_table_test(proofs, a_corrupted_design_is_refuted, corruptions);
}
