/* The corners of the CMake package that its example does not reach. */
#include "cases.h"

static void write_project(const char *languages, const char *body) {
    write_file(
        "CMakeLists.txt",
        text_of("cmake_minimum_required(VERSION 3.18)\nproject(a %s)\n%s\n", languages, body));
}

START_TEST(libraries_in_other_folders_and_cxx_alone_work) {
    run_ok("mkdir 'sub folder' && cp \"$GROUPS_DIR/s4-first.words\" 'my words' && "
           "cp \"$GROUPS_DIR/s4-first.txt\" 'my group'");
    write_file("sub folder/CMakeLists.txt", "find_package(shufgen REQUIRED)\n"
                                            "add_library(compiled STATIC)\n"
                                            "add_library(headers INTERFACE)\n");
    write_project("CXX", "find_package(shufgen REQUIRED)\n"
                         "add_subdirectory(\"sub folder\")\n"
                         "shufgen_add(compiled NAME four GENERATORS \"my group\" WORDS \"my words\""
                         " SOURCE PUBLIC)\n"
                         "shufgen_add(headers NAME nine N 9 DEPENDS extra OPTIONS --take ${TAKE}"
                         " --element \"unsigned int\")\n"
                         "add_executable(a a.cc)\n"
                         "target_link_libraries(a compiled headers)");
    write_file("a.cc", "#include \"four.h\"\n#include \"nine.h\"\n#include <stdio.h>\n"
                       "int main() {\n"
                       "    four_rng rng; four_seed(&rng, 1);\n"
                       "    four_index a[4] = {1, 2, 3, 4}; four(a, &rng);\n"
                       "    printf(\"%d %d %d %d %d\\n\", a[0], a[1], a[2], a[3], NINE_TAKE + 1);\n"
                       "}\n");
    for (int take = 2; take <= 3; take++) {
        run_ok("touch -a extra && cmake -B out -DTAKE=%d && cmake --build out -j8", take);
        assert_prints_draws("out/a",
                            text_of("shufgen sample --generators 'my group' --words 'my words'"
                                    " --seed 1 && echo %d",
                                    take));
    }
    assert_redoes_nothing("cmake --build out");
    run_ok("touch extra && cmake --build out && test out/headers.shufgen/nine.h -nt stamp");
    run_ok("test stamp -nt out/compiled.shufgen/four.h");
    run_ok("touch \"$PREFIX/bin/shufgen\" && cmake --build out && "
           "test out/compiled.shufgen/four.h -nt stamp");
}
END_TEST

/* Two libraries share the one copy of the code, which needs a header of the interface library. */
START_TEST(a_sibling_folder_and_an_interface_library_with_a_source_work) {
    run_ok("mkdir finder user types && echo 'typedef int card;' >types/card.h");
    write_file("finder/CMakeLists.txt", "find_package(shufgen REQUIRED)\n");
    write_file("user/CMakeLists.txt",
               "add_library(cards INTERFACE)\n"
               "target_include_directories(cards INTERFACE ../types)\n"
               "shufgen_add(cards NAME hand N 5 SOURCE TESTBENCH OPTIONS --element card"
               " --include card.h -m fisher-yates)\n"
               "add_executable(bench ${SHUFGEN_hand_TESTBENCH})\n"
               "target_link_libraries(bench cards)\n");
    write_project("C",
                  "add_subdirectory(finder)\nadd_subdirectory(user)\n"
                  "add_library(part OBJECT part.c)\ntarget_link_libraries(part cards)\n"
                  "add_library(whole SHARED whole.c)\ntarget_link_libraries(whole part cards)");
    write_file("part.c", "#include \"hand.h\"\nvoid part(card *a, hand_rng *r) { hand(a, r); }\n");
    run_ok("sed s/part/whole/ part.c >whole.c && cmake -B out && cmake --build out -j8");
    ck_assert_str_eq(run_ok("out/user/bench"), "PASS\n");
    run_ok("nm out/libwhole.so | grep ' T hand$'");
}
END_TEST

