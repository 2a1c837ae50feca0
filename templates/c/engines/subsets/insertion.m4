# A subset within one word: ones are inserted among zeros, and then a zero at each hole, which is an
# element that is not available. Adding a word's top part to the word inserts a zero below that part,
# in two operations. So the ones go in as zeros, into the mask's complement.
#
# Reads: sg_batch_count sg_insertion_batches sg_last_word sg_loops_batches sg_most_zeros sg_take
# Reads: @NAME@ @limits@ @sizes@

sg_helper(«limits», «
/* For each count of zeros, the outcomes of each number and the last low half that it accepts. */
/* clang-format off */
static const sg_number sg_limits_[m4_eval((sg_most_zeros + 1) * sg_batch_count)][2] sg_FLASH_ = {
    @limits:{%u, 0x%u},@
};
/* clang-format on */
»)

sg_helper(«insertions», «
/* How many insertions each number makes. */
/* clang-format off */
static const uint8_t sg_insertions_[sg_batch_count] sg_FLASH_ = {
    @sizes:%,@
};
/* clang-format on */
»)

sg_helper(«number_for», «
/* Draws the number for one batch of insertions. */
sg_INLINE_ sg_number sg_number_for_(size_t zeros, size_t batch, sg_source) {
    const size_t row = sg_unless(sg_is(sg_batch_count, 1), «sg_batch_count * »)zeros + batch;
    const sg_number outcomes = sg_READ_(sg_number, sg_limits_[row][0]);
    const sg_number last = sg_READ_(sg_number, sg_limits_[row][1]);
    return sg_accept_(next, context, outcomes, last);
}
»)

sg_helper(«insert», «
/* For each choice in x, inserts a one in a mask, which is a zero in its complement `others`. The
 * first has `places` places, and each adds one more. */
sg_INLINE_ uint64_t sg_insert_(uint64_t others, sg_number x, size_t places, size_t ones) {
sg_without(sg_loops_batches, «
    sg_UNROLL_
»)
    for (size_t i = 0; i < ones; i++) {
        uint64_t top = ~(uint64_t)0 << sg_choose_(&x, places + i);
sg_when(m4_eval(sg_take > 8), «
        sg_HIDE_(top); /* or Clang shifts `others` twice, and each insertion waits longer */
»)
        others += others & top;
    }
    return others;
}
»)

# (BATCH, FIRST_PLACES, ONES)
sg_lines(«sg_insert_batch», «
    x = sg_number_for_(zeros, $1, next, context);
    others = sg_insert_(others, x, zeros + $2, $3);
»)

sg_helper(«insert_all», «
/* Returns sg_take ones among some zeros, in the low bits. */
sg_INLINE_ uint64_t sg_insert_all_(size_t zeros, sg_source) {
    uint64_t others = ~(uint64_t)0;
sg_when(sg_loops_batches, «
    for (size_t batch = 0, places = zeros + 1; batch < sg_batch_count; batch++) {
        const size_t ones = sg_READ_(uint8_t, sg_insertions_[batch]);
        const sg_number x = sg_number_for_(zeros, batch, next, context);
        others = sg_insert_(others, x, places, ones);
        places += ones;
    }
», «
    sg_number x;
sg_insertion_batches(«sg_insert_batch»)
»)
    return ~others;
}
»)

sg_helper(«spread», «
/* Inserts a zero at each hole, from the lowest up. */
sg_INLINE_ uint64_t sg_spread_(uint64_t mask, uint64_t holes) {
    for (; holes != 0; holes &= holes - 1)
        mask += mask & (holes | (0 - holes));
    return mask;
}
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
