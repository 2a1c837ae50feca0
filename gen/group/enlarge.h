/* Larger generating sets for the same group. Nothing that is already a generator is added again. */
#ifndef SHUFGEN_GROUP_ENLARGE_H
#define SHUFGEN_GROUP_ENLARGE_H

#include "group/generators.h"

void generators_add_inverses(Generators *generators);
void generators_add_powers(Generators *generators);

#endif
