#include "plan/rom/closed_rounds.h"

#include "base/bits.h"
#include "base/memory.h"

void closed_rounds_count_bits(mpz_t bits, const Plan *plan) {
    const Rom *rom = plan->rom;
    unsigned margin_bits = plan->request.unroll == UNROLL_NONE ? 0 : plan->word_bits;
    big_from_u64(bits, (rom->state_count - 1) * (2 * (uint64_t)rom->draw_bits + margin_bits));
}

/* In units of the top word, the fraction exceeds that word by less than gap / accepted, and one
 * more for the lower words. The first digit's bound magnifies that. */
static uint64_t margin_of(const Plan *plan, size_t state, const mpz_t gap) {
    mpz_t accepted, margin;
    mpz_inits(accepted, margin, NULL);
    mpz_setbit(accepted, plan->rom->draw_bits);
    mpz_sub(accepted, accepted, gap);
    mpz_mul_2exp(margin, gap, plan->word_bits);
    mpz_cdiv_q(margin, margin, accepted);
    mpz_add_ui(margin, margin, 1);
    mpz_mul_ui(margin, margin, state + 2);
    uint64_t value = big_to_u64(margin), most = all_ones(plan->word_bits);
    mpz_clears(accepted, margin, NULL);
    return value < most ? value : most;
}

void closed_rounds_fill(const Plan *plan) {
    Rom *rom = plan->rom;
    ClosedRounds *closed = &rom->closed;
    closed->shares = allocate(rom->state_count, rom->limbs * sizeof(uint64_t));
    closed->gaps = allocate(rom->state_count, rom->limbs * sizeof(uint64_t));
    closed->margins = allocate(rom->state_count, sizeof(uint64_t));
    closed->top_digits = allocate(rom->state_count, sizeof(uint64_t));
    uint64_t top = all_ones(plan->word_bits);
    mpz_t share, gap;
    mpz_inits(share, gap, NULL);
    for (size_t state = 0; state + 1 < rom->state_count; state++) {
        share_numbers(share, gap, rom->draw_bits, rom->automaton->paths[state]);
        mpz_export(closed->shares + state * rom->limbs, NULL, -1, sizeof(uint64_t), 0, 0, share);
        mpz_export(closed->gaps + state * rom->limbs, NULL, -1, sizeof(uint64_t), 0, 0, gap);
        closed->margins[state] = margin_of(plan, state, gap);
        closed->top_digits[state] = top - (top - (state + 1)) / (state + 2);
    }
    mpz_clears(share, gap, NULL);
}
