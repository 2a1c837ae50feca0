/* If the results form a group that holds the generators, they include all that those generate. If
 * the generators also give at least as many elements, the two are the same. */
#include "proof/membership.h"

#include "base/memory.h"
#include "proof/closure.h"
#include "proof/generation.h"
#include "proof/levels.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

bool is_odd_permutation(const Point *images, uint32_t degree) {
    bool *seen = allocate(degree, sizeof *seen);
    uint32_t cycles = 0;
    for (Point start = 0; start < degree; start++) {
        cycles += !seen[start];
        for (Point point = start; !seen[point]; point = images[point])
            seen[point] = true;
    }
    free(seen);
    return (degree - cycles) % 2;
}

void named_order(mpz_t order, const Group *group) {
    uint32_t n = group->kind == GROUP_TRIVIAL ? 1 : group->degree;
    if (group->kind == GROUP_CYCLIC || group->kind == GROUP_DIHEDRAL) {
        /* Every reflection of one or two points is a rotation. */
        mpz_set_ui(order, group->kind == GROUP_DIHEDRAL && n >= 3 ? 2 * n : n);
        return;
    }
    mpz_fac_ui(order, n);
    mpz_tdiv_q_2exp(order, order, group->kind == GROUP_ALTERNATING && n >= 2);
}

bool prove_named_order(ProofReport *report, const Plan *plan) {
    mpz_t order;
    mpz_init(order);
    named_order(order, plan->group);
    bool counted = prove_order(report, plan, order);
    mpz_clear(order);
    return counted;
}

static bool refute_generator(ProofReport *report, const Generator *generator) {
    return proof_refute(report, "the generator %s is never drawn", generator->name);
}

bool prove_contains(ProofReport *report, const ProofChain *rebuilt, const Generators *generators) {
    size_t level;
    Closure closure = check_closure(rebuilt, report->most_work, &level);
    if (closure == NOT_CLOSED)
        return proof_refute(report, "the results of the levels from %zu on do not form a group",
                            level + 1);
    if (closure == TOO_COSTLY)
        report->assumed = format_string(
            "that the results are closed under products. This group is so large that it was "
            "checked again only from level %zu on; the rest is left to Schreier-Sims",
            level + 2);

    Point *element = permutation_new(rebuilt->degree);
    uint64_t work = 0;
    size_t held = 0;
    for (; held < generators->count; held++) {
        memcpy(element, generators->items[held].image, rebuilt->degree * sizeof *element);
        if (!proof_chain_contains(rebuilt, 0, element, &work))
            break;
    }
    free(element);
    return held == generators->count || refute_generator(report, &generators->items[held]);
}

static bool refute_size(ProofReport *report) {
    return proof_refute(report, "the generators cannot be shown to give all that the plan draws");
}

bool prove_generates(ProofReport *report, ProofChain *rebuilt, const Generators *generators) {
    return fill_from_generators(rebuilt, generators) || refute_size(report);
}

static bool check_by_sifting(ProofReport *report, const Chain *chain,
                             const Generators *generators) {
    for (size_t i = 0; i < chain->level_count; i++)
        for (Point point = 0; point < chain->degree; point++)
            if (level_entry(&chain->levels[i], 0, point, chain->degree) != point)
                return proof_refute(report, "level %zu: row 0 is not the identity", i + 1);
    ProofChain rebuilt;
    proof_chain_start(&rebuilt, chain);
    proof_chain_add_rows(&rebuilt, chain);
    bool same = prove_contains(report, &rebuilt, generators);
    proof_chain_free(&rebuilt);

    proof_chain_start(&rebuilt, chain);
    same = same && prove_generates(report, &rebuilt, generators);
    proof_chain_free(&rebuilt);
    return same;
}

/* The symmetric or alternating group on consecutive points. */
typedef struct {
    LevelKind kind;
    Point first;
    uint32_t span;
} Giant;

/* Such levels have as many results as the group has elements, or samples, and all lie in it. */
static bool check_swaps(ProofReport *report, const Plan *plan, Giant giant) {
    const Chain *chain = &plan->chain;
    uint32_t unsettled = giant.kind == LEVEL_EVEN_SWAP ? 2 : 1, take = plan_taken(plan);
    uint32_t needed = giant.span > unsettled ? giant.span - unsettled : 0;
    if (plan_takes_some(plan) && (giant.kind != LEVEL_SWAP || giant.span != chain->degree))
        return proof_refute(report, "a sample is drawn from less than the symmetric group");
    needed = take < needed ? take : needed;
    if (chain->level_count != needed)
        return proof_refute(report, "there are %zu levels of swaps, and there should be %" PRIu32,
                            chain->level_count, needed);
    for (uint32_t i = 0; i < needed; i++) {
        const Level *level = &chain->levels[i];
        if (level->kind != giant.kind || level->point != giant.first + i ||
            level->bound != giant.span - i)
            return proof_refute(report,
                                "level %" PRIu32 " should make %s choice among the %" PRIu32
                                " positions from %" PRIu32,
                                i + 1, giant.kind == LEVEL_SWAP ? "a" : "an even", giant.span - i,
                                giant.first + i);
    }
    return true;
}

