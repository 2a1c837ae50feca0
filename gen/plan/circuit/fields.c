#include "plan/circuit/fields.h"

#include "base/bits.h"
#include "base/memory.h"

#include <math.h>
#include <stdlib.h>

#define REJECTED UINT32_MAX

void start_round(Circuit *circuit) {
    circuit->rounds = grow(circuit->rounds, circuit->round_count, sizeof(Round));
    circuit->rounds[circuit->round_count++] = (Round){circuit->field_count, 0};
}

void add_field(Circuit *circuit, Field field) {
    circuit->fields = grow(circuit->fields, circuit->field_count, sizeof field);
    circuit->fields[circuit->field_count++] = field;
    circuit->rounds[circuit->round_count - 1].field_count++;
}

/* A spare candidate is never worth a second word from a narrow source. */
void choose_candidates(Plan *plan, unsigned most, unsigned bits_each) {
    unsigned source_bits = plan->request.random_bits, count = most;
    if (source_bits > 0 && source_bits / bits_each < most)
        count = source_bits < bits_each ? 1 : source_bits / bits_each;
    plan->circuit->counter.candidates = count;
    plan->circuit->number_bits = count * bits_each;
}

Field candidates_field(const Circuit *circuit, uint32_t level, uint32_t bound) {
    return (Field){.kind = FIELD_CANDIDATES,
                   .level = level,
                   .bound = bound,
                   .bits = bound > 1 ? index_bits(bound) : 0,
                   .candidates = circuit->counter.candidates,
                   .stride = circuit->element_bits};
}

LastPair find_last_pair(const Chain *chain) {
    const Level *level = &chain->levels[chain->level_count - 1];
    Point last = level->point + level->bound - 1;
    return (LastPair){last - 1, last, last ^ (last - 1)};
}

static double chance_of_field(const Field *field) {
    if (field->kind == FIELD_SCALED)
        return ldexp((double)field->last_accepted + 1, -(int)field->bits);
    return 1 - pow(1 - ldexp(field->bound, -(int)field->bits), field->candidates);
}

static double chance_to_accept(const Circuit *circuit, const Round *round) {
    double chance = 1;
    for (size_t i = 0; i < round->field_count; i++)
        chance *= chance_of_field(&circuit->fields[round->first_field + i]);
    return chance;
}

double fields_mean_numbers(const Circuit *circuit) {
    double numbers = 0;
    for (size_t i = 0; i < circuit->round_count; i++)
        numbers += 1 / chance_to_accept(circuit, &circuit->rounds[i]);
    return numbers;
}

bool fields_rehearse(const Circuit *circuit, Rehearsal *rehearsal) {
    double chance = chance_to_accept(circuit, &circuit->rounds[rehearsal->round]);
    if (ldexp((double)random_next(&rehearsal->random), -64) > chance)
        return false;
    rehearsal->round = (rehearsal->round + 1) % circuit->round_count;
    return true;
}

static uint64_t bits_at(const mpz_t number, unsigned offset, unsigned bits) {
    uint64_t value = 0;
    for (unsigned i = bits; i-- > 0;)
        value = value << 1 | (uint64_t)mpz_tstbit(number, offset + i);
    return value;
}

static uint32_t choice_of(const Field *field, const mpz_t number) {
    if (field->kind == FIELD_SCALED) {
        uint64_t product = bits_at(number, field->offset, field->bits) * field->bound;
        bool accepted = (product & all_ones(field->bits)) <= field->last_accepted;
        return accepted ? (uint32_t)(product >> field->bits) : REJECTED;
    }
    for (unsigned k = 0; k < field->candidates; k++) {
        uint64_t candidate = bits_at(number, field->offset + k * field->stride, field->bits);
        if (candidate < field->bound)
            return (uint32_t)candidate;
    }
    return REJECTED;
}

/* Sets the round's choices from a number, and returns whether all its fields accept it. */
static bool accepts(const Circuit *circuit, const Round *round, const mpz_t number,
                    uint32_t *choices) {
    for (size_t i = round->first_field; i < round->first_field + round->field_count; i++)
        if ((choices[i] = choice_of(&circuit->fields[i], number)) == REJECTED)
            return false;
    return true;
}

bool fields_choose(const Circuit *circuit, RandomSource *source, uint32_t *choices) {
    mpz_t number;
    mpz_init(number);
    size_t done = 0;
    while (done < circuit->round_count &&
           source_read_number(source, circuit->words_per_number, number))
        done += accepts(circuit, &circuit->rounds[done], number, choices);
    mpz_clear(number);
    return done == circuit->round_count;
}

