/* Seats four bridge players and shuffles their deck. With --share-rng, one generator serves both
 * shufflers. */
#include "deck.h"
#include "seats.h"

#include <stdio.h>

int main(void) {
    deck_rng rng;
    deck_seed(&rng, 42);

    int players[SEATS_N] = {1, 2, 3, 4};
    seats(players, &rng);
    printf("%d %d %d %d\n", players[0], players[1], players[2], players[3]);

    deck_index cards[DECK_N];
    deck_fill(cards, 1, &rng);
    for (int i = 0; i < DECK_N; i++)
        printf("%d%c", cards[i] + 1, i + 1 < DECK_N ? ' ' : '\n');
    return 0;
}
