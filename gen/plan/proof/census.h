/* Multiplies out every word of a ROM, to show that no two give the same element. */
#ifndef SHUFGEN_PLAN_PROOF_CENSUS_H
#define SHUFGEN_PLAN_PROOF_CENSUS_H

#include "plan/proof/ladder.h"
#include "plan/proof/ledger.h"
#include "plan/rom/rom.h"

/* Whether so many words can be gone through. */
bool census_is_feasible(const mpz_t words);

/* The letters lie in a group of `order` elements: that of the full `ladder`, or if that is NULL,
 * the rotations or symmetries of a polygon. */
bool prove_words_differ(Ledger *ledger, const Rom *rom, const Ladder *ladder, uint32_t order);

#endif
