/* Each design passes lint, and gives what `sample --random` gives despite stalls and resets. */
#include "cases.h"
#include "emit/emit.h"

#include <string.h>

static const char *const designs[] = {
    "-n 2 -m automaton --port stream",
    "-n 3 -m automaton --port swaps --reset async-high",
    "-n 4 --reset sync-low",
    "-n 7 -m automaton --port stream --random-bits 1 --reset async-low",
    "-n 8 --random-bits 32",
    "-n 12 -m automaton --port swaps --random-bits 16",

    "-n 2 -m skip --port swaps",
    "-n 3 -m skip --reset async-low",
    "-n 9 -m skip --port stream --reset async-high --dual-port shared",
    "-n 16 --random-bits 1",
    "-n 17 --port swaps --reset sync-low",
    "-n 52 --port swaps --random-bits 32",
    "-n 64",
    "-n 257 -m skip --port stream",

    "-n 2 --port stream --reset async-low",
    "-n 2 -m fisher-yates",
    "-n 3 --port stream",
    "-n 5 -m fisher-yates --port swaps --random-bits 1 --reset async-high",
    "-n 16 -m fisher-yates --reset sync-low",
    "-n 52 --port stream --random-bits 13",
    "-n 256 --port stream --random-bits 32",
    "-n 1000 -m fisher-yates --port swaps",
    "-n 6 --take 1 --port stream",
    "-n 5 --take 2 --port stream --reset async-high",
    "-n 8 --take 7 --port stream",
    "-n 52 --take 5",
    "-n 52 --take 13 --port swaps",
    "-n 300 --take 9 --port stream",

    "-n 2 -m chain",
    "-n 8 -m chain --reset async-low",
    "-n 16 -m chain --random-bits 32",
    "-n 7 -m chain --port stream --random-bits 1 --reset async-high",
    "-n 52 -m chain --take 4",
    "-n 65536 -m chain --take 3 --port stream",
    "-n 7 --rounds 2 --reset sync-low",
    "-n 9 --rounds 3 --take 5 --port stream",
    "-n 5 -m table",
    "-n 4 -m table --port stream",
    "-n 7 --group alternating",
    "-n 8 --group alternating --port stream",
    "-n 260 --group alternating --port stream",
    "-n 8 --group cyclic",
    "-n 6 --group dihedral",
    "-n 301 --group dihedral --port stream",
    (GROUP("gap-prompts.txt")),
    (GROUP("gap-printed.txt") " --port stream --max-rom 2K"),
    (GROUP("magma.txt") " -m table"),
    (GROUP("sympy-arrays.txt") " -n 9"),

    (GROUP("plain-images.txt") " -m automaton"),
    (GROUP("magma.txt") " -m automaton --with-inverses --port stream --reset async-low"),
    "-n 5 --group alternating -m automaton --random-bits 3",
    (S4_WORDS),
    (S4_WORDS " --port stream --random-bits 1"),

    "-n 2 --mapping c --port stream",
    "-n 7 --mapping c --random-bits 16 --reset async-low",
    "-n 16 --mapping c --random-bits 32 --port swaps --zeroize",
    "-n 52 --take 5 --mapping c --reset sync-low",
    "-n 100 --mapping c --random-bits 16 --port stream --reset async-high",
    "-n 8000 --take 9 --mapping c --random-bits 16 --port swaps",
    "-n 65536 --take 4 --mapping c --random-bits 32 --port swaps",
    "-n 60 --mapping c --random-bits 16 --port swaps --max-rom 40 --zeroize --reset async-low",

    "-n 2 --port data --data-bits 2 --inverse --reset async-low",
    "-n 5 --port data --data-bits 8 --zeroize --reset async-high",
    "-n 9 --take 1 --port data --data-bits 6",
    "-n 11 --take 4 --port data --data-bits 6 --zeroize",
    "-n 32 --port data --data-bits 7 --mapping c --inverse --zeroize",
    "-n 4 -m automaton --port data --data-bits 5 --zeroize --reset async-low",
    ("-n 9 -m skip --port data --data-bits 30 --inverse --random-bits 5 --zeroize "
     "--dual-port shared"),
    "-n 6 --group dihedral --port data --data-bits 6 --zeroize --reset async-high",
    "-n 4 -m table --port data --data-bits 4 --inverse",
    (S4_WORDS " --port data --data-bits 4 --zeroize"),
};

