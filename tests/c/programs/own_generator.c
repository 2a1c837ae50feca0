/* Draws with a generator of the user's, and writes the words that it gave to words.txt. */
#include "deck.h"

#include <stdio.h>

enum { DRAWS = 101 };

int main(void) {
    static deck_index draws[DRAWS][DECK_N];
    struct counter counter = {0}, replay = {0};
    for (deck_index i = 0; i < DECK_N; i++)
        draws[0][i] = i;
    deck(draws[0], &counter);
    deck_fill(draws[1], DRAWS - 1, &counter);
    for (size_t draw = 0; draw < DRAWS; draw++)
        for (size_t i = 0; i < DECK_N; i++)
            printf("%d%c", draws[draw][i], i + 1 < DECK_N ? ' ' : '\n');

    FILE *words = fopen("words.txt", "w");
    while (words && replay.calls < counter.calls)
        fprintf(words, "%08lx\n", (unsigned long)counter_next(&replay));
    return !words || fclose(words) != 0;
}
