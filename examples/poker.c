/* The share of the pot that one hold'em hand wins from another: ./poker AsKs QhQd */
#include "board.h" /* 5 of the 48 cards that are left */
#include "poker_hand.h"

#include <stdio.h>
#include <string.h>

enum { DEALS = 1000000 };

static uint64_t hero, villain, rest[BOARD_N];

static double share(uint64_t table) {
    uint32_t ours = strength(hero | table), theirs = strength(villain | table);
    return ours > theirs ? 1 : ours == theirs ? 0.5 : 0;
}

static double sampled_equity(void) {
    board_rng rng;
    board_seed(&rng, 42);
    double total = 0;
    for (int deal = 0; deal < DEALS; deal++) {
        board(rest, &rng); /* all 48 stay in the array, so it never needs resetting */
        total += share(rest[0] | rest[1] | rest[2] | rest[3] | rest[4]);
    }
    return total / DEALS;
}

/* Sums over every way of adding `missing` cards from rest[from...]. */
static double total_share(uint64_t table, int from, int missing) {
    double total = missing ? 0 : share(table);
    for (int i = from; missing && i < BOARD_N; i++)
        total += total_share(table | rest[i], i + 1, missing - 1);
    return total;
}

int main(int argc, char **argv) {
    int left = 0;
    for (int i = 0; argc == 3 && i < 52; i++) {
        const char name[] = {"23456789TJQKA"[i % 13], "cdhs"[i / 13], '\0'};
        uint64_t card = UINT64_C(1) << (16 * (i / 13) + i % 13);
        if (strstr(argv[1], name))
            hero |= card;
        else if (strstr(argv[2], name))
            villain |= card;
        else if (left < BOARD_N)
            rest[left++] = card;
    }
    if (__builtin_popcountll(hero) != 2 || __builtin_popcountll(villain) != 2) {
        fputs("give two hands of two different cards, as in: poker AsKs QhQd\n", stderr);
        return 2;
    }
    printf("sampled %.6f\n", sampled_equity());
    printf("exact   %.6f\n", total_share(0, 0, BOARD_TAKE) / 1712304); /* 48 choose 5 */
    return 0;
}
