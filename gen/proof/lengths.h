/* A shuffler for a length known at run time draws, for each length, as the plain one does. */
#ifndef SHUFGEN_PROOF_LENGTHS_H
#define SHUFGEN_PROOF_LENGTHS_H

#include "plan/plan.h"
#include "proof/report.h"

bool prove_lengths(ProofReport *report, const Plan *plan);

#endif
