/* Options that are allowed, but that would give a bad or misleading shuffle in silence. */
#ifndef SHUFGEN_CLI_WARNINGS_H
#define SHUFGEN_CLI_WARNINGS_H

#include "cli/options.h"

/* For generated C. `emit` has its name. */
void warn_of_c_options(const EmitOptions *emit, const Plan *plan);

/* For `sample`. */
void warn_of_seed(const Options *options);

#endif
