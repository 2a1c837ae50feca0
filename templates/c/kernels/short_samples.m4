# A short sample of indices below a length that is known at run time, with its choices written out.
#
# Uses: base/helpers base/compiler base/signatures random/choices random/accept kernels/loops
# Uses: kernels/trace
# Reads: sg_even_cuts @NAME@ @name@

sg_helper(«even_targets», «
/* Writes the positions that a sample's swaps reach, where every batch but the last has `each`. */
sg_INLINE_ void sg_even_targets_(size_t *targets, size_t n, size_t each, sg_source) {
    enum { take = @NAME@_TAKE };
    sg_UNROLL_
    for (size_t done = 0; done < take; done += each) {
        const size_t swaps = take - done < each ? take - done : each;
        size_t bound = n - done;
        const sg_number safe = sg_first_safe;
        for (;;) {
            sg_HIDE_HERE_(bound); /* or GCC keeps each lesser bound on the stack */
            sg_number x = sg_next_number;
sg_each_choice(«            », 1, «swaps», «bound - i», «
                targets[done + i] = done + i + choice;
»)
            if (!sg_RARELY_(x > safe))
                break;
            if (!sg_is_discarded_(x, sg_falling_(bound, swaps)))
                break;
        }
    }
}
»)

sg_helper(«trace_repeats», «
/* Writes the sample. Unless two swaps have one target, each brings the index that was there. */
sg_INLINE_ void sg_trace_repeats_(@name@_index *out, size_t *targets) {
    enum { take = @NAME@_TAKE };
    int repeats = 0;
    sg_UNROLL_
    for (size_t i = 0; i < take; i++) {
        sg_HIDE_(targets[i]); /* or compilers gather these in a vector, slowly */
        out[i] = (@name@_index)targets[i];
        sg_UNROLL_
        for (size_t j = 0; j < take; j++)
            repeats = repeats || (j < i && sg_RARELY_(targets[j] == targets[i]));
    }
    if (sg_RARELY_(repeats))
        sg_trace_sample_(out, take);
}
»)

# (SIZE, SHORTEST, LONGEST): the lengths that sg_even_targets_ serves with that size.
sg_lines(«sg_try_even_cut», «
    if (n - $2 <= $3 - $2) {
        sg_even_targets_(targets, n, $1, next, context);
        return 1;
    }
»)

sg_helper(«try_targets», «
/* Returns 0 for a length whose batches change their size. */
sg_INLINE_ int sg_try_targets_(size_t *targets, size_t n, sg_source) {
sg_even_cuts(«sg_try_even_cut»)
    return 0;
}
»)
