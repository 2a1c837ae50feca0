/* Deals four bridge hands from the system's secure generator, so that every deal can occur and
 * none can be predicted from earlier ones. */
#include "deck.h"

#include <stdio.h>
#include <stdlib.h>
#include <sys/random.h>

static deck_word secure_word(void *unused) {
    (void)unused;
    deck_word word;
    if (getentropy(&word, sizeof word) != 0) {
        perror("getentropy");
        exit(1); /* no deal is better than a weak one */
    }
    return word;
}

int main(void) {
    deck_index cards[DECK_N];
    for (deck_index i = 0; i < DECK_N; i++)
        cards[i] = i;
    deck_with(cards, secure_word, NULL);
    for (int i = 0; i < DECK_N; i++)
        printf("%c%c%c", "23456789TJQKA"[cards[i] % 13], "cdhs"[cards[i] / 13],
               i % 13 == 12 ? '\n' : ' ');
    return 0;
}