START_TEST(a_shuffler_needs_no_n) {
    write_project("C", "find_package(shufgen REQUIRED)\nadd_executable(a a.c)\n"
                       "shufgen_add(a NAME any UP_TO 20 SOURCE)\n"
                       "shufgen_add(a NAME two OPTIONS --up-to 30 --take 2)\n"
                       "shufgen_add(a NAME strata OPTIONS --blocks 2,3)");
    write_file("a.c", "#include \"any.h\"\n#include \"strata.h\"\n#include \"two.h\"\n"
                      "#include <stdio.h>\n"
                      "int main(void) {\n"
                      "    any_rng rng; any_seed(&rng, 1);\n"
                      "    any_index a[4] = {1, 2, 3, 4};\n"
                      "    if (!any(a, 4, &rng) || ANY_MAX_N != 20) return 1;\n"
                      "    printf(\"%d %d %d %d\\n\", a[0], a[1], a[2], a[3]);\n"
                      "    return TWO_MAX_N != 30 || STRATA_N != 5;\n"
                      "}\n");
    run_ok("cmake -B out && cmake --build out -j8");
    assert_prints_draws("out/a", "shufgen sample -n 4 --seed 1");
}
END_TEST

START_TEST(hardware_is_generated_and_simulated) {
    write_project("NONE", "find_package(shufgen REQUIRED)\nadd_custom_target(rtl ALL)\n"
                          "shufgen_add(rtl NAME a N 4 LANGUAGE Verilog TESTBENCH)\n"
                          "shufgen_add(rtl NAME b N 4 TESTBENCH OPTIONS --port stream -t vhdl)\n"
                          "shufgen_add(rtl NAME c N 4 OPTIONS --target=verilog)\n"
                          "shufgen_add(rtl NAME d N 4 OPTIONS --take 2)\n"
                          "file(WRITE a \"${SHUFGEN_a_OUTPUT}\\n${SHUFGEN_a_TESTBENCH}\\n\")");
    run_ok("cmake -B out");
    run_silent("cmake --build out >/dev/null");
    ck_assert_str_eq(run_ok("ls out/rtl.shufgen | xargs"), "a.v a_tb.v b.vhd b_tb.vhd c.v d.h\n");
    run_ok("iverilog -s a_tb -c a && vvp a.out | grep PASS");
    run_ok(
        "ghdl -a out/rtl.shufgen/b.vhd out/rtl.shufgen/b_tb.vhd && ghdl -r b_tb 2>&1 | grep PASS");
}
END_TEST

START_TEST(versions_are_compared) {
    static const struct {
        const char *wanted;
        bool found;
    } requests[] = {{"", true},          {"0.9", true},        {"1...<999", true},
                    {"999", false},      {"0.9 EXACT", false}, {"0.1...<1.0.0", false},
                    {"0.1...0.9", false}};
    for (size_t i = 0; i < COUNT_OF(requests); i++) {
        write_project("NONE", text_of("find_package(shufgen %s REQUIRED)", requests[i].wanted));
        run_fails(!requests[i].found, requests[i].found ? "" : "version",
                  "rm -rf out && cmake -B out");
    }
}
END_TEST

START_TEST(mistakes_are_named) {
    static const char *const mistakes[][2] = {
        {"b NAME deck N 5", "'b' is not a target"},
        {"a N 5", "NAME must be a C identifier"},
        {"a NAME \"my deck\" N 5", "NAME must be a C identifier"},
        {"a NAME deck", "with N, UP_TO or GENERATORS"},
        {"a NAME deck N 5 UP_TO 9", "N for one length or UP_TO for any"},
        {"a NAME deck N 5 --take 2", "unexpected '--take'"},
        {"a NAME deck N 5 LANGUAGE rust", "must be c, verilog or vhdl"},
        {"a NAME deck N 5 SOURCE OPTIONS -tvhdl", "SOURCE is for C"},
        {"a NAME taken N 5", "already has a shuffler named taken"}};
    for (size_t i = 0; i < COUNT_OF(mistakes); i++) {
        write_project("NONE", text_of("find_package(shufgen REQUIRED)\nadd_library(a INTERFACE)\n"
                                      "shufgen_add(a NAME taken N 3)\nshufgen_add(%s)",
                                      mistakes[i][0]));
        run_fails(1, mistakes[i][1], "cmake -B out");
    }
    run_fails(1, "install shufgen again",
              "rm \"$PREFIX/bin/shufgen\" && cmake -B out 2>&1 | tr -s ' \\n' ' ' >&2");
}
END_TEST

void add_cmake_tests(Suite *suite) {
    TCase *cmake = add_installed_case(suite, "cmake");
    tcase_add_test(cmake, libraries_in_other_folders_and_cxx_alone_work);
    tcase_add_test(cmake, a_sibling_folder_and_an_interface_library_with_a_source_work);
    tcase_add_test(cmake, a_shuffler_needs_no_n);
    tcase_add_test(cmake, hardware_is_generated_and_simulated);
    tcase_add_test(cmake, versions_are_compared);
    tcase_add_test(cmake, mistakes_are_named);
}
