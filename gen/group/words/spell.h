/* Writes any element of a group as a word in its generators, not necessarily a shortest one. */
#ifndef SHUFGEN_GROUP_WORDS_SPELL_H
#define SHUFGEN_GROUP_WORDS_SPELL_H

#include "group/group.h"

typedef struct Speller Speller;

/* Prepares to spell, a named group in its standard generators. Ends the run if words are out of
 * reach. */
Speller *speller_new(const Group *group);

/* Appends factors such as U, U^2 and U^-1, separated by spaces; "1" is the empty word. */
void speller_put_word(Speller *speller, Buffer *text, const Point *element);

void speller_free(Speller *speller);

#endif
