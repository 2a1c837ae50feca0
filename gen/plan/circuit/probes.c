#include "plan/circuit/probes.h"

#include "base/bits.h"
#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

/* Each kind of draw stops once its words and elements come to this many. */
enum { LIMITS_ROOM = 1 << 20, ROOM = 12000 };

enum { LEAST_RANDOM_DRAWS = 2, MOST_RANDOM_DRAWS = 100, SEED = 1 };

static unsigned words_in_number(const Plan *plan) {
    return plan->circuit->words_per_number ? plan->circuit->words_per_number : 1;
}

static size_t room_used(const Probes *probes) {
    const Plan *plan = probes->plan;
    size_t elements = plan->request.port == PORT_DATA ? plan->group->degree : plan_taken(plan);
    return probes->words.count + probes->draw_count * elements;
}

bool probes_have_room(Probes *probes) {
    bool has_room = room_used(probes) < probes->room;
    probes->omits_limits |= !has_room && probes->room == LIMITS_ROOM;
    return has_room;
}

uint64_t number_with_product(uint64_t factor, unsigned bits, uint64_t low) {
    for (; factor % 2 == 0; factor /= 2)
        low /= 2;
    /* Each of Newton's steps doubles the bits in which this is the factor's inverse. */
    uint64_t inverse = 1;
    while (inverse * factor != 1)
        inverse *= 2 - inverse * factor;
    return low * inverse & all_ones(bits);
}

void probes_start_number(Probes *probes) {
    source_read_number(&probes->filler, words_in_number(probes->plan), probes->number);
}

void probes_set_bits(Probes *probes, unsigned offset, unsigned bits, uint64_t value) {
    for (unsigned i = 0; i < bits; i++)
        if (mpz_tstbit(probes->number, offset + i) != (int)(value >> i & 1))
            mpz_combit(probes->number, offset + i);
}

void probes_add_number(Probes *probes) {
    RandomWords *words = &probes->words;
    unsigned bits = probes->plan->word_bits;
    size_t limbs = divide_up(bits, 64);
    mpz_t word;
    mpz_init(word);
    for (unsigned i = 0; i < words_in_number(probes->plan); i++) {
        mpz_tdiv_r_2exp(word, probes->number, bits);
        mpz_tdiv_q_2exp(probes->number, probes->number, bits);
        words->limbs = grow(words->limbs, words->count, limbs * sizeof(uint64_t));
        uint64_t *added = words->limbs + words->count++ * limbs;
        memset(added, 0, limbs * sizeof(uint64_t));
        mpz_export(added, NULL, -1, sizeof(uint64_t), 0, 0, word);
    }
    mpz_clear(word);
}

static void add_random_numbers(Probes *probes, size_t count) {
    for (size_t i = 0; i < count; i++) {
        probes_start_number(probes);
        probes_add_number(probes);
    }
}

/* Runs the model on the words since the last draw, and drops those that it does not need. */
static bool try_draw(Probes *probes) {
    RandomSource source = {
        .bits = probes->plan->word_bits, .listed = &probes->words, .used = probes->first_word};
    if (!plan_run(probes->plan, &source, &probes->outcome))
        return false;
    probes->first_word = probes->words.count = source.used;
    return true;
}

void probes_finish_draw(Probes *probes) {
    for (size_t count = 1; !try_draw(probes); count *= 2)
        add_random_numbers(probes, count);

    size_t taken = plan_taken(probes->plan), bytes = taken * sizeof(Point);
    probes->elements = grow(probes->elements, probes->draw_count, bytes);
    memcpy(probes->elements + probes->draw_count++ * taken, probes->outcome.array, bytes);
}

void probes_build(Probes *probes, const Plan *plan) {
    uint32_t degree = plan->group->degree;
    *probes = (Probes){.plan = plan,
                       .filler.bits = plan->word_bits,
                       .outcome = {permutation_new(degree), permutation_new(degree), NULL}};
    random_seed(&probes->filler.random, SEED);
    mpz_init(probes->number);

    probes->room = LIMITS_ROOM;
    plan->circuit->sequencer->probe_limits(probes);
    probes->limit_words = probes->words.count;
    probes->room = ROOM;
    plan->circuit->sequencer->probe_others(probes);
    size_t end = room_used(probes) + ROOM;
    for (size_t i = 0; i < LEAST_RANDOM_DRAWS || (i < MOST_RANDOM_DRAWS && room_used(probes) < end);
         i++)
        probes_finish_draw(probes);
    add_random_numbers(probes, probes->words.count == 0);

    mpz_clear(probes->number);
    free(probes->outcome.array);
    free(probes->outcome.scratch);
}

void probes_free(Probes *probes) {
    free(probes->words.limbs);
    free(probes->elements);
}
