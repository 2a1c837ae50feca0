/* Enlarged generating sets, word lists, and words for drawn elements. */
#include "suite.h"

#include <stdlib.h>
#include <string.h>

static const char *letters_with(const char *option) {
    return run_ok("shufgen rom --generators g.txt %s | sed -n 1p", option);
}

START_TEST(powers_follow_their_generator) {
    write_file("g.txt", "a = (1,2,3,4,5,6)\nb = (1,2)\nc = (1,3,5)(2,4,6)\nd = (1,2,3,4)\n");
    ck_assert_str_eq(letters_with("--with-inverses"), "state,a,a^-1,b,c,c^-1,d,d^-1,total\n");
    ck_assert_str_eq(letters_with("--with-powers"), "state,a,a^3,a^-2,a^-1,b,c,d,d^2,d^-1,total\n");
}
END_TEST

START_TEST(too_many_powers_are_refused) {
    static const unsigned primes[] = {2, 3, 5, 7, 11, 13, 17, 19, 23};
    Buffer text = {0};
    for (unsigned i = 0, first = 1; i < COUNT_OF(primes); first += primes[i++])
        put_cycle(&text, first, primes[i], 1);
    save_text("g.txt", &text);
    run_fails(1, "'g1' has order 223092870", "shufgen info --generators g.txt --with-powers");
    ck_assert_int_eq(
        strncmp(run_ok("shufgen sample --generators g.txt --as word --seed 1"), "g1^", 3), 0);
}
END_TEST

static Result sample_list(const char *words) {
    write_file("g.txt", "a = (1,2)\nb = (2,3)\n");
    write_file("list", words);
    return run("shufgen sample --generators g.txt --words list --as word --seed 1 --count 300 | "
               "LC_ALL=C sort -u");
}

START_TEST(a_list_need_not_hold_its_prefixes) {
    Result result = sample_list("b a b\na b\nb\n");
    ck_assert_str_eq(result.out, "a b\nb\nb a b\n");
    ck_assert_str_eq(result.err, "");
    const char *info = info_of("--generators g.txt --words list");
    ck_assert_str_eq(json_value(info, "lengths"), "[0, 1, 1, 1]");
    ck_assert_str_eq(json_value(info, "states"), "4");
    ck_assert_str_eq(sample_list("a b\n").out, "a b\n");
    ck_assert_str_eq(sample_list("1\n").out, "1\n");
}
END_TEST

START_TEST(a_repeated_word_counts_once) {
    ck_assert_str_eq(sample_list("a b\nb\na b\n").err,
                     "shufgen: warning: the word 'a b' is listed again; it counts once\n");
    ck_assert_str_eq(json_value(info_of("--generators g.txt --words list"), "order"), "2");
    ck_assert_ptr_nonnull(strstr(sample_list("a\na\na\na\na\na\na\na\n").err, "2 more words"));
}
END_TEST

START_TEST(equal_elements_are_reported) {
    Result result = sample_list("b a b\nb\na b a\n");
    ck_assert_str_eq(result.err, "shufgen: warning: the words 'b a b' and 'a b a' give the same "
                                 "element, so it is drawn more often\n");
    ck_assert_str_eq(result.out, "a b a\nb\nb a b\n");
}
END_TEST

START_TEST(words_of_the_named_groups) {
    static const char *const kinds[] = {"symmetric", "alternating", "cyclic", "dihedral"};
    static const unsigned degrees[] = {2, 3, 4, 7, 40};
    Buffer claims = {0};
    for (const unsigned *n = degrees; n < degrees + COUNT_OF(degrees); n++) {
        buffer_printf(&claims,
                      "r := PermList([1..%u] mod %u + 1);; "
                      "s := PermList((1 - [1..%u]) mod %u + 1);;\n",
                      *n, *n, *n, *n);
        for (size_t i = 0; i < COUNT_OF(kinds); i++) {
            const char *options = text_of("-n %u --group %s --base 1", *n, kinds[i]);
            put_word_claims(&claims, options, 30);
            if (*n < 8)
                put_word_claims(&claims, text_of("%s -m automaton", options), 30);
        }
    }
    assert_claims_hold(&claims);
}
END_TEST

START_TEST(scrambles_are_right_short_and_readable) {
    const char *cube = "--generators \"$GROUPS_DIR/rubik.g\"";
    Buffer claims = {0};
    buffer_printf(&claims, "Read(\"%s/rubik.g\");\n", getenv("GROUPS_DIR"));
    put_word_claims(&claims, cube, 50);
    assert_claims_hold(&claims);
    ck_assert_int_le(strtol(run_ok("wc -w <words"), NULL, 10), 50 * 80);

    run_silent("head -1 words >first && head -1 cycles >expected && "
               "shufgen sample %s --words first --as cycles | diff - expected",
               cube);
}
END_TEST

START_TEST(a_long_chain_is_spelt) {
    Buffer text = {0}, claims = {0};
    buffer_puts(&text, "a := (1,2);;\nb := ");
    put_cycle(&text, 1, 40, 1);
    buffer_puts(&text, ";;\n");
    buffer_puts(&claims, text.data);
    save_text("g.txt", &text);
    put_word_claims(&claims, "--generators g.txt", 5);
    assert_claims_hold(&claims);
}
END_TEST

void add_word_tests(Suite *suite) {
    TCase *tests = add_case(suite, "words");
    tcase_add_test(tests, powers_follow_their_generator);
    tcase_add_test(tests, too_many_powers_are_refused);
    tcase_add_test(tests, a_list_need_not_hold_its_prefixes);
    tcase_add_test(tests, a_repeated_word_counts_once);
    tcase_add_test(tests, equal_elements_are_reported);
    tcase_add_test(extra(tests), words_of_the_named_groups);
    tcase_add_test(extra(tests), scrambles_are_right_short_and_readable);
    tcase_add_test(extra(tests), a_long_chain_is_spelt);
}
