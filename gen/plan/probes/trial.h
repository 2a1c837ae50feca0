/* Some draws from one seed, which a C test bench repeats. */
#ifndef SHUFGEN_PLAN_PROBES_TRIAL_H
#define SHUFGEN_PLAN_PROBES_TRIAL_H

#include "plan/plan.h"

/* Replaces the word that comes after `position` others. */
typedef struct {
    uint64_t position, word;
} Patch;

typedef struct {
    uint64_t seed[4];
    size_t draws;
    uint64_t planes;       /* the bits of each index that the bench compares */
    bool is_from;          /* the draws are subsets of the available elements, or those of _take */
    uint64_t available;    /* all ones otherwise */
    uint32_t length, take; /* only where the length is known at run time */
    size_t patch_count;
    Patch *patches; /* in order of position, and only for whole numbers that a limit judges */
} Trial;

/* The elements in each of its draws, and how many of them a draw settles. */
uint32_t trial_length(const Trial *trial, const Plan *plan);
uint32_t trial_taken(const Trial *trial, const Plan *plan);

/* Writes the draws one after another, and returns the words that they took. A subset is written as
 * a flag for each element. Each spelling ends with a newline. */
size_t trial_run(const Trial *trial, const Plan *plan, Prng prng, const Outcome *outcome);

/* The same, with a watcher in place of the patches. */
size_t trial_watch(const Trial *trial, const Plan *plan, Prng prng, const Outcome *outcome,
                   Watcher *watcher);

#endif
