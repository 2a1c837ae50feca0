/* Random draws find the limits. Each edge then gets a probe of its own, while the bench has room
 * and the search has time. Those that are left share a few probes with many patches. */
#include "plan/probes/probes.h"

#include "base/bits.h"
#include "base/memory.h"
#include "plan/probes/sites.h"
#include "plan/subsets/subsets.h"

#include <stdlib.h>
#include <string.h>

enum {
    SEED = 1,
    /* Enough for every edge of any short chain or subset. */
    MOST_PROBES = 1100,
    /* Longer draws get a few probes, and more for this many elements in all. */
    MOST_PROBED_ELEMENTS = 1 << 16,
    FEWEST_PROBES = 40,

    /* Work counts the words that the model reads. Some elements cost as much as one word. */
    ELEMENTS_A_WORD = 8,
    MOST_FINDING_WORK = 1 << 16,
    MOST_SEARCH_WORK = 1 << 21,
    MOST_EDGE_WORK = 1 << 15,
    MOST_SHARING_WORK = 1 << 17,
    /* So many draws in a row that meet nothing new end a stage. */
    MOST_IDLE_DRAWS = 200,
    MOST_SOLUTIONS = 1000,
    /* Some edges never show in the outcome. */
    MOST_HIDDEN_HITS = 200,

    /* A loop has one copy of the code for all its limits, so shared probes take only so many limits
     * from the end, where batches are written out, and as many from the rest. */
    SHARED_LIMITS = 48
};

typedef struct {
    Watcher watcher; /* which the model shows each number that a limit is about to judge */
    const Plan *plan;
    WordAccess access;
    Outcome outcome;
    size_t work;
    LimitProbes *probes;
    Sites sites;
    Random random;
    Trial probe; /* the one being tried */
    uint32_t length;

    /* The edge that it aims at. */
    Site *site;
    unsigned edge;
    mpz_t number, twin;
    bool has_twin, is_solved, misjudges;

    /* What came of that. */
    bool is_hit;
    size_t meetings, meetings_at_hit, first_position;
} Builder;

static void run(Builder *builder) {
    builder->work += trial_watch(&builder->probe, builder->plan, builder->access.prng,
                                 &builder->outcome, &builder->watcher) +
                     builder->plan->group->degree / ELEMENTS_A_WORD + 1;
}

/* Whether each draw takes one accepted number for each site in turn, and no other. */
static bool is_straight(const Plan *plan) {
    return plan->engine->kind == ENGINE_PROGRAM || plan->engine->kind == ENGINE_OBLIVIOUS;
}

static size_t words_in(const Limit *limit, const Plan *plan) {
    return divide_up(limit->bits, plan->word_bits);
}

static uint64_t word_of(const mpz_t number, size_t index, unsigned bits) {
    uint64_t word = 0;
    for (unsigned i = 0; i < bits; i++)
        word |= (uint64_t)mpz_tstbit(number, index * bits + i) << i;
    return word;
}

static void start_probe(Builder *builder, uint32_t length) {
    free(builder->probe.patches);
    builder->length = length;
    builder->probe = (Trial){.draws = 1,
                             .planes = 1,
                             .is_from = length > 0,
                             .available = all_ones(length ? length : 64)};
    for (size_t i = 0; i < COUNT_OF(builder->probe.seed); i++)
        builder->probe.seed[i] = random_next(&builder->random);
}

static void keep_probe(Builder *builder) {
    LimitProbes *probes = builder->probes;
    probes->items = grow(probes->items, probes->count, sizeof(Trial));
    probes->items[probes->count++] = builder->probe;
    builder->probe = (Trial){0};
}

/* Puts a number on the edge in place of the one that the source just gave. */
static void patch(Builder *builder, const RandomSource *source, const Limit *limit, unsigned edge,
                  mpz_t number) {
    Trial *probe = &builder->probe;
    builder->has_twin =
        limit_find_edge(limit, edge, &builder->random, builder->number, builder->twin);
    size_t words = words_in(limit, builder->plan);
    for (size_t i = 0; i < words; i++) {
        probe->patches = grow(probe->patches, probe->patch_count, sizeof(Patch));
        probe->patches[probe->patch_count++] =
            (Patch){source->used - words + i, word_of(builder->number, i, source->bits)};
    }
    mpz_set(number, builder->number);
}

static void note_site(Watcher *watcher, RandomSource *source, const Limit *limit, mpz_t number) {
    (void)number;
    Builder *builder = (Builder *)watcher;
    sites_add(&builder->sites, limit, builder->length,
              source->used - words_in(limit, builder->plan));
}

