/* The trials of a C test bench, for a length known at run time. */
#ifndef SHUFGEN_PLAN_PROBES_LENGTHS_H
#define SHUFGEN_PLAN_PROBES_LENGTHS_H

#include "plan/probes/probes.h"

/* They take each short length and both sides of each threshold, while the bench has room. Each
 * length also gets probes of its first batch's limit. The first trial starts from `seeded`. */
void length_trials_build(LimitProbes *trials, const Plan *plan, WordAccess access,
                         const Random *seeded);

#endif
