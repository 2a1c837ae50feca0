/* Every path through a ROM has the same chance, and spells a word of its own. */
#ifndef SHUFGEN_PLAN_PROOF_THRESHOLDS_H
#define SHUFGEN_PLAN_PROOF_THRESHOLDS_H

#include "plan/proof/ledger.h"
#include "plan/rom/rom.h"

bool prove_thresholds(Ledger *ledger, const Plan *plan);

static inline bool column_is_edge(const Column *column) {
    return column->letter != ROM_STOP && column->letter != ROM_REDRAW;
}

#endif
