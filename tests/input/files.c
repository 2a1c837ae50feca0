/* The readers as a user meets them: through the command. */
#include "suite.h"

#include <stdlib.h>
#include <string.h>

static void assert_contains(const char *text, const char *part) {
    ck_assert_msg(strstr(text, part), "'%s' is not in:\n%s", part, text);
}

START_TEST(samples_have_their_degree_and_order) {
    const char *table = read_file(text_of("%s/EXPECTED.tsv", getenv("GROUPS_DIR")));
    char files[100], degree[20], order[40];
    int rows = 0;
    for (const char *row = strchr(table, '\n'); row && row[1];
         row = strchr(row + 1, '\n'), rows++) {
        ck_assert_int_eq(sscanf(row + 1, "%99[^\t]\t%19s\t%39s", files, degree, order), 3);
        Result result = run(
            "cd \"$GROUPS_DIR\" && shufgen info --json $(printf -- '--generators %%s ' %s)", files);
        const char *json = result.out;
        ck_assert_str_eq(result.err, "");
        ck_assert_str_eq(json_value(json, "degree"), degree);
        ck_assert_str_eq(json_value(json, "order"), order);
    }
    ck_assert_int_ge(rows, 16);
}
END_TEST

static Result describe_sample(const char *file, const char *options) {
    return run("cd \"$SOURCE_DIR/tests/data/notations\" && shufgen info --json --generators %s %s",
               file, options);
}

static void assert_silent_group(Result result, const char *degree, const char *order) {
    ck_assert_str_eq(result.err, "");
    ck_assert_str_eq(json_value(result.out, "degree"), degree);
    ck_assert_str_eq(json_value(result.out, "order"), order);
}

/* "read" gives the group silently. "either" does so with the option, and otherwise names a way out
 * unless it gives that group. "refuse" is for a permutation that GAP cut short. */
START_TEST(kinds_of_file_give_what_their_authors_mean) {
    const char *table =
        read_file(text_of("%s/tests/data/notations/EXPECTED.tsv", getenv("SOURCE_DIR")));
    char file[100], must[20], degree[20], order[40], option[40];
    int rows = 0;
    for (const char *row = strchr(table, '\n'); row && row[1];
         row = strchr(row + 1, '\n'), rows++) {
        ck_assert_int_eq(
            sscanf(row + 1, "%99s %19s %19s %39s %39[^\n]", file, must, degree, order, option), 5);
        Result result = describe_sample(file, "");
        if (strcmp(must, "refuse") == 0) {
            ck_assert_int_eq(result.status, 1);
            assert_contains(result.err, "GAP left out part of this permutation");
        } else if (strcmp(option, "-") != 0) {
            assert_contains(result.err, option);
            assert_silent_group(describe_sample(file, option), degree, order);
        } else if (strcmp(must, "either") == 0 && *result.err) {
            assert_contains(result.err, "--use");
        } else {
            assert_silent_group(result, degree, order);
        }
    }
    ck_assert_int_ge(rows, 26);
}
END_TEST

/* "read" gives the group of that order silently. "doubt" names the doubt and the way out. "refuse"
 * names the cause, at that line. */
START_TEST(pitfalls_are_read_or_named) {
    const char *table =
        read_file(text_of("%s/tests/data/notations/PITFALLS.tsv", getenv("SOURCE_DIR")));
    char file[100], option[40], must[20], value[40], cause[100], way_out[100];
    int rows = 0;
    for (const char *row = strchr(table, '\n'); row && row[1];
         row = strchr(row + 1, '\n'), rows++) {
        ck_assert_int_eq(sscanf(row + 1, "%99s %39[^\t] %19s %39s %99[^\t] %99[^\n]", file, option,
                                must, value, cause, way_out),
                         6);
        Result result = describe_sample(file, strcmp(option, "-") == 0 ? "" : option);
        if (strcmp(must, "read") == 0) {
            ck_assert_str_eq(result.err, "");
            ck_assert_str_eq(json_value(result.out, "order"), value);
            continue;
        }
        assert_contains(result.err, cause);
        if (strcmp(must, "doubt") == 0) {
            assert_contains(result.err, way_out);
        } else {
            ck_assert_int_eq(result.status, 1);
            assert_contains(result.err, text_of("%s:%s:", file, value));
        }
    }
    ck_assert_int_ge(rows, 11);
}
END_TEST

