/* Builds each C example, and checks its answers by another route. */
#include "user.h"

#include <math.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

static double number_after(const char *text, const char *label) {
    const char *found = strstr(text, label);
    ck_assert_msg(found, "no '%s' in: %s", label, text);
    return strtod(found + strlen(label), NULL);
}

static void build(const char *arguments) {
    become_user();
    copy_examples("examples");
    enter("examples");
    run_silent("make -s SHUFGEN=\"$BUILT\" CFLAGS='-O2 -Wall -Wextra -Werror' %s", arguments);
}

/* Scores five ranks as a rule book does: by how often each occurs, then by rank. */
static uint32_t score_of_five(int code, bool flush) {
    int counts[13] = {0};
    for (int i = 0; i < 5; i++, code /= 13)
        counts[code % 13]++;
    uint32_t order = 0, shape = 0;
    for (int count = 4; count > 0; count--)
        for (int rank = 12; rank >= 0; rank--)
            if (counts[rank] == count) {
                order = order << 4 | (uint32_t)rank;
                shape = shape * 10 + (uint32_t)count;
            }
    bool wheel = order == 0xc3210,
         straight = shape == 11111 && (wheel || (order >> 16) - (order & 15) == 4);
    const bool kinds[] = {true,  shape == 2111, shape == 221, shape == 311,     straight,
                          flush, shape == 32,   shape == 41,  straight && flush};
    uint32_t kind = COUNT_OF(kinds) - 1;
    while (!kinds[kind])
        kind--;
    return kind << 20 | (wheel ? 0 : order);
}

/* The best of the 21 ways to leave two cards out. A card is 13 * suit + rank. */
static uint32_t score_of_seven(const int cards[7]) {
    static uint32_t known[2][13 * 13 * 13 * 13 * 13];
    uint32_t best = 0;
    for (int a = 0; a < 7; a++)
        for (int b = 0; b < a; b++) {
            int code = 0, suits = 0;
            for (int i = 0; i < 7; i++)
                if (i != a && i != b) {
                    code = code * 13 + cards[i] % 13;
                    suits |= 1 << cards[i] / 13;
                }
            bool flush = !(suits & (suits - 1));
            uint32_t *score = &known[flush][code];
            *score = *score ? *score : score_of_five(code, flush);
            best = *score > best ? *score : best;
        }
    return best;
}

typedef struct {
    int hands[3][7], hand_count; /* each with the board after it */
    bool is_known[52];
    double shares, boards; /* of the first hand */
} Showdown;

static void lay_on_board(Showdown *game, int place, int card) {
    for (int i = 0; i < game->hand_count; i++)
        game->hands[i][place] = card;
}

static void enumerate_boards(Showdown *game, int dealt, int from) {
    if (dealt == 7) {
        uint32_t ours = score_of_seven(game->hands[0]), better = 0, equal = 1;
        for (int i = 1; i < game->hand_count; i++) {
            uint32_t theirs = score_of_seven(game->hands[i]);
            better += theirs > ours;
            equal += theirs == ours;
        }
        game->shares += better ? 0 : 1.0 / equal;
        game->boards++;
        return;
    }
    for (int card = from; card < 52; card++)
        if (!game->is_known[card]) {
            lay_on_board(game, dealt, card);
            enumerate_boards(game, dealt + 1, card + 1);
        }
}

static const char ranks[] = "23456789TJQKA", suits[] = "cdhs";

static int card_named(const char *name) {
    return (int)(13 * (strchr(suits, name[1]) - suits) + (strchr(ranks, name[0]) - ranks));
}

static int mark_known(Showdown *game, const char *name) {
    game->is_known[card_named(name)] = true;
    return card_named(name);
}

