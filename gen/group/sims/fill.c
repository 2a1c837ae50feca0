#include "group/sims/fill.h"

#include "group/progress.h"
#include "group/sims/pool.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

/* Random elements that must sift in a row before a table, or one tier, is taken to be complete. */
enum { QUIET_GUESSES = 32, QUIET_PROBES = 3 };
enum { WARM_UP_STEPS = 4, LEAST_SEEDS = 2, MOST_SEEDS = 12 };

typedef struct {
    Table *table;
    uint64_t most_work;
    Pool pool;
    Spot *candidate, *residue;
    Progress progress;
} Filler;

static Filler filler_start(Table *table, const Action *action, uint64_t most_work) {
    Filler filler = {table, most_work, .candidate = spots_new(table->degree),
                     .residue = spots_new(table->degree), .progress = progress_begin()};
    pool_start(&filler.pool, action, USUAL_POOL_SIZE);
    return filler;
}

static bool may_continue(Filler *filler) {
    const Table *table = filler->table;
    progress_show(&filler->progress,
                  "checking a chain of %" PRIu64 " rows; %" PRIu64 " million steps", table->rows,
                  table->work / 1000000);
    return table->work <= filler->most_work && !table_is_full(table);
}

static void filler_end(Filler *filler) {
    progress_end(&filler->progress);
    pool_free(&filler->pool);
    free(filler->candidate);
    free(filler->residue);
}

static void copy_from(Spot *copy, const Spot *element, uint32_t from, uint32_t degree) {
    memcpy(copy + from, element + from, (degree - from) * sizeof *copy);
}

static bool keeps_orbit(const Tier *tier, const Spot *element) {
    for (size_t i = 0; i < tier->undo.count; i++)
        if (!tier->number[element[tier->orbit[i]]])
            return false;
    return true;
}

/* Adds the residue of an element, if it has one. An orbit that lacks only a few spots would
 * seldom stop a sift, so a thorough one looks at the whole of each orbit. */
static bool absorb(Filler *filler, const Spot *element, bool thorough) {
    Table *table = filler->table;
    Spot *residue = filler->residue;
    copy_from(residue, element, 0, table->degree);
    for (uint32_t spot = 0; spot < table->degree; spot++) {
        const Tier *tier = table->tiers[spot];
        if ((thorough && tier && !keeps_orbit(tier, residue)) ||
            !table_strip(table, spot, residue)) {
            table_add(table, spot, residue);
            return true;
        }
    }
    return false;
}

static void absorb_until_quiet(Filler *filler) {
    for (unsigned quiet = 0; quiet < QUIET_GUESSES && may_continue(filler);)
        quiet = absorb(filler, pool_next(&filler->pool), quiet > 0) ? 0 : quiet + 1;
}

/* Gives the pool something of every row, in case its slots generate too little. */
static void refresh_pool(Filler *filler) {
    const Table *table = filler->table;
    Pool *pool = &filler->pool;
    for (size_t slot = 0; slot < pool->slots.count; slot++)
        for (uint32_t spot = 0; (spot = table_next_tier(table, spot)) < table->degree; spot++) {
            const Action *undo = &table->tiers[spot]->undo;
            spots_multiply(pool->slots.items[slot],
                           undo->items[random_below(&pool->random, undo->count)], 0, table->degree);
        }
}

void table_guess(Table *table, const Action *action, uint64_t most_work) {
    Filler filler = filler_start(table, action, most_work);
    for (size_t i = 0; i < action->count && may_continue(&filler); i++)
        absorb(&filler, action->items[i], false);
    for (uint64_t rows = 0; rows < table->rows && may_continue(&filler);) {
        rows = table->rows;
        absorb_until_quiet(&filler);
        refresh_pool(&filler);
    }
    filler_end(&filler);
}

/* The proof follows Knuth's "Efficient representation of perm groups": a tier's generators lie in
 * the group of the tier above, so it need not inherit those of the tiers below. Random elements
 * keep the generators few, and so the Schreier generators too. */

/* Makes a candidate that fixes the spots below `from` a generator of the next tier, which may be a
 * new one. Returns the spot of that tier, or the degree for an identity. */
static uint32_t adopt_candidate(Filler *filler, uint32_t from) {
    Table *table = filler->table;
    uint32_t moved = spots_first_moved(filler->candidate, from, table->degree);
    if (moved == table->degree)
        return moved;
    uint32_t next = table_next_tier(table, from), spot = moved < next ? moved : next;
    table_add(table, spot, filler->candidate);
    if (spot < next && next < table->degree) {
        const Action *inherited = &table->tiers[next]->generators;
        for (size_t i = 0; i < inherited->count; i++)
            table_add(table, spot, inherited->items[i]);
    }
    return spot;
}

