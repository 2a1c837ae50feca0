/* A test bench's random words, and what the model makes of them: first the numbers on both sides of
 * every limit at which a number is redrawn, then those at as many other thresholds as a short bench
 * has room for, and then pseudo-random ones. */
#ifndef SHUFGEN_PLAN_CIRCUIT_PROBES_H
#define SHUFGEN_PLAN_CIRCUIT_PROBES_H

#include "plan/circuit/circuit.h"

typedef struct Probes {
    RandomWords words;  /* at least one */
    size_t draw_count;  /* at least one */
    Point *elements;    /* plan_taken() of them for each draw */
    size_t limit_words; /* the first words, which test the limits */
    bool omits_limits;  /* there were more than a simulator can hold */

    /* While they are built. */
    const Plan *plan;
    RandomSource filler; /* for the bits that no probe sets */
    mpz_t number;
    size_t room;       /* what the words and elements may come to */
    size_t first_word; /* of the draw under way */
    Outcome outcome;
} Probes;

void probes_build(Probes *probes, const Plan *plan);
void probes_free(Probes *probes);

/* A sequencer asks before it adds each probe of a list that can be long. */
bool probes_have_room(Probes *probes);

/* Returns the number of `bits` bits whose product with `factor` ends in `low`. With 2^t the power
 * of two in the factor, the low t bits of `low` are ignored. */
uint64_t number_with_product(uint64_t factor, unsigned bits, uint64_t low);

/* Start probes->number from random bits, set some of them, and add it. */
void probes_start_number(Probes *probes);
void probes_set_bits(Probes *probes, unsigned offset, unsigned bits, uint64_t value);
void probes_add_number(Probes *probes);

/* Adds random numbers to those since the last draw, until they make exactly one more. */
void probes_finish_draw(Probes *probes);

#endif
