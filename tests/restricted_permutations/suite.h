/* Blocks, derangements, cycles, ranks and orders. */
#ifndef SHUFGEN_TESTS_SETS_SUITE_H
#define SHUFGEN_TESTS_SETS_SUITE_H

#include "../c/benches.h"

#define SET_PROGRAMS "\"$SOURCE_DIR\"/tests/restricted_permutations/programs"
#define REFERENCE "$PYTHON " SET_PROGRAMS "/reference.py"

/* Writes words.txt: seeded random words, as `sample --random` reads them. */
void write_words(unsigned bits, int count);

void add_apply_tests(TCase *test_case);
void add_chain_tests(TCase *test_case);
void add_draw_tests(TCase *test_case);
void add_hardware_tests(TCase *test_case);
void add_path_tests(TCase *test_case);
void add_rank_tests(TCase *test_case);
void add_request_tests(TCase *test_case);

#endif
