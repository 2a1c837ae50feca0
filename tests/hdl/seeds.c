/* A design with --prng gives what `sample` and the C give for its seed, in the stated time. */
#include "bench.h"
#include "cases.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define SHORT_SEED " --prng xoshiro"
#define LONG_SEED " --prng xoshiro --seed-bits 256"

/* Between them, these have every sequencer, store, port and style of reset. */
static const char *const designs[] = {
    "-n 16" SHORT_SEED,
    "-n 6 --port swaps --reset async-low" LONG_SEED,
    "-n 9 -m skip --port stream --zeroize --reset sync-low" LONG_SEED,
    "-n 12 --take 3 -m fisher-yates --random-bits 1 --reset async-high" LONG_SEED,
    "-n 14 -m chain" LONG_SEED,
    "-n 4 -m table --port data --data-bits 5 --inverse" LONG_SEED,
    "--blocks 3,4 --port data --data-bits 6 --zeroize --reset async-low" SHORT_SEED,
    "-n 14 --mapping c --random-bits 32 --port stream" LONG_SEED,
    S4_WORDS LONG_SEED,
    "-n 1 --port stream" SHORT_SEED,
};

enum { QUICK_DESIGNS = 3, DRAWS = 3, SEED_BYTES = 32 };

/* Adds a random seed, and returns the option that gives it to `sample`. */
static const char *script_seed(Script *script) {
    buffer_clear(&script->words);
    script_random_word(script);
    const char *digits = buffer_text(&script->words), *bytes = "";
    if (script->design->word_bits == 64)
        return text_of("--seed $(printf %%u 0x%.16s)", digits);
    for (size_t i = 0; i < SEED_BYTES; i++)
        bytes = text_of("%.2s%s", digits + 2 * i, bytes);
    return text_of("--seed-bytes %s", bytes);
}

static void script_draws(Script *script) {
    double clocks = info_number(script->design, "mean_clocks");
    script_idle(script, (size_t)(info_number(script->design, "seed_clocks") + 3 * DRAWS * clocks));
}

static void assert_starts_with(const char *given, const char *expected, const char *what) {
    assert_same_lines(text_of("%.*s", (int)strlen(expected), given), expected, what);
}

START_TEST(each_seed_gives_what_sample_gives) {
    Design design = generate("core", designs[_i]);
    check_lint();
    Script script = {.design = &design};
    random_seed(&script.random, (uint64_t)_i);
    script_draws(&script);
    const char *seeds[2];
    for (size_t i = 0; i < COUNT_OF(seeds); i++) {
        seeds[i] = script_seed(&script);
        script_draws(&script);
    }

    const char *trace = play(&script, 75);
    ck_assert_str_eq(next_permutations(&design, &trace), "");
    for (size_t i = 0; i < COUNT_OF(seeds); i++)
        assert_starts_with(
            next_permutations(&design, &trace),
            run_ok("shufgen sample -t vhdl %s %s --count %d", design.options, seeds[i], DRAWS),
            design.options);
}
END_TEST

static const struct {
    const char *options, *hardware, *seeding;
} twins[] = {
    {"-n 20", "--port stream" SHORT_SEED, "deck_seed(&rng, 42)"},
    {"-n 9 --random-bits 16", LONG_SEED, "deck_seed_bytes(&rng, (unsigned char[32]){42})"},
};

