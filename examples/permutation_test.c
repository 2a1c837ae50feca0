/* Did a treatment raise the scores? Reads 10 treated and then 10 control scores, and counts how
 * often a random choice of the treated does as well: ./permutation_test [JOB JOBS] <scores.txt */
#include "treated.h" /* 10 of the 20 subjects */

#include <stdio.h>
#include <stdlib.h>

enum { BLOCKS = 256, DRAWS = 4096 };

static long scores[TREATED_N], observed;

static long count_as_high(treated_rng rng) {
    treated_index chosen[DRAWS * TREATED_TAKE];
    treated_fill(chosen, DRAWS, &rng);
    long count = 0;
    for (int draw = 0; draw < DRAWS; draw++) {
        long sum = 0;
        for (int i = 0; i < TREATED_TAKE; i++)
            sum += scores[chosen[draw * TREATED_TAKE + i]];
        count += sum >= observed;
    }
    return count;
}

int main(int argc, char **argv) {
    long job = argc == 3 ? strtol(argv[1], NULL, 10) : 0;
    long jobs = argc == 3 ? strtol(argv[2], NULL, 10) : 1, read = 0;
    for (char word[20], *end; read < TREATED_N && scanf("%19s", word) == 1; read++) {
        scores[read] = strtol(word, &end, 10);
        if (*end)
            break;
    }
    if (read < TREATED_N || job < 0 || job >= jobs || jobs > BLOCKS) {
        fputs("give 20 integers on standard input, and 0 <= JOB < JOBS <= 256\n", stderr);
        return 2;
    }
    for (int i = 0; i < TREATED_TAKE; i++)
        observed += scores[i];

    /* A stream belongs to a block of work, not to a thread, so any split gives the same count. */
    treated_rng streams[BLOCKS];
    treated_seed(&streams[0], 42);
    for (int block = 1; block < BLOCKS; block++) {
        streams[block] = streams[block - 1];
        treated_jump(&streams[block]);
    }

    /* On a cluster, run jobs 0 to JOBS - 1 and add up their counts. */
    long as_high = 0, draws = 0;
#pragma omp parallel for reduction(+ : as_high, draws)
    for (long block = job; block < BLOCKS; block += jobs) {
        as_high += count_as_high(streams[block]);
        draws += DRAWS;
    }
    printf("%ld of %ld as high: p = %.5f\n", as_high, draws,
           (double)(as_high + 1) / (double)(draws + 1));
    return 0;
}
