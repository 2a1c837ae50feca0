/* Makes sure that a racer does the job: a wrong one could be as fast as it liked. */
#include "race.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_POINTS = 1 << 20, POINTS_TO_DRAW = 100000, FEWEST_DRAWS = 100, PLACES = 3, BINS = 8 };

/* How often the first, middle and last place held each kind of element, by its low and top bits. */
typedef struct {
    long counts[PLACES][2 * BINS];
} Tally;

static uint32_t order[MOST_POINTS];

static void require(int condition, const Racer *racer, const char *fault) {
    if (!condition) {
        fprintf(stderr, "%s %s\n", racer->name, fault);
        exit(1);
    }
}

static uint32_t item(size_t i) {
    const void *items = output;
    return job.item_bytes == 1   ? output[i]
           : job.item_bytes == 2 ? ((const uint16_t *)items)[i]
           : job.item_bytes == 4 ? ((const uint32_t *)items)[i]
                                 : (uint32_t)((const uint64_t *)items)[i];
}

static void set_item(size_t i, size_t value) {
    void *items = output;
    if (job.item_bytes == 1)
        output[i] = (unsigned char)value;
    else if (job.item_bytes == 2)
        ((uint16_t *)items)[i] = (uint16_t)value;
    else if (job.item_bytes == 4)
        ((uint32_t *)items)[i] = (uint32_t)value;
    else
        ((uint64_t *)items)[i] = value;
}

/* Elements too narrow for an index show it a part at a time, in repeats of one draw. */
static void draw_in_place(const Racer *racer, Turn *turn) {
    const Turn before = *turn;
    memset(order, 0, job.n * sizeof *order);
    for (size_t shift = 0; shift < 32 && (job.n - 1) >> shift; shift += 8 * job.item_bytes) {
        for (size_t i = 0; i < job.n; i++)
            set_item(i, i >> shift);
        *turn = before;
        racer->run(turn, 1);
        for (size_t i = 0; i < job.n; i++)
            order[i] |= item(i) << shift;
    }
}

static size_t read_mask(size_t draw) {
    const size_t words = (job.n + 63) / 64;
    const uint64_t *mask = (const uint64_t *)(const void *)output + draw * words;
    size_t length = 0;
    for (uint32_t i = 0; i < 64 * words; i++)
        if (mask[i / 64] >> i % 64 & 1)
            order[length++] = i;
    return mask[0] & job.dead ? 0 : length;
}

/* The letters number the transpositions (0,1), (0,2), (1,2), (0,3), ... */
static void multiply_word(size_t length) {
    for (uint32_t i = 0; i < job.n; i++)
        order[i] = i;
    for (size_t i = 0; i < length; i++) {
        uint32_t low = item(i), high = 1;
        while (low >= high)
            low -= high++;
        const uint32_t was = order[low];
        order[low] = order[high];
        order[high] = was;
    }
}

/* Leaves a draw in `order`, and returns its length. */
static size_t next_draw(const Racer *racer, Turn *turn, size_t draw) {
    if (job.form == FORM_IN_PLACE) {
        draw_in_place(racer, turn);
        return job.n;
    }
    if (draw == 0)
        racer->run(turn, 1);
    if (job.form == FORM_MASKS)
        return read_mask(draw);
    if (job.form == FORM_WORD)
        multiply_word(turn->answer);
    else
        for (size_t i = 0; i < job.take; i++)
            order[i] = item(draw * job.take + i);
    return job.take;
}

static int is_distinct(size_t length) {
    static unsigned char seen[MOST_POINTS];
    memset(seen, 0, job.n);
    for (size_t i = 0; i < length; i++)
        if (order[i] >= job.n || seen[order[i]]++)
            return 0;
    return 1;
}

static Tally tally_draws(const Racer *racer, uint64_t seed) {
    Tally tally = {{{0}}};
    Turn turn = new_turn(racer, seed);
    for (size_t draw = 0; draw < POINTS_TO_DRAW / job.n + FEWEST_DRAWS; draw++) {
        const size_t length = next_draw(racer, &turn, draw % job.draws);
        require(length == (job.form == FORM_IN_PLACE ? job.n : job.take) && is_distinct(length) &&
                    job.is_member(order),
                racer, "drew something that is not in the set");
        for (size_t place = 0; place < PLACES; place++) {
            const size_t element = order[place * (job.take - 1) / (PLACES - 1)];
            tally.counts[place][element % BINS]++;
            tally.counts[place][BINS + element * BINS / job.n]++;
        }
    }
    return tally;
}

/* Counts may differ by six standard deviations. That finds a blunder, but not a slight bias. */
static void check_draws(const Racer *racer, const Racer *model) {
    static Tally expected;
    if (racer == model) {
        expected = tally_draws(model, 0);
        return;
    }
    const Tally found = tally_draws(racer, 1);
    for (size_t place = 0; place < PLACES; place++)
        for (size_t bin = 0; bin < COUNT_OF(found.counts[0]); bin++) {
            const long a = found.counts[place][bin], b = expected.counts[place][bin];
            require((a - b) * (a - b) <= 36 * (a + b), racer, "does not draw uniformly");
        }
}

static uint64_t hash_of_result(const Racer *racer, size_t sample) {
    const size_t bytes = 8 * job.n + sizeof(Generator); /* no result is longer */
    Turn turn = new_turn(racer, 0);
    turn.sample = sample;
    memset(output, 0x55, bytes);
    racer->run(&turn, 1);
    uint64_t hash = turn.answer;
    for (size_t i = 0; i < bytes; i++)
        hash = (hash ^ output[i]) * 0x100000001b3;
    return hash;
}

static void check_results(const Racer *racer, const Racer *model) {
    for (size_t sample = 0; sample < job.samples; sample++)
        require(hash_of_result(racer, sample) == hash_of_result(model, sample), racer,
                "gives another result");
    if (job.bad_byte >= 0) {
        memset(input, job.bad_byte, job.sample_bytes);
        require(hash_of_result(racer, 0) == hash_of_result(model, 0), racer, "takes bad input");
        job.prepare();
    }
}

void check(const Racer *racer, const Racer *model) {
    (job.form == FORM_EXACT ? check_results : check_draws)(racer, model);
}
