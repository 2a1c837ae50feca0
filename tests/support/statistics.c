#include "statistics.h"

#include "run.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_RANKED = 8, MOST_RANKS = 40320, LEAST_EXPECTED = 5 };
static const double CRITICAL_DEVIATIONS = 5.2;

typedef struct {
    size_t draws, odd;
    size_t *ranks, *positions, *successors;
} Tally;

static size_t rank_of(const unsigned *array, unsigned n) {
    size_t rank = 0;
    for (unsigned i = 0; i < n; i++) {
        rank *= n - i;
        for (unsigned j = i + 1; j < n; j++)
            rank += array[j] < array[i];
    }
    return rank;
}

/* Sorts the array by swaps. */
static bool is_odd(unsigned *array, unsigned n) {
    bool odd = false;
    for (unsigned i = 0; i < n; i++)
        while (array[i] != i) {
            unsigned home = array[i];
            if (array[home] == home)
                ck_abort_msg("a draw holds %u twice", home);
            array[i] = array[home];
            array[home] = home;
            odd = !odd;
        }
    return odd;
}

static bool read_draw(const char **text, unsigned *array, unsigned n) {
    for (unsigned i = 0; i < n; i++) {
        *text += strspn(*text, " \n");
        if (i == 0 && !**text)
            return false;
        const char *start = *text;
        for (array[i] = 0; **text >= '0' && **text <= '9'; ++*text)
            array[i] = array[i] * 10 + (unsigned)(**text - '0');
        if (*text == start || array[i] >= n)
            ck_abort_msg("not an element of 0..%u: %.40s", n - 1, start);
    }
    return true;
}

static Tally tally_of(const char *sample, unsigned n) {
    Tally tally = {0, 0, allocate(MOST_RANKS, sizeof(size_t)),
                   allocate((size_t)n * n, sizeof(size_t)),
                   allocate((size_t)n * n, sizeof(size_t))};
    unsigned *array = allocate(n, sizeof *array);
    for (; read_draw(&sample, array, n); tally.draws++) {
        if (n <= MOST_RANKED)
            tally.ranks[rank_of(array, n)]++;
        for (unsigned i = 0; i < n; i++) {
            tally.positions[(size_t)i * n + array[i]]++;
            tally.successors[(size_t)array[i] * n + array[(i + 1) % n]]++;
        }
        tally.odd += is_odd(array, n);
    }
    free(array);
    return tally;
}

static void tally_free(Tally *tally) {
    free(tally->ranks);
    free(tally->positions);
    free(tally->successors);
}

/* By Wilson and Hilferty's approximation, the cube root of chi-squared is nearly normal. */
static const char *judge(const char *what, double chi_squared, double freedom) {
    if (freedom < 1)
        return NULL;
    double variance = 2 / (9 * freedom);
    double deviations = (cbrt(chi_squared / freedom) - 1 + variance) / sqrt(variance);
    return deviations < CRITICAL_DEVIATIONS
               ? NULL
               : text_of("%s: chi-squared %.1f on %.0f degrees", what, chi_squared, freedom);
}

static double squared_error(size_t count, double expected) {
    return pow((double)count - expected, 2) / expected;
}

const char *bias_among_arrangements(const char *sample, unsigned n, size_t order) {
    ck_assert_uint_le(n, MOST_RANKED);
    Tally tally = tally_of(sample, n);
    ck_assert_uint_ge(tally.draws, order * 4 * LEAST_EXPECTED);
    size_t seen = 0;
    double chi_squared = 0;
    for (size_t rank = 0; rank < MOST_RANKS; rank++)
        if (tally.ranks[rank]) {
            seen++;
            chi_squared += squared_error(tally.ranks[rank], (double)tally.draws / (double)order);
        }
    tally_free(&tally);
    if (seen != order)
        return text_of("%zu arrangements occur instead of %zu", seen, order);
    return judge("arrangements", chi_squared, (double)order - 1);
}

const char *bias_in_features(const char *sample, unsigned n) {
    ck_assert_uint_ge(n, 4);
    Tally tally = tally_of(sample, n);
    ck_assert_uint_ge(tally.draws, (size_t)n * LEAST_EXPECTED);
    double draws = (double)tally.draws, positions = 0, successors = 0;
    for (size_t cell = 0; cell < (size_t)n * n; cell++) {
        positions += squared_error(tally.positions[cell], draws / n);
        if (cell / n != cell % n)
            successors += squared_error(tally.successors[cell], draws / (n - 1));
    }
    double parity = 2 * squared_error(tally.odd, draws / 2);
    tally_free(&tally);

    /* The cells of one draw are not independent; the factors give each sum its proper mean. */
    double position_freedom = pow(n - 1, 2), successor_freedom = position_freedom - n;
    const char *bias = judge("positions", positions * (n - 1) / n, position_freedom);
    if (!bias)
        bias = judge("neighbours", successors * successor_freedom / (n * (n - 2.0)),
                     successor_freedom);
    return bias ? bias : judge("parity", parity, 1);
}

const char *difference_between(const char *first, const char *second, unsigned n) {
    Tally a = tally_of(first, n), b = tally_of(second, n);
    ck_assert_uint_eq(a.draws, b.draws);
    ck_assert_uint_gt(a.draws, 0);
    bool ranked = n <= MOST_RANKED;
    const size_t *in_a = ranked ? a.ranks : a.positions, *in_b = ranked ? b.ranks : b.positions;
    double chi_squared = 0, cells = 0;
    for (size_t cell = 0; cell < (ranked ? MOST_RANKS : (size_t)n * n); cell++)
        if (in_a[cell] + in_b[cell] > 0) {
            cells++;
            chi_squared += 2 * squared_error(in_a[cell], (double)(in_a[cell] + in_b[cell]) / 2);
        }
    tally_free(&a);
    tally_free(&b);
    return ranked ? judge("arrangements", chi_squared, cells - 1)
                  : judge("positions", chi_squared * (n - 1) / n, pow(n - 1, 2));
}
