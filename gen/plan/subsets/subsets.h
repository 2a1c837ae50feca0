/* The plan of C that draws a subset of K from N as a bit mask. All of it but the reciprocals is the
 * mapping (docs/mapping.md), and so may never change. */
#ifndef SHUFGEN_PLAN_SUBSETS_SUBSETS_H
#define SHUFGEN_PLAN_SUBSETS_SUBSETS_H

#include "plan/outcomes/subsets.h"
#include "plan/program/batches.h"

/* floor(value * factor / 2^shift) + 1 is a 32-bit fraction with the choices of a batch's value. */
typedef struct {
    uint32_t factor, shift;
} Reciprocal;

/* Starts from some zeros, and inserts K ones among them, each at a uniform place. Row z is for z
 * zeros, where insertion i has z + i + 1 places. All rows cut the insertions into the same batches.
 */
typedef struct {
    size_t row_count; /* N - K + 1, or 0 if K is 0 or N is more than a word */
    Batches *rows;
    Reciprocal *reciprocals; /* for each row, if one small batch makes all its choices; or NULL */
} Insertions;

/* Tosses a coin for each element, then tries uniform positions, and flips those that bring the
 * count of ones nearer to K. */
typedef struct {
    /* A coin shows 1 with chance heads / 2^digits. It takes one random bit for each digit. */
    unsigned digits;
    uint32_t heads;

    unsigned number_bits;
    Batch tries; /* each of its levels is a position */
    /* Number i has i times this added to it, so that a stuck source still reaches each position. */
    uint64_t stride;
} Flips;

typedef struct Subsets {
    uint64_t last_word; /* the bits of a mask's last word that stand for elements */
    bool by_flips;
    Flips flips;           /* if by_flips */
    Insertions insertions; /* for a draw from some of the elements, and for all unless by_flips */
} Subsets;

#endif
