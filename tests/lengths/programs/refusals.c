/* For a deck.h with --up-to 20, with or without --take 3. A call that is out of range returns 0,
 * takes no word and changes nothing. Returns the line of the first check that fails. */
#include "deck.h"

#include <string.h>

#define CHECK(condition)                                                                           \
    if (!(condition))                                                                              \
    return __LINE__

#ifdef DECK_N
#error "a length known at run time has no DECK_N"
#endif

static int words_taken;

static deck_word next_word(void *context) {
    (void)context;
    return (deck_word)++words_taken;
}

#ifdef __cplusplus
struct Engine {
    static deck_word min() {
        return 0;
    }
    static deck_word max() {
        return (deck_word)-1;
    }
    deck_word operator()() {
        return next_word(0);
    }
};
#endif

int main(void) {
    deck_index a[64], before[64];
    for (size_t i = 0; i < sizeof a; i++)
        a[i] = before[i] = (deck_index)(99 - i);
    deck_rng rng, seeded;
    deck_seed(&rng, 1);
    seeded = rng;

    CHECK(DECK_MAX_N == 20 && sizeof(deck_index) == 1);
    CHECK(!deck(a, 21, &rng) && !deck(a, (size_t)-1, &rng) && !deck(a, 256 + 5, &rng));
    CHECK(!deck_with(a, 21, next_word, NULL) && !deck_fill(a, 21, 1, &rng));
    CHECK(!deck_take(a, 21, 1, &rng) && !deck_take(a, 5, 6, &rng) && !deck_take(NULL, 0, 1, &rng));
    CHECK(deck_take(NULL, 0, 0, &rng) == 1 && deck_take(a, 1, 1, &rng) == 1);
    CHECK(deck_take(a, 20, 0, &rng) == 1 && deck_fill(NULL, 20, 0, &rng) == 1);
#ifdef DECK_TAKE
    CHECK(DECK_TAKE == 3 && !deck(a, 2, &rng) && !deck(NULL, 0, &rng));
    CHECK(!deck_with(a, 2, next_word, NULL) && !deck_fill(a, 2, 1, &rng));
#else
    CHECK(deck(NULL, 0, &rng) == 1 && deck(a, 1, &rng) == 1);
    CHECK(deck_with(NULL, 0, next_word, NULL) == 1 && deck_with(a, 1, next_word, NULL) == 1);
    CHECK(deck_fill(NULL, 0, (size_t)-1, &rng) == 1);
#endif
#ifdef __cplusplus
    int others[21] = {0};
    CHECK(!deck_with_engine(a, a + 21, Engine()) && !deck_with_engine(a + 4, a, Engine()));
    CHECK(!deck_with_engine(others, others + 21, Engine()));
    CHECK(!deck_with_engine(others + 4, others, Engine()));
#endif
    CHECK(memcmp(a, before, sizeof a) == 0 && memcmp(&rng, &seeded, sizeof rng) == 0);
    CHECK(words_taken == 0);
#ifdef __cplusplus
    CHECK(deck_with_engine(others, others + 20, Engine()) && words_taken > 0);
#endif
    return 0;
}
