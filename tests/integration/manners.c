/* What a build expects of a generator: the same bytes each time, depfiles, and care with files. */
#include "../support/run.h"

#include <string.h>

static const char *const products[] = {
    "-o @deck.h",
    "-o @deck.c --header @deck.h --testbench @test.c",
    "-o @deck.c -m automaton",
    "-o @deck.v --testbench @test.v",
    "-o @deck.vhd -m automaton",
};

/* The options for one of the products, with `folder` before each file. */
static const char *product_in(int product, const char *folder) {
    const char *text = products[product];
    for (const char *at; (at = strchr(text, '@'));)
        text = text_of("%.*s%s%s", (int)(at - text), text, folder, at + 1);
    return text;
}

START_TEST(folders_and_spellings_change_no_byte) {
    run_ok("mkdir first 'second one' third in && cp \"$GROUPS_DIR/s4-first.txt\" in && ln -s third "
           "link");
    run_silent("cd first && shufgen --generators ../in/s4-first.txt %s", product_in(_i, ""));
    run_silent("here=$PWD && cd / && \"$SHUFGEN\" %s --generators=\"$GROUPS_DIR\"/s4-first.txt",
               product_in(_i, "\"$here/second one\"/"));
    run_silent(
        "cp \"$SHUFGEN\" renamed && ./renamed --generators in/.//s4-first.txt %s --depfile d",
        product_in(_i, "./in/../link//"));
    run_silent("diff -r first 'second one' && diff -r first third");
    run_silent("! grep -rF -e \"$PWD\" -e \"$GROUPS_DIR\" -e \"$(date +%%Y-%%m)\" first");
}
END_TEST

START_TEST(a_folder_under_dev_is_an_ordinary_one) {
    run_silent("shm=$(mktemp -d /dev/shm/shufgen-test.XXXXXX) && trap 'rm -r $shm' EXIT && "
               "shufgen -n 5 -o $shm/deck.h && shufgen -n 5 -o deck.h && cmp deck.h $shm/deck.h");
}
END_TEST

/* Turkish has a decimal comma and an unusual capital i, and in Latin-5 m4's quotes are letters. */
START_TEST(locale_and_time_zone_change_no_byte) {
    static const char *const settings[] = {"LC_ALL=C.UTF-8 TZ=XYZ-14",
                                           "LOCPATH=$PWD LC_ALL=latin5 TZ=XYZ+12",
                                           "POSIXLY_CORRECT=1 SOURCE_DATE_EPOCH=1 HOME=/ USER=x"};
    run_ok("localedef -i tr_TR -f ISO-8859-9 ./latin5");
    ck_assert_str_eq(run_ok("%s locale decimal_point", settings[1]), ",\n");
    const char *script =
        "for t in c verilog vhdl; do for m in chain automaton; do "
        "shufgen -n 7 -t $t -m $m --name mixing || exit; done; done; shufgen info -n 7";
    const char *expected = run_ok("LC_ALL=C TZ=UTC sh -c '%s'", script);
    for (size_t i = 0; i < COUNT_OF(settings); i++)
        assert_same_lines(run_ok("%s sh -c '%s'", settings[i], script), expected, settings[i]);
}
END_TEST

START_TEST(order_and_form_of_options_change_no_byte) {
    assert_same_lines(run_ok("shufgen --name=a --element=int --max-rom=4096 --take=3 -tc -n9"),
                      run_ok("shufgen -n 9 --take 3 -m auto --group symmetric --max-rom 4K "
                             "--element int -o a.h && cat a.h"),
                      "C");
    assert_same_lines(
        run_ok("shufgen --reset sync-high --port swaps --method skip --target vhdl -n 9"),
        run_ok("shufgen -n 9 -t vhdl -m skip --port=swaps"), "VHDL");
}
END_TEST

static const char *const awkward_names[] = {
    "plain.txt",   "define",  "two  words.txt",     "a#b.txt",
    "a$b$(c).txt", "a:b.txt", "naïve, {a+b}@!.txt", "a folder/a (1).txt"};

