#include "automaton/automaton.h"

#include "base/memory.h"

#include <stdlib.h>

mpz_t *counts_new(size_t count) {
    mpz_t *counts = allocate(count, sizeof *counts);
    for (size_t i = 0; i < count; i++)
        mpz_init(counts[i]);
    return counts;
}

static void counts_free(mpz_t *counts, size_t count) {
    for (size_t i = 0; counts && i < count; i++)
        mpz_clear(counts[i]);
    free(counts);
}

void automaton_allocate(Automaton *automaton) {
    automaton->first_edge = allocate(automaton->state_count + 1, sizeof *automaton->first_edge);
    automaton->edges = allocate(automaton->edge_count, sizeof *automaton->edges);
    automaton->accepting = allocate(automaton->state_count, sizeof *automaton->accepting);
    automaton->first_edge[automaton->state_count] = automaton->edge_count;
}

void automaton_count_paths(Automaton *automaton) {
    mpz_t *paths = automaton->paths = counts_new(automaton->state_count);
    for (size_t state = automaton->state_count; state-- > 0;) {
        mpz_set_ui(paths[state], automaton->accepting[state]);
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
        report_counts(report, "lengths", "words of each length", automaton->lengths,
                      automaton->max_length + 1);
}

void automaton_free(Automaton *automaton) {
    counts_free(automaton->lengths, automaton->max_length + 1);
    counts_free(automaton->paths, automaton->state_count);
    free(automaton->first_edge);
    free(automaton->edges);
    free(automaton->accepting);
    *automaton = (Automaton){0};
}
