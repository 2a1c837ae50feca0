# A subset within one word: ones are inserted among zeros, and then a zero at each hole, which is an
# element that is not available. Adding a word's top part to the word inserts a zero below that part,
# in two operations. So the ones go in as zeros, into the mask's complement.
#
# Uses: base/helpers base/compiler base/signatures random/choices random/accept
# Reads: sg_batch_count sg_insertion_batches sg_loops_batches sg_most_plain_insertions sg_most_zeros
# Reads: sg_take @limits@ @sizes@

sg_helper(«limits», «
/* For each count of zeros, the outcomes of each number and the last low half that it accepts. */
sg_table(«sg_number sg_limits_[m4_eval((sg_most_zeros + 1) * sg_batch_count)][2] sg_FLASH_», «@limits:{%u, 0x%u},@»)
»)

sg_helper(«insertions», «
/* How many insertions each number makes. */
sg_table(«uint8_t sg_insertions_[sg_batch_count] sg_FLASH_», «@sizes:%,@»)
»)

sg_helper(«number_for», «
/* Draws the number for one batch of insertions. */
sg_INLINE_ sg_number sg_number_for_(size_t zeros, size_t batch, sg_source) {
    const size_t row = sg_unless(sg_is(sg_batch_count, 1), «sg_batch_count * »)zeros + batch;
sg_read_limit(«    », «sg_limits_[row]»)
    return sg_accept_(next, context, outcomes, last);
}
»)

sg_helper(«insert», «
/* For each choice in x, inserts a one in a mask, which is a zero in its complement `others`. The
 * first has `places` places, and each adds one more, up to 64. */
sg_INLINE_ uint64_t sg_insert_(uint64_t others, sg_number x, size_t places, size_t ones) {
sg_each_choice(«    », sg_not(sg_loops_batches), «ones», «places + i», «
        uint64_t top = ~(uint64_t)0 << choice;
sg_when(m4_eval(sg_take > sg_most_plain_insertions), «
        sg_HIDE_(top); /* or Clang shifts `others` twice, and each insertion waits longer */
»)
        others += others & top;
»)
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
