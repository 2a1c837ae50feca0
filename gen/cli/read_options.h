/* From the command line to Options. */
#ifndef SHUFGEN_CLI_READ_OPTIONS_H
#define SHUFGEN_CLI_READ_OPTIONS_H

#include "cli/options.h"

/* Answers --help and --version itself. Misuse ends the run. */
void options_parse(Options *options, int argc, char **argv);

void options_free(Options *options);

#endif
