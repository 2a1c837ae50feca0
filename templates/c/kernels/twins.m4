# Two long blocks of one size, shuffled side by side. One loop serves every size, so it stays in the
# CPU's cache of decoded instructions, and the second block hides the cost of reading its tables.
#
# Uses: base/helpers base/compiler base/arrays base/signatures isa/paths random/choices
# Uses: random/accept kernels/block_tables
# Reads: sg_most_twin_batches sg_swaps_a_twin_turn @twin_batches@

m4_define(«sg_makes_twins», «defined(sg_X86_ASM_) && sg_TUNED_»)

sg_helper(«twin_batches», «
#if sg_makes_twins
/* The batches of each size that goes in twins: their outcomes, limits and swaps. */
sg_table(«sg_number sg_twin_batches_[][3]», «@twin_batches:{%u,%u,%},@»)
#endif
»)

sg_array_helper(«twin_swaps», «
#if sg_makes_twins
/* Shuffles a and b by the numbers in w, which are for each in turn. All sizes share this code. */
sg_OUT_OF_LINE_ void sg_twin_swaps_(sg_type *a, sg_type *b, size_t bound, size_t row, const sg_number *w) {
    for (; bound > 1; row++, w += 2) {
        sg_number x = w[0], y = w[1];
        const size_t end = bound - (size_t)sg_twin_batches_[row][2];
sg_twin_loop(sg_swaps_a_twin_turn)
sg_twin_loop(1)
    }
}
#endif
»)

# sg_twin_loop(SWAPS): makes so many swaps in each block, for as long as the batch has them.
sg_lines(«sg_twin_loop», «
        for (; bound >= end + $1; a += $1, b += $1, bound -= $1) {
            sg_HIDE_HERE_(bound); /* or compilers keep a copy of these for each swap */
            sg_HIDE_HERE_(a);
            sg_HIDE_HERE_(b);
            sg_UNROLL_
            for (size_t i = 0; i < $1; i++) {
                sg_swap_(a, i, sg_choose_(&x, bound - i));
                sg_swap_(b, i, sg_choose_(&y, bound - i));
            }
        }
»)

# Vectors do better for narrower elements, and AVX-512 for these too.
sg_array_dispatcher(«twins», «
/* Shuffles blocks of one size two at a time, where that pays, and returns how many it has. */
sg_INLINE_ size_t sg_twins_(sg_type *a, size_t kind, size_t row, size_t rows, sg_source) {
    size_t done = 0;
#if sg_makes_twins
sg_path(«AVX512», «», «
        return 0;
»)
    const size_t blocks = sg_of_size(kind, blocks);
    for (; sg_unit == 8 && done + 2 <= blocks; done += 2) {
        sg_number w[2 * sg_most_twin_batches];
        for (size_t twin = 0; twin < 2; twin++)
            for (size_t i = 0; i < rows; i++) {
                const sg_number *batch = sg_twin_batches_[row + i];
                w[2 * i + twin] = sg_accept_(next, context, batch[0], batch[1]);
            }
        sg_type *first = a + sg_block_start_(kind, done);
        sg_type *second = a + sg_block_start_(kind, done + 1);
        sg_twin_swaps_(first, second, sg_of_size(kind, length), row, w);
    }
#else
    (void)a, (void)kind, (void)row, (void)rows, (void)next, (void)context;
#endif
    return done;
}
»)
