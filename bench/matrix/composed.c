/* Rivals, called NAME, that a user could put together from a simpler shuffler: part.h. */
#include "racer.h"

#include "part.h"

#if defined(RIVAL_lambda)
typedef Generator part_rng;

INLINE void rival(part_rng *unused) {
    (void)unused;
    part_with(
        OUT(part_element), [](void *from) { return (*static_cast<std::mt19937_64 *>(from))(); },
        &engine);
}

#elif defined(RIVAL_each_block)
INLINE void rival(part_rng *rng) {
    for (size_t start = 0; start < LENGTH; start += PART_N)
        part(OUT(part_element) + start, rng);
}

#elif defined(RIVAL_copy_and_call)
static INDEX identity[LENGTH];

static __attribute__((constructor)) void count(void) {
    for (size_t i = 0; i < LENGTH; i++)
        identity[i] = (INDEX)i;
}

INLINE void rival(part_rng *rng) {
    for (size_t draw = 0; draw < DRAWS; draw++) {
        memcpy(OUT(INDEX) + draw * TAKE, identity, sizeof identity);
        part(OUT(INDEX) + draw * TAKE, rng);
    }
}

#elif defined(RIVAL_filter)
/* Sixteen places at a time, which may read past the order's end. */
INLINE int has_fixed_point(const uint8_t *order) {
    typedef uint8_t Bytes __attribute__((vector_size(16)));
    typedef uint64_t Words __attribute__((vector_size(16)));
    Bytes places = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15}, some;
    Words fixed = {0};
#pragma GCC unroll 4
    for (size_t i = 0; i < LENGTH; i += 16, places += 16) {
        memcpy(&some, order + i, sizeof some);
        fixed |= (Words)((some == places) & (places < LENGTH));
    }
    return (fixed[0] | fixed[1]) != 0;
}

INLINE void rival(part_rng *rng) {
    enum { TRIES = 64 };
    static uint8_t tries[TRIES * LENGTH + 16];
    for (size_t kept = 0; kept < DRAWS;) {
        part_fill(tries, TRIES, rng);
        for (size_t i = 0; i < TRIES && kept < DRAWS; i++) {
            memcpy(output + kept * LENGTH, tries + i * LENGTH, LENGTH);
            kept += !has_fixed_point(tries + i * LENGTH);
        }
    }
}
#endif

DEFINE_RACER(composed, NAME, part_rng, rival(&state))
