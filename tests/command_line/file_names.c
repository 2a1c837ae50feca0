/* What the name of an output implies, and the warnings where it would mislead. */
#include "suite.h"

#include <string.h>

static const char *const languages[][2] = {
    {"d.v", "verilog"},   {"d.sv", "verilog"}, {"d.vh", "verilog"}, {"d.svh", "verilog"},
    {"d.SVH", "verilog"}, {"d.vhd", "vhdl"},   {"d.vhdl", "vhdl"},  {"d.h", "c"},
    {"d.hpp", "c"},       {"d.inc", "c"},      {"d.txt", "c"},      {"d", "c"},
};

START_TEST(an_extension_chooses_the_language) {
    const char *file = languages[_i][0];
    run_silent("shufgen -n 3 -o %s && shufgen -n 3 --name d -t %s | cmp - %s", file,
               languages[_i][1], file);
}
END_TEST

/* `advice` is in the warning, and `meant` follows it. */
static const struct {
    const char *options, *cause, *advice, *meant;
} misleading[] = {
    {"-o d.rs", "'d.rs' holds C code", "add -t c", "-t c"},
    {"-o d.py", "'d.py' holds C code", "add -t c", "-t c"},
    {"-o d.ZIG", "'d.ZIG' holds C code", "add -t c", "-t c"},
    {"-o d.c --header d.vh", "'d.vh' holds C code", "add -t c", "-t c"},
    {"-o d.h --testbench d.v", "'d.v' holds C code", "add -t c", "-t c"},
    {"-o d.v --testbench d.vhd", "'d.vhd' holds verilog code", "add -t verilog", "-t verilog"},
    {"-o d.vhd --testbench d.cpp", "'d.cpp' holds vhdl code", "add -t vhdl", "-t vhdl"},
    {"-o my-deck.h", "named 'shuffle3', because 'my-deck' is not an identifier", "--name",
     "--name shuffle3"},
    {"-o class.h", "'class' is a reserved word of C++", "--name", "--name shuffle3"},
    {"-o d.h.tmp", "'d.h' is not an identifier", "--name", "--name shuffle3"},
    {"-o module.v", "'module' is a keyword of Verilog", "--name", "--name shuffle3"},
};

START_TEST(a_warning_says_how_to_confirm_the_name) {
    Result result = run("mkdir warned && cd warned && shufgen -n 3 %s", misleading[_i].options);
    ck_assert_msg(result.status == 0 && strstr(result.err, "shufgen: warning: ") &&
                      strstr(result.err, misleading[_i].cause) &&
                      strstr(result.err, misleading[_i].advice),
                  "%s", result.err);
    run_silent("mkdir silent && cd silent && shufgen -n 3 %s %s && diff -r . ../warned",
               misleading[_i].options, misleading[_i].meant);
}
END_TEST

START_TEST(a_cxx_source_needs_a_header) {
    static const char *const files[] = {"deck.cc", "deck.cxx", "deck.C", "deck.cu", "deck.cpp -tc"};
    for (size_t i = 0; i < COUNT_OF(files); i++)
        run_fails(0, "an object with none; add --header deck.h", "shufgen -n 3 -o %s", files[i]);
    run_silent("shufgen -n 3 -o deck.cpp --header deck.h && g++ -DSHUFGEN_PORTABLE -c deck.cpp");
    run_ok("nm deck.o | grep ' T deck$'");
}
END_TEST

START_TEST(code_on_a_terminal_ends_with_a_hint) {
    const char *terminal = "$PYTHON " SCRIPT("command_line/scripts/on_a_terminal.py");
    const char *shown = run_ok("%s shufgen -n 3", terminal);
    ck_assert_ptr_nonnull(strstr(shown, "void shuffle3("));
    ck_assert_ptr_nonnull(strstr(run_ok("%s shufgen -n 3 | tail -n 1", terminal), "-o shuffle3.h"));
    ck_assert_ptr_null(strstr(run_ok("%s shufgen -n 3 -o -", terminal), "shufgen: warning"));
    run_silent("%s shufgen -n 3 -o d.h", terminal);
}
END_TEST

void add_file_name_tests(TCase *tests) {
    tcase_add_loop_test(tests, an_extension_chooses_the_language, 0, COUNT_OF(languages));
    tcase_add_loop_test(tests, a_warning_says_how_to_confirm_the_name, 0, COUNT_OF(misleading));
    tcase_add_test(tests, a_cxx_source_needs_a_header);
    tcase_add_test(tests, code_on_a_terminal_ends_with_a_hint);
}
