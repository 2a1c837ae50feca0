#include "proof/subsets.h"

#include "base/bits.h"
#include "plan/subsets/subsets.h"
#include "proof/draws.h"

#include <inttypes.h>

/* Whether a batch's outcomes are the product of bounds that start at `first` and rise by `rise`. */
static bool is_product(const Batch *batch, uint64_t first, uint64_t rise) {
    uint64_t rest = batch->outcomes;
    for (size_t i = 0; i < batch->level_count; i++) {
        if (rest % (first + i * rise) != 0)
            return false;
        rest /= first + i * rise;
    }
    return rest == 1;
}

/* The code cuts every row as it cuts the first. */
static bool check_row(ProofReport *report, const Plan *plan, size_t zeros) {
    const Batches *cuts = plan->subsets->insertions.rows, *row = &cuts[zeros];
    size_t done = 0;
    if (row->bits != plan->word_bits || row->count != cuts->count)
        return proof_refute(report, "row %zu takes other numbers than the code does", zeros);
    for (size_t i = 0; i < row->count; done += row->items[i++].level_count) {
        const Batch *batch = &row->items[i];
        if (batch->first_level != done || batch->level_count != cuts->items[i].level_count)
            return proof_refute(report, "row %zu, draw %zu does not make the next insertions",
                                zeros, i + 1);
        if (!is_product(batch, zeros + done + 1, 1))
            return proof_refute(report,
                                "row %zu, draw %zu: its outcomes are not the product of its "
                                "insertions' places",
                                zeros, i + 1);
        if (!prove_one_batch(report, i + 1, row->bits, batch))
            return false;
    }
    if (done != plan_taken(plan))
        return proof_refute(report, "row %zu inserts %zu ones, and not %" PRIu32, zeros, done,
                            plan_taken(plan));
    return true;
}

/* A value v needs v * 2^32 <= fraction * outcomes < (v + 1) * 2^32. Its fraction lies above
 * v * factor / 2^shift by at most 1. Both limits are linear in v, so the two ends settle them. */
static bool is_reciprocal(const Reciprocal *reciprocal, uint64_t outcomes) {
    if (outcomes >> 31 || reciprocal->shift > 31)
        return false;
    uint64_t exact = UINT64_C(1) << (32 + reciprocal->shift), last = outcomes - 1;
    uint64_t scaled = reciprocal->factor * outcomes, room = exact - (outcomes << reciprocal->shift);
    return last == 0 || (scaled >= exact && scaled - exact <= (room - 1) / last);
}

static bool check_reciprocals(ProofReport *report, const Insertions *insertions) {
    for (size_t zeros = 0; zeros < insertions->row_count; zeros++) {
        const Batches *row = &insertions->rows[zeros];
        if (row->count != 1 || row->bits != 64 ||
            !is_reciprocal(&insertions->reciprocals[zeros], row->items->outcomes))
            return proof_refute(report, "row %zu: its reciprocal may give other choices", zeros);
    }
    return proof_claim(report, "lanes",
                       "each reciprocal (%zu in all) turns every outcome of its draw into "
                       "a 32-bit fraction with the same choices",
                       insertions->row_count);
}

static bool check_insertions(ProofReport *report, const Plan *plan) {
    const Insertions *insertions = &plan->subsets->insertions;
    uint32_t n = plan->group->degree, k = plan_taken(plan);
    if (n > MASK_WORD_BITS || insertions->row_count != n - k + 1)
        return proof_refute(report, "there is not one row for each count of available elements");
    for (size_t zeros = 0; zeros < insertions->row_count; zeros++)
        if (!check_row(report, plan, zeros))
            return false;
    proof_claim(report, "insertions",
                "from any %" PRIu32 " to %" PRIu32 " available elements, each insertion "
                "(%" PRIu32 " in all) gets a uniform place of its own",
                k, n, k);
    proof_claim(report, "argued",
                "those lay the ones among the zeros in every order once, so each subset comes "
                "from %" PRIu32 "! lists of places",
                k);
    return !insertions->reciprocals || check_reciprocals(report, insertions);
}

/* No chance of the coin could favour a subset. It must only be one that the code can toss. */
static bool check_coin(ProofReport *report, const Flips *flips) {
    if (flips->digits > 31 ||
        (flips->digits ? flips->heads % 2 == 0 || flips->heads >> flips->digits : flips->heads > 1))
        return proof_refute(report, "the coin's chance is not a fraction in lowest terms");
    return proof_claim(report, "coin", "its chance, %" PRIu32 "/%u, is a fraction in lowest terms",
                       flips->heads, 1U << flips->digits);
}

static bool check_flips(ProofReport *report, const Plan *plan) {
    const Flips *flips = &plan->subsets->flips;
    unsigned bits = flips->number_bits;
    if (!check_coin(report, flips))
        return false;
    if (bits > 64 || (bits != plan->word_bits && bits != 2 * plan->word_bits))
        return proof_refute(report, "a number of %u bits is not one or two words", bits);
    if (flips->tries.level_count == 0 || !is_product(&flips->tries, plan->group->degree, 0))
        return proof_refute(report, "the tries' outcomes are not those of their positions");
    if (flips->stride % 2 == 0 || flips->stride > all_ones(bits))
        return proof_refute(report, "the stride does not take a stuck source to every number");
    if (!prove_one_batch(report, 1, bits, &flips->tries))
        return false;
    return proof_claim(report, "flips",
                       "an accepted number gives uniform, independent positions (%zu each), and "
                       "the stride is odd",
                       flips->tries.level_count) &&
           proof_claim(report, "argued",
                       "every element gets that coin from bits of its own, no step tells one "
                       "element from another, and the flips stop at %" PRIu32 " ones, so by "
                       "symmetry no such subset is favoured",
                       plan_taken(plan));
}

static bool check_mask(ProofReport *report, const Plan *plan) {
    uint32_t n = plan->group->degree, k = plan_taken(plan);
    uint32_t first = (n - 1) / MASK_WORD_BITS * MASK_WORD_BITS;
    for (uint32_t i = 0; i < MASK_WORD_BITS; i++)
        if ((plan->subsets->last_word >> i & 1) != (first + i < n))
            return proof_refute(report, "bit %" PRIu32 " of the mask's last word is wrong", i);
    mpz_t subsets;
    mpz_init(subsets);
    mpz_bin_uiui(subsets, n, k);
    bool counted = k <= n && mpz_cmp(subsets, plan->order) == 0;
    mpz_clear(subsets);
    if (!counted)
        return proof_refute(report, "the outcomes are not as many as the subsets");
    return proof_claim(
        report, "mask",
        "it has a bit for each element and no other, and the plan counts each subset once");
}

bool prove_subsets(ProofReport *report, const Plan *plan) {
    const Subsets *subsets = plan->subsets;
    bool inserts =
        !subsets->by_flips || (plan->group->degree <= MASK_WORD_BITS && plan_taken(plan) > 0);
    return check_mask(report, plan) && (!inserts || check_insertions(report, plan)) &&
           (!subsets->by_flips || check_flips(report, plan));
}