static void check_equity(const char *hands, const char *board, const char *dead) {
    Showdown game = {.hand_count = (int)(strlen(hands) + 1) / 5};
    for (size_t i = 0; i < 2 * (size_t)game.hand_count; i++)
        game.hands[i / 2][i % 2] = mark_known(&game, hands + 5 * (i / 2) + 2 * (i % 2));
    int dealt = 2;
    for (const char *name = board; *name; name += 2)
        lay_on_board(&game, dealt++, mark_known(&game, name));
    for (const char *name = dead; *name; name += 2)
        mark_known(&game, name);
    enumerate_boards(&game, dealt, 0);

    double equity = game.shares / game.boards;
    const char *printed =
        run_ok("./poker %s %s%s dead=%s", hands, *board ? "board=" : "", board, dead);
    ck_assert_double_eq_tol(number_after(printed, "exact"), equity, 0.6e-6);
    ck_assert_double_eq_tol(number_after(printed, "sampled"), equity,
                            4 * sqrt(equity * (1 - equity) / 1e6));
}

START_TEST(poker_agrees_with_exact_enumeration) {
    build("poker");
    check_equity("As5s 6h6s", "", "2c9dKhKs6dAc3s4h");
    check_equity("AsKs QhQd AhKd", "Js9s2c4d", "Ts");
    run_fails(2, "each card once", "./poker AsKs AsQd");
    run_fails(2, "two to a hand", "./poker AsKs Qd");
    run_fails(2, "board of five", "./poker AsKs QhQd board=2c3c4c5c6c7c");
    run_fails(2, "two hands", "./poker");
}
END_TEST

START_TEST(bridge_deals_the_rest_evenly_round_a_fixed_hand) {
    enum { DEALS = 6000 };
    static const char south[] = "AKQ2.J43.T98.765";
    build("bridge");
    const char *text = run_ok("./bridge %s %d 1", south, DEALS);
    int counts[52][4] = {{0}}, splits[4] = {0};
    for (int deal = 0; deal < DEALS; deal++, text += 2 + 4 * sizeof south) {
        ck_assert_int_eq(strncmp(text, text_of("S:%s ", south), 2 + sizeof south), 0);
        for (size_t seat = 0; seat < 4; seat++) {
            const char *hand = text + 2 + seat * sizeof south;
            splits[seat] += strcspn(hand, ".") == 3;
            for (size_t i = 0, suit = 0; i < strlen(south); suit += hand[i++] == '.')
                if (hand[i] != '.')
                    counts[13 * suit + (size_t)(strchr(ranks, hand[i]) - ranks)][seat]++;
        }
    }
    for (int card = 0; card < 52; card++) {
        const int *count = counts[card];
        ck_assert_int_eq(count[0] + count[1] + count[2] + count[3], DEALS);
        for (int seat = 1; seat < 4 && count[0] < DEALS; seat++)
            ck_assert_double_eq_tol(count[seat], DEALS / 3.0, 5 * sqrt(DEALS * 2 / 9.0));
    }
    /* Three of the nine missing spades: C(9, 3) C(30, 10) / C(39, 13). */
    double three = 84 * 30045015.0 / 8122425444;
    for (int seat = 1; seat < 4; seat++)
        ck_assert_double_eq_tol(splits[seat], DEALS * three, 4 * sqrt(DEALS * three * (1 - three)));
    run_fails(2, "13 cards", "./bridge AKQ2.J43.T98.76");
    run_fails(2, "13 cards", "./bridge AAQ2.J43.T98.765");
}
END_TEST

START_TEST(ransac_finds_the_line_among_wild_points) {
    build("ransac");
    const char *fit = run_ok("./ransac 0.5 <points.txt");
    ck_assert_double_eq_tol(number_after(fit, "slope"), 2, 0.05);
    ck_assert_double_eq_tol(number_after(fit, "intercept"), 1, 0.5);
    ck_assert_ptr_nonnull(strstr(fit, "near 18 of 30 points"));

    /* Only the last fifth lie on the line, so the pairs must reach the end of the array. */
    run_ok("seq 100000 | awk '{ print $1, ($1 > 80000 ? 7 - 3 * $1 : $1 * $1 %% 9973) }' >most");
    ck_assert_str_eq(run_ok("./ransac 0.001 <most"),
                     "slope -3, intercept 7, near 20000 of 100000 points\n");
    ck_assert_str_eq(run_ok("printf '1 5\\r\\n\\n3 6' | ./ransac 0.1"),
                     "slope 0.5, intercept 4.5, near 2 of 2 points\n");

    run_fails(2, "too many points", "echo 0 0 >>most && ./ransac 1 <most");
    run_fails(2, "at least two points", "echo 1 2 | ./ransac 1");
    run_fails(2, "differ in x", "printf '1 2\\n1 3\\n' | ./ransac 1");
    run_fails(2, "two numbers", "echo 1 2 3 | ./ransac 1");
    run_fails(2, "two numbers", "echo 1 nan | ./ransac 1");
    run_fails(2, "tolerance above 0", "./ransac 0 <points.txt");
}
END_TEST