START_TEST(every_command_warns_of_a_doubt) {
    static const char *const commands[] = {"-o mix.h", "-o mix.v", "info", "sample", "verify"};
    write_file("g", "\nr = (1, 2, 0)\n");
    Result result = run("shufgen %s --generators g", commands[_i]);
    ck_assert_int_eq(result.status, 0);
    assert_contains(result.err, "warning: g:2:5: this tuple is taken as a cycle");
    ck_assert_str_eq(run("shufgen %s --generators g --lists cycles", commands[_i]).err, "");
}
END_TEST

START_TEST(names_can_be_in_any_of_the_files) {
    static const char info[] = "shufgen info --json --generators a --generators b";
    write_file("a", "r = (1,2)\ns = (2,3)\n");
    write_file("b", "t = (4,5)\nu = (5,6)\n");
    Result result = run("%s --use u --use r", info);
    assert_contains(result.out, "[\"r = (1,2)\", \"u = (5,6)\"]");
    assert_contains(result.out, "b: plain cycles, only u");
    ck_assert_str_eq(result.err, "");
    assert_contains(run("%s --use r", info).err, "b:2:5: no name given with --use is in this file");
    run_fails(1, "--use v: nothing in these files has that name", "%s --use r --use t --use v",
              info);
}
END_TEST

START_TEST(info_states_what_was_read) {
    write_file("a.g", "x := (1,2,3);;\nG := Group(x, (1,2));\nH := Centre(G);\n");
    const char *text = run_ok("shufgen info --generators a.g");
    assert_contains(text,
                    "a.g: GAP, the group G on line 2; other code, first on line 3, is not run");
    assert_contains(text, "points 1 to 3");
    assert_contains(text, " x = (1,2,3)\n");
    assert_contains(text, " g2 = (1,2)\n");

    const char *json = run_ok("echo 1 2 0 | shufgen info --json --generators -");
    assert_contains(json, "\"notation\": [\"<stdin>: plain image lists\"]");
    assert_contains(json, "\"generators\": [\"g1 = (0,1,2)\"]");
    ck_assert_str_eq(json_value(json, "base"), "0");
}
END_TEST

START_TEST(fault_shows_its_line) {
    write_file("a", "a = (1,2)\nσ = (3,4,3)\n");
    Result result = run("shufgen --generators a -o out.h");
    ck_assert_int_eq(result.status, 1);
    ck_assert_str_eq(result.err,
                     "a:2:10: error: point 3 is in this cycle twice; a point can appear once\n"
                     "    σ = (3,4,3)\n"
                     "             ^\n");
    run_ok("test ! -e out.h");
}
END_TEST

START_TEST(names_never_clash) {
    write_file("a", "(1,2)\ng1 = (2,3)\n");
    write_file("b", "g1 = (3,4)\n(4,5)\n");
    Result result = run("shufgen info --json --generators a --generators b");
    assert_contains(result.out,
                    "[\"g1_2 = (1,2)\", \"g1 = (2,3)\", \"g3 = (3,4)\", \"g4 = (4,5)\"]");
    assert_contains(result.err,
                    "more than one generator is named 'g1', so the next is called 'g3'");
}
END_TEST

START_TEST(files_must_agree_on_numbering) {
    write_file("a", "(0,1)\n");
    write_file("b", "(1,2)\n");
    run_fails(1, "b:1:1: error: this file numbers points from 1",
              "shufgen info --generators a --generators b");
    assert_contains(run_ok("shufgen info --generators a --generators b --base 0"), "points 0 to 2");
}
END_TEST

