/* Every method and port, in both languages, clock by clock. */
#include "cases.h"

Suite *test_suite(void) {
    Suite *suite = suite_create("HDL beside its model");
    add_matrix(suite);
    add_timing(suite);
    add_seeds(suite);
    return suite;
}
