/* An upper bound on a group's order, from its orbits, blocks and signs. A table that reaches it is
 * complete without further proof, as happens for large direct and wreath products. */
#ifndef SHUFGEN_GROUP_SIMS_CEILING_H
#define SHUFGEN_GROUP_SIMS_CEILING_H

#include "group/sims/action.h"

/* Sets the exact order of a group, or returns false. */
typedef bool FindOrder(mpz_t order, const Action *action, void *context);

/* `find_order` is asked only about groups of lesser degree. */
void order_ceiling(mpz_t ceiling, const Action *action, FindOrder *find_order, void *context);

#endif
