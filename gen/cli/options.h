/* What the command line asks for, checked and with its defaults filled in. */
#ifndef SHUFGEN_CLI_OPTIONS_H
#define SHUFGEN_CLI_OPTIONS_H

#include "cli/arguments.h"
#include "input/values/reading_options.h"
#include "plan/outcomes/blocks.h"
#include "plan/outcomes/lengths.h"
#include "plan/outcomes/samples.h"
#include "plan/outcomes/subsets.h"

typedef enum { AS_ARRAY, AS_CYCLES, AS_WORD } SampleForm;

typedef struct {
    Arguments arguments; /* as typed; it owns every list of values below */
    const struct Command *command;

    uint32_t n; /* 0: not given. With --up-to, the longest length, or the one that is sampled */
    GroupKind kind;
    Strings generator_files;
    const char *words_file;
    ReadingOptions reading;
    bool with_inverses, with_powers;

    /* request.parameters points at one of these, or at none. */
    Samples samples;
    SubsetSize subset_size;
    Blocks blocks;
    Lengths lengths;

    const Target *target;
    Request request;
    EmitOptions emit;
    const char *depfile;

    bool json;

    bool has_count, has_seed, has_seed_bytes;
    uint64_t count, seed, seed_bytes[4]; /* the bytes as little-endian words */
    const char *random_file, *rank;
    SampleForm form;

    uint32_t from, to;
} Options;

#endif
