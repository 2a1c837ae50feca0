# What the test bench checks of ChaCha20. generators.m4 says what a generator supplies.
#
# Uses: testbench/generators
# Reads: sg_has_jump sg_word_bits @NAME@ @name@

# It is ChaCha20 at its plainest: a whole block for each word.
sg_lines(«sg_chacha20_reference», «
static uint64_t @name@_reference_(const uint64_t *state) {
    const uint64_t counter = state[4] / 8;
    const size_t at = (size_t)(state[4] % 8 * 2);
    uint32_t input[16] = {0x61707865u, 0x3320646eu, 0x79622d32u, 0x6b206574u}, x[16];
    for (int i = 0; i < 10; i++)
        input[4 + i] = (uint32_t)((i < 8 ? state[i / 2] : counter) >> i % 2 * 32);
    memcpy(x, input, sizeof x);
    for (int quarter = 0; quarter < 80; quarter++) {
        const int a = quarter % 4, slant = quarter / 4 % 2, b = 4 + (a + slant) % 4;
        const int c = 8 + (a + 2 * slant) % 4, d = 12 + (a + 3 * slant) % 4;
        for (int step = 0; step < 4; step++) {
            const int bits = step < 3 ? 16 - 4 * step : 7;
            uint32_t *rotated = &x[step % 2 ? b : d];
            *rotated ^= x[step % 2 ? c : a] += x[step % 2 ? d : b];
            *rotated = *rotated << bits | *rotated >> (32 - bits);
        }
    }
    return (uint64_t)(x[at + 1] + input[at + 1]) << 32 | (uint32_t)(x[at] + input[at]);
}
»)

sg_lines(«sg_chacha20_bench», «
/* A probe's words go in the state's buffer. It takes so many of them to reach the last patch. */
static size_t @name@_buffered_(void) {
    const size_t entries = 2 * (size_t)@name@_trial_.patches;
    uint64_t last = UINT64_MAX;
    if (entries > 0)
        @NAME@_COPY_TRIAL_«»(&last, @name@_patches_ + entries - 2, sizeof last);
    return (size_t)((last | 7) + 1);
}

sg_built_in_bench(«
    rng->unread += @name@_buffered_();
    rng->counter += rng->unread / 8;
    @name@_restart_reference_();
    for (size_t left = rng->unread; left > 0; left--) {
        const uint64_t given = @name@_reference_word_(@name@_reference_state_);
        rng->stream[sizeof rng->stream / 8 - left] = given << m4_eval(64 - sg_word_bits);
    }
», «@name@_buffered_() <= sizeof @name@_tested_rng_->stream / 8», «
    int same = rng->nonce == 0 && 8 * rng->counter - rng->unread == words;
    for (int i = 0; i < 8; i++)
        same &= rng->key[i] == (uint32_t)(@name@_trial_.seed[i / 2] >> i % 2 * 32);
»)
»)

sg_lines(«sg_chacha20_checks», «
#if __STDC_HOSTED__ && (defined(_WIN32) || defined(__unix__) || defined(__APPLE__))
    static @name@_rng other;
    int seeded = @name@_seed_system(&other);
    seeded &= @name@_seed_system(@name@_tested_rng_);
    const int differ = memcmp(other.key, @name@_tested_rng_->key, sizeof other.key) != 0;
    @name@_expect_(seeded && differ, "@name@_seed_system", "gets no new key");
#endif
    @name@_restart_();
    @name@_check_state_("@name@_seed_bytes", 0);
sg_when(sg_has_jump, «
    @name@_tested_rng_->counter = @name@_tested_rng_->unread = 5;
    @name@_jump(@name@_tested_rng_);
    @name@_tested_rng_->nonce--;
    @name@_check_state_("@name@_jump", 0);
»)

    int left = 0;
    @name@_wipe(@name@_tested_rng_);
    for (size_t i = 0; i < sizeof(@name@_rng); i++)
        left |= ((const unsigned char *)@name@_tested_rng_)[i];
    @name@_expect_(!left, "@name@_wipe", "leaves something behind");
»)
