/* Draws from four shufflers in turn with one state, and requires that each goes on in the stream
 * where the last one stopped. Standard input has the generator's outputs for seed 42. */
#include "board.h"
#include "deck.h"
#include "hole.h"
#include "seats.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { ROUNDS = 30, MOST_DRAWS = 70 };

static uint64_t next_output(void) {
    char line[32];
    if (!fgets(line, sizeof line, stdin))
        exit(2);
    return strtoull(line, NULL, 16);
}

static void require(int holds, const char *shuffler) {
    if (!holds) {
        fprintf(stderr, "%s left the stream\n", shuffler);
        exit(1);
    }
}

#define DEFINE_NEXT(name)                                                                          \
    static name##_word name##_listed(void *unused) {                                               \
        (void)unused;                                                                              \
        return (name##_word)(next_output() >> (64 - 8 * sizeof(name##_word)));                     \
    }

/* Each check takes its own shuffler's type, and all are given the same state. */
#define DEFINE_CHECK(name, NAME)                                                                   \
    DEFINE_NEXT(name)                                                                              \
    static void check_##name(size_t draws, name##_rng *rng) {                                      \
        static name##_index drawn[MOST_DRAWS * NAME##_N], wanted[NAME##_N];                        \
        name##_fill(drawn, draws, rng);                                                            \
        for (size_t draw = 0; draw < draws; draw++) {                                              \
            for (name##_index i = 0; i < NAME##_N; i++)                                            \
                wanted[i] = i;                                                                     \
            name##_with(wanted, name##_listed, NULL);                                              \
            require(!memcmp(drawn + draw * NAME##_TAKE, wanted, NAME##_TAKE), #name);              \
        }                                                                                          \
    }

DEFINE_CHECK(deck, DECK)
DEFINE_CHECK(hole, HOLE)
DEFINE_CHECK(seats, SEATS)
DEFINE_NEXT(board)

static void check_board(board_rng *rng) {
    uint64_t drawn[BOARD_WORDS], wanted[BOARD_WORDS];
    board(drawn, rng);
    board_with(wanted, board_listed, NULL);
    require(drawn[0] == wanted[0], "board");
}

int main(void) {
    hole_rng rng;
#ifdef KEYED
    const unsigned char key[32] = {42};
    seats_seed_bytes(&rng, key);
#else
    seats_seed(&rng, 42);
#endif
    for (size_t round = 0; round < ROUNDS; round++) {
        check_hole(1, &rng);
        check_board(&rng);
        check_deck(round % 3 ? round : (size_t)MOST_DRAWS, &rng);
        check_seats(2, &rng);
    }
    return 0;
}
