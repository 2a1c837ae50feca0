# Many draws at once, by the engine of chain.m4. Each sg_fill_KIND is the loop for one FillKind.
#
# Uses: base/helpers base/compiler base/arrays base/signatures random/generator random/choices
# Uses: random/accept kernels/swaps kernels/rotations kernels/trace kernels/lanes engines/engine
# Reads: sg_choice_statements sg_choices_draw sg_draw_count sg_engine sg_fill_kind sg_fill_stack
# Reads: sg_index_bits sg_last_accepted sg_least_indices_a_mend sg_n sg_reflects sg_slot_count
# Reads: sg_take @NAME@ @draws@ @name@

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
#if sg_COPIES_
    /* Each draw is a piece of 0, 1, 2, ... written twice«»sg_if(sg_reflects, «, or of that backwards»). */
    @name@_index ring[sg_fill_stack], choice[2];
    for (size_t i = 0; i < @NAME@_N; i++)
        ring[i] = (@name@_index)i;
    __builtin_memcpy(ring + @NAME@_N, ring, @NAME@_N * sizeof *ring);
sg_when(sg_reflects, «
    __builtin_memcpy(ring + 2 * @NAME@_N, ring, sizeof ring / 2);
    sg_for_indices(«sg_reverse_(ring + 2 * @NAME@_N, 2 * @NAME@_N)»);
»)
    for (; draws > 0; draws--, out += @NAME@_N) {
        sg_choices_(choice, sg_next_, sg_rng);
        size_t start = choice[0], bytes = @NAME@_N * sizeof *out;
sg_when(sg_reflects, «
        start += choice[1] * (3 * @NAME@_N - 1 - 2 * start);
»)
sg_when(m4_eval(sg_n * sg_index_bits / 8 > 256), «
        sg_HIDE_(bytes); /* or GCC copies with a slow string instruction */
»)
        __builtin_memcpy(out, ring + start, bytes);
    }
#else
sg_fill_in_place
#endif
»)

sg_supply(sg_is(sg_engine, program), «sg_fill_body», «
sg_fill_in_any_lanes
sg_borrow_rng
sg_call(«sg_fill_»sg_fill_kind, «sg_next_»)
sg_return_rng
»)
