/* The options that go with --up-to. */
#ifndef SHUFGEN_CLI_UP_TO_H
#define SHUFGEN_CLI_UP_TO_H

#include "cli/options.h"

/* Refuses what cannot have a length known at run time, and names what can. */
void check_up_to(const Options *options);

#endif
