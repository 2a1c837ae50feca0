/* Groups from GAP's libraries, with GAP as the judge. */
#include "suite.h"

#include "group/sims/fill.h"
#include "group/sims/orbit_lengths.h"
#include "group/sims/order_bound.h"
#include "group/sims/schreier_sims.h"
#include "group/sims/search.h"

#include <stdlib.h>
#include <string.h>

enum { DRAWS = 12, LARGEST_AUTOMATON = 20000, LARGEST_LISTED = 50000 };

/* Takes the next line of a text. */
static const char *next_line(const char **text) {
    int length = (int)strcspn(*text, "\n");
    const char *line = text_of("%.*s", length, *text);
    *text += length + 1;
    return line;
}

static int compare_points(const Point *one, const Point *other, uint32_t degree) {
    for (uint32_t i = 0; i < degree; i++)
        if (one[i] != other[i])
            return one[i] < other[i] ? -1 : 1;
    return 0;
}

/* Goes through every product of rows from `level` on. None may come before `row`. */
static bool is_least(const Point *row, const Point *product, const Chain *chain, size_t level) {
    if (level == chain->level_count)
        return compare_points(row, product, chain->degree) <= 0;
    Point *array = permutation_new(chain->degree), *scratch = permutation_new(chain->degree);
    bool least = true;
    for (uint32_t choice = 0; choice < chain->levels[level].bound && least; choice++) {
        memcpy(array, product, chain->degree * sizeof *array);
        chain_apply(chain, level, choice, array, scratch);
        least = is_least(row, array, chain, level + 1);
    }
    free(array);
    free(scratch);
    return least;
}

static bool is_canonical(const Chain *chain) {
    for (size_t i = 0; i < chain->level_count; i++) {
        const Level *level = &chain->levels[i];
        const Point *row = level->rows;
        for (uint32_t choice = 0; choice < level->bound; choice++, row += chain->degree) {
            bool in_order = choice ? (row - chain->degree)[level->point] < row[level->point]
                                   : i == 0 || level[-1].point < level->point;
            if (!in_order || !permutation_is_identity(row, level->point) ||
                !is_least(row, row, chain, i + 1))
                return false;
        }
    }
    return true;
}

/* The ways of finding a chain that only large groups need must hold for small ones too. */
static void assert_shortcuts_hold(const Action *action, const mpz_t order, const char *path) {
    uint64_t work = MOST_SEARCH_WORK;
    mpz_t found;
    mpz_init(found);
    order_upper_bound(found, action, search_order, &work);
    ck_assert_msg(mpz_divisible_p(found, order) && mpz_sgn(found), "upper bound of %s", path);

    uint32_t *lengths = allocate(action->degree, sizeof *lengths);
    orbit_lengths_estimate(lengths, action, 6);
    orbit_lengths_product(found, lengths, action->degree);
    ck_assert_msg(mpz_cmp(found, order) <= 0, "estimate of %s", path);

    SimsTable table;
    sims_start(&table, action->degree, UINT64_MAX);
    sims_guess(&table, action, work);
    sims_orbit_lengths(&table, lengths);
    orbit_lengths_product(found, lengths, action->degree);
    ck_assert_msg(mpz_cmp(found, order) == 0, "guess of %s", path);
    sims_free(&table);
    free(lengths);
    mpz_clear(found);
}

static void assert_chain_is_right(const char *path, const char *expected) {
    Group group = group_in_file(path);
    Chain chain;
    chain_of_group(&chain, &group, UINT64_MAX, false);
    mpz_t order, found;
    mpz_init_set_str(order, expected, 10);
    mpz_init(found);
    chain_count(found, &chain, 0, chain.level_count);
    ck_assert_msg(mpz_cmp(found, order) == 0, "order of %s", path);
    if (!chain_is_swaps(&chain) && mpz_cmp_ui(order, LARGEST_LISTED) <= 0)
        ck_assert_msg(is_canonical(&chain), "rows of %s", path);

    Factors factors;
    factors_split(&factors, &group.generators);
    if (factors.count == 1)
        assert_shortcuts_hold(&factors.items[0].action, order, path);
    factors_free(&factors);
    mpz_clears(order, found, NULL);
    chain_free(&chain);
    generators_free(&group.generators);
}

START_TEST(chains_of_many_groups) {
    const char *orders = run_gap("library.g", "SaveGroups(ManyGroups());");
    unsigned count = 0;
    while (*orders)
        assert_chain_is_right(text_of("%u.txt", ++count), next_line(&orders));
    ck_assert_uint_gt(count, 900);
}
END_TEST

typedef struct {
    Buffer includes, calls, claims;
} Trial;

static void try_method(Trial *trial, unsigned number, const char *order, const char *method,
                       const char *more_options) {
    const char *options = text_of("--generators %u.txt -m %s %s", number, method, more_options);
    const char *info = info_of(options), *name = text_of("%s%u", method, number);
    ck_assert_str_eq(json_value(info, "order"), order);
    if (strstr(options, "automaton --with-inverses"))
        buffer_printf(&trial->claims, "Growth(%s);\n", json_value(info, "lengths"));
    put_word_claims(&trial->claims, options, DRAWS);

    run_silent("shufgen %s -o %s.h", options, name);
    buffer_printf(&trial->includes, "#include \"%s.h\"\n", name);
    buffer_printf(&trial->calls, "PRINT_MEMBERS(%s, %s, %d)\n", name, json_value(info, "degree"),
                  DRAWS);
}

/* Returns whether the group was small enough for an automaton. */
static bool try_group(Trial *trial, unsigned number, const char *order) {
    static const char *const enlargements[] = {"", "--with-inverses", "--with-powers"};
    buffer_puts(&trial->claims, run_ok(SCRIPT("groups/scripts/group-for-gap") " %u", number));
    buffer_printf(&trial->calls, "puts(\"group := groups[%u];;\");\n", number);
    try_method(trial, number, order, "chain", number % 2 ? "--rounds 99" : "--with-powers");
    bool small = strtod(order, NULL) <= LARGEST_AUTOMATON;
    if (small)
        try_method(trial, number, order, "automaton", enlargements[number % 3]);
    return small;
}

START_TEST(orders_draws_and_words) {
    const char *orders = run_gap("library.g", "SaveGroups(SomeGroups());");
    Trial trial = {0};
    buffer_puts(&trial.claims, "groups := [];;\n");
    unsigned count = 0, automata = 0;
    while (*orders)
        automata += try_group(&trial, ++count, next_line(&orders));
    ck_assert_uint_ge(automata, 50);

    write_file("main.c", text_of("#include \"members.h\"\n%sint main(void) {\n%s}\n",
                                 trial.includes.data, trial.calls.data));
    buffer_puts(&trial.claims,
                run_ok("cc -I" SCRIPT("groups/scripts") " main.c -o main && ./main"));
    assert_claims_hold(&trial.claims);
    buffer_free(&trial.includes);
    buffer_free(&trial.calls);
}
END_TEST

START_TEST(the_judge_can_disagree) {
    write_file("job.g", "group := Group((1,2,3));; Member([1,0,2]); QUIT;\n");
    Result result = run("gap -q -A --quitonbreak \"$SOURCE_DIR/tests/groups/judge.g\" job.g 2>&1");
    ck_assert(result.status != 0 && strstr(result.out, "false for"));
}
END_TEST

void add_gap_tests(Suite *suite) {
    TCase *tests = extra(add_case(suite, "gap"));
    tcase_add_test(tests, chains_of_many_groups);
    tcase_add_test(tests, orders_draws_and_words);
    tcase_add_test(tests, the_judge_can_disagree);
}
