/* Names and types that go into generated C either work or are refused. */
#include "suite.h"

#include "emit/emit.h"

#include <stdlib.h>
#include <string.h>

/* Macros of m4 and of the templates, and the generated code's own variables. */
static const char *const awkward[] = {
    "dnl", "m4_dnl", "m4_define", "sg_n",  "sg_fill", "name",     "rng",   "a",
    "x",   "w",      "next",      "out",   "row",     "size",     "bytes", "count",
    "i",   "state",  "array",     "local", "word",    "failures",
};

static const char *const methods[] = {"-n 20", "-n 5 -m automaton",
                                      "-n 300 --take 3 --element int"};

/* They share a translation unit, so that each also meets the variables of all the others. */
START_TEST(awkward_names_work) {
    Buffer benches = {0}, calls = {0};
    for (size_t i = 0; i < COUNT_OF(awkward); i++) {
        const char *name = awkward[i];
        run_silent("shufgen %s --name %s -o %s.h --testbench %s.c", methods[_i], name, name, name);
        buffer_printf(&benches, "#define main bench%zu\n#include \"%s.c\"\n#undef main\n", i, name);
        buffer_printf(&calls, " + bench%zu()", i);
    }
    write_file("all.c", text_of("%sint main(void) { return 0%s; }\n", benches.data, calls.data));
    run_silent("gcc -std=c99 -Wall -Werror all.c -o all");
    ck_assert_uint_eq(strlen(run_ok("./all")), COUNT_OF(awkward) * strlen("PASS\n"));
    buffer_free(&benches);
    buffer_free(&calls);
}
END_TEST

/* The user's function and types may have such names too. */
START_TEST(awkward_generators_and_types_work) {
    Buffer program = {0};
    buffer_puts(&program, "#include <stdint.h>\n");
    for (size_t i = 0; i < COUNT_OF(awkward); i++)
        buffer_printf(&program, _i ? "typedef int %s;\n" : "uint64_t %s(int *s) { return ++*s; }\n",
                      awkward[i]);
    buffer_puts(&program, "uint64_t step(int *s) { return ++*s; }\n");
    for (size_t i = 0; i < COUNT_OF(awkward); i++) {
        const char *name = awkward[i];
        run_silent("shufgen -n 20 -o s%zu.h --rng %s --rng-state %s --element %s "
                   "--include '<stdint.h>' --random-bits 64",
                   i, _i ? "step" : name, _i ? name : "int", _i ? name : "int");
        buffer_printf(&program, "#include \"s%zu.h\"\n", i);
    }
    write_file("all.c", program.data);
    run_silent("gcc -std=c99 -Wall -Werror -fsyntax-only all.c");
    buffer_free(&program);
}
END_TEST

static const char *const bad_names[][2] = {
    {"int", "reserved word of C"},
    {"class", "reserved word of C++"},
    {"main", "reserved by the C library"},
    {"printf", "reserved by the C library"},
    {"sqrtf", "reserved by the C library"},
    {"strtok_r", "reserved by the C library"},
    {"uint8_t", "reserved by the C library"},
    {"_deck", "underscores"},
    {"my__deck", "underscores"},
    {"deck_", "ends in an underscore"},
    {"52cards", "not an identifier"},
    {"'a b'", "not an identifier"},
    {"'$1'", "not an identifier"},
    {"@name@", "not an identifier"},
    {"'»m4_dnl«'", "not an identifier"},
    {"d$(printf %0100d 0)", "longer than 100"},
};

START_TEST(bad_names_are_refused) {
    for (size_t i = 0; i < COUNT_OF(bad_names); i++)
        require_refusal("", &(Refusal){text_of("-n 5 " OUTPUTS " --name %s", bad_names[i][0]), 2,
                                       bad_names[i][1]});
}
END_TEST

/* The compiler is the judge of every name that occurs in the standard headers. */
START_TEST(no_accepted_name_clashes_with_a_standard_header) {
    write_file("headers.h", "#include <stddef.h>\n#include <stdint.h>\n#include <stdio.h>\n"
                            "#include <stdlib.h>\n#include <string.h>\n");
    char *names = copy_string(
        run_ok("gcc -std=c11 -E -dD -P headers.h | grep -owE '[A-Za-z][A-Za-z0-9_]*' | sort -u"));
    Buffer program = {0};
    buffer_puts(&program, "#include \"headers.h\"\n");
    size_t refused = 0;
    for (char *name = strtok(names, "\n"); name; name = strtok(NULL, "\n"))
        if (name_problem_for(&c_target, name))
            refused++;
        else
            buffer_printf(&program, "void %s(char a[5], char *b) {}\n", name);
    ck_assert_uint_gt(refused, 200);
    write_file("all.c", program.data);
    run_silent("gcc -std=c11 -fsyntax-only all.c");
    buffer_free(&program);
    free(names);
}
END_TEST

