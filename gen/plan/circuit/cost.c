#include "plan/circuit/cost.h"

#include "base/bits.h"
#include "plan/circuit/generator.h"

#include <math.h>
#include <string.h>

enum { MOST_IN_FLIGHT = 8, REHEARSED_CLOCKS = 200000, LEAST_REHEARSED_DRAWS = 2 };

/* Before its first write, the eraser waits for the end of the reset and then clears its counter. */
enum { ERASER_DELAY = 2 };

/* A rehearsal's noise stays below this share of its clocks. */
static const double NOISE = 0.01;

/* The handshakes of a source, a sequencer and a store, without their data. */
typedef struct {
    unsigned words; /* of the number being gathered */
    Yield stages[MOST_IN_FLIGHT], queue[MOST_IN_FLIGHT], stored[MOST_IN_FLIGHT];
    unsigned queued;
    uint32_t pause;
    uint64_t draws, stalls; /* permutations done, and clocks on which the source waited */
} Handshakes;

double mean_paper_moves(uint32_t degree) {
    double moves = degree + 1.0 / degree;
    for (uint32_t k = 1; k <= degree; k++)
        moves -= 1.0 / k;
    return moves;
}

/* The clocks after each permutation on which no move is taken. */
static uint32_t pause_of(const Plan *plan) {
    uint32_t shown = plan->circuit->store->pauses ? circuit_beats(plan) : 0;
    return shown + (plan->request.port == PORT_DATA ? plan->group->degree - plan_taken(plan) : 0);
}

static Yield take_move(Handshakes *state) {
    if (state->queued == 0)
        return (Yield){0};
    if (--state->queue[0].moves > 0)
        return (Yield){1, false};
    Yield move = {1, state->queue[0].ends};
    memmove(state->queue, state->queue + 1, --state->queued * sizeof(Yield));
    return move;
}

/* A store with no pause of its own passes moves down a pipeline, until one has to wait. */
static void clock_store(Handshakes *state, const Store *store, uint32_t pause) {
    unsigned depth = store->pauses ? 0 : store->latency;
    bool paused = state->pause > 0;
    state->pause -= paused;
    if (paused && (depth == 0 || state->stored[depth - 1].moves > 0))
        return;
    memmove(state->stored + 1, state->stored, depth * sizeof(Yield));
    state->stored[0] = take_move(state);
    if (state->stored[depth].ends) {
        state->pause = pause;
        state->draws++;
    }
}

static void advance_sequencer(Handshakes *state, const Plan *plan, Rehearsal *rehearsal) {
    const Sequencer *sequencer = plan->circuit->sequencer;
    unsigned stages = sequencer->stages;
    memmove(state->stages + 1, state->stages, stages * sizeof(Yield));
    state->stages[0] = (Yield){0};
    if (state->words == plan->circuit->words_per_number) {
        state->stages[0] = sequencer->rehearse(plan, rehearsal);
        state->words = 0;
    }
    if (state->stages[stages].moves > 0)
        state->queue[state->queued++] = state->stages[stages];
}

/* Returns the mean clocks of a permutation on which the source has to wait. */
static double rehearse_stalls(const Plan *plan) {
    const Sequencer *sequencer = plan->circuit->sequencer;
    Handshakes state = {0};
    Rehearsal rehearsal = {0};
    random_seed(&rehearsal.random, 1);
    uint32_t pause = pause_of(plan);
    uint64_t first_stalls = 0;
    for (uint64_t clock = 0;; clock++) {
        uint64_t draws = state.draws;
        unsigned queued = state.queued;
        clock_store(&state, plan->circuit->store, pause);
        if (state.draws > draws && draws == 0)
            first_stalls = state.stalls;
        if (state.draws > draws && draws >= LEAST_REHEARSED_DRAWS && clock >= REHEARSED_CLOCKS)
            return (double)(state.stalls - first_stalls) / (double)draws;
        /* A sequencer that shields its source sees a slot come free only a clock later. */
        if ((sequencer->shields ? queued : state.queued) < sequencer->slots)
            advance_sequencer(&state, plan, &rehearsal);
        if (state.words < plan->circuit->words_per_number)
            state.words++;
        else
            state.stalls++;
    }
}

/* The slowest part would set the pace, but a part may wait for another at times, or catch up while
 * that pauses. A rehearsal tells, unless the difference is lost in its noise. */