static bool stays_within(const Point *image, uint32_t degree, Giant giant) {
    for (Point point = 0; point < degree; point++)
        if (image[point] != point && (point < giant.first || point - giant.first >= giant.span))
            return false;
    return true;
}

static bool generates_small_giant(const Generators *generators, Giant giant) {
    Level levels[LEAST_JORDAN_SPAN];
    Chain chain = {.degree = generators->degree, .levels = levels};
    for (uint32_t i = 0; i + 2 < giant.span; i++)
        levels[chain.level_count++] = (Level){giant.kind, giant.first + i, giant.span - i, NULL};
    ProofChain rebuilt;
    proof_chain_start(&rebuilt, &chain);
    bool full = fill_from_generators(&rebuilt, generators);
    proof_chain_free(&rebuilt);
    return full;
}

/* A subgroup with half the elements of the symmetric group is the alternating group. */
static bool check_giant(ProofReport *report, const Generators *generators, Giant giant) {
    bool any_odd = false;
    for (size_t i = 0; i < generators->count; i++) {
        const Point *image = generators->items[i].image;
        bool odd = is_odd_permutation(image, generators->degree);
        if (!stays_within(image, generators->degree, giant) ||
            (odd && giant.kind == LEVEL_EVEN_SWAP))
            return refute_generator(report, &generators->items[i]);
        any_odd |= odd;
    }
    bool has_evens = giant.span < LEAST_JORDAN_SPAN
                         ? generates_small_giant(generators, giant)
                         : generates_alternating(generators, giant.first, giant.span);
    return (has_evens && (any_odd || giant.kind == LEVEL_EVEN_SWAP)) || refute_size(report);
}

static bool check_generated(ProofReport *report, const Plan *plan) {
    const Generators *generators = &plan->group->generators;
    const Level *top = plan->chain.levels;
    if (plan->chain.level_count == 0 || (top->kind != LEVEL_SWAP && top->kind != LEVEL_EVEN_SWAP))
        return check_by_sifting(report, &plan->chain, generators);
    Giant giant = {top->kind, top->point, top->bound};
    return check_swaps(report, plan, giant) && check_giant(report, generators, giant);
}

/* prove_levels() allows nothing after a rotation but one reflection. */
static bool check_polygon(ProofReport *report, const Plan *plan) {
    const Chain *chain = &plan->chain;
    if (chain->level_count > 0 &&
        (chain->levels[0].kind != LEVEL_ROTATE || chain->levels[0].bound != chain->degree))
        return proof_refute(report, "the levels are not those of the %s group",
                            group_names[plan->group->kind]);
    return prove_named_order(report, plan);
}

static bool check_named(ProofReport *report, const Plan *plan) {
    const Group *group = plan->group;
    if (group->kind == GROUP_CYCLIC || group->kind == GROUP_DIHEDRAL)
        return check_polygon(report, plan);
    bool even = group->kind == GROUP_ALTERNATING && group->degree > 1;
    return check_swaps(report, plan,
                       (Giant){even ? LEVEL_EVEN_SWAP : LEVEL_SWAP, 0, group->degree});
}

bool prove_group(ProofReport *report, const Plan *plan) {
    const Group *group = plan->group;
    bool generated = group->kind == GROUP_GENERATED;
    if (!(generated ? check_generated : check_named)(report, plan))
        return false;
    if (plan_takes_some(plan) && generated)
        return proof_claim(report, "group",
                           "the results are all the ordered samples of %" PRIu32
                           ", and the generators give every permutation",
                           plan_taken(plan));
    if (plan_takes_some(plan))
        return proof_claim(report, "group",
                           "the results are all the ordered samples of %" PRIu32 " from %" PRIu32,
                           plan_taken(plan), group->degree);
    if (!generated)
        return proof_claim(report, "group", "the results are the whole %s group, and nothing else",
                           group_names[group->kind]);
    if (report->assumed)
        return proof_claim(report, "group",
                           "the results include the generators, which give at least as many "
                           "elements");
    return proof_claim(report, "group",
                       "the results form a group that holds the generators, and those give at "
                       "least as many elements: it is exactly the group that they generate");
}
