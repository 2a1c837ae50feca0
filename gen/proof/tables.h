/* Each table does just what the levels that it stands for would do. */
#ifndef SHUFGEN_PROOF_TABLES_H
#define SHUFGEN_PROOF_TABLES_H

#include "plan/steps.h"
#include "proof/report.h"

/* These are for a chain that prove_levels() has passed. */
bool prove_program_tables(ProofReport *report, const Plan *plan);
bool prove_circuit_tables(ProofReport *report, const Plan *plan);

/* The steps must stand for the levels from `level` on. */
bool prove_steps(ProofReport *report, const Chain *chain, const Steps *steps, size_t level);

#endif
