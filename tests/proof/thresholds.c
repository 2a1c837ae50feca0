/* The compiled C, fed the words on both sides of each threshold. */
#include "built.h"
#include "rack.h"
#include "script.h"

/* The element's size and the number of points decide which vector code runs. */
static const char *const chains[] = {
    "-n 13",
    "-n 16 --element uint32_t",
    "-n 23 --random-bits 32 --element uint16_t",
    "-n 52",
    "-n 40 --group alternating --random-bits 16",
    "-n 52 --take 7 --element uint32_t",
    "-n 251 --take 1", /* only with an odd number of outcomes is `last` itself a low half */
    "-n 300",
    "--generators rubik.g",
    "--generators gap-printed.txt --random-bits 32 --element uint32_t",
};

/* These have no vector code, or none that the list above leaves out. */
static const char *const others[] = {
    "-n 7 -m table",
    "-n 52 -m fisher-yates --random-bits 32",
    "-n 1000 --random-bits 32",
    "-n 700 --group alternating",
    "-n 600 --random-bits 16",
    "-n 70000 --take 3 --random-bits 16",
    "-n 5000 --take 300",
    "-n 99 --group dihedral",
    "-n 9 -m automaton",
    "-n 9 -m automaton --random-bits 16",
    "-n 14 -m automaton --random-bits 32",
    "-n 35 -m automaton",
    "-n 6 --group alternating -m automaton",
    "--generators s4-first.txt --words s4-first.words",
};

static void replay_script(const char *replay, size_t index, const char *options, bool sample_too) {
    Built built;
    build(&built, options);
    Script script;
    script_write(&script, &built.plan);
    ck_assert_msg(script.redraws > 0, "%s never redraws", options);
    write_file("words", script.words.data);

    if (sample_too)
        assert_same_lines(run_ok("shufgen sample %s --random words", options), script.arrays.data,
                          text_of("sample %s", options));
    static const char *const entries[] = {"call", "with", "fill"};
    for (size_t i = 0; i < COUNT_OF(entries); i++)
        assert_same_lines(run_ok("%s %zu %s %zu 0 <words", replay, index, entries[i], script.draws),
                          script.arrays.data, text_of("%s, %s", options, entries[i]));
    script_free(&script);
    built_free(&built);
}

static void replay_all(const char *const *options, size_t count, Path path) {
    Rack rack = {0};
    for (size_t i = 0; i < count; i++)
        rack_add(&rack, options[i], true);
    const char *replay = rack_compile(&rack, "replay", path);
    for (size_t i = 0; i < count; i++)
        replay_script(replay, i, options[i], path == PATH_BEST);
}

START_TEST(every_path_redraws_exactly) {
    replay_all(chains, COUNT_OF(chains), (Path)_i);
}
END_TEST

START_TEST(every_method_redraws_exactly) {
    replay_all(others, COUNT_OF(others), PATH_BEST);
}
END_TEST

void add_threshold_tests(TCase *tests) {
    add_tiered_loop_test(tests, every_path_redraws_exactly, PATH_NEON, PATH_COUNT);
    tcase_add_test(tests, every_method_redraws_exactly);
}
