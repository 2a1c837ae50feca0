/* The rotations of a polygon and, if it REFLECTS, their mirror images: copies from a doubled array.
 */
#define WAYS 1
#define WRITES_ORDERS
#define HAS_TABLES

/* 0, 1, 2, ... twice, and the same backwards. */
static INDEX rings[2][2 * LENGTH];

static void build_tables(void) {
    for (size_t i = 0; i < COUNT_OF(rings[0]); i++)
        rings[0][i] = rings[1][2 * LENGTH - 1 - i] = (INDEX)(i % LENGTH);
}

static int is_member(const uint32_t *order) {
    const uint32_t step = (order[1] + LENGTH - order[0]) % LENGTH;
    for (size_t i = 1; i < LENGTH; i++)
        if (order[i] != (order[i - 1] + step) % LENGTH)
            return 0;
    return step == 1 || (REFLECTS && step == LENGTH - 1);
}

INLINE void draw(ELEMENT *a, int way, Generator *generator) {
    ELEMENT twice[2 * LENGTH];
    size_t choice;
    (void)way;
    choose(&choice, LENGTH << REFLECTS, 0, 1, generator);
    if (choice & REFLECTS)
        FOR(i, 0, LENGTH, 1, 1, twice[i] = a[LENGTH - 1 - i]);
    else
        memcpy(twice, a, LENGTH * sizeof *a);
    memcpy(twice + LENGTH, twice, LENGTH * sizeof *a);
    memcpy(a, twice + (choice >> REFLECTS), LENGTH * sizeof *a);
}

INLINE void write_order(INDEX *order, int way, Generator *generator) {
    size_t choice;
    (void)way;
    choose(&choice, LENGTH << REFLECTS, 0, 1, generator);
    memcpy(order, rings[choice & REFLECTS] + (choice >> REFLECTS), sizeof identity);
}

#define DIGITS (1 + REFLECTS)
#define RADIX(i) ((i) == 0 ? LENGTH : 2)
#define MOST_RADIX LENGTH

INLINE const INDEX *member(const uint32_t *digits) {
    const size_t first = digits[0];
    const int is_end = first == 0 || first == LENGTH - 1;
    const int falls = REFLECTS && is_end == (int)digits[DIGITS - 1];
    return rings[falls] + (falls ? LENGTH - 1 - first : first);
}

INLINE int find_digits(uint32_t *digits, const INDEX *a) {
    digits[DIGITS - 1] = a[LENGTH - 1] < a[1];
    digits[0] = a[0];
    return digits[0] < LENGTH && memcmp(a, member(digits), sizeof identity) == 0;
}

INLINE void arrange(INDEX *a, const uint32_t *digits) {
    memcpy(a, member(digits), sizeof identity);
}
