/* An m4, a clang-format or a template that misbehaves. */
#include "suite.h"

typedef struct {
    const char *script, *cause;
} Fake;

static void require_failure(const char *variable, const Fake *fake) {
    write_file("fake", text_of("#!/bin/sh\nulimit -c 0\n%s\n", fake->script));
    run_silent("chmod +x fake");
    require_refusal(text_of("%s=./fake timeout 60", variable),
                    &(Refusal){"-n 5 -m fisher-yates --format " OUTPUTS, 1, fake->cause});
}

static const char *const variables[] = {"M4", "CLANG_FORMAT"};

static const Fake either[] = {
    {"exit 3", "'./fake' failed with status 3"},
    {"kill -SEGV $$", "'./fake' died (Segmentation fault)"},
    {"head -c 999; kill -KILL $$", "'./fake' died (Killed)"},
    {"kill -HUP $$", "'./fake' died (Hangup)"},
    {"cat; echo fake: trouble >&2", "'./fake' complained: fake: trouble"},
    {"cat; echo 'note\ngm4: stdin at line 3: trouble' >&2", "complained: gm4: stdin at line 3"},
    {"exec <&- >&- 2>&-; sleep 0.1", "'./fake'"},
    {"exec yes", "'./fake' died (File size limit exceeded)"},
};

START_TEST(a_dying_filter_does_no_harm) {
    for (size_t i = 0; i < COUNT_OF(variables); i++)
        require_failure(variables[i], &either[_i]);
}
END_TEST

START_TEST(what_the_loader_says_is_passed_on) {
    run_silent("shufgen -n 5 --format >quiet");
    run_fails(0, "absent.so",
              "LD_PRELOAD=absent.so ASAN_OPTIONS=verify_asan_link_order=0 "
              "shufgen -n 5 --format | cmp - quiet");
    write_file("m4", "#!/bin/sh\necho \"$0: libc.so.6: no version information\" >&2\n"
                     "exec m4 \"$@\"\n");
    run_fails(0, "no version", "chmod +x m4 && M4=./m4 shufgen -n 5 --format | cmp - quiet");
}
END_TEST

START_TEST(a_missing_filter_is_named) {
    write_file("plain", "not a program\n");
    static const char *const programs[] = {"./none", "shufgen-none", "./plain", "./out"};
    for (size_t i = 0; i < COUNT_OF(programs); i++) {
        require_refusal(text_of("M4=%s", programs[i]),
                        &(Refusal){"-n 5 " OUTPUTS, 1, "; install m4, or set M4"});
        require_refusal(text_of("CLANG_FORMAT=%s", programs[i]),
                        &(Refusal){"-n 5 --format " OUTPUTS, 1, "; install clang-format"});
    }
}
END_TEST

START_TEST(no_shell_reads_the_name_of_a_filter) {
    require_refusal("M4='m4; touch out/mark'", &(Refusal){"-n 5 " OUTPUTS, 1, "cannot run"});
    run_fails(1, "'clang-format' failed", "shufgen -n 5 --format='$(touch out/mark)' " OUTPUTS);
    require_no_harm();
}
END_TEST

static const Fake bad_m4[] = {
    {"echo rubbish", "did not finish"},
    {"cat", "did not finish"},
    {"m4", "'./fake'"},
    {"m4 -P | sed '$d'", "did not finish"},
    {"m4 -P; echo more", "did not finish"},
    {"printf '\\0'; m4 -P", "did not finish"},
    {"echo sg_unknown; m4 -P", "left m4 text in the output: sg_unknown"},
    {"echo stuckm4_dnl; m4 -P", "left m4 text in the output: m4_dnl"},
    {"echo @unknown@; m4 -P", "unknown text @unknown@"},
    /* It fails only on the last of the three files. */
    {"echo >>runs; [ $(wc -l <runs) -lt 3 ] && m4 -P", "failed with status 1"},
};

START_TEST(rubbish_from_m4_is_not_written) {
    require_failure("M4", &bad_m4[_i]);
}
END_TEST

static const char *const bad_formatters[] = {"echo rubbish", "head -n 99", "cat; echo more",
                                             "sed s/0x/0x1/", "cat; printf '\\0'"};

START_TEST(rubbish_from_clang_format_is_not_written) {
    require_failure("CLANG_FORMAT", &(Fake){bad_formatters[_i], "changed more than the layout"});
}
END_TEST

START_TEST(real_styles_are_accepted) {
    static const char *const styles[] = {"Google", "GNU", "Mozilla", "'{ColumnLimit: 30}'"};
    for (size_t i = 0; i < COUNT_OF(styles); i++)
        run_silent("shufgen -n 4 -m automaton --include '<stdint.h>' --format=%s -o deck.h "
                   "--testbench test.c && gcc -DSHUFGEN_NO_VECTORS test.c -o test && ./test | grep "
                   "-x PASS >/dev/null",
                   styles[i]);
}
END_TEST

static const Fake bad_templates[] = {
    {"echo 'm4_define(«sg_exported_sizes», «' >$file", "m4' failed"},
    {"echo 'm4_define(«sg_exported_sizes», «m4_eval(1/0)»)' >$file", "divide by zero"},
    {"echo 'm4_define(«sg_exported_sizes», «m4_m4exit(0)»)' >$file", "did not finish"},
    {": >$file", "left m4 text in the output: sg_exported"},
    {"mkdir $file", "Is a directory"},
    {"ln -s /dev/zero $file", "at most 16 MiB"},
};

START_TEST(a_broken_template_does_no_harm) {
    run_silent("mkdir -p own/c/file && file=own/c/file/sizes.m4 && %s", bad_templates[_i].script);
    run_fails(1, bad_templates[_i].cause, "shufgen -n 5 --templates own " OUTPUTS);
    require_no_harm();
}
END_TEST

void add_filter_tests(TCase *tests) {
    tcase_add_loop_test(tests, a_dying_filter_does_no_harm, 0, COUNT_OF(either));
    tcase_add_test(tests, what_the_loader_says_is_passed_on);
    tcase_add_test(tests, a_missing_filter_is_named);
    tcase_add_test(tests, no_shell_reads_the_name_of_a_filter);
    tcase_add_loop_test(tests, rubbish_from_m4_is_not_written, 0, COUNT_OF(bad_m4));
    tcase_add_loop_test(tests, rubbish_from_clang_format_is_not_written, 0,
                        COUNT_OF(bad_formatters));
    tcase_add_test(tests, real_styles_are_accepted);
    tcase_add_loop_test(tests, a_broken_template_does_no_harm, 0, COUNT_OF(bad_templates));
}
