/* The library that shuffler.py loads. The loop over rows is here, because a call from Python costs
 * far more than shuffling a short row. */
#include "shuffle1.h" /* --up-to, for elements of 1 byte */
#include "shuffle2.h"
#include "shuffle4.h"
#include "shuffle8.h"

typedef struct shufgen_xoshiro_rng Rng;

const size_t rows_rng_bytes = sizeof(Rng), rows_max_length = SHUFFLE4_MAX_N;

void rows_seed(Rng *rng, uint64_t seed) {
    shuffle4_seed(rng, seed);
}

/* Shuffles each row of n elements. Returns 0, and changes nothing, if n is too large or there is no
 * shuffler for such elements. */
int rows_shuffle(void *data, size_t rows, size_t n, size_t element_bytes, Rng *rng) {
    int done = 1;
    for (size_t i = 0; i < rows && done; i++) {
        void *row = (char *)data + i * n * element_bytes;
        done = element_bytes == 1   ? shuffle1(row, n, rng)
               : element_bytes == 2 ? shuffle2(row, n, rng)
               : element_bytes == 4 ? shuffle4(row, n, rng)
               : element_bytes == 8 ? shuffle8(row, n, rng)
                                    : 0;
    }
    return done;
}

/* Writes 0 to n - 1 in each row, in the order that rows_shuffle would give them. */
int rows_fill(uint32_t *out, size_t rows, size_t n, Rng *rng) {
    return shuffle4_fill(out, n, rows, rng);
}
