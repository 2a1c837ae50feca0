/* What can be learnt of a chain without storing it.
 *
 * The outline of a group gives, for each spot, the size of its orbit under the elements that fix
 * all lesser spots. Their product is the order. */
#ifndef SHUFGEN_GROUP_SIMS_OUTLINE_H
#define SHUFGEN_GROUP_SIMS_OUTLINE_H

#include "group/sims/action.h"

/* True, with the exact outline, if the group is found to hold every even permutation. */
bool outline_of_giant(uint32_t *outline, const Action *action);

/* Never too large at any spot. It is likely to be exact if no stabiliser needs nearly `samples`
 * generators. */
void outline_sketch(uint32_t *outline, const Action *action, size_t samples);

/* The rows that the chain takes. */
uint64_t outline_rows(const uint32_t *outline, uint32_t degree);

void outline_order(mpz_t order, const uint32_t *outline, uint32_t degree);

#endif
