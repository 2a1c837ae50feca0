/* The parts of the suite in builds.c. */
#ifndef SHUFGEN_TESTS_INTEGRATION_CASES_H
#define SHUFGEN_TESTS_INTEGRATION_CASES_H

#include "user.h"

/* Adds a case whose tests start with install_and_move(). */
TCase *add_installed_case(Suite *suite, const char *name);

void add_installed_tests(Suite *suite);
void add_cmake_tests(Suite *suite);
void add_fusesoc_tests(Suite *suite);

#endif
