#include "group/schreier_sims.h"

#include "base/bits.h"
#include "base/memory.h"
#include "group/sims/outline.h"
#include "group/sims/search.h"

#include <stdlib.h>

enum { ALWAYS_BUILT_BYTES = 16 << 20 };

/* The chain of a direct product interleaves the chains of its factors. */
typedef struct {
    uint32_t degree;
    Factors factors;
    Search *searches;
    uint64_t work_left;
} Product;

static uint64_t known_rows(const Product *product) {
    uint64_t rows = 0;
    for (size_t i = 0; i < product->factors.count; i++)
        rows += outline_rows(product->searches[i].outline, product->searches[i].action->degree);
    return rows;
}

static uint64_t bytes_a_row(const Product *product) {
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

static _Noreturn void refuse_size(const Product *product, uint64_t most_bytes) {
    fail("this group's tables pass the limit of %s: they need at least %s (see 'shufgen "
         "info'); raise --max-rom, or %s",
         size_text(most_bytes), size_text(known_rows(product) * bytes_a_row(product)),
         smaller_group_advice);
}

static _Noreturn void refuse_search(const Product *product) {
    fail("this group is too large to work out with certainty, and needs at least %s of tables; %s",
         size_text(known_rows(product) * bytes_a_row(product)), smaller_group_advice);
}

static void find_outlines(Product *product) {
    for (size_t i = 0; i < product->factors.count; i++)
        if (!search_outline(&product->searches[i], &product->work_left))
            refuse_search(product);
}

static void find_rows(Product *product, uint64_t most_bytes) {
    uint64_t built_bytes = most_bytes > ALWAYS_BUILT_BYTES ? most_bytes : ALWAYS_BUILT_BYTES;
    uint64_t most_rows = built_bytes / bytes_a_row(product), rows = known_rows(product);
    for (size_t i = 0; i < product->factors.count && rows <= most_rows; i++) {
        Search *search = &product->searches[i];
        uint64_t others = rows - outline_rows(search->outline, search->action->degree);
        bool found = search_rows(search, most_rows - others, &product->work_left);
        rows = others + outline_rows(search->outline, search->action->degree);
        if (!found && rows <= most_rows)
            refuse_search(product);
    }
    if (rows > most_rows)
        refuse_size(product, most_bytes);
}

/* Only for a group whose outline is exact. */
static bool add_swaps_if_giant(Chain *chain, const Product *product) {
    if (product->factors.count != 1)
        return false;
    const Factor *factor = &product->factors.items[0];
    const uint32_t *outline = product->searches[0].outline;
    uint32_t span = factor->action.degree;
    if (factor->points[span - 1] - factor->points[0] != span - 1)
        return false;
    for (uint32_t spot = 0; spot + 2 < span; spot++)
        if (outline[spot] != span - spot)
            return false;
    chain_add_swaps(chain, outline[span - 2] == 2 ? LEVEL_SWAP : LEVEL_EVEN_SWAP, factor->points[0],
                    span);
    return true;
}

static Point *list_rows(const Factor *factor, const Table *table, uint32_t spot, uint32_t degree) {
    const Tier *tier = table->tiers[spot];
    Point *rows = allocate(tier->undo.count, degree * sizeof *rows), *row = rows;
    Spot *member = spots_new(table->degree);
    for (uint32_t image = spot; image < table->degree; image++) {
        if (!tier->number[image])
            continue;
        permutation_set_identity(row, degree);
        if (image != spot) {
            table_least_member(table, spot, (Spot)image, member);
            for (uint32_t at = spot; at < table->degree; at++)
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

static void add_listed_levels(Chain *chain, const Product *product, bool bounds_only) {
    for (size_t i = 0; i < product->factors.count; i++) {
        const Factor *factor = &product->factors.items[i];
        const Search *search = &product->searches[i];
        for (uint32_t spot = 0; spot < factor->action.degree; spot++) {
            Level level = {LEVEL_LISTED, factor->points[spot], search->outline[spot], NULL};
            if (level.bound == 1)
                continue;
            if (!bounds_only)
                level.rows = list_rows(factor, &search->table, spot, chain->degree);
            chain_add_level(chain, level);
        }
    }
    if (chain->level_count > 0)
        qsort(chain->levels, chain->level_count, sizeof *chain->levels, compare_levels);
}

static void build_chain(Chain *chain, Product *product, uint64_t most_bytes, bool bounds_only) {
    if (product->searches[0].exact && add_swaps_if_giant(chain, product))
        return;
    if (bounds_only)
        find_outlines(product);
    else
        find_rows(product, most_bytes);
    if (!add_swaps_if_giant(chain, product))
        add_listed_levels(chain, product, bounds_only);
}

static Product product_begin(const Group *group) {
    Product product = {.degree = group->degree, .work_left = MOST_SEARCH_WORK};
    factors_split(&product.factors, &group->generators);
    product.searches = allocate(product.factors.count, sizeof *product.searches);
    for (size_t i = 0; i < product.factors.count; i++)
        search_begin(&product.searches[i], &product.factors.items[i].action);
    return product;
}

static void product_end(Product *product) {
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
    Product product = product_begin(group);
    if (product.factors.count > 0)
        build_chain(chain, &product, most_bytes, bounds_only);
    product_end(&product);
}

void order_at_least(mpz_t order, const Group *group) {
    Product product = product_begin(group);
    Chain chain = {.degree = group->degree};
    add_listed_levels(&chain, &product, true);
    chain_count(order, &chain, 0, chain.level_count);
    chain_free(&chain);
    product_end(&product);
}