START_TEST(the_c_mapping_gives_what_the_compiled_c_gives) {
    run_silent("shufgen %s -o deck.h", twins[_i].options);
    write_file("main.c",
               text_of("#include \"deck.h\"\n#include <stdio.h>\n"
                       "int main(void) {\n"
                       "    deck_rng rng;\n"
                       "    %s;\n"
                       "    for (int draw = 0; draw < %d; draw++) {\n"
                       "        deck_element a[DECK_N];\n"
                       "        for (int i = 0; i < DECK_N; i++) a[i] = i;\n"
                       "        deck(a, &rng);\n"
                       "        for (int i = 0; i < DECK_N; i++)\n"
                       "            printf(i + 1 < DECK_N ? \"%%d \" : \"%%d\\n\", a[i]);\n"
                       "    }\n"
                       "}\n",
                       twins[_i].seeding, DRAWS));
    const char *expected = run_ok("cc -DSHUFGEN_NO_VECTORS main.c && ./a.out");

    Design design =
        generate("core", text_of("%s --mapping c %s", twins[_i].options, twins[_i].hardware));
    Script script = {.design = &design};
    script_word(&script, 42);
    script_draws(&script);
    const char *trace = play(&script, 100);
    next_permutations(&design, &trace);
    assert_starts_with(next_permutations(&design, &trace), expected, design.options);
}
END_TEST

START_TEST(the_first_beat_comes_when_the_header_says) {
    Design design = generate("core", designs[_i]);
    unsigned stated = (unsigned)info_number(&design, "seed_clocks");
    size_t seeds = design.word_bits == 64 ? 1 : 8;
    Script script = {.design = &design};
    random_seed(&script.random, 1);
    for (size_t i = 0; i < seeds; i++) {
        script_random_word(&script);
        script_idle(&script, stated + 30);
    }

    const char *trace = play_verilog(&script, 100);
    double waited = 0;
    bool waits = false;
    for (Clock clock; next_clock(&trace, &clock);) {
        waited += waits;
        waits = clock.takes_word || (waits && !clock.gives_beat);
    }
    ck_assert_double_eq_tol(waited / (double)seeds, stated, fmin(1.5 + 0.1 * stated, 4));
    ck_assert_ptr_nonnull(
        strstr(read_file("core.v"), text_of("about %u clocks from a seed", stated)));
}
END_TEST

/* `chain` takes a word on every clock. */
START_TEST(the_generator_keeps_up) {
    Design design = generate("core", "-n 8 -m chain" LONG_SEED);
    Script script = {.design = &design};
    script_word(&script, 42);
    enum { CLOCKS = 400 };
    script_idle(&script, CLOCKS + (size_t)info_number(&design, "seed_clocks"));
    double beats = 0;
    const char *trace = play_verilog(&script, 100);
    for (Clock clock; next_clock(&trace, &clock);)
        beats += clock.gives_beat;
    const char *plain = run_ok("shufgen info --json -t vhdl -n 8 -m chain");
    ck_assert_double_gt(beats * strtod(json_value(plain, "mean_clocks"), NULL), 0.98 * CLOCKS);
}
END_TEST

START_TEST(a_seeded_design_passes_its_bench) {
    generate_benches(designs[_i]);
    assert_passes(RUN_VERILOG);
    assert_passes(RUN_VHDL);
    run_silent("! grep -E '.{101}' core_tb.v core_tb.vhd");
}
END_TEST

/* Each pair of sed commands does the same harm in the two languages. */
static const struct {
    const char *options, *verilog, *vhdl, *fault;
} corruptions[] = {
    /* It runs without a seed. */
    {"-n 1" LONG_SEED, "s/seeded_q <= 1'b0/seeded_q <= 1'b1/",
     "s/seeded_q <= false/seeded_q <= true/", "a beat came without its seed"},
    /* It ignores a seed under a stall. */
    {"-n 4" LONG_SEED,
     "s/shows_q <= seeded_q .*/shows_q <= seeded_q \\&\\& (!seed_valid || out_valid \\&\\& "
     "!out_ready);/",
     "s/shows_q <= seeded_q .*/shows_q <= seeded_q and (seed_valid = '0' or (beat_valid = '1' and "
     "out_ready = '0'));/",
     "a beat came without its seed"},
    /* A seed leaves the permutation under way. */
    {"-n 6 --port stream" LONG_SEED, "s/rst_q <= !seeded_q || seed_valid/rst_q <= !seeded_q/",
     "s/if seeded_q and seed_valid = '0'/if seeded_q/", ""},
    /* It ignores the second of two seeds running. */
    {"-n 6" LONG_SEED, "s/if (seed_valid) {s3_q/if (seed_valid \\&\\& !loaded_q) {s3_q/",
     "/blank_q <= blank/,/for k/s/if seed_valid = '1'/& and loaded_q = '0'/",
     "an element is wrong"},
    {"-n 6" LONG_SEED, "s/else if (blank_q)/else if (0)/", "s/elsif blank_q/elsif false/",
     "an element is wrong"},
    {"-n 6" SHORT_SEED, "s/94d049bb133111eb/14d049bb133111eb/",
     "s/94d049bb133111eb/14d049bb133111eb/", "an element is wrong"},
    /* A stall loses a word. */
    {"-n 6" LONG_SEED, "s/advance_q ? word_q : spare_q/word_q/",
     "s/word_q when advance_q else spare_q/word_q/", "an element is wrong"},
};

