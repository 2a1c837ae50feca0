# ChaCha20 (Bernstein) as the built-in generator.
#
# Uses: base/helpers base/compiler base/secrets base/signatures isa/operations isa/paths
# Uses: random/generator random/entropy
# Reads: sg_constant_time sg_generator sg_has_jump sg_has_shuffle sg_outnumbers_states @name@

m4_define(«sg_is_chacha20», «sg_is(sg_generator, chacha20)»)
m4_define(«sg_seed_system_signature», «sg_api()int @name@_seed_system(@name@_rng *rng)»)
m4_define(«sg_wipe_signature», «sg_api()void @name@_wipe(@name@_rng *rng)»)

sg_supply(sg_is_chacha20, «sg_generator_caveats», «
sg_when(sg_has_shuffle, «
 * Use: @name@_rng rng; if (!@name@_seed_system(&rng)) abort();
 *      @name@(sg_example_array, &rng); @name@_wipe(&rng);
»)
 * The generator is ChaCha20. A copy of its state, as after fork(), repeats its draws: seed anew.
sg_when(sg_outnumbers_states, «
 * One draw from a new key reaches at most 2^256 of the outcomes.
»)
sg_without(sg_constant_time, «
 * The shuffle is not constant-time: its branches and addresses depend on the result.
»)
»)

sg_supply(sg_is_chacha20, «sg_generator_types», «sg_state_type(«
    uint64_t stream[SIZE_MAX > 0xffffffffu ? 128 : 8]; /* whole blocks, of 8 words each */
    uint32_t key[8];
    uint64_t counter, nonce; /* of the block after those */
    size_t unread;           /* the words at the end of `stream` that are still to be used */
»)»)

sg_supply(sg_is_chacha20, «sg_generator_declarations», «
/* Sets the key, which must be random, and starts its stream: the counter and the nonce are 0.
 * States keyed alike give related draws: sg_sharing_advice. */
sg_seed_bytes_signature;

#if __STDC_HOSTED__
/* The same, with a key from the operating system. If that fails it returns 0: do not draw. */
#if sg_is_gnu
/* clang-format off */
sg_seed_system_signature __attribute__((warn_unused_result));
/* clang-format on */
#else
sg_seed_system_signature;
#endif
#endif

/* Erases the key and the words made from it. Any use of a state that is wiped, or only zeroed,
 * stops the program: seed it first. */
sg_wipe_signature;
sg_when(sg_has_jump, «

/* Starts the next nonce's stream: copy a generator and jump it to give each thread its own. */
sg_jump_signature;
»)
»)

# The rounds are written once, for one block in scalars or one in each lane of a vector.
m4_define(«sg_rotated», «$1 << $2 | $1 >> m4_eval(32 - $2)»)
m4_define(«sg_rotated_lanes», «m4_ifdef(«sg_»sg_vector«_rotate32_by$2»,
    «(sg_u32x_)sg_op(rotate32_by$2, (sg_v)$1)», «sg_rotated($@)»)»)

# sg_quarter_helper(QUALIFIERS, TYPE, NAME, ROTATED)
sg_lines(«sg_quarter_helper», «
$1 void $3«»($2 *x, size_t a, size_t b, size_t c, size_t d) {
sg_mix(«$4», a, b, d, 16)
sg_mix(«$4», c, d, b, 12)
sg_mix(«$4», a, b, d, 8)
sg_mix(«$4», c, d, b, 7)
}
»)

# sg_mix(ROTATED, SUM, ADDEND, TARGET, BITS)
sg_lines(«sg_mix», «
    x[$4] ^= x[$2] += x[$3];
    x[$4] = $1(x[$4], $5);
»)

# sg_rounds(QUARTER)
sg_lines(«sg_rounds», «
    for (int pair = 0; pair < 10; pair++) {
        sg_UNROLL_
        for (size_t i = 0; i < 4; i++)
            $1«»(x, i, 4 + i, 8 + i, 12 + i);
        sg_UNROLL_
        for (size_t i = 0; i < 4; i++)
            $1«»(x, i, 4 + ((i + 1) & 3), 8 + ((i + 2) & 3), 12 + ((i + 3) & 3));
    }
»)

