/* Later levels leave a level's point alone, and its choices bring different elements there. So the
 * result shows the first choice; undo that, and it shows the second; and so on. */
#include "proof/levels.h"

#include "base/memory.h"

#include <inttypes.h>
#include <stdlib.h>

static Point exchanged(Point position, Point one, Point other) {
    return position == one ? other : position == other ? one : position;
}

Point level_entry(const Level *level, uint32_t choice, Point position, uint32_t degree) {
    Point final = level->point + level->bound - 1;
    switch (level->kind) {
    case LEVEL_SWAP:
        return exchanged(position, level->point, level->point + choice);
    case LEVEL_EVEN_SWAP:
        return exchanged(choice ? exchanged(position, final - 1, final) : position, level->point,
                         level->point + choice);
    case LEVEL_LATER_SWAP:
        return exchanged(position, level->point, level->point + 1 + choice);
    case LEVEL_ROTATE:
        return position < degree - choice ? position + choice : position - (degree - choice);
    case LEVEL_REFLECT:
        return choice && position ? degree - position : position;
    default:
        return level->rows[(size_t)choice * degree + position];
    }
}

static void multiply_bounds(mpz_t product, const Level *levels, size_t count) {
    enum { SHORT_RUN = 16 };
    mpz_set_ui(product, 1);
    if (count <= SHORT_RUN) {
        for (size_t i = 0; i < count; i++)
            mpz_mul_ui(product, product, levels[i].bound);
        return;
    }
    mpz_t early, late;
    mpz_inits(early, late, NULL);
    multiply_bounds(early, levels, count / 2);
    multiply_bounds(late, levels + count / 2, count - count / 2);
    mpz_mul(product, early, late);
    mpz_clears(early, late, NULL);
}

bool is_permutation(const Point *images, uint32_t degree) {
    bool *taken = allocate(degree, sizeof *taken);
    Point point = 0;
    for (; point < degree && images[point] < degree && !taken[images[point]]; point++)
        taken[images[point]] = true;
    free(taken);
    return point == degree;
}

bool prove_order(ProofReport *report, const Plan *plan, const mpz_t outcomes) {
    return mpz_cmp(outcomes, plan->order) == 0 ||
           proof_refute(report, "there are %s outcomes, and the plan counts %s",
                        proof_number(report, outcomes), proof_number(report, plan->order));
}

/* The positions that the levels so far have settled. A forced move settles none. */
typedef struct {
    bool *has;
    Point end; /* past the highest */
} Settled;

/* NULL, or what is wrong with a row. `brought` marks what earlier rows bring to the point. */
static const char *row_problem(const Level *level, uint32_t degree, uint32_t choice,
                               const Settled *settled, bool *brought) {
    const Point *row = level->rows + (size_t)choice * degree;
    if (!is_permutation(row, degree))
        return "is not a permutation";
    for (Point point = 0; point < settled->end; point++)
        if (settled->has[point] && row[point] != point)
            return "moves a point that an earlier level has settled";
    if (brought[row[level->point]])
        return "settles its point as an earlier row does";
    brought[row[level->point]] = true;
    return NULL;
}

static bool check_rows(ProofReport *report, const Chain *chain, size_t index,
                       const Settled *settled) {
    const Level *level = &chain->levels[index];
    bool *brought = allocate(chain->degree, sizeof *brought);
    const char *problem = NULL;
    uint32_t choice = 0;
    while (choice < level->bound &&
           !(problem = row_problem(level, chain->degree, choice, settled, brought)))
        choice++;
    free(brought);
    return !problem ||
           proof_refute(report, "level %zu: row %" PRIu32 " %s", index + 1, choice, problem);
}

/* An even swap must also keep its second swap off its point. */
static bool is_sound_swap(const Level *level, uint32_t degree, const Settled *settled) {
    Point end = level->point + level->bound + (level->kind == LEVEL_LATER_SWAP);
    for (Point point = level->point; point < end && point < settled->end; point++)
        if (settled->has[point])
            return false;
    return end <= degree && (level->kind != LEVEL_EVEN_SWAP || level->bound >= 3);
}

static bool has_sound_shape(const Chain *chain, size_t index, const Settled *settled) {
    const Level *level = &chain->levels[index], *first = chain->levels;
    if (level->point >= chain->degree || level->bound == 0 || level->bound > chain->degree)
        return false;
    /* The code for a regular chain takes every level to be like the first. */
    bool is_in_place =
        chain->is_irregular ? first->kind != LEVEL_ROTATE : level->kind == first->kind;
    switch (level->kind) {
    case LEVEL_ROTATE:
        return index == 0 && level->point == 0;
    case LEVEL_REFLECT:
        return index == 1 && first->kind == LEVEL_ROTATE && level->point == 1 &&
               level->bound == 2 && chain->degree >= 3;
    case LEVEL_LISTED:
        return is_in_place && level->rows;
    default:
        return is_in_place && is_sound_swap(level, chain->degree, settled);
    }
}

static bool check_level(ProofReport *report, const Chain *chain, size_t index, Settled *settled) {
    const Level *level = &chain->levels[index];
    /* Results that differ still do after one last forced move, whatever it moves. */
    if (level->bound == 1 && index + 1 == chain->level_count)
        settled->end = 0;
    if (!has_sound_shape(chain, index, settled))
        return proof_refute(report,
                            "level %zu: %" PRIu32 " choices at position %" PRIu32
                            " leave the array or undo an earlier level",
                            index + 1, level->bound, level->point);
    if (level->kind == LEVEL_LISTED && !check_rows(report, chain, index, settled))
        return false;
    if (level->bound > 1) {
        settled->has[level->point] = true;
        settled->end = level->point < settled->end ? settled->end : level->point + 1;
    }
    return true;
}

static bool check_levels(ProofReport *report, const Plan *plan) {
    const Chain *chain = &plan->chain;
    if (chain->degree != plan->group->degree)
        return proof_refute(report, "the chain acts on %" PRIu32 " points, not %" PRIu32,
                            chain->degree, plan->group->degree);
    Settled settled = {allocate(chain->degree, sizeof(bool)), 0};
    size_t index = 0;
    while (index < chain->level_count && check_level(report, chain, index, &settled))
        index++;
    free(settled.has);
    return index == chain->level_count;
}

bool prove_bounds_give_order(ProofReport *report, const Plan *plan) {
    mpz_t outcomes;
    mpz_init(outcomes);
    multiply_bounds(outcomes, plan->chain.levels, plan->chain.level_count);
    bool counted = prove_order(report, plan, outcomes);
    mpz_clear(outcomes);
    return counted;
}

bool prove_levels(ProofReport *report, const Plan *plan) {
    return check_levels(report, plan) && prove_bounds_give_order(report, plan) &&
           proof_claim(report, "levels",
                       "each settles a position that later ones leave alone, so "
                       "different choices give different results: %s in all",
                       proof_number(report, plan->order));
}

/* Element j is still at home when level j moves it, so the last choice is where it ends up. */
bool prove_skips(ProofReport *report, const Plan *plan) {
    mpz_t outcomes;
    mpz_init(outcomes);
    mpz_fac_ui(outcomes, plan->group->degree);
    bool counted = prove_order(report, plan, outcomes);
    mpz_clear(outcomes);
    return counted && check_levels(report, plan) &&
           proof_claim(report, "levels", "their choices are as many as the permutations: %s in all",
                       proof_number(report, plan->order)) &&
           proof_claim(report, "argued",
                       "each level places one more element among those before it, so different "
                       "choices give different results");
}
