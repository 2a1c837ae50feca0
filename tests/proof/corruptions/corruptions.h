/* Ways to spoil a sound plan, each of which the proof must notice. */
#ifndef SHUFGEN_TESTS_PROOF_CORRUPTIONS_H
#define SHUFGEN_TESTS_PROOF_CORRUPTIONS_H

#include "../built.h"

#include "base/memory.h"

typedef struct {
    const char *options;
    void (*corrupt)(Plan *plan);
    const char *flaw; /* a part of the proof's reason for failing */
} Corruption;

/* Each ends in a row with no options. */
extern const Corruption chain_corruptions[], constant_corruptions[], circuit_corruptions[],
    set_corruptions[], subset_corruptions[], oblivious_corruptions[], length_corruptions[];

/* For proofs that cannot afford to check closure. */
extern const Corruption unaffordable_corruptions[];

#endif
