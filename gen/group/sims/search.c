#include "group/sims/search.h"

#include "base/memory.h"
#include "group/sims/ceiling.h"
#include "group/sims/fill.h"
#include "group/sims/outline.h"

#include <stdlib.h>

enum {
    QUICK_SAMPLES = 6,
    THOROUGH_SAMPLES = 28,
    QUICK_PROOF_WORK = 100000000,
    LARGE_TABLE_SPOTS = 1 << 24
};

void search_begin(Search *search, const Action *action) {
    *search = (Search){action, allocate(action->degree, sizeof *search->outline), false, {0}};
    search->exact = outline_of_giant(search->outline, action);
    if (!search->exact)
        outline_sketch(search->outline, action, QUICK_SAMPLES);
}

static uint64_t known_rows(const Search *search) {
    return outline_rows(search->outline, search->action->degree);
}

/* Both outlines are lower bounds at each spot, so the larger of them is too. */
static void raise_outline(Search *search, const uint32_t *other) {
    for (uint32_t spot = 0; spot < search->action->degree; spot++)
        if (other[spot] > search->outline[spot])
            search->outline[spot] = other[spot];
}

static void restart_table(Search *search, uint64_t most_rows) {
    table_free(&search->table);
    table_start(&search->table, search->action->degree, most_rows);
}

static void account_for_table(Search *search, uint64_t *work_left) {
    uint32_t *outline = allocate(search->action->degree, sizeof *outline);
    table_outline(&search->table, outline);
    raise_outline(search, outline);
    free(outline);
    *work_left -= search->table.work < *work_left ? search->table.work : *work_left;
}

static bool try_proof(Search *search, uint64_t most_rows, uint64_t most_work, uint64_t *work_left) {
    if (proof_work(search->outline, search->action->degree) > most_work)
        return false;
    restart_table(search, most_rows);
    bool proved = table_prove(&search->table, search->action, search->outline, most_work);
    account_for_table(search, work_left);
    search->exact |= proved;
    return proved;
}

/* `ceiling` is 0 until it is first needed. */
static bool reaches_ceiling(Search *search, mpz_t ceiling, uint64_t *work_left) {
    if (search->exact)
        return true;
    if (mpz_sgn(ceiling) == 0)
        order_ceiling(ceiling, search->action, search_order, work_left);
    mpz_t order;
    mpz_init(order);
    outline_order(order, search->outline, search->action->degree);
    search->exact = mpz_cmp(order, ceiling) == 0;
    mpz_clear(order);
    return search->exact;
}

static bool is_too_large(const Search *search, uint64_t most_rows) {
    uint64_t rows = known_rows(search);
    return rows > most_rows || table_would_overflow(rows, search->action->degree);
}

static bool fill_table(Search *search, uint64_t most_rows, mpz_t ceiling, uint64_t *work_left) {
    if (is_too_large(search, most_rows))
        return false;
    if (try_proof(search, most_rows, QUICK_PROOF_WORK, work_left))
        return true;

    restart_table(search, most_rows);
    table_guess(&search->table, search->action, *work_left);
    account_for_table(search, work_left);
    if (table_is_full(&search->table) || is_too_large(search, most_rows))
        return false;
    if (search->table.rows == known_rows(search) && reaches_ceiling(search, ceiling, work_left))
        return true;
    return try_proof(search, most_rows, *work_left, work_left);
}

bool search_rows(Search *search, uint64_t most_rows, uint64_t *work_left) {
    mpz_t ceiling;
    mpz_init(ceiling);
    bool filled = fill_table(search, most_rows, ceiling, work_left);
    mpz_clear(ceiling);
    return filled;
}

static void sketch_again(Search *search) {
    uint32_t *outline = allocate(search->action->degree, sizeof *outline);
    outline_sketch(outline, search->action, THOROUGH_SAMPLES);
    raise_outline(search, outline);
    free(outline);
}

bool search_outline(Search *search, uint64_t *work_left) {
    mpz_t ceiling;
    mpz_init(ceiling);
    if (known_rows(search) * search->action->degree > LARGE_TABLE_SPOTS &&
        !reaches_ceiling(search, ceiling, work_left)) {
        sketch_again(search);
        reaches_ceiling(search, ceiling, work_left);
    }
    if (!search->exact)
        fill_table(search, UINT64_MAX, ceiling, work_left);
    table_free(&search->table);
    mpz_clear(ceiling);
    return search->exact;
}

bool search_order(mpz_t order, const Action *action, void *work_left) {
    Search search;
    search_begin(&search, action);
    bool found = search_outline(&search, work_left);
    outline_order(order, search.outline, action->degree);
    search_end(&search);
    return found;
}

void search_end(Search *search) {
    table_free(&search->table);
    free(search->outline);
}