/* No word is ever taken, so these have nothing to compare but themselves. */
static const struct {
    const char *options, *line;
} trivial_designs[] = {
    {"-n 1", "0\n"},
    {"-n 1 -m skip --port swaps", "0\n"},
    {"-n 1 --port stream --reset async-low", "0\n"},
    {"-n 2 --group alternating --port stream", "0 1\n"},
    {"-n 2 --group alternating -m automaton", "0 1\n"},
    {"-n 1 --mapping c --port data --data-bits 3 --zeroize", "0\n"},
};

enum { RANDOM_DESIGNS = 20, RESETS = 3, LEAST_CLOCKS = 250, LEAST_PERMUTATIONS = 3 };

/* Bursts at full speed alternate with a source that is often idle. */
static void add_words(Script *script, size_t count) {
    for (size_t i = 0; i < count; i++) {
        script_random_word(script);
        if (i / 40 % 2 && random_below(&script->random, 2))
            script_idle(script, random_below(&script->random, 5));
    }
}

static size_t count_lines(const char *text) {
    size_t count = 0;
    for (; *text; text++)
        count += *text == '\n';
    return count;
}

/* Enough for every permutation that is under way to come out. */
static size_t draining_clocks(const Design *design) {
    size_t beats = design->port == PORT_DATA ? design->n : design->taken;
    return 100 + 20 * beats + 4 * (size_t)info_number(design, "latency");
}

/* Each run but the last is cut short by a reset. */
static void check_runs(const Design *design, unsigned ready_percent) {
    Script script = {.design = design};
    random_seed(&script.random, ready_percent);
    double words = info_number(design, "mean_words");
    size_t draws = LEAST_PERMUTATIONS + (size_t)(LEAST_CLOCKS / info_number(design, "mean_clocks"));
    const char *expected[RESETS + 1];
    for (size_t i = 0; i < RESETS; i++) {
        add_words(&script, (size_t)(words * (2.3 + (double)i * 0.3)) + 4 * i + 3);
        expected[i] = script_expected(&script);
        script_reset(&script);
    }
    add_words(&script, (size_t)(words * (double)(draws + 1)));
    expected[RESETS] = script_expected(&script);
    script_idle(&script, draining_clocks(design));
    ck_assert_uint_ge(count_lines(expected[RESETS]), LEAST_PERMUTATIONS);

    const char *trace = play(&script, ready_percent);
    for (size_t i = 0; i <= RESETS; i++) {
        const char *given = next_permutations(design, &trace);
        int length = (int)strlen(i < RESETS ? given : expected[i]);
        assert_same_lines(given, text_of("%.*s", length, expected[i]), design->options);
    }
}

START_TEST(a_design_gives_what_the_model_gives) {
    Design design = generate("core", designs[_i]);
    check_lint();
    check_runs(&design, _i % 2 ? 55 : 85);
}
END_TEST

static unsigned between(Random *random, unsigned least, unsigned most) {
    return least + (unsigned)random_below(random, most - least + 1);
}

static void put_random_group(Buffer *options, Random *random) {
    Buffer text = {0};
    for (unsigned generators = between(random, 1, 3); generators > 0; generators--) {
        unsigned point = between(random, 0, 5), step = between(random, 1, 6);
        for (unsigned k = between(random, 2, 4), first = k; k > 0; k--, point += step)
            buffer_printf(&text, "%s%u", k == first ? "(" : ",", point % 7 + 1);
        buffer_puts(&text, random_below(random, 2) ? ")(8,9)\n" : ")\n");
    }
    write_file("group.txt", buffer_text(&text));
    buffer_free(&text);
    const char *const methods[] = {"-m automaton", "-m chain", "--max-rom 400", "--rounds 2"};
    buffer_printf(options, "--generators group.txt %s --port %s",
                  methods[random_below(random, COUNT_OF(methods))],
                  port_names[random_below(random, PORT_SWAPS)]);
}

