/* The names of files and generators stay text in C, DOT, JSON and CSV. Each format is judged by a
 * real reader of it. */
#include "suite.h"

#include "cli/planning.h"
#include "emit/emit.h"
#include "plan/rom/show.h"
#include "planner/methods.h"

#include <stdlib.h>
#include <string.h>

/* Each is a path, and the shell finds it in $TEXT. */
static const char *const hostile[] = {
    "a*/int evil;/*",
    "quote\"and'both\\",
    "line\n#error injected\r\n",
    "»m4_m4exit(3)«m4_dnl",
    "@name@¦sg_n $1 `x` %s%n",
    "trigraph?\?",
    "\",\"order\":\"1\", \"x\":[",
    "\"]; evil -> 0 [label=\"&amp;\\N<b>",
    "=1+1,two\tfields",
    "bad\xff\xc0\xaf\xed\xa0\x80 utf8\x1b[2J\xe2\x80\xae \xe2\x80\xac\xe2\x80\xa8",
};

static void copy_generators(const char *path) {
    setenv("TEXT", path, 1);
    run_silent("mkdir -p \"./$(dirname \"$TEXT\")\" && cp s4-first.txt \"./$TEXT\"");
}

/* What is left of a C file without its comments. */
static const char *code_of(const char *path) {
    return run_ok("gcc -std=c99 -Wall -Werror -DSHUFGEN_PORTABLE -E -P -dD %s", path);
}

START_TEST(a_file_name_cannot_change_the_code) {
    copy_generators(hostile[_i]);
    run_silent("shufgen --generators s4-first.txt -o deck.h --testbench test.c");
    const char *plain = code_of("test.c");
    run_silent("shufgen --generators \"$TEXT\" -o deck.h --testbench test.c");
    assert_same_lines(code_of("test.c"), plain, "the code");

    run_silent("shufgen -n 5 --name deck -o deck.c && shufgen -n 5 --name deck -o \"$TEXT.c\" &&"
               "mv \"./$TEXT.c\" named.c");
    assert_same_lines(code_of("named.c"), code_of("deck.c"), "the code");
}
END_TEST

START_TEST(a_header_is_included_or_refused) {
    copy_generators(hostile[_i]);
    Result result = run("shufgen -n 5 -m fisher-yates -o deck.c --header \"$TEXT.h\"");
    if (result.status == 0)
        run_silent("gcc -std=c99 -Wall -Werror -fsyntax-only deck.c");
    else
        ck_assert_msg(result.status == 2 && strstr(result.err, "an #include cannot name"), "%s",
                      result.err);
}
END_TEST

START_TEST(a_file_name_is_one_json_string) {
    copy_generators(hostile[_i]);
    run_silent("shufgen info --json --generators \"$TEXT\" >named &&"
               "shufgen info --json --generators s4-first.txt >plain");
    run_silent("$PYTHON " SCRIPT("command_line/scripts/check_json.py"));
    ck_assert_str_eq(run_ok("shufgen info --generators \"$TEXT\" | tr -cd '\\0-\\37'"),
                     run_ok("shufgen info --generators s4-first.txt | tr -cd '\\0-\\37'"));
}
END_TEST

static void print_to(const char *path, void (*print)(FILE *, const Rom *), const Rom *rom) {
    FILE *file = fopen(path, "w");
    ck_assert_ptr_nonnull(file);
    print(file, rom);
    ck_assert_int_eq(fclose(file), 0);
}

/* No file can give a generator such a name, so the writers are called directly. */
static void write_with_generator(const char *name) {
    Group group = {GROUP_GENERATED, 2, .generators.degree = 2};
    generators_add(&group.generators, name, (Point[]){1, 0});
    Plan plan;
    make_plan(&plan, &group, &(Request){.method = method_named("automaton")});
    print_to("rom.csv", rom_print_table, plan.rom);
    print_to("graph.dot", rom_print_graph, plan.rom);

    Outputs outputs = {0};
    c_target.emit(
        &plan, &(EmitOptions){.name = "deck", .command = "shufgen", .functions = FUNCTION_SHUFFLE},
        &outputs);
    write_file("deck.h", outputs.items[0].text.data);
    outputs_free(&outputs);
    plan_free(&plan);
    generators_free(&group.generators);
}

START_TEST(a_generator_name_stays_a_name) {
    setenv("TEXT", hostile[_i], 1);
    write_with_generator(hostile[_i]);

    run_silent("$PYTHON " SCRIPT("command_line/scripts/check_csv.py"));

    ck_assert_str_eq(run_ok("gvpr 'N { print($.name) } E { print($.name) }' graph.dot"),
                     "0\n0->1\n1\n");
    run_ok("dot -Tsvg graph.dot");

    write_file("main.c", "#include \"deck.h\"\n#include <stdio.h>\n"
                         "int main(void) { return fputs(deck_letter_name(0), stdout) < 0; }\n");
    ck_assert_str_eq(run_ok("gcc -std=c99 -Wall -Werror -DSHUFGEN_NO_VECTORS main.c && ./a.out"),
                     hostile[_i]);
}
END_TEST

START_TEST(a_label_shows_the_name_as_it_is) {
    write_with_generator("a\"]; x, \\N &lt;");
    ck_assert_ptr_nonnull(strstr(run_ok("dot -Tsvg graph.dot"), ">a&quot;]; x, \\N &amp;lt; 1/2<"));
}
END_TEST

void add_text_tests(TCase *tests) {
    tcase_add_loop_test(tests, a_file_name_cannot_change_the_code, 0, COUNT_OF(hostile));
    tcase_add_loop_test(tests, a_header_is_included_or_refused, 0, COUNT_OF(hostile));
    tcase_add_loop_test(tests, a_file_name_is_one_json_string, 0, COUNT_OF(hostile));
    tcase_add_loop_test(extra(tests), a_generator_name_stays_a_name, 0, COUNT_OF(hostile));
    tcase_add_test(extra(tests), a_label_shows_the_name_as_it_is);
}
