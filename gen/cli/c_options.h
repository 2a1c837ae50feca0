/* The options whose text goes into generated C. */
#ifndef SHUFGEN_CLI_C_OPTIONS_H
#define SHUFGEN_CLI_C_OPTIONS_H

#include "emit/emit.h"

/* The bits for a list such as "shuffle,fill", or for NULL the default ones. */
unsigned parse_functions(const char *list, bool has_own_generator);

/* The instruction sets that --vectors lists, or all of them for NULL. */
unsigned parse_vectors(const char *list);

/* Refuses text that C cannot take. `emit` has its name. */
void check_c_options(const EmitOptions *emit);

#endif
