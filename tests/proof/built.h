/* A plan built inside the test, as `shufgen verify` would build it. */
#ifndef SHUFGEN_TESTS_PROOF_BUILT_H
#define SHUFGEN_TESTS_PROOF_BUILT_H

#include "cli/commands.h"
#include "plan/rom/rom.h"

typedef struct {
    char *line;
    Options options;
    Subject subject;
    Plan plan;
} Built;

/* `options` are separated by spaces, with no quoting. */
void build(Built *built, const char *options);
void built_free(Built *built);

/* The ROM of an automaton, in C or in hardware. */
const Rom *rom_of(const Plan *plan);

/* Where the proof fails, or "" if it goes through. */
const char *flaw_of(const Plan *plan);

#endif
