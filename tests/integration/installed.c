/* The installed files: their paths, and that the manual and the completion match the program. */
#include "cases.h"

#include <string.h>

#define MANUAL "\"$PREFIX/share/man/man1/shufgen.1\""

/* Each command, and each option with its value, as `--help` spells them. */
static const char *usages_in_help(void) {
    return run_ok("shufgen --help | sed -n '/^  shufgen /d; s/^  \\([^ ]\\( \\?[^ ]\\)*\\)  "
                  ".*/\\1/p' | sort");
}

START_TEST(the_manual_page_lists_what_help_lists) {
    run_silent("groff -man -ww -z " MANUAL);
    const char *listed = run_ok(SCRIPT("integration/scripts/manual-usages") " " MANUAL " | sort");
    ck_assert_ptr_nonnull(strstr(listed, "-o, --output FILE\n"));
    assert_same_lines(listed, usages_in_help(), "docs/commands.md");
    run_silent("sed -n '/[`]\\|](/p' page");
}
END_TEST

/* The words are as Bash would split them, and the last is being typed. */
static const char *complete(const char *words) {
    return run_ok(SCRIPT("integration/scripts/complete") " %s", words);
}

START_TEST(completion_offers_every_command_and_option) {
    write_file("usages", usages_in_help());
    write_file("offered", text_of("%s\n", complete("''")));
    assert_same_lines(run_ok("tr '|' '\\n' <offered | sort"),
                      run_ok("sed 's/, /\\n/; s/[ [].*//' usages | sort"), "completion");
    ck_assert_str_eq(complete("sa"), "sample");
    ck_assert_str_eq(complete("--with-powers --gen"), "--generators");
    ck_assert_str_eq(complete("--format --gen"), "--generators");
    ck_assert_str_eq(complete("-n ''"), "");
    ck_assert_str_eq(complete("--base ''"), "0|1");
    ck_assert_str_eq(complete("-t v"), "verilog|vhdl");
    ck_assert_str_eq(complete("--port = s"), "stream|swaps");
    ck_assert_str_eq(complete("--port ="), "parallel|stream|swaps|data");
    ck_assert_str_eq(complete("--prng ="), "xoshiro|chacha20");
    ck_assert_str_eq(complete("--seed-bits ="), "64|256");
    run_ok("touch 'my cube.g'");
    ck_assert_str_eq(complete("--generators my"), "my cube.g");
    ck_assert_str_eq(complete("--templates m"), "moved here");
}
END_TEST

/* The program names the true choices when it refuses a wrong one. */
START_TEST(completion_and_the_manual_know_every_choice) {
    static const char *const options[] = {"--group", "--target",  "--method", "--port",
                                          "--reset", "--mapping", "--as"};
    for (size_t i = 0; i < COUNT_OF(options); i++) {
        const char *choices =
            run_ok("! shufgen sample -n 3 %s %s '?' 2>err && <err sed 's/.* must be //; "
                   "s/, not .*//; s/ or /, /; s/, /\\n/g' | sort | tee choices",
                   strcmp(options[i], "--target") ? "-t vhdl" : "", options[i]);
        write_file("offered", complete(text_of("%s ''", options[i])));
        assert_same_lines(run_ok("tr '|' '\\n' <offered | sort"), choices, options[i]);
        run_silent(
            "for choice in $(cat choices); do "
            "grep -qF \"\\`$choice\\`\" \"$SOURCE_DIR/docs/commands.md\" || echo $choice; done");
    }
}
END_TEST

START_TEST(pkg_config_follows_the_moved_tree) {
    ck_assert_str_eq(run_ok("eval \"realpath $(pkg-config --variable=shufgen shufgen)\""),
                     run_ok("realpath \"$PREFIX/bin/shufgen\""));
    ck_assert_str_eq(run_ok("echo shufgen $(pkg-config --modversion shufgen)"),
                     run_ok("shufgen --version"));
    run_silent("! grep -rlF -e \"$SOURCE_DIR/\" -e \"$BUILD_DIR/\" -e /opt/a \"$PREFIX/share\"");
}
END_TEST

START_TEST(the_installed_manual_has_what_it_refers_to) {
    run_ok("ln -s \"$PREFIX/share/doc/shufgen\" manual");
    enter("manual");
    run_silent(
        SCRIPT("integration/scripts/broken-links") " README.md docs/*.md examples/README.md");
    run_ok("shufgen info --generators tests/data/groups/rubik.g");
}
END_TEST

START_TEST(other_folders_can_be_chosen_when_installing) {
    const char *make = "umask 077 && make -s -C \"$BUILD_DIR\" DESTDIR=\"$PWD/a stage\" "
                       "bindir='/tools/x&y/bin' datadir=/data/noarch/share";
    run_ok("%s install", make);
    run_silent("find 'a stage' -type f ! -perm -444");
    run_ok("cd 'a stage/data/noarch/share/shufgen/fusesoc' && \"$(cat program.txt)\" --version");
    run_ok("%s uninstall", make);
    run_silent("find 'a stage' -type f");
}
END_TEST

void add_installed_tests(Suite *suite) {
    TCase *installed = add_installed_case(suite, "installed");
    tcase_add_test(installed, the_manual_page_lists_what_help_lists);
    tcase_add_test(installed, completion_offers_every_command_and_option);
    tcase_add_test(installed, completion_and_the_manual_know_every_choice);
    tcase_add_test(installed, pkg_config_follows_the_moved_tree);
    tcase_add_test(installed, the_installed_manual_has_what_it_refers_to);
    tcase_add_test(installed, other_folders_can_be_chosen_when_installing);
}
