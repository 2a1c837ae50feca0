/* The examples run, and the files in out/ are what shufgen writes. */
#include "cases.h"

#include <stdlib.h>
#include <string.h>

static const char *const samples[] = {"automaton4.v", "automaton4.vhd", "skip52.v",
                                      "chain6.vhd",   "data52.v",       "seeded16.v"};

/* Each file opens with the command that wrote it. */
START_TEST(a_sample_is_current) {
    const char *path = text_of("%s/out/%s", getenv("SOURCE_DIR"), samples[_i]);
    const char *command = run_ok("sed -n '/^...$/q; /^..$/q; 2,$s/^..//p' '%s'", path);
    assert_same_lines(read_file(path), run_ok("%s", command), text_of("out/%s", samples[_i]));
}
END_TEST

static const char *make_example(const char *name) {
    run_silent("cp -R \"$SOURCE_DIR/examples/%s\" . && chmod -R u+w %s", name, name);
    return run_ok("make -s -C %s clean && make -s -C %s", name, name);
}

START_TEST(the_swaps_shuffle_the_users_ram) {
    write_file("lines.txt", make_example("hdl-swap-ram"));
    ck_assert_str_eq(run_ok("sort -u lines.txt | wc -l"), "6\n");
    /* Each of the six lines has each of the eight planets. */
    ck_assert_str_eq(run_ok("xargs -n 1 <lines.txt | sort | uniq -c | grep -c ' 6 '"), "8\n");
}
END_TEST

START_TEST(the_dealer_deals_and_makes_a_bitstream) {
    write_file("lines.txt", make_example("hdl-ice40"));
    ck_assert_str_eq(run_ok("sort -u lines.txt | wc -l"), "2\n");
    ck_assert_str_eq(
        run_ok("xargs -n 1 <lines.txt | sort | uniq -c | grep -c ' 2 [2-9TJQKA][cdhs]$'"), "52\n");
    run_silent("iceunpack hdl-ice40/dealer.bin dealer.asc && grep -q ramb_tile dealer.asc");
}
END_TEST

START_TEST(the_c_restores_what_the_hardware_shuffled) {
    write_file("lines.txt", make_example("hdl-data"));
    ck_assert_str_eq(run_ok("sed -n 4,6p lines.txt"), read_file("hdl-data/message.txt"));
    ck_assert_str_eq(run_ok("sed 1,6d lines.txt"), run_ok("tail -n 1 hdl-data/message.txt"));
    ck_assert_str_eq(run_ok("sort -u lines.txt | wc -l"), "6\n");
}
END_TEST

void add_samples(Suite *suite) {
    add_table_test(add_case(suite, "out"), a_sample_is_current, samples);
    TCase *examples = add_case(suite, "examples");
    tcase_add_test(examples, the_swaps_shuffle_the_users_ram);
    tcase_add_test(examples, the_c_restores_what_the_hardware_shuffled);
    tcase_add_test(extra(examples), the_dealer_deals_and_makes_a_bitstream);
}
