/* The tests of --choose. */
#ifndef SHUFGEN_TESTS_SUBSETS_SUITE_H
#define SHUFGEN_TESTS_SUBSETS_SUITE_H

#include "../c/benches.h"

/* Builds ./program from a file in programs/, with a shuffler whose words come from next_word(). */
void build_scripted(const char *options, unsigned bits, const char *source, const char *flags);

void add_count_tests(TCase *tests);
void add_mapping_tests(TCase *tests);
void add_option_tests(TCase *tests);
void add_path_tests(TCase *tests);

#endif
