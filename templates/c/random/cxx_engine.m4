# The engines of C++, such as std::mt19937, as a source of words.
#
# Uses: base/compiler
# Reads: sg_draws_masks sg_word_bits @name@

m4_define(«sg_engine_array», «sg_if(sg_draws_masks, «uint64_t», «@name@_element») *a»)

sg_hook(«sg_with_engine_functions», «
/* Shuffles with any standard engine, such as std::mt19937, by its min() and max(). */
template <class G> static void @name@_with_engine(sg_engine_array, G &engine) {
    const void *context = &engine;
    @name@_with(a, @name@_engine_word_<G>, const_cast<void *>(context));
}

#if sg_has_cxx11
template <class G> static void @name@_with_engine(sg_engine_array, G &&given) {
    @name@_with_engine(a, given);
}
#endif
»)

# These are static, or the linker would merge them with those of another shuffler of this name.
# The parentheses round min and max keep Windows's macros away.
sg_lines(«sg_with_engine», «
#ifdef __cplusplus
extern "C++" {
/* Joins a word from equal pieces of an engine's values, the first piece lowest. Values past the
 * last whole run of pieces are redrawn, so that any range gives exactly uniform bits. */
template <class G> static inline @name@_word @name@_engine_word_(void *context) {
    G &engine = *static_cast<G *>(context);
#if sg_has_cxx11
    typedef decltype(+engine()) Value;
#else
    typedef typename G::result_type Value;
#endif
    const Value least = (engine.min)(), top = static_cast<Value>((engine.max)() - least);
    const uint64_t low = static_cast<@name@_word>(top);
    const uint64_t half = top == static_cast<Value>(low) ? low / 2 + low % 2 : UINT«»sg_word_bits«»_MAX;
    int most = half >> 32 ? 33 : 1; /* a value's bits; g++ would repeat a loop for each word */
    most += half >> (most + 15) ? 16 : 0, most += half >> (most + 7) ? 8 : 0;
    most += half >> (most + 3) ? 4 : 0, most += half >> (most + 1) ? 2 : 0;
    most += half >> most ? 1 : 0;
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

sg_with_engine_functions
}
#endif
»)
