/* Groups near the limits, whose orders are known from their construction. */
#include "suite.h"

/* The order should be (a!)^copies * b! / 2^halvings. */
static void assert_order(unsigned a, unsigned copies, unsigned b, unsigned halvings) {
    mpz_t order, factor;
    mpz_inits(order, factor, NULL);
    mpz_fac_ui(order, a);
    mpz_pow_ui(order, order, copies);
    mpz_fac_ui(factor, b);
    mpz_mul(order, order, factor);
    mpz_tdiv_q_2exp(order, order, halvings);
    Buffer digits = {0};
    buffer_put_big(&digits, order, 10, 0);
    assert_same_lines(json_value(info_of("--generators g.txt"), "order"), digits.data, "order");
    buffer_free(&digits);
    mpz_clears(order, factor, NULL);
}

static void put_symmetric(Buffer *text, unsigned first, unsigned count) {
    buffer_printf(text, "(%u,%u)\n", first, first + 1);
    put_cycle(text, first, count, 1);
    buffer_putc(text, '\n');
}

static void write_wreath_product(unsigned size, unsigned blocks) {
    Buffer text = {0};
    put_symmetric(&text, 1, size);
    for (unsigned place = 1; place <= size; place++)
        put_cycle(&text, place, 2, size);
    buffer_putc(&text, '\n');
    for (unsigned place = 1; place <= size; place++)
        put_cycle(&text, place, blocks, size);
    save_text("g.txt", &text);
}

/* S_n acting in the same way on two sets. */
static void write_diagonal(unsigned n) {
    Buffer text = {0};
    buffer_printf(&text, "(1,2)(%u,%u)\n", n + 1, n + 2);
    put_cycle(&text, 1, n, 1);
    put_cycle(&text, n + 1, n, 1);
    save_text("g.txt", &text);
}

static void assert_draws_as(const char *named) {
    assert_same_lines(run_ok("shufgen sample --generators g.txt --seed 1"),
                      run_ok("shufgen sample %s --seed 1", named), named);
}

START_TEST(giants_on_the_most_points) {
    Buffer text = {0};
    put_symmetric(&text, 1, 4096);
    save_text("g.txt", &text);
    assert_draws_as("-n 4096");
    run_fails(1, "too long to find", "shufgen sample --generators g.txt --as word");

    buffer_puts(&text, "(1,2,3)\n");
    put_cycle(&text, 2, 4095, 1);
    save_text("g.txt", &text);
    assert_draws_as("-n 4096 --group alternating");
}
END_TEST

START_TEST(thousands_of_generators) {
    Buffer text = {0};
    for (unsigned point = 1; point < 1000; point++)
        buffer_printf(&text, "(%u,%u)\n()\n(%u,%u)\n", point, point + 1, point, point + 1);
    save_text("g.txt", &text);
    assert_draws_as("-n 1000");
}
END_TEST

START_TEST(a_direct_product_is_measured_and_refused) {
    Buffer text = {0};
    put_symmetric(&text, 1, 1000);
    put_symmetric(&text, 1001, 1000);
    save_text("g.txt", &text);
    assert_order(1000, 2, 1, 0);
    run_fails(1, "limit of 16.0 MiB: they need at least 3.7 GiB", "%s shufgen --generators g.txt",
              capped());
}
END_TEST

static const struct { unsigned size, blocks; } wreaths[] = {{2, 700}, {32, 32}, {600, 2}};

START_TEST(a_wreath_product_is_measured_and_refused) {
    write_wreath_product(wreaths[_i].size, wreaths[_i].blocks);
    assert_order(wreaths[_i].size, wreaths[_i].blocks, wreaths[_i].blocks, 0);
    run_fails(1, "raise --max-rom", "%s shufgen --generators g.txt", capped());
}
END_TEST

START_TEST(a_long_chain_is_built_from_its_upper_bound) {
    write_wreath_product(3, 60);
    assert_order(3, 60, 60, 0);
    const char *broken = run_ok(
        "shufgen sample --generators g.txt --seed 1 --count 20 | awk '{ for (i = 1; i <= NF; "
        "i++) n += int($i / 3) != int($(i - (i - 1) %% 3) / 3) } END { print NR, n }'");
    ck_assert_str_eq(broken, "20 0\n");
}
END_TEST

START_TEST(a_group_that_needs_many_generators) {
    Buffer text = {0};
    for (unsigned point = 1; point < 2 * 499; point += 2)
        buffer_printf(&text, "(%u,%u)(%u,%u)\n", point, point + 1, point + 2, point + 3);
    save_text("g.txt", &text);
    assert_order(2, 500, 1, 1);
}
END_TEST

START_TEST(a_group_below_its_upper_bound_is_proved_or_refused) {
    write_diagonal(110);
    assert_order(110, 1, 1, 0);
    write_diagonal(700);
    run_fails(1, "too large to work out with certainty", "%s shufgen info --generators g.txt",
              capped());
}
END_TEST

void add_large_group_tests(Suite *suite) {
    TCase *tests = add_case(suite, "large");
    tcase_add_test(tests, giants_on_the_most_points);
    tcase_add_test(tests, thousands_of_generators);
    tcase_add_test(tests, a_direct_product_is_measured_and_refused);
    tcase_add_loop_test(tests, a_wreath_product_is_measured_and_refused, 0, COUNT_OF(wreaths));
    tcase_add_test(tests, a_long_chain_is_built_from_its_upper_bound);
    tcase_add_test(tests, a_group_that_needs_many_generators);
    tcase_add_test(tests, a_group_below_its_upper_bound_is_proved_or_refused);
}
