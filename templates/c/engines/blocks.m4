# The engine of blocks: a plain shuffle for each of a few sizes, and one loop for all the others.
#
# Uses: base/helpers base/compiler base/arrays base/signatures random/choices random/accept
# Uses: kernels/block_tables engines/engine
# Reads: sg_block_size_count sg_block_statements sg_engine sg_has_block_statements @name@ @widest@

sg_helper(«widest», «
/* A number has room for i + 2 choices, from a bound of at most entry i downwards. */
sg_table(«sg_tally sg_widest_[] sg_FLASH_», «@widest:%,@»)
»)

sg_helper(«refill», «
/* Draws the number for the next choices, below bound, bound - 1, ..., in each of `share` blocks.
 * Returns how many choices it holds. */
sg_INLINE_ size_t sg_refill_(sg_number *x, size_t bound, size_t share, sg_source) {
    size_t choices = 1;
    for (; choices + 1 < bound; choices++)
        if (bound > sg_READ_(sg_tally, sg_widest_[choices - 1]))
            break;
    const sg_number each = sg_falling_(bound, choices);
    sg_number outcomes = each;
    for (size_t i = 1; i < share; i++)
        outcomes = sg_times(«outcomes», «each»);
    *x = sg_accept_for_(outcomes, next, context);
    return choices * share;
}
»)

sg_array_helper(«by_size», «
/* Shuffles each block of the sizes from `kind` up to `end`. */
sg_INLINE_ void sg_by_size_(sg_type *a, size_t kind, size_t end, sg_source) {
    for (; kind < end; kind++) {
        const size_t length = sg_of_size(kind, length);
        const size_t share = sg_of_size(kind, share);
        const size_t end_run = sg_of_size(kind, end_run);
        size_t left = 0;
        sg_number x = 0;
        size_t run = sg_of_size(kind, first_run);
        for (; run < end_run; run++) {
            const size_t start = sg_of_run(run, start);
            sg_type *block = a + start;
            size_t blocks = sg_of_run(run, blocks);
            for (; blocks > 0; blocks--, block += length)
                for (size_t i = 0; i + 1 < length; i++, left--) {
                    if (left == 0)
                        left = sg_refill_(&x, length - i, share, next, context);
                    sg_swap_(block, i, sg_choose_(&x, length - i));
                }
        }
    }
}
»)

sg_array_helper(«move_blocks», «
/* Shuffles the blocks of each size among themselves. */
sg_INLINE_ void sg_move_blocks_(sg_type *a, sg_source) {
    for (size_t kind = 0; kind < sg_block_size_count; kind++) {
        const size_t length = sg_of_size(kind, length);
        const size_t blocks = sg_of_size(kind, blocks);
        sg_number x = 0;
        for (size_t i = 0, left = 0; i + 1 < blocks; i++, left--) {
            if (left == 0)
                left = sg_refill_(&x, blocks - i, 1, next, context);
            const size_t other = i + sg_choose_(&x, blocks - i);
            const size_t here = sg_block_start_(kind, i);
            const size_t there = sg_block_start_(kind, other);
            for (size_t k = 0; k < length; k++)
                sg_swap_(a, here + k, there - here);
        }
    }
}
»)

sg_helper(«given», «
static inline @name@_word sg_given_(void *number) {
    return *(sg_number *)number;
}
»)

# (SIZE, FIRST_RUN, END_RUN)
sg_lines(«sg_statement_each_block», «
    for (size_t run = $2; run < $3; run++) {
        const size_t start = sg_of_run(run, start);
        sg_type *block = a + start;
        size_t blocks = sg_of_run(run, blocks);
        for (; blocks > 0; blocks--, block += $1)
            sg_shuffle_of($1)(block, next, context);
    }
»)

# (SIZE, FIRST_RUN, END_RUN, SHARE, OUTCOMES, LAST, OUTCOMES_OF_ONE, SPACING)
sg_lines(«sg_statement_sharing_blocks», «
    /* One number serves $4 blocks of $1. Each gets its choices as a number of its own. */
    sg_number x$1 = 0;
    for (size_t run = $2, left = 0; run < $3; run++) {
        const size_t start = sg_of_run(run, start);
        sg_type *block = a + start;
        size_t blocks = sg_of_run(run, blocks);
        while (blocks > 0) {
            if (left == 0) {
                x$1 = sg_accepted(«next», «context», $5, $6);
                left = $4;
            }
            size_t turn = left < blocks ? left : blocks;
            for (left -= turn, blocks -= turn; turn > 0; turn--, block += $1) {
                const sg_number choices = (sg_number)sg_choose_(&x$1, $7);
                sg_number own = sg_times(«choices», «$8u»);
                sg_shuffle_of($1)(block, sg_given_, &own);
            }
        }
    }
»)

# (FIRST_SIZE, END_SIZE)
sg_lines(«sg_statement_other_sizes», «
    sg_by_size_(a, $1, $2, next, context);
»)

sg_lines(«sg_statement_move_blocks», «
    sg_move_blocks_(a, next, context);
»)

sg_supply(sg_is(sg_engine, blocks), «sg_engine_draw», «
sg_when(sg_has_block_statements, «sg_block_statements(«sg_statement»)», «sg_draw_nothing»)
»)
