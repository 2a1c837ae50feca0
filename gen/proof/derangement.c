#include "proof/derangement.h"

#include "base/bits.h"
#include "plan/derangement/derangement.h"
#include "plan/program/program.h"
#include "proof/draws.h"
#include "proof/levels.h"

/* Sets `sum` to the sum of (-1)^k to! / k! for k from `from` + 1 to `to`, and `product` to
 * to! / from!. */
static void sum_terms(mpz_t sum, mpz_t product, uint32_t from, uint32_t to) {
    enum { SHORT_RUN = 16 };
    if (to - from <= SHORT_RUN) {
        mpz_set_ui(sum, 0);
        mpz_set_ui(product, 1);
        for (uint32_t k = to; k > from; mpz_mul_ui(product, product, k--))
            (k % 2 ? mpz_sub : mpz_add)(sum, sum, product);
        return;
    }
    mpz_t low_sum, low_product;
    mpz_inits(low_sum, low_product, NULL);
    sum_terms(sum, product, from + (to - from) / 2, to);
    sum_terms(low_sum, low_product, from, from + (to - from) / 2);
    mpz_addmul(sum, low_sum, product);
    mpz_mul(product, product, low_product);
    mpz_clears(low_sum, low_product, NULL);
}

/* Counts the derangements by inclusion and exclusion, and notes the chance that a try fails. */
static bool check_count(ProofReport *report, const Plan *plan) {
    mpq_t passing;
    mpq_init(passing);
    sum_terms(mpq_numref(passing), mpq_denref(passing), 0, plan->group->degree);
    mpz_add(mpq_numref(passing), mpq_numref(passing), mpq_denref(passing));
    bool counted = prove_order(report, plan, mpq_numref(passing));
    report->any_redraw = 1 - (1 - report->any_redraw) * mpq_get_d(passing);
    mpq_clear(passing);
    return counted;
}

/* A screen rejects the top 2^bits mod outcomes low halves, where it looks at all. The shuffle must
 * accept the same numbers, or it would read past those that are kept. */
static bool check_turn(ProofReport *report, const Plan *plan, const Screen *screen, size_t turn,
                       size_t index) {
    const Batches *batches = &plan->shuffles[0].program->batches;
    const Batch *batch = &batches->items[index];
    uint64_t top = all_ones(plan->word_bits);
    if (index >= batches->count || batch->level_count != screen->swaps ||
        plan->group->degree - batch->first_level != screen->bound - turn * screen->swaps)
        return proof_refute(report, "the screen of batch %zu makes other choices than the shuffle",
                            index + 1);
    if (top - batch->last_accepted != (top % batch->outcomes + 1) % batch->outcomes ||
        plan->derangement->surely_accepted > batch->last_accepted)
        return proof_refute(
            report, "the screen of batch %zu accepts other numbers than the shuffle", index + 1);
    return true;
}

static bool check_screens(ProofReport *report, const Plan *plan) {
    const Derangement *derangement = plan->derangement;
    const Batches *batches = &plan->shuffles[0].program->batches;
    size_t done = 0;
    for (size_t i = 0; i < derangement->screen_count; i++)
        for (size_t turn = 0; turn < derangement->screens[i].batch_count; turn++)
            if (!check_turn(report, plan, &derangement->screens[i], turn, done++))
                return false;
    if (done != batches->count || batches->bits != plan->word_bits)
        return proof_refute(report, "the screens leave out some of the shuffle's numbers");
    if (derangement->kept_numbers != done ||
        (derangement->mask_bits && derangement->mask_bits < plan->group->degree))
        return proof_refute(report, "a try has no room for its numbers or its marks");
    return proof_claim(report, "screens",
                       "a try accepts the same numbers as that shuffle, and takes the same choices "
                       "from them, in each of its batches (%zu in all)",
                       done);
}

bool prove_derangement(ProofReport *report, const Plan *plan) {
    if (plan->shuffle_count != 1 || plan->shuffles[0].group->degree != plan->group->degree)
        return proof_refute(report, "the shuffle is not of all the elements");
    return check_screens(report, plan) &&
           prove_batches(report, plan->shuffles, &plan->shuffles->program->batches) &&
           check_count(report, plan) &&
           proof_claim(report, "count", "inclusion and exclusion gives as many derangements: %s",
                       proof_number(report, plan->order)) &&
           proof_claim(report, "argued",
                       "an element ends in its place just if no swap moves it, so a try passes "
                       "just if its shuffle is a derangement; and tries are independent, so the "
                       "first to pass is any one with the same chance");
}
