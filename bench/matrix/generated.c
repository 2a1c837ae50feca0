/* The generated function, as a racer called NAME. */
#include "racer.h"

#include "deck.h"

#ifdef DECK_WORDS
#define DRAW OUT(uint64_t)
#define DRAWN OUT(uint64_t)
#else
#define DRAW OUT(deck_element)
#define DRAWN OUT(deck_index)
#endif

#if defined(JOB_shuffle)
#define CALL deck(DRAW, &state)
#elif defined(JOB_with)
#define CALL deck_with(DRAW, outside_word, &state)
#elif defined(JOB_with_engine)
#define CALL deck_with_engine(DRAW, engine)
#elif defined(JOB_fill)
#define CALL deck_fill(DRAWN, hidden(DRAWS), &state)
#elif defined(JOB_from)
#define CALL *DRAW = deck_from(AVAILABLE, &state)
#elif defined(JOB_fill_from)
#define CALL deck_fill_from(DRAWN, hidden(DRAWS), AVAILABLE, &state)
#elif defined(JOB_scramble)
#define CALL answer = deck_scramble(OUT(deck_letter), &state)
#elif defined(JOB_apply)
#define CALL deck_apply(DRAW, ELEMENTS, IN(deck_index, LENGTH))
#elif defined(JOB_invert)
#define CALL deck_invert(DRAWN, IN(deck_index, LENGTH))
#elif defined(JOB_rank)
#define CALL answer = (size_t)deck_rank(OUT(uint64_t), IN(deck_index, LENGTH))
#elif defined(JOB_unrank)
#define CALL answer = (size_t)deck_unrank(DRAWN, IN(uint64_t, RANK_WORDS))
#elif defined(JOB_seed)
#define CALL deck_seed(OUT(deck_rng), sample)
#elif defined(JOB_seed_bytes)
#define CALL deck_seed_bytes(OUT(deck_rng), IN(unsigned char, 1))
#elif defined(JOB_jump)
#define CALL deck_jump(&state), *OUT(deck_rng) = state
#endif

#if HAS_GENERATOR
DEFINE_RACER(generated, NAME, deck_rng, CALL)
#else
DEFINE_RACER(generated, NAME, Generator, CALL)
#endif
