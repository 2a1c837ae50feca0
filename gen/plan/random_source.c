#include "plan/random_source.h"

#include "base/bits.h"

const char *const prng_names[] = {"xoshiro", "chacha20", NULL};

void source_seed(RandomSource *source, const uint64_t seed[4]) {
    source->chacha = (ChaCha){.key = {seed[0], seed[1], seed[2], seed[3]}};
    source->random = (Random){{seed[0], seed[1], seed[2], seed[3]}};
    if ((seed[0] | seed[1] | seed[2] | seed[3]) == 0)
        random_seed(&source->random, 0);
}

static uint64_t next_output(RandomSource *source) {
    return source->prng == PRNG_CHACHA20 ? chacha_next(&source->chacha)
                                         : random_next(&source->random);
}

static void put_on_top(mpz_t number, const mpz_t part, mp_bitcnt_t shift) {
    mpz_t shifted;
    mpz_init(shifted);
    mpz_mul_2exp(shifted, part, shift);
    mpz_ior(number, number, shifted);
    mpz_clear(shifted);
}

static void generate(RandomSource *source, size_t limbs, mpz_t word) {
    big_from_u64(word, next_output(source));
    mpz_t limb;
    mpz_init(limb);
    for (size_t i = 1; i < limbs; i++) {
        big_from_u64(limb, next_output(source));
        put_on_top(word, limb, 64 * i);
    }
    mpz_clear(limb);
    mpz_tdiv_q_2exp(word, word, 64 * limbs - source->bits);
}

/* False once the list has run out. A generated word is the top `bits` bits of as few outputs as
 * hold it, the first of them least significant. */
static bool next_word(RandomSource *source, mpz_t word) {
    size_t limbs = divide_up(source->bits, 64);
    if (!source->listed)
        generate(source, limbs, word);
    else if (source->used < source->listed->count)
        mpz_import(word, limbs, -1, sizeof(uint64_t), 0, 0,
                   source->listed->limbs + source->used * limbs);
    else
        return false;
    source->used++;
    return true;
}

bool source_read_number(RandomSource *source, size_t count, mpz_t number) {
    mpz_set_ui(number, 0);
    bool enough = count == 0 || next_word(source, number);
    mpz_t word;
    mpz_init(word);
    for (size_t i = 1; i < count && enough; i++) {
        enough = next_word(source, word);
        put_on_top(number, word, i * source->bits);
    }
    mpz_clear(word);
    return enough;
}

bool source_read_limited(RandomSource *source, const Limit *limit, mpz_t number) {
    if (!source_read_number(source, divide_up(limit->bits, source->bits), number))
        return false;
    if (source->watcher)
        source->watcher->see(source->watcher, source, limit, number);
    return true;
}
