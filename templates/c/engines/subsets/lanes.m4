# The fast path of _fill_from: one mask in each 64-bit lane, and a few vectors to a block.
#
# Uses: base/helpers base/compiler base/signatures isa/operations isa/cpu isa/paths random/generator
# Uses: random/choices random/accept engines/subsets/insertion
# Reads: sg_batch_count sg_has_reciprocals sg_insertion_batches sg_most_zeros @reciprocals@

m4_define(«sg_block_vectors», 2)
m4_define(«sg_vector_masks», «m4_eval(sg_op(bytes) / 8)»)
m4_define(«sg_block_masks», «m4_eval(sg_block_vectors * sg_vector_masks)»)

# sg_insert_in_lanes(VECTOR): as many whole blocks as there are.
m4_define(«sg_insert_in_lanes», «sg_path(«$1», «draws >= sg_block_masks», «
        sg_fill_masks_(masks, draws / sg_block_masks, zeros, holes«»sg_rng_argument);
        masks += draws - draws % sg_block_masks;
        draws %= sg_block_masks;
»)»)

sg_helper_in(«AVX2», «», «reciprocals», «
/* For each count of zeros, a factor and a shift. They turn the outcome of a number into a 32-bit
 * fraction with the same choices, which a lane can multiply in one step. */
sg_table(«uint32_t sg_reciprocals_[m4_incr(sg_most_zeros)][2]», «@reciprocals:{%u, %},@»)
»)

sg_vector_helper(«draw_for_lane», «
sg_when(sg_has_reciprocals, «
/* Draws the number for one mask, and keeps its outcome. */
sg_INLINE_ void sg_draw_for_lane_(uint64_t *w, size_t outcomes, uint64_t last, void *context) {
    uint64_t x = sg_next_(context);
    size_t outcome = sg_choose_(&x, outcomes);
    while (sg_RARELY_(sg_is_past_limit(«x», «last»))) {
        x = sg_next_(context);
        outcome = sg_choose_(&x, outcomes);
    }
    *w = outcome;
}
», «
/* Draws the numbers for one mask, and keeps them a block apart. */
sg_INLINE_ void sg_draw_for_lane_(uint64_t *w, size_t zeros, void *context) {
    for (size_t batch = 0; batch < sg_batch_count; batch++) {
        const sg_number x = sg_number_for_(zeros, batch, sg_next_, context);
        w[sg_block_masks * batch] = sg_top_aligned(«x»);
    }
}
»)
»)

sg_vector_helper(«insert_lanes», «
/* Inserts ones in a block's masks, which are zeros in their complements, as the choices in w say.
 * The first has `places` places. */
sg_op(inline) void sg_insert_lanes_(sg_v *others, const uint64_t *w, size_t places, size_t ones) {
    sg_v low[sg_block_vectors], high[sg_block_vectors];
    sg_UNROLL_
    for (size_t k = 0; k < sg_block_vectors; k++) {
        __builtin_memcpy(&low[k], w + sg_vector_masks * k, sg_op(bytes));
sg_when(sg_has_reciprocals, «
        const uint32_t *reciprocal = sg_reciprocals_[places - 1];
        high[k] = sg_op(multiply32, low[k], sg_op(all64, reciprocal[0]));
        high[k] = sg_op(shift_each_right64, high[k], sg_op(all64, reciprocal[1]));
        high[k] = sg_op(add64, high[k], sg_op(all64, 1));
», «
        high[k] = sg_op(high32, low[k]);
»)
    }
    sg_UNROLL_
    for (size_t i = 0; i < ones; i++) {
        const sg_v bound = sg_op(all64, (long long)(places + i));
        sg_UNROLL_
        for (size_t k = 0; k < sg_block_vectors; k++) {
sg_when(sg_and(sg_is_64, sg_not(sg_has_reciprocals)), «
            sg_choose_in_lanes_(low + k, high + k, bound);
», «
            high[k] = sg_op(multiply32, high[k], bound);
»)
            const sg_v place = sg_op(high32, high[k]);
            const sg_v above = sg_op(shift_each_left64, sg_op(all32, -1), place);
            others[k] = sg_op(add64, others[k], sg_op(and, others[k], above));
        }
    }
}
»)

