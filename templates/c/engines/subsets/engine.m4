# The engine of --choose: its functions, which take bit masks where the others take arrays.
#
# Uses: base/compiler base/signatures random/generator engines/engine engines/subsets/insertion
# Uses: engines/subsets/lanes engines/subsets/flips
# Reads: sg_by_flips sg_engine sg_has_fill sg_has_from sg_has_shuffle sg_has_state sg_last_word
# Reads: sg_most_zeros sg_n sg_take @NAME@ @name@

m4_define(«sg_is_subsets», «sg_is(sg_engine, subsets)»)
m4_define(«sg_from_signature», «sg_api()uint64_t @name@_from(uint64_t available«»sg_rng_parameter)»)
m4_define(«sg_fill_from_signature»,
    «sg_api()void @name@_fill_from(uint64_t *masks, size_t draws, uint64_t available«»sg_rng_parameter)»)

sg_supply(sg_is_subsets, «sg_engine_declarations», «
sg_when(sg_and(sg_has_from, sg_has_shuffle), «
/* Returns sg_take of the bits below sg_n that are set in `available`, or 0 if there are too few. */
sg_from_signature;
»)

sg_when(sg_and(sg_has_from, sg_has_fill), «
/* Writes `draws` subsets of the available bits below sg_n, as that many single draws would. */
sg_fill_from_signature;
»)
»)

# sg_draw_mask(MASK, NEXT, CONTEXT)
m4_define(«sg_draw_mask»,
    «sg_if(sg_by_flips, «sg_flip_($1, $2, $3)», «$1[0] = sg_insert_all_(sg_most_zeros, $2, $3)»)»)

m4_define(«sg_unused_rng», «sg_if(sg_has_state, «, (void)rng»)»)

sg_supply(sg_is_subsets, «sg_shuffle_body», «
sg_borrow_rng
    sg_draw_mask(«mask», «sg_next_», «sg_rng»);
sg_return_rng
»)

sg_supply(sg_is_subsets, «sg_with_body», «
    sg_draw_mask(«mask», «next», «context»);
»)

sg_supply(sg_is_subsets, «sg_fill_body», «sg_when(sg_by_flips, «
sg_borrow_rng
    for (; draws > 0; draws--, masks += @NAME@_WORDS)
        sg_flip_(masks, sg_next_, sg_rng);
sg_return_rng
», «
    @name@_fill_from(masks, draws, sg_last_word«»u«»sg_rng_argument);
»)»)

sg_supply(sg_is_subsets, «sg_engine_functions», «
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

sg_lines(«sg_find_holes», «
    const uint64_t holes = ~available & sg_last_word«»u;
    const size_t left = @NAME@_N - sg_ones_(holes), zeros = left - sg_take;
»)

sg_lines(«sg_from_body», «
sg_find_holes
    if (left < sg_take)
        return 0;
sg_borrow_rng
    const uint64_t mask = sg_insert_all_(zeros, sg_next_, sg_rng);
sg_return_rng
    return sg_spread_(mask, holes);
»)

sg_lines(«sg_fill_from_body», «
sg_find_holes
    if (left < sg_take) {
        while (draws > 0)
            masks[--draws] = 0;
        return;
    }
sg_without(sg_is_rolled, «sg_insert_in_lanes(«AVX2»)»)
sg_borrow_rng
    for (size_t i = 0; i < draws; i++) {
        const uint64_t mask = sg_insert_all_(zeros, sg_next_, sg_rng);
        masks[i] = sg_spread_(mask, holes);
    }
sg_return_rng
»)
