/* The test that decides whether a random number is discarded, and the numbers next to it. */
#ifndef SHUFGEN_PLAN_LIMIT_H
#define SHUFGEN_PLAN_LIMIT_H

#include "base/random.h"

#include <gmp.h>
#include <stdbool.h>
#include <stddef.h>

typedef struct {
    const void *owner; /* the part of the plan that holds it, which tells it from other limits */
    unsigned bits;     /* of a number */

    /* A batch accepts x if (x + offset) * outcomes mod 2^bits <= last_accepted. */
    uint64_t outcomes, last_accepted, offset;
    bool is_replayed; /* the numbers that a draw keeps are tested again, by a copy of the limit */

    /* An automaton has a gap instead: the threshold before it and its own, of `limbs` each. */
    const uint64_t *gap;
    size_t limbs;
} Limit;

/* For a batch. */
bool limit_accepts(const Limit *limit, uint64_t x);

/* An edge is a number that the least move of the limit would misjudge. Rejected ones come first. */
unsigned limit_edge_count(const Limit *limit);
bool limit_accepts_edge(const Limit *limit, unsigned edge);

/* Sets `number` to any one on that edge, and `twin` to a number that does what it would do if it
 * were misjudged. Returns false if there is no twin, because the limit rejects nothing. */
bool limit_find_edge(const Limit *limit, unsigned edge, Random *random, mpz_t number, mpz_t twin);

#endif
