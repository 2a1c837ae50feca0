/* Prints states and outputs of the built-in generator. */
#include "deck.h"

#include <inttypes.h>
#include <stdio.h>

static void print_state(const deck_rng *rng) {
    printf("%016" PRIx64 " %016" PRIx64 " %016" PRIx64 " %016" PRIx64 "\n", rng->s[0], rng->s[1],
           rng->s[2], rng->s[3]);
}

int main(void) {
    deck_rng rng;
    deck_seed(&rng, 1234567);
    printf("%" PRIu64 " %" PRIu64 " %" PRIu64 " %" PRIu64 "\n", rng.s[0], rng.s[1], rng.s[2],
           rng.s[3]);

    unsigned char bytes[32] = {[0] = 1, [8] = 2, [16] = 3, [24] = 4};
    deck_seed_bytes(&rng, bytes);
    for (int i = 0; i < 10; i++)
        printf("%" PRIu64 "\n", deck_xoshiro_(rng.s));

    rng = (deck_rng){{0, 0, 0, 1}};
    deck_jump(&rng);
    print_state(&rng);

    for (int i = 0; i < 32; i++)
        bytes[i] = (unsigned char)i;
    deck_seed_bytes(&rng, bytes);
    print_state(&rng);

    deck_seed_bytes(&rng, (unsigned char[32]){0});
    printf("%" PRIu64 "\n", deck_xoshiro_(rng.s));
    return 0;
}
