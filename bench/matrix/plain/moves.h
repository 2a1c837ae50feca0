/* Fisher-Yates among BLOCKS blocks of BLOCK elements. */
INLINE void move_batch(ELEMENT *a, size_t first, size_t count, Generator *generator) {
    size_t choices[BATCH];
    choose(choices, BLOCKS - first, -1, count, generator);
    FOR(i, 0, count, 1, 1, {
        ELEMENT mine[BLOCK], theirs[BLOCK], *here = a + (first + i) * BLOCK;
        memcpy(mine, here, sizeof mine);
        memcpy(theirs, here + choices[i] * BLOCK, sizeof theirs);
        memcpy(here + choices[i] * BLOCK, mine, sizeof mine);
        memcpy(here, theirs, sizeof theirs);
    });
}

INLINE void move_blocks(ELEMENT *a, Generator *generator) {
    enum { REST = (BLOCKS - 1) % BATCH, WHOLE = BLOCKS - 1 - REST };
    for (size_t first = 0; first < WHOLE; first += BATCH)
        move_batch(a, first, BATCH, generator);
    if (REST > 0)
        move_batch(a, WHOLE, REST, generator);
}