static double mean_clocks(const Plan *plan, double words) {
    const Pace *pace = &plan->circuit->pace;
    double pause = pause_of(plan), slowest = fmax(pace->clocks + pause, words);
    /* A rehearsal would be slow here, and the stalls cannot show. */
    bool is_long = words > REHEARSED_CLOCKS && pace->clocks + pause < NOISE * words;
    if (words == 0 || is_long)
        return slowest;
    double rehearsed = words + rehearse_stalls(plan);
    return fmax(fabs(rehearsed - slowest) < NOISE * slowest ? slowest : rehearsed, pace->ahead);
}

static void add_ram(Cost *cost, const Plan *plan, uint64_t rows, unsigned bits) {
    cost->ram_bits += rows * bits;
    if (plan->request.zeroize && rows > 0 && index_bits(rows) > cost->erase_bits)
        cost->erase_bits = index_bits(rows);
}

/* A block goes out once all of it is in. To read a word takes a clock, after one for its place. */
static void add_data_port(Cost *cost, const Plan *plan) {
    uint32_t degree = plan->group->degree;
    bool reads_places = !plan->request.inverse;
    add_ram(cost, plan, circuit_block_rows(degree), plan->request.data_bits);
    if (reads_places)
        add_ram(cost, plan, circuit_block_rows(plan_taken(plan)), plan->circuit->element_bits);
    cost->latency += degree + 1 + reads_places;
    /* That clock delays every second block. */
    if (reads_places && !plan_takes_some(plan))
        cost->mean_clocks = fmax(cost->mean_clocks, degree + 0.5);
}

/* The mean clocks from a seed to the first beat. The seed also resets the shuffler, a clock later,
 * so that erases and fills its RAMs while the generator starts. */
static double mean_seed_clocks(const Plan *plan, const Cost *cost) {
    enum { RESTART_CLOCKS = 3 };
    const Circuit *circuit = plan->circuit;
    const Store *store = circuit->store;
    const Pace *pace = &circuit->pace;
    uint32_t degree = plan->group->degree;
    double filled = RESTART_CLOCKS + cost->start_clocks;
    double erased = filled - (store->ram_banks ? degree : 0);
    double gathering = circuit->words_per_number, clocks = filled;
    if (pace->numbers > 0) {
        /* A lone number's redraws all come before the first move. */
        bool is_lone = circuit->sequencer->kind == SEQUENCER_PIPELINE;
        const LimitMaker *limits = &circuit->multiplier.limits;
        unsigned priming = limits->run_count ? limits->stages + LIMIT_SLOTS : 0;
        double first_word = fmax(generator_seed_clocks(plan), erased + priming);
        clocks =
            fmax(first_word + (is_lone ? cost->mean_words : gathering) - 1 + pace->lead, filled);
    }
    double later_moves = fmax(pace->clocks - 1, cost->mean_words - gathering);
    clocks += store->latency + (store->pauses ? later_moves + 1 : 0);
    if (plan->request.port != PORT_DATA)
        return clocks;
    bool waits_for_moves = !store->pauses && store != &no_store;
    double entering = waits_for_moves ? later_moves + 1 + degree - plan_taken(plan) : degree;
    return clocks + entering + 1 + !plan->request.inverse;
}

Cost circuit_cost(const Plan *plan) {
    const Circuit *circuit = plan->circuit;
    const Store *store = circuit->store;
    uint32_t degree = plan->group->degree;
    Cost cost = {.mean_words = circuit->pace.numbers * circuit->words_per_number};
    cost.mean_clocks = mean_clocks(plan, cost.mean_words);
    cost.latency =
        circuit->pace.latency + store->latency + (store->pauses ? circuit_beats(plan) : 0);

    for (unsigned bank = 0; bank < store->ram_banks; bank++)
        add_ram(&cost, plan, degree, circuit->element_bits);
    add_ram(&cost, plan, circuit_has_journal(plan) ? plan_taken(plan) : 0, circuit->element_bits);
    add_ram(&cost, plan, circuit->multiplier.number_slots, circuit->number_bits);
    add_ram(&cost, plan, circuit->multiplier.choice_slots, circuit->element_bits);
    if (circuit->multiplier.limits.run_count)
        add_ram(&cost, plan, LIMIT_SLOTS, circuit->number_bits + circuit->element_bits);
    if (plan->request.port == PORT_DATA)
        add_data_port(&cost, plan);

    cost.start_clocks = store->ram_banks ? degree : 0;
    if (cost.erase_bits)
        cost.start_clocks += ERASER_DELAY + (UINT32_C(1) << cost.erase_bits);
    if (plan->request.seed_bits)
        cost.seed_clocks = (uint64_t)llround(mean_seed_clocks(plan, &cost));
    return cost;
}
