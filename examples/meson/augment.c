/* Turns and flips a board at random, as one does to positions before training on them. */
#include "square.h"

#include <stdio.h>

int main(void) {
    square_index cells[SQUARE_N] = {1, 2, 3, 4, 5, 6, 7, 8, 9};
    square_rng rng;
    square_seed(&rng, 42);
    square(cells, &rng);
    for (int row = 0; row < 3; row++)
        printf("%d %d %d\n", cells[3 * row], cells[3 * row + 1], cells[3 * row + 2]);
    return 0;
}