/* Deliberately ignores the tables, which the generated code must then agree with. */
bool fields_run(const Plan *plan, RandomSource *source, Outcome *outcome) {
    uint32_t *choices = allocate(plan->circuit->field_count, sizeof *choices);
    bool enough = fields_choose(plan->circuit, source, choices);
    if (enough)
        plan->request.outcomes->arrange(plan, choices, outcome);
    free(choices);
    return enough;
}

static bool can_reject(const Field *field) {
    return field->kind == FIELD_SCALED ? field->last_accepted < all_ones(field->bits)
                                       : field->bound <= all_ones(field->bits);
}

/* Puts the first `misses` candidates just out of range, where any can be, and the next just in. */
static void set_candidates(Probes *probes, const Field *field, unsigned misses) {
    for (unsigned k = 0; k <= misses && k < field->candidates; k++)
        probes_set_bits(probes, field->offset + k * field->stride, field->bits,
                        field->bound - !(k < misses && can_reject(field)));
}

/* Adds a number that is just past the limit of `rejecting`, which may be NULL, and just within that
 * of each other field of the round. */
static void add_edge(Probes *probes, const Round *round, const Field *rejecting, unsigned misses) {
    const Field *fields = probes->plan->circuit->fields + round->first_field;
    probes_start_number(probes);
    for (const Field *field = fields; field < fields + round->field_count; field++)
        if (field->kind == FIELD_CANDIDATES)
            set_candidates(probes, field, field == rejecting ? field->candidates : misses);
        else
            probes_set_bits(probes, field->offset, field->bits,
                            number_with_product(field->bound, field->bits,
                                                field->last_accepted + (field == rejecting)));
    probes_add_number(probes);
}

static void probe_scaled_limits(Probes *probes) {
    const Circuit *circuit = probes->plan->circuit;
    for (size_t i = 0; i < circuit->field_count; i++)
        if (can_reject(&circuit->fields[i]) && probes_have_room(probes))
            add_edge(probes, circuit->rounds, &circuit->fields[i], 0);
    add_edge(probes, circuit->rounds, NULL, 0);
    probes_finish_draw(probes);
}

/* The circuit has two tests of each candidate: one for a number that follows an accepted one at
 * once, and one for any other. So the rounds take turns to have a field reject twice, or none at
 * all, and to accept each candidate. A design with many rounds has had every turn sooner. */
static void probe_candidate_limits(Probes *probes) {
    enum { MANY_ROUNDS = 256 };
    const Circuit *circuit = probes->plan->circuit;
    size_t kinds = 1 + circuit->number_bits / (circuit->counter.candidates * circuit->element_bits);
    size_t draws = kinds * (circuit->round_count < MANY_ROUNDS ? circuit->counter.candidates : 1);
    for (size_t draw = 0; draw < draws; draw++) {
        for (size_t i = 0; i < circuit->round_count; i++) {
            const Round *round = &circuit->rounds[i];
            size_t turn = draw + i, rejecting = round->first_field + turn % kinds;
            bool rejects =
                turn % kinds < round->field_count && can_reject(&circuit->fields[rejecting]);
            unsigned misses = (unsigned)(turn / kinds % circuit->counter.candidates);
            for (int again = 0; rejects && again < 2; again++)
                add_edge(probes, round, &circuit->fields[rejecting], misses);
            add_edge(probes, round, NULL, misses);
        }
        probes_finish_draw(probes);
    }
}

void fields_probe_limits(Probes *probes) {
    const Circuit *circuit = probes->plan->circuit;
    if (circuit->counter.candidates > 0)
        probe_candidate_limits(probes);
    else if (circuit->field_count > 0)
        probe_scaled_limits(probes);
}

/* Adds the largest value that gives each choice of a scaled field. */
void fields_probe_others(Probes *probes) {
    const Circuit *circuit = probes->plan->circuit;
    for (size_t i = 0; i < circuit->field_count; i++) {
        const Field *field = &circuit->fields[i];
        for (uint64_t choice = 1;
             field->kind == FIELD_SCALED && choice <= field->bound && probes_have_room(probes);
             choice++) {
            probes_start_number(probes);
            probes_set_bits(probes, field->offset, field->bits,
                            ((choice << field->bits) - 1) / field->bound);
            probes_add_number(probes);
            probes_finish_draw(probes);
        }
    }
}
