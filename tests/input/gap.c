/* GAP itself says what its expressions mean, and how it prints a group. */
#include "suite.h"

#include "base/random.h"

#include <string.h>

enum { EXPRESSIONS = 300, PRINTED_GROUPS = 12 };

/* GAP's cycles in the form of reading_of(), whatever the width of the screen. */
static const char gap_functions[] =
    "Plain := p -> Filtered(String(p), c -> c <> ' ');;\n"
    "Save := function(path, degree, list) local out;\n"
    "  out := OutputTextFile(path, false); SetPrintFormattingStatus(out, false);\n"
    "  PrintTo(out, \"1..\", degree, \" \", JoinStringsWithSeparator(List(list, Plain), \" \"));\n"
    "  CloseStream(out);\n"
    "end;;\n";

static void run_gap(const char *script) {
    write_file("script.g", text_of("%s%s", gap_functions, script));
    run_ok("gap -q -b -A --quitonbreak <script.g");
}

static void put_expression(Buffer *out, Random *random, int depth) {
    static const char *const atoms[] = {"a", "b", "c", "(1,9)(2,8,5)", "()", "PermList([3,1,2])"};
    static const char *const forms[] = {
        "@*@",    "@/@",       "(@)^(@)",
        "(@)^-3", "Comm(@,@)", "Inverse(@)",
        "(@)^2",  "a^b*@",     "(@)^123456789012345678901234567891"};
    if (depth == 0) {
        buffer_puts(out, atoms[random_below(random, COUNT_OF(atoms))]);
        return;
    }
    for (const char *at = forms[random_below(random, COUNT_OF(forms))]; *at; at++) {
        if (*at == '@')
            put_expression(out, random, (int)random_below(random, (uint64_t)depth));
        else
            buffer_putc(out, *at);
    }
}

static void assert_reads_as_saved(const char *path, const char *expected_path) {
    const char *text = read_file(path);
    assert_outcome(reading_of(text, strlen(text), -1), (Example){text, read_file(expected_path)});
}

START_TEST(expressions_agree) {
    Random random;
    random_seed(&random, 3);
    Buffer text = {0};
    buffer_puts(&text,
                "a := (1,2,3,4,5,6,7);; b := (2,9)(3,5,8);; c := (1,4,6,9)(7,8);;\ngens := [");
    for (int i = 0; i < EXPRESSIONS; i++) {
        buffer_puts(&text, i ? ",\n" : "");
        put_expression(&text, &random, 4);
    }
    buffer_puts(&text, "];;\n");
    write_file("list.g", buffer_text(&text));
    buffer_free(&text);
    run_gap("Read(\"list.g\"); Save(\"expected\", 9, gens);\n");
    assert_reads_as_saved("list.g", "expected");
}
END_TEST

START_TEST(printed_groups_read_back) {
    run_gap(text_of(
        "for i in [1..%d] do\n"
        "  n := 5 * i^2; S := SymmetricGroup(n); Name_ := s -> Concatenation(s, String(i));\n"
        "  list := [Random(S), (1,n), Product([1..QuoInt(n, 2)], k -> (2*k-1, 2*k))];\n"
        "  PrintTo(Name_(\"group\"), Group(list)); PrintTo(Name_(\"list\"), list);\n"
        "  PrintTo(Name_(\"images\"), List(list, p -> ListPerm(p, n)));\n"
        "  Save(Name_(\"expected\"), n, list);\n"
        "od;\n",
        PRINTED_GROUPS));
    static const char *const forms[] = {"group", "list", "images"};
    for (int i = 1; i <= PRINTED_GROUPS; i++)
        for (size_t j = 0; j < COUNT_OF(forms); j++)
            assert_reads_as_saved(text_of("%s%d", forms[j], i), text_of("expected%d", i));
}
END_TEST

void add_gap_tests(Suite *suite) {
    TCase *tests = extra(add_case(suite, "gap"));
    tcase_add_test(tests, expressions_agree);
    tcase_add_test(tests, printed_groups_read_back);
}
