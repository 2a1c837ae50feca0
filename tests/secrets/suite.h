/* Shuffles that keep a secret. */
#ifndef SHUFGEN_TESTS_SECRETS_SUITE_H
#define SHUFGEN_TESTS_SECRETS_SUITE_H

#include "../c/benches.h"

#define OWN_PROGRAMS SCRIPT("secrets/programs")
#define C99 " -std=c99 " STRICT_FLAGS

void add_chacha20_tests(TCase *test_case);
void add_constant_time_tests(TCase *test_case);
void add_leak_tests(TCase *test_case);
void add_seeding_tests(TCase *test_case);

#endif
