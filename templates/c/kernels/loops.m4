# The loops over batches of swaps, which keep the code from growing with n.
#
# Uses: base/helpers base/compiler base/arrays base/signatures random/choices random/accept
# Uses: kernels/swaps
# Reads: sg_any_length sg_even sg_has_loops sg_largest_loop_size sg_outgrows_caches
# Reads: sg_surely_accepted

m4_define(«sg_moves_elements», «sg_not(sg_is(sg_array, choice))»)

m4_define(«sg_prefetches», «sg_and(sg_moves_elements, sg_outgrows_caches)»)

# No low half up to this is redrawn. With narrow numbers, a lone swap may have more outcomes than any
# batch of several.
m4_define(«sg_first_safe», «sg_if(sg_is_64, «sg_surely_accepted«»u», «swaps > 1 ? sg_surely_accepted«»u : 0u»)»)

# A length known at run time has a dozen loops, which run faster if they share what they seldom need.
m4_define(«sg_rare_helper», «sg_if(sg_and(sg_any_length, sg_has_loops), «sg_OUT_OF_LINE_», «sg_INLINE_»)»)

sg_helper(«retest», «
/* Whether a low half above *safe is discarded. It also raises *safe, for the later batches. */
sg_rare_helper int sg_retest_(sg_number low, sg_number *safe, size_t bound, size_t swaps) {
    /* Sharing no values with the swaps leaves them all the registers. */
    sg_HIDE_HERE_(bound);
    sg_HIDE_HERE_(swaps);
    const sg_number outcomes = sg_falling_(bound, swaps);
    *safe = (sg_number)(0u - outcomes);
    return sg_is_discarded_(low, outcomes);
}
»)

sg_array_helper(«swap_batch», «
sg_INLINE_ void sg_swap_batch_(sg_type *a, const uint32_t *choices, size_t swaps) {
    sg_UNROLL_
    for (size_t i = 0; i < swaps; i++)
        sg_exchange_(a, i, (size_t)choices[i], 0);
}
»)

sg_array_helper(«far», «
/* Makes those of the batches that reach further than a cache holds, and returns their swaps. Each
 * waits in a queue while its elements are fetched. */
sg_INLINE_ size_t sg_far_(sg_type *a, size_t bound, size_t end, size_t swaps, size_t most, sg_if(sg_even, «size_t *odd, »)sg_source) {
    enum { waiting = 16 };
    const size_t cached = (size_t)(UINT32_C(1) << 19) / sizeof *a;
    const size_t nearest = end > cached ? end : cached;
    if (most <= cached || bound < nearest || bound - nearest < waiting * swaps)
        return 0;
    const size_t distant = (bound - nearest) / swaps;
    uint32_t queue[waiting][sg_largest_loop_size];
    sg_number safe = sg_first_safe;
    for (size_t drawn = 0; drawn < distant;) {
        sg_HIDE_HERE_(bound);
        size_t choices[sg_largest_loop_size];
        sg_number x = sg_next_number;
sg_each_choice(«        », 1, «swaps», «bound - i», «
            choices[i] = choice;
»)
        if (sg_RARELY_(x > safe) && sg_retest_(x, &safe, bound, swaps))
            continue;
        uint32_t *slot = queue[drawn % waiting];
        if (drawn >= waiting)
            sg_swap_batch_(a - waiting * swaps, slot, swaps);
        sg_UNROLL_
        for (size_t i = 0; i < swaps; i++) {
            size_t choice = choices[i];
sg_adjust_choice(«            », «odd»)
            sg_HIDE_(choice); /* or compilers gather these in a vector, slowly */
            slot[i] = (uint32_t)choice;
#if sg_is_gnu
            __builtin_prefetch(a + i + choice);
#endif
        }
        drawn++, a += swaps, bound -= swaps;
    }
    for (size_t left = waiting; left > 0; left--)
        sg_swap_batch_(a - left * swaps, queue[(distant - left) % waiting], swaps);
    return distant * swaps;
}
»)

# sg_try_batch(UNROLLS, DELAYED): in a loop, makes the swaps of one number, or else continues. It swaps
# first and tests the number afterwards, when the low half is at hand; a redraw takes the swaps back.
sg_lines(«sg_try_batch», «
        const sg_number drawn = sg_next_number;
        sg_number x = drawn;
sg_when(sg_even, «
        size_t odd = *parity;
»)
sg_each_choice(«        », $1, «swaps», «bound - i», «
sg_adjust_choice(«            », «&odd»)
            sg_if(sg_moves_elements, «sg_exchange_(a, i, choice, $2)», «sg_swap_(a, i, choice)»);
»)
        if (sg_RARELY_(x > safe) && sg_retest_(x, &safe, bound, swaps)) {
sg_when(sg_moves_elements, «
            size_t levels = swaps, first_bound = bound;
            sg_HIDE_HERE_(first_bound);
            sg_HIDE_HERE_(levels);
            sg_unswap_(a, first_bound, levels, sg_if(sg_even, «*parity, »)drawn);
»)
            continue;
        }
»)

sg_array_helper(«batches», «
/* Makes batches of `swaps` swaps among the `bound` positions from a, until at most `end` are left,
 * and returns how many are. `most` is a constant that is at least `bound`. */
sg_INLINE_ size_t sg_batches_(sg_type *a, size_t bound, size_t end, size_t swaps, size_t most, sg_if(sg_even, «size_t *parity, »)sg_source) {
sg_when(sg_moves_elements, «
    const int delayed = most <= 1024;
», «
    (void)most;
»)
sg_when(sg_prefetches, «
    size_t made = sg_far_(a, bound, end, swaps, most, sg_if(sg_even, «parity, »)next, context);
    a += made;
    bound -= made;
»)
    sg_number safe = sg_first_safe; /* no low half up to this is redrawn */
    while (bound > end) {
        sg_HIDE_HERE_(bound);
sg_try_batch(1, «delayed»)
sg_when(sg_even, «
        *parity = odd;
»)
        a += swaps;
        bound -= swaps;
    }
    return bound;
}
»)

sg_array_helper(«unswap», «
/* Takes back the swaps of x, which are at most sg_largest_loop_size. */
sg_rare_helper void sg_unswap_(sg_type *a, size_t bound, size_t swaps, sg_if(sg_even, «size_t odd, »)sg_number x) {
    size_t choices[sg_largest_loop_size] = {0};
sg_each_choice(«    », 0, «swaps», «bound - i», «
sg_adjust_choice(«        », «&odd»)
        choices[i] = choice;
»)
    while (swaps-- > 0)
        sg_swap_(a, swaps, choices[swaps]);
}
»)

# (POSITION, BOUND, BATCHES, SWAPS_IN_EACH)
sg_lines(«sg_statement_loop», «
    sg_batches_(sg_at($1), $2, m4_eval($2 - $3 * $4), $4, $2, sg_if(sg_even, «&odd, »)next, context);
»)
