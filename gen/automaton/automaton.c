#include "automaton/automaton.h"

#include "base/memory.h"

#include <stdlib.h>

enum { MOST_LENGTHS_SHOWN = 1024 }; /* to a reader; JSON has all that were counted */

mpz_t *counts_new(size_t count) {
    mpz_t *counts = allocate(count, sizeof *counts);
    for (size_t i = 0; i < count; i++)
        mpz_init(counts[i]);
    return counts;
}

/* A state with one way on has the next state's count, and reads that state's limbs. A long word is
 * millions of such states. */
static bool borrows_count(const Automaton *automaton, size_t state) {
    return !automaton->accepting[state] && automaton_choices(automaton, state) == 1;
}

void automaton_allocate(Automaton *automaton) {
    automaton->first_edge = allocate(automaton->state_count + 1, sizeof *automaton->first_edge);
    automaton->edges = allocate(automaton->edge_count, sizeof *automaton->edges);
    automaton->accepting = allocate(automaton->state_count, sizeof *automaton->accepting);
    automaton->first_edge[automaton->state_count] = automaton->edge_count;
}

void automaton_count_paths(Automaton *automaton) {
    mpz_t *paths = automaton->paths = allocate(automaton->state_count, sizeof *paths);
    for (size_t state = automaton->state_count; state-- > 0;) {
        if (borrows_count(automaton, state)) {
            mpz_srcptr next = paths[automaton->edges[automaton->first_edge[state]].next];
            mpz_roinit_n(paths[state], mpz_limbs_read(next), (mp_size_t)mpz_size(next));
            continue;
        }
        mpz_init_set_ui(paths[state], automaton->accepting[state]);
        for (size_t i = automaton->first_edge[state]; i < automaton->first_edge[state + 1]; i++)
            mpz_add(paths[state], paths[state], paths[automaton->edges[i].next]);
    }
}

size_t automaton_choices(const Automaton *automaton, size_t state) {
    return automaton->first_edge[state + 1] - automaton->first_edge[state] +
           automaton->accepting[state];
}

void automaton_describe(const Automaton *automaton, Report *report) {
    report_count(report, "states", "states", automaton->state_count);
    report_count(report, "transitions", "transitions", automaton->edge_count);
    report_real(report, "mean_length", "word length, mean", automaton->mean_length);
    report_count(report, "max_length", "word length, most", automaton->max_length);
    if (automaton->lengths)
        report_counts(report, "lengths",
                      automaton->max_length < MOST_LENGTHS_SHOWN ? "words of each length" : NULL,
                      automaton->lengths, automaton->max_length + 1);
}

void automaton_free(Automaton *automaton) {
    for (size_t i = 0; automaton->lengths && i <= automaton->max_length; i++)
        mpz_clear(automaton->lengths[i]);
    for (size_t state = 0; automaton->paths && state < automaton->state_count; state++)
        if (!borrows_count(automaton, state))
            mpz_clear(automaton->paths[state]);
    free(automaton->lengths);
    free(automaton->paths);
    free(automaton->first_edge);
    free(automaton->edges);
    free(automaton->accepting);
    *automaton = (Automaton){0};
}
