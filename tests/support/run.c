#include "run.h"

#include "shell.h"

#include <dirent.h>
#include <ftw.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { OPEN_FOLDERS = 16 };

static char **kept;
static size_t kept_count;
static const char *scratch;

static const char *keep(char *text) {
    kept = grow(kept, kept_count, sizeof *kept);
    kept[kept_count++] = text;
    return text;
}

PRINTF_LIKE(1, 0) static const char *keep_formatted(const char *format, va_list arguments) {
    Buffer text = {0};
    buffer_vprintf(&text, format, arguments);
    return keep(buffer_take(&text));
}

#define FORMAT_ARGUMENTS(text, format)                                                             \
    va_list arguments;                                                                             \
    va_start(arguments, format);                                                                   \
    const char *(text) = keep_formatted(format, arguments);                                        \
    va_end(arguments)

const char *text_of(const char *format, ...) {
    FORMAT_ARGUMENTS(text, format);
    return text;
}

const char *read_file(const char *path) {
    FILE *file = fopen(path, "rb");
    ck_assert_msg(file, "cannot open %s", path);
    Buffer text = {0};
    ck_assert(buffer_read(&text, file, SIZE_MAX));
    fclose(file);
    return keep(buffer_take(&text));
}

void write_file(const char *path, const char *text) {
    FILE *file = fopen(path, "wb");
    ck_assert_msg(file, "cannot create %s", path);
    fputs(text, file);
    ck_assert_int_eq(fclose(file), 0);
}

void link_sample_inputs(void) {
    const char *path = text_of("%s", getenv("GROUPS_DIR"));
    DIR *folder = opendir(path);
    ck_assert_ptr_nonnull(folder);
    for (const struct dirent *entry; (entry = readdir(folder));) {
        const char *name = entry->d_name;
        if (*name != '.' && symlink(text_of("%s/%s", path, name), name) != 0)
            ck_abort_msg("cannot link %s", name);
    }
    closedir(folder);
}

static Result run_command(const char *command) {
    const char *out = text_of("%s/stdout", scratch), *err = text_of("%s/stderr", scratch);
    int status = shell_run(command, out, err);
    return (Result){status, read_file(out), read_file(err)};
}

static void require(bool passed, const char *command, Result result) {
    ck_assert_msg(passed, "%.600s\ngave status %d\nstdout: %.1200s\nstderr: %.1800s", command,
                  result.status, result.out, result.err);
}

Result run(const char *format, ...) {
    FORMAT_ARGUMENTS(command, format);
    return run_command(command);
}

const char *run_ok(const char *format, ...) {
    FORMAT_ARGUMENTS(command, format);
    Result result = run_command(command);
    require(result.status == 0, command, result);
    return result.out;
}

void run_silent(const char *format, ...) {
    FORMAT_ARGUMENTS(command, format);
    Result result = run_command(command);
    require(result.status == 0 && !*result.out && !*result.err, command, result);
}

void run_fails(int status, const char *cause, const char *format, ...) {
    FORMAT_ARGUMENTS(command, format);
    Result result = run_command(command);
    require(result.status == status && strstr(result.err, cause),
            text_of("expected status %d and \"%s\" from: %s", status, cause, command), result);
}

/* The tests are built with the same flags as shufgen. GCC and Clang each say so in their way. */
#ifndef __has_feature
#define __has_feature(feature) 0
#endif

bool is_sanitized(void) {
#if defined(__SANITIZE_ADDRESS__) || __has_feature(address_sanitizer)
    return true;
#else
    return false;
#endif
}

const char *capped(void) {
    if (is_sanitized())
        return "ulimit -t 120 && export ASAN_OPTIONS=\"$ASAN_OPTIONS:hard_rss_limit_mb=1024:"
               "max_allocation_size_mb=1024:quarantine_size_mb=16\" &&";
    return "ulimit -t 20 && ulimit -v 1048576 &&";
}

void assert_same_lines(const char *actual, const char *expected, const char *what) {
    size_t line = 1, start = 0;
    for (size_t i = 0; actual[i] && actual[i] == expected[i]; i++)
        if (actual[i] == '\n') {
            line++;
            start = i + 1;
        }
    ck_assert_msg(strcmp(actual, expected) == 0,
                  "%.600s: line %zu is\n%.300s\nbut should be\n%.300s", what, line, actual + start,
                  expected + start);
}

const char *json_value(const char *json, const char *key) {
    const char *label = text_of("\n  \"%s\": ", key), *value = strstr(json, label);
    ck_assert_msg(value, "no key %s in %.1000s", key, json);
    value += strlen(label);
    int length = (int)strcspn(value, "\n"), quoted = value[0] == '"';
    length -= value[length - 1] == ',';
    return text_of("%.*s", length - 2 * quoted, value + quoted);
}

void enter_scratch(void) {
    char *path =
        format_string("%s/shufgen-test.XXXXXX", getenv("TMPDIR") ? getenv("TMPDIR") : "/tmp");
    ck_assert_ptr_nonnull(mkdtemp(path));
    scratch = keep(path);
    ck_assert_int_eq(mkdir(text_of("%s/work", scratch), 0777), 0);
    ck_assert_int_eq(chdir(text_of("%s/work", scratch)), 0);
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *place) {
    (void)status, (void)kind, (void)place;
    return remove(path);
}

bool remove_folder(const char *path) {
    /* The tools are slower, but get into folders that cannot be written. */
    return nftw(path, remove_entry, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS) == 0 ||
           system(text_of("chmod -R u+w '%s' && rm -rf '%s'", path, path)) == 0;
}

void leave_scratch(void) {
    ck_assert_int_eq(chdir("/"), 0);
    ck_assert(remove_folder(scratch));
}
