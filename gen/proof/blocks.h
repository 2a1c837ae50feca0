/* The results are the shuffles within the blocks that were asked for, and of whole ones if they
 * move. */
#ifndef SHUFGEN_PROOF_BLOCKS_H
#define SHUFGEN_PROOF_BLOCKS_H

#include "plan/plan.h"
#include "proof/report.h"

/* For C's engine, whose plain shuffles have passed. */
bool prove_block_program(ProofReport *report, const Plan *plan);

/* Refutes unless the levels are just Fisher-Yates's swaps in each block. It claims nothing. */
bool prove_swaps_within_blocks(ProofReport *report, const Plan *plan);

/* For a chain that prove_levels() has passed. */
bool prove_block_levels(ProofReport *report, const Plan *plan);

#endif
