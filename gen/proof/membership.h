/* The results are the group that was asked for: no element more, and none less. */
#ifndef SHUFGEN_PROOF_MEMBERSHIP_H
#define SHUFGEN_PROOF_MEMBERSHIP_H

#include "plan/plan.h"
#include "proof/proof_chain.h"
#include "proof/report.h"

/* For a chain that prove_levels() has passed. */
bool prove_group(ProofReport *report, const Plan *plan);

/* Shows that a chain's products form a group that holds all the generators. */
bool prove_contains(ProofReport *report, const ProofChain *rebuilt, const Generators *generators);

/* Fills a newly started chain from the generators, or refutes. */
bool prove_generates(ProofReport *report, ProofChain *rebuilt, const Generators *generators);

/* Refutes unless plan->order is what the formula gives for its named group. */
bool prove_named_order(ProofReport *report, const Plan *plan);

bool is_odd_permutation(const Point *images, uint32_t degree);

/* By formula. */
void named_order(mpz_t order, const Group *group);

#endif
