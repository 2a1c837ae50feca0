/* The tests of --up-to. */
#ifndef SHUFGEN_TESTS_LENGTHS_SUITE_H
#define SHUFGEN_TESTS_LENGTHS_SUITE_H

#include "../c/benches.h"

#define PROGRAM(name) SCRIPT("lengths/programs/" name)

void add_any_tests(TCase *tests);
void add_interface_tests(TCase *tests);
void add_mapping_tests(TCase *tests);
void add_option_tests(TCase *tests);

#endif
