/* Unbiased choices, several from one word, and the loops of swaps that most sets are drawn by. */
#include "../../c/batched.h"

/* A few rivals use AVX2 or POPCNT. As at any plain -O2, they pay for a call, but not for a test. */
#ifdef __x86_64__
#include <immintrin.h>
#define ON_X86 1
#define WITH_AVX2 static inline __attribute__((target("avx2,popcnt,bmi,bmi2"), unused))

WITH_AVX2 void permute_bytes(void *out, const void *in, const void *order) {
    _mm_storeu_si128((__m128i *)out, _mm_shuffle_epi8(_mm_loadu_si128((const __m128i *)in),
                                                      _mm_loadu_si128((const __m128i *)order)));
}
#else
#define ON_X86 0
#define WITH_AVX2 INLINE
#endif

/* A loop, which is written out if it `unrolls` and is short. */
#define FOR(i, first, end, step, unrolls, ...)                                                     \
    do {                                                                                           \
        if ((unrolls) && (end) <= 64) {                                                            \
            UNROLL for (size_t i = (first); i < (end); i += (step)) {                              \
                __VA_ARGS__;                                                                       \
            }                                                                                      \
        } else {                                                                                   \
            for (size_t i = (first); i < (end); i += (step)) {                                     \
                __VA_ARGS__;                                                                       \
            }                                                                                      \
        }                                                                                          \
    } while (0)

#define BITS_OF(bound) (64 - __builtin_clzll(((uint64_t)(bound)-1) | 1))
#define LESSER(a, b) ((a) < (b) ? (a) : (b))

/* How many choices below LENGTH share a word. More would not stay in registers. */
enum { BATCH = LESSER(56 / BITS_OF(LENGTH), 6) };

static __attribute__((noinline, cold, unused)) uint64_t least_kept(uint64_t bound, int step,
                                                                   size_t count) {
    uint64_t product = 1;
    for (size_t i = 0; i < count; i++, bound += (uint64_t)step)
        product *= bound;
    return -product % product;
}

/* Makes `count` choices, below bound, bound + step, and so on. Their product is at most 2^56. */
INLINE void choose(size_t *choices, uint64_t bound, int step, size_t count, Generator *generator) {
    uint64_t x;
    do {
        x = next_word(generator);
        FOR(i, 0, count, 1, 1, choices[i] = high_half(&x, bound + i * (uint64_t)step));
    } while (RARELY(x >> 56 == 0) && x < least_kept(bound, step, count));
}

/* Returns how many of its swaps moved anything. */
INLINE size_t swap_batch(ELEMENT *a, size_t n, size_t first, size_t count, size_t gap, int patient,
                         Generator *generator) {
    size_t choices[BATCH], moves = 0;
    choose(choices, n - gap - first, -1, count, generator);
    FOR(i, 0, count, 1, 1, {
        swap(a + first + i, 0, gap + choices[i], patient);
        moves += choices[i] != 0;
    });
    return moves;
}

/* Swaps each of the first `levels` of n elements with one that is at least `gap` further on. Way 0
 * loops, way 1 also has patient swaps, and way 2 is also unrolled. */
#define SWAP_WAYS(levels) ((levels) <= 64 ? 3 : 2)
INLINE size_t swap_levels(ELEMENT *a, size_t n, size_t levels, size_t gap, int way,
                          Generator *generator) {
    const size_t whole = levels - levels % BATCH;
    size_t moves = 0;
    FOR(first, 0, whole, BATCH, way == 2,
        moves += swap_batch(a, n, first, BATCH, gap, way, generator));
    if (whole < levels)
        moves += swap_batch(a, n, whole, levels - whole, gap, way, generator);
    return moves;
}

/* Rearranges the elements as a list of indices says. */
INLINE void gather(ELEMENT *a, const INDEX *order) {
    ELEMENT copy[LENGTH];
    memcpy(copy, a, sizeof copy);
    FOR(i, 0, LENGTH, 1, 1, a[i] = copy[order[i]]);
}
