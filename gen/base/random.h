/* xoshiro256++ seeded through splitmix64 (Blackman and Vigna), as in the generated C. */
#ifndef SHUFGEN_BASE_RANDOM_H
#define SHUFGEN_BASE_RANDOM_H

#include <stdint.h>

typedef struct {
    uint64_t s[4];
} Random;

void random_seed(Random *random, uint64_t seed);
void random_seed_from_system(Random *random);
uint64_t random_next(Random *random);

/* Undoes one random_next(). */
void random_step_back(Random *random);

enum { SOLVED_OUTPUTS = 3 };

/* Sets a state that gives these outputs next. Each `choice` picks another one. */
void random_solve(Random *random, const uint64_t outputs[SOLVED_OUTPUTS], uint64_t choice);

/* Skips 2^128 outputs. */
void random_jump(Random *random);

/* Returns a number that is uniform on 0..bound-1. */
uint64_t random_below(Random *random, uint64_t bound);

#endif
