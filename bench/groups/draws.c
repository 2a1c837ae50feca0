/* Prints the nanoseconds of CPU time that one draw takes, for a shuffler named `group`. */
#include "group.h"

#include <stdio.h>
#include <time.h>

enum { DRAWS = 2000000, REPEATS = 9 };

static double time_draws(group_index *array, group_rng *rng) {
    clock_t start = clock();
    for (long i = 0; i < DRAWS; i++) {
        group(array, rng);
        /* Every draw has to reach memory. */
        __asm__ volatile("" : : "r"(array) : "memory");
    }
    return 1e9 * (double)(clock() - start) / CLOCKS_PER_SEC / DRAWS;
}

int main(void) {
    group_index array[GROUP_N];
    for (int i = 0; i < GROUP_N; i++)
        array[i] = (group_index)i;
    group_rng rng;
    group_seed(&rng, 1);
    double best = time_draws(array, &rng);
    for (int i = 1; i < REPEATS; i++) {
        double next = time_draws(array, &rng);
        best = next < best ? next : best;
    }
    printf("%f\n", best);
    return 0;
}
