#include "suite.h"

START_TEST(orders_apply_to_every_kind_of_element) {
    static const char *const options[] = {
        "-n 1 --functions apply",
        "-n 300 --functions apply,fill --element double",
        "-n 7 --functions apply,with --element bulky",
        "-n 5 --functions apply --element 'struct triple'",
    };
    write_benches(options, COUNT_OF(options));
    run_benches("gcc -std=c99 -DSHUFGEN_NO_VECTORS " STRICT_FLAGS, "", COUNT_OF(options));
    run_benches("g++ -std=c++11 -x c++ -DSHUFGEN_NO_VECTORS " STRICT_FLAGS, "", COUNT_OF(options));
}
END_TEST

static const char *const vector_builds[] = {"gcc -O1 -std=c99 " STRICT_FLAGS, EMULATING_AVX512};

START_TEST(orders_apply_in_vectors) {
    static const char *const options[] = {
        "-n 8 --functions apply --element int",     "-n 13 --functions apply --element int",
        "-n 31 --functions apply --element short",  "-n 52 --functions apply",
        "-n 64 --functions apply --element double",
    };
    write_benches(options, COUNT_OF(options));
    run_benches(vector_builds[_i], "", COUNT_OF(options));
}
END_TEST

START_TEST(strings_are_copied_as_objects) {
    run_silent("shufgen -n 9 --functions apply --element std::string -o s.h --testbench t.cc");
    ck_assert_str_eq(run_ok("g++ " STRICT_FLAGS " t.cc -o t && ./t"), "PASS\n");
}
END_TEST

START_TEST(the_bench_tells_an_order_from_its_inverse) {
    run_silent("shufgen -n 3 --functions apply -o s.h --testbench t.c");
    run_silent("sed -i 's/out.i. = in.order.i..;/out[order[i]] = in[i];/; "
               "s/inverse.order.i.. = .*/inverse[i] = order[i];/' s.h && tcc t.c -o t");
    ck_assert_str_eq(run("./t").out, "FAIL: s_invert does not undo the order\n"
                                     "FAIL: s_apply copies other elements than it should\n");
}
END_TEST

void add_apply_tests(TCase *test_case) {
    tcase_add_test(test_case, orders_apply_to_every_kind_of_element);
    add_tiered_loop_test(test_case, orders_apply_in_vectors, 1, COUNT_OF(vector_builds));
    tcase_add_test(test_case, strings_are_copied_as_objects);
    tcase_add_test(test_case, the_bench_tells_an_order_from_its_inverse);
}
