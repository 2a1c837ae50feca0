/* A stabiliser chain whose rows come with short words, after Minkwitz, "An algorithm for solving
 * the factorization problem in permutation groups". Any element that is offered is sifted, and
 * takes the place of each row that has a longer word. */
#ifndef SHUFGEN_GROUP_WORDS_LEXICON_H
#define SHUFGEN_GROUP_WORDS_LEXICON_H

#include "group/chain.h"
#include "group/sims/action.h"
#include "group/words/phrase.h"

/* An element and a word for it. */
typedef struct {
    Spot *element;
    Phrase phrase;
} Term;

typedef struct {
    Spot point;
    uint32_t count;
    Term *rows;   /* each takes some spot to `point` */
    Spot *number; /* of the row for each spot, from 1; 0 if there is none yet */
} Shelf;

typedef struct {
    uint32_t degree;
    uint64_t *orders; /* of the generators */
    size_t letter_count;
    Term *letters;

    size_t shelf_count;
    Shelf *shelves;

    uint64_t missing;   /* rows */
    uint64_t syllables; /* in all the rows */
    uint64_t work;      /* spots and syllables written */
    Spot *scratch;
} Lexicon;

/* Only the points and bounds of the chain matter. */
void lexicon_start(Lexicon *lexicon, const Generators *generators, const Chain *chain);

Term term_new(const Lexicon *lexicon);
void term_clear(Lexicon *lexicon, Term *term);

/* Multiplies `term` on the right by another term, or by its inverse. */
void term_multiply(Lexicon *lexicon, Term *term, const Term *by, bool inverted);

void term_free(Term *term);

/* Sifts a term, which it spoils, until its word is longer than `most_length`. */
void lexicon_offer(Lexicon *lexicon, Term *term, size_t most_length);

/* Multiplies a member of the group by rows until it is the identity. No row may be missing. */
void lexicon_reduce(Lexicon *lexicon, Term *term);

void lexicon_free(Lexicon *lexicon);

#endif