START_TEST(cycles_print_in_the_file_s_numbering) {
    static const char command[] = "shufgen sample --generators - --as cycles --seed 1 --count 40";
    ck_assert_str_eq(run_ok("echo '(0,1)' | %s | LC_ALL=C sort -u", command), "()\n(0,1)\n");
    ck_assert_str_eq(run_ok("echo '(1,2)' | %s | LC_ALL=C sort -u", command), "()\n(1,2)\n");
}
END_TEST

START_TEST(printed_words_read_back) {
    static const char *const enlarge[] = {"", "--with-inverses", "--with-powers"};
    static const char *const methods[] = {"automaton", "chain"};
    write_file("g", "U = (1,2,3,4,5)\nF' = (1,2,3,4)\n");
    const char *sample = text_of("shufgen sample --generators g --seed 1 %s", enlarge[_i % 3]);
    run_ok("%s -m %s --count 8 --as word | sort -u >words", sample, methods[_i / 3]);
    assert_same_lines(run_ok("%s --words words --count 400 2>warnings | sort -u", sample),
                      run_ok("%s -m %s --count 8 | sort -u", sample, methods[_i / 3]), "elements");
}
END_TEST

START_TEST(every_command_takes_the_reading_options) {
    static const char options[] = "--generators g --use a --use b --lists images";
    write_file("g", "a = (1, 2, 0, 3)\nb = (1, 0, 2, 3)\nc = (0, 1, 3, 2)\n");
    ck_assert_str_eq(json_value(run_ok("shufgen info --json %s", options), "order"), "6");
    ck_assert_str_eq(
        run_ok("shufgen sample --seed 1 --count 99 %s | sort -u | grep -c ' 3$'", options), "6\n");
    run_ok("shufgen verify %s", options);
    assert_contains(run_ok("shufgen %s", options), options);
    run_fails(2, "--use needs --generators", "shufgen -n 3 --use a");
    run_fails(2, "--lists needs --generators", "shufgen -n 3 --lists images");
}
END_TEST

START_TEST(unreadable_files) {
    write_file("g", "(1,2)\n");
    run_fails(1, "cannot read 'absent': No such file", "shufgen info --generators absent");
    run_fails(1, "'.' is a directory", "shufgen info --generators .");
    run_fails(1, "'.' is a directory", "shufgen info --generators g --words .");
    run_fails(1, "'.' is a directory", "shufgen sample -n 3 --random .");
    run_fails(1, "this is a binary file",
              "head -c 9999 \"$SHUFGEN\" | shufgen info --generators -");
    run_fails(1, "<stdin>:2:1: error: this word does not fit in 16 bits",
              "printf '1\\n10000\\n' | shufgen sample -n 3 --random-bits 16 --random -");
}
END_TEST

void add_file_tests(Suite *suite) {
    TCase *tests = add_case(suite, "files");
    tcase_add_test(tests, samples_have_their_degree_and_order);
    tcase_add_test(tests, kinds_of_file_give_what_their_authors_mean);
    tcase_add_test(tests, pitfalls_are_read_or_named);
    tcase_add_loop_test(tests, every_command_warns_of_a_doubt, 0, 5);
    tcase_add_test(tests, names_can_be_in_any_of_the_files);
    tcase_add_test(tests, info_states_what_was_read);
    tcase_add_test(tests, fault_shows_its_line);
    tcase_add_test(tests, names_never_clash);
    tcase_add_test(tests, files_must_agree_on_numbering);
    tcase_add_test(tests, cycles_print_in_the_file_s_numbering);
    tcase_add_loop_test(tests, printed_words_read_back, 0, 6);
    tcase_add_test(tests, every_command_takes_the_reading_options);
    tcase_add_test(tests, unreadable_files);
}
