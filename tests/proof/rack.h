/* Builds the programs of programs/ around several shufflers at once, to save compile time. */
#ifndef SHUFGEN_TESTS_PROOF_RACK_H
#define SHUFGEN_TESTS_PROOF_RACK_H

#include "suite.h"

typedef enum { PATH_BEST, PATH_PORTABLE, PATH_AVX2, PATH_SSSE3, PATH_NEON, PATH_COUNT } Path;

/* A zeroed Rack is empty. */
typedef struct {
    size_t count;
    Buffer includes, list;
} Rack;

/* Generates the next shuffler. One that is `fed` takes the program's words through --rng. */
void rack_add(Rack *rack, const char *options, bool fed);

/* Compiles programs/PROGRAM.c, empties the rack, and returns the command that runs it. */
const char *rack_compile(Rack *rack, const char *program, Path path);

#endif
