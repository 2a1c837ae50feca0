/* Races the contenders for one size, interleaved, and prints "name nanoseconds" for each.
 * With the argument "cold", each is timed for a single call after the caches have been flushed. */
#include "contenders.h"

#include "chain.h"
#include "classic.h"
#ifdef WITH_TABLE
#include "table.h"
#endif
#ifdef WITH_AUTOMATON
#include "automaton.h"
#endif

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum {
    FILL_COUNT = LENGTH <= 256 ? 256 : 1,
    ELEMENTS_A_TURN = 32768,
    FEWEST_ROUNDS = 15,
    COLD_ROUNDS = 301,
    FLUSHED_BYTES = 8 << 20
};
static const double RACE_NANOSECONDS = 6e8;

static _Alignas(64) ELEMENT elements[ARRAY_COUNT * ARRAY_STRIDE];
static _Alignas(64) chain_index filled[FILL_COUNT * LENGTH];

static DEFINE_CONTENDER(chain_method, chain_rng, chain(array, &state)) static DEFINE_CONTENDER(
    chain_filling, chain_rng,
    chain_fill(filled, FILL_COUNT, &state)) static DEFINE_CONTENDER(classic_method, classic_rng,
                                                                    classic(array, &state))
#ifdef WITH_TABLE
    static DEFINE_CONTENDER(table_method, table_rng, table(array, &state))
#endif
#ifdef WITH_AUTOMATON
        static DEFINE_CONTENDER(automaton_method, automaton_rng, automaton(array, &state))
#endif

            static const struct {
    const char *name;
    Contender *run;
    size_t draws;
} contenders[] = {
    {"plain", plain_peer, 1},
    {"batched", batched_peer, 1},
    {"constant", constant_peer, 1},
    {"patient", patient_peer, 1},
    {"unrolled", unrolled_peer, 1},
    {"std", standard_peer, 1},
    {"gsl", gsl_peer, 1},
    {"floor", floor_of_all, 1},
    {"chain", chain_method, 1},
    {"fill", chain_filling, FILL_COUNT},
    {"fisher-yates", classic_method, 1},
#ifdef WITH_TABLE
    {"table", table_method, 1},
#endif
#ifdef WITH_AUTOMATON
    {"automaton", automaton_method, 1},
#endif
};
enum { CONTENDER_COUNT = sizeof contenders / sizeof *contenders };

static Generator generator = {{1, 2, 3, 4}};

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec * 1e9 + (double)time.tv_nsec;
}

static double time_turn(size_t which, size_t times) {
    double start = now();
    contenders[which].run(elements, times, &generator);
    return (now() - start) / (double)((times ? times : 1) * contenders[which].draws);
}

/* Whatever else the machine does can only add time, so the best turn is the steadiest figure. */
static void race_warm(double best[CONTENDER_COUNT]) {
    double end = now() + RACE_NANOSECONDS;
    for (size_t round = 0; round < FEWEST_ROUNDS || now() < end; round++)
        for (size_t i = 0; i < CONTENDER_COUNT; i++) {
            size_t times = ELEMENTS_A_TURN / LENGTH / contenders[i].draws + 1;
            time_turn(i, times / 4 + 1); /* warms the caches and the predictors */
            double time = time_turn(i, times);
            best[i] = round == 0 || time < best[i] ? time : best[i];
        }
}

static int compare(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static void race_cold(double median[CONTENDER_COUNT]) {
    static volatile unsigned char ballast[FLUSHED_BYTES];
    static double times[CONTENDER_COUNT][COLD_ROUNDS];
    for (size_t round = 0; round < COLD_ROUNDS; round++)
        for (size_t i = 0; i < CONTENDER_COUNT; i++) {
            for (size_t byte = 0; byte < FLUSHED_BYTES; byte += 64)
                ballast[byte]++;
            /* This warms the clock and the array, and leaves the tables cold. */
            floor_of_all(elements, 1, &generator);
            time_turn(i, 0);
            double overhead = time_turn(i, 0);
            times[i][round] = time_turn(i, 1) - overhead;
        }
    for (size_t i = 0; i < CONTENDER_COUNT; i++) {
        qsort(times[i], COLD_ROUNDS, sizeof(double), compare);
        median[i] = times[i][COLD_ROUNDS / 2];
    }
}

int main(int argc, char **argv) {
    double times[CONTENDER_COUNT];
    (argc > 1 && strcmp(argv[1], "cold") == 0 ? race_cold : race_warm)(times);
    for (size_t i = 0; i < CONTENDER_COUNT; i++)
        printf("%s %.3f\n", contenders[i].name, times[i]);
    return 0;
}
