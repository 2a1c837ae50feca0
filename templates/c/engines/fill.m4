# Many draws at once. Each sg_fill_KIND is the loop for one FillKind.
#
# Reads: sg_choice_statements sg_choices_draw sg_fill_kind sg_fills_lanes sg_slot_count sg_take
# Reads: @NAME@ @name@

sg_lines(«sg_fill_in_place», «
    for (; draws > 0; draws--, out += @NAME@_N) {
        for (size_t i = 0; i < @NAME@_N; i++)
            out[i] = (@name@_index)i;
        sg_for_indices(«sg_draw_(out, sg_next_, sg_rng)»);
    }
»)

sg_lines(«sg_fill_from_array», «
    @name@_index all[@NAME@_N];
    for (size_t i = 0; i < @NAME@_N; i++)
        all[i] = (@name@_index)i;
    for (; draws > 0; draws--, out += sg_take) {
        sg_for_indices(«sg_draw_(all, sg_next_, sg_rng)»);
        for (size_t i = 0; i < sg_take; i++)
            out[i] = all[i];
        /* Only the sample's positions, and the homes of its members, have changed. */
        for (size_t i = 0; i < sg_take; i++) {
            all[i] = (@name@_index)i;
            all[out[i]] = out[i];
        }
    }
»)

sg_helper(«choices», «sg_for(«sg_array», «choice», «
/* Notes each level's choice in a, instead of making its swap. */
sg_INLINE_ void sg_choices_(sg_type *a, sg_source) {
sg_make_levels(«sg_choice_statements», sg_choices_draw)
}
»)»)

sg_lines(«sg_fill_traced», «
    /* A small sample needs no array: note where each swap reaches, then follow each one back. */
    for (; draws > 0; draws--, out += sg_take) {
        sg_choices_(out, sg_next_, sg_rng);
        for (size_t i = 0; i < sg_take; i++)
            out[i] = (@name@_index)(out[i] + i);
        for (size_t position = sg_take; position-- > 0;)
            for (size_t i = position; i-- > 0;)
                out[position] = out[position] == out[i] ? (@name@_index)i : out[position];
    }
»)

sg_helper(«slot», «
/* The slot that holds a position, or the empty one where it belongs. */
sg_INLINE_ size_t sg_slot_(const @name@_index *positions, size_t position) {
    size_t slot = position % sg_slot_count;
    while (positions[slot] != position && positions[slot] != 0)
        slot = slot + 1 < sg_slot_count ? slot + 1 : 0;
    return slot;
}
»)

sg_lines(«sg_fill_hashed», «
    /* The indices that swaps have displaced, by position. None goes to 0, which marks no entry. */
    @name@_index positions[sg_slot_count], displaced[sg_slot_count];
    for (; draws > 0; draws--, out += sg_take) {
        sg_choices_(out, sg_next_, sg_rng);
        for (size_t slot = 0; slot < sg_slot_count; slot++)
            positions[slot] = 0;
        for (size_t i = 0; i < sg_take; i++) {
            const size_t target = i + out[i];
            const size_t from = sg_slot_(positions, i);
            const size_t to = sg_slot_(positions, target);
            const size_t leaving = positions[from] ? displaced[from] : i;
            out[i] = positions[to] ? displaced[to] : (@name@_index)target;
            positions[to] = (@name@_index)target;
            displaced[to] = (@name@_index)leaving;
        }
    }
»)

sg_lines(«sg_fill_body», «
sg_when(sg_fills_lanes, «
sg_fill_in_lanes(«AVX512»)
sg_fill_in_lanes(«AVX2»)
sg_when(sg_suits_neon, «sg_fill_in_lanes(«NEON»)»)
»)
sg_borrow_rng
sg_call(«sg_fill_»sg_fill_kind)
sg_return_rng
»)
