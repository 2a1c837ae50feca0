#include "suite.h"

static TCase *add_case_with_samples(Suite *suite, const char *name) {
    return add_prepared_case(suite, name, link_sample_inputs);
}

Suite *test_suite(void) {
    Suite *suite = suite_create("proof");
    add_verify_tests(add_case_with_samples(suite, "verify"));
    add_corruption_tests(add_case_with_samples(suite, "corruption"));
    add_every_entry_tests(add_case_with_samples(suite, "every-entry"));
    add_every_word_tests(add_case_with_samples(suite, "every-word"));
    add_threshold_tests(add_case_with_samples(suite, "thresholds"));
    add_property_tests(add_case_with_samples(suite, "properties"));
    return suite;
}
