#include "automaton/bounds.h"

#include "base/bits.h"

#include <stdbool.h>

/* Whether 1 + g + ... + g^length reaches `order`, for g of at least 2. */
static bool words_suffice(const mpz_t generators, uint64_t length, const mpz_t order) {
    mpz_t words, ratio;
    mpz_inits(words, ratio, NULL);
    mpz_pow_ui(words, generators, length + 1);
    mpz_sub_ui(words, words, 1);
    mpz_sub_ui(ratio, generators, 1);
    mpz_divexact(words, words, ratio);
    bool enough = mpz_cmp(words, order) >= 0;
    mpz_clears(words, ratio, NULL);
    return enough;
}

void least_generators(mpz_t least, const mpz_t order, uint64_t length) {
    if (length == 0 || big_to_u64(order) <= length + 1) {
        mpz_set_ui(least, mpz_cmp_ui(order, 1) > 0);
        return;
    }
    /* The words number between g^length and (g + 1)^length, so the root is at most one short. */
    mpz_root(least, order, length);
    if (mpz_cmp_ui(least, 2) < 0 || !words_suffice(least, length, order)) {
        mpz_add_ui(least, least, 1);
    } else if (length == 1) {
        mpz_sub_ui(least, least, 1);
    }
}
