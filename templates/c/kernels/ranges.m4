# The swaps of a length known at run time. A batch's size depends only on its first bound, which is
# the number of elements left. So each size has a range of bounds, and the long ranges have a loop.
#
# Uses: base/helpers base/compiler base/arrays base/signatures random/choices random/accept
# Uses: kernels/loops
# Reads: sg_has_loops sg_is_one_batch sg_largest_loop_size sg_listed_bounds sg_ranges sg_sample_size
# Reads: @batch_sizes@ @reaches@

sg_helper(«reaches», «
/* By size, the greatest bound at which a batch of so many swaps can start. */
sg_table(«uint32_t sg_reaches_[m4_incr(sg_largest_loop_size)] sg_FLASH_», «@reaches:%,@»)
»)

sg_helper(«batch_sizes», «
/* By bound, the swaps of the batch that starts there. */
sg_table(«uint8_t sg_batch_sizes_[m4_incr(sg_listed_bounds)] sg_FLASH_», «@batch_sizes:%,@»)
»)

m4_define(«sg_lists_sizes», «sg_and(sg_not(sg_is_rolled), m4_eval(sg_listed_bounds > 1))»)

sg_helper(«batch_size», «
/* The swaps of the batch that starts at `bound`, or `left` if that is fewer. An earlier batch had
 * `swaps`, or that is 1. */
sg_INLINE_ size_t sg_batch_size_(size_t bound, size_t left, size_t swaps) {
sg_when(sg_and(sg_lists_sizes, sg_not(sg_has_loops)), «
    swaps = sg_READ_(uint8_t, sg_batch_sizes_[bound]);
», «
sg_without(sg_is_rolled, «
    if (left <= sg_largest_loop_size && bound <= sg_READ_(uint32_t, sg_reaches_[left]))
        return left;
»)
sg_when(sg_lists_sizes, «
    if (bound <= sg_listed_bounds)
        return sg_READ_(uint8_t, sg_batch_sizes_[bound]);
»)
    for (; swaps < left && swaps < sg_largest_loop_size; swaps++)
        if (bound > sg_READ_(uint32_t, sg_reaches_[swaps + 1]))
            break;
»)
    return swaps < left ? swaps : left;
}
»)

sg_array_helper(«any_batches», «
/* Makes batches of any size among the `bound` positions from a, until at most `end` are left, and
 * returns how many are. A batch is cut short to leave `stop`, which is from 1 to `end`. */
sg_INLINE_ size_t sg_any_batches_(sg_type *a, size_t bound, size_t end, size_t stop, sg_source) {
    for (size_t swaps = 1; bound > end;) {
        swaps = sg_if(sg_is_one_batch, «bound - stop», «sg_batch_size_(bound, bound - stop, swaps)»);
sg_when(sg_is_rolled, «
        sg_number x = sg_accept_for_(sg_falling_(bound, swaps), next, context);
sg_each_choice(«        », 0, «swaps», «bound - i», «
            sg_swap_(a, i, choice);
»)
», «
        sg_number safe = sg_first_safe;
sg_try_batch(0, «1»)
»)
        a += swaps;
        bound -= swaps;
    }
    return bound;
}
»)

sg_array_helper(«range», «
/* Makes the whole batches of `swaps` swaps whose bounds are above `least` and at most `most`, and
 * lowers *bound. Returns 0 if they stop before `least`, so that no later range has any. */
sg_INLINE_ int sg_range_(sg_type *a, size_t n, size_t *bound, size_t end, size_t stop, size_t swaps, size_t least, size_t most, sg_source) {
    if (*bound <= least)
        return 1;
    sg_HIDE_HERE_(stop); /* or compilers work out each range's end before the first */
    end = end > stop + swaps - 1 ? end : stop + swaps - 1;
    *bound = sg_batches_(a + (n - *bound), *bound, end > least ? end : least, swaps, most, next, context);
    return *bound <= least;
}
»)

# (SWAPS, LEAST, MOST). The choices of a sample have no use for a batch that is longer than it.
sg_lines(«sg_call_range», «sg_when(sg_or(sg_moves_elements, m4_eval($1 <= sg_sample_size || !sg_sample_size)), «
    if (goes_on)
        goes_on = sg_range_(a, n, &bound, end, stop, $1, $2, $3, next, context);
»)»)

sg_array_helper(«levels», «
/* Makes the swaps among n positions that come before the last `stop`, which is at least 1. It ends
 * at the first batch that leaves at most `end`, and returns how many are left. */
sg_INLINE_ size_t sg_levels_(sg_type *a, size_t n, size_t end, size_t stop, sg_source) {
    size_t bound = n;
sg_when(sg_has_loops, «
#ifndef sg_SMALL_
    int goes_on = n > sg_listed_bounds;
sg_ranges(«sg_call_range»)
    (void)goes_on;
#endif
»)
    return sg_any_batches_(a + (n - bound), bound, end, stop, next, context);
}
»)
