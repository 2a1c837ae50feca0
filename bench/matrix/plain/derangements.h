/* Derangements: shuffle the indices, and start again as soon as one stays in its place. */
#define FEWEST_CALLS (64 / DRAWS + 2)
#define WAYS 3
#define WRITES_ORDERS

static int is_member(const uint32_t *order) {
    for (size_t i = 0; i < LENGTH; i++)
        if (order[i] == i)
            return 0;
    return 1;
}

/* Returns whether the batch left an index in its place. */
INLINE int settle(INDEX *order, size_t first, size_t count, Generator *generator) {
    size_t choices[BATCH];
    int is_fixed = 0;
    choose(choices, LENGTH - first, -1, count, generator);
    FOR(i, 0, count, 1, 1, {
        INDEX *here = order + first + i;
        const INDEX coming = here[choices[i]];
        here[choices[i]] = *here;
        *here = coming;
        is_fixed |= coming == first + i;
    });
    return is_fixed;
}

/* Way 0 loops, way 1 is unrolled, and way 2 looks only when the shuffle is whole. */
INLINE int try_once(INDEX *order, int way, Generator *generator) {
    enum { REST = (LENGTH - 1) % BATCH, WHOLE = LENGTH - 1 - REST };
    int is_fixed = 0;
    memcpy(order, identity, sizeof identity);
    FOR(first, 0, WHOLE, BATCH, way, {
        is_fixed |= settle(order, first, BATCH, generator);
        if (way < 2 && is_fixed)
            return 0;
    });
    if (REST > 0)
        is_fixed |= settle(order, WHOLE, REST, generator);
    return !(is_fixed | (order[LENGTH - 1] == LENGTH - 1));
}

INLINE void write_order(INDEX *order, int way, Generator *generator) {
    while (!try_once(order, way, generator)) {
    }
}

INLINE void draw(ELEMENT *a, int way, Generator *generator) {
    INDEX order[LENGTH];
    write_order(order, way, generator);
    gather(a, order);
}
