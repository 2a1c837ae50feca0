/* Seeding and jumping, after Blackman and Vigna's description of xoshiro256++. */

INLINE void seed(Generator *generator, uint64_t counter) {
    FOR(i, 0, 4, 1, 1, {
        uint64_t x = counter += 0x9e3779b97f4a7c15;
        x = (x ^ x >> 30) * 0xbf58476d1ce4e5b9;
        x = (x ^ x >> 27) * 0x94d049bb133111eb;
        generator->s[i] = x ^ x >> 31;
    });
}

/* For a little-endian CPU. */
INLINE void seed_bytes(Generator *generator, const unsigned char *bytes) {
    const uint64_t *s = generator->s;
    memcpy(generator->s, bytes, sizeof generator->s);
    if (!(s[0] | s[1] | s[2] | s[3]))
        seed(generator, 0);
}

INLINE void jump(Generator *generator) {
    static const uint64_t polynomial[] = {0x180ec6d33cfd0aba, 0xd5a61266f0c9392c,
                                          0xa9582618e03fc9aa, 0x39abdc4529b1661c};
    Generator sum = {{0}};
    for (size_t word = 0; word < 4; word++)
        for (int bit = 0; bit < 64; bit++) {
            if (polynomial[word] >> bit & 1)
                FOR(i, 0, 4, 1, 1, sum.s[i] ^= generator->s[i]);
            next_word(generator);
        }
    *generator = sum;
}
