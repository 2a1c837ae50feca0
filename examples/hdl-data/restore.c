/* Reads frames that the hardware shuffled, repeats each one's draw from its seed, and undoes it. */
#include "order.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int main(int argc, char **argv) {
    uint64_t seed = argc > 1 ? strtoull(argv[1], NULL, 10) : 0;

    char line[64], restored[ORDER_N];
    while (fgets(line, sizeof line, stdin)) {
        char *space;
        uint64_t frame = strtoull(line, &space, 10);
        if (strlen(space) <= ORDER_N)
            return EXIT_FAILURE;
        const char *shuffled = space + 1;

        order_rng rng;
        order_seed(&rng, seed + frame);
        order_index places[ORDER_N];
        for (order_index i = 0; i < ORDER_N; i++)
            places[i] = i;
        order(places, &rng);
        for (order_index i = 0; i < ORDER_N; i++)
            restored[places[i]] = shuffled[i];
        printf("%.*s\n", ORDER_N, restored);
    }
    return 0;
}
