/* Bad options, limits, a failing system, and text that tries to be code. */
#ifndef SHUFGEN_TESTS_FAULTS_SUITE_H
#define SHUFGEN_TESTS_FAULTS_SUITE_H

#include "../support/run.h"

/* Options that write three files in the folder out/, where two of them exist already. */
#define OUTPUTS "-o out/deck.c --header out/deck.h --testbench out/test.c"

/* Requires that out/ is as it was when the test began, and that TMPDIR is empty. */
void require_no_harm(void);

typedef struct {
    const char *options;
    int status;
    const char *cause;
} Refusal;

/* Runs `prefix` shufgen OPTIONS, which must print one line of complaint and do no harm. */
void require_refusal(const char *prefix, const Refusal *refusal);

void add_file_name_tests(TCase *tests);
void add_filter_tests(TCase *tests);
void add_limit_tests(TCase *tests);
void add_awkward_name_tests(TCase *tests);
void add_name_tests(TCase *tests);
void add_option_tests(TCase *tests);
void add_recorded_command_tests(TCase *tests);
void add_system_tests(TCase *tests);
void add_text_tests(TCase *tests);
void add_warning_tests(TCase *tests);

#endif
