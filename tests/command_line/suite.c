#include "suite.h"

#include <dirent.h>
#include <limits.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static void prepare(void) {
    link_sample_inputs();
    ck_assert(mkdir("out", 0777) == 0 && mkdir("tmp", 0777) == 0);
    write_file("out/deck.c", "old source\n");
    write_file("out/deck.h", "old header\n");
    char folder[PATH_MAX];
    ck_assert_ptr_nonnull(getcwd(folder, sizeof folder));
    setenv("TMPDIR", text_of("%s/tmp", folder), 1);

    /* Whatever started the tests may have been ignoring these. */
    static const int signals[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGPIPE};
    for (size_t i = 0; i < COUNT_OF(signals); i++)
        signal(signals[i], SIG_DFL);
}

static const char *files_in(const char *folder) {
    struct dirent **entries;
    int count = scandir(folder, &entries, NULL, alphasort);
    ck_assert_int_ge(count, 0);
    const char *names = "";
    for (int i = 0; i < count; i++) {
        const char *name = entries[i]->d_name;
        if (strcmp(name, ".") != 0 && strcmp(name, "..") != 0)
            names = text_of("%s%s\n", names, name);
        free(entries[i]);
    }
    free(entries);
    return names;
}

void require_no_harm(void) {
    ck_assert_str_eq(files_in("out"), "deck.c\ndeck.h\n");
    ck_assert_str_eq(files_in("tmp"), "");
    ck_assert_str_eq(read_file("out/deck.c"), "old source\n");
    ck_assert_str_eq(read_file("out/deck.h"), "old header\n");
}

void require_refusal(const char *prefix, const Refusal *refusal) {
    Result result = run("%s shufgen %s", prefix, refusal->options);
    ck_assert_msg(result.status == refusal->status && !*result.out &&
                      strncmp(result.err, "shufgen: ", strlen("shufgen: ")) == 0 &&
                      strstr(result.err, refusal->cause) &&
                      strchr(result.err, '\n') == result.err + strlen(result.err) - 1,
                  "%s shufgen %s\ngave status %d and: %.1000s\nnot status %d and: %s", prefix,
                  refusal->options, result.status, result.err, refusal->status, refusal->cause);
    require_no_harm();
}

Suite *test_suite(void) {
    Suite *suite = suite_create("command line");
    add_option_tests(add_prepared_case(suite, "options", prepare));
    add_limit_tests(add_prepared_case(suite, "limits", prepare));
    add_system_tests(add_prepared_case(suite, "system", prepare));
    add_filter_tests(add_prepared_case(suite, "filters", prepare));
    add_recorded_command_tests(add_prepared_case(suite, "recorded", prepare));
    add_file_name_tests(add_prepared_case(suite, "file_names", prepare));
    add_awkward_name_tests(add_prepared_case(suite, "awkward_names", prepare));
    add_name_tests(add_prepared_case(suite, "names", prepare));
    add_text_tests(add_prepared_case(suite, "text", prepare));
    add_warning_tests(add_prepared_case(suite, "warnings", prepare));
    return suite;
}
