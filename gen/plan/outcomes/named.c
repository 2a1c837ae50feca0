/* The sets of permutations that are asked for by name. The help and the errors list this table. */
#include "plan/outcomes/outcomes.h"

extern const OutcomeSet single_cycles;

const OutcomeSet *const named_sets[] = {&derangements, &single_cycles, NULL};
