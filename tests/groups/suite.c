#include "suite.h"

#include "input/input.h"

#include <stdlib.h>
#include <string.h>

Group group_in_file(const char *path) {
    Group group = {.kind = GROUP_GENERATED};
    Readings readings = {0};
    read_generators(&group, &path, 1, &(ReadingOptions){.base = BASE_FROM_FILE}, &readings);
    readings_free(&readings);
    return group;
}

const char *info_of(const char *options) {
    return run_ok("shufgen info --json %s", options);
}

void put_cycle(Buffer *text, unsigned first, unsigned count, unsigned step) {
    for (unsigned i = 0; i < count; i++)
        buffer_printf(text, "%c%u", i ? ',' : '(', first + i * step);
    buffer_putc(text, ')');
}

void save_text(const char *path, Buffer *text) {
    write_file(path, buffer_text(text));
    buffer_free(text);
}

const char *run_gap(const char *script, const char *statements) {
    write_file("job.g", text_of("%s\nQUIT;\n", statements));
    return run_ok("gap -q -A --quitonbreak \"$SOURCE_DIR/tests/groups/%s\" job.g", script);
}

void put_word_claims(Buffer *claims, const char *options, unsigned count) {
    const char *sample = text_of("shufgen sample %s --seed 7 --count %u", options, count);
    const char *word = run_ok("%s --as word", sample), *cycles = run_ok("%s --as cycles", sample);
    write_file("words", word);
    write_file("cycles", cycles);
    for (unsigned i = 0; i < count; i++) {
        size_t length = strcspn(word, "\n"), cycles_length = strcspn(cycles, "\n");
        ck_assert_msg(word[length] && cycles[cycles_length], "too few draws from: %s", sample);
        buffer_puts(claims, "Same(");
        if (strncmp(word, "1\n", 2) == 0)
            buffer_puts(claims, "()");
        else
            for (size_t at = 0; at < length; at++)
                buffer_putc(claims, (char)(word[at] == ' ' ? '*' : word[at]));
        buffer_printf(claims, ",%.*s);\n", (int)cycles_length, cycles);
        word += length + 1;
        cycles += cycles_length + 1;
    }
}

void assert_claims_hold(Buffer *claims) {
    size_t count = 0;
    for (const char *line = claims->data; *line; line = strchr(line, '\n') + 1)
        count += strncmp(line, "Same(", 5) == 0 || strncmp(line, "Member(", 7) == 0 ||
                 strncmp(line, "Growth(", 7) == 0;
    ck_assert_uint_gt(count, 0);
    ck_assert_str_eq(run_gap("judge.g", text_of("%sPrint(held, \"\\n\");", claims->data)),
                     text_of("%zu\n", count));
    buffer_free(claims);
}

Suite *test_suite(void) {
    /* Looking for leaks doubles the cost of a sanitized run, and the other suites look. */
    setenv("LSAN_OPTIONS", "detect_leaks=0", 0);
    Suite *suite = suite_create("groups");
    add_known_value_tests(suite);
    add_automaton_tests(suite);
    add_chain_tests(suite);
    add_large_group_tests(suite);
    add_gap_tests(suite);
    add_word_tests(suite);
    add_inspection_tests(suite);
    return suite;
}
