/* Usage: unseeded STATE USE. Brings deck.h's generator to a state, and then uses it once. The
 * status is 0 if it comes through. Each "saved" state is one that release 1.1 could leave. */
#include "deck.h"

#include <string.h>

static deck_rng rng;

static void use(const char *how) {
    static deck_index cards[200 * DECK_N];
    if (!strcmp(how, "shuffle"))
        deck(cards, &rng);
    else if (!strcmp(how, "fill"))
        deck_fill(cards, 200, &rng);
    else
        deck_jump(&rng);
}

int main(int argc, char **argv) {
    static const unsigned char zeros[32] = {0};
    if (argc != 3)
        return 2;
    const char *state = argv[1];
    if (!strcmp(state, "saved_key"))
        rng.key[7] = 0x80000000u;
    else if (strcmp(state, "zeroed") != 0)
        deck_seed_bytes(&rng, zeros);

    if (!strcmp(state, "jumped") || !strcmp(state, "wiped") || !strcmp(state, "overrun"))
        use("shuffle");
    if (!strcmp(state, "jumped"))
        deck_jump(&rng);
    if (!strcmp(state, "wiped"))
        deck_wipe(&rng);
    if (!strcmp(state, "overrun"))
        rng.unread = sizeof rng.stream / sizeof *rng.stream + 1;
    if (!strcmp(state, "garbled"))
        memset(&rng, 0xa5, sizeof rng);
    use(argv[2]);
    return 0;
}
