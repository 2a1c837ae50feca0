# The tables' rows, composed and applied in vectors. Each algorithm stands here once, in the
# operations of isa/operations.m4.
#
# Uses: base/helpers base/compiler isa/operations random/choices kernels/tables
# Reads: sg_half_span sg_row_cells sg_row_vectors sg_step_count sg_step_joins

# The kind of vector that holds all the positions after the head, with AVX-512.
m4_define(«sg_for_span», «sg_for(«sg_vector», sg_if(sg_half_span, «HALF512», «AVX512»), «$1»)»)

# (FIRST, SECOND)
sg_lines(«sg_statement_join», «
    part[$1] = sg_op(permute, part[$1], part[$2]);
»)

sg_vector_helper(«compose», «
/* The steps' rows composed into one, pair by pair so that the permutes overlap. */
sg_op(inline) sg_v sg_compose_(const sg_number *w) {
    size_t row[sg_step_count];
    sg_v part[sg_step_count];
    sg_rows_(row, w);
    sg_UNROLL_
    for (size_t step = 0; step < sg_step_count; step++)
        part[step] = sg_op(load, sg_steps_[row[step]], sg_row_cells);
sg_step_joins(«sg_statement»)
    return part[0];
}
»)

sg_vector_helper(«compose_long», «
/* Rows of several vectors composed into one, from the last step back. */
sg_op(inline) void sg_compose_long_(sg_v order[sg_row_vectors], const sg_number *w) {
    size_t row[sg_step_count];
    sg_rows_(row, w);
    sg_UNROLL_
    for (size_t k = 0; k < sg_row_vectors; k++)
        order[k] = sg_op(load, sg_steps_[row[sg_step_count - 1]] + sg_op(bytes) * k, sg_op(bytes));
sg_without(sg_is(sg_step_count, 1), «
sg_unrolled_if_full(«    »)
    for (size_t step = sg_step_count - 1; step-- > 0;) {
        sg_v part[sg_row_vectors];
        sg_UNROLL_
        for (size_t k = 0; k < sg_row_vectors; k++)
            part[k] = sg_op(load, sg_steps_[row[step]] + sg_op(bytes) * k, sg_op(bytes));
        sg_UNROLL_
        for (size_t k = 0; k < sg_row_vectors; k++)
            order[k] = sg_op(look_up, part, sg_row_vectors, order[k]);
    }
»)
}
»)

sg_vector_helper(«apply», «
/* Copies `length` elements of `unit` bytes in an order, perhaps in place.
 * They fill at most sg_op(most_vectors) vectors. */
sg_op(inline) void sg_apply_(uint8_t *to, const uint8_t *from, size_t length, size_t unit, const sg_op(order_type) *order) {
    const size_t bytes = length * unit, vectors = (bytes + sg_op(bytes) - 1) / sg_op(bytes);
    sg_v before[sg_op(most_vectors)];
    sg_UNROLL_
    for (size_t k = 0; k < vectors; k++)
        before[k] = sg_op(load, from + sg_op(bytes) * k, bytes - sg_op(bytes) * k);
    sg_UNROLL_
    for (size_t k = 0; k < vectors; k++) {
        const sg_v after = sg_op(select, before, vectors, unit, order, k);
        sg_op(store, to + sg_op(bytes) * k, bytes - sg_op(bytes) * k, after);
    }
}
»)

# sg_permute_bytes(LENGTH, INDENT): rearranges bytes that one vector holds.
sg_lines(«sg_permute_bytes», «
$2const sg_v before = sg_op(load, (uint8_t *)a, $1);
$2sg_op(store, (uint8_t *)a, $1, sg_op(permute, before, order));
»)
