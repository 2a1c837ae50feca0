/* Finds the certain chain of one group, by the cheapest argument that works for it. */
#ifndef SHUFGEN_GROUP_SIMS_SEARCH_H
#define SHUFGEN_GROUP_SIMS_SEARCH_H

#include "group/sims/table.h"

typedef struct {
    const Action *action;
    uint32_t *outline; /* never too large */
    bool exact;        /* whether the outline is */
    Table table;       /* complete once search_rows() has succeeded */
} Search;

/* What all the searches of a run may spend, in spots written. It is a count and not a time, so that
 * every machine refuses the same groups. */
#define MOST_SEARCH_WORK UINT64_C(30000000000)

/* Sets a first outline, within a second. */
void search_begin(Search *search, const Action *action);

/* These return false if they cannot finish within memory and *work_left, which they reduce. */

/* Makes the outline exact. */
bool search_outline(Search *search, uint64_t *work_left);

/* Fills the table too. It stops as soon as the outline shows more than `most_rows`. */
bool search_rows(Search *search, uint64_t most_rows, uint64_t *work_left);

/* A FindOrder, whose context is `work_left`. */
bool search_order(mpz_t order, const Action *action, void *work_left);

void search_end(Search *search);

#endif
