#include "automaton/bounds.h"
void least_generators(mpz_t least, const mpz_t order, uint64_t length) {
    (void)order, (void)length;
    mpz_set_ui(least, 0);
}
