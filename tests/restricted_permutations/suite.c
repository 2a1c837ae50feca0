#include "suite.h"

Suite *test_suite(void) {
    Suite *suite = suite_create("restricted permutations");
    add_apply_tests(add_case(suite, "apply"));
    add_chain_tests(add_case(suite, "chains"));
    add_draw_tests(add_case(suite, "draws"));
    add_hardware_tests(add_case(suite, "hardware"));
    add_path_tests(add_case(suite, "paths"));
    add_rank_tests(add_case(suite, "ranks"));
    add_request_tests(add_case(suite, "requests"));
    return suite;
}
