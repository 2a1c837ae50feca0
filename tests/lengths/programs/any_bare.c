/* Shuffles with out/any.h and no library. hash_of_draws() is the same on every machine. */
#include "any.h"

static const size_t lengths[] = {2, 3, 4, 7, 13, 16, 17, 20, 29, 52, 200};
static any_element array[200];

uint32_t hash_of_draws(void);

uint32_t hash_of_draws(void) {
    uint32_t hash = 0;
    for (size_t at = 0; at < sizeof lengths / sizeof *lengths; at++) {
        any_rng rng;
        any_seed(&rng, 5);
        for (size_t i = 0; i < lengths[at]; i++)
            array[i] = (any_element)i;
        any(array, lengths[at], &rng);
        for (size_t i = 0; i < lengths[at]; i++)
            hash = (hash * 31 + array[i]) % 1000003;
    }
    return hash;
}