static void find_sites(Builder *builder, uint32_t length, size_t most_idle) {
    builder->watcher.see = note_site;
    builder->work = 0;
    for (size_t idle = 0; idle < most_idle && builder->work < MOST_FINDING_WORK;) {
        size_t known = builder->sites.count;
        start_probe(builder, length);
        run(builder);
        idle = builder->sites.count > known ? 0 : idle + 1;
    }
}

static void aim(Watcher *watcher, RandomSource *source, const Limit *limit, mpz_t number) {
    Builder *builder = (Builder *)watcher;
    if (limit->owner != builder->site->limit.owner)
        return;
    size_t words = words_in(limit, builder->plan), position = source->used - words;
    if (builder->meetings++ == 0)
        builder->first_position = position;
    if (builder->is_hit)
        return;
    if (builder->is_solved &&
        (position != builder->site->position || limit->offset != builder->site->limit.offset))
        return;
    builder->is_hit = true;
    builder->meetings_at_hit = builder->meetings;
    if (builder->misjudges && builder->has_twin)
        mpz_set(number, builder->twin);
    else if (builder->misjudges)
        source_read_number(source, words, number);
    else if (!builder->is_solved)
        patch(builder, source, limit, builder->edge, number);
}

static void run_aimed(Builder *builder, bool misjudges) {
    builder->watcher.see = aim;
    builder->misjudges = misjudges;
    builder->is_hit = false;
    builder->meetings = 0;
    run(builder);
}

/* The words that a straight draw takes before the site. This is far faster than the model. */
static size_t count_words_before(const Builder *builder) {
    unsigned bits = builder->plan->word_bits;
    size_t used = 0;
    Random state;
    memcpy(state.s, builder->probe.seed, sizeof state.s);
    for (const Site *site = builder->sites.items; site < builder->site;) {
        uint64_t x = 0;
        for (unsigned filled = 0; filled < site->limit.bits; filled += bits, used++)
            x |= random_next(&state) >> (64 - bits) << filled;
        site += limit_accepts(&site->limit, x);
    }
    return used;
}

/* Sets the seed from which xoshiro gives a number on the edge, at the site's position. */
static void solve_seed(Builder *builder) {
    const Limit *limit = &builder->site->limit;
    unsigned bits = builder->plan->word_bits;
    size_t words = words_in(limit, builder->plan);
    builder->has_twin =
        limit_find_edge(limit, builder->edge, &builder->random, builder->number, builder->twin);
    uint64_t outputs[SOLVED_OUTPUTS];
    for (size_t i = 0; i < SOLVED_OUTPUTS; i++) {
        outputs[i] = random_next(&builder->random);
        if (i < words)
            outputs[i] = word_of(builder->number, i, bits) << (64 - bits) |
                         (outputs[i] & all_ones(64 - bits));
    }
    Random state;
    random_solve(&state, outputs, random_next(&builder->random));
    for (size_t i = 0; i < builder->site->position; i++)
        random_step_back(&state);
    memcpy(builder->probe.seed, state.s, sizeof state.s);
}

/* Whether code that misjudges the number just hit draws something else. If so, it has the bench
 * compare a bit in which they differ. */
static bool hit_shows(Builder *builder) {
    const Plan *plan = builder->plan;
    const Limit *limit = &builder->site->limit;
    uint32_t degree = plan->group->degree;
    /* A long draw is never made in lanes, so the bench sees how many words it takes. */
    if (is_straight(plan) && degree > MOST_SHORT_ELEMENTS)
        return true;
    if (limit->is_replayed && limit_accepts_edge(limit, builder->edge) &&
        builder->meetings > builder->meetings_at_hit)
        return false;
    Point *right = builder->outcome.array, differences = 0;
    builder->outcome.array = permutation_new(degree);
    run_aimed(builder, true);
    for (uint32_t i = 0; i < (plan_has(plan, TRAIT_SUBSETS) ? degree : plan_taken(plan)); i++)
        differences |= right[i] ^ builder->outcome.array[i];
    free(right);
    if (differences)
        builder->probe.planes = differences & (0 - differences);
    return differences != 0;
}

/* The words before a solved number are random, so they may take the draw to another limit. */
static void probe_edge(Builder *builder, Site *site, unsigned edge) {
    builder->site = site;
    builder->edge = edge;
    builder->is_solved = builder->access.sets_state && builder->access.prng == PRNG_XOSHIRO &&
                         words_in(&site->limit, builder->plan) <= SOLVED_OUTPUTS;
    size_t end = builder->work + MOST_EDGE_WORK;
    for (size_t hits = 0; builder->work < end;) {
        start_probe(builder, site->length);
        for (size_t tries = 0; builder->is_solved && tries < MOST_SOLUTIONS; tries++) {
            solve_seed(builder);
            if (!is_straight(builder->plan) || count_words_before(builder) == site->position)
                break;
        }
        run_aimed(builder, false);
        if (!builder->is_hit) {
            site->position = builder->meetings ? builder->first_position : site->position;
        } else if (hit_shows(builder) || ++hits == MOST_HIDDEN_HITS) {
            keep_probe(builder);
            site->pending &= ~(1U << edge);
            return;
        }
    }
}

