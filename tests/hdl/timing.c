/* The clocks, words and latency that a header states are those of the design. */
#include "cases.h"

#include <math.h>
#include <string.h>

static const char *const designs[] = {
    "-n 5 --port swaps",
    "-n 6 -m automaton",
    "-n 8 -m skip --port swaps",
    "-n 9 -m skip --port stream",
    "-n 12 -m fisher-yates",
    "-n 9 --port stream",
    "-n 40 --take 3 --port stream",
    "-n 6 -m fisher-yates --port swaps --random-bits 1",
    "-n 6 -m chain",
    "-n 6 --rounds 2",
    "-n 6 -m chain --port stream",
    (S4_WORDS),
    "-n 14 --mapping c --random-bits 32 --port stream",
    "-n 9 --take 4 --mapping c",
    "-n 6 --port data --data-bits 4",
    "-n 5 -m chain --port data --data-bits 4 --inverse",
    "-n 9 --take 3 --port data --data-bits 5",
};

/* Here the source and the rest wait for each other in turn. */
static const char *const narrow_designs[] = {
    "-n 52 -m skip --port stream --random-bits 8",
    "-n 52 -m skip --port swaps --random-bits 12",
    "-n 9 -m skip --random-bits 6",
    "-n 6 -m automaton --port stream --random-bits 6",
    "-n 20 --take 3 --random-bits 6",
    "-n 9 --port stream --random-bits 2",
    "-n 8 -m chain --port stream --random-bits 8",
    "-n 4 -m table --port data --data-bits 3 --random-bits 3",
    (S4_WORDS " --port stream --random-bits 4"),
    "-n 16 --take 3 --port data --data-bits 6 --random-bits 1",
    "-n 100 --mapping c --random-bits 16 --port swaps",
    "-n 100 --mapping c --random-bits 16 --port swaps --max-rom 50",
};

enum { CLOCKS = 4000, LEAST_DRAWS = 200, LONE_WORDS = 60, GAP = 30 };

static void assert_near(const Design *design, const char *key, double measured) {
    double stated = info_number(design, key);
    ck_assert_msg(measured > 0.97 * stated && measured < 1.03 * stated, "%s: %s is %f, not %f",
                  design->options, key, measured, stated);
}

START_TEST(the_stated_means_hold) {
    size_t row = (size_t)_i, wide = COUNT_OF(designs);
    Design design = generate("core", row < wide ? designs[row] : narrow_designs[row - wide]);
    Script script = {.design = &design};
    random_seed(&script.random, 1);
    double draws = fmax(CLOCKS / info_number(&design, "mean_clocks"), LEAST_DRAWS);
    double count = draws * info_number(&design, "mean_words");
    for (size_t i = 0; i < (size_t)count; i++)
        script_random_word(&script);

    /* The latency and the matrix hold the VHDL to the same clocks. */
    const char *trace = play_verilog(&script, 100);
    double clocks = 0, words = 0, permutations = 0;
    for (Clock clock; next_clock(&trace, &clock);) {
        clocks += permutations > 0;
        words += permutations > 0 && clock.takes_word;
        permutations += clock.last;
    }
    assert_near(&design, "mean_clocks", clocks / (permutations - 1));
    assert_near(&design, "mean_words", words / (permutations - 1));
}
END_TEST

START_TEST(the_stated_latency_is_the_least) {
    Design design = generate("core", designs[_i]);
    Script script = {.design = &design};
    random_seed(&script.random, 1);
    script_idle(&script, (size_t)info_number(&design, "start_clocks"));
    for (size_t i = 0; i < LONE_WORDS; i++) {
        script_random_word(&script);
        script_idle(&script, GAP);
    }

    const char *trace = play(&script, 100);
    unsigned since_word = 0, least = GAP;
    for (Clock clock; next_clock(&trace, &clock); since_word++) {
        since_word = clock.takes_word ? 0 : since_word;
        least = clock.last && since_word < least ? since_word : least;
    }
    ck_assert_uint_eq(least, (unsigned)info_number(&design, "latency"));
    ck_assert_ptr_nonnull(strstr(read_file("core.v"), text_of("latency      %u clocks", least)));
}
END_TEST

/* A permutation is such a word in only one way, so a uniform one has the paper's probabilities. */
START_TEST(swaps_spell_the_papers_words) {
    const char *methods[] = {"automaton", "skip"};
    Design design =
        generate("core", text_of("-n %d -m %s --port swaps", 6 + _i / 2, methods[_i % 2]));
    Script script = {.design = &design};
    random_seed(&script.random, 1);
    for (size_t i = 0; i < 1000; i++)
        script_random_word(&script);

    const char *trace = play(&script, 70);
    unsigned state = 0, stops = 0;
    for (Clock clock; next_clock(&trace, &clock);) {
        if (!clock.gives_beat)
            continue;
        unsigned i = element_of(&design, &clock, 0), j = element_of(&design, &clock, 1);
        ck_assert(j > state && clock.last == (j == design.n - 1));
        ck_assert(i < j || (i == j && clock.last));
        stops += i == j;
        state = clock.last ? 0 : j;
    }
    ck_assert_uint_gt(stops, 0);
}
END_TEST

START_TEST(the_header_warns_where_timing_tells) {
    const char *const leaking[] = {"-n 4", "-n 16", S4_WORDS};
    const char *const steady[] = {"-n 16 -m fisher-yates", "-n 8 -m chain", "-n 4 -m table"};
    ck_assert_ptr_nonnull(
        strstr(run_ok("shufgen -t vhdl %s", leaking[_i]), "WARNING: the latency"));
    ck_assert_ptr_null(strstr(run_ok("shufgen -t vhdl %s", steady[_i]), "WARNING"));
}
END_TEST

void add_timing(Suite *suite) {
    TCase *timing = add_case(suite, "timing");
    tcase_add_loop_test(extra(timing), the_stated_means_hold, 0,
                        (int)(COUNT_OF(designs) + COUNT_OF(narrow_designs)));
    add_table_test(timing, the_stated_latency_is_the_least, designs);
    tcase_add_loop_test(timing, swaps_spell_the_papers_words, 0, 4);
    tcase_add_loop_test(timing, the_header_warns_where_timing_tells, 0, 3);
}
