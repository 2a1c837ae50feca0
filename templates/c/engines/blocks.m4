# The engine of blocks. Each size has one of the kinds of code that BlockCode lists.
#
# Uses: base/helpers base/compiler base/arrays base/signatures isa/paths random/generator
# Uses: random/choices random/accept kernels/swaps kernels/rotations kernels/block_tables
# Uses: kernels/short_blocks kernels/trades kernels/twins engines/engine
# Reads: sg_block_group sg_block_statements sg_engine sg_has_block_statements sg_has_element
# Reads: sg_longest_in_one_batch sg_most_waiting_numbers sg_reflects sg_writes_every_point @NAME@
# Reads: @name@ @widest@

m4_define(«sg_is_even_block», «sg_is(sg_block_group, alternating)»)
m4_define(«sg_turns_blocks», «sg_or(sg_is(sg_block_group, cyclic), sg_reflects)»)

# The last positions of a block, which have no level.
m4_define(«sg_unsettled», «sg_if(sg_is_even_block, 2, 1)»)

# sg_swap_in_block(INDENT): level i of `block`.
m4_define(«sg_swap_in_block», «sg_when(sg_is_even_block, «
$1«»sg_even_swap_(block + i, sg_choose_(&x, length - i), length - i);
», «
$1«»sg_swap_(block, i, sg_choose_(&x, length - i));
»)»)

# sg_turn_block(INDENT, HELPER): rotates `block` by `places`, and reflects it by the next choice.
# _fill writes the result at once, from the block's own start.
sg_lines(«sg_turn_block», «
sg_when(sg_reflects, «
$1const size_t reflects = length > 2 ? sg_choose_(&x, 2) : 0;
»)
sg_when(sg_is_fresh, «
$1«»sg_count_round_(block, (size_t)(block - a), length, places, sg_if(sg_reflects, «reflects», «0»));
», «
$1$2(block, length, places«»sg_if(sg_reflects, «, reflects»));
»)
»)

# sg_each_run(INDENT, LINES): for the runs of the size `kind`. LINES get `block` and `blocks`.
sg_lines(«sg_each_run», «
$1const size_t end_run = sg_of_size(kind, end_run);
$1size_t run = sg_of_size(kind, first_run);
$1for (; run < end_run; run++) {
$1    const size_t start = sg_of_run(run, start);
$1    sg_type *block = a + start;
$1    size_t blocks = sg_of_run(run, blocks);
¦$2¦
$1}
»)

# ---- The sizes that share a loop

sg_helper(«widest», «
/* A number has room for i + 2 choices, from a bound of at most entry i downwards. */
sg_table(«sg_tally sg_widest_[] sg_FLASH_», «@widest:%,@»)
»)

sg_helper(«batch_length», «
/* The choices that a number has room for, from `bound` downwards: at least `fewest`, and no more
 * than `most`. */
sg_INLINE_ size_t sg_batch_length_(size_t bound, size_t fewest, size_t most) {
    size_t choices = fewest < most ? fewest : most;
    for (; choices < most; choices++)
        if (bound > sg_READ_(sg_tally, sg_widest_[choices - 1]))
            break;
    return choices;
}
»)

sg_helper(«accept_shared», «
/* Draws the number for `share` blocks of so many outcomes each. */
sg_INLINE_ sg_number sg_accept_shared_(sg_number each, size_t share, sg_source) {
    sg_number outcomes = each;
    for (size_t i = 1; i < share; i++)
        outcomes = sg_times(«outcomes», «each»);
    return sg_accept_for_(outcomes, next, context);
}
»)

sg_lines(«sg_swap_any_blocks», «
            for (; blocks > 0; blocks--, block += length)
                for (size_t i = 0; i + sg_unsettled < length; i++, left--) {
                    if (left == 0) {
                        const size_t bound = length - i;
                        left = sg_batch_length_(bound, 1, bound - sg_unsettled);
                        const sg_number each = sg_falling_(bound, left);
                        x = sg_accept_shared_(each, share, next, context);
                        left *= share;
                    }
sg_swap_in_block(«                    »)
                }
»)

