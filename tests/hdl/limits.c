/* --testbench fails a design in which any one limit or threshold is off by the least that matters.
 */
#include "bench.h"
#include "cases.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

/* The constants of one kind are those that follow `mark`, between `start` and `end`. */
typedef struct {
    const char *start, *mark, *end;
    int base;
} Marks;

typedef struct {
    const char *file, *command;
    Marks thresholds, fields, batches;
} Language;

static const Language languages[] = {
    {"core.v",
     RUN_VERILOG,
     {"thresholds(input", "'h", "endcase", 16},
     {"(bottom0_q <=", "'d", "// ---- Steps", 10},
     {"limit(input", "'h", "endcase", 16}},
    {"core.vhd",
     RUN_VHDL,
     {"constant THRESHOLDS", "x\"", "-- Bit k", 16},
     {"fair0_q <= (", ") <= ", "end if", 10},
     {"constant LIMIT", "x\"", "function", 16}},
};

typedef struct {
    const char *digits, *end;
    uint64_t value;
} Constant;

enum { MOST_CONSTANTS = 1024 };

typedef struct {
    const Language *language;
    const char *code;
    int base;
    size_t count;
    Constant items[MOST_CONSTANTS];
} Constants;

static void find_constants(Constants *found, const Language *language, const Marks *place) {
    *found =
        (Constants){.language = language, .code = read_file(language->file), .base = place->base};
    const char *at = strstr(found->code, place->start), *end = strstr(at, place->end);
    while ((at = strstr(at, place->mark)) && at < end) {
        char *after;
        at += strlen(place->mark);
        uint64_t value = strtoull(at, &after, place->base);
        ck_assert_uint_lt(found->count, MOST_CONSTANTS);
        bool is_bound = place->base == 10 && *after == ';'; /* of a field's product */
        if (!is_bound)
            found->items[found->count++] = (Constant){at, after, value};
    }
}

static void assert_noticed(const Constants *found, size_t index, uint64_t wrong) {
    const Constant *constant = &found->items[index];
    int width = (int)(constant->end - constant->digits);
    const char *digits =
        found->base == 16 ? text_of("%0*" PRIx64, width, wrong) : text_of("%" PRIu64, wrong);
    write_file(found->language->file, text_of("%.*s%s%s", (int)(constant->digits - found->code),
                                              found->code, digits, constant->end));
    assert_fails(text_of(": constant %zu is %s; %s", index, digits, found->language->command), "");
}

/* A product with a factor of 2^t is a multiple of that, so a limit must fall by as much to matter.
 * `twos` has t for each of the design's last limits. */
static const struct {
    const char *options;
    size_t count;
    unsigned twos[4];
} products[] = {
    {"-n 7 -m chain", 4, {0, 1, 0, 0}},
    {"-n 40 -m chain --port stream", 2, {0, 0}},
    {"-n 9 --mapping c --random-bits 16", 2, {4, 3}},
    {"-n 24 --mapping c --random-bits 32 --port stream", 3, {6, 8, 8}},
    {"-n 30 --mapping c --port swaps", 2, {10, 16}},
};

START_TEST(each_limit_of_a_product_is_tested) {
    const Language *language = &languages[_i % 2];
    const char *options = products[_i / 2].options;
    size_t count = products[_i / 2].count;
    generate_benches(options);
    Constants limits;
    find_constants(&limits, language,
                   strstr(options, "chain") ? &language->fields : &language->batches);
    ck_assert_uint_ge(limits.count, count);
    for (size_t i = 0, index = limits.count - count; i < count; i++, index++) {
        uint64_t limit = limits.items[index].value;
        assert_noticed(&limits, index, limit + 1);
        assert_noticed(&limits, index, limit - (UINT64_C(1) << products[_i / 2].twos[i]));
    }
}
END_TEST

/* A small bench has room for every threshold. Any bench has it for the two in each row that bound a
 * redraw, which come first. */
static const struct {
    const char *options;
    size_t first, end, tested;
} automata[] = {
    {"-n 4", 0, 21, 16},
    {S4_WORDS, 0, MOST_CONSTANTS, 24},
    {"-n 13 -m automaton --port swaps", 11 * 79, 11 * 79 + 2, 2},
};

START_TEST(each_threshold_of_an_automaton_is_tested) {
    const Language *language = &languages[_i % 2];
    generate_benches(automata[_i / 2].options);
    Constants found;
    find_constants(&found, language, &language->thresholds);
    size_t tested = 0;
    for (size_t i = automata[_i / 2].first; i < automata[_i / 2].end && i < found.count; i++) {
        /* An empty column's threshold is 0 or repeats another. Some changes to those are harmless.
         */
        uint64_t value = found.items[i].value;
        if (value == 0 || (i > 0 && value == found.items[i - 1].value))
            continue;
        assert_noticed(&found, i, value + 1);
        if (i + 1 == found.count || value != found.items[i + 1].value)
            assert_noticed(&found, i, value - 1);
        tested++;
    }
    ck_assert_uint_ge(tested, automata[_i / 2].tested);
}
END_TEST