/* On this machine alone, through shared memory. */
#define MPIRUN                                                                                     \
    "mpirun --allow-run-as-root --oversubscribe --mca plm isolated --mca pml ob1 --mca osc sm "    \
    "--mca btl self,vader --mca btl_vader_single_copy_mechanism none "                             \
    "--mca oob_tcp_if_include lo --mca mpi_yield_when_idle 1"

static void check_against_scipy(const char *design, const char *counted) {
    enum { RESAMPLES = 8000 };
    double p = number_after(counted, "p = ");
    const char *printed =
        run_ok("$PYTHON permutation_test_scipy.py %s scores.txt %d", design, RESAMPLES);
    ck_assert_double_eq_tol(number_after(printed, "p = "), p, 4.5 * sqrt(p * (1 - p) / RESAMPLES));
}

START_TEST(the_permutation_test_agrees_with_scipy_however_it_is_split) {
    static const char *const designs[] = {"groups", "strata", "pairs"};
    build("permutation_test_mpi");
    for (size_t i = 0; i < COUNT_OF(designs); i++) {
        const char *program = text_of("./permutation_test_mpi %s scores.txt", designs[i]);
        const char *alone = run_ok(MPIRUN " -np 1 %s", program);
        Result shared = run(MPIRUN " -np %zu %s", 5 - i, program);
        ck_assert_str_eq(shared.out, alone);
        ck_assert_ptr_nonnull(strstr(shared.err, text_of("in %zu processes", 5 - i)));
        check_against_scipy(designs[i], alone);
    }
}
END_TEST

/* Of the ways to treat 3 of these 7, and 2 and 1 within the strata, 8 of 35 and 5 of 18 do as well.
 * Some tie only in exact arithmetic. */
START_TEST(the_permutation_test_takes_other_data_on_any_threads) {
    write_file("own.txt",
               "a treated 0.1 0.7\na control 0.3 0.5\nb control 0.2 0.1\nb treated 0.6\n");
    build("permutation_test SCORES=../own.txt");
    const char *alone = run_ok("OMP_NUM_THREADS=1 ./permutation_test groups ../own.txt");
    ck_assert_double_eq_tol(number_after(alone, "p = "), 8 / 35.0, 0.004);
    ck_assert_double_eq_tol(number_after(run_ok("./permutation_test strata ../own.txt"), "p = "),
                            5 / 18.0, 0.004);
    Result shared = run("OMP_NUM_THREADS=5 OMP_DISPLAY_AFFINITY=true OMP_AFFINITY_FORMAT='team of "
                        "%%N' ./permutation_test groups ../own.txt 2>&1");
    ck_assert_ptr_nonnull(strstr(shared.out, "team of 5\n"));
    ck_assert_ptr_nonnull(strstr(shared.out, alone));

    run_fails(2, "as many controls", "./permutation_test pairs ../own.txt");
    run_fails(2, "make -B", "./permutation_test groups scores.txt");
    run_fails(2, "make -B", "sed '2s/^a/b/' ../own.txt >moved && ./permutation_test strata moved");
    run_fails(2, "not a number", "echo a treated 1x >bad && ./permutation_test groups bad");
}
END_TEST

