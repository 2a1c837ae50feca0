/* The loop that every racer runs in. cells.py writes cell.h, which says what the job is. */
#ifndef SHUFGEN_BENCH_RACER_H
#define SHUFGEN_BENCH_RACER_H

#include "cell.h"

#include "race.h"

#include <string.h>

enum {
    MASK_WORDS = (LENGTH + 63) / 64,
    DRAWS = !FILLS          ? 1
            : LENGTH <= 256 ? 256
                            : 16,
    /* Enough that the CPU cannot learn their branches, and few enough to stay in its cache. */
    SAMPLES = LENGTH <= 32    ? 1024
              : LENGTH <= 128 ? 256
                              : 16
};

/* The cards that _from must not deal, which no racer may know in advance. */
#define DEAD (UINT64_C(1) << 3 | UINT64_C(1) << LENGTH / 3 % 64 | UINT64_C(3) << (LENGTH - 3) % 64)
#define AVAILABLE hidden(~DEAD)

#define OUT(type) ((type *)(void *)output)
#define IN(type, count) ((const type *)(const void *)input + sample * (count))
#define ELEMENTS ((const ELEMENT *)(const void *)elements)

INLINE uint64_t hidden(uint64_t value) {
    __asm__ volatile("" : "+r"(value));
    return value;
}

#ifdef __cplusplus
#include <random>

static std::mt19937_64 engine; // NOLINT(cert-*): the benchmark wants the same words each time

static void seed_engine(uint64_t seed) {
    engine.seed(seed);
}
#else
#define seed_engine NULL
#endif

/* The statement can use `state`, `sample` and `answer`. Its result is stored before the next call.
 * The volatile copies stop compilers from keeping the state in a vector, which is slower. */
#define DEFINE_RACER(function, name, State, statement)                                             \
    static __attribute__((aligned(64))) void function(Turn *turn, size_t calls) {                  \
        volatile uint64_t *kept = turn->generator.s;                                               \
        State state = {{kept[0], kept[1], kept[2], kept[3]}};                                      \
        size_t sample = turn->sample, answer = 0;                                                  \
        for (; calls > 0; calls--, sample = (sample + 1) % SAMPLES) {                              \
            statement;                                                                             \
            __asm__ volatile("" : : "r"(answer) : "memory");                                       \
        }                                                                                          \
        kept[0] = state.s[0];                                                                      \
        kept[1] = state.s[1];                                                                      \
        kept[2] = state.s[2];                                                                      \
        kept[3] = state.s[3];                                                                      \
        turn->answer = answer;                                                                     \
    }                                                                                              \
    static __attribute__((constructor)) void enter_##function(void) {                              \
        const Racer racer = {name, function, seed_engine};                                         \
        enter(racer);                                                                              \
    }

#endif
