/* The plan is uniform, and the generated C carries it out. */
#ifndef SHUFGEN_TESTS_PROOF_SUITE_H
#define SHUFGEN_TESTS_PROOF_SUITE_H

#include "../support/run.h"

void add_verify_tests(TCase *tests);
void add_corruption_tests(TCase *tests);
void add_every_entry_tests(TCase *tests);
void add_every_word_tests(TCase *tests);
void add_threshold_tests(TCase *tests);
void add_property_tests(TCase *tests);

#endif
