/* The job of one cell, and the plain code that does it.
 *
 * The set's header in plain/ has is_member, and WAYS ways to draw(), of which the fastest counts.
 * It defines WRITES_ORDERS if it has a write_order() that beats a copy and a draw, and HAS_TABLES
 * if it has build_tables(). A group also has the digits of its ranks, as plain/ranks.h describes.
 */
#include "racer.h"

#if defined(JOB_with)
#define next_word outside_word
#elif defined(JOB_with_engine)
#define next_word(generator) ((void)(generator), engine())
#endif

#include "plain/choices.h"
#include "plain/lehmer.h"

static INDEX identity[LENGTH];

#include PLAIN_SET

#ifdef DIGITS
#include "plain/ranks.h"
#endif
#include "plain/generator.h"

#ifdef DRAWS_MASKS
#define DRAW OUT(uint64_t)
#else
#define DRAW OUT(ELEMENT)
#endif

#ifdef JOB_fill
INLINE void fill(int way, Generator *generator) {
    for (size_t i = 0, draws = hidden(DRAWS); i < draws; i++) {
#if defined(DRAWS_MASKS)
        draw(DRAW + i * MASK_WORDS, way, generator);
#elif defined(WRITES_ORDERS)
        write_order(DRAW + i * TAKE, way, generator);
#else
        memcpy(DRAW + i * LENGTH, identity, sizeof identity);
        draw(DRAW + i * LENGTH, way, generator);
#endif
    }
}
#endif

INLINE void apply(ELEMENT *__restrict out, const ELEMENT *in, const INDEX *order, int way) {
#ifdef __x86_64__
    if (way == 2) {
        permute_bytes(out, in, order);
        return;
    }
#endif
    FOR(i, 0, LENGTH, 1, way, out[i] = in[order[i]]);
}

INLINE void invert(INDEX *__restrict inverse, const INDEX *order, int way) {
    FOR(i, 0, LENGTH, 1, way, inverse[order[i]] = (INDEX)i);
}

#if defined(JOB_shuffle) || defined(JOB_with) || defined(JOB_with_engine)
#define CALL(way) draw(DRAW, way, &state)
#define FORM FORM_IN_PLACE
#elif defined(JOB_fill)
#define CALL(way) fill(way, &state)
#define FORM FORM_ORDERS
#elif defined(JOB_from) || defined(JOB_fill_from)
#define CALL(way) draw_from(DRAW, hidden(DRAWS), AVAILABLE, way, &state)
#define DEAD_ELEMENTS DEAD
#elif defined(JOB_scramble)
#define CALL(way) answer = scramble(OUT(ELEMENT), way, &state)
#define FORM FORM_WORD
#else
#undef WAYS
#define FORM FORM_EXACT
#if defined(JOB_apply)
#define CALL(way) apply(DRAW, ELEMENTS, IN(INDEX, LENGTH), way)
#define WAYS (2 + (ON_X86 && LENGTH == 16 && ELEMENT_BYTES == 1))
#elif defined(JOB_invert)
#define CALL(way) invert(OUT(INDEX), IN(INDEX, LENGTH), way)
#define WAYS 2
#elif defined(JOB_rank)
#define CALL(way) answer = (size_t)rank(OUT(uint64_t), IN(INDEX, LENGTH))
#define BAD_BYTE 0
#elif defined(JOB_unrank)
#define CALL(way) answer = (size_t)unrank(OUT(INDEX), IN(uint64_t, RANK_WORDS))
#define BAD_BYTE 0xff
#elif defined(JOB_seed)
#define CALL(way) seed(OUT(Generator), sample)
#elif defined(JOB_seed_bytes)
#define CALL(way) seed_bytes(OUT(Generator), IN(unsigned char, 1))
#elif defined(JOB_jump)
#define CALL(way) jump(&state), *OUT(Generator) = state
#endif
#endif

#ifdef DRAWS_MASKS
#undef FORM
#define FORM FORM_MASKS
#endif
#ifndef WAYS
#define WAYS 1
#endif
#ifndef DEAD_ELEMENTS
#define DEAD_ELEMENTS 0
#endif
#ifndef BAD_BYTE
#define BAD_BYTE (-1)
#endif
#ifndef FEWEST_CALLS
#define FEWEST_CALLS 1
#endif

DEFINE_RACER(first_way, "plain.0", Generator, CALL(0))
#if WAYS > 1
DEFINE_RACER(second_way, "plain.1", Generator, CALL(1))
#endif
#if WAYS > 2
DEFINE_RACER(third_way, "plain.2", Generator, CALL(2))
#endif
#if WAYS > 3
DEFINE_RACER(fourth_way, "plain.3", Generator, CALL(3))
#endif
#if defined(__cplusplus) && defined(IS_SYMMETRIC)
#include <algorithm>
DEFINE_RACER(standard, "std::shuffle", Generator, std::shuffle(DRAW, DRAW + LENGTH, engine))
#endif

#ifdef JOB_unrank
enum { SAMPLE_BYTES = RANK_WORDS * sizeof(uint64_t) };
#else
enum { SAMPLE_BYTES = sizeof identity };
#endif

static void prepare(void) {
    for (size_t i = 0; i < LENGTH; i++)
        identity[i] = (INDEX)i;
    for (size_t i = 0; i < LENGTH * sizeof(ELEMENT); i++)
        elements[i] = (unsigned char)(i * 37 + i / 256);
#ifdef HAS_TABLES
    build_tables();
#endif
#ifdef DIGITS
    for (size_t sample = 0; FORM == FORM_EXACT && sample < SAMPLES; sample++)
        write_sample(input + sample * SAMPLE_BYTES, sample);
#endif
}

/* clang-format off */
const Job job = {FORM, LENGTH, TAKE, sizeof(ELEMENT), DRAWS, FEWEST_CALLS, DEAD_ELEMENTS, SAMPLES,
                 SAMPLE_BYTES, BAD_BYTE, prepare, is_member};
/* clang-format on */
