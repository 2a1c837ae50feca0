# The engine of derangements: tries that only draw, and then one plain shuffle.
#
# Uses: base/helpers base/compiler base/arrays base/signatures isa/operations isa/cpu isa/paths
# Uses: random/generator random/choices random/accept kernels/lanes engines/engine engines/fill
# Reads: sg_derangement_fill sg_early_screens sg_engine sg_fill_kind sg_filtered_tries
# Reads: sg_kept_numbers sg_last_accepted sg_last_batch_outcomes sg_mask_bits sg_most_screened_swaps
# Reads: sg_n sg_screens sg_surely_accepted @NAME@ @name@

m4_define(«sg_marks_bytes», «sg_is(sg_mask_bits, 0)»)
m4_define(«sg_mark», «sg_if(sg_marks_bytes, «unsigned char», «uint«»sg_mask_bits«»_t»)»)

# sg_lowered(WORD): a try's number. Taking 1 off lets a source that is stuck at zeros give a derangement.
m4_define(«sg_lowered», «(sg_number)($1 - 1u)»)

# In a loop, continues if the number whose low half is in x must be drawn again.
sg_lines(«sg_redraw_if_discarded», «
        if (sg_RARELY_(x > sg_surely_accepted«»u))
            if (sg_is_discarded_(x, sg_falling_(bound, swaps)))
                continue;
»)

sg_helper(«screen», «
/* Draws `batches` numbers into `kept`, each for `swaps` swaps among the last `bound` positions.
 * Returns 0 once they would leave an element in place: that is, if no swap has moved it.
 * `moved` has a sg_if(sg_marks_bytes, «byte», «bit») for each position. */
sg_INLINE_ int sg_screen_(sg_number *kept, sg_mark *moved, size_t bound, size_t batches, size_t swaps, sg_source) {
    while (batches > 0) {
        /* Taking 1 off lets a source that is stuck at zeros give a derangement. */
        sg_number x = *kept = sg_lowered(«next(context)»);
sg_when(sg_marks_bytes, «
        size_t choices[sg_most_screened_swaps];
sg_each_choice(«        », 1, «swaps», «bound - i», «
            choices[i] = choice;
»)
», «
        sg_mark marks = *moved, settled = 0;
sg_each_choice(«        », 1, «swaps», «bound - i», «
            const sg_mark here = (sg_mark)1 << (@NAME@_N - bound + i);
            marks |= here << choice ^ here;
            settled |= here;
»)
        /* Without this, GCC keeps the choices on the stack until after the test. */
        sg_HIDE_HERE_(marks);
»)
sg_redraw_if_discarded
sg_when(sg_marks_bytes, «
        unsigned char *marks = moved + (@NAME@_N - bound);
        sg_UNROLL_
        for (size_t i = 0; i < swaps; i++) {
            if (sg_RARELY_(choices[i] == 0) && !marks[i])
                return 0;
            marks[i + choices[i]] = 1;
        }
», «
        if (settled & ~marks)
            return 0;
        *moved = marks;
»)
        kept++, batches--;
        bound -= swaps;
    }
    return 1;
}
»)

# (FIRST_NUMBER, BOUND, BATCHES, SWAPS_IN_EACH)
sg_lines(«sg_call_screen», «
    if (!sg_screen_(kept«»sg_unless(sg_is($1, 0), « + $1»), moved, $2, $3, $4, next, context))
        return 0;
»)

sg_helper(«try», «
/* Draws the numbers of a shuffle, and returns whether it would move every element. */
sg_INLINE_ int sg_try_(sg_number kept[sg_kept_numbers], sg_source) {
    sg_mark moved[sg_if(sg_marks_bytes, «@NAME@_N», 1)] = {0};
sg_screens(«sg_call_screen»)
    return sg_if(sg_marks_bytes, «moved[@NAME@_N - 1]», «moved[0] >> (@NAME@_N - 1) != 0»);
}
»)

sg_helper(«replay», «
static inline @name@_word sg_replay_(void *cursor) {
    return *(*(const sg_number **)cursor)++;
}
»)

sg_supply(sg_is(sg_engine, derangement), «sg_engine_draw», «
    sg_number kept[sg_kept_numbers];
    while (!sg_try_(kept, next, context))
        continue;
    const sg_number *cursor = kept;
    sg_shuffle_of(sg_n)(a, sg_replay_, &cursor);
»)

# ---- _fill. Each sg_derange_KIND is the body for one DerangementFill.

sg_lines(«sg_derange_in_place», «
sg_borrow_rng
sg_fill_in_place
sg_return_rng
»)

sg_helper(«next_try», «
static inline @name@_word sg_next_try_(void *context) {
    return sg_lowered(«sg_next_(context)»);
}
»)

sg_helper(«try_early», «
sg_INLINE_ int sg_try_early_(sg_number kept[sg_kept_numbers], sg_source) {
    sg_mark moved[sg_if(sg_marks_bytes, «@NAME@_N», 1)] = {0};
sg_early_screens(«sg_call_screen»)
    return 1;
}
»)

