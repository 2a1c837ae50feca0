/* Chi-squared tests on arrangements of 0..n-1, given as text: n numbers for each draw.
 * Each returns NULL if the sample passes, or else says what is wrong with it. A fair sample fails
 * one comparison about once in ten million. */
#ifndef SHUFGEN_TESTS_STATISTICS_H
#define SHUFGEN_TESTS_STATISTICS_H

#include <stddef.h>

/* For n up to 8: exactly `order` arrangements occur, and equally often. */
const char *bias_among_arrangements(const char *sample, unsigned n, size_t order);

/* For the symmetric group on any n: where elements land, which follows which, and parity. */
const char *bias_in_features(const char *sample, unsigned n);

/* Two samples of one size have one distribution: of arrangements up to n = 8, else of positions. */
const char *difference_between(const char *first, const char *second, unsigned n);

#endif
