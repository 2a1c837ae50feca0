/* Draws a cup's quarter-finals, in which no two seeded teams meet. */
#include "pots.h"

#include <stdio.h>

int main(void) {
    pots_rng rng;
    pots_seed(&rng, 42);
    pots_index teams[POTS_N];
    pots_fill(teams, 1, &rng);
    for (int i = 0; i < POTS_N; i += 2)
        printf("%d %d\n", teams[i] + 1, teams[i + 1] + 1);
    return 0;
}
