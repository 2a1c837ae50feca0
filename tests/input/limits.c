/* Files that are large, or that would grow hugely, are read or refused at a bounded cost. */
#include "suite.h"

#include "input/formats/generator_file.h"
#include "input/formats/word_file.h"

#include <string.h>

enum { FULL = 16 << 20, LARGE = 2 << 20 };

/* The middle is repeated until the file has about `size` bytes. */
typedef struct {
    const char *option, *start, *middle;
    size_t size;
    const char *cause;
} Refusal;

static const Refusal refusals[] = {
    {"--generators", "", "(", LARGE, "nested more than 100 deep"},
    {"--generators", "", "[", LARGE, "nested more than 100 deep"},
    {"--generators", "", "Group(", LARGE, "nested more than 100 deep"},
    {"--generators", "a := (1,2); b := ", "a^(", LARGE, "nested more than 100 deep"},
    {"--generators", "", "~", LARGE, "nested more than 100 deep"},
    {"--generators", "", "Sym(3)!", LARGE, "nested more than 100 deep"},
    {"--generators", "Print", "(", LARGE, "is not closed"},
    {"--generators", "", "(*", LARGE, "never closed"},
    {"--generators", "", "\\\"\\\n", LARGE, "expected a permutation"},
    {"--generators", "(1,", "9", LARGE, "is not closed"},
    {"--generators", "(1,2)^", "9", LARGE, "at most 1000 digits"},
    {"--generators", "(", "1,", LARGE, "cycle is too long"},
    {"--generators", "", "1 ", LARGE, "row is too long"},
    {"--generators", "[", "1,", LARGE, "too many items"},
    {"--generators", "", "(1,2)\n", LARGE, "at most 65536 generators"},
    {"--generators", "", "(1,4096)\n", 100000, "on 4096 points there can be at most 8192"},
    {"--generators", "a = (1,2)\n", "a,", LARGE, "100 million steps"},
    {"--generators", "(1,2)", " ", FULL + 1, "at most 16 MiB"},
    {"--generators", "", "{\"a\":", LARGE, "nested more than 100 deep"},
    {"--generators", "", "gap> a := f(\n", LARGE / 8, "is not closed"},
    {"--generators", "a,2,1,", "(,", LARGE / 8, "expected an image"},
    {"--generators", "Name a\nSet A 1 1\nMove a\nEnd\nMoveSequence b ", "(", LARGE,
     "nested more than 100 deep"},
    {"--generators g --words", "", "(", LARGE, "nested more than 100 deep"},
    {"--generators g --words", "", "g1^1000000\n", 1000, "more than 16777216 letters"},
    {"--generators g --words", "", "(g1^1000000)^0\n", 1000, "more than 16777216 letters"},
    {"--generators g --words", "", "1\n", FULL + 2, "at most 16 MiB"},
};

static void write_repeated(const char *path, const char *start, const char *middle, size_t size) {
    Buffer text = {0};
    for (buffer_puts(&text, start); text.length < size;)
        buffer_puts(&text, middle);
    write_file(path, buffer_text(&text));
    buffer_free(&text);
}

START_TEST(refuses_large_file) {
    const Refusal *refusal = &refusals[_i];
    write_file("g", "(1,2)\n");
    write_repeated("large", refusal->start, refusal->middle, refusal->size);
    run_fails(1, refusal->cause, "%s shufgen info %s large", capped(), refusal->option);
}
END_TEST

START_TEST(refuses_endless_input) {
    run_fails(1, "at most 16 MiB", "%s shufgen info --generators /dev/zero", capped());
    run_fails(1, "at most 64 MiB", "%s shufgen sample -n 3 --random /dev/zero", capped());
}
END_TEST

static const char *longest_cycle(void) {
    const char *points = run_ok("seq -s, %d", MOST_POINTS);
    return text_of("(%.*s)", (int)strlen(points) - 1, points);
}

START_TEST(refuses_endless_arithmetic) {
    const char *start = text_of("a := %s;\n", longest_cycle());
    write_repeated("long", text_of("%sb := a", start), "*a", 200000);
    run_fails(1, "100 million steps", "%s shufgen info --generators long", capped());
    write_repeated("many", start, "a := ~a;\n", 200000);
    run_fails(1, "192 MiB", "%s shufgen info --generators many", capped());
}
END_TEST

START_TEST(doubling_lists_do_not_grow) {
    write_repeated("g", "a := [(1,2)];\n", "a := [a, a];\n", 2000);
    run_fails(1, "a list is not a permutation",
              "echo 'Group(a);' >>g && %s shufgen info --generators g", capped());
}
END_TEST

START_TEST(reads_at_the_limits) {
    const char *cycle = longest_cycle();
    Buffer text = {0};
    while (text.length + strlen(cycle) < FULL)
        buffer_printf(&text, "%s\n", cycle);
    GeneratorFile file;
    Fault fault;
    ck_assert(parse_generators(buffer_text(&text), &(ReadingOptions){.base = BASE_FROM_FILE}, &file,
                               &fault));
    ck_assert_uint_eq(file.generators.degree, MOST_POINTS);
    ck_assert_uint_eq(file.generators.count, text.length / (strlen(cycle) + 1));
    generator_file_free(&file);
    buffer_free(&text);

    write_repeated("full", "(1,2) #", "x", FULL);
    ck_assert_str_eq(
        json_value(run_ok("%s shufgen info --json --generators full", capped()), "degree"), "2");
}
END_TEST

/* The sanitizers' own memory leaves room for a quarter of the limit. */
START_TEST(longest_word_is_cheap_to_describe) {
    unsigned letters = MOST_LETTERS / (is_sanitized() ? 4 : 1);
    write_file("g", "U = (1,2,3)\n");
    write_file("w", text_of("U^%u\n", letters));
    const char *info = run_ok("%s shufgen info --json --generators g --words w", capped());
    ck_assert_str_eq(json_value(info, "max_length"), text_of("%u", letters));
    ck_assert_str_eq(json_value(info, "states"), text_of("%u", letters + 1));
    ck_assert_uint_lt(strlen(info), 1000);

    write_file("w", "U^5000\n(U U)^2500 U^3\n");
    Result result = run("shufgen info --generators g --words w");
    ck_assert_uint_lt(strlen(result.out), 1000);
    ck_assert_ptr_nonnull(strstr(result.err, "same"));
}
END_TEST

void add_limit_tests(Suite *suite) {
    TCase *tests = add_case(suite, "limits");
    tcase_add_loop_test(tests, refuses_large_file, 0, COUNT_OF(refusals));
    tcase_add_test(tests, refuses_endless_input);
    tcase_add_test(tests, refuses_endless_arithmetic);
    tcase_add_test(tests, doubling_lists_do_not_grow);
    tcase_add_test(tests, reads_at_the_limits);
    tcase_add_test(tests, longest_word_is_cheap_to_describe);
}
