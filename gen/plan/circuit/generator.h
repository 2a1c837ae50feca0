/* The xoshiro256++ that a seeded circuit holds. Its words are those of plan/random_source.h. */
#ifndef SHUFGEN_PLAN_CIRCUIT_GENERATOR_H
#define SHUFGEN_PLAN_CIRCUIT_GENERATOR_H

#include "plan/circuit/circuit.h"

/* It gives one output a clock, and a word is the top of one. */
enum { GENERATOR_BITS = 64 };

/* The seed that splitmix64 spreads over the state, and the one that is the state. */
enum { SHORT_SEED_BITS = 64, LONG_SEED_BITS = 256 };

/* A builder calls this with the bits that it would like in a word. If the request left the width
 * open and the generator has too few, the request becomes one for all that it has. */
void generator_limit_words(Plan *plan, uint64_t wanted_bits);

/* From the clock that takes a seed to the first that can take a word. */
unsigned generator_seed_clocks(const Plan *plan);

#endif
