/* Lehmer codes: for each element, how many later ones are less. */

/* Writes the first `count` digits, and returns whether a is an order of the n elements from
 * `first`. It counts in a mask of those seen, or above 64 in a Fenwick tree over such masks. */
INLINE int encode(uint32_t *digits, size_t count, const INDEX *a, size_t n, size_t first) {
    if (n <= 64) {
        uint64_t seen = 0;
        size_t all = 0;
        FOR(i, 0, n, 1, 1, {
            const size_t element = a[i] - first;
            const uint64_t bit = UINT64_C(1) << element % 64;
            if (i < count)
                digits[i] = (uint32_t)element - (uint32_t)__builtin_popcountll(seen & (bit - 1));
            seen |= bit;
            all |= element;
        });
        return all < 64 && seen == UINT64_MAX >> (64 - n) % 64;
    }
    uint64_t seen[MASK_WORDS] = {0};
    uint32_t tree[2 << BITS_OF(MASK_WORDS)] = {0};
    for (size_t i = 0; i < n; i++) {
        const size_t element = a[i] - first, word = element / 64;
        const uint64_t bit = UINT64_C(1) << element % 64;
        if (element >= n || seen[word] & bit)
            return 0;
        uint32_t lesser = (uint32_t)__builtin_popcountll(seen[word] & (bit - 1));
        size_t node = word + COUNT_OF(tree) / 2;
        FOR(level, 0, (size_t)BITS_OF(MASK_WORDS), 1, 1, {
            lesser += tree[node ^ 1] & -(uint32_t)(node & 1);
            tree[node]++;
            node /= 2;
        });
        seen[word] |= bit;
        if (i < count)
            digits[i] = (uint32_t)element - lesser;
    }
    return 1;
}

#ifdef __x86_64__
WITH_AVX2 uint64_t deposit(uint64_t bits, uint64_t mask) {
    return _pdep_u64(bits, mask);
}
#endif

/* The way back, from n - 1 digits. Those left are 4-bit fields of a word, bits, or a list. */
INLINE void decode(INDEX *a, const uint32_t *digits, size_t n, size_t first) {
    if (n <= 16) {
        uint64_t left = 0xfedcba9876543210;
        FOR(i, 0, n, 1, 1, {
            const unsigned shift = i + 1 < n ? 4 * digits[i] : 0;
            const uint64_t below = (UINT64_C(1) << shift) - 1;
            a[i] = (INDEX)(first + (left >> shift & 15));
            left = (left & below) | (left >> 4 & ~below);
        });
        return;
    }
#ifdef __x86_64__
    if (n <= 64) {
        uint64_t left = UINT64_MAX;
        FOR(i, 0, n, 1, 1, {
            const uint64_t bit = deposit(UINT64_C(1) << (i + 1 < n ? digits[i] : 0), left);
            a[i] = (INDEX)(first + (size_t)__builtin_ctzll(bit));
            left ^= bit;
        });
        return;
    }
#endif
    for (size_t i = 0; i < n; i++)
        a[i] = (INDEX)(first + i);
    for (size_t i = 0; i + 1 < n; i++) {
        const INDEX element = a[i + digits[i]];
        memmove(a + i + 1, a + i, digits[i] * sizeof *a);
        a[i] = element;
    }
}
