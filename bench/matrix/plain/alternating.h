/* Even orders: Fisher-Yates, with a last swap that mends the parity. */

static int is_member(const uint32_t *order) {
    static unsigned char seen[LENGTH];
    size_t swaps = 0;
    memset(seen, 0, sizeof seen);
    for (size_t i = 0; i < LENGTH; i++)
        for (size_t at = i; !seen[at]++ && order[at] != i; at = order[at])
            swaps++;
    return swaps % 2 == 0;
}

#define WAYS SWAP_WAYS(LENGTH - 2)

INLINE void draw(ELEMENT *a, int way, Generator *generator) {
    const size_t moves = swap_levels(a, LENGTH, LENGTH - 2, 0, way, generator);
    swap(a + LENGTH - 2, 0, moves % 2, way);
}

#define DIGITS (LENGTH - 2)
#define RADIX(i) (LENGTH - (i))
#define MOST_RADIX LENGTH

INLINE uint32_t parity(const uint32_t *digits, size_t count) {
    uint32_t sum = 0;
    FOR(i, 0, count, 1, 1, sum += digits[i]);
    return sum % 2;
}

INLINE int find_digits(uint32_t *digits, const INDEX *a) {
    return encode(digits, DIGITS, a, LENGTH, 0) &&
           parity(digits, DIGITS) == (a[LENGTH - 1] < a[LENGTH - 2]);
}

INLINE void arrange(INDEX *a, const uint32_t *digits) {
    uint32_t all[LENGTH - 1];
    FOR(i, 0, DIGITS, 1, 1, all[i] = digits[i]);
    all[DIGITS] = parity(digits, DIGITS);
    decode(a, all, LENGTH, 0);
}