/* Each step takes in the two before it, so that its word soon outgrows those of the rows. */
static void walk(Filler *filler, uint32_t spot) {
    Table *table = filler->table;
    Tier *tier = table->tiers[spot];
    Random *random = &filler->pool.random;
    Spot *step = tier->trail;
    for (size_t i = 0; i < tier->generators.count; i++)
        if (random_next(random) & 1)
            spots_multiply(step, tier->generators.items[i], spot, table->degree);
    spots_multiply(step, tier->walker, spot, table->degree);
    spots_multiply(step, tier->undo.items[random_below(random, tier->undo.count)], spot,
                   table->degree);
    tier->trail = tier->walker;
    tier->walker = step;
    table->work += (tier->generators.count / 2 + 2) * (table->degree - spot);
}

static void warm_up(Filler *filler, uint32_t spot) {
    for (unsigned i = 0; i < WARM_UP_STEPS; i++)
        walk(filler, spot);
}

/* Draws the candidate from the stabiliser in the tier of from - 1; for 0, from the whole group. */
static void draw_candidate(Filler *filler, uint32_t from) {
    Table *table = filler->table;
    if (from == 0) {
        copy_from(filler->candidate, pool_next(&filler->pool), 0, table->degree);
        return;
    }
    walk(filler, from - 1);
    copy_from(filler->candidate, table->tiers[from - 1]->walker, from - 1, table->degree);
    table_strip(table, from - 1, filler->candidate);
}

static bool lacks_orbit(const Table *table, uint32_t from, const uint32_t *outline) {
    while (from < table->degree && !table->tiers[from] && outline[from] == 1)
        from++;
    return from < table->degree &&
           (!table->tiers[from] || table->tiers[from]->undo.count < outline[from]);
}

/* Going from the top down spares the lower tiers the generators of a slowly growing subgroup. */
static void seed_tiers(Filler *filler, const uint32_t *outline) {
    Table *table = filler->table;
    for (uint32_t from = 0; from < table->degree; from = table_next_tier(table, from) + 1) {
        if (from > 0)
            warm_up(filler, from - 1);
        for (unsigned i = 0;
             i < LEAST_SEEDS || (i < MOST_SEEDS && lacks_orbit(table, from, outline)); i++) {
            if (!may_continue(filler))
                return;
            draw_candidate(filler, from);
            adopt_candidate(filler, from);
        }
    }
}

static bool extend(Filler *filler, uint32_t from);

static void probe(Filler *filler, uint32_t from) {
    for (unsigned quiet = 0; quiet < QUIET_PROBES && may_continue(filler);) {
        draw_candidate(filler, from);
        quiet = extend(filler, from) ? 0 : quiet + 1;
    }
}

/* Unless the candidate sifts, adopts it and probes the tiers below. */
static bool extend(Filler *filler, uint32_t from) {
    Table *table = filler->table;
    copy_from(filler->residue, filler->candidate, from, table->degree);
    if (table_sift(table, from, filler->residue) == table->degree)
        return false;
    uint32_t spot = adopt_candidate(filler, from);
    warm_up(filler, spot);
    probe(filler, spot + 1);
    return true;
}

static void make_schreier_generator(Filler *filler, const Tier *tier, size_t index,
                                    const Spot *generator) {
    const Spot *before = tier->undo.items[index];
    const Spot *after = tier->undo.items[tier->number[generator[tier->orbit[index]]] - 1];
    size_t degree = filler->table->degree;
    for (size_t spot = tier->orbit[0]; spot < degree; spot++)
        filler->candidate[before[spot]] = after[generator[spot]];
    filler->table->work += degree - tier->orbit[0];
}

/* False if the tiers below had to grow, or the work ran out. */
static bool check_tier(Filler *filler, uint32_t spot) {
    Tier *tier = filler->table->tiers[spot];
    for (size_t i = 0; tier && i < tier->generators.count; i++)
        while (tier->checked[i] < tier->undo.count) {
            if (!may_continue(filler))
                return false;
            make_schreier_generator(filler, tier, tier->checked[i]++, tier->generators.items[i]);
            if (extend(filler, spot + 1))
                return false;
        }
    return true;
}

bool table_prove(Table *table, const Action *action, const uint32_t *outline, uint64_t most_work) {
    Filler filler = filler_start(table, action, most_work);
    seed_tiers(&filler, outline);
    for (uint32_t spot = table->degree; spot-- > 0;)
        if (table->tiers[spot])
            probe(&filler, spot + 1);
    probe(&filler, 0);
    for (size_t i = 0; i < action->count && may_continue(&filler); i++) {
        copy_from(filler.candidate, action->items[i], 0, table->degree);
        extend(&filler, 0);
    }

    uint32_t unchecked = table->degree;
    while (unchecked > 0 && may_continue(&filler))
        unchecked = check_tier(&filler, unchecked - 1) ? unchecked - 1 : table->degree;
    filler_end(&filler);
    return unchecked == 0;
}

uint64_t proof_work(const uint32_t *outline, uint32_t degree) {
    uint64_t work = 0, sift = 0;
    for (uint32_t spot = degree; spot-- > 0;) {
        sift += (uint64_t)(degree - spot) * (outline[spot] - 1) / outline[spot];
        work += 2 * sift * (outline[spot] - 1);
    }
    return work;
}