sg_vector_helper(«spread_four», «
sg_op(inline) void sg_spread_four_(sg_v *mask, const uint64_t *above) {
    sg_UNROLL_
    for (size_t i = 0; i < 4; i++) {
        const sg_v top = sg_op(all64, (long long)above[i]);
        sg_UNROLL_
        for (size_t k = 0; k < sg_block_vectors; k++)
            mask[k] = sg_op(add64, mask[k], sg_op(and, mask[k], top));
    }
}
»)

sg_vector_helper(«put_masks», «
/* Stores a block's masks, with a zero at each hole. `above` has the bits from each hole up, and
 * zeros after `end`, so that the holes can be taken four at a time. */
sg_op(inline) void sg_put_masks_(uint64_t *masks, const sg_v *others, const uint64_t *above, const uint64_t *end) {
    sg_v mask[sg_block_vectors];
    sg_UNROLL_
    for (size_t k = 0; k < sg_block_vectors; k++)
        mask[k] = ~others[k];
    sg_spread_four_(mask, above); /* with no test, so that these stay in registers */
    for (above += 4; sg_RARELY_(above < end); above += 4)
        sg_spread_four_(mask, above);
    sg_UNROLL_
    for (size_t k = 0; k < sg_block_vectors; k++)
        __builtin_memcpy(masks + sg_vector_masks * k, &mask[k], sg_op(bytes));
}
»)

# A single number waits in the place of its mask, and more wait in a ring of four blocks.
m4_define(«sg_waits_in_place», «sg_is(sg_batch_count, 1)»)
m4_define(«sg_row_limits», «sg_if(sg_has_reciprocals, «outcomes, last», «zeros»)»)

# (BATCH, FIRST_PLACES, ONES)
sg_lines(«sg_insert_batch_in_lanes», «
        sg_insert_lanes_(others, sg_if(sg_waits_in_place, «masks»,
    «w[blocks % 4] + m4_eval($1 * sg_block_masks)»), zeros + $2, $3);
»)

sg_vector_helper(«fill_masks», «
/* Makes blocks of masks side by side. The scalar units draw numbers two blocks ahead. */
sg_op(entry) void sg_fill_masks_(uint64_t *masks, size_t blocks, size_t zeros, uint64_t holes«»sg_rng_parameter) {
sg_when(sg_has_reciprocals, «
    const size_t outcomes = (size_t)sg_limits_[zeros][0];
    const uint64_t last = sg_limits_[zeros][1];
»)
sg_without(sg_waits_in_place, «
    uint64_t w[4][m4_eval(sg_batch_count * sg_block_masks)] sg_ALIGNED_;
»)
    uint64_t above[sg_most_zeros + 4];
    const size_t hole_count = sg_most_zeros - zeros;
    for (size_t i = 0; i < hole_count + 4; i++, holes &= holes - 1)
        above[i] = holes | (0 - holes);
sg_borrow_rng
    for (size_t i = 0; i < (blocks > 1 ? m4_eval(2 * sg_block_masks)u : sg_block_masks«»u); i++)
        sg_draw_for_lane_(sg_if(sg_waits_in_place, «masks + i»,
    «&w[(blocks - i / sg_block_masks) % 4][i % sg_block_masks]»), sg_row_limits, sg_rng);
    for (; blocks > 0; blocks--, masks += sg_block_masks) {
        if (!sg_RARELY_(blocks <= 2)) {
sg_when(sg_waits_in_place, «
            sg_UNROLL_
»)
            for (size_t i = 0; i < sg_block_masks; i++)
                sg_draw_for_lane_(sg_if(sg_waits_in_place, «masks + m4_eval(2 * sg_block_masks)»,
    «w[(blocks - 2) % 4]») + i, sg_row_limits, sg_rng);
        }
        sg_v others[sg_block_vectors];
        sg_UNROLL_
        for (size_t k = 0; k < sg_block_vectors; k++)
            others[k] = sg_op(all32, -1);
sg_insertion_batches(«sg_insert_batch_in_lanes»)
        sg_put_masks_(masks, others, above, above + hole_count);
    }
sg_return_rng
}
»)
