/* Every order: the tuned peers of bench/c, and a table where there are few orders. */
#define IS_SYMMETRIC

static int is_member(const uint32_t *order) {
    (void)order;
    return 1;
}

#define WAYS (LENGTH <= 256 ? 3 : 2)

INLINE void draw(ELEMENT *a, int way, Generator *generator) {
    if (way == 2)
        unrolled(a, generator);
    else
        batched(a, LENGTH, way, generator);
}

#define DIGITS (LENGTH - 1)
#define RADIX(i) (LENGTH - (i))
#define MOST_RADIX LENGTH

INLINE int find_digits(uint32_t *digits, const INDEX *a) {
    return encode(digits, DIGITS, a, LENGTH, 0);
}

INLINE void arrange(INDEX *a, const uint32_t *digits) {
    decode(a, digits, LENGTH, 0);
}

#if defined(JOB_fill) && LENGTH <= 6
#define HAS_TABLES
#define WRITES_ORDERS
#undef WAYS
#define WAYS 1

static INDEX orders[ORDER][LENGTH];

static void build_tables(void) {
    for (size_t row = 0; row < ORDER; row++) {
        uint32_t digits[DIGITS];
        for (size_t i = 0, left = row; i < DIGITS; left /= RADIX(i), i++)
            digits[i] = (uint32_t)(left % RADIX(i));
        arrange(orders[row], digits);
    }
}

INLINE void write_order(INDEX *order, int way, Generator *generator) {
    size_t row;
    (void)way;
    choose(&row, ORDER, 0, 1, generator);
    memcpy(order, orders[row], sizeof orders[row]);
}
#endif

/* Fisher-Yates's swaps that move anything are a shortest word in the transpositions. */
INLINE size_t spell_batch(ELEMENT *word, size_t length, size_t first, size_t count,
                          Generator *generator) {
    size_t choices[BATCH];
    choose(choices, first + 1, 1, count, generator);
    FOR(i, 0, count, 1, 1, {
        const size_t high = first + i;
        word[length] = (ELEMENT)(high * (high - 1) / 2 + choices[i]);
        length += choices[i] != high;
    });
    return length;
}

INLINE size_t scramble(ELEMENT *word, int way, Generator *generator) {
    enum { REST = DIGITS % BATCH };
    size_t length = 0;
    FOR(first, 1, LENGTH - REST, BATCH, way,
        length = spell_batch(word, length, first, BATCH, generator));
    return REST > 0 ? spell_batch(word, length, LENGTH - REST, REST, generator) : length;
}
