/* Shuffles and fills right up against pages that cannot be touched, and at every small offset from
 * them, with sources stuck at zeros and at ones too. Prints "ok" if every element is still there.
 */
#include "deck.h"

#include <stdio.h>
#include <string.h>
#include <sys/mman.h>

enum { ROOM = 1 << 18, MOST_OFFSET = 5, MOST_DRAWS = 131, FILLER = 0xa5 };

static deck_word stuck(void *word) {
    return *(deck_word *)word;
}

static int holds_all(const deck_element *array) {
    unsigned char seen[DECK_N] = {0};
    for (size_t i = 0; i < DECK_N; i++)
        seen[(size_t)array[i]] = 1;
    return memchr(seen, 0, sizeof seen) == NULL;
}

static int is_filler(const unsigned char *from, const unsigned char *to) {
    while (from < to && *from == FILLER)
        from++;
    return from == to;
}

static int shuffles_within(unsigned char *room, size_t start, deck_rng *rng) {
    deck_element *array = (deck_element *)(void *)(room + start);
    deck_word zeros = 0, ones = (deck_word)-1;
    memset(room, FILLER, ROOM);
    for (size_t i = 0; i < DECK_N; i++)
        array[i] = (deck_element)i;
    deck_with(array, stuck, &zeros);
    deck_with(array, stuck, &ones);
    deck(array, rng);
    return holds_all(array) && is_filler(room, room + start) &&
           is_filler((unsigned char *)(array + DECK_N), room + ROOM);
}

int main(void) {
    unsigned char *room =
        mmap(NULL, 3 * (size_t)ROOM, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (room == MAP_FAILED || mprotect(room += ROOM, ROOM, PROT_READ | PROT_WRITE) != 0)
        return 2;
    deck_rng rng;
    deck_seed(&rng, 1);
    for (size_t i = 0, size = sizeof(deck_element); i <= MOST_OFFSET; i++)
        if (!shuffles_within(room, i * size, &rng) ||
            !shuffles_within(room, ROOM - (DECK_N + i) * size, &rng))
            return 1;
    for (size_t count = 0; count <= MOST_DRAWS; count++) {
        deck_fill((deck_index *)(void *)room, count, &rng);
        deck_fill((deck_index *)(void *)(room + ROOM) - count * DECK_TAKE, count, &rng);
    }
    puts("ok");
    return 0;
}
