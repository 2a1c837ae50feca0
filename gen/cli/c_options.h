/* The options whose text goes into generated C. */
#ifndef SHUFGEN_CLI_C_OPTIONS_H
#define SHUFGEN_CLI_C_OPTIONS_H

#include "emit/emit.h"

/* The bits for a list such as "shuffle,fill", or for NULL the default ones. */
unsigned parse_functions(const char *list, bool has_own_generator);

/* Refuses text that C cannot take. `emit` has its name. */
void check_c_options(const EmitOptions *emit);

#endif
