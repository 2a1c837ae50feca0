/* Options that are allowed but unwise get one warning, and their harmless neighbours get none. */
#include "suite.h"

#include <string.h>

#define ZEROS_16 "00000000000000000000000000000000"
#define RANDOM_16 "9c41e7b2005df8366ac3179e84d02bf5"
#define RANDOM_KEY RANDOM_16 "73ae08c9512fe4bd9067da3c1b85f14e"
#define PADDED_42 "2a000000000000000000000000000000" ZEROS_16
#define KEYED "sample -n 52 --seed-bytes "
#define OWN "--rng next --include next.h --random-bits 32 "

static const struct {
    const char *options, *warning;
} unwise[] = {
    {KEYED PADDED_42, "bytes are zero"},
    {KEYED RANDOM_16 ZEROS_16, "bytes are zero"},
    {KEYED PADDED_42 " -t verilog", "bytes are zero"},
    {KEYED "$(printf 'deadbeef%.0s' {1..8})", "bytes repeat"},
    {KEYED "$(printf 'ff%.0s' {1..32})", "bytes repeat"},
    {KEYED "$(printf 'The quick brown fox jumps over a' | od -An -tx1 | tr -d ' \\n')", "in text"},
    {"sample -n 9 " OWN "--seed 1", "not the draws that 'next' will give"},
    {"sample -n 9 " OWN "--seed-bytes " RANDOM_KEY, "--seed-bytes seeds the built-in"},
    {"-n 5 --constant-time", "with xoshiro, whose words can be predicted"},
    {"-n 5 -m constant-time --prng xoshiro --functions fill", "use --prng chacha20"},
    {"-n 5 --constant-time --rng mrand48 --include '<stdlib.h>' --random-bits 32", "with mrand48"},
    {"-n 9 --take 3 --functions fill,apply", "read 9 indices"},
    {"-n 1002 -m fisher-yates --unroll full --functions shuffle", "1001 operations"},
    {"-n 9999 --take 1001 --unroll full --functions shuffle", "1001 operations"},
    {"-n 7 --group alternating -m automaton --unroll full", "use --unroll auto"},
};

START_TEST(an_unwise_option_gets_one_warning) {
    Result result = run("shufgen %s", unwise[_i].options);
    ck_assert_msg(result.status == 0 && *result.out && strstr(result.err, "shufgen: warning: ") &&
                      strstr(result.err, unwise[_i].warning) && !strchr(result.err, '\n')[1],
                  "shufgen %s\ngave status %d and: %s", unwise[_i].options, result.status,
                  result.err);
}
END_TEST

static const char *const harmless[] = {
    KEYED RANDOM_KEY,
    KEYED ZEROS_16 ZEROS_16,
    KEYED PADDED_42 " --prng chacha20",
    "sample -n 9 " OWN,
    "sample -n 9 " OWN "--random <(echo 12345678)",
    "-n 5 --constant-time --prng chacha20",
    "-n 5 --constant-time --functions with,apply",
    "-n 5 --constant-time " OWN,
    "-n 9 --take 9 --functions fill,apply",
    "-n 9 --take 3 --functions shuffle,apply",
    "-n 1001 -m fisher-yates --unroll full --functions shuffle",
    "info -n 4096 --unroll full",
};

START_TEST(a_harmless_one_gets_none) {
    run_silent("shufgen %s >printed", harmless[_i]);
}
END_TEST

/* The manual quotes this, and the mapping may not change. */
START_TEST(a_padded_number_leaves_six_cards_in_place) {
    ck_assert_str_eq(run_ok("shufgen " KEYED PADDED_42 " | cut -d ' ' -f 1-6"), "0 1 2 3 4 5\n");
}
END_TEST

void add_warning_tests(TCase *tests) {
    tcase_add_loop_test(tests, an_unwise_option_gets_one_warning, 0, COUNT_OF(unwise));
    tcase_add_loop_test(tests, a_harmless_one_gets_none, 0, COUNT_OF(harmless));
    tcase_add_test(tests, a_padded_number_leaves_six_cards_in_place);
}