/* Candidates have one limit, in a test for each candidate, field and stage of the look-ahead. Each
 * sed command moves it in one of those tests, by the sign in $s. */
static const struct {
    const char *options, *verilog, *vhdl;
} candidates[] = {
#define ONE_CANDIDATE(k)                                                                           \
    "s/<= most;/<= most $s (k == " #k ");/", "s/('0' & most)/& $s boolean'pos(k = " #k ")/"
#define ONE_STAGE(name)                                                                            \
    "s/mask_q, " name ")/mask_q, " name " $s 1'b1)/", "s/mask_q, " name ")/mask_q, " name " $s "   \
                                                      "1)/"
    {"-n 3 --port swaps -m fisher-yates", ONE_CANDIDATE(0)},
    {"-n 3 --port swaps -m fisher-yates", ONE_CANDIDATE(3)},
    {"-n 5000 --take 1 --port swaps", ONE_CANDIDATE(1)},
    {"-n 5000 --take 1 --port swaps", ONE_CANDIDATE(2)},
    {"-n 5000 --take 1 --port swaps", ONE_STAGE("most_q")},
    {"-n 5000 --take 1 --port swaps", ONE_STAGE("next_most_q")},
    {"-n 6 -m skip", ONE_CANDIDATE(0)},
    {"-n 6 -m skip", ONE_CANDIDATE(1)},
    {"-n 6 -m skip", ONE_STAGE("level_q")},
    {"-n 6 -m skip", ONE_STAGE("next_level_q")},
    {"-n 6 -m skip", "s/ONE, level | ONE/ONE, (level | ONE) $s ONE/",
     "s/ONE, level or ONE/ONE, (level or ONE) $s 1/"},
    {"--blocks 3,6,5 --port stream", "s/fresh = {4'd5/& $s 4'd1/",
     "s/most_q <= to_unsigned(5/& $s 1/"},
};

START_TEST(each_test_of_a_candidate_is_tested) {
    generate_benches(candidates[_i / 2].options);
    run_silent("s=%c; sed -i \"%s\" core.v && sed -i \"%s\" core.vhd", "+-"[_i % 2],
               candidates[_i / 2].verilog, candidates[_i / 2].vhdl);
    assert_fails(RUN_VERILOG, "");
    /* GHDL may stop first, at a position past the end of the array. */
    assert_fails(RUN_VHDL " 2>&1 | sed 's/index .* out of bounds/FAIL/'", "");
}
END_TEST

/* The first has a batch for every level, which keeps the most in flight. */
static const char *const worked_out[] = {
    "-n 300 --take 60 --random-bits 16 --max-rom 20 --port swaps",
    "-n 200 --random-bits 32 --max-rom 150 --port stream --reset async-high",
    "-n 1000 --take 60 --max-rom 70 --port swaps",
};

START_TEST(limits_that_are_worked_out_are_right_and_tested) {
    generate_benches(text_of("%s --mapping c", worked_out[_i]));
    assert_passes(RUN_VERILOG);
    assert_passes(RUN_VHDL);
    run_silent("sed -i 's/: ~remainders/: -remainders/' core.v");
    run_silent("sed -i 's/else not remainders_q(T)/else 0 - remainders_q(T)/' core.vhd");
    assert_fails(RUN_VERILOG, "");
    assert_fails(RUN_VHDL, "");
}
END_TEST

START_TEST(a_bench_that_omits_limits_says_so) {
    run_fails(0, "too many limits for one test bench",
              "shufgen -n 400 --take 256 -m chain --port stream --random-bits 1 -o core.v "
              "--testbench core_tb.v");
}
END_TEST

void add_limits(Suite *suite) {
    TCase *limits = extra(add_case(suite, "redraws"));
    tcase_add_loop_test(limits, each_limit_of_a_product_is_tested, 0, 2 * COUNT_OF(products));
    tcase_add_loop_test(limits, each_threshold_of_an_automaton_is_tested, 0,
                        2 * COUNT_OF(automata));
    tcase_add_loop_test(limits, each_test_of_a_candidate_is_tested, 0, 2 * COUNT_OF(candidates));
    add_table_test(extra(add_case(suite, "worked-out")),
                   limits_that_are_worked_out_are_right_and_tested, worked_out);
    tcase_add_test(limits, a_bench_that_omits_limits_says_so);
}