sg_lines(«sg_turn_any_blocks», «
sg_when(sg_reflects, «
            const int joins = length <= sg_longest_in_one_batch;
            const sg_number each = (sg_number)(length > 2 && joins ? 2 * length : length);
», «
            const sg_number each = (sg_number)length;
»)
            for (; blocks > 0; blocks--, left--, block += length) {
                if (left == 0) {
                    x = sg_accept_shared_(each, share, next, context);
                    left = share;
                }
                const size_t places = sg_choose_(&x, length);
sg_when(sg_reflects, «
                if (!joins)
                    x = next(context); /* two outcomes leave no number over */
»)
sg_turn_block(«                », «sg_rotate_any_»)
            }
»)

sg_array_helper(«by_size», «
/* Rearranges each block of the sizes from `kind` up to `end`. */
sg_INLINE_ void sg_by_size_(sg_type *a, size_t kind, size_t end, sg_source) {
    for (; kind < end; kind++) {
        const size_t length = sg_of_size(kind, length);
        const size_t share = sg_of_size(kind, share);
        size_t left = 0;
        sg_number x = 0;
sg_each_run(«        », «sg_if(sg_turns_blocks, «sg_turn_any_blocks», «sg_swap_any_blocks»)»)
    }
}
»)

# (FIRST_KIND, END_KIND)
sg_lines(«sg_statement_other_sizes», «
    sg_by_size_(a, $1, $2, next, context);
»)

# ---- The sizes with code of their own

m4_define(«sg_own_parameters», «size_t kind, size_t length, sg_number outcomes, sg_number last, sg_source»)

sg_array_helper(«own_loop», «
/* Rearranges the blocks of one size, which is a constant. */
sg_INLINE_ void sg_own_loop_(sg_type *a, sg_own_parameters) {
    size_t left = 0;
    sg_number x = 0;
sg_each_run(«    », «
        for (; blocks > 0; blocks--, left--, block += length) {
            if (left == 0) {
                x = sg_accept_(next, context, outcomes, last);
                left = sg_of_size(kind, share);
            }
sg_when(sg_turns_blocks, «
            const size_t places = sg_choose_(&x, length);
sg_turn_block(«            », «sg_rotate_»)
», «
sg_when(sg_is_fresh, «
            sg_UNROLL_
            for (size_t i = 0; i < length; i++)
                block[i] = (@name@_index)((size_t)(block - a) + i);
»)
            sg_UNROLL_
            for (size_t i = 0; i + sg_unsettled < length; i++)
sg_swap_in_block(«                »)
»)
        }
»)
}
»)

# (KIND, LENGTH, OUTCOMES, LAST)
sg_lines(«sg_statement_own_loop», «
    sg_own_loop_(a, $1, $2, $3u, $4u, next, context);
»)

sg_short_helper(«vector_loop», «
/* Draws a few numbers at a time, and has vectors apply them to the blocks of one size. */
sg_INLINE_ void sg_vector_loop_(sg_type *a, sg_own_parameters) {
    const size_t share = sg_of_size(kind, share);
    sg_number w[sg_most_waiting_numbers];
    size_t left = 0; /* the blocks that w[0] can still serve */
sg_each_run(«    », «
        while (blocks > 0) {
            size_t served = left;
            for (size_t i = left > 0; served < blocks && i < sg_most_waiting_numbers; served += share)
                w[i++] = sg_accept_(next, context, outcomes, last);
            const size_t turn = served < blocks ? served : blocks;
            w[0] = sg_serve_(a, (size_t)(block - a), length, turn, w, left ? left : share);
            left = served - turn;
            blocks -= turn;
            block += turn * length;
        }
»)
}
»)

