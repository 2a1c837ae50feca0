/* A group of up to 64 points, from a stabiliser chain such as GAP would give: one row of each
 * level. */
#define WAYS 2
#define WRITES_ORDERS
#define HAS_TABLES

static const struct { size_t point, bound, first_row; } levels[] = {LEVELS};
static const INDEX rows[][LENGTH] = {ROWS};
static INDEX inverses[COUNT_OF(rows)][LENGTH];

enum { LEVEL_COUNT = COUNT_OF(levels) };

/* The row of each level that brings each point, or else the level's first, which is the identity.
 */
static uint16_t row_for[LEVEL_COUNT][LENGTH];

static void build_tables(void) {
    for (size_t level = 0; level < LEVEL_COUNT; level++) {
        const size_t first = levels[level].first_row;
        for (size_t i = 0; i < LENGTH; i++)
            row_for[level][i] = (uint16_t)first;
        for (size_t row = first; row < first + levels[level].bound; row++) {
            row_for[level][rows[row][levels[level].point]] = (uint16_t)row;
            for (size_t i = 0; i < LENGTH; i++)
                inverses[row][rows[row][i]] = (INDEX)i;
        }
    }
}

INLINE int sifts(const INDEX *a) {
    INDEX rest[LENGTH];
    for (size_t i = 0; i < LENGTH; i++)
        if ((rest[i] = a[i]) >= LENGTH)
            return 0;
    for (size_t level = 0; level < LEVEL_COUNT; level++) {
        const INDEX *inverse = inverses[row_for[level][rest[levels[level].point]]];
        FOR(i, 0, LENGTH, 1, 1, rest[i] = inverse[rest[i]]);
    }
    return memcmp(rest, identity, sizeof rest) == 0;
}

static int is_member(const uint32_t *order) {
    INDEX a[LENGTH];
    for (size_t i = 0; i < LENGTH; i++)
        a[i] = (INDEX)order[i];
    return sifts(a);
}

/* Each point goes through the chosen rows on its own, so that nothing is stored in between. */
INLINE void write_order(INDEX *order, int way, Generator *generator) {
    const INDEX *chosen[LEVEL_COUNT];
    FOR(first, 0, LEVEL_COUNT, 9, 1, {
        uint64_t x, product;
        do {
            x = next_word(generator), product = 1;
            FOR(i, first, LESSER(first + 9, (size_t)LEVEL_COUNT), 1, 1, {
                chosen[i] = rows[levels[i].first_row + high_half(&x, levels[i].bound)];
                product *= levels[i].bound;
            });
        } while (RARELY(x < -product % product));
    });
    FOR(i, 0, LENGTH, 1, way && LEVEL_COUNT < 10, {
        size_t at = i;
        FOR(back, 0, LEVEL_COUNT, 1, 1, at = chosen[LEVEL_COUNT - 1 - back][at]);
        order[i] = (INDEX)at;
    });
}

INLINE void draw(ELEMENT *a, int way, Generator *generator) {
    INDEX order[LENGTH];
    write_order(order, way, generator);
    gather(a, order);
}

#define DIGITS LEVEL_COUNT
#define RADIX(i) levels[i].bound
#define MOST_RADIX LENGTH

/* The elements that a level can bring to its point, as a mask. */
INLINE uint64_t candidates(const INDEX *a, size_t level) {
    uint64_t mask = 0;
    for (size_t i = 0; i < levels[level].bound; i++)
        mask |= UINT64_C(1) << a[rows[levels[level].first_row + i][levels[level].point]];
    return mask;
}

INLINE int find_digits(uint32_t *digits, const INDEX *a) {
    if (!sifts(a))
        return 0;
    for (size_t level = 0; level < LEVEL_COUNT; level++) {
        const uint64_t lesser = (UINT64_C(1) << a[levels[level].point]) - 1;
        digits[level] = (uint32_t)__builtin_popcountll(candidates(a, level) & lesser);
    }
    return 1;
}

INLINE void arrange(INDEX *a, const uint32_t *digits) {
    memcpy(a, identity, sizeof identity);
    for (size_t level = 0; level < LEVEL_COUNT; level++) {
        INDEX copy[LENGTH];
        uint64_t mask = candidates(a, level);
        for (uint32_t i = 0; i < digits[level]; i++)
            mask &= mask - 1;
        const INDEX *found = (const INDEX *)memchr(a, __builtin_ctzll(mask), LENGTH);
        const INDEX *row = rows[row_for[level][found - a]];
        memcpy(copy, a, sizeof copy);
        FOR(i, 0, LENGTH, 1, 1, a[i] = copy[row[i]]);
    }
}