static void put_random_size(Buffer *options, Random *random) {
    enum { AUTOMATON, SKIP, CHAIN, TABLE, FISHER_YATES };
    static const char *const method_names[] = {"automaton", "skip", "chain", "table",
                                               "fisher-yates"};
    unsigned method = between(random, AUTOMATON, FISHER_YATES);
    bool pipelined = method == CHAIN || method == TABLE;
    unsigned n = between(random, 2, method == TABLE ? 5 : method == AUTOMATON ? 8 : 20);
    buffer_printf(options, "-n %u -m %s --port %s", n, method_names[method],
                  port_names[random_below(random, PORT_SWAPS + !pipelined)]);
    if (method >= CHAIN && random_below(random, 2))
        buffer_printf(options, " --take %u", between(random, 1, n - 1));
}

START_TEST(a_random_design_gives_what_the_model_gives) {
    Random random;
    random_seed(&random, (uint64_t)_i);
    Buffer options = {0};
    if (_i % 2)
        put_random_group(&options, &random);
    else
        put_random_size(&options, &random);
    if (random_below(&random, 2))
        buffer_printf(&options, " --random-bits %u", between(&random, 1, 40));
    buffer_printf(&options, " --reset %s", reset_names[between(&random, 0, RESET_ASYNC_LOW)]);

    Design design = generate("core", options.data);
    run_ok("shufgen verify -t verilog %s", options.data);
    check_lint();
    check_netlist();
    check_runs(&design, between(&random, 50, 100));
    buffer_free(&options);
}
END_TEST

START_TEST(a_trivial_group_gives_the_identity) {
    Design design = generate("core", trivial_designs[_i].options);
    check_lint();
    Script script = {.design = &design};
    script_idle(&script, 40);
    const char *trace = play(&script, 60), *line = trivial_designs[_i].line;
    const char *given = next_permutations(&design, &trace);
    ck_assert_uint_ge(count_lines(given), 5);
    for (; *given; given += strlen(line))
        ck_assert_int_eq(strncmp(given, line, strlen(line)), 0);
}
END_TEST

START_TEST(a_design_has_registers_and_no_latch) {
    size_t i = (size_t)_i, count = COUNT_OF(designs);
    generate("core", i < count ? designs[i] : trivial_designs[i - count].options);
    check_netlist();
}
END_TEST

START_TEST(thresholds_wider_than_a_literal_work) {
    Design design = generate("core", "-n 34 -m automaton --port swaps");
    ck_assert_uint_gt(design.word_bits, 128);
    run_silent("! grep -E '.{101}' core.v core.vhd");
    run_silent("ghdl -a --std=08 core.vhd");
    Script script = {.design = &design};
    random_seed(&script.random, 1);
    add_words(&script, 70);
    const char *expected = script_expected(&script);
    script_idle(&script, 10);
    const char *trace = play(&script, 100);
    assert_same_lines(next_permutations(&design, &trace), expected, design.options);
}
END_TEST

START_TEST(a_single_word_needs_no_random_bits) {
    write_file("turn.txt", "a = (1,2,3)\nb = (1,2)\n");
    write_file("turn.words", "a b a a\n");
    Design design = generate("core", "--generators turn.txt --words turn.words");
    check_lint();
    check_netlist();
    Script script = {.design = &design};
    script_idle(&script, 18);
    const char *trace = play(&script, 100);
    assert_same_lines(next_permutations(&design, &trace),
                      run_ok("shufgen sample -t verilog %s --count 3", design.options), "one word");
}
END_TEST

void add_matrix(Suite *suite) {
    TCase *matrix = add_case(suite, "matrix");
    add_table_test(matrix, a_design_gives_what_the_model_gives, designs);
    add_table_test(matrix, a_trivial_group_gives_the_identity, trivial_designs);
    tcase_add_test(matrix, thresholds_wider_than_a_literal_work);
    tcase_add_test(extra(matrix), a_single_word_needs_no_random_bits);
    tcase_add_loop_test(extra(matrix), a_design_has_registers_and_no_latch, 0,
                        COUNT_OF(designs) + COUNT_OF(trivial_designs));
    tcase_add_loop_test(extra(add_case(suite, "random")),
                        a_random_design_gives_what_the_model_gives, 0, RANDOM_DESIGNS);
}
