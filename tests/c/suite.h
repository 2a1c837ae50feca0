/* The generated C as its users meet it. */
#ifndef SHUFGEN_TESTS_C_SUITE_H
#define SHUFGEN_TESTS_C_SUITE_H

#include "benches.h"

/* Generates deck.h, builds a program of tests/c/programs against it, and returns what it prints. */
const char *run_program(const char *options, const char *program, const char *flags,
                        const char *arguments);

void add_distribution_tests(TCase *test_case);
void add_file_tests(TCase *test_case);
void add_generator_tests(TCase *test_case);
void add_interface_tests(TCase *test_case);
void add_limit_tests(TCase *test_case);
void add_mapping_tests(TCase *test_case);
void add_output_tests(TCase *test_case);
void add_template_tests(TCase *test_case);
void add_sharing_tests(TCase *test_case);
void add_testbench_tests(TCase *test_case);
void add_vector_tests(TCase *test_case);

#endif