sg_helper(«whole_try», «
/* Draws the numbers of the next try that reaches its last batch. Whether that passes decides no
 * later word, so it is left to be seen in the result. */
sg_INLINE_ void sg_whole_try_(sg_number kept[sg_kept_numbers], void *context) {
sg_without(sg_is(sg_kept_numbers, 1), «
    while (!sg_try_early_(kept, sg_next_, context))
        continue;
»)
    kept[m4_decr(sg_kept_numbers)] = sg_accepted(«sg_next_try_», «context», sg_last_batch_outcomes, sg_last_accepted);
}
»)

sg_lines(«sg_statement_tried_lane», «
    sg_number kept[sg_kept_numbers];
    sg_whole_try_(kept, context);
    sg_UNROLL_
    for (size_t i = 0; i < sg_kept_numbers; i++) {
        x = kept[i];
        w[i][lane] = sg_top_aligned(«x»);
    }
»)

sg_dispatcher(«fill_tries», «
#ifdef sg_VECTORS_
/* Writes the shuffles of so many whole tries, whether they pass or not. */
sg_INLINE_ void sg_fill_tries_(uint8_t *out, size_t draws«»sg_rng_parameter) {
sg_fill_in_any_lanes
sg_borrow_rng
sg_when(sg_is(sg_fill_kind, from_table), «sg_fill_from_table(«sg_next_try_»)», «
    for (; draws > 0; draws--, out += @NAME@_N) {
        sg_number kept[sg_kept_numbers];
        const sg_number *cursor = kept;
        sg_whole_try_(kept, sg_rng);
sg_write_identity(«        », «out»)
        sg_for_indices(«sg_shuffle_of(sg_n)»)(out, sg_replay_, &cursor);
    }
»)
sg_return_rng
}
#endif
»)

sg_helper_in(«VECTORS», «», «keep_deranged», «
/* Copies an order, and returns whether it has no index in its place. It reads 16 bytes at least. */
sg_INLINE_ size_t sg_keep_deranged_(uint8_t *out, const uint8_t *order) {
    enum { piece = m4_eval(sg_n - (sg_n > 16) * (sg_n - 16)), last = sg_n - piece };
    const sg_u8x16 lane = {sg_count_up(0, 16)};
    sg_u8x16 some, fixed = {0};
    sg_UNROLL_
    for (size_t done = 0; done < sg_n; done += 16) {
        const uint8_t at = (uint8_t)(done + piece < sg_n ? done : (size_t)last);
        __builtin_memcpy(&some, order + at, 16);
        __builtin_memcpy(out + at, order + at, piece);
        fixed |= (sg_u8x16)((some == lane + at) & (lane < (uint8_t)piece));
    }
    return (((sg_u64x2)fixed)[0] | ((sg_u64x2)fixed)[1]) == 0;
}
»)

sg_lines(«sg_derange_filtered», «sg_with_vectors(«
    /* Each draw takes a try or more, so making no more tries than draws wastes no word. */
    uint8_t tries[sg_filtered_tries * @NAME@_N + 16];
    while (draws > 0) {
        size_t made = draws < sg_filtered_tries ? draws : sg_filtered_tries;
        made -= made > 32 ? made % 32 : 0;
        sg_fill_tries_(tries, made«»sg_rng_argument);
        for (const uint8_t *order = tries; made > 0; made--, order += @NAME@_N) {
            const size_t passes = sg_keep_deranged_(out, order);
            out += passes * @NAME@_N;
            draws -= passes;
        }
    }
», «sg_derange_in_place»)»)

sg_helper(«swap_try», «
/* The same batches as swaps of indices. Returns 0 once one of them has stayed in its place. */
sg_INLINE_ int sg_swap_try_(@name@_index *order, size_t bound, size_t batches, size_t swaps, sg_source) {
    for (const size_t end = bound - batches * swaps; bound > end;) {
        sg_HIDE_HERE_(bound);
        sg_number x = sg_lowered(«next(context)»);
        size_t choices[sg_most_screened_swaps];
sg_each_choice(«        », 1, «swaps», «bound - i», «
            choices[i] = choice;
»)
sg_redraw_if_discarded
        @name@_index *open = order + (@NAME@_N - bound);
        sg_UNROLL_
        for (size_t i = 0; i < swaps; i++) {
            /* Only a swap with itself can leave an index where it started. */
            if (sg_RARELY_(choices[i] == 0) && open[i] == @NAME@_N - bound + i)
                return 0;
            sg_for_indices(«sg_exchange_(open, i, choices[i], 0)»);
        }
        bound -= swaps;
    }
    return 1;
}
»)

# (FIRST_NUMBER, BOUND, BATCHES, SWAPS_IN_EACH)
sg_lines(«sg_call_swap_try», «
        if (!sg_swap_try_(out, $2, $3, $4, sg_next_, sg_rng))
            continue;
»)

sg_lines(«sg_derange_swapped», «
sg_borrow_rng
    while (draws > 0) {
sg_write_identity(«        », «out»)
sg_screens(«sg_call_swap_try»)
        if (out[@NAME@_N - 1] != @NAME@_N - 1)
            draws--, out += @NAME@_N;
    }
sg_return_rng
»)

sg_supply(sg_is(sg_engine, derangement), «sg_fill_body», «sg_call(«sg_derange_»sg_derangement_fill)»)
