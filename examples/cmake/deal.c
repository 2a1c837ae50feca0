/* Seats four bridge players and shuffles their deck. */
#include "deck.h"
#include "seats.h"

#include <stdio.h>

int main(void) {
    seats_rng seating;
    seats_seed(&seating, 1);
    int players[SEATS_N] = {1, 2, 3, 4};
    seats(players, &seating);
    printf("%d %d %d %d\n", players[0], players[1], players[2], players[3]);

    deck_rng dealing;
    deck_seed(&dealing, 42);
    deck_index cards[DECK_N];
    deck_fill(cards, 1, &dealing);
    for (int i = 0; i < DECK_N; i++)
        printf("%d%c", cards[i] + 1, i + 1 < DECK_N ? ' ' : '\n');
    return 0;
}
