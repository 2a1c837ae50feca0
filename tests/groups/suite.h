/* Tests of the mathematics: chains, automata, words and the paper's figures. */
#ifndef SHUFGEN_TESTS_MATH_SUITE_H
#define SHUFGEN_TESTS_MATH_SUITE_H

#include "../support/run.h"
#include "group/group.h"

/* The caller frees group.generators. */
Group group_in_file(const char *path);

/* The output of `info --json` with these options. */
const char *info_of(const char *options);

/* Appends the cycle of `count` points from `first`, `step` apart. */
void put_cycle(Buffer *text, unsigned first, unsigned count, unsigned step);

/* Writes the text to a file, and frees it. */
void save_text(const char *path, Buffer *text);

/* Has GAP read a script of tests/math and then the statements, and returns what it prints. */
const char *run_gap(const char *script, const char *statements);

/* Appends, for some draws, the claim that the product of the word is the element. It leaves the
 * draws in the files `words` and `cycles`. */
void put_word_claims(Buffer *claims, const char *options, unsigned count);

/* Has judge.g go through the claims, one a line, and frees them. */
void assert_claims_hold(Buffer *claims);

void add_known_value_tests(Suite *suite);
void add_automaton_tests(Suite *suite);
void add_chain_tests(Suite *suite);
void add_large_group_tests(Suite *suite);
void add_gap_tests(Suite *suite);
void add_word_tests(Suite *suite);
void add_inspection_tests(Suite *suite);

#endif
