# The engine of derangements: tries that only draw, and then one plain shuffle.
#
# Uses: base/helpers base/compiler base/signatures random/choices random/accept engines/engine
# Reads: sg_engine sg_kept_numbers sg_mask_bits sg_most_screened_swaps sg_n sg_screens
# Reads: sg_surely_accepted @NAME@ @name@

m4_define(«sg_marks_bytes», «sg_is(sg_mask_bits, 0)»)
m4_define(«sg_mark», «sg_if(sg_marks_bytes, «unsigned char», «uint«»sg_mask_bits«»_t»)»)

sg_helper(«screen», «
/* Draws `batches` numbers into `kept`, each for `swaps` swaps among the last `bound` positions.
 * Returns 0 once they would leave an element in place: that is, if no swap has moved it.
 * `moved` has a sg_if(sg_marks_bytes, «byte», «bit») for each position. */
sg_INLINE_ int sg_screen_(sg_number *kept, sg_mark *moved, size_t bound, size_t batches, size_t swaps, sg_source) {
    while (batches > 0) {
        /* Taking 1 off lets a source that is stuck at zeros give a derangement. */
        sg_number x = *kept = (sg_number)(next(context) - 1u);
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
»)
        if (sg_RARELY_(x > sg_surely_accepted«»u))
            if (sg_is_discarded_(x, sg_falling_(bound, swaps)))
                continue;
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
