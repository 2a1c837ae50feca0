/* Proves tests/hdl/properties.v for all time, with Yosys and its ABC's property-directed search.
 * The VHDL goes through GHDL's synthesis. */
#include "cases.h"

#include <string.h>

static const char *const designs[] = {
    "-n 4 -m automaton",
    "-n 4 -m automaton --port stream",
    "-n 4 -m automaton --port swaps",
    "-n 4 -m skip",
    "-n 3 -m skip --random-bits 1",
    "-n 5 -m skip --port stream --dual-port shared",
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
    "-n 4 --mapping c --random-bits 16 --port swaps",
    "-n 3 --port data --data-bits 1 --zeroize",
    "-n 3 -m skip --port data --data-bits 1 --inverse",
    "-n 3 --take 2 --mapping c --random-bits 16 --port data --data-bits 1",
    "-n 3 -m skip --prng xoshiro",
    "-n 3 --port data --data-bits 1 --zeroize --prng xoshiro --seed-bits 256",
};

/* Each harms one language. */
static const struct {
    const char *options, *harm;
    bool in_vhdl;
} corruptions[] = {
    {"-n 4 -m skip", "s/<= at_i;/<= beat_i_q;/", false},
    {"-n 4 -m chain", "s/advance = .*/advance = out_ready || rand_valid;/", false},
    {"-n 4 -m chain --zeroize", "s/order_valid ? order_data : 0/order_data/", false},
    {"-n 3 --port data --data-bits 1", "s/place_valid_q <= whole_q.*]/& ^ in_valid/", false},
    {"-n 4 -m fisher-yates", "s/<= array_q(0);/<= array_q(1);/", true},
    {"-n 1 --prng xoshiro --seed-bits 256", "s/out_valid = shows_q &&/out_valid =/", false},
    {"-n 1 --prng xoshiro --seed-bits 256", "s/seeded_q <= false/seeded_q <= true/", true},
};

static const char *prove(const Design *design, const char *file) {
    fit_file(design, "properties.v", 0);
    run_silent("yosys -q -s " SCRIPT("hdl/prove.ys") " %s properties.v", file);
    return run_ok("yosys-abc -c 'read core.aig; strash; pdr'");
}

START_TEST(a_design_holds_steady_and_shows_only_permutations) {
    Design design = generate("core", designs[_i]);
    const char *const files[] = {"core.v", synthesise_vhdl()};
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        const char *verdict = prove(&design, files[i]);
        ck_assert_msg(strstr(verdict, "Property proved"), "%s, %s: %s", design.options, files[i],
                      verdict);
    }
}
END_TEST

START_TEST(a_corrupted_design_is_refuted) {
    Design design = generate("core", corruptions[_i].options);
    run_silent("sed -i '%s' core.v core.vhd", corruptions[_i].harm);
    const char *file = corruptions[_i].in_vhdl ? synthesise_vhdl() : "core.v";
    ck_assert_ptr_nonnull(strstr(prove(&design, file), "was asserted in frame"));
}
END_TEST

/* tests/hdl/replay.v, from a seed to some clocks past the first beat. The first is proved in
 * Verilog and the second in VHDL. */
static const char *const replayed_designs[] = {
    "-n 3 -m skip --port swaps --prng xoshiro",
    "-n 3 --port stream --prng xoshiro --seed-bits 256",
};

static const char *prove_replay(const Design *design, const char *file) {
    enum { MORE_CLOCKS = 6 };
    fit_file(design, "replay.v", 0);
    run_silent("yosys -q -s " SCRIPT("hdl/prove.ys") " %s replay.v", file);
    return run_ok("yosys-abc -c 'read core.aig; strash; bmc3 -F %d'",
                  (int)info_number(design, "seed_clocks") + MORE_CLOCKS);
}

START_TEST(nothing_from_before_a_seed_shows_after_it) {
    Design design = generate("core", replayed_designs[_i]);
    const char *verdict = prove_replay(&design, _i ? synthesise_vhdl() : "core.v");
    ck_assert_msg(strstr(verdict, "No output asserted"), "%s: %s", design.options, verdict);
}
END_TEST

START_TEST(a_word_from_before_a_seed_is_found) {
    Design design = generate("core", replayed_designs[1]);
    run_silent(
        "sed -i '/else if (seed_valid) begin/{n;s/{filled_q, advance_q}/advance_q/}' core.v");
    const char *verdict = prove_replay(&design, "core.v");
    ck_assert_msg(strstr(verdict, "was asserted in frame"), "%s", verdict);
}
END_TEST

void add_proofs(Suite *suite) {
    TCase *proofs = extra(add_case(suite, "proofs"));
    add_table_test(proofs, a_design_holds_steady_and_shows_only_permutations, designs);
    add_table_test(proofs, a_corrupted_design_is_refuted, corruptions);
    TCase *replays = extra(add_case(suite, "replays"));
    add_table_test(replays, nothing_from_before_a_seed_shows_after_it, replayed_designs);
    tcase_add_test(replays, a_word_from_before_a_seed_is_found);
}
