#include "base/random.h"

#include "base/diag.h"
#include "base/setting.h"

#include <stdio.h>

static uint64_t rotate_left(uint64_t value, int bits) {
    return value << bits | value >> (64 - bits);
}

void random_seed(Random *random, uint64_t seed) {
    for (int i = 0; i < 4; i++) {
        seed += UINT64_C(0x9e3779b97f4a7c15);
        uint64_t mixed = (seed ^ seed >> 30) * UINT64_C(0xbf58476d1ce4e5b9);
        mixed = (mixed ^ mixed >> 27) * UINT64_C(0x94d049bb133111eb);
        random->s[i] = mixed ^ mixed >> 31;
    }
}

void random_seed_from_system(Random *random) {
    FILE *device = fopen("/dev/urandom", "rb");
    if (!device || fread(random->s, sizeof random->s, 1, device) != 1)
        fail("cannot read the system's entropy from /dev/urandom; give %s or %s",
             setting_name(SETTING_SEED), setting_name(SETTING_RANDOM_WORDS));
    fclose(device);
}

uint64_t random_next(Random *random) {
    uint64_t *s = random->s;
    uint64_t result = rotate_left(s[0] + s[3], 23) + s[0];
    uint64_t even = s[0] ^ s[2], odd = s[1] ^ s[3];
    s[2] = even ^ s[1] << 17;
    s[0] ^= odd;
    s[1] ^= even;
    s[3] = rotate_left(odd, 45);
    return result;
}

void random_step_back(Random *random) {
    uint64_t *s = random->s;
    uint64_t odd = rotate_left(s[3], 64 - 45), mixed = s[1] ^ s[2];
    uint64_t second = mixed ^ mixed << 17 ^ mixed << 34 ^ mixed << 51;
    s[0] ^= odd;
    s[2] = s[1] ^ second ^ s[0];
    s[1] = second;
    s[3] = odd ^ second;
}

/* An output and s[0] give s[3], and those two give the s[0] of the step before. The values of s[3]
 * in a row then give those of s[1], and these give s[2]. */
void random_solve(Random *random, const uint64_t outputs[SOLVED_OUTPUTS], uint64_t choice) {
    uint64_t first = choice, last[SOLVED_OUTPUTS], second[SOLVED_OUTPUTS - 1];
    for (size_t step = SOLVED_OUTPUTS; step-- > 0;) {
        last[step] = rotate_left(outputs[step] - first, 64 - 23) - first;
        if (step > 0)
            first ^= rotate_left(last[step], 64 - 45);
    }
    for (size_t step = 0; step + 1 < SOLVED_OUTPUTS; step++)
        second[step] = last[step] ^ rotate_left(last[step + 1], 64 - 45);
    *random = (Random){{first, second[0], second[1] ^ second[0] ^ first, last[0]}};
}

void random_jump(Random *random) {
    static const uint64_t polynomial[] = {0x180ec6d33cfd0aba, 0xd5a61266f0c9392c,
                                          0xa9582618e03fc9aa, 0x39abdc4529b1661c};
    Random sum = {{0}};
    for (unsigned term = 0; term < 256; term++) {
        for (size_t i = 0; i < 4 && polynomial[term / 64] >> term % 64 & 1; i++)
            sum.s[i] ^= random->s[i];
        random_next(random);
    }
    *random = sum;
}

uint64_t random_below(Random *random, uint64_t bound) {
    uint64_t spare = (0 - bound) % bound, word;
    do
        word = random_next(random);
    while (word < spare);
    return word % bound;
}
