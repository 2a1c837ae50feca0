#include "suite.h"

Suite *test_suite(void) {
    Suite *suite = suite_create("lengths");
    add_mapping_tests(add_case(suite, "mapping"));
    add_interface_tests(add_case(suite, "interface"));
    add_any_tests(add_case(suite, "any"));
    add_option_tests(add_case(suite, "options"));
    return suite;
}
