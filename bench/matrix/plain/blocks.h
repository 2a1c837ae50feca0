/* BLOCKS blocks of BLOCK elements, which trade places if MOVES is 1. */
#include "moves.h"

#define HAS_TABLES

static int is_member(const uint32_t *order) {
    for (size_t i = 0; i < LENGTH; i++)
        if (order[i] / BLOCK != (MOVES ? order[i - i % BLOCK] : i) / BLOCK)
            return 0;
    return 1;
}

/* Pairs take a bit each, and fours a row of this table. */
static INDEX orders_of_four[24][4];
static unsigned char controls[24][32] __attribute__((aligned(32)));

static void build_tables(void) {
    for (uint32_t row = 0; row < 24; row++) {
        const uint32_t digits[] = {row / 6, row / 2 % 3, row % 2};
        decode(orders_of_four[row], digits, 4, 0);
        for (size_t i = 0; i < 4 * sizeof(ELEMENT); i++) {
            const size_t from = orders_of_four[row][i / sizeof(ELEMENT)];
            controls[row][i] = (unsigned char)(sizeof(ELEMENT) == 8
                                                   ? 2 * from + i / 4 % 2
                                                   : from * sizeof(ELEMENT) + i % sizeof(ELEMENT));
        }
    }
}

INLINE void swap_pairs(ELEMENT *a, size_t pairs, uint64_t bits, int by_mask) {
    for (size_t i = 0; i < pairs; i++, a += 2, bits >>= 1) {
        const ELEMENT change = (ELEMENT)((a[0] ^ a[1]) & -(bits & 1));
        const ELEMENT first = by_mask ? a[0] ^ change : a[bits & 1];
        const ELEMENT second = by_mask ? a[1] ^ change : a[~bits & 1];
        a[0] = first;
        a[1] = second;
    }
}

