# The engine of --choose: its functions, which take bit masks where the others take arrays.
#
# Reads: sg_by_flips sg_has_fill sg_has_from sg_has_shuffle sg_has_state sg_has_with sg_last_word
# Reads: sg_most_zeros sg_n sg_take sg_word_bits @NAME@ @name@

m4_define(«sg_mask_signature», «sg_api()void @name@(uint64_t mask[@NAME@_WORDS]sg_rng_parameter)»)
m4_define(«sg_mask_with_signature»,
    «sg_api()void @name@_with(uint64_t mask[@NAME@_WORDS], sg_source)»)
m4_define(«sg_mask_fill_signature»,
    «sg_api()void @name@_fill(uint64_t *masks, size_t draws«»sg_rng_parameter)»)
m4_define(«sg_from_signature», «sg_api()uint64_t @name@_from(uint64_t available«»sg_rng_parameter)»)
m4_define(«sg_fill_from_signature»,
    «sg_api()void @name@_fill_from(uint64_t *masks, size_t draws, uint64_t available«»sg_rng_parameter)»)

m4_define(«sg_mask_effect», «Writes a subset of sg_take. Bit i % 64 of mask[i / 64] is element i.»)

sg_lines(«sg_subsets_declarations», «
sg_when(sg_has_shuffle, «
/* sg_mask_effect */
sg_mask_signature;
»)

sg_when(sg_has_with, «
/* sg_if(sg_has_shuffle, «The same, with», «sg_mask_effect
 * It takes») uniform sg_word_bits-bit words from next(context). */
sg_mask_with_signature;
»)

sg_when(sg_has_fill, «
/* Writes `draws` masks of @NAME@_WORDS words each, as that many single draws would. */
sg_mask_fill_signature;
»)

sg_when(sg_and(sg_has_from, sg_has_shuffle), «
/* Returns sg_take of the bits below sg_n that are set in `available`, or 0 if there are too few. */
sg_from_signature;
»)

sg_when(sg_and(sg_has_from, sg_has_fill), «
/* Writes `draws` subsets of the available bits below sg_n, as that many single draws would. */
sg_fill_from_signature;
»)
»)

m4_define(«sg_chooses_none», «sg_is(sg_take, 0)»)

# sg_draw_mask(MASK, NEXT, CONTEXT)
m4_define(«sg_draw_mask»,
    «sg_if(sg_by_flips, «sg_flip_($1, $2, $3)», «$1[0] = sg_insert_all_(sg_most_zeros, $2, $3)»)»)

m4_define(«sg_unused_rng», «sg_if(sg_has_state, «, (void)rng»)»)

sg_lines(«sg_subsets_functions», «
sg_when(sg_has_shuffle, «
sg_mask_signature {
sg_borrow_rng
    sg_draw_mask(«mask», «sg_next_», «sg_rng»);
sg_return_rng
}
»)

sg_when(sg_has_with, «
sg_mask_with_signature {
    sg_draw_mask(«mask», «next», «context»);
}
»)

sg_when(sg_has_fill, «
sg_mask_fill_signature {
sg_when(sg_by_flips, «
sg_borrow_rng
    for (; draws > 0; draws--, masks += @NAME@_WORDS)
        sg_flip_(masks, sg_next_, sg_rng);
sg_return_rng
», «
    @name@_fill_from(masks, draws, sg_last_word«»u«»sg_rng_argument);
»)
}
»)

sg_when(sg_and(sg_has_from, sg_has_shuffle), «
sg_from_signature {
sg_when(sg_chooses_none, «
    (void)available«»sg_unused_rng;
    return 0;
», «sg_from_body»)
}
»)

sg_when(sg_and(sg_has_from, sg_has_fill), «
sg_fill_from_signature {
sg_when(sg_chooses_none, «
    (void)available«»sg_unused_rng;
    while (draws > 0)
        masks[--draws] = 0;
», «sg_fill_from_body»)
}
»)
»)

# Without the instruction, the built-in function would call the compiler's library.
sg_helper(«ones», «
sg_INLINE_ size_t sg_ones_(uint64_t x) {
#if (sg_claims_gnu) && (defined(__POPCNT__) || defined(__wasm__))
    return (size_t)__builtin_popcountll(x);
#else
    x -= x >> 1 & 0x5555555555555555u;
    x = (x & 0x3333333333333333u) + (x >> 2 & 0x3333333333333333u);
    x = (x + (x >> 4)) & 0x0f0f0f0f0f0f0f0fu;
    return (size_t)(x * 0x0101010101010101u >> 56);
#endif
}
»)
