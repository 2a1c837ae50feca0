/* The sentences that verify can print, read from its source. */
#ifndef SHUFGEN_TESTS_PROOF_SENTENCES_H
#define SHUFGEN_TESTS_PROOF_SENTENCES_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    char *pattern; /* the call's strings, with ": " between arguments and * for each value */
    bool is_met;
} Sentence;

typedef struct {
    size_t count;
    Sentence *items;
} Sentences;

/* One for each place in gen/proof/ that calls `function`. */
Sentences sentences_of(const char *function);

/* Marks the sentence that printed `text`, which must exist. */
void sentences_meet(Sentences *sentences, const char *text);

void sentences_free(Sentences *sentences);

#endif