/* Neither build file names the inputs, so only the depfile can bring a rebuild about. */
START_TEST(make_and_ninja_read_the_depfile) {
    const char *name = awkward_names[_i % COUNT_OF(awkward_names)];
    const char *tool = _i < (int)COUNT_OF(awkward_names) ? "make" : "ninja";
    write_file("generate", text_of("echo run >>log && shufgen --generators '%s' --generators other "
                                   "-o 'my deck.c' --header deck.h --depfile deck.d",
                                   name));
    write_file("Makefile", "my\\ deck.c:\n\tsh generate\n-include deck.d\n");
    write_file("build.ninja", "rule generate\n  command = sh generate\n  depfile = deck.d\n"
                              "build my$ deck.c deck.h: generate\n");
    run_ok("mkdir 'a folder' && echo '(1,2,3)' >'%s' && echo '(1,2)' >other", name);
    run_ok("%s && %s", tool, tool);
    ck_assert_str_eq(read_file("log"), "run\n");
    run_ok("sleep 0.02 && touch '%s' && %s && %s", name, tool, tool);
    ck_assert_str_eq(read_file("log"), "run\nrun\n");
    run_ok("mv other renamed && sed -i s/other/renamed/ generate && %s && %s", tool, tool);
    ck_assert_str_eq(read_file("log"), "run\nrun\nrun\n");
}
END_TEST

START_TEST(the_depfile_lists_every_file_and_no_stream) {
    run_ok("cp \"$GROUPS_DIR\"/s4-first.* . && mkdir mine && cp "
           "\"$SOURCE_DIR/templates/prelude.m4\" mine");
    run_silent("shufgen --generators s4-first.txt --words s4-first.words --templates mine "
               "-o a.v --testbench b.v --depfile d");
    ck_assert_str_eq(run_ok("head -n 1 d"),
                     "a.v b.v: s4-first.txt s4-first.words mine/prelude.m4\n");
    run_silent("echo '(1,2)' | shufgen --generators - --generators /dev/fd/3 -o a.h --depfile d "
               "3<s4-first.txt");
    ck_assert_str_eq(read_file("d"), "a.h:\n");
}
END_TEST

START_TEST(a_name_that_make_would_misread_is_refused) {
    static const char *const names[] = {"a;b", "a=b", "a%", "a*", "a(b)", "a&", "a:", "a ", "a\nb"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        write_file(names[i], "(1,2)\n");
        run_fails(1, "cannot name", "shufgen --generators '%s' -o a.h --depfile d", names[i]);
        ck_assert_int_eq(remove(names[i]), 0);
    }
    run_fails(2, "add -o FILE", "shufgen -n 3 --depfile d");
    run_silent("ls -A");
}
END_TEST

#define GENERATE "shufgen -n 5 --name deck"

START_TEST(standard_output_keeps_its_place) {
    static const char *const spellings[] = {"",
                                            "-o -",
                                            "-o /dev/stdout",
                                            "-o /dev/fd/1",
                                            "-o link",
                                            "-o /dev/fd/3 3>&1",
                                            "-o /dev/stderr 2>&1"};
    const char *expected = text_of("before\n%safter\n", run_ok(GENERATE));
    run_ok("ln -s /dev/stdout link");
    for (size_t i = 0; i < COUNT_OF(spellings); i++) {
        const char *way = spellings[i];
        assert_same_lines(run_ok("{ echo before; " GENERATE " %s; echo after; } | cat", way),
                          expected, way);
        run_silent("{ echo before; " GENERATE " %s; echo after; } >file", way);
        assert_same_lines(read_file("file"), expected, way);
        run_silent("echo before >file && " GENERATE " >>file %s && echo after >>file", way);
        assert_same_lines(read_file("file"), expected, way);
    }
}
END_TEST

START_TEST(fifos_and_devices_are_written_in_place) {
    run_silent("mkfifo fifo && { cat fifo >copy & } && " GENERATE
               " -o fifo && wait && test -p fifo");
    assert_same_lines(read_file("copy"), run_ok(GENERATE), "the FIFO");
    run_silent("shufgen -n 5 -o /dev/null --header deck.h && test -c /dev/null && test -s deck.h");
    run_fails(1, "cannot write '/dev/fd/9'", GENERATE " -o /dev/fd/9 9>&-");
}
END_TEST

