/* Prints an automaton's words, as `shufgen sample --as word` does. */
#include "deck.h"

#include <stdio.h>

int main(void) {
    deck_rng rng;
    deck_seed(&rng, 9);
    for (int draw = 0; draw < 200; draw++) {
        deck_letter word[DECK_MAX_LENGTH];
        size_t length = deck_scramble(word, &rng);
        for (size_t i = 0; i < length; i++)
            printf("%s%s", i ? " " : "", deck_letter_name(word[i]));
        puts(length ? "" : "1");
    }
    return 0;
}
