/* Rolls a die, and prints which face lands on each side. */
#include "die.h"

#include <stdio.h>

int main(void) {
    die_rng rng;
    die_seed(&rng, 42);
    die_index faces[DIE_N] = {1, 2, 3, 4, 5, 6};
    die(faces, &rng);
    for (int side = 0; side < DIE_N; side++)
        printf("%d\n", faces[side]);
    return 0;
}
