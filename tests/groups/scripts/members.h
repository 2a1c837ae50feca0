/* PRINT_MEMBERS(name, n, draws) prints draws of a generated shuffler as claims for judge.g. */
#include <stdio.h>

#define PRINT_MEMBERS(name, n, draws)                                                              \
    {                                                                                              \
        name##_rng rng;                                                                            \
        name##_index a[n];                                                                         \
        name##_seed(&rng, 1);                                                                      \
        for (int k = 0; k < (draws); k++) {                                                        \
            for (int i = 0; i < (n); i++)                                                          \
                a[i] = i;                                                                          \
            name(a, &rng);                                                                         \
            for (int i = 0; i < (n); i++)                                                          \
                printf(i ? ",%d" : "Member([%d", a[i]);                                            \
            puts("]);");                                                                           \
        }                                                                                          \
    }
