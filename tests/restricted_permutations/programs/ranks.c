/* Usage: ranks, or: ranks - < RANKS. Prints the whole group in order, or the arrangements of the
 * given ranks, which are hexadecimal words from the lowest. Fails unless _rank undoes each, and
 * refuses the arrays close to it that are not members. */
#include "deck.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static deck_index array[DECK_N];
static uint64_t rank[DECK_RANK_WORDS], back[DECK_RANK_WORDS];

static size_t random_position(void) {
    static uint64_t state = 1;
    state = state * 6364136223846793005u + 1442695040888963407u;
    return (size_t)((state >> 32) * DECK_N >> 32);
}

/* An array that has a rank must be the one that the rank gives, and so a member. */
static void try_near_misses(void) {
    static deck_index near[DECK_N], member[DECK_N];
    for (int change = 0; change < 16; change++) {
        const size_t i = random_position(), j = random_position();
        memcpy(near, array, sizeof near);
        near[i] = change % 4 < 3 ? array[j] : (deck_index)(array[i] + (16u << change / 4));
        if (change % 4 < 2)
            near[j] = array[i];
        if (deck_rank(back, near) &&
            !(deck_unrank(member, back) && memcmp(member, near, sizeof near) == 0))
            abort();
    }
}

static int print_arrangement(void) {
    if (!deck_unrank(array, rank))
        return 0;
    if (!deck_rank(back, array) || memcmp(back, rank, sizeof rank) != 0)
        abort();
    try_near_misses();
    for (size_t i = 0; i < DECK_N; i++)
        printf("%lu%c", (unsigned long)array[i], i + 1 < DECK_N ? ' ' : '\n');
    return 1;
}

static int read_rank(void) {
    char word[32];
    for (size_t i = 0; i < DECK_RANK_WORDS; i++) {
        if (scanf("%31s", word) != 1)
            return 0;
        rank[i] = strtoull(word, NULL, 16);
    }
    return 1;
}

/* Counts the members among all arrays of 0 to N, whether or not they are permutations. */
static uint64_t count_members(void) {
    const size_t most = DECK_N;
    uint64_t members = 0;
    memset(array, 0, sizeof array);
    for (size_t i = 0; i < DECK_N;) {
        members += (uint64_t)deck_rank(back, array);
        for (i = 0; i < DECK_N && ++array[i] > most; i++)
            array[i] = 0;
    }
    return members;
}

int main(int argc, char **argv) {
    (void)argv;
    if (argc > 1) {
        while (read_rank())
            if (!print_arrangement())
                puts("too large");
        return 0;
    }
    while (print_arrangement())
        rank[0]++;
    return DECK_N <= 6 && count_members() != rank[0];
}
