# The source of random words: xoshiro256++ (Blackman and Vigna), or the user's function.

# sg_xoshiro(QUALIFIERS, FUNCTION)
sg_lines(«sg_xoshiro», «
$1 uint64_t $2(uint64_t s[4]) {
    const uint64_t sum = s[0] + s[3], even = s[0] ^ s[2], odd = s[1] ^ s[3];
    const uint64_t result = (sum << 23 | sum >> 41) + s[0];
    s[2] = even ^ s[1] << 17;
    s[1] ^= even;
    s[0] ^= odd;
    s[3] = odd << 45 | odd >> 19;
    return result;
}
»)

# sg_top_bits(EXPRESSION): a word from a 64-bit output.
m4_define(«sg_top_bits»,
    «m4_ifelse(sg_word_bits, 64, «$1», «(@name@_word)($1 >> sg_dropped_bits)»)»)

sg_lines(«sg_builtin_generator», «
#if @NAME@_TUNED_
#define @NAME@_FENCE_ __asm__ __volatile__("" : : : "memory")
#else
#define @NAME@_FENCE_ (void)0
#endif

/* xoshiro256++, by David Blackman and Sebastiano Vigna. */
sg_xoshiro(«@NAME@_INLINE_», «@name@_xoshiro_»)

static inline @name@_word @name@_next_(void *rng) {
    return sg_top_bits(«@name@_xoshiro_(((@name@_rng *)rng)->s)»);
}

/* No store to the array can reach a local copy of the state, so that stays in registers. */
@NAME@_INLINE_ @name@_rng @name@_borrow_(const uint64_t s[4]) {
    const @name@_rng local = {{s[0], s[1], s[2], s[3]}};
    return local;
}

/* The fences keep these stores from becoming one vector store, which is slower to read back. */
@NAME@_INLINE_ void @name@_give_back_(uint64_t s[4], const @name@_rng *local) {
    s[0] = local->s[0];
    @NAME@_FENCE_;
    s[1] = local->s[1];
    @NAME@_FENCE_;
    s[2] = local->s[2];
    @NAME@_FENCE_;
    s[3] = local->s[3];
}

sg_seed_signature {
    for (int i = 0; i < 4; i++) {
        uint64_t mixed = seed += 0x9e3779b97f4a7c15u;
        mixed = (mixed ^ mixed >> 30) * 0xbf58476d1ce4e5b9u;
        mixed = (mixed ^ mixed >> 27) * 0x94d049bb133111ebu;
        rng->s[i] = mixed ^ mixed >> 31;
    }
}

sg_seed_bytes_signature {
    for (int i = 0; i < 4; i++) {
        uint64_t word = 0;
        for (int byte = 7; byte >= 0; byte--)
            word = word << 8 | seed[8 * i + byte];
        rng->s[i] = word;
    }
    if ((rng->s[0] | rng->s[1] | rng->s[2] | rng->s[3]) == 0)
        @name@_seed(rng, 0);
}

sg_jump_signature {
    static const uint64_t polynomial[4] = {0x180ec6d33cfd0abau, 0xd5a61266f0c9392cu,
                                           0xa9582618e03fc9aau, 0x39abdc4529b1661cu};
    uint64_t s[4];
    for (int i = 0; i < 4; i++) {
        s[i] = rng->s[i];
        rng->s[i] = 0;
    }
    for (int bit = 0; bit < 256; bit++) {
        if (polynomial[bit / 64] >> bit % 64 & 1)
            for (int i = 0; i < 4; i++)
                rng->s[i] ^= s[i];
        @name@_xoshiro_(s);
    }
}
»)

sg_lines(«sg_user_generator», «
sg_when(sg_declares_rng, «
@name@_word @rng@(@name@_rng *);

»)
/* An error here means that the generator returns fewer than sg_word_bits bits: set --random-bits. */
enum { @name@_rng_bytes_ = sizeof(@rng@((@name@_rng *)0)) };
typedef char @name@_rng_is_too_narrow_[@name@_rng_bytes_ >= sizeof(@name@_word) ? 1 : -1];

static inline @name@_word @name@_next_(void *@name@_state_) {
    return (@name@_word)@rng@((@name@_rng *)@name@_state_);
}
»)

sg_lines(«sg_generator», «
typedef @name@_word (*@name@_source_)(void *);

sg_when(sg_builtin_rng, «sg_builtin_generator», «sg_user_generator»)
»)

m4_define(«sg_rng», «sg_if(sg_builtin_rng, «&local», «rng»)»)
m4_define(«sg_borrow_rng», «sg_when(sg_builtin_rng,
    «@name@_rng local = @name@_borrow_(rng->s);»)»)
m4_define(«sg_return_rng», «sg_when(sg_builtin_rng, «@name@_give_back_(rng->s, &local);»)»)
