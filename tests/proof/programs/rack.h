/* Puts several generated shufflers behind one interface. The test writes shufflers.h, which
 * includes each header and defines SHUFFLERS(X) as an X(name, N, TAKE, FED or SEEDED) for each. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Gives the listed words, and then `filler` for ever. */
typedef struct {
    const uint64_t *words;
    size_t count, used;
    uint64_t filler, seed;
} Feed;

static inline uint64_t feed_next(Feed *feed) {
    size_t index = feed->used++;
    return index < feed->count ? feed->words[index] : feed->filler;
}

static void *zeroed(size_t count, size_t size) {
    void *block = calloc(count, size);
    if (!block)
        abort();
    return block;
}

#include "shufflers.h"

typedef enum { CALL, WITH, FILL } Entry;

typedef struct {
    size_t taken;
    /* Writes `taken` indices for each of `count` draws. */
    void (*draw)(Entry entry, uint32_t *out, size_t count, Feed *feed);
} Shuffler;

#define FED(name) name##_rng *rng = feed
#define SEEDED(name)                                                                               \
    name##_rng state, *rng = &state;                                                               \
    name##_seed(rng, feed->seed)

#define DEFINE_DRAW(name, n, taken, SOURCE)                                                        \
    static name##_word name##_fed(void *feed) {                                                    \
        return (name##_word)feed_next(feed);                                                       \
    }                                                                                              \
    static void name##_test(Entry entry, uint32_t *out, size_t count, Feed *feed) {                \
        SOURCE(name);                                                                              \
        if (entry == FILL) {                                                                       \
            name##_index *filled = zeroed(count * taken, sizeof *filled);                          \
            name##_fill(filled, count, rng);                                                       \
            for (size_t i = 0; i < count * taken; i++)                                             \
                out[i] = filled[i];                                                                \
            free(filled);                                                                          \
            return;                                                                                \
        }                                                                                          \
        static name##_element array[n];                                                            \
        for (; count > 0; count--) {                                                               \
            for (size_t i = 0; i < n; i++)                                                         \
                array[i] = (name##_element)i;                                                      \
            if (entry == CALL)                                                                     \
                name(array, rng);                                                                  \
            else                                                                                   \
                name##_with(array, name##_fed, feed);                                              \
            for (size_t i = 0; i < taken; i++)                                                     \
                *out++ = (uint32_t)array[i];                                                       \
        }                                                                                          \
    }
SHUFFLERS(DEFINE_DRAW)

#define LIST_DRAW(name, n, taken, SOURCE) {taken, name##_test},
static const Shuffler shufflers[] = {SHUFFLERS(LIST_DRAW)};

static Entry entry_named(const char *name) {
    return strcmp(name, "call") == 0 ? CALL : strcmp(name, "with") == 0 ? WITH : FILL;
}
