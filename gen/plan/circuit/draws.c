#include "plan/circuit/draws.h"

#include "base/bits.h"
#include "base/memory.h"

#include <math.h>

/* Four candidates leave 2% of redraws. A pair of levels has two clocks, so it can do with two. */
enum { LEVEL_CANDIDATES = 4, PAIR_CANDIDATES = 2 };

/* At most one in `odds` of the pipeline's numbers is rejected. */
enum { BEST_ODDS = 32, WORST_ODDS = 4 };

static void start_draw(Circuit *circuit) {
    circuit->draws = grow(circuit->draws, circuit->draw_count, sizeof(Draw));
    circuit->draws[circuit->draw_count++] = (Draw){circuit->field_count, 0};
}

static void add_field(Circuit *circuit, Field field) {
    circuit->fields = grow(circuit->fields, circuit->field_count, sizeof field);
    circuit->fields[circuit->field_count++] = field;
    circuit->draws[circuit->draw_count - 1].field_count++;
}

/* A spare candidate is never worth a second word from a narrow source. */
static unsigned count_candidates(unsigned most, unsigned bits_each, unsigned source_bits) {
    if (source_bits == 0 || source_bits / bits_each >= most)
        return most;
    return source_bits < bits_each ? 1 : source_bits / bits_each;
}

static Field candidates_field(uint32_t level, uint32_t bound, unsigned candidates,
                              unsigned stride) {
    return (Field){FIELD_CANDIDATES, level, bound, 0, index_bits(bound), candidates, stride, 0};
}

void draw_level_by_level(Circuit *circuit, const Chain *chain, unsigned source_bits) {
    unsigned stride = circuit->element_bits;
    unsigned candidates = count_candidates(LEVEL_CANDIDATES, stride, source_bits);
    circuit->number_bits = candidates * stride;
    for (uint32_t level = 0; level < chain->level_count; level++) {
        start_draw(circuit);
        add_field(circuit, candidates_field(level, chain->levels[level].bound, candidates, stride));
    }
}

void draw_in_pairs(Circuit *circuit, uint32_t degree, unsigned source_bits) {
    unsigned stride = circuit->element_bits;
    unsigned candidates = count_candidates(PAIR_CANDIDATES, 2 * stride, source_bits);
    circuit->number_bits = 2 * candidates * stride;
    for (uint32_t level = 1; level < degree; level++) {
        if (level == 1 || level % 2 == 0)
            start_draw(circuit);
        Field field = candidates_field(level, level + 1, candidates, stride);
        field.offset = level % 2 * candidates * stride;
        add_field(circuit, field);
    }
}

static uint64_t left_over(unsigned bits, uint32_t bound) {
    return (UINT64_C(1) << bits) % bound;
}

/* The fewest bits of which at most one value in `odds` is rejected. */
static unsigned scaled_bits(uint32_t bound, uint64_t odds) {
    unsigned bits = index_bits(bound);
    while (left_over(bits, bound) * odds > UINT64_C(1) << bits)
        bits++;
    return bits;
}

static uint64_t count_uneven_levels(const Chain *chain) {
    uint64_t count = 0;
    for (size_t level = 0; level < chain->level_count; level++)
        count += (chain->levels[level].bound & (chain->levels[level].bound - 1)) != 0;
    return count;
}

static uint64_t count_words(const Chain *chain, uint64_t odds, unsigned source_bits) {
    uint64_t bits = 0, level_odds = odds * count_uneven_levels(chain);
    for (size_t level = 0; level < chain->level_count; level++)
        bits += scaled_bits(chain->levels[level].bound, level_odds);
    return divide_up(bits, source_bits);
}

/* Takes worse odds where that lowers words * odds / (odds - 1), a bound on the mean of words. */
static uint64_t choose_odds(const Chain *chain, unsigned source_bits) {
    uint64_t best = BEST_ODDS;
    for (uint64_t odds = BEST_ODDS / 2; source_bits && odds >= WORST_ODDS; odds /= 2)
        if (count_words(chain, odds, source_bits) * odds * (best - 1) <
            count_words(chain, best, source_bits) * best * (odds - 1))
            best = odds;
    return best;
}

void draw_at_once(Circuit *circuit, const Chain *chain, unsigned source_bits) {
    uint64_t level_odds = choose_odds(chain, source_bits) * count_uneven_levels(chain);
    start_draw(circuit);
    for (uint32_t level = 0; level < chain->level_count; level++) {
        uint32_t bound = chain->levels[level].bound;
        unsigned bits = scaled_bits(bound, level_odds);
        add_field(circuit, (Field){FIELD_SCALED, level, bound, circuit->number_bits, bits, 1, 0,
                                   all_ones(bits) - left_over(bits, bound)});
        circuit->number_bits += bits;
    }
}

static double chance_to_accept(const Field *field) {
    if (field->kind == FIELD_SCALED)
        return ldexp((double)field->last_accepted + 1, -(int)field->bits);
    return 1 - pow(1 - ldexp(field->bound, -(int)field->bits), field->candidates);
}

double draws_mean_numbers(const Circuit *circuit) {
    double numbers = 0;
    for (size_t k = 0; k < circuit->draw_count; k++) {
        const Draw *draw = &circuit->draws[k];
        double chance = 1;
        for (size_t i = 0; i < draw->field_count; i++)
            chance *= chance_to_accept(&circuit->fields[draw->first_field + i]);
        numbers += 1 / chance;
    }
    return numbers;
}
