/* Rounds that cut a random number into fields, one for each level. */
#ifndef SHUFGEN_PLAN_CIRCUIT_FIELDS_H
#define SHUFGEN_PLAN_CIRCUIT_FIELDS_H

#include "plan/circuit/probes.h"

/* A field joins the round that was last started. */
void start_round(Circuit *circuit);
void add_field(Circuit *circuit, Field field);

/* Sets the count of candidates: at most `most`, where each takes `bits_each` bits of a number. */
void choose_candidates(Plan *plan, unsigned most, unsigned bits_each);
Field candidates_field(const Circuit *circuit, uint32_t level, uint32_t bound);

/* For a chain of swaps that has a level. */
LastPair find_last_pair(const Chain *chain);

/* The numbers that the rounds read for one permutation, redraws included. */
double fields_mean_numbers(const Circuit *circuit);

/* Rehearses one number of the next round. Returns whether it is accepted, and moves on if so. */
bool fields_rehearse(const Circuit *circuit, Rehearsal *rehearsal);

/* Makes one choice for each field. False if the random words ran out first. */
bool fields_choose(const Circuit *circuit, RandomSource *source, uint32_t *choices);

/* A sequencer's model, for the levels of plan->chain, and its probes. */
bool fields_run(const Plan *plan, RandomSource *source, Outcome *outcome);
void fields_probe_limits(Probes *probes);
void fields_probe_others(Probes *probes);

#endif
