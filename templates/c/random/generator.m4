# What the rest knows of the source of random words. Each generator supplies the hooks below. With
# nothing but _with there is none, and the words are the caller's.
#
# Uses: base/helpers base/signatures
# Reads: sg_constant_time sg_generator sg_shares_rng sg_word_bits @name@

# Its parts of the file.
sg_hook(«sg_generator_types»)
sg_hook(«sg_generator_declarations»)
sg_hook(«sg_generator_functions»)
sg_hook(«sg_generator_caveats», «
 * The result is as good as the generator: all sg_word_bits bits of its words must be uniform, and a state
 * of k bits reaches at most 2^k outcomes. sg_if(sg_constant_time, «What follows leaves the generator out.», «The shuffle is not constant-time.»)
»)

# sg_state_type(MEMBERS): a built-in generator's state. Shufflers of any options and releases may
# share it, so its members can depend on no option, and can never change.
m4_define(«sg_state_tag», «shufgen_«»sg_generator«»_rng»)
m4_define(«sg_state_guard», «SHUFGEN_HAS_«»m4_translit(sg_generator, «a-z», «A-Z»)_RNG»)
sg_lines(«sg_state_type», «sg_when(sg_shares_rng, «

/* The same type in every shuffler made with --share-rng and this generator. */
#ifndef sg_state_guard
#define sg_state_guard
struct sg_state_tag {
¦$1¦
};
#endif
typedef struct sg_state_tag @name@_rng;
», «
typedef struct {
¦$1¦
} @name@_rng;
»)»)

# What to do in place of seeding two states alike.
m4_define(«sg_sharing_advice», «use one«»sg_if(sg_shares_rng, « for all shufflers», «, with --share-rng»)»)

# The function sg_next_, which takes a word from a context.
sg_hook(«sg_generator_next»)
sg_helper(«next», «sg_generator_next»)

# Between sg_borrow_rng and sg_return_rng, the context is sg_rng.
sg_hook(«sg_borrow_rng»)
sg_hook(«sg_return_rng»)
m4_define(«sg_rng», «sg_if(sg_is(sg_generator, xoshiro), «&own», «sg_given_rng»)»)

# sg_top_bits(EXPRESSION): a word from a 64-bit output.
m4_define(«sg_top_bits»,
    «sg_if(sg_is(sg_word_bits, 64), «$1», «(@name@_word)($1 >> m4_eval(64 - sg_word_bits))»)»)

m4_define(«sg_seed_signature», «sg_api()void @name@_seed(@name@_rng *rng, uint64_t seed)»)
m4_define(«sg_seed_bytes_signature»,
    «sg_api()void @name@_seed_bytes(@name@_rng *rng, const unsigned char seed[32])»)
m4_define(«sg_jump_signature», «sg_api()void @name@_jump(@name@_rng *rng)»)