START_TEST(a_fault_in_seeding_fails_the_bench) {
    generate_benches(corruptions[_i].options);
    run_silent("sed -i \"%s\" core.v", corruptions[_i].verilog);
    run_silent("sed -i \"%s\" core.vhd", corruptions[_i].vhdl);
    assert_fails(RUN_VERILOG, corruptions[_i].fault);
    assert_fails(RUN_VHDL, corruptions[_i].fault);
}
END_TEST

START_TEST(the_header_and_info_tell_of_the_generator) {
    const char *options = "-n 52 -t verilog --port stream" SHORT_SEED;
    const char *code = run_ok("shufgen %s", options),
               *info = run_ok("shufgen info --json %s", options);
    ck_assert_ptr_nonnull(strstr(code, "--prng xoshiro"));
    ck_assert_ptr_nonnull(strstr(code, "keeps no secret"));
    ck_assert_ptr_nonnull(strstr(code, "more outcomes than seeds"));
    ck_assert_ptr_null(strstr(run_ok("shufgen %s --seed-bits 256", options), "more outcomes"));
    ck_assert_str_eq(json_value(info, "prng"), "xoshiro");
    ck_assert_str_eq(json_value(info, "seed_bits"), "64");
}
END_TEST

START_TEST(the_generator_has_no_latch) {
    generate("core", designs[_i]);
    check_netlist();
}
END_TEST

/* These also name something inside the design. */
START_TEST(a_name_from_the_generator_works) {
    const char *const names[] = {"unseeded", "stepped", "GAMMA", "row"};
    const char *options = text_of("-n 3 --name %s" SHORT_SEED, names[_i]);
    run_silent("shufgen %s -o %s.v && shufgen %s -o core.vhd", options, names[_i], options);
    run_silent("verilator_bin --lint-only -Wall %s.v && ghdl -a --std=93 core.vhd", names[_i]);
}
END_TEST

void add_seeds(Suite *suite) {
    TCase *seeds = add_case(suite, "seeds");
    add_tiered_loop_test(seeds, each_seed_gives_what_sample_gives, QUICK_DESIGNS,
                         COUNT_OF(designs));
    add_table_test(seeds, the_c_mapping_gives_what_the_compiled_c_gives, twins);
    add_table_test(extra(seeds), the_first_beat_comes_when_the_header_says, designs);
    tcase_add_test(seeds, the_generator_keeps_up);
    tcase_add_loop_test(extra(seeds), the_generator_has_no_latch, 0, 2);
    add_tiered_loop_test(seeds, a_seeded_design_passes_its_bench, QUICK_DESIGNS, COUNT_OF(designs));
    add_table_test(extra(seeds), a_fault_in_seeding_fails_the_bench, corruptions);
    tcase_add_test(seeds, the_header_and_info_tell_of_the_generator);
    tcase_add_loop_test(seeds, a_name_from_the_generator_works, 0, 4);
}
