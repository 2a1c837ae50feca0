/* Where the model's random words come from: a list, or the built-in generator. */
#ifndef SHUFGEN_PLAN_RANDOM_SOURCE_H
#define SHUFGEN_PLAN_RANDOM_SOURCE_H

#include "base/chacha.h"
#include "base/random.h"
#include "input/input.h"
#include "plan/limit.h"

typedef enum { PRNG_XOSHIRO, PRNG_CHACHA20 } Prng;

/* In the order of the enumeration, ending in NULL. */
extern const char *const prng_names[];

typedef struct RandomSource RandomSource;

/* Sees each number that a limit is about to judge, and may change it. */
typedef struct Watcher {
    void (*see)(struct Watcher *watcher, RandomSource *source, const Limit *limit, mpz_t number);
} Watcher;

struct RandomSource {
    unsigned bits;
    const RandomWords *listed; /* NULL: use the generator that `prng` names */
    Prng prng;
    Random random;
    ChaCha chacha;
    size_t used;
    Watcher *watcher; /* may be NULL */
};

/* Seeds either generator as the C does from 32 bytes, given here as four little-endian words. */
void source_seed(RandomSource *source, const uint64_t seed[4]);

/* Joins `count` words, the first of them least significant. False if the list runs out. */
bool source_read_number(RandomSource *source, size_t count, mpz_t number);

/* The same for the words of a number that the model may discard. */
bool source_read_limited(RandomSource *source, const Limit *limit, mpz_t number);

#endif
