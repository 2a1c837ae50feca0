/* Runs commands as a user would. Each test starts in an empty folder of its own.
 *
 * Commands go through Bash with the built shufgen first on PATH. They can use $SHUFGEN,
 * $SOURCE_DIR, $BUILD_DIR, $GROUPS_DIR (the sample inputs) and $PYTHON. Returned text lasts until
 * the test ends. $SHARED_DIR lasts for one run of a suite, and holds what its tests make just once.
 *
 * A pipeline fails if any part of it does. So do not pipe into a reader that stops early, such as
 * `grep -q` or `head`: the writer may die of it. Use `grep >/dev/null` and `sed -n 1p`. */
#ifndef SHUFGEN_TESTS_RUN_H
#define SHUFGEN_TESTS_RUN_H

#include "tiers.h"

#include "base/buffer.h"
#include "base/memory.h"

/* The path of a script in tests/, quoted for a command. */
#define SCRIPT(path) "\"$SOURCE_DIR\"/tests/" path

/* Followed by a generator, a seed and a count, this prints that many of its outputs. */
#define PRINT_WORDS "$PYTHON " SCRIPT("c/scripts/words.py")

typedef struct {
    int status; /* 128 + the signal, if it was killed */
    const char *out, *err;
} Result;

/* Each test program defines this. */
Suite *test_suite(void);

/* The start and end of every test. A failed one never ends, so its files stay for inspection. */
void enter_scratch(void);
void leave_scratch(void);

Result run(const char *format, ...) PRINTF_LIKE(1, 2);

/* Requires status 0, and returns standard output. */
const char *run_ok(const char *format, ...) PRINTF_LIKE(1, 2);

/* Requires status 0 and nothing on either stream. */
void run_silent(const char *format, ...) PRINTF_LIKE(1, 2);

/* Requires this status, and `cause` somewhere on standard error. */
void run_fails(int status, const char *cause, const char *format, ...) PRINTF_LIKE(3, 4);

/* Whether shufgen was built with AddressSanitizer, which cannot start under `ulimit -v`. */
bool is_sanitized(void);

/* Starts a command line that gets 1 GiB of memory, and CPU time for anything but a runaway. */
const char *capped(void);

/* Formats a string that needs no freeing. */
const char *text_of(const char *format, ...) PRINTF_LIKE(1, 2);

const char *read_file(const char *path);
void write_file(const char *path, const char *text);

/* Removes a folder and all that it holds, and says whether it could. */
bool remove_folder(const char *path);

/* Links the files of $GROUPS_DIR into this folder, so that options can name them without one. */
void link_sample_inputs(void);

/* Like ck_assert_str_eq, but for long texts: it shows the first line that differs. */
void assert_same_lines(const char *actual, const char *expected, const char *what);

/* The value of a top-level key of `info --json`, without its quotes. */
const char *json_value(const char *json, const char *key);

#endif
