/* Larger generating sets for the same group. Each generator U is followed by its powers in
 * increasing order, named with the exponent nearest 0: U^2, U^-1. Nothing that is already a
 * generator is added again. */
#ifndef SHUFGEN_GROUP_ENLARGE_H
#define SHUFGEN_GROUP_ENLARGE_H

#include "group/generators.h"

void generators_add_inverses(Generators *generators);
void generators_add_powers(Generators *generators);

#endif
