# The tables' rows, composed and applied in vectors. Each algorithm stands here once, in the
# operations of isa/operations.m4.
#
# Reads: sg_half_span sg_has_shared sg_narrow_steps sg_row_cells sg_row_vectors sg_row_width sg_span
# Reads: sg_step_count sg_step_joins sg_wide_span

# The kind of vector that holds all the positions after the head, with AVX-512.
m4_define(«sg_for_span», «sg_for(«sg_vector», sg_if(sg_half_span, «HALF512», «AVX512»), «$1»)»)
m4_define(«sg_for_v16», «sg_for(«sg_vector», «V16», «$1»)»)

# (FIRST, SECOND)
sg_lines(«sg_statement_join», «
    part[$1] = sg_op(permute, part[$1], part[$2]);
»)

sg_vector_helper(«compose», «
/* The steps' rows composed into one, pair by pair so that the permutes overlap. */
sg_op(inline) sg_op(type) sg_compose_(const sg_number *w) {
    size_t row[sg_step_count];
    sg_op(type) part[sg_step_count];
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
sg_op(inline) void sg_compose_long_(sg_op(type) order[sg_row_vectors], const sg_number *w) {
    size_t row[sg_step_count];
    sg_rows_(row, w);
    sg_UNROLL_
    for (size_t k = 0; k < sg_row_vectors; k++)
        order[k] = sg_op(load, sg_steps_[row[sg_step_count - 1]] + sg_op(bytes) * k, sg_op(bytes));
sg_without(sg_is(sg_step_count, 1), «
sg_unrolled_if_full(«    »)
    for (size_t step = sg_step_count - 1; step-- > 0;) {
        sg_op(type) part[sg_row_vectors];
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
/* Rearranges `length` elements of `unit` bytes by `order`. */
sg_op(inline) void sg_apply_(uint8_t *a, size_t length, size_t unit, const sg_op(order_type) *order) {
    const size_t bytes = length * unit, vectors = (bytes + sg_op(bytes) - 1) / sg_op(bytes);
    sg_op(type) before[sg_op(most_vectors)];
    sg_UNROLL_
    for (size_t k = 0; k < vectors; k++)
        before[k] = sg_op(load, a + sg_op(bytes) * k, bytes - sg_op(bytes) * k);
    sg_UNROLL_
    for (size_t k = 0; k < vectors; k++) {
        const sg_op(type) after = sg_op(select, before, vectors, unit, order, k);
        sg_op(store, a + sg_op(bytes) * k, bytes - sg_op(bytes) * k, after);
    }
}
»)

# sg_permute_bytes(LENGTH, INDENT): rearranges bytes that one vector holds.
sg_lines(«sg_permute_bytes», «
$2const sg_op(type) before = sg_op(load, (uint8_t *)a, $1);
$2sg_op(store, (uint8_t *)a, $1, sg_op(permute, before, order));
»)

# sg_by_unit(BYTES, OTHERS): lines for elements of one byte, and for those of other sizes.
m4_define(«sg_by_unit», «sg_when(sg_is_byte, «$1(«    »)», «
    if (sg_unit == 1) {
$1(«        »)
        return;
    }
$2
»)»)

m4_define(«sg_v16_bytes», «sg_when(sg_is(sg_row_width, 8), «
$1sg_op(permute_eight, (uint8_t *)a, order);
», «sg_permute_bytes(sg_row_width, «$1»)»)»)

sg_lines(«sg_V16_shuffle», «
sg_when(sg_narrow_steps, «
    sg_op(type) order = sg_compose_(w);
sg_by_unit(«sg_v16_bytes», «sg_v16_elements(«&order»)»)
», «
    sg_op(type) order[sg_row_vectors];
    sg_compose_long_(order, w);
sg_when(sg_is_byte, «
    sg_apply_((uint8_t *)a, sg_row_width, 1, order);
», «sg_v16_elements(«order»)»)
»)
»)

# sg_v16_elements(ORDER)
sg_lines(«sg_v16_elements», «
    const size_t unit = sg_unit;
    if ((sg_unless(sg_narrow_steps, «unit == 1 || »)unit == 2 || unit == 4) && sg_row_width * unit <= 64)
        sg_apply_((uint8_t *)a, sg_row_width, unit, $1);
    else
        sg_gather_(a, (uint8_t *)$1);
»)

sg_lines(«sg_AVX2_shuffle», «
    const sg_op(order_type) order = sg_for_v16(«sg_compose_(w)»);
    sg_apply_((uint8_t *)a, sg_row_width, 4, &order);
»)

m4_define(«sg_span_bytes», «sg_for_span(«sg_permute_bytes(sg_span, «$1»)»)»)

# sg_avx512_elements(VECTOR): for an `order` in that kind of vector.
sg_lines(«sg_avx512_elements», «
    const sg_op(type) wide = sg_op(from_$1, order);
    if (sizeof *a <= 8)
        sg_apply_((uint8_t *)a, sg_span, sizeof *a, &wide);
»)

sg_lines(«sg_AVX512_shuffle», «
sg_when(sg_wide_span, «
    const sg_for_span(«sg_op(type) order = sg_if(sg_has_shared, «sg_compose_shared_(w)», «sg_compose_(w)»)»);
sg_by_unit(«sg_span_bytes», «sg_avx512_elements(sg_for_span(«sg_vector»))»)
», «
    const sg_for_v16(«sg_op(type) order = sg_compose_(w)»);
sg_avx512_elements(«V16»)
»)
»)

sg_helper_in(«sg_op(section)», «sg_array_suffix«»sg_op(suffix)», «shuffle», «
sg_op(entry) void sg_shuffle_(sg_type *a, const sg_number *w) {
sg_op(shuffle)
}
»)
