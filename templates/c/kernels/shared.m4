# The early swaps of up to 64 positions from one table, in vectors that hold them all.
#
# Uses: base/helpers base/compiler isa/operations isa/cpu random/choices kernels/swaps
# Uses: kernels/compose
# Reads: sg_even sg_half_span sg_has_steps sg_last_pair sg_padded_levels sg_shared_choices
# Reads: sg_shared_levels sg_shared_parts sg_shared_statements sg_span sg_step_mask sg_step_point
# Reads: @earlier@ @shared@

# Choices are always made in whole AVX-512 vectors.
m4_define(«sg_for_choices», «sg_for(«sg_vector», «AVX512», «$1»)»)
m4_define(«sg_shared_helper», «sg_helper_in(«AVX512», «», $@)»)
m4_define(«sg_shared_row_bytes», «sg_for_span(«sg_op(bytes)»)»)

# (NUMBER, MASK): puts a kept number in some lanes of x.
sg_lines(«sg_statement_lanes», «
    x = sg_for_choices(«sg_if(sg_is($2, 0xff), «sg_op(all64, sg_lane_value($1))»,
        «sg_op(set64, x, $2, sg_lane_value($1))»)»);
»)
m4_define(«sg_lane_value», «(long long)sg_if(sg_is_64, «w[$1]», «(sg_top_aligned(w[$1]))»)»)

# (FIRST_LEVEL)
sg_lines(«sg_statement_eight», «
    sg_choose_eight_(choice, $1, x);
»)

# (PART, FIRST_LEVEL, LEVELS)
sg_lines(«sg_statement_part», «
    part[$1] = sg_part_(choice, $2, $3);
»)

sg_shared_helper(«shared», «
/* Row j swaps positions 0 and j, then rotates left by one to bring up the next position. So this
 * one table serves all sg_shared_levels early swaps. Its last row undoes their rotations. */
sg_table(«uint8_t sg_shared_[sg_span + 1][sg_shared_row_bytes] sg_ALIGNED_», «@shared:{%,%},@»)
»)

sg_shared_helper(«earlier», «
/* For each early swap, the outcomes of the swaps before it in its batch. */
sg_table(«uint64_t sg_earlier_[sg_padded_levels] sg_ALIGNED_», «@earlier:%u,@»)
»)

sg_shared_helper(«choose_eight», «sg_for_choices(«
/* Makes eight choices at once. choice[level][1] becomes the offset of a row in the table. */
sg_op(inline) void sg_choose_eight_(uint32_t (*choice)[2], int level, sg_v x) {
    const sg_v lane = sg_op(lane_numbers64);
    const sg_v bound = sg_op(subtract64, sg_op(all64, sg_span - level), lane);
    const sg_v scaled = sg_op(shift_left64, bound, sg_if(sg_half_span, 5, 6));
    sg_v low = sg_op(multiply64, x, sg_op(load_aligned, sg_earlier_ + level));
    sg_v high = sg_op(high32, low);
    sg_choose_in_lanes_(&low, &high, scaled);
    const sg_v whole_rows = sg_op(all32, -sg_shared_row_bytes);
    sg_op(store_aligned, choice[level], sg_op(and, high, whole_rows));
}
»)»)

sg_shared_helper(«part», «
/* Composes one or more early swaps, from the last one back. */
sg_op(inline) sg_v sg_part_(uint32_t (*choice)[2], size_t first, size_t swaps) {
    const uint8_t *table = (const uint8_t *)sg_shared_;
    sg_v order = sg_op(load, table + choice[first + swaps - 1][1], sg_op(bytes));
    sg_UNROLL_
    for (size_t i = 2; i <= swaps; i++) {
        const sg_v row = sg_op(load, table + choice[first + swaps - i][1], sg_op(bytes));
        order = sg_op(permute, row, order);
    }
    return order;
}
»)

# Puts the swap that an alternating group has put off into the steps' order, `late`.
sg_lines(«sg_swap_last_pair», «
    late ^= (sg_for_simd128(«sg_v»))(late >= sg_last_pair - sg_step_point) & (uint8_t)(odd & 1);
»)

sg_shared_helper(«compose_shared», «
sg_op(inline) sg_v sg_compose_shared_(const sg_number *w) {
    uint32_t choice[sg_padded_levels][2] sg_ALIGNED_;
    sg_for_choices(«sg_v») x;
sg_shared_choices(«sg_statement»)
    /* Loading the choices back is cheaper than extracting them from registers. */
    __asm__("" : "+m"(choice));
sg_when(sg_even, «
    size_t odd = 0;
sg_unrolled_if_full(«    »)
    for (size_t level = 0; level < sg_shared_levels; level++) {
        const size_t row = sg_remap_(&odd, choice[level][1] / sg_op(bytes), sg_span - level);
        choice[level][1] = (uint32_t)row * sg_op(bytes);
    }
»)

    sg_v part[sg_shared_parts];
sg_shared_statements(«sg_statement»)

    const sg_v back = sg_op(load, sg_shared_[sg_span], sg_op(bytes));
sg_when(sg_has_steps, «
    /* The rotations have brought the last 16 positions, which the steps shuffle, to the front. */
    sg_for_simd128(«sg_v late = sg_compose_(w)»);
sg_when(sg_even, «sg_swap_last_pair»)
    const sg_v front = sg_op(from_SIMD128, late);
    const sg_v rest = sg_op(permute_some, back, sg_step_mask«»u, front, back);
    return sg_op(permute, part[0], rest);
», «
    return sg_op(permute, part[0], back);
»)
}
»)
