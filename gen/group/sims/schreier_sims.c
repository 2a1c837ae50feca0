#include "group/sims/schreier_sims.h"

#include "base/bits.h"
#include "base/memory.h"
#include "base/setting.h"
#include "group/sims/orbit_lengths.h"
#include "group/sims/search.h"

#include <stdlib.h>

enum { ALWAYS_BUILT_BYTES = 16 << 20 };

/* The chain of a direct product interleaves the chains of its factors. */
typedef struct {
    uint32_t degree;
    Factors factors;
    ChainSearch *searches;
    uint64_t work_left;
} DirectProduct;

static uint64_t known_rows(const DirectProduct *product) {
    uint64_t rows = 0;
    for (size_t i = 0; i < product->factors.count; i++)
        rows +=
            orbit_lengths_rows(product->searches[i].lengths, product->searches[i].action->degree);
    return rows;
}

static uint64_t bytes_a_row(const DirectProduct *product) {
    return (uint64_t)product->degree * index_bytes(product->degree);
}

static char *size_text(uint64_t bytes) {
    Buffer text = {0};
    mpz_t bits;
    mpz_init(bits);
    big_from_u64(bits, bytes);
    mpz_mul_2exp(bits, bits, 3);
    buffer_put_size(&text, bits);
    mpz_clear(bits);
    return buffer_take(&text);
}

static const char smaller_group_advice[] =
    "shuffle each orbit or block with a shuffler of its own, or let the group act on fewer points";

static _Noreturn void refuse_size(const DirectProduct *product, uint64_t most_bytes) {
    fail("this group's tables pass the limit of %s: they need at least %s (see 'shufgen "
         "info'); raise %s, or %s",
         size_text(most_bytes), size_text(known_rows(product) * bytes_a_row(product)),
         setting_name(SETTING_TABLE_BYTES), smaller_group_advice);
}

static _Noreturn void refuse_search(const DirectProduct *product) {
    fail("this group is too large to work out with certainty, and needs at least %s of tables; %s",
         size_text(known_rows(product) * bytes_a_row(product)), smaller_group_advice);
}

static void find_orbit_lengths(DirectProduct *product) {
    for (size_t i = 0; i < product->factors.count; i++)
        if (!search_orbit_lengths(&product->searches[i], &product->work_left))
            refuse_search(product);
}

static void find_rows(DirectProduct *product, uint64_t most_bytes) {
    uint64_t built_bytes = most_bytes > ALWAYS_BUILT_BYTES ? most_bytes : ALWAYS_BUILT_BYTES;
    uint64_t most_rows = built_bytes / bytes_a_row(product), rows = known_rows(product);
    for (size_t i = 0; i < product->factors.count && rows <= most_rows; i++) {
        ChainSearch *search = &product->searches[i];
        uint64_t others = rows - orbit_lengths_rows(search->lengths, search->action->degree);
        bool found = search_rows(search, most_rows - others, &product->work_left);
        rows = others + orbit_lengths_rows(search->lengths, search->action->degree);
        if (!found && rows <= most_rows)
            refuse_search(product);
    }
    if (rows > most_rows)
        refuse_size(product, most_bytes);
}

/* Adds the levels of a symmetric or alternating group on consecutive points, or returns false. The
 * orbit lengths are exact. */
static bool add_swaps_if_giant(Chain *chain, const DirectProduct *product) {
    if (product->factors.count != 1)
        return false;
    const Factor *factor = &product->factors.items[0];
    const uint32_t *lengths = product->searches[0].lengths;
    uint32_t span = factor->action.degree;
    if (factor->points[span - 1] - factor->points[0] != span - 1)
        return false;
    for (uint32_t point = 0; point + 2 < span; point++)
        if (lengths[point] != span - point)
            return false;
    chain_add_swaps(chain, lengths[span - 2] == 2 ? LEVEL_SWAP : LEVEL_EVEN_SWAP, factor->points[0],
                    span);
    return true;
}

static Point *list_rows(const Factor *factor, const SimsTable *table, uint32_t point,
                        uint32_t degree) {
    const SimsLevel *level = table->levels[point];
    Point *rows = allocate(level->inverses.count, degree * sizeof *rows), *row = rows;
    Point16 *member = perm16_new(table->degree);
    for (uint32_t image = point; image < table->degree; image++) {
        if (!level->number[image])
            continue;
        permutation_set_identity(row, degree);
        if (image != point) {
            sims_least_member(table, point, (Point16)image, member);
            for (uint32_t at = point; at < table->degree; at++)
                row[factor->points[at]] = factor->points[member[at]];
        }
        row += degree;
    }
    free(member);
    return rows;
}

static int compare_levels(const void *first, const void *second) {
    Point one = ((const Level *)first)->point, other = ((const Level *)second)->point;
    return (one > other) - (one < other);
}

static void add_listed_levels(Chain *chain, const DirectProduct *product, bool bounds_only) {
    for (size_t i = 0; i < product->factors.count; i++) {
        const Factor *factor = &product->factors.items[i];
        const ChainSearch *search = &product->searches[i];
        for (uint32_t point = 0; point < factor->action.degree; point++) {
            Level level = {LEVEL_LISTED, factor->points[point], search->lengths[point], NULL};
            if (level.bound == 1)
                continue;
            if (!bounds_only)
                level.rows = list_rows(factor, &search->table, point, chain->degree);
            chain_add_level(chain, level);
        }
    }
    if (chain->level_count > 0)
        qsort(chain->levels, chain->level_count, sizeof *chain->levels, compare_levels);
}

static void build_chain(Chain *chain, DirectProduct *product, uint64_t most_bytes,
                        bool bounds_only) {
    if (product->searches[0].exact && add_swaps_if_giant(chain, product))
        return;
    if (bounds_only)
        find_orbit_lengths(product);
    else
        find_rows(product, most_bytes);
    if (!add_swaps_if_giant(chain, product))
        add_listed_levels(chain, product, bounds_only);
}

static DirectProduct product_begin(const Group *group) {
    DirectProduct product = {.degree = group->degree, .work_left = MOST_SEARCH_WORK};
    factors_split(&product.factors, &group->generators);
    product.searches = allocate(product.factors.count, sizeof *product.searches);
    for (size_t i = 0; i < product.factors.count; i++)
        search_begin(&product.searches[i], &product.factors.items[i].action);
    return product;
}

static void product_end(DirectProduct *product) {
    for (size_t i = 0; i < product->factors.count; i++)
        search_end(&product->searches[i]);
    free(product->searches);
    factors_free(&product->factors);
}

void chain_of_group(Chain *chain, const Group *group, uint64_t most_bytes, bool bounds_only) {
    if (group->kind != GROUP_GENERATED) {
        chain_of_named_group(chain, group->kind, group->degree);
        return;
    }
    *chain = (Chain){.degree = group->degree};
    DirectProduct product = product_begin(group);
    if (product.factors.count > 0)
        build_chain(chain, &product, most_bytes, bounds_only);
    product_end(&product);
}

void order_at_least(mpz_t order, const Group *group) {
    DirectProduct product = product_begin(group);
    Chain chain = {.degree = group->degree};
    add_listed_levels(&chain, &product, true);
    chain_count(order, &chain, 0, chain.level_count);
    chain_free(&chain);
    product_end(&product);
}