START_TEST(an_illegal_stem_gives_the_default_name) {
    static const char *const stems[] = {"int", "52", "my deck", "deck_", "."};
    for (size_t i = 0; i < COUNT_OF(stems); i++) {
        run_fails(0, "is named 'shuffle5', because", "shufgen -n 5 -o '%s.h'", stems[i]);
        run_silent("grep -q 'void shuffle5(' '%s.h'", stems[i]);
    }
}
END_TEST

static const char *const good_types[] = {
    "int",
    "unsigned",
    "long long unsigned int",
    "long double",
    "float _Complex",
    "signed char",
    "void*",
    "struct card",
    "const char *",
    "enum suit",
    "union either",
    "card_t",
    " char  const * const * ",
};

START_TEST(type_names_are_accepted) {
    write_file("types.h", "#pragma once\nstruct card { int rank; };\ntypedef struct card card_t;\n"
                          "enum suit { CLUBS };\nunion either { int whole; float real; };\n");
    for (size_t i = 0; i < COUNT_OF(good_types); i++)
        run_silent("shufgen -n 3 -m fisher-yates --include types.h --element '%s' --rng next "
                   "--rng-state '%s' --random-bits 64 -o deck.h && echo 'unsigned long long "
                   "next(void *);' |"
                   "cat - deck.h | gcc -Wall -Werror -fsyntax-only -x c -",
                   good_types[i], good_types[i]);
}
END_TEST

static const char *const bad_types[] = {
    "int; int evil",
    "int x",
    "int /* */",
    "int[4]",
    "int (*)(void)",
    "struct { int i; }",
    "struct",
    "struct int",
    "static int",
    "typedef int",
    "return",
    "* int",
    "*",
    " ",
    "int int",
    "short long",
    "unsigned float",
    "long long long",
    "long long double",
    "card card",
    "int card",
    "const int",
    "char *const",
    "const const char *",
    "struct const card *",
    "a::",
    "a:b",
    "a::int",
    "5",
    "int\\",
    "m4_dnl()",
    "@name@",
    "»int«",
    "int %s%n",
};

START_TEST(anything_else_is_no_type) {
    for (size_t i = 0; i < COUNT_OF(bad_types); i++) {
        require_refusal("", &(Refusal){text_of("-n 5 " OUTPUTS " --element '%s'", bad_types[i]), 2,
                                       "--element needs a type"});
        run_fails(2, "--rng-state needs a type", "shufgen -n 5 --rng next --rng-state '%s'",
                  bad_types[i]);
    }
    /* A generator's state, which is only pointed to, may be void. */
    run_fails(2, "--element needs a type", "shufgen -n 5 --element void");
    run_fails(2, "--element needs a type", "shufgen -n 5 --element 'int\n#define X'");
}
END_TEST

START_TEST(only_a_name_is_a_function) {
    static const char *const bad[] = {"next()", "a;b", "a b", "*next", "a.b",
                                      "while",  "1",   "a::", "«a»"};
    for (size_t i = 0; i < COUNT_OF(bad); i++)
        require_refusal("",
                        &(Refusal){text_of("-n 5 " OUTPUTS " --rng-state int --rng '%s'", bad[i]),
                                   2, "--rng needs the name of a function"});
    require_refusal("", &(Refusal){"-n 5 " OUTPUTS " --rng-state int --rng deck", 2, "names both"});
}
END_TEST

START_TEST(only_a_file_name_is_included) {
    static const char *const bad[] = {"a\"b.h", "a.h\" // \"", "<a.h",           "<a.h> x <b.h>",
                                      "<>",     "\"\"",        "a/*b.h",         "a//b.h",
                                      "a\\",    "a?\?/",       "a.h\n#define X", "a\rb"};
    for (size_t i = 0; i < COUNT_OF(bad); i++)
        run_fails(2, "an #include cannot name", "shufgen -n 5 " OUTPUTS " --include '%s'", bad[i]);
    require_no_harm();

    static const char *const good[][2] = {{"a.h", "\"a.h\""},
                                          {"\"my dir/a.h\"", "\"my dir/a.h\""},
                                          {"<sys/types.h>", "<sys/types.h>"},
                                          {"m4_dnl»@name@¦$1#.h", "\"m4_dnl»@name@¦$1#.h\""}};
    for (size_t i = 0; i < COUNT_OF(good); i++)
        run_ok("shufgen -n 5 --include '%s' | grep -xF '#include %s'", good[i][0], good[i][1]);
}
END_TEST

void add_awkward_name_tests(TCase *tests) {
    tcase_add_loop_test(extra(tests), awkward_names_work, 0, COUNT_OF(methods));
    tcase_add_loop_test(tests, awkward_generators_and_types_work, 0, 2);
}

void add_name_tests(TCase *tests) {
    tcase_add_test(tests, bad_names_are_refused);
    tcase_add_test(tests, no_accepted_name_clashes_with_a_standard_header);
    tcase_add_test(tests, an_illegal_stem_gives_the_default_name);
    tcase_add_test(tests, type_names_are_accepted);
    tcase_add_test(tests, anything_else_is_no_type);
    tcase_add_test(tests, only_a_name_is_a_function);
    tcase_add_test(tests, only_a_file_name_is_included);
}