#ifdef __x86_64__
/* Up to 64 pairs. Each lane tests its pair's bit, and then takes its own element or the other. */
WITH_AVX2 void swap_pairs_in_vectors(ELEMENT *a, size_t pairs, uint64_t bits) {
    enum { SIZE = sizeof *a, IN_A_VECTOR = 16 / SIZE };
    const __m256i bit_of_lane = SIZE == 8   ? _mm256_setr_epi64x(1, 1, 2, 2)
                                : SIZE == 4 ? _mm256_setr_epi64x(1, 2, 4, 8)
                                : SIZE == 2
                                    ? _mm256_setr_epi32(1, 2, 4, 8, 16, 32, 64, 128)
                                    : _mm256_setr_epi16(1, 2, 4, 8, 16, 32, 64, 128, 256, 512, 1024,
                                                        2048, 4096, 8192, 16384, -32768);
    const __m128i bytes = _mm_setr_epi8(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
    const __m256i stay = _mm256_broadcastsi128_si256(bytes), flip = _mm256_set1_epi8(SIZE);
    __m256i coins = _mm256_set1_epi64x((long long)bits);
    for (; pairs >= IN_A_VECTOR; pairs -= IN_A_VECTOR, a += 32 / SIZE, bits >>= IN_A_VECTOR) {
        const __m256i own = bit_of_lane & (SIZE >= 4   ? coins
                                           : SIZE == 2 ? _mm256_set1_epi32((int)bits)
                                                       : _mm256_set1_epi16((short)bits));
        const __m256i swaps = SIZE >= 4   ? _mm256_cmpeq_epi64(own, bit_of_lane)
                              : SIZE == 2 ? _mm256_cmpeq_epi32(own, bit_of_lane)
                                          : _mm256_cmpeq_epi16(own, bit_of_lane);
        const __m256i old = _mm256_loadu_si256((const __m256i *)a);
        _mm256_storeu_si256((__m256i *)a, _mm256_shuffle_epi8(old, stay ^ (swaps & flip)));
        coins = _mm256_srli_epi64(coins, IN_A_VECTOR);
    }
    swap_pairs(a, pairs, bits, 0);
}

WITH_AVX2 void permute_fours_in_vectors(ELEMENT *a, size_t fours, const size_t *rows) {
    for (size_t i = 0; i < fours; i++, a += 4) {
        const void *control = controls[rows[i]];
        __m256i four = {0};
        __m128i narrow = {0};
        if (sizeof *a == 8) {
            memcpy(&four, a, 4 * sizeof *a);
            four = _mm256_permutevar8x32_epi32(four, *(const __m256i *)control);
            memcpy(a, &four, 4 * sizeof *a);
        } else {
            narrow = sizeof *a == 4   ? _mm_loadu_si128((const __m128i *)a)
                     : sizeof *a == 2 ? _mm_loadl_epi64((const __m128i *)a)
                                      : _mm_loadu_si32(a);
            narrow = _mm_shuffle_epi8(narrow, *(const __m128i *)control);
            memcpy(a, &narrow, LESSER(4 * sizeof *a, sizeof narrow));
        }
    }
}
#endif

INLINE void draw_pairs(ELEMENT *a, int way, Generator *generator) {
    for (size_t done = 0; done < BLOCKS; done += 64) {
        const size_t pairs = LESSER(BLOCKS - done, 64);
#ifdef __x86_64__
        if (way == 2) {
            swap_pairs_in_vectors(a + 2 * done, pairs, next_word(generator));
            continue;
        }
#endif
        swap_pairs(a + 2 * done, pairs, next_word(generator), way);
    }
}

INLINE void draw_fours(ELEMENT *a, int way, Generator *generator) {
    enum { IN_A_WORD = 10 };
    size_t rows[BLOCKS + IN_A_WORD];
    for (size_t done = 0; done < BLOCKS; done += IN_A_WORD)
        choose(rows + done, 24, 0, IN_A_WORD, generator);
#ifdef __x86_64__
    if (way == 2) {
        permute_fours_in_vectors(a, BLOCKS, rows);
        return;
    }
#endif
    for (size_t block = 0; block < BLOCKS; block++, a += 4) {
        const INDEX *order = orders_of_four[rows[block]];
        const ELEMENT w = a[order[0]], x = a[order[1]], y = a[order[2]], z = a[order[3]];
        a[0] = w, a[1] = x, a[2] = y, a[3] = z;
    }
}

#define WAYS (BLOCK == 2 || BLOCK == 4 ? 2 + ON_X86 : SWAP_WAYS(BLOCK - 1))

INLINE void draw(ELEMENT *a, int way, Generator *generator) {
    if (BLOCK == 2)
        draw_pairs(a, way, generator);
    else if (BLOCK == 4 && way != 1)
        draw_fours(a, way, generator);
    else
        for (size_t start = 0; start < LENGTH; start += BLOCK)
            swap_levels(a + start, BLOCK, BLOCK - 1, 0, way, generator);
    if (MOVES)
        move_blocks(a, generator);
}

/* Where blocks move, a block's first digit also says which of those left comes. */
#define DIGITS (BLOCKS * (BLOCK - 1))
#define RADIX(i)                                                                                   \
    (MOVES && (i) % (BLOCK - 1) == 0 ? LENGTH - (i) / (BLOCK - 1) * BLOCK                          \
                                     : BLOCK - (i) % (BLOCK - 1))
#define MOST_RADIX (MOVES ? LENGTH : BLOCK)

INLINE int find_digits(uint32_t *digits, const INDEX *a) {
    INDEX sources[BLOCKS];
    uint32_t moves[BLOCKS];
    int is_valid = 1;
    for (size_t i = 0; i < BLOCKS; i++) {
        sources[i] = (INDEX)(MOVES ? a[i * BLOCK] / BLOCK : i);
        is_valid &= encode(digits + i * (BLOCK - 1), BLOCK - 1, a + i * BLOCK, BLOCK,
                           (size_t)sources[i] * BLOCK);
    }
    if (MOVES && !encode(moves, BLOCKS, sources, BLOCKS, 0))
        return 0;
    for (size_t i = 0; MOVES && i < BLOCKS; i++)
        digits[i * (BLOCK - 1)] += moves[i] * BLOCK;
    return is_valid;
}

INLINE void arrange(INDEX *a, const uint32_t *digits) {
    INDEX sources[BLOCKS];
    uint32_t moves[BLOCKS], own[BLOCK - 1];
    for (size_t i = 0; MOVES && i < BLOCKS; i++)
        moves[i] = digits[i * (BLOCK - 1)] / BLOCK;
    if (MOVES)
        decode(sources, moves, BLOCKS, 0);
    for (size_t i = 0; i < BLOCKS; i++) {
        memcpy(own, digits + i * (BLOCK - 1), sizeof own);
        own[0] = MOVES ? own[0] % BLOCK : own[0];
        decode(a + i * BLOCK, own, BLOCK, (MOVES ? sources[i] : i) * BLOCK);
    }
}
