/* BLOCKS blocks of BLOCK elements, which trade places and keep their order inside. */
#include "moves.h"

static int is_member(const uint32_t *order) {
    for (size_t i = 0; i < LENGTH; i++)
        if (order[i] != order[i - i % BLOCK] / BLOCK * BLOCK + i % BLOCK)
            return 0;
    return 1;
}

INLINE void draw(ELEMENT *a, int way, Generator *generator) {
    (void)way;
    move_blocks(a, generator);
}
