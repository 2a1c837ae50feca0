/* The cases of the three HDL suites. */
#ifndef SHUFGEN_TESTS_HDL_CASES_H
#define SHUFGEN_TESTS_HDL_CASES_H

#include "design.h"

#define GROUP(file) "--generators \"$GROUPS_DIR/" file "\""
#define S4_WORDS GROUP("s4-first.txt") " --words \"$GROUPS_DIR/s4-first.words\""

#define add_table_test(test_case, test, table)                                                     \
    tcase_add_loop_test(test_case, test, 0, (int)COUNT_OF(table))

void add_matrix(Suite *suite);
void add_timing(Suite *suite);
void add_seeds(Suite *suite);

void add_every_word(Suite *suite);
void add_testbenches(Suite *suite);
void add_limits(Suite *suite);
void add_distributions(Suite *suite);
void add_vectors(Suite *suite);

void add_proofs(Suite *suite);
void add_synthesis(Suite *suite);
void add_zeroize(Suite *suite);
void add_refusals(Suite *suite);
void add_samples(Suite *suite);

#endif
