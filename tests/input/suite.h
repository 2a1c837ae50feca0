/* Tests of the file readers. */
#ifndef SHUFGEN_TESTS_INPUT_SUITE_H
#define SHUFGEN_TESTS_INPUT_SUITE_H

#include "../support/run.h"
#include "input/formats/generator_file.h"

/* A text, and what comes of it: see reading_of() and fault_text(). */
typedef struct {
    const char *text, *expected;
} Example;

/* The same, with options as words: "0" or "1" for the base, "images" or "cycles", and names. */
typedef struct {
    const char *options, *text, *expected;
} Case;

void assert_case(Case example);

/* Such as "1..4 a=(1,2) (3,4)": the points, the generators with any names, and " ? " before each
 * doubt. Or the fault. */
const char *reading_of(const char *bytes, size_t length, int base);

/* "LINE:COLUMN: message". */
const char *fault_text(const char *text, const Fault *fault);

/* A fault or a doubt need only start with what is expected. */
void assert_outcome(const char *actual, Example example);

void add_notation_tests(Suite *suite);
void add_fault_tests(Suite *suite);
void add_doubt_tests(Suite *suite);
void add_pitfall_tests(Suite *suite);
void add_format_tests(Suite *suite);
void add_puzzle_tests(Suite *suite);
void add_encoding_tests(Suite *suite);
void add_file_tests(Suite *suite);
void add_gap_tests(Suite *suite);
void add_limit_tests(Suite *suite);
void add_word_tests(Suite *suite);
void add_random_word_tests(Suite *suite);

#endif
