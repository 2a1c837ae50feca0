/* BLOCKS blocks of BLOCK elements, each rotated and, if it REFLECTS, perhaps mirrored. Way 0 copies
 * from a doubled block, and way 1 holds the front while memmove shifts the rest. */
#define WAYS 2
#define WRITES_ORDERS
#define HAS_TABLES

enum { TURNS = BLOCK << REFLECTS, IN_A_WORD = LESSER(56 / BITS_OF(TURNS), 10) };

/* 0, 1, 2, ... twice, and the same backwards. */
static INDEX rings[2][2 * BLOCK];

static void build_tables(void) {
    for (size_t i = 0; i < COUNT_OF(rings[0]); i++)
        rings[0][i] = rings[1][2 * BLOCK - 1 - i] = (INDEX)(i % BLOCK);
}

static int is_member(const uint32_t *order) {
    for (size_t i = 0; i < LENGTH; i++) {
        const uint32_t *block = order + i - i % BLOCK, step = (block[1] + BLOCK - block[0]) % BLOCK;
        if (order[i] != i - i % BLOCK + (block[0] + i % BLOCK * step) % BLOCK ||
            (step != 1 && !(REFLECTS && step == BLOCK - 1)))
            return 0;
    }
    return 1;
}

INLINE void choose_turns(size_t *turns, Generator *generator) {
    for (size_t done = 0; done < BLOCKS; done += IN_A_WORD)
        choose(turns + done, TURNS, 0, IN_A_WORD, generator);
}

INLINE void draw(ELEMENT *a, int way, Generator *generator) {
    size_t turns[BLOCKS + IN_A_WORD];
    choose_turns(turns, generator);
    for (size_t block = 0; block < BLOCKS; block++, a += BLOCK) {
        ELEMENT twice[2 * BLOCK];
        const size_t places = turns[block] >> REFLECTS;
        if (turns[block] & REFLECTS) {
            FOR(i, 0, BLOCK, 1, 1, twice[i] = a[BLOCK - 1 - i]);
        } else if (way == 0) {
            memcpy(twice, a, BLOCK * sizeof *a);
        } else {
            const size_t front = hidden(places * sizeof *a), rest = BLOCK * sizeof *a - front;
            memcpy(twice, a, front);
            memmove(a, a + places, rest);
            memcpy(a + BLOCK - places, twice, front);
            continue;
        }
        if (way == 0) {
            memcpy(twice + BLOCK, twice, BLOCK * sizeof *a);
            memcpy(a, twice + places, BLOCK * sizeof *a);
        } else {
            memcpy(a, twice + places, hidden((BLOCK - places) * sizeof *a));
            memcpy(a + BLOCK - places, twice, hidden(places * sizeof *a));
        }
    }
}

/* Way 0 adds in pieces of 8, which GCC makes into vectors at -O2. */
INLINE void write_order(INDEX *__restrict order, int way, Generator *generator) {
    size_t turns[BLOCKS + IN_A_WORD];
    choose_turns(turns, generator);
    for (size_t block = 0; block < BLOCKS; block++, order += BLOCK) {
        const INDEX *ring = rings[turns[block] & REFLECTS] + (turns[block] >> REFLECTS);
        const size_t whole = way == 0 ? BLOCK - BLOCK % 8 : 0;
        for (size_t i = 0; i < whole; i++)
            order[i] = (INDEX)(ring[i] + block * BLOCK);
        FOR(i, whole, BLOCK, 1, 1, order[i] = (INDEX)(ring[i] + block * BLOCK));
    }
}
