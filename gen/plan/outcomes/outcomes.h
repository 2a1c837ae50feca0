/* The sets of outcomes, and the parts that several of them share. */
#ifndef SHUFGEN_PLAN_OUTCOMES_OUTCOMES_H
#define SHUFGEN_PLAN_OUTCOMES_OUTCOMES_H

#include "plan/plan.h"

/* Those that have parameters have headers of their own. */
extern const OutcomeSet whole_group, listed_words, derangements;

/* The sets of permutations that are asked for by name, ending in NULL. */
extern const OutcomeSet *const named_sets[];

/* The product of the levels' bounds. */
void count_choices(mpz_t size, const Plan *plan);

/* Applies each level's choice in turn. */
void arrange_by_levels(const Plan *plan, const uint32_t *choices, Outcome *outcome);

/* Reports the group and its degree. */
void describe_group(const Plan *plan, Report *report);

/* The same, and the name of a named set. */
void describe_named_set(const Plan *plan, Report *report);

/* Ends the run if the target is hardware. */
void require_software(const Plan *plan, const char *outcomes);

/* Appends the degree, as in " 52 elements". */
void put_degree(const Plan *plan, const char *noun, Buffer *text);

#endif
