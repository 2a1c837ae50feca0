/* The files that a run writes: their linkage, names and format. */
#include "suite.h"

START_TEST(a_source_and_header_link_from_c_and_cxx) {
    run_silent("mkdir src include && shufgen -n 10 -o src/deck.c --header include/deck.h");
    run_silent("gcc -std=c99 " STRICT_FLAGS " -Wmissing-prototypes -Iinclude -c src/deck.c");
    ck_assert_str_eq(
        run_ok("nm -g --defined-only deck.o | cut -d' ' -f3 | LC_ALL=C sort | xargs"),
        "deck deck_fill deck_jump deck_seed deck_seed_bytes deck_shufgen_sizes deck_with\n");
    const char *expected = run_ok("shufgen sample -n 10 --seed 4 --count 3");
    ck_assert_str_eq(run_ok("gcc -Iinclude " PROGRAMS "/print.c deck.o && ./a.out 4 3"), expected);
    ck_assert_str_eq(run_ok("g++ -Iinclude " PROGRAMS "/print.c deck.o && ./a.out 4 3"), expected);
}
END_TEST

START_TEST(a_header_serves_two_translation_units) {
    run_silent("shufgen -n 5 --name deck >deck.h");
    write_file("other.c", "#include \"deck.h\"\n#include \"deck.h\"\n");
    run_silent("clang " STRICT_FLAGS " -I. other.c " PROGRAMS "/print.c");
    ck_assert_str_eq(run_ok("./a.out 1 1"), run_ok("shufgen sample -n 5 --seed 1"));
}
END_TEST

static const char *const namesakes[][2] = {
    {"-n 52", "-n 32"},
    {"-n 8", "-n 8 --group alternating"},
    {"-n 8", "-n 8 --random-bits 32"},
    {"-n 8 -m table --generators turn", "-n 8 -m table --generators flip"},
    {"-n 8 --generators turn", "-n 9 --generators turn"},
    {"-n 8", "-n 8 --name Deck"},
};

START_TEST(two_shufflers_of_one_name_do_not_compile) {
    run_silent("mkdir poker skat && echo '(1,2)' >turn && echo '(1,3)' >flip");
    run_silent("shufgen %s -o poker/deck.h && shufgen %s -o skat/deck.h && cp poker/deck.h copy.h",
               namesakes[_i][0], namesakes[_i][1]);
    const char *compile = "gcc -DSHUFGEN_NO_VECTORS -fsyntax-only -x c -include poker/deck.h";
    run_silent("%s -include copy.h /dev/null", compile);
    run_fails(1, "two different shufflers are named", "%s -include skat/deck.h /dev/null", compile);
}
END_TEST

START_TEST(a_source_file_refuses_the_header_of_a_namesake) {
    run_silent("mkdir poker skat && shufgen -n 5 -o poker/deck.c --header poker/deck.h && "
               "shufgen -n 6 -o skat/deck.c --header skat/deck.h");
    run_fails(1, "two different shufflers", "gcc -c -include skat/deck.h poker/deck.c");
    run_fails(1, "belongs to another shuffler", "cp skat/deck.h poker && gcc -c poker/deck.c");
}
END_TEST

static const struct {
    const char *output, *name;
} default_names[] = {
    {"cards.h", "cards"}, {"my-deck.h", "shuffle5"}, {"class.h", "shuffle5"}, {"5.c", "shuffle5"}};

START_TEST(the_name_comes_from_the_output_where_it_can) {
    run_ok("shufgen -n 5 -o %s", default_names[_i].output);
    run_ok("grep -q 'void %s_seed(' %s", default_names[_i].name, default_names[_i].output);
}
END_TEST

START_TEST(format_follows_a_named_style_or_the_projects) {
    run_silent("shufgen -n 5 -o deck.h --format=GNU --testbench bench.c");
    run_ok("grep -q '^deck_seed (deck_rng' deck.h && gcc bench.c && ./a.out");
    run_silent("mkdir sub && echo 'IndentWidth: 7' >sub/.clang-format");
    run_ok("shufgen -n 5 -o sub/deck.h --format && grep -q '^       uint64_t s.4.;' sub/deck.h");
}
END_TEST

START_TEST(the_samples_in_out_are_current) {
    run_silent("mkdir new && \"$SOURCE_DIR\"/build-aux/refresh-out \"$SHUFGEN\" new");
    run_silent("for file in new/*; do diff $file \"$SOURCE_DIR\"/out || exit; done");
}
END_TEST

START_TEST(a_folder_of_templates_overrides_the_built_in_ones) {
    run_silent("mkdir -p mine/c/file && sed 's/Shuffles the array/Mixes the array/' "
               "\"$SOURCE_DIR\"/templates/c/file/file.m4 >mine/c/file/file.m4");
    run_ok("shufgen -n 5 --templates mine --dump-m4 given.m4 | grep 'Mixes the array'");
    run_ok("m4 -P given.m4 | grep 'Mixes the array'");
}
END_TEST

void add_file_tests(TCase *test_case) {
    tcase_add_test(test_case, a_source_and_header_link_from_c_and_cxx);
    tcase_add_test(test_case, a_header_serves_two_translation_units);
    tcase_add_loop_test(test_case, two_shufflers_of_one_name_do_not_compile, 0,
                        COUNT_OF(namesakes));
    tcase_add_test(test_case, a_source_file_refuses_the_header_of_a_namesake);
    tcase_add_loop_test(test_case, the_name_comes_from_the_output_where_it_can, 0,
                        COUNT_OF(default_names));
    tcase_add_test(test_case, format_follows_a_named_style_or_the_projects);
    tcase_add_test(test_case, the_samples_in_out_are_current);
    tcase_add_test(test_case, a_folder_of_templates_overrides_the_built_in_ones);
}
