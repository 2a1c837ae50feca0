#include "plan/limit.h"

#include "base/bits.h"

bool limit_accepts(const Limit *limit, uint64_t x) {
    return ((x + limit->offset) * limit->outcomes & all_ones(limit->bits)) <= limit->last_accepted;
}

static unsigned rejected_edges(const Limit *limit) {
    return limit->gap ? 2 : limit->last_accepted < all_ones(limit->bits);
}

unsigned limit_edge_count(const Limit *limit) {
    if (limit->gap)
        return 4;
    return limit->outcomes > all_ones(limit->bits) ? 0 : rejected_edges(limit) + 1;
}

bool limit_accepts_edge(const Limit *limit, unsigned edge) {
    return edge >= rejected_edges(limit);
}

/* The gap's first and last numbers, and then the ones before and after it. */
static void find_gap_edge(const Limit *limit, unsigned edge, mpz_t number, mpz_t twin) {
    mpz_import(number, limit->limbs, -1, sizeof(uint64_t), 0, 0,
               limit->gap + edge % 2 * limit->limbs);
    mpz_add_ui(twin, number, 1);
    if (edge == 0 || edge == 3)
        mpz_swap(number, twin);
}

/* Every low half is a multiple of this, and so many numbers have each. */
static uint64_t grain_of(const Limit *limit) {
    return limit->outcomes & (0 - limit->outcomes);
}

static uint64_t with_low_half(const Limit *limit, uint64_t low, Random *random) {
    uint64_t grain = grain_of(limit), odd = limit->outcomes / grain, inverse = odd;
    while (inverse * odd != 1)
        inverse *= 2 - inverse * odd;
    uint64_t spare = random_next(random) * (all_ones(limit->bits) / grain + 1);
    return low / grain * inverse + spare - limit->offset;
}

bool limit_find_edge(const Limit *limit, unsigned edge, Random *random, mpz_t number, mpz_t twin) {
    if (limit->gap) {
        find_gap_edge(limit, edge, number, twin);
        return true;
    }
    uint64_t past = limit->last_accepted + 1, mask = all_ones(limit->bits);
    uint64_t rejected = with_low_half(limit, past, random);
    if (limit_accepts_edge(limit, edge)) {
        big_from_u64(number, with_low_half(limit, past - grain_of(limit), random) & mask);
        big_from_u64(twin, rejected & mask);
    } else {
        /* The number before a rejected one is accepted, and has the same choices. */
        big_from_u64(number, rejected & mask);
        big_from_u64(twin, (rejected - 1) & mask);
    }
    return rejected_edges(limit) > 0;
}
