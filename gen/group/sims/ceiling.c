/* The group lies in a product W of its actions on its orbits, each within a wreath product of a
 * block's own group and the action on the blocks. The signs of these actions map W onto a space
 * over GF(2), and the group has at least the index in W that its image has in that space. */
#include "group/sims/ceiling.h"

#include "base/memory.h"
#include "group/sims/pool.h"

#include <stdlib.h>

enum { BLOCK_SAMPLES = 6 };

typedef struct {
    FindOrder *find_order;
    void *context;
    uint32_t degree;
    mpz_ptr order; /* of W */
    size_t rank;   /* of the signs of W */

    /* Independent signs of the group, as a bit for each generator. Each lacks the lowest bits of
     * those before it. */
    size_t sign_count;
    mpz_t *signs;
} Bound;

static void add_sign(Bound *bound, const Action *action) {
    mpz_ptr sign = bound->signs[bound->sign_count];
    mpz_init(sign);
    for (size_t i = 0; i < action->count; i++)
        if (spots_are_odd(action->items[i], action->degree))
            mpz_setbit(sign, i);
    for (size_t i = 0; i < bound->sign_count; i++)
        if (mpz_tstbit(sign, mpz_scan1(bound->signs[i], 0)))
            mpz_xor(sign, sign, bound->signs[i]);
    if (mpz_sgn(sign))
        bound->sign_count++;
    else
        mpz_clear(sign);
}

static void add_component(Bound *bound, const Action *action, uint32_t copies) {
    mpz_t order;
    mpz_init(order);
    bool odd = action_has_odd(action);
    if (action->degree <= 2 || action->degree == bound->degree ||
        !bound->find_order(order, action, bound->context)) {
        mpz_fac_ui(order, action->degree);
        mpz_tdiv_q_2exp(order, order, !odd && action->degree > 1);
    }
    mpz_pow_ui(order, order, copies);
    mpz_mul(bound->order, bound->order, order);
    bound->rank += odd;
    mpz_clear(order);
}

/* Atkinson's method: the finest blocks that keep spot 0 with `partner`. Returns their number. */
static uint32_t join_blocks(const Action *action, Spot partner, Spot *parents, Spot *joined) {
    for (uint32_t spot = 0; spot < action->degree; spot++)
        parents[spot] = (Spot)spot;
    parents[partner] = 0;
    joined[0] = partner;
    uint32_t joins = 1;
    for (uint32_t i = 0; i < joins && joins + 1 < action->degree; i++) {
        Spot spot = joined[i], root = class_of(parents, spot);
        for (size_t g = 0; g < action->count; g++) {
            Spot one = class_of(parents, action->items[g][spot]);
            Spot other = class_of(parents, action->items[g][root]);
            if (one == other)
                continue;
            joined[joins] = one > other ? one : other;
            parents[joined[joins++]] = one > other ? other : one;
        }
    }
    return action->degree - joins;
}

/* A few random elements rule out most partners sooner than a long list of generators would. */
static bool find_blocks(const Action *action, Spot *parents) {
    Pool pool;
    pool_start(&pool, action, BLOCK_SAMPLES);
    Spot *joined = spots_new(action->degree);
    bool found = false;
    for (uint32_t partner = 1; partner < action->degree && !found; partner++)
        found = join_blocks(&pool.slots, (Spot)partner, parents, joined) > 1 &&
                join_blocks(action, (Spot)partner, parents, joined) > 1;
    free(joined);
    pool_free(&pool);
    return found;
}

/* Spot `place` of block `block` is members[block * size + place]. */
typedef struct {
    uint32_t count, size;
    Spot *members, *position;
} Blocks;

/* Each block is listed as the image of an earlier one, so that places correspond. */
static Blocks list_blocks(const Action *action, Spot *parents) {
    uint32_t degree = action->degree, listed = 1;
    Blocks blocks = {0, 0, spots_new(degree), spots_new(degree)};
    for (uint32_t spot = 1; spot < degree; spot++)
        if (class_of(parents, (Spot)spot) == 0)
            blocks.members[listed++] = (Spot)spot;
    blocks.size = listed;
    blocks.count = degree / blocks.size;

    bool *seen = allocate(degree, sizeof *seen);
    seen[0] = true;
    for (uint32_t first = 0; listed < degree; first += blocks.size)
        for (size_t g = 0; g < action->count; g++) {
            Spot root = class_of(parents, action->items[g][blocks.members[first]]);
            for (uint32_t place = 0; place < blocks.size && !seen[root]; place++)
                blocks.members[listed++] = action->items[g][blocks.members[first + place]];
            seen[root] = true;
        }
    free(seen);
    spots_invert(blocks.position, blocks.members, 0, degree);
    return blocks;
}

static void split_element(const Blocks *blocks, const Spot *element, Action *within,
                          Action *across) {
    Spot *moves = spots_new(blocks->count);
    for (uint32_t block = 0; block < blocks->count; block++) {
        const Spot *members = blocks->members + (size_t)block * blocks->size;
        moves[block] = (Spot)(blocks->position[element[members[0]]] / blocks->size);
        Spot *places = spots_new(blocks->size);
        for (uint32_t place = 0; place < blocks->size; place++)
            places[place] = (Spot)(blocks->position[element[members[place]]] % blocks->size);
        if (spots_first_moved(places, 0, blocks->size) < blocks->size)
            action_add(within, places);
        else
            free(places);
    }
    action_add(across, moves);
}

static void add_wreath_product(Bound *bound, const Action *action, Spot *parents) {
    Blocks blocks = list_blocks(action, parents);
    Action within = {.degree = blocks.size}, across = {.degree = blocks.count};
    for (size_t i = 0; i < action->count; i++)
        split_element(&blocks, action->items[i], &within, &across);
    add_component(bound, &within, blocks.count);
    add_component(bound, &across, 1);
    add_sign(bound, &across);
    action_free(&within);
    action_free(&across);
    free(blocks.members);
    free(blocks.position);
}

static void add_orbit(Bound *bound, const Action *whole, const Spot *orbit, uint32_t size) {
    Spot *number = spots_new(whole->degree), *parents = spots_new(size);
    spots_invert(number, orbit, 0, size);
    Action action = {.degree = size};
    for (size_t i = 0; i < whole->count; i++) {
        Spot *element = spots_copy(orbit, size);
        spots_multiply(element, whole->items[i], 0, size);
        spots_multiply(element, number, 0, size);
        action_add(&action, element);
    }
    add_sign(bound, &action);
    if (size > 3 && find_blocks(&action, parents))
        add_wreath_product(bound, &action, parents);
    else
        add_component(bound, &action, 1);
    action_free(&action);
    free(number);
    free(parents);
}

void order_ceiling(mpz_t ceiling, const Action *action, FindOrder *find_order, void *context) {
    uint32_t degree = action->degree;
    Bound bound = {find_order, context, degree, ceiling, 0, 0, allocate(degree, sizeof(mpz_t))};
    mpz_set_ui(ceiling, 1);
    bool *seen = allocate(degree, sizeof *seen);
    Spot *orbit = spots_new(degree);
    for (uint32_t spot = 0; spot < degree; spot++)
        if (!seen[spot])
            add_orbit(&bound, action, orbit, action_orbit(action, (Spot)spot, seen, orbit));
    mpz_tdiv_q_2exp(ceiling, ceiling, bound.rank - bound.sign_count);

    for (size_t i = 0; i < bound.sign_count; i++)
        mpz_clear(bound.signs[i]);
    free(bound.signs);
    free(seen);
    free(orbit);
}
