#include "group/chain.h"

#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

void chain_add_level(Chain *chain, Level level) {
    chain->levels = grow(chain->levels, chain->level_count, sizeof level);
    chain->levels[chain->level_count++] = level;
}

static bool is_swap(LevelKind kind) {
    return kind == LEVEL_SWAP || kind == LEVEL_EVEN_SWAP || kind == LEVEL_LATER_SWAP;
}

static uint32_t last_bound_of_run(LevelKind kind) {
    return kind == LEVEL_EVEN_SWAP ? 3 : kind == LEVEL_SWAP ? 2 : 1;
}

void chain_add_swaps(Chain *chain, LevelKind kind, Point first, uint32_t span) {
    uint32_t bound = span - (kind == LEVEL_LATER_SWAP);
    for (Point point = first; bound >= last_bound_of_run(kind); point++, bound--)
        chain_add_level(chain, (Level){kind, point, bound, NULL});
}

void chain_of_named_group(Chain *chain, GroupKind kind, uint32_t degree) {
    *chain = (Chain){.degree = degree};
    if (kind == GROUP_SYMMETRIC || kind == GROUP_ALTERNATING) {
        chain_add_swaps(chain, kind == GROUP_SYMMETRIC ? LEVEL_SWAP : LEVEL_EVEN_SWAP, 0, degree);
        return;
    }
    if (degree >= 2 && kind != GROUP_TRIVIAL)
        chain_add_level(chain, (Level){LEVEL_ROTATE, 0, degree, NULL});
    if (degree >= 3 && kind == GROUP_DIHEDRAL)
        chain_add_level(chain, (Level){LEVEL_REFLECT, 1, 2, NULL});
}

void chain_note_shape(Chain *chain) {
    bool any_swap = false, is_run = true;
    for (size_t i = 0; i < chain->level_count; i++) {
        const Level *level = &chain->levels[i];
        any_swap |= is_swap(level->kind);
        is_run &= level->kind == chain->levels[0].kind &&
                  level->point == chain->levels[0].point + i &&
                  level->bound == last_bound_of_run(level->kind) + (chain->level_count - 1 - i);
    }
    chain->is_irregular = any_swap && !is_run;
}

bool chain_is_run(const Chain *chain) {
    return chain->level_count == 0 || (!chain->is_irregular && is_swap(chain->levels[0].kind));
}

bool chain_is_swaps(const Chain *chain) {
    return chain->level_count == 0 ||
           (chain_is_run(chain) && chain->levels[0].kind != LEVEL_LATER_SWAP);
}

bool chain_is_alternating(const Chain *chain) {
    return chain->level_count > 0 && chain_is_run(chain) &&
           chain->levels[0].kind == LEVEL_EVEN_SWAP;
}

bool chain_only_swaps(const Chain *chain) {
    for (size_t i = 0; i < chain->level_count; i++)
        if (!is_swap(chain->levels[i].kind))
            return false;
    return true;
}

bool chain_is_polygon(const Chain *chain) {
    return chain->level_count > 0 && chain->levels[0].kind == LEVEL_ROTATE;
}

bool chain_has_rows(const Chain *chain) {
    for (size_t i = 0; i < chain->level_count; i++)
        if (chain->levels[i].kind == LEVEL_LISTED)
            return true;
    return false;
}

static void swap(Point *first, Point *second) {
    Point held = *first;
    *first = *second;
    *second = held;
}

static Point source_of(const Level *level, uint32_t choice, Point position, uint32_t degree) {
    if (level->kind == LEVEL_ROTATE)
        return (position + choice) % degree;
    if (level->kind == LEVEL_REFLECT)
        return (degree - position) % degree;
    return level->rows[(size_t)choice * degree + position];
}

void chain_apply(const Chain *chain, size_t level, uint32_t choice, Point *array, Point *scratch) {
    const Level *at = &chain->levels[level];
    if (choice == 0 && at->kind != LEVEL_LISTED && at->kind != LEVEL_LATER_SWAP)
        return;
    if (is_swap(at->kind)) {
        Point *open = array + at->point;
        swap(&open[0], &open[choice + (at->kind == LEVEL_LATER_SWAP)]);
        if (at->kind == LEVEL_EVEN_SWAP)
            swap(&open[at->bound - 2], &open[at->bound - 1]);
        return;
    }
    for (Point position = 0; position < chain->degree; position++)
        scratch[position] = array[source_of(at, choice, position, chain->degree)];
    memcpy(array, scratch, chain->degree * sizeof *array);
}

void chain_count(mpz_t product, const Chain *chain, size_t first, size_t count) {
    if (count <= 1) {
        mpz_set_ui(product, count ? chain->levels[first].bound : 1);
        return;
    }
    /* Halving keeps the factors balanced, which a million levels need. */
    mpz_t upper;
    mpz_init(upper);
    chain_count(product, chain, first, count / 2);
    chain_count(upper, chain, first + count / 2, count - count / 2);
    mpz_mul(product, product, upper);
    mpz_clear(upper);
}

void chain_free(Chain *chain) {
    for (size_t i = 0; i < chain->level_count; i++)
        free(chain->levels[i].rows);
    free(chain->levels);
    *chain = (Chain){0};
}
