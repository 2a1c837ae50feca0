# Many draws at once, by the engine of chain.m4. Each sg_fill_KIND is the loop for one FillKind.
#
# Uses: base/helpers base/compiler base/arrays base/signatures random/generator random/choices
# Uses: random/accept kernels/swaps kernels/trace kernels/lanes kernels/polygon engines/engine
# Reads: sg_choice_statements sg_choices_draw sg_draw_count sg_engine sg_fill_kind sg_last_accepted
# Reads: sg_least_indices_a_mend sg_n sg_slot_count sg_take @NAME@ @draws@ @name@

# A large sample changes so much of the array that it is quicker to write it all again.
m4_define(«sg_mends_array», «m4_eval(sg_take * sg_least_indices_a_mend <= sg_n)»)

sg_lines(«sg_fill_from_array», «
    @name@_index all[@NAME@_N];
sg_when(sg_mends_array, «
sg_write_identity(«    », «all»)
»)
    for (; draws > 0; draws--, out += sg_take) {
sg_without(sg_mends_array, «
sg_write_identity(«        », «all»)
»)
        sg_for_indices(«sg_draw_(all, sg_next_, sg_rng)»);
        for (size_t i = 0; i < sg_take; i++)
            out[i] = all[i];
sg_when(sg_mends_array, «
        /* Only the sample's positions, and the homes of its members, have changed. */
        for (size_t i = 0; i < sg_take; i++) {
            all[i] = (@name@_index)i;
            all[out[i]] = out[i];
        }
»)
    }
»)

sg_helper(«choices», «sg_for(«sg_array», «choice», «
/* Notes each level's choice in a, instead of making its swap. */
sg_INLINE_ void sg_choices_(sg_type *a, sg_source) {
sg_make_levels(«sg_choice_statements», sg_choices_draw)
}
»)»)

sg_hook(«sg_note_choices», «
        sg_choices_(out, sg_next_, sg_rng);
»)

sg_lines(«sg_fill_traced», «
    /* A small sample needs no array: note where each swap reaches, then follow each one back. */
    for (; draws > 0; draws--, out += sg_take) {
sg_note_choices
sg_unrolled_if(sg_unrolls_trace, «        »)
        for (size_t i = 0; i < sg_take; i++)
            out[i] = (@name@_index)(out[i] + i);
        sg_trace_sample_(out, sg_take);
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
sg_note_choices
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

sg_helper(«all_draws», «
/* Every draw, in the order of its choices. */
sg_table(«@name@_index sg_all_draws_[sg_draw_count][sg_take] sg_FLASH_», «@draws:{%,%},@»)
»)

# sg_fill_from_table(NEXT)
sg_lines(«sg_fill_from_table», «
    for (; draws > 0; draws--, out += sg_take) {
        sg_number x = sg_accepted(«$1», «sg_rng», sg_draw_count, sg_last_accepted);
        const @name@_index *row = sg_all_draws_[sg_choose_(&x, sg_draw_count)];
#if sg_COPIES_
        __builtin_memcpy(out, row, sg_take);
#else
        for (size_t i = 0; i < sg_take; i++)
            out[i] = sg_READ_(@name@_index, row[i]);
#endif
    }
»)

sg_lines(«sg_fill_from_ring», «
    for (; draws > 0; draws--, out += @NAME@_N) {
        @name@_index choices[2] = {0};
        sg_choices_(choices, sg_next_, sg_rng);
        sg_go_round_(out, choices[0], choices[1]);
    }
»)

sg_supply(sg_is(sg_engine, program), «sg_fill_body», «
sg_fill_in_any_lanes
sg_borrow_rng
sg_call(«sg_fill_»sg_fill_kind, «sg_next_»)
sg_return_rng
»)
