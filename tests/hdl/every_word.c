/* Feeds the simulated designs every possible word, and counts outcomes exactly. */
#include "cases.h"

#include <string.h>

enum { MOST_DRAWS = 5, MOST_OUTCOMES = 120, SETTLING_CLOCKS = 2 };

static const struct {
    const char *options;
    unsigned outcomes[MOST_DRAWS + 1]; /* of each draw, ending in 0 */
} designs[] = {
    {"-n 6 -m fisher-yates --random-bits 6", {6, 5, 4, 3, 2}},
    {"-n 3 --port stream", {3, 2}},
    {"-n 11 --take 2 --port swaps --random-bits 8", {11, 10}},
    {"-n 4 -m skip --port swaps", {2, 3 * 4}},
    {"-n 7 -m skip --random-bits 6", {2, 3 * 4, 5 * 6, 7}},
    {"-n 4 -m chain", {24}},
    {"-n 5 -m table --random-bits 11", {120}},
    {"-n 4 --group alternating --port stream", {12}},
    {"-n 5 --group dihedral", {10}},
    {GROUP("plain-images.txt") " --random-bits 6", {20}},
};

typedef struct {
    size_t distinct;
    const char *outcomes[MOST_OUTCOMES];
    unsigned counts[MOST_OUTCOMES];
} Tally;

static void count_outcome(Tally *tally, const char *outcome) {
    size_t i = 0;
    while (i < tally->distinct && strcmp(tally->outcomes[i], outcome) != 0)
        i++;
    ck_assert_uint_lt(i, MOST_OUTCOMES);
    tally->distinct += i == tally->distinct;
    tally->outcomes[i] = outcome;
    tally->counts[i]++;
}

static void end_trial(Script *script) {
    script_idle(script, (size_t)info_number(script->design, "latency") + SETTLING_CLOCKS);
    script_reset(script);
}

/* No draw rejects a zero. So a trial gives a permutation unless its one other word is rejected. */
static void check_draw(const Design *design, size_t draw_count, size_t draw, unsigned outcomes) {
    Script script = {.design = design};
    uint64_t word_count = UINT64_C(1) << design->word_bits;
    for (uint64_t word = 0; word < word_count; word++) {
        script_idle(&script, design->port == PORT_STREAM ? design->n : 0);
        for (size_t i = 0; i < draw_count; i++) {
            script_word(&script, i == draw ? word : 0);
            script_idle(&script, 1);
        }
        end_trial(&script);
    }

    const char *trace = play(&script, 100);
    Tally tally = {0};
    for (uint64_t word = 0; word < word_count; word++) {
        const char *outcome = next_permutations(design, &trace);
        if (*outcome)
            count_outcome(&tally, outcome);
    }
    ck_assert_uint_eq(tally.distinct, outcomes);
    for (size_t i = 0; i < tally.distinct; i++)
        ck_assert_uint_eq(tally.counts[i], tally.counts[0]);
}

START_TEST(each_draw_splits_its_words_equally) {
    Design design = generate("core", designs[_i].options);
    const unsigned *outcomes = designs[_i].outcomes;
    size_t draw_count = 0;
    while (outcomes[draw_count])
        draw_count++;
    for (size_t draw = 0; draw < draw_count; draw++)
        check_draw(&design, draw_count, draw, outcomes[draw]);
}
END_TEST

enum { N = 5, WORD_BITS = 9, WORDS = 1 << WORD_BITS };

/* The words that continue from each state: N! / (state + 1)!. */
static const unsigned paths[N] = {120, 60, 20, 5, 1};

/* Counts the swaps (i j) that follow `state`, and notes a word that leads from 0 to each j. */
static void count_swaps(const Design *design, unsigned state, uint64_t *word_to,
                        unsigned counts[N][N]) {
    Script script = {.design = design};
    for (uint64_t word = 0; word < WORDS; word++) {
        if (state > 0)
            script_word(&script, word_to[state]);
        script_word(&script, word);
        end_trial(&script);
    }
    const char *trace = play(&script, 100);
    for (uint64_t word = 0; word < WORDS; word++) {
        unsigned beats = 0;
        for (Clock clock; next_clock(&trace, &clock) && !clock.reset;) {
            if (!clock.gives_beat || beats++ < (state > 0))
                continue;
            unsigned i = element_of(design, &clock, 0), j = element_of(design, &clock, 1);
            counts[i][j]++;
            word_to[j] = state == 0 ? word : word_to[j];
        }
    }
}

START_TEST(each_state_shares_its_words_by_paths) {
    Design design =
        generate("core", text_of("-n %d -m automaton --port swaps --random-bits %d", N, WORD_BITS));
    uint64_t word_to[N] = {0};
    for (unsigned state = 0; state + 1 < N; state++) {
        unsigned counts[N][N] = {{0}}, share = WORDS / paths[state];
        count_swaps(&design, state, word_to, counts);
        for (unsigned j = 0; j < N; j++)
            for (unsigned i = 0; i < N; i++) {
                bool possible = (i < j && j > state) || (i == j && j == N - 1);
                ck_assert_uint_eq(counts[i][j], possible ? share * paths[j] : 0);
            }
    }
}
END_TEST

void add_every_word(Suite *suite) {
    TCase *every_word = add_case(suite, "every word");
    add_table_test(every_word, each_draw_splits_its_words_equally, designs);
    tcase_add_test(every_word, each_state_shares_its_words_by_paths);
}
