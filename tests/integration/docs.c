/* Runs the commands that README.md and the pages in docs/ show. What follows a fence decides:
 *
 * - sh: run in order, with -e and pipefail, in a folder that holds the files of tests/data/groups.
 * - shell: not run, but its targets for `make -C build` must exist.
 * - LANG file=NAME: written to that folder.
 * - text output: what the last sh block printed. A line "..." stands for any lines.
 */
#include "user.h"

#include <glob.h>
#include <stdlib.h>
#include <string.h>

static glob_t pages;

static const char *next_line(const char *text) {
    text += strcspn(text, "\n");
    return text + (*text == '\n');
}

static bool matches(const char *pattern, const char *text) {
    if (strncmp(pattern, "...\n", 4) == 0)
        return matches(pattern + 4, text) || (*text && matches(pattern, next_line(text)));
    if (!*pattern || !*text)
        return !*pattern && !*text;
    return strncmp(pattern, text, strcspn(pattern, "\n") + 1) == 0 &&
           matches(next_line(pattern), next_line(text));
}

/* These return NULL, or else what is wrong with a block. */

static const char *run_block(const char *body, const char **printed) {
    write_file("../block", body);
    Result result = run("bash --posix -e -o pipefail ../block");
    *printed = result.out;
    bool is_clean = result.status == 0 && !strstr(result.err, "warning: ");
    return is_clean ? NULL : text_of("status %d: %.2000s", result.status, result.err);
}

static const char *check_targets(const char *body) {
    write_file("../block", body);
    const char *missing = run_ok(
        "for target in $(sed -n 's/.*make -C build \\([a-z][-a-z]*\\).*/\\1/p' ../block); do "
        "grep -q \"^$target[ :]\" \"$BUILD_DIR/Makefile\" || echo $target; done");
    return *missing ? text_of("no such make target: %s", missing) : NULL;
}

static const char *check_block(const char *kind, const char *body, const char **printed) {
    const char *file = strstr(kind, " file=");
    if (file)
        write_file(file + strlen(" file="), body);
    else if (strcmp(kind, "sh") == 0)
        return run_block(body, printed);
    else if (strcmp(kind, "shell") == 0)
        return check_targets(body);
    else if (strcmp(kind, "text output") == 0 && !matches(body, *printed))
        return text_of("the output was:\n%.2000s", *printed);
    else if (strcmp(kind, "bash") == 0 || strcmp(kind, "console") == 0)
        return "mark commands sh to have them run, or else shell";
    return NULL;
}

/* A block within a list is indented as far as its fence. */
static const char *body_until_fence(const char **at, size_t indent, int *line) {
    const char *body = "";
    for (; *at = next_line(*at), ++*line, strncmp(*at + strspn(*at, " "), "```", 3) != 0;) {
        ck_assert_msg(**at, "a code block is never closed");
        const char *start = *at + (strspn(*at, " ") >= indent ? indent : 0);
        body = text_of("%s%.*s", body, (int)(next_line(start) - start), start);
    }
    return body;
}

static const char *fault_in(const char *page) {
    const char *printed = "";
    int line = 1;
    for (const char *at = page; *at; at = next_line(at), line++) {
        size_t indent = strspn(at, " ");
        if (strncmp(at + indent, "```", 3) != 0)
            continue;
        int first = line;
        const char *kind = text_of("%.*s", (int)strcspn(at + indent + 3, "\n"), at + indent + 3);
        const char *fault = check_block(kind, body_until_fence(&at, indent, &line), &printed);
        if (fault)
            return text_of("%d: %s", first, fault);
    }
    return NULL;
}

static void lay_out_a_checkout(void) {
    run_ok("cp \"$GROUPS_DIR\"/* . && mkdir -p build tests/data && ln -s \"$SHUFGEN\" build/shufgen"
           " && cp -R \"$GROUPS_DIR\" tests/data && cp -R \"$SOURCE_DIR\"/{out,templates} . && "
           "chmod -R u+w .");
    copy_examples("examples");
}

START_TEST(the_commands_of_a_page_work) {
    lay_out_a_checkout();
    install_and_move();
    const char *fault = fault_in(read_file(pages.gl_pathv[_i]));
    ck_assert_msg(!fault, "%s:%s", pages.gl_pathv[_i], fault);
}
END_TEST

START_TEST(the_readmes_table_of_commands_works) {
    lay_out_a_checkout();
    run_ok(
        "sed -n 's/^| .* | `\\(.*-[no] .*\\)` |$/shufgen \\1/p' \"$SOURCE_DIR\"/README.md >table");
    ck_assert_int_ge(strtol(run_ok("wc -l <table"), NULL, 10), 10);
    run_silent("sh -e table >printed");
}
END_TEST

START_TEST(links_lead_to_files) {
    run_silent("cd \"$SOURCE_DIR\" && " SCRIPT(
        "integration/scripts/broken-links") " README.md docs/*.md examples/README.md");
}
END_TEST

START_TEST(a_wrong_page_is_caught) {
    static const char *const wrong[] = {"```sh\nshufgen --no-such-option\ntrue\n```\n",
                                        "```sh\nfalse | cat\n```\n",
                                        "- a list\n  ```sh\n  false\n  ```\n",
                                        "```sh\nseq 3\n```\n```text output\n1\n2\n```\n",
                                        "```sh\nseq 3\n```\n```text output\n...\n4\n```\n",
                                        "```shell\nmake -C build no-such-target\n```\n"};
    for (size_t i = 0; i < COUNT_OF(wrong); i++)
        ck_assert_msg(fault_in(wrong[i]), "passed: %s", wrong[i]);
    ck_assert_ptr_null(fault_in("```text file=a\n1\n2\n3\n```\n```sh\ncat a\n```\n"
                                "```text output\n1\n...\n```\n```shell\nmake -C build deb\n```\n"));
}
END_TEST

Suite *test_suite(void) {
    const char *source = getenv("SOURCE_DIR");
    if (!source || glob(text_of("%s/README.md", source), 0, NULL, &pages) != 0 ||
        glob(text_of("%s/docs/*.md", source), GLOB_APPEND, NULL, &pages) != 0)
        abort();
    Suite *suite = suite_create("docs");
    for (int i = 0; i < (int)pages.gl_pathc; i++)
        tcase_add_loop_test(add_case(suite, pages.gl_pathv[i] + strlen(source) + 1),
                            the_commands_of_a_page_work, i, i + 1);
    tcase_add_test(add_case(suite, "table"), the_readmes_table_of_commands_works);
    tcase_add_test(add_case(suite, "links"), links_lead_to_files);
    tcase_add_test(add_case(suite, "checker"), a_wrong_page_is_caught);
    return suite;
}