static void probe_site(Builder *builder, Site *site) {
    for (unsigned edge = 0; edge < limit_edge_count(&site->limit); edge++)
        if (site->pending >> edge & 1)
            probe_edge(builder, site, edge);
}

/* Takes the first limit, and the lowest, which is the nearest to a loop's quick test. It then takes
 * the rest from the last, since loops make the early batches. */
static void probe_each_edge(Builder *builder) {
    uint32_t degree = builder->plan->group->degree;
    size_t most =
        degree <= MOST_SHORT_ELEMENTS ? MOST_PROBES : MOST_PROBED_ELEMENTS / degree + FEWEST_PROBES;
    size_t count = builder->sites.count;
    if (count == 0)
        return;
    Site *sites = builder->sites.items, *lowest = sites;
    for (Site *site = sites; site < sites + count; site++)
        lowest = site->limit.last_accepted < lowest->limit.last_accepted ? site : lowest;
    builder->work = 0;
    probe_site(builder, sites);
    for (size_t i = 0; i < count && builder->probes->count < most; i++)
        if (builder->work < MOST_SEARCH_WORK)
            probe_site(builder, i ? &sites[count - i] : lowest);
}

static void patch_pending(Watcher *watcher, RandomSource *source, const Limit *limit,
                          mpz_t number) {
    Builder *builder = (Builder *)watcher;
    Site *site = sites_find(&builder->sites, limit, 0);
    if (!site || !site->pending)
        return;
    unsigned edge = 0;
    while (!(site->pending >> edge & 1))
        edge++;
    site->pending &= ~(1U << edge);
    patch(builder, source, limit, edge, number);
}

/* Returns how many limits are left with edges to probe. */
static size_t thin_sites(Sites *sites, bool keeps_all) {
    size_t left = 0, kept = 0;
    for (size_t i = 0; i < sites->count; i++)
        left += sites->items[i].pending && sites->items[i].length == 0;
    size_t stride = keeps_all ? 1 : left / SHARED_LIMITS + 1;
    for (Site *site = sites->items; left > 0; site++) {
        if (!site->pending || site->length)
            continue;
        if (--left >= SHARED_LIMITS && left % stride != 0)
            site->pending = 0;
        kept += site->pending != 0;
    }
    return kept;
}

static void share_probes(Builder *builder) {
    const Request *request = &builder->plan->request;
    bool lists_all = request->unroll == UNROLL_FULL || request->method->is_constant_time;
    if (thin_sites(&builder->sites, lists_all) == 0)
        return;
    builder->watcher.see = patch_pending;
    builder->work = 0;
    for (size_t idle = 0; idle < MOST_IDLE_DRAWS && builder->work < MOST_SHARING_WORK;) {
        start_probe(builder, 0);
        run(builder);
        idle = builder->probe.patch_count ? 0 : idle + 1;
        if (builder->probe.patch_count)
            keep_probe(builder);
    }
}

void limit_probes_build(LimitProbes *probes, const Plan *plan, WordAccess access) {
    *probes = (LimitProbes){0};
    if (!access.sets_state && !access.sets_words)
        return;
    uint32_t degree = plan->group->degree;
    Builder builder = {.plan = plan,
                       .access = access,
                       .outcome = {permutation_new(degree), permutation_new(degree), NULL},
                       .probes = probes};
    random_seed(&builder.random, SEED);
    mpz_inits(builder.number, builder.twin, NULL);

    find_sites(&builder, 0, MOST_IDLE_DRAWS);
    if (access.sets_state && plan_has(plan, TRAIT_SUBSETS) && plan->subsets->insertions.row_count)
        for (uint32_t length = plan_taken(plan); length <= degree; length++)
            find_sites(&builder, length, 1);
    probe_each_edge(&builder);
    if (access.sets_words)
        share_probes(&builder);

    mpz_clears(builder.number, builder.twin, NULL);
    sites_free(&builder.sites);
    free(builder.probe.patches);
    free(builder.outcome.array);
    free(builder.outcome.scratch);
}

void limit_probes_free(LimitProbes *probes) {
    for (size_t i = 0; i < probes->count; i++)
        free(probes->items[i].patches);
    free(probes->items);
}