sg_helper(«chacha_input», «
/* Word i of the matrix from which ChaCha20, by Daniel J. Bernstein, makes its next block. */
sg_INLINE_ uint32_t sg_chacha_input_(const @name@_rng *rng, size_t i) {
    if (i < 4)
        return i < 2 ? (i < 1 ? 0x61707865u : 0x3320646eu) : i < 3 ? 0x79622d32u : 0x6b206574u;
    if (i < 12)
        return rng->key[i - 4];
    const uint64_t pair = i < 14 ? rng->counter : rng->nonce;
    return (uint32_t)(i & 1 ? pair >> 32 : pair);
}
»)

sg_helper(«quarter_round», «
sg_quarter_helper(«sg_INLINE_», «uint32_t», «sg_quarter_round_», «sg_rotated»)
»)

sg_helper(«chacha_block», «
sg_INLINE_ void sg_chacha_block_(uint64_t out[8], const @name@_rng *rng) {
    uint32_t x[16];
    sg_UNROLL_
    for (size_t i = 0; i < 16; i++)
        x[i] = sg_chacha_input_(rng, i);
sg_rounds(«sg_quarter_round_»)
    sg_UNROLL_
    for (size_t i = 0; i < 16; i += 2) {
        const uint32_t low = x[i] + sg_chacha_input_(rng, i);
        const uint32_t high = x[i + 1] + sg_chacha_input_(rng, i + 1);
        out[i / 2] = (uint64_t)high << 32 | low;
    }
}
»)

m4_define(«sg_blocks_a_vector», «m4_eval(sg_op(bytes) / 4)»)

sg_vector_helper(«quarter_rounds», «
sg_quarter_helper(«sg_op(inline)», «sg_u32x_», «sg_quarter_rounds_», «sg_rotated_lanes»)
»)

# sg_put_quarters(PIECE): stores that 16-byte piece of `row`, and those after it.
m4_define(«sg_put_quarters», «sg_when(m4_eval(16 * $1 < sg_op(bytes)), «
        piece = sg_op(piece, row, $1);
        __builtin_memcpy(out + 8 * sg_if(sg_is($1, 0), «k», «(k + m4_eval(4 * $1))»), &piece, 16);
sg_put_quarters(m4_incr($1))
»)»)

sg_vector_helper(«put_quarters», «
/* Stores a quarter of each lane's block, from four vectors that hold one word of it each. */
sg_op(inline) void sg_put_quarters_(uint64_t *out, const sg_u32x_ *x) {
    sg_v low[2], high[2];
    sg_UNROLL_
    for (size_t i = 0; i < 2; i++) {
        const sg_v even = (sg_v)x[2 * i];
        const sg_v odd = (sg_v)x[2 * i + 1];
        low[i] = sg_op(interleave_low32, even, odd);
        high[i] = sg_op(interleave_high32, even, odd);
    }
    sg_UNROLL_
    for (size_t k = 0; k < 4; k++) {
        const sg_v *pairs = k < 2 ? low : high;
        sg_v row = sg_op(interleave_low64, pairs[0], pairs[1]);
        if (k & 1)
            row = sg_op(interleave_high64, pairs[0], pairs[1]);
        sg_u8x16 piece;
sg_put_quarters(0)
    }
}
»)

sg_vector_helper(«chacha_blocks», «
/* Makes sg_blocks_a_vector blocks, one in each lane. Their counters differ only in the low half, since the first
 * is a multiple of 16. */
sg_op(inline) void sg_chacha_blocks_(uint64_t *out, const @name@_rng *rng) {
    const sg_u32x_ zero = {0};
    const sg_u32x_ lane = {sg_count_up(0, sg_blocks_a_vector)};
    sg_u32x_ x[16];
    sg_UNROLL_
    for (size_t i = 0; i < 16; i++)
        x[i] = (i == 12 ? lane : zero) + sg_chacha_input_(rng, i);
sg_rounds(«sg_quarter_rounds_»)
    sg_UNROLL_
    for (size_t i = 0; i < 16; i++)
        x[i] += (i == 12 ? lane : zero) + sg_chacha_input_(rng, i);
    sg_UNROLL_
    for (size_t i = 0; i < 16; i += 4)
        sg_put_quarters_(out + i / 2, x + i);
}
»)

m4_define(«sg_stream_words», «sizeof rng->stream / 8»)

