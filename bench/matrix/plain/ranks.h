/* Ranks, as numbers in a mixed radix. The group supplies:
 *   DIGITS, RADIX(i), MOST_RADIX   the digits of a rank, the highest first
 *   find_digits(digits, a)         which returns whether a is a member
 *   arrange(a, digits)             the way back */

__extension__ typedef unsigned __int128 Wide;

/* The digits go in runs, whose radices have a product that fits a word. */
enum { RUN = RANK_WORDS == 1 && BITS_OF(MOST_RADIX) > 1 ? DIGITS : 63 / BITS_OF(MOST_RADIX) };
enum { RUNS = (DIGITS + RUN - 1) / RUN };

#define EACH_RUN(...) FOR(run, 0, RUNS, 1, DIGITS <= 64, __VA_ARGS__)
#define IN_RUN(...) FOR(place, 0, RUN, 1, 1, __VA_ARGS__)

WITH_AVX2 int rank(uint64_t *out, const INDEX *a) {
    uint32_t digits[DIGITS];
    uint64_t number[RANK_WORDS + 1] = {0};
    size_t words = 1;
    if (!find_digits(digits, a))
        return 0;
    EACH_RUN({
        uint64_t factor = 1, carry = 0;
        IN_RUN({
            const size_t i = run * RUN + place;
            if (i < DIGITS) {
                factor *= RADIX(i);
                carry = carry * RADIX(i) + digits[i];
            }
        });
        for (size_t i = 0; i < words; i++) {
            const Wide product = (Wide)number[i] * factor + carry;
            number[i] = (uint64_t)product;
            carry = (uint64_t)(product >> 64);
        }
        number[words] = carry;
        words += RANK_WORDS > 1 && carry != 0;
    });
    memcpy(out, number, RANK_WORDS * sizeof *out);
    return 1;
}

INLINE uint64_t divide(uint64_t *number, size_t words, uint64_t divisor) {
    uint64_t left = 0;
    for (size_t i = words; i-- > 0;) {
        const uint64_t low = number[i];
        number[i] = (uint64_t)(((Wide)left << 64 | low) / divisor);
        left = low - number[i] * divisor;
    }
    return left;
}

WITH_AVX2 int unrank(INDEX *a, const uint64_t *given) {
    uint32_t digits[DIGITS];
    uint64_t number[RANK_WORDS];
    size_t words = RANK_WORDS;
    memcpy(number, given, sizeof number);
    EACH_RUN({
        const size_t first = (RUNS - 1 - run) * RUN;
        uint64_t divisor = 1, left = number[0];
        IN_RUN(divisor *= first + place < DIGITS ? RADIX(first + place) : 1);
        if (first > 0)
            left = divide(number, words, divisor);
        else if (words > 1 || left >= divisor)
            return 0;
        while (words > 1 && number[words - 1] == 0)
            words--;
        IN_RUN({
            const size_t i = first + RUN - 1 - place;
            if (i < DIGITS) {
                digits[i] = (uint32_t)(left % RADIX(i));
                left /= RADIX(i);
            }
        });
    });
    arrange(a, digits);
    return 1;
}

/* A random member, or for _unrank its rank. */
WITH_AVX2 void write_sample(void *out, uint64_t seed) {
    uint32_t digits[DIGITS];
    INDEX member[LENGTH];
    for (size_t i = 0; i < DIGITS; i++) {
        seed = seed * 6364136223846793005 + 1442695040888963407;
        digits[i] = (uint32_t)((seed >> 32) * RADIX(i) >> 32);
    }
    arrange(member, digits);
#ifdef JOB_unrank
    rank((uint64_t *)out, member);
#else
    memcpy(out, member, sizeof member);
#endif
}
