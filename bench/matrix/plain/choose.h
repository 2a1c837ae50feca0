/* Subsets, as masks: by Floyd's algorithm, or by redrawing those already chosen. */
#define DRAWS_MASKS
#define FEWEST_CALLS 4
#define WAYS 3

static int is_member(const uint32_t *order) {
    (void)order;
    return 1;
}

INLINE void floyd_batch(uint64_t *mask, size_t first, size_t count, Generator *generator) {
    size_t choices[BATCH];
    choose(choices, first + 1, 1, count, generator);
    FOR(i, 0, count, 1, 1, {
        const size_t word = MASK_WORDS == 1 ? 0 : choices[i] / 64, last = first + i;
        const uint64_t was_chosen = mask[word] >> choices[i] % 64 & 1;
        mask[word] |= UINT64_C(1) << choices[i] % 64;
        mask[MASK_WORDS == 1 ? 0 : last / 64] |= was_chosen << last % 64;
    });
}

INLINE void floyd(uint64_t *mask, int unrolls, Generator *generator) {
    enum { REST = TAKE % BATCH };
    FOR(done, 0, TAKE - REST, BATCH, unrolls,
        floyd_batch(mask, LENGTH - TAKE + done, BATCH, generator));
    if (REST > 0)
        floyd_batch(mask, LENGTH - REST, REST, generator);
}

/* Sets TAKE more bits, trying `tries` from each word. */
INLINE void redraw(uint64_t *mask, size_t tries, Generator *generator) {
    for (size_t left = TAKE; left > 0;) {
        size_t choices[BATCH];
        choose(choices, LENGTH, 0, tries, generator);
        FOR(i, 0, tries, 1, 1, {
            uint64_t *word = mask + (MASK_WORDS == 1 ? 0 : choices[i] / 64);
            const uint64_t is_new = ~*word >> choices[i] % 64 & (left > 0);
            *word |= is_new << choices[i] % 64;
            left -= is_new;
        });
    }
}

INLINE void draw(uint64_t *out, int way, Generator *generator) {
    uint64_t mask[MASK_WORDS] = {0};
    if (way < 2)
        floyd(mask, way, generator);
    else
        redraw(mask, BATCH, generator);
    memcpy(out, mask, sizeof mask);
}

/* Way 0 tries one card at a time, and way 1 several. Way 2 picks among the live cards alone. */
INLINE uint64_t one_from(uint64_t available, int way, Generator *generator) {
    uint64_t used[MASK_WORDS] = {~available};
#ifdef __x86_64__
    if (way == 2) {
        size_t live = LENGTH, choices[BATCH];
        for (uint64_t dead = ~available; dead; dead &= dead - 1)
            live--;
        uint64_t mask = 0;
        FOR(done, 0, TAKE, BATCH, 1, {
            const size_t first = live - TAKE + done, count = LESSER(TAKE - done, (size_t)BATCH);
            choose(choices, first + 1, 1, count, generator);
            FOR(i, 0, count, 1, 1,
                mask |= (mask >> choices[i] & 1) << (first + i) | UINT64_C(1) << choices[i]);
        });
        return deposit(mask, available);
    }
#endif
    redraw(used, way ? BATCH : 1, generator);
    return used[0] & available;
}

INLINE void draw_from(uint64_t *masks, size_t count, uint64_t available, int way,
                      Generator *generator) {
    for (size_t i = 0; i < count; i++)
        masks[i] = one_from(available, way, generator);
}
