/* Ordered samples: the first swaps of Fisher-Yates. */

static int is_member(const uint32_t *order) {
    (void)order;
    return 1;
}

INLINE void draw(ELEMENT *a, int way, Generator *generator) {
    swap_levels(a, LENGTH, TAKE, 0, way, generator);
}

#ifndef JOB_fill
#define WAYS SWAP_WAYS(TAKE)
#else
#define WAYS (SWAP_WAYS(TAKE) + (TAKE <= 5 && LENGTH <= 2048))
#define WRITES_ORDERS

/* A sample is uniform whatever order the array is in, so nothing is put back. The last way redraws
 * a short sample until it has no repeat. */
INLINE void write_order(INDEX *order, int way, Generator *generator) {
    if (way < 3) {
        draw(identity, way, generator);
        memcpy(order, identity, TAKE * sizeof *order);
        return;
    }
    for (int repeats = 1; repeats;) {
        size_t choices[TAKE];
        choose(choices, LENGTH, 0, TAKE, generator);
        repeats = 0;
        FOR(i, 0, TAKE, 1, 1, {
            order[i] = (INDEX)choices[i];
            FOR(j, 0, i, 1, 1, repeats |= choices[i] == choices[j]);
        });
    }
}
#endif
