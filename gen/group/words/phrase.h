/* Words with exponents, such as U^2 F^-1, kept reduced as they grow. A zeroed Phrase is empty. */
#ifndef SHUFGEN_GROUP_WORDS_PHRASE_H
#define SHUFGEN_GROUP_WORDS_PHRASE_H

#include "group/generators.h"

typedef struct {
    uint32_t letter;
    int64_t exponent;
} Syllable;

typedef struct {
    size_t length, capacity;
    Syllable *items;
} Phrase;

/* `orders` has each letter's order, which may have saturated. Exponents stay nearest to 0. */
void phrase_add(Phrase *phrase, Syllable syllable, const uint64_t *orders);

/* Appends another phrase, or its inverse. */
void phrase_append(Phrase *phrase, const Phrase *other, bool inverted, const uint64_t *orders);

/* Appends factors with spaces between them, and nothing for the empty phrase. */
void phrase_put(Buffer *text, const Phrase *phrase, const Generators *generators);

/* Appends one factor, after a space unless `text` is still at `start`. */
void put_factor(Buffer *text, size_t start, const char *name, int64_t exponent);

void phrase_free(Phrase *phrase);

#endif
