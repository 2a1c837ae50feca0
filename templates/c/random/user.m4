# The user's own generator: a function of C, or an engine of C++.
#
# Reads: sg_checks_rng_declared sg_constant_time sg_declares_rng sg_draws_masks sg_has_state
# Reads: sg_names_rng_state sg_word_bits @name@ @rng@ @rng_state@

m4_define(«sg_rng_ok_signature»,
    «sg_api()int @name@_rng_ok(sg_if(sg_has_state, «@name@_rng *rng», «void»))»)

# sg_call_rng(STATE)
m4_define(«sg_call_rng», «@rng@(sg_if(sg_has_state, «(@name@_rng *)$1»))»)

sg_lines(«sg_user_caveats», «
 * The result is as good as the generator: all sg_word_bits bits of its words must be uniform, and a state
 * of k bits reaches at most 2^k outcomes. sg_if(sg_constant_time, «What follows leaves the generator out.», «The shuffle is not constant-time.»)
»)

sg_lines(«sg_user_types», «sg_when(sg_names_rng_state, «
typedef @rng_state@@name@_rng;
»)»)

sg_lines(«sg_user_declarations», «
/* Takes 256 words from the generator, and returns 0 if one of their sg_word_bits bits never changes. */
sg_rng_ok_signature;
»)

sg_lines(«sg_declare_rng», «sg_when(sg_declares_rng, «
/* No header was named, so this is taken on trust: another return type gives wrong shuffles. */
@name@_word @rng@(sg_if(sg_has_state, «@name@_rng *», «void»));

»)»)

# Each check is a line whose error names the cause. Without the first, C would take an undeclared
# function to return an int. The parameter's long name hides no function of the user's.
sg_lines(«sg_user_next», «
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

sg_lines(«sg_user_functions», «
sg_rng_ok_signature {
    const @name@_word first = sg_next_(sg_given_rng);
    @name@_word changed = 0;
    for (int i = 1; i < 256; i++)
        changed = (@name@_word)(changed | (first ^ sg_next_(sg_given_rng)));
    return changed == UINT«»sg_word_bits«»_MAX;
}
»)

m4_define(«sg_has_cxx11», «__cplusplus >= 201103L || defined(_MSC_VER)»)
m4_define(«sg_engine_array», «sg_if(sg_draws_masks, «uint64_t», «@name@_element») *a»)

# These are static, or the linker would merge them with those of another shuffler of this name.
# The parentheses round min and max keep Windows's macros away.
sg_lines(«sg_with_engine», «
#ifdef __cplusplus
extern "C++" {
/* Joins a word from equal pieces of an engine's values, the first piece lowest. Values past the
 * last whole run of pieces are redrawn, so that any range gives exactly uniform bits. */
template <class G> static @name@_word @name@_engine_word_(void *context) {
    G &engine = *static_cast<G *>(context);
#if sg_has_cxx11
    typedef decltype(+engine()) Value;
#else
    typedef typename G::result_type Value;
#endif
    const Value least = (engine.min)(), top = static_cast<Value>((engine.max)() - least);
    int most = 1;
    for (Value ones = 1; most < sg_word_bits && ones < top - ones; most++)
        ones = static_cast<Value>(2 * ones + 1);
    const int pieces = (sg_word_bits + most - 1) / most, bits = (sg_word_bits + pieces - 1) / pieces;
    const Value mask = static_cast<Value>(((static_cast<Value>(1) << (bits - 1)) - 1) * 2 + 1);
    uint64_t joined = 0;
    for (int shift = 0; shift < sg_word_bits; shift += bits) {
        Value value;
        do
            value = static_cast<Value>(engine() - least);
        while ((value | mask) > top);
        joined |= static_cast<uint64_t>(value & mask) << shift;
    }
    return sg_if(sg_is(sg_word_bits, 64), «joined», «static_cast<@name@_word>(joined)»);
}

/* Shuffles with any standard engine, such as std::mt19937, by its min() and max(). */
template <class G> static void @name@_with_engine(sg_engine_array, G &engine) {
    const void *context = &engine;
    @name@_with(a, @name@_engine_word_<G>, const_cast<void *>(context));
}

#if sg_has_cxx11
template <class G> static void @name@_with_engine(sg_engine_array, G &&temporary) {
    @name@_with_engine(a, temporary);
}
#endif
}
#endif
»)
