/* The sequencers that walk an automaton's ROM. */
#include "plan/circuit/builders.h"

#include "base/bits.h"
#include "base/memory.h"
#include "plan/circuit/engine.h"
#include "plan/circuit/generator.h"
#include "plan/circuit/probes.h"

#include <stdlib.h>

/* An automaton redraws less than once in 2^spare rounds. */
enum { SPARE_BITS = 7, LEAST_SPARE_BITS = 2 };

/* Registers from rand_data to a move. */
enum { PAPER_LATENCY = 3, AUTOMATON_LATENCY = 2 };

/* How the automaton first reaches a state. */
typedef struct {
    size_t state, column;
} Arrival;

static Pace pace_of_paper(const Plan *plan) {
    double numbers = plan->circuit->rom->mean_draws;
    return (Pace){numbers, numbers, PAPER_LATENCY, 0, PAPER_LATENCY};
}

/* Letters that leave no choice take a clock each, but no number. */
static Pace pace_of_automaton(const Plan *plan) {
    const Automaton *automaton = plan->circuit->rom->automaton;
    double *prefixes = allocate(automaton->state_count, sizeof *prefixes), forced = 0;
    prefixes[0] = 1;
    for (size_t state = 0; state < automaton->state_count; state++) {
        for (size_t i = automaton->first_edge[state]; i < automaton->first_edge[state + 1]; i++)
            prefixes[automaton->edges[i].next] += prefixes[state];
        if (automaton_choices(automaton, state) == 1 &&
            (state == 0 || !automaton->accepting[state]))
            forced += prefixes[state] * mpz_get_d(automaton->paths[state]);
    }
    free(prefixes);
    double numbers = plan->circuit->rom->mean_draws;
    double clocks = numbers + forced / mpz_get_d(automaton->paths[0]);
    return (Pace){numbers, clocks, AUTOMATON_LATENCY, 0, AUTOMATON_LATENCY};
}

static bool run(const Plan *plan, RandomSource *source, Outcome *outcome) {
    return rom_run(plan->circuit->rom, source, outcome);
}

static void describe(const Plan *plan, Report *report) {
    rom_describe(plan->circuit->rom, plan->word_bits, report);
}

/* Adds a column's last number, or with `past` the next one. */
static void add_threshold(Probes *probes, size_t column, bool past) {
    const Rom *rom = probes->plan->circuit->rom;
    probes_start_number(probes);
    for (unsigned bit = 0; bit < rom->draw_bits; bit += 64) {
        unsigned left = rom->draw_bits - bit;
        probes_set_bits(probes, bit, left < 64 ? left : 64,
                        rom->last[column * rom->limbs + bit / 64]);
    }
    mpz_add_ui(probes->number, probes->number, past);
    probes_add_number(probes);
}

/* Adds the numbers that lead to a state. */
static void add_path(Probes *probes, const Arrival *arrivals, size_t state) {
    const size_t *first_column = probes->plan->circuit->rom->first_column;
    size_t length = 0, *columns = NULL;
    for (; state != 0; state = arrivals[state].state) {
        size_t from = arrivals[state].state;
        if (first_column[from + 1] - first_column[from] == 1)
            continue;
        columns = grow(columns, length, sizeof *columns);
        columns[length++] = arrivals[state].column;
    }
    while (length > 0)
        add_threshold(probes, columns[--length], false);
    free(columns);
}

static Arrival *find_arrivals(const Rom *rom) {
    Arrival *arrivals = allocate(rom->state_count, sizeof *arrivals);
    for (size_t state = rom->state_count; state-- > 0;)
        for (size_t i = rom->first_column[state]; i < rom->first_column[state + 1]; i++)
            if (rom->columns[i].letter != ROM_REDRAW)
                arrivals[rom->columns[i].next] = (Arrival){state, i};
    return arrivals;
}

/* Probes both sides of the thresholds that bound a redraw, or of all the others. A number that is
 * redrawn leaves the state as it is, so the next probe can follow it in the same draw. */
static void probe_thresholds(Probes *probes, bool limits) {
    const Rom *rom = probes->plan->circuit->rom;
    Arrival *arrivals = find_arrivals(rom);
    for (size_t state = 0; state < rom->state_count; state++) {
        bool in_state = false;
        size_t first = rom->first_column[state], final = rom->first_column[state + 1] - 1;
        for (size_t side = 2 * first; side < 2 * final; side++) {
            const Column *below = &rom->columns[side / 2];
            bool is_limit = below[0].letter == ROM_REDRAW || below[1].letter == ROM_REDRAW;
            if (is_limit != limits || (!in_state && !probes_have_room(probes)))
                continue;
            if (!in_state)
                add_path(probes, arrivals, state);
            add_threshold(probes, side / 2, side % 2);
            in_state = below[side % 2].letter == ROM_REDRAW;
            if (!in_state)
                probes_finish_draw(probes);
        }
    }
    free(arrivals);
}

static void probe_limits(Probes *probes) {
    probe_thresholds(probes, true);
}

static void probe_others(Probes *probes) {
    probe_thresholds(probes, false);
}

#define WALKS_ROM                                                                                  \
    .rehearse = rehearse_evenly, .run = run, .probe_limits = probe_limits,                         \
    .probe_others = probe_others, .describe = describe

static const Sequencer empty_word = {.kind = SEQUENCER_EMPTY_WORD,
                                     .name = "none",
                                     .parallel_store = &no_store,
                                     .stream_store = &no_store,
                                     .shields = true,
                                     .pace = pace_of_identity,
                                     WALKS_ROM};

static const Sequencer paper = {.kind = SEQUENCER_PAPER,
                                .name = "paper",
                                .parallel_store = &register_store,
                                .stream_store = &dual_port_store,
                                .timing_leaks = true,
                                .stages = 1,
                                .slots = 1,
                                .pace = pace_of_paper,
                                WALKS_ROM};

static const Sequencer automaton = {.kind = SEQUENCER_AUTOMATON,
                                    .name = "automaton",
                                    .parallel_store = &register_store,
                                    .stream_store = &register_store,
                                    .timing_leaks = true,
                                    .slots = 1,
                                    .pace = pace_of_automaton,
                                    WALKS_ROM};

static unsigned choose_number_bits(const Plan *plan) {
    unsigned needed = (unsigned)mpz_sizeinbase(plan->order, 2) - (mpz_popcount(plan->order) == 1);
    unsigned source = plan->request.random_bits, wanted = needed + SPARE_BITS;
    if (source == 0)
        return wanted;
    unsigned filled = (unsigned)divide_up(needed + LEAST_SPARE_BITS, source) * source;
    return filled < wanted ? filled : wanted;
}

void circuit_build_automaton(Plan *plan) {
    Circuit *circuit = circuit_begin(plan);
    Rom *rom = circuit->rom = rom_begin(plan);
    generator_limit_words(plan, choose_number_bits(plan));
    circuit->number_bits = choose_number_bits(plan);
    rom_measure(rom, plan, circuit->number_bits);
    bool moves = plan->group->degree > 1 && rom->letter_count > 0;
    if (moves)
        comparators_measure(&circuit->comparators, rom, plan->rom_bits);
    rom_finish(rom, plan);
    if (moves && !plan->request.measure_only)
        comparators_fill(&circuit->comparators, rom);
    circuit_finish(plan, !moves ? &empty_word : rom->transpositions ? &paper : &automaton);
}
