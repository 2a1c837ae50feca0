/* Usage: print SEED COUNT [FLAW]. Prints draws as `shufgen sample` does, or biased ones. */
#include "deck.h"

#include <stdio.h>
#include <stdlib.h>

static void swap(deck_element *array, size_t i, size_t j) {
    deck_element held = array[i];
    array[i] = array[j];
    array[j] = held;
}

static void spoil(deck_element *array, int flaw) {
    /* The classic slip: any position at every step. */
    for (size_t i = 0; flaw == 1 && i < DECK_N; i++)
        array[i] = (deck_element)i;
    for (size_t i = 0; flaw == 1 && i < DECK_N; i++)
        swap(array, i, (size_t)random() % DECK_N);

    /* A subtler one: the first two elements are in order a little too often. */
    if (flaw == 2 && array[0] > array[DECK_N > 1] && random() % 5 == 0)
        swap(array, 0, DECK_N > 1);
}

int main(int argc, char **argv) {
    static deck_element array[DECK_N];
    if (argc < 3)
        return 2;
    deck_rng rng;
    deck_seed(&rng, strtoull(argv[1], NULL, 10));
    for (unsigned long count = strtoul(argv[2], NULL, 10); count > 0; count--) {
        for (size_t i = 0; i < DECK_N; i++)
            array[i] = (deck_element)i;
        deck(array, &rng);
        spoil(array, argc > 3 ? argv[3][0] - '0' : 0);
        for (size_t i = 0; i < DECK_TAKE; i++)
            printf("%lu%c", (unsigned long)array[i], i + 1 < DECK_TAKE ? ' ' : '\n');
    }
    return 0;
}
