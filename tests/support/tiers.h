/* Quick tests run in `make check`, and may use only the `test` packages of build-aux/packages.
 * Extra tests are the slow ones, and those that need any other tool.
 *
 * tests/local.mk lists the suites that are extra as a whole. In any other suite, a test is quick
 * unless it is added to extra(test_case). */
#ifndef SHUFGEN_TESTS_TIERS_H
#define SHUFGEN_TESTS_TIERS_H

#include <check.h>
#include <stdbool.h>

/* An old macro of Check's, which would hide shufgen's function. */
#undef fail

/* Adds a test case whose tests each get a scratch folder. */
TCase *add_case(Suite *suite, const char *name);

/* The same, with a function that each test starts with, in that folder. */
TCase *add_prepared_case(Suite *suite, const char *name, SFun prepare);

/* The case of the same name and preparation that holds the extra tests. */
TCase *extra(TCase *test_case);

/* Adds a test for each row of a table, of which the first `quick_count` are quick. */
#define add_tiered_loop_test(test_case, test, quick_count, count)                                  \
    (tcase_add_loop_test(test_case, test, 0, quick_count),                                         \
     tcase_add_loop_test(extra(test_case), test, quick_count, count))

/* Runs the tests that $TIER names: quick, extra or all. Says whether they passed. */
bool run_tier(Suite *suite);

#endif
