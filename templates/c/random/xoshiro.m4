# xoshiro256++ (Blackman and Vigna) as the built-in generator.
#
# Uses: base/helpers base/compiler base/signatures random/generator
# Reads: sg_constant_time sg_generator sg_has_jump sg_has_shuffle sg_is_tiny sg_outnumbers_seeds
# Reads: sg_outnumbers_states @name@

m4_define(«sg_is_xoshiro», «sg_is(sg_generator, xoshiro)»)

# sg_xoshiro(QUALIFIERS, FUNCTION)
sg_lines(«sg_xoshiro», «
$1 uint64_t $2«»(uint64_t s[4]) {
    const uint64_t sum = s[0] + s[3], even = s[0] ^ s[2], odd = s[1] ^ s[3];
    const uint64_t result = (sum << 23 | sum >> 41) + s[0];
    s[2] = even ^ s[1] << 17;
    s[1] ^= even;
    s[0] ^= odd;
    s[3] = odd << 45 | odd >> 19;
    return result;
}
»)

sg_helper(«xoshiro», «
/* xoshiro256++, by David Blackman and Sebastiano Vigna. */
sg_xoshiro(«sg_INLINE_», «sg_xoshiro_»)
»)

sg_supply(sg_is_xoshiro, «sg_generator_next», «
static inline @name@_word sg_next_(void *rng) {
    return sg_top_bits(«sg_xoshiro_(((@name@_rng *)rng)->s)»);
}
»)

sg_helper(«give_back», «
/* The fences keep these stores from becoming one vector store, which is slower to read back. */
sg_INLINE_ void sg_give_back_(uint64_t s[4], const uint64_t own[4]) {
    s[0] = own[0];
    sg_FENCE_;
    s[1] = own[1];
    sg_FENCE_;
    s[2] = own[2];
    sg_FENCE_;
    s[3] = own[3];
}
»)

# No store to the array can reach a copy of the state, so that stays in registers.
sg_supply(sg_is_xoshiro, «sg_borrow_rng», «
    @name@_rng own = {{rng->s[0], rng->s[1], rng->s[2], rng->s[3]}};
»)
sg_supply(sg_is_xoshiro, «sg_return_rng», «
    sg_give_back_(rng->s, own.s);
»)

sg_helper(«leap», «
/* Adds to `sum` the states that 64 terms of the jump polynomial pick. */
sg_INLINE_ void sg_leap_(uint64_t sum[4], uint64_t s[4], uint64_t terms) {
    for (int term = 0; term < 64; term++, terms >>= 1) {
        if (terms & 1)
            sum[0] ^= s[0], sum[1] ^= s[1], sum[2] ^= s[2], sum[3] ^= s[3];
        sg_xoshiro_(s);
    }
}
»)

sg_supply(sg_is_xoshiro, «sg_generator_caveats», «
sg_when(sg_has_shuffle, «
 * Use: @name@_rng rng; @name@_seed(&rng, 42); @name@(sg_example_array, &rng);
»)
 * The built-in generator is not cryptographic«»sg_if(sg_constant_time, «: its draws can be predicted», «, and the shuffle is not constant-time»).
sg_when(sg_outnumbers_seeds, «
 * A 64-bit seed reaches at most 2^64 of the outcomes«»sg_if(sg_outnumbers_states,
    «, and the whole state at most 2^256.», «; 32 bytes of seed set the whole state.»)
»)
sg_when(sg_or(sg_outnumbers_seeds, sg_constant_time), «
 * Where secrecy matters, use --prng chacha20.
»)
»)

sg_supply(sg_is_xoshiro, «sg_generator_types», «sg_state_type(«
    uint64_t s[4];
»)»)

sg_supply(sg_is_xoshiro, «sg_generator_declarations», «
/* Seeds through splitmix64. States seeded alike give related draws: sg_sharing_advice. */
sg_seed_signature;
/* Sets the state itself. The bytes must be random: a number padded with zeros shuffles badly. */
sg_seed_bytes_signature;
sg_when(sg_has_jump, «
/* Skips 2^128 words: copy a generator and jump it to give each thread a disjoint stream. */
sg_jump_signature;
»)
»)

sg_supply(sg_is_xoshiro, «sg_generator_functions», «
sg_seed_signature {
sg_without(sg_is_tiny, «
    sg_UNROLL_
»)
    for (int i = 0; i < 4; i++) {
        uint64_t mixed = seed += 0x9e3779b97f4a7c15u;
        mixed = (mixed ^ mixed >> 30) * 0xbf58476d1ce4e5b9u;
        mixed = (mixed ^ mixed >> 27) * 0x94d049bb133111ebu;
        rng->s[i] = mixed ^ mixed >> 31;
    }
}

sg_seed_bytes_signature {
sg_without(sg_is_tiny, «
#if sg_TUNED_ && __STDC_HOSTED__ && (defined(__x86_64__) || defined(__AARCH64EL__))
    __builtin_memcpy(rng->s, seed, 32);
#else
»)
    for (int i = 31; i >= 0; i--)
        rng->s[i / 8] = (i % 8 < 7 ? rng->s[i / 8] << 8 : 0) | seed[i];
sg_without(sg_is_tiny, «
#endif
»)
    if ((rng->s[0] | rng->s[1] | rng->s[2] | rng->s[3]) == 0)
        @name@_seed(rng, 0);
}
sg_when(sg_has_jump, «

sg_jump_signature {
    uint64_t s[4] = {rng->s[0], rng->s[1], rng->s[2], rng->s[3]}, sum[4] = {0};
    sg_leap_(sum, s, 0x180ec6d33cfd0abau);
    sg_leap_(sum, s, 0xd5a61266f0c9392cu);
    sg_leap_(sum, s, 0xa9582618e03fc9aau);
    sg_leap_(sum, s, 0x39abdc4529b1661cu);
    rng->s[0] = sum[0], rng->s[1] = sum[1], rng->s[2] = sum[2], rng->s[3] = sum[3];
}
»)
»)
