/* The minimal automaton of a finite language, without its trap state.
 *
 * The start is state 0. States are in reverse postorder of a depth-first walk that takes the
 * letters in order, so every edge leads to a higher state and equal languages give equal tables. */
#ifndef SHUFGEN_AUTOMATON_AUTOMATON_H
#define SHUFGEN_AUTOMATON_AUTOMATON_H

#include "base/report.h"

typedef struct {
    uint32_t letter, next;
} Edge;

typedef struct Automaton {
    size_t state_count;
    uint64_t edge_count;

    size_t max_length; /* of a word */
    double mean_length;
    mpz_t *lengths; /* the words of each length up to max_length; NULL if too many to list */

    /* These are NULL in an automaton that has only been measured. */
    size_t *first_edge; /* state_count + 1 of them */
    Edge *edges;        /* each state's in the order of their letters */
    bool *accepting;
    mpz_t *paths; /* the words accepted from each state, read-only; state 0 has the most */
} Automaton;

/* Allocates first_edge, edges and accepting for state_count and edge_count. */
void automaton_allocate(Automaton *automaton);

/* Sets `paths` from the edges. */
void automaton_count_paths(Automaton *automaton);

/* Counts the edges of a state, and one more if it accepts. */
size_t automaton_choices(const Automaton *automaton, size_t state);

void automaton_describe(const Automaton *automaton, Report *report);
void automaton_free(Automaton *automaton);

/* Returns an array of `count` zeros, which automaton_free() frees once it is in an Automaton. */
mpz_t *counts_new(size_t count);

#endif