# sg_short_path(KIND, CONDITION)
m4_define(«sg_short_path», «sg_path(«$1», «$2», «
        sg_vector_loop_(a, kind, length, outcomes, last, next, context);
        return;
»)»)

# 16-byte vectors lose to plain swaps where a block fills more than two.
sg_array_dispatcher(«short_blocks», «
sg_INLINE_ void sg_short_blocks_(sg_type *a, sg_own_parameters) {
    const size_t unit = sg_unit;
    const int suits = unit == 1 || unit == 2 || unit == 4 || unit == 8;
    (void)suits;
sg_short_path(«AVX2», «suits»)
sg_short_path(«SIMD128», «suits && length * unit <= 32»)
    sg_own_loop_(a, kind, length, outcomes, last, next, context);
}
»)

# (KIND, LENGTH, OUTCOMES, LAST)
sg_lines(«sg_statement_in_vectors», «
    sg_short_blocks_(a, $1, $2, $3u, $4u, next, context);
»)

# (LENGTH, FIRST_RUN, END_RUN)
sg_lines(«sg_statement_each_block», «
    for (size_t run = $2; run < $3; run++) {
        const size_t start = sg_of_run(run, start);
        sg_type *block = a + start;
        size_t blocks = sg_of_run(run, blocks);
        for (; blocks > 0; blocks--, block += $1)
            sg_if(sg_is_fresh, «sg_for_indices(«sg_shuffle_of($1)»)», «sg_shuffle_of($1)»)(block, next, context);
    }
»)

# (LENGTH, FIRST_RUN, END_RUN, KIND, BLOCKS, FIRST_ROW, ROWS). No index has 8 bytes.
sg_lines(«sg_statement_twins», «sg_when(sg_and(sg_has_element, sg_and(sg_is(sg_array, element), sg_not(sg_is_byte))), «
    for (size_t i = sg_twins_(a, $4, $6, $7, next, context); i < $5; i++)
        sg_shuffle_of($1)(a + sg_block_start_($4, i), next, context);
», «sg_statement_each_block($1, $2, $3)»)»)

# ---- Moving whole blocks

sg_array_helper(«move_size», «
/* Shuffles the blocks of one size among themselves. */
sg_INLINE_ void sg_move_size_(sg_type *a, size_t kind, sg_source) {
    const size_t blocks = sg_of_size(kind, blocks);
    for (size_t bound = blocks, swaps = 1; bound > 1; bound -= swaps) {
        swaps = sg_batch_length_(bound, swaps, bound - 1);
        const sg_number x = sg_accept_for_(sg_falling_(bound, swaps), next, context);
        sg_trade_blocks_(a, kind, blocks - bound, swaps, x);
    }
}
»)

# (FIRST_KIND, END_KIND)
sg_lines(«sg_statement_move_sizes», «sg_when(sg_is(m4_incr($1), $2), «
    sg_move_size_(a, $1, next, context);
», «
    for (size_t kind = $1; kind < $2; kind++)
        sg_move_size_(a, kind, next, context);
»)»)

# (KIND, FIRST_BLOCK, SWAPS, OUTCOMES, LAST)
sg_lines(«sg_statement_move_batch», «
    sg_trade_blocks_(a, $1, $2, $3, sg_accepted(«next», «context», $4, $5));
»)

sg_supply(sg_is(sg_engine, blocks), «sg_engine_draw», «
sg_when(sg_has_block_statements, «sg_block_statements(«sg_statement»)», «sg_draw_nothing»)
»)

sg_supply(sg_and(sg_is(sg_engine, blocks), «sg_not(sg_is_rolled)»), «sg_fill_body», «
sg_borrow_rng
    for (; draws > 0; draws--, out += @NAME@_N) {
sg_without(sg_writes_every_point, «
sg_write_identity(«        », «out»)
»)
        sg_for(«sg_array», «fresh», «sg_draw_(out, sg_next_, sg_rng)»);
    }
sg_return_rng
»)
