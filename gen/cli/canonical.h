/* The command that generated files quote: the same however the options and paths were spelled. */
#ifndef SHUFGEN_CLI_CANONICAL_H
#define SHUFGEN_CLI_CANONICAL_H

#include "cli/options.h"

/* The caller frees it. */
char *canonical_command(const Options *options, const char *name);

#endif
