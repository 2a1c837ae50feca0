/* The stabiliser chain of any group. */
#ifndef SHUFGEN_GROUP_SIMS_SCHREIER_SIMS_H
#define SHUFGEN_GROUP_SIMS_SCHREIER_SIMS_H

#include "group/chain.h"

/* Builds the chain. For generators it is certain and depends on the group alone:
 *  - the symmetric or alternating group on consecutive points gets chain_add_swaps();
 *  - otherwise the levels are LEVEL_LISTED, each at the least point that is still moved. Its rows
 *    are the lexicographically least members of their cosets, in increasing order.
 * Ends the run as soon as the rows are known to need more than `most_bytes`, at
 * index_bytes(degree) a point; but rows of up to 16 MiB are always built, so that the caller can
 * name its exact need. With `bounds_only` there is no such limit, and rows may be NULL.
 * It also ends the run if certainty is out of reach. */
void chain_of_group(Chain *chain, const Group *group, uint64_t most_bytes, bool bounds_only);

/* Sets a lower bound on a generated group's order within a second. It is usually exact. */
void order_at_least(mpz_t order, const Group *group);

#endif
