/* With --zeroize, nothing that a design held outlasts a reset, in either language. */
#include "cases.h"

#include <string.h>

/* Between them, these have every sequencer, store and kind of stage. */
static const char *const designs[] = {
    "-n 3 -m automaton --port stream --reset async-high",
    "-n 8 -m skip --port stream --dual-port shared",
    "-n 5 -m skip --random-bits 3",
    "-n 5 --take 3 --port data --data-bits 2 --reset sync-low",
    "-n 3 -m fisher-yates --reset async-low",
    "-n 3 --mapping c --random-bits 32 --port swaps",
    "-n 40 --mapping c --random-bits 16 --port swaps --max-rom 33",
    "-n 4 -m chain --reset async-low",
    "-n 4 --rounds 2",
    "-n 3 -m table --port data --data-bits 1 --inverse",
    (S4_WORDS " --port stream"),
    "-n 3 -m skip --port stream --prng xoshiro",
    "-n 3 --port data --data-bits 1 --prng xoshiro --seed-bits 256 --reset async-low",
};

static const char *leftovers(const char *file) {
    return run_ok(SCRIPT("hdl/erased.sh") " %s core", file);
}

START_TEST(a_reset_erases_everything_in_the_stated_time) {
    generate("core", text_of("%s --zeroize", designs[_i]));
    ck_assert_str_eq(leftovers("core.v"), "");
    ck_assert_str_eq(leftovers("core.vhd"), "");
}
END_TEST

START_TEST(a_register_that_is_a_clock_late_is_noticed) {
    generate("core", "-n 8 -m skip --port stream --zeroize");
    run_silent("sed -i 's/if (running_q) held_q/held_q/' core.v");
    ck_assert_str_eq(leftovers("core.v"), "held_q is left 2 clocks into a reset of one clock\n");
}
END_TEST

START_TEST(a_plain_reset_erases_nothing) {
    generate("core", "-n 3 --port data --data-bits 2");
    const char *left = leftovers("core.v");
    ck_assert_msg(strstr(left, "blocks is left 9 clocks into a reset of one clock") &&
                      strstr(left, "bank0 is left 8 clocks into a reset that lasts"),
                  "%.900s", left);
    ck_assert_ptr_nonnull(strstr(read_file("core.v"), "but erases nothing"));
}
END_TEST

void add_zeroize(Suite *suite) {
    TCase *zeroize = extra(add_case(suite, "zeroize"));
    add_table_test(zeroize, a_reset_erases_everything_in_the_stated_time, designs);
    tcase_add_test(zeroize, a_register_that_is_a_clock_late_is_noticed);
    tcase_add_test(zeroize, a_plain_reset_erases_nothing);
}
