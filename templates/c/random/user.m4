# The user's own generator: a function of C.
#
# Uses: base/signatures random/generator
# Reads: sg_checks_rng_declared sg_declares_rng sg_generator sg_has_state sg_names_rng_state
# Reads: sg_word_bits @name@ @rng@ @rng_state@

m4_define(«sg_is_user», «sg_is(sg_generator, user)»)
m4_define(«sg_rng_ok_signature»,
    «sg_api()int @name@_rng_ok(sg_if(sg_has_state, «@name@_rng *rng», «void»))»)

# sg_call_rng(STATE)
m4_define(«sg_call_rng», «@rng@(sg_if(sg_has_state, «(@name@_rng *)$1»))»)

sg_supply(sg_is_user, «sg_generator_types», «sg_when(sg_names_rng_state, «
typedef @rng_state@@name@_rng;
»)»)

sg_supply(sg_is_user, «sg_generator_declarations», «
/* Takes 256 words from the generator, and returns 0 if one of their sg_word_bits bits never changes. */
sg_rng_ok_signature;
»)

sg_lines(«sg_declare_rng», «sg_when(sg_declares_rng, «
/* No header was named, so this is taken on trust: another return type gives wrong shuffles. */
@name@_word @rng@(sg_if(sg_has_state, «@name@_rng *», «void»));

»)»)

# Each check is a line whose error names the cause. Without the first, C would take an undeclared
# function to return an int. The parameter's long name hides no function of the user's.
sg_supply(sg_is_user, «sg_generator_next», «
sg_declare_rng
sg_when(sg_checks_rng_declared, «
#if !defined(__cplusplus) && !defined(@rng@)
typedef char @name@_rng_must_be_declared_[sizeof &@rng@];
#endif
»)
enum { @name@_rng_bytes_ = sizeof(sg_call_rng(0)) };
typedef char @name@_rng_must_return_an_integer_[sizeof(sg_call_rng(0) | 0)];
/* An error here means that the generator returns fewer than sg_word_bits bits: set --random-bits. */
typedef char @name@_rng_is_too_narrow_[@name@_rng_bytes_ >= sg_word_bits / 8 ? 1 : -1];

static inline @name@_word sg_next_(void *@name@_context_) {
sg_without(sg_has_state, «
    (void)@name@_context_;
»)
    return (@name@_word)sg_call_rng(«@name@_context_»);
}
»)

sg_supply(sg_is_user, «sg_generator_functions», «
sg_rng_ok_signature {
    const @name@_word first = sg_next_(sg_given_rng);
    @name@_word changed = 0;
    for (int i = 1; i < 256; i++)
        changed = (@name@_word)(changed | (first ^ sg_next_(sg_given_rng)));
    return changed == UINT«»sg_word_bits«»_MAX;
}
»)
