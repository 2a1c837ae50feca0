/* Usage: race ROUNDS. Checks the racers that are linked in against the first, times them in turns,
 * and prints "name nanoseconds" for one draw or call of each. */
#include "race.h"

#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { MOST_RACERS = 16, SEEDS = 16 };
static const double TURN_NANOSECONDS = 2e4;

_Alignas(64) unsigned char input[BUFFER_BYTES], output[BUFFER_BYTES], elements[BUFFER_BYTES];
static Racer racers[MOST_RACERS];
static size_t racer_count;

void enter(Racer racer) {
    if (racer_count == MOST_RACERS)
        abort();
    racers[racer_count++] = racer;
}

uint64_t outside_word(void *generator) {
    return next_word(generator);
}

Turn new_turn(const Racer *racer, uint64_t seed) {
    Turn turn = {.generator = {{seed + 1, 0x9e3779b97f4a7c15 * (seed + 1), 3, 4}},
                 .sample = seed * 67 % job.samples};
    for (int i = 0; i < 20; i++)
        next_word(&turn.generator);
    /* Racers share the engine's code, so with one stream each would teach the next its branches. */
    if (racer->seed_engine)
        racer->seed_engine(seed * MOST_RACERS + (size_t)(racer - racers));
    return turn;
}

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec * 1e9 + (double)time.tv_nsec;
}

static double time_a_call(const Racer *racer, uint64_t seed, size_t calls) {
    Turn turn = new_turn(racer, seed);
    racer->run(&turn, calls / 4 + 1); /* warms the caches and the predictors */
    const double start = now();
    racer->run(&turn, calls);
    return (now() - start) / (double)calls;
}

static size_t calls_in_a_turn(const Racer *racer) {
    size_t calls = job.fewest_calls;
    for (uint64_t seed = 0; seed < 6; seed++) {
        const size_t enough = (size_t)(TURN_NANOSECONDS / time_a_call(racer, seed, calls));
        calls = enough > calls ? enough : calls;
    }
    return calls;
}

/* Other work on the machine can only add time, so the best turn counts. Where luck matters, each
 * seed keeps its own best, because the best of all would be the luckiest. */
int main(int argc, char **argv) {
    static double best[MOST_RACERS][SEEDS];
    size_t calls[MOST_RACERS] = {0};
    const size_t turns = SEEDS * (argc > 1 ? strtoul(argv[1], NULL, 10) : 1);
    const size_t kept = job.fewest_calls > 1 ? SEEDS : 1;
    job.prepare();
    for (size_t i = 0; i < racer_count; i++) {
        check(&racers[i], &racers[0]);
        calls[i] = calls_in_a_turn(&racers[i]);
    }
    for (size_t turn = 0; turn < turns; turn++)
        for (size_t i = 0; i < racer_count; i++) {
            const double time = time_a_call(&racers[i], turn % SEEDS, calls[i]);
            double *least = &best[i][turn % kept];
            *least = turn < kept || time < *least ? time : *least;
        }
    for (size_t i = 0; i < racer_count; i++) {
        double sum = 0;
        for (size_t seed = 0; seed < kept; seed++)
            sum += best[i][seed];
        printf("%s %.3f\n", racers[i].name, sum / (double)(kept * job.draws));
    }
    return 0;
}
