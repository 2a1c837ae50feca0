#include "suite.h"

void build_scripted(const char *options, unsigned bits, const char *source, const char *flags) {
    run_silent("shufgen %s --random-bits %u --rng next_word --include stdint.h -o scripted.h",
               options, bits);
    run_silent("gcc -O1 -I. -DWORD=uint%u_t %s " SCRIPT("subsets/programs/%s") " -o program", bits,
               flags, source);
}

Suite *test_suite(void) {
    Suite *suite = suite_create("subsets");
    add_count_tests(add_case(suite, "counts"));
    add_mapping_tests(add_case(suite, "mapping"));
    add_option_tests(add_case(suite, "options"));
    add_path_tests(add_case(suite, "paths"));
    return suite;
}
