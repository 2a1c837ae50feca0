#include "tiers.h"

#include "run.h"

#include <stdlib.h>
#include <string.h>

enum { TIMEOUT_SECONDS = 600, MOST_CASES = 64 };

static struct {
    Suite *suite;
    const char *name;
    SFun prepare;
    TCase *quick, *extra;
} cases[MOST_CASES];
static size_t case_count;

static void put_first(const char *variable, const char *first, const char *separator) {
    const char *rest = getenv(variable);
    setenv(variable, rest && *rest ? text_of("%s%s%s", first, separator, rest) : first, 1);
}

/* So that a quick test that needs an extra tool fails even where the tool is installed. */
static void hide_extra_tools(void) {
    const char *decoys = getenv("DECOYS");
    if (!decoys || !*decoys)
        return;
    put_first("PATH", text_of("%s/bin", decoys), ":");
    put_first("CPATH", text_of("%s/include", decoys), ":");
    put_first("PYTHONPATH", text_of("%s/python", decoys), ":");
}

static TCase *make_case(Suite *suite, const char *name, SFun prepare, bool is_extra) {
    TCase *test_case = tcase_create(name);
    tcase_add_checked_fixture(test_case, enter_scratch, leave_scratch);
    if (!is_extra)
        tcase_add_checked_fixture(test_case, hide_extra_tools, NULL);
    if (prepare)
        tcase_add_checked_fixture(test_case, prepare, NULL);
    tcase_set_timeout(test_case, TIMEOUT_SECONDS);
    tcase_set_tags(test_case, text_of("%s %s", name, is_extra ? "extra" : "quick"));
    suite_add_tcase(suite, test_case);
    return test_case;
}

TCase *add_prepared_case(Suite *suite, const char *name, SFun prepare) {
    if (case_count == MOST_CASES)
        fail("a suite may have only %d cases", MOST_CASES);
    cases[case_count].suite = suite;
    cases[case_count].name = name;
    cases[case_count].prepare = prepare;
    return cases[case_count++].quick = make_case(suite, name, prepare, false);
}

TCase *add_case(Suite *suite, const char *name) {
    return add_prepared_case(suite, name, NULL);
}

TCase *extra(TCase *test_case) {
    size_t i = 0;
    while (i < case_count && cases[i].quick != test_case && cases[i].extra != test_case)
        i++;
    if (i == case_count)
        fail("extra() needs a case from add_case()");
    if (!cases[i].extra)
        cases[i].extra = make_case(cases[i].suite, cases[i].name, cases[i].prepare, true);
    return cases[i].extra;
}

bool run_tier(Suite *suite) {
    const char *tier = getenv("TIER");
    bool is_quick = tier && strcmp(tier, "quick") == 0;
    bool is_extra = tier && strcmp(tier, "extra") == 0;
    if (is_quick || is_extra)
        put_first("CK_EXCLUDE_TAGS", is_quick ? "extra" : "quick", " ");

    bool has_extra = false;
    for (size_t i = 0; i < case_count; i++) {
        has_extra |= cases[i].extra != NULL;
        if (is_quick && cases[i].extra)
            printf("Left for make check-all: the extra tests of '%s'\n", cases[i].name);
    }
    if (is_extra && !has_extra) {
        puts("This suite has only quick tests, which make check runs.");
        return true;
    }

    SRunner *runner = srunner_create(suite);
    srunner_run_all(runner, CK_ENV);
    bool passed = srunner_ntests_run(runner) > 0 && srunner_ntests_failed(runner) == 0;
    srunner_free(runner);
    return passed;
}