START_TEST(symbolic_links_are_followed) {
    run_ok("mkdir real links && echo old >real/old.h && ln -s ../real/old.h links/old.h && "
           "ln -s ../real/new.h links/dangling.h && ln -s links/dangling.h chain.h && ln -s loop "
           "loop");
    run_silent(GENERATE " -o links/old.h && " GENERATE " -o chain.h");
    ck_assert_str_eq(run_ok("find . -type f | sort"), "./real/new.h\n./real/old.h\n");
    assert_same_lines(read_file("real/old.h"), run_ok(GENERATE), "a link");
    assert_same_lines(read_file("real/new.h"), run_ok(GENERATE), "a dangling link");
    run_fails(1, "cannot write 'loop'", GENERATE " -o loop");
    run_fails(2, "two outputs", GENERATE " -o real/new.h --header chain.h");
}
END_TEST

START_TEST(modes_are_kept_and_new_files_obey_the_umask) {
    run_silent("touch old.c && chmod 604 old.c && umask 027 && " GENERATE
               " -o old.c --header new.h");
    ck_assert_str_eq(run_ok("stat -c %%a old.c new.h"), "604\n640\n");
}
END_TEST

START_TEST(a_failure_changes_neither_file_of_a_pair) {
    run_ok("echo old >deck.c && echo old >deck.h && mkdir folder");
    run_fails(1, "absent/deck.h", GENERATE " -o deck.c --header absent/deck.h");
    run_fails(1, "folder", GENERATE " -o deck.c --header deck.h --depfile folder");
    run_fails(1, "/dev/full", GENERATE " -o deck.c --header deck.h --testbench /dev/full");
    ck_assert_str_eq(run_ok("ls -A && cat deck.c deck.h"), "deck.c\ndeck.h\nfolder\nold\nold\n");
}
END_TEST

/* The Makefile has the common mistake of a rule with two targets, so the runs do overlap. */
START_TEST(readers_see_whole_files_while_runs_overlap) {
    write_file("Makefile",
               "all: deck.c deck.h\ndeck.c deck.h:\n\tshufgen -n 64 -o deck.c --header deck.h\n");
    const char *whole = run_ok("make -s && cat deck.c deck.h | cksum");
    run_silent("{ for i in 1 2 3 4 5; do make -sB -j2 || echo failed; done; touch done; } & "
               "until [ -e done ]; do cat deck.c deck.h | cksum; done >seen; wait");
    ck_assert_str_eq(run_ok("sort -u seen"), whole);
    ck_assert_str_eq(run_ok("LC_ALL=C ls -A"), "Makefile\ndeck.c\ndeck.h\ndone\nseen\n");
}
END_TEST

Suite *test_suite(void) {
    Suite *suite = suite_create("manners");
    TCase *bytes = add_case(suite, "bytes");
    tcase_add_loop_test(bytes, folders_and_spellings_change_no_byte, 0, COUNT_OF(products));
    tcase_add_test(bytes, a_folder_under_dev_is_an_ordinary_one);
    tcase_add_test(extra(bytes), locale_and_time_zone_change_no_byte);
    tcase_add_test(bytes, order_and_form_of_options_change_no_byte);

    TCase *depfile = add_case(suite, "depfile");
    add_tiered_loop_test(depfile, make_and_ninja_read_the_depfile, COUNT_OF(awkward_names),
                         2 * COUNT_OF(awkward_names));
    tcase_add_test(depfile, the_depfile_lists_every_file_and_no_stream);
    tcase_add_test(depfile, a_name_that_make_would_misread_is_refused);

    TCase *streams = add_case(suite, "streams");
    tcase_add_test(streams, standard_output_keeps_its_place);
    tcase_add_test(streams, fifos_and_devices_are_written_in_place);

    TCase *files = add_case(suite, "files");
    tcase_add_test(files, symbolic_links_are_followed);
    tcase_add_test(files, modes_are_kept_and_new_files_obey_the_umask);
    tcase_add_test(files, a_failure_changes_neither_file_of_a_pair);
    tcase_add_test(files, readers_see_whole_files_while_runs_overlap);
    return suite;
}
