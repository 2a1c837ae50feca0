/* _rank, _unrank and `sample --rank` against SymPy and GAP. */
#include "suite.h"

#include <stdlib.h>

static void compile_ranks(const char *options) {
    run_silent("shufgen %s --functions rank -o deck.h", options);
    run_silent("tcc -I. " SET_PROGRAMS "/ranks.c -o ranks");
}

/* Debian's SymPy is for this Python, whatever else is on the path. */
START_TEST(ranks_of_the_symmetric_group_are_sympys) {
    static const unsigned sizes[] = {1, 4, 20, 21, 52, 300};
    run_silent("$PYTHON " SET_PROGRAMS "/sympy_ranks.py 1 4 20 21 52 300");
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        const char *options = text_of("-n %u", sizes[i]);
        const char *wanted = read_file(text_of("%u.wanted", sizes[i]));
        compile_ranks(options);
        assert_same_lines(run_ok("./ranks - <%u.ranks", sizes[i]), text_of("%stoo large\n", wanted),
                          options);
        assert_same_lines(
            run_ok("xargs -n 1 shufgen sample %s --rank <%u.decimal", options, sizes[i]), wanted,
            options);
    }
}
END_TEST

START_TEST(ranks_of_any_group_are_gaps_sorted_elements) {
    size_t count = strtoul(run_ok("gap -q -A --quitonbreak " SET_PROGRAMS "/sorted.g"), NULL, 10);
    ck_assert_uint_ge(count, 25);
    for (size_t i = 0; i < count; i++) {
        const char *options = read_file(text_of("%zu.options", i));
        const char *wanted = read_file(text_of("%zu.wanted", i));
        compile_ranks(options);
        assert_same_lines(run_ok("./ranks"), wanted, options);
        assert_same_lines(
            run_ok("shufgen sample %s --rank 0 --count $(wc -l <%zu.wanted)", options, i), wanted,
            options);
        run_ok("shufgen verify %s --functions rank", options);
    }
}
END_TEST

/* Each way to find digits and to join them, on both sides of its limits. The first few are quick.
 */
static const char *const forms[] = {
    "-n 16",
    "-n 65 --group alternating",
    "--blocks 3,20x2,17,3,1 --move-blocks",
    "-n 13",
    "-n 17",
    "-n 64",
    "-n 127",
    "-n 128",
    "-n 257",
    "-n 300 --group dihedral",
    "-n 300 --group dihedral --max-rom 0",
    "--blocks 64x2",
    "--blocks 65x2",
    "--blocks 128x2",
    "--blocks 40x3 --move-blocks -n 125",
    "--blocks 2x70 --move-blocks",
    "--blocks 20x1 --move-blocks",
    "--blocks 2,5,300,40",
    "--generators span.txt -n 12",
    "--generators wide.txt",
    "--generators \"$GROUPS_DIR\"/rubik.g",
};

/* tcc builds the portable code, and gcc that with assembly and vectors. */
START_TEST(every_form_of_rank_agrees_with_the_model) {
    run_silent("echo '(3,4,5,6,7,8),(3,4)' >span.txt");
    run_silent("echo '(1,2,3,4,5)(66,67,68,69,70),(1,66)(2,67)' >wide.txt");
    compile_ranks(forms[_i]);
    run_silent("gcc -O1 " STRICT_FLAGS " -I. " SET_PROGRAMS "/ranks.c -o tuned");
    run_silent("shufgen info --json %s --functions rank | python3 " SET_PROGRAMS "/random_ranks.py",
               forms[_i]);
    const char *wanted =
        run_ok("xargs -n 1 shufgen sample %s --rank <decimal && cat refusals", forms[_i]);
    assert_same_lines(run_ok("./ranks - <words"), wanted, forms[_i]);
    assert_same_lines(run_ok("./tuned - <words"), wanted, forms[_i]);
}
END_TEST

START_TEST(a_rank_can_be_printed_in_any_form) {
    ck_assert_str_eq(run_ok("shufgen sample -n 3 --rank 0x3 --as cycles"), "(0,2,1)\n");
    ck_assert_str_eq(run_ok("shufgen sample -n 3 --rank 1 --as word -m automaton"), "(1,2)\n");
}
END_TEST

START_TEST(the_bench_catches_a_wrong_order) {
    run_silent("shufgen -n 5 --group dihedral --functions rank -o s.h --testbench t.c");
    run_silent("sed -i 's/) == digit.1.;/) != digit[1];/' s.h && tcc t.c -o t");
    Result result = run("./t | sed -n 1p");
    ck_assert_str_eq(result.out, "FAIL: s_unrank gives another arrangement\n");
}
END_TEST

void add_rank_tests(TCase *test_case) {
    tcase_add_test(extra(test_case), ranks_of_the_symmetric_group_are_sympys);
    tcase_add_test(extra(test_case), ranks_of_any_group_are_gaps_sorted_elements);
    add_tiered_loop_test(test_case, every_form_of_rank_agrees_with_the_model, 3, COUNT_OF(forms));
    tcase_add_test(test_case, a_rank_can_be_printed_in_any_form);
    tcase_add_test(test_case, the_bench_catches_a_wrong_order);
}
