#include "suite.h"

const char *run_program(const char *options, const char *program, const char *flags,
                        const char *arguments) {
    run_silent("shufgen %s -o deck.h", options);
    /* As a module, the vector headers are parsed only once. compilers.c covers other builds. */
    run_silent("clang -O1 -fmodules -fmodules-cache-path=\"$SHARED_DIR\" " STRICT_FLAGS
               " %s -I. " PROGRAMS "/%s -o program",
               flags, program);
    return run_ok("./program %s", arguments);
}

Suite *test_suite(void) {
    Suite *suite = suite_create("c");
    add_distribution_tests(add_case(suite, "distributions"));
    add_file_tests(add_case(suite, "files"));
    add_generator_tests(add_case(suite, "generators"));
    add_interface_tests(add_case(suite, "interface"));
    add_limit_tests(add_case(suite, "limits"));
    add_mapping_tests(add_case(suite, "mapping"));
    add_output_tests(add_case(suite, "output"));
    add_sharing_tests(add_case(suite, "sharing"));
    add_testbench_tests(add_case(suite, "testbenches"));
    add_template_tests(add_case(suite, "templates"));
    add_vector_tests(add_case(suite, "vectors"));
    return suite;
}
