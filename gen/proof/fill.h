/* _fill makes the choices that one call would. */
#ifndef SHUFGEN_PROOF_FILL_H
#define SHUFGEN_PROOF_FILL_H

#include "plan/plan.h"
#include "proof/report.h"

/* For a program whose batches and levels have been proved. */
bool prove_fill(ProofReport *report, const Plan *plan);

/* For a sample that is made in a hash table. */
bool prove_slots(ProofReport *report, const Plan *plan, uint32_t slot_count);

#endif
