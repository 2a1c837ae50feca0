/* That simulated designs are uniform, and that their testbenches would notice if not. */
#include "cases.h"

Suite *test_suite(void) {
    Suite *suite = suite_create("HDL uniformity");
    add_every_word(suite);
    add_testbenches(suite);
    add_limits(suite);
    add_distributions(suite);
    add_vectors(suite);
    return suite;
}