/* With a stand-in for getentropy, the deal must be the one that its key gives. */
START_TEST(the_secure_deck_uses_the_system_generator_alone) {
    build("secure_deck");
    ck_assert_str_ne(run_ok("./secure_deck"), run_ok("./secure_deck"));
    run_ok("grep -e '--prng chacha20 .*--constant-time' deck.h");
    write_file("mock.c", "#include <stdio.h>\nint getentropy(void *key, size_t size) {\n"
                         "    return fread(key, size, 1, stdin) == 1 ? 0 : -1;\n}\n");
    run_ok("cc -DSHUFGEN_NO_VECTORS secure_deck.c mock.c -o mocked");
    const char *deal = run_ok("printf %%032d 7 | ./mocked");
    ck_assert_uint_eq(strlen(deal), 3 * 52);
    const char *cards = "";
    for (int i = 0; i < 52; i++)
        cards = text_of("%s%d%c", cards, card_named(deal + 3 * i), i < 51 ? ' ' : '\n');
    ck_assert_str_eq(
        cards,
        run_ok(
            "\"$BUILT\" sample -n 52 --prng chacha20 --seed-bytes $(printf '30%%.0s' {1..31})37"));
    run_fails(1, "no key", "./mocked </dev/null");
}
END_TEST

/* With the gap at home, a puzzle can be solved exactly when its inversions are even. */
START_TEST(every_fifteen_puzzle_can_be_solved) {
    enum { PUZZLES = 3000 };
    build("fifteen");
    const char *text = run_ok("./fifteen %d 1 | tr -d .", PUZZLES);
    bool seen[15][16] = {{false}};
    for (int puzzle = 0; puzzle < PUZZLES; puzzle++) {
        unsigned placed = 0, inversions = 0;
        for (int place = 0; place < 15; place++) {
            char *end;
            long tile = strtol(text, &end, 10);
            ck_assert(tile >= 1 && tile <= 15 && !(placed >> tile & 1));
            for (long higher = tile + 1; higher <= 15; higher++)
                inversions += placed >> higher & 1;
            placed |= 1u << tile;
            seen[place][tile] = true;
            text = end;
        }
        ck_assert_uint_eq(inversions % 2, 0);
    }
    for (int place = 0; place < 15; place++)
        ck_assert_ptr_null(memchr(&seen[place][1], false, 15));
}
END_TEST

/* tcc, because GCC takes half a minute over these tables. */
START_TEST(scrambles_are_shortest_and_as_deep_as_the_cube) {
    static const double positions_at[] = {1,     9,      54,     321,     1847,   9992,
                                          50136, 227536, 870072, 1887748, 623800, 2644};
    enum { SCRAMBLES = 100000 };
    build("scramble CC=tcc");
    run_ok("./scramble %d 1 >scrambles", SCRAMBLES);
    for (int length = 0; length < (int)COUNT_OF(positions_at); length++) {
        double expected = SCRAMBLES * positions_at[length] / 3674160;
        ck_assert_double_eq_tol(
            number_after(run_ok("awk 'NF == %d' scrambles | wc -l", length), ""), expected,
            4 * sqrt(expected) + 1);
    }
    ck_assert_str_eq(run_ok(SCRIPT("integration/scripts/judge-scrambles") " cube.txt scrambles"),
                     "3674160 200 false\n");
}
END_TEST

Suite *test_suite(void) {
    Suite *suite = suite_create("examples");
    tcase_add_test(add_case(suite, "poker"), poker_agrees_with_exact_enumeration);
    tcase_add_test(add_case(suite, "bridge"), bridge_deals_the_rest_evenly_round_a_fixed_hand);
    tcase_add_test(add_case(suite, "ransac"), ransac_finds_the_line_among_wild_points);
    TCase *permutation_test = add_case(suite, "permutation_test");
    tcase_add_test(permutation_test, the_permutation_test_agrees_with_scipy_however_it_is_split);
    tcase_add_test(permutation_test, the_permutation_test_takes_other_data_on_any_threads);
    tcase_add_test(add_case(suite, "secure_deck"), the_secure_deck_uses_the_system_generator_alone);
    tcase_add_test(add_case(suite, "fifteen"), every_fifteen_puzzle_can_be_solved);
    tcase_add_test(add_case(suite, "scramble"), scrambles_are_shortest_and_as_deep_as_the_cube);
    return suite;
}
