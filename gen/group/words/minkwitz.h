/* The search for short words that fills a lexicon. It is seeded, so every run finds the same. */
#ifndef SHUFGEN_GROUP_WORDS_MINKWITZ_H
#define SHUFGEN_GROUP_WORDS_MINKWITZ_H

#include "group/words/lexicon.h"

/* False if rows are still missing when the memory or the work allowed runs out. */
bool minkwitz_fill(Lexicon *lexicon);

#endif
