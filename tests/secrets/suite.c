#include "suite.h"

Suite *test_suite(void) {
    Suite *suite = suite_create("secrets");
    add_chacha20_tests(add_case(suite, "chacha20"));
    add_seeding_tests(add_case(suite, "seeding"));
    add_constant_time_tests(add_case(suite, "constant_time"));
    add_leak_tests(extra(add_case(suite, "leaks")));
    return suite;
}
