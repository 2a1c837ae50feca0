/* The mapping from words to permutations, which no release may change. */
#include "suite.h"

#include "base/random.h"

#include <inttypes.h>
#include <string.h>

static const struct {
    const char *group;
    unsigned n, take, bits, count;
} named[] = {
    {"symmetric", 2, 2, 64, 20},     {"symmetric", 20, 20, 64, 300},
    {"symmetric", 52, 52, 64, 300},  {"symmetric", 52, 5, 32, 300},
    {"symmetric", 52, 52, 16, 100},  {"symmetric", 4000, 4000, 64, 2},
    {"symmetric", 65536, 40, 16, 5}, {"symmetric", 70000, 40, 16, 5},
    {"alternating", 3, 3, 64, 20},   {"alternating", 40, 40, 32, 100},
    {"cyclic", 12, 12, 16, 100},     {"dihedral", 100, 100, 64, 100},
};

static void write_words(unsigned bits) {
    Random random;
    random_seed(&random, bits);
    Buffer words = {0};
    for (int i = 0; i < 5000; i++)
        buffer_printf(&words, "%" PRIx64 "\n", random_next(&random) >> (64 - bits));
    write_file("words.txt", buffer_text(&words));
    buffer_free(&words);
}

START_TEST(the_model_follows_the_documented_mapping) {
    const char *options = text_of("--group %s -n %u --take %u --random-bits %u", named[_i].group,
                                  named[_i].n, named[_i].take, named[_i].bits);
    write_words(named[_i].bits);
    assert_same_lines(
        run_ok("shufgen sample %s --random words.txt --count %u", options, named[_i].count),
        run_ok("$PYTHON " PROGRAMS "/reference.py %s %u %u %u %u <words.txt", named[_i].group,
               named[_i].n, named[_i].take, named[_i].bits, named[_i].count),
        options);
}
END_TEST

/* A test vector is options, a colon, and the third draw from seed 2026. */
START_TEST(released_draws_stay_as_they_are) {
    size_t checked = 0;
    run_silent("cp \"$GROUPS_DIR\"/* . && grep -v '^#' "
               "\"$SOURCE_DIR\"/tests/data/mappings/permutation-vectors.txt >vectors");
    for (const char *line = read_file("vectors"); *line; line = strchr(line, '\n') + 1, checked++) {
        int length = (int)strcspn(line, ":");
        const char *options = text_of("%.*s", length, line), *draw = line + length + 2;
        const char *drawn = run_program(options, "print.c", "", "2026 3");
        assert_same_lines(run_ok("shufgen sample %s --seed 2026 --count 3", options), drawn,
                          options);
        assert_same_lines(run_ok("./program 2026 3 | tail -n 1"),
                          text_of("%.*s\n", (int)strcspn(draw, "\n"), draw), options);
    }
    ck_assert_uint_ge(checked, 15);
}
END_TEST

static const char *const variants[] = {"-m fisher-yates", "--max-rom 0", "--max-rom 6K",
                                       "--max-rom 400K",  "--rounds 11", "--element uint64_t"};

START_TEST(tables_and_types_change_no_permutation) {
    assert_same_lines(run_program(text_of("-n 21 %s", variants[_i]), "print.c", "", "8 500"),
                      run_ok("shufgen sample -n 21 --seed 8 --count 500"), variants[_i]);
}
END_TEST

void add_mapping_tests(TCase *test_case) {
    tcase_add_loop_test(test_case, the_model_follows_the_documented_mapping, 0, COUNT_OF(named));
    tcase_add_test(test_case, released_draws_stay_as_they_are);
    tcase_add_loop_test(test_case, tables_and_types_change_no_permutation, 0, COUNT_OF(variants));
}
