/* Usage: race SHORTEST LONGEST RACER...
 * Times the racers in turns, each call with another length, and prints "name nanoseconds" for a
 * call of each. run.py writes the shufflers, and defines ELEMENT. */
#include "../c/batched.h"
#include "five.h"
#include "longest.h"
#include "sixteen.h"

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <random>
#include <vector>

namespace {

/* No branch predictor learns so many lengths. */
constexpr size_t LENGTHS = 1 << 16;
/* Short arrays take turns in so many places, as the rows of a table would. */
constexpr size_t PLACES = 64, SHORT_LENGTH = 16;
constexpr size_t ELEMENTS_A_TURN = 100000, FEWEST_TURNS = 4;
constexpr double RACE_SECONDS = 1.5;

uint32_t lengths[LENGTHS];
size_t first_call;
ELEMENT *elements;
Generator generator = {{1, 2, 3, 4}};
std::mt19937_64 twister; /* NOLINT(cert-*): a fixed seed is wanted */

struct Engine {
    using result_type = uint64_t;
    Generator *state;

    static constexpr uint64_t min() {
        return 0;
    }
    static constexpr uint64_t max() {
        return UINT64_MAX;
    }
    uint64_t operator()() const {
        return next_word(state);
    }
};

INLINE uint32_t below(uint64_t n, Generator *state) {
    uint64_t x = next_word(state);
    size_t choice = high_half(&x, n);
    while (RARELY(x < n) && x < (0 - n) % n) {
        x = next_word(state);
        choice = high_half(&x, n);
    }
    return static_cast<uint32_t>(choice);
}

/* Five indices as most programs draw them: each is drawn again if it repeats an earlier one. */
INLINE void redraw_repeats(uint32_t *out, size_t n, Generator *state) {
    for (size_t count = 0; count < FIVE_TAKE;) {
        const uint32_t index = below(n, state);
        size_t seen = 0;
        while (seen < count && out[seen] != index)
            seen++;
        if (seen == count)
            out[count++] = index;
    }
}

/* The same, written out. */
INLINE void redraw_unrolled(uint32_t *out, size_t n, Generator *state) {
    UNROLL
    for (size_t count = 0; count < FIVE_TAKE; count++) {
        bool repeats;
        do {
            out[count] = below(n, state);
            repeats = false;
            UNROLL
            for (size_t seen = 0; seen < count; seen++)
                repeats = repeats || RARELY(out[seen] == out[count]);
        } while (RARELY(repeats));
    }
}

void require(bool holds) {
    if (!holds)
        std::abort();
}

#define RACER(name, State, call)                                                                   \
    {                                                                                              \
        name, [](size_t calls) {                                                                   \
            volatile uint64_t *kept = generator.s;                                                 \
            State state = {{kept[0], kept[1], kept[2], kept[3]}};                                  \
            for (size_t at = first_call; at < first_call + calls; at++) {                          \
                const size_t n = lengths[at % LENGTHS];                                            \
                ELEMENT *a = elements + at % PLACES * SHORT_LENGTH;                                \
                call;                                                                              \
                __asm__ volatile("" : : "r"(a) : "memory");                                        \
            }                                                                                      \
            for (size_t i = 0; i < 4; i++)                                                         \
                kept[i] = state.s[i];                                                              \
        }                                                                                          \
    }

#define INDICES (reinterpret_cast<uint32_t *>(a))

struct Racer {
    const char *name;
    void (*run)(size_t calls);
};

/* NOLINTNEXTLINE(cert-err58-cpp): these cannot throw */
const Racer racers[] = {
    RACER("sixteen", sixteen_rng, require(sixteen(a, n, &state))),
    RACER("longest", longest_rng, longest(a, n, &state)),
    RACER("engine", Generator, longest_with_engine(a, a + n, Engine{&state})),
    RACER("twister", Generator, longest_with_engine(a, a + n, twister)),
    RACER("five", five_rng, five_fill(INDICES, n, 1, &state)),
    RACER("standard", Generator, std::shuffle(a, a + n, Engine{&state})),
    RACER("standard_twister", Generator, std::shuffle(a, a + n, twister)),
    RACER("batched", Generator, batched(a, n, 0, &state)),
    RACER("patient", Generator, batched(a, n, 1, &state)),
    RACER("redraw", Generator, redraw_repeats(INDICES, n, &state)),
    RACER("redraw_unrolled", Generator, redraw_unrolled(INDICES, n, &state)),
};

double seconds() {
    const auto now = std::chrono::steady_clock::now().time_since_epoch();
    return std::chrono::duration<double>(now).count();
}

const Racer *racer_named(const char *name) {
    for (const Racer &racer : racers)
        if (std::strcmp(racer.name, name) == 0)
            return &racer;
    std::abort();
}

} // namespace

/* Other work on the machine can only add time, so the best turn counts. Each turn has other
 * lengths, but they come in pairs of one sum, so that no turn is luckier than another. */
int main(int argc, char **argv) {
    require(argc > 3);
    const size_t shortest = std::strtoul(argv[1], nullptr, 10);
    const size_t longest = std::strtoul(argv[2], nullptr, 10);
    const bool draws_indices = std::strcmp(argv[3], "five") == 0;
    const size_t calls =
        draws_indices ? 4096 : std::max<size_t>(ELEMENTS_A_TURN / longest / 2 * 2, 1);
    for (size_t turn = 0; turn + calls <= LENGTHS; turn += calls) {
        for (size_t i = 0; i < calls; i++)
            lengths[turn + i] =
                static_cast<uint32_t>(i % 2 ? shortest + longest - lengths[turn + i - 1]
                                            : shortest + below(longest - shortest + 1, &generator));
        std::shuffle(lengths + turn, lengths + turn + calls, twister);
    }
    std::vector<ELEMENT> room((draws_indices ? 0 : longest) + (PLACES + 2) * SHORT_LENGTH, 1);
    elements = room.data();

    std::vector<double> best(static_cast<size_t>(argc), 1e9);
    const double end = seconds() + RACE_SECONDS;
    for (size_t turn = 0, slot = 0; turn < FEWEST_TURNS || seconds() < end; turn++)
        for (size_t i = 3; i < best.size(); i++) {
            const Racer *racer = racer_named(argv[i]);
            first_call = slot++ % (LENGTHS / calls) * calls;
            const double start = seconds();
            racer->run(calls);
            best[i] = std::min(best[i], (seconds() - start) / static_cast<double>(calls));
        }
    for (size_t i = 3; i < best.size(); i++)
        std::printf("%s %.2f\n", argv[i], best[i] * 1e9);
}