sg_vector_helper(«chacha», «
sg_op(entry) uintptr_t sg_chacha_(@name@_rng *rng) {
    for (size_t at = 0; at < sg_stream_words; at += m4_eval(8 * sg_blocks_a_vector), rng->counter += sg_blocks_a_vector)
        sg_chacha_blocks_(rng->stream + at, rng);
    return sg_depth;
}
»)

m4_define(«sg_chacha_path», «sg_path(«$1», «sizeof rng->stream > 64», «
        return sg_chacha_(rng);
»)»)

sg_dispatcher(«make_stream», «
/* Fills rng->stream, and returns how deep in the stack that went. */
sg_OUT_OF_LINE_ uintptr_t @name@_make_stream_below_(@name@_rng *rng) {
    sg_check_seeded_(rng);
sg_chacha_path(«AVX512»)
sg_chacha_path(«AVX2»)
sg_chacha_path(«SIMD128»)
    for (size_t at = 0; at < sg_stream_words; at += 8, rng->counter++)
        sg_chacha_block_(rng->stream + at, rng);
    return sg_depth;
}

sg_scrubbed(«sg_make_stream_», «@name@_make_stream_below_», «@name@_rng *rng», «rng»)
»)

sg_helper(«halt», «
#if (sg_is_gnu) && !defined(__AVR__)
static inline void sg_halt_(void) {
    __builtin_trap();
}
#elif __STDC_HOSTED__
#include <stdlib.h>
static inline void sg_halt_(void) {
    abort();
}
#else
static inline void sg_halt_(void) {
    for (volatile int halted = 1; halted;)
        continue;
}
#endif
»)

# Until a stream's first block is made, this stands in its first word. It tells a key of zeros from
# a state that was never seeded.
m4_define(«sg_seeded_mark», «0x646564656573u»)

# Seeding always leaves the mark. The key is read only for a state that was made some other way, as
# by a program of release 1.1 that saved it, and all that shows is whether the program stops.
sg_helper(«check_seeded», «
/* Stops the program if the state is garbled, wiped or only zeroed. */
static inline void sg_check_seeded_(const @name@_rng *rng) {
    if (rng->unread > (rng->counter ? sg_stream_words : 0))
        sg_halt_();
    if (rng->counter == 0 && rng->stream[0] != sg_seeded_mark) {
        volatile uint32_t keyed = 0;
        for (size_t i = 0; i < 8; i++)
            keyed = keyed | rng->key[i];
        keyed = (keyed | (0 - keyed)) >> 31;
sg_when(sg_constant_time, «
        sg_REVEAL_(keyed);
»)
        if (!keyed)
            sg_halt_();
    }
}
»)

# The vector code comes later in the file than its caller.
sg_supply(sg_is_chacha20, «sg_generator_next», «
sg_OUT_OF_LINE_ uintptr_t sg_make_stream_(@name@_rng *rng);

static inline @name@_word sg_next_(void *context) {
    @name@_rng *rng = (@name@_rng *)context;
    if (sg_RARELY_(rng->unread - 1 >= sg_stream_words)) { /* none, or too many */
        sg_scrub_(sg_make_stream_(rng));
        rng->unread = sg_stream_words;
    }
    return sg_top_bits(«rng->stream[sg_stream_words - rng->unread--]»);
}
»)

sg_supply(sg_is_chacha20, «sg_generator_functions», «
sg_wipe_signature {
    sg_erase_(rng, sizeof *rng);
}

sg_seed_bytes_signature {
    @name@_wipe(rng);
    for (size_t i = 0; i < 32; i++)
        rng->key[i / 4] |= (uint32_t)seed[i] << i % 4 * 8;
    rng->stream[0] = sg_seeded_mark;
}

#if __STDC_HOSTED__
sg_seed_system_signature {
    @name@_wipe(rng);
    if (!sg_ask_system_(rng->key)) {
        @name@_wipe(rng);
        return 0;
    }
    rng->stream[0] = sg_seeded_mark;
    return 1;
}
#endif
sg_when(sg_has_jump, «

sg_jump_signature {
    sg_check_seeded_(rng);
    rng->stream[0] = sg_seeded_mark;
    rng->nonce++;
    rng->counter = 0;
    rng->unread = 0;
}
»)
»)
