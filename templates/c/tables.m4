# Steps: levels merged into tables of permutations, and the portable way to apply them.

m4_define(«sg_cell», «uint«»sg_cell_bits«»_t»)
m4_define(«sg_aligned», «sg_if(sg_vectors, « @NAME@_ALIGNED_»)»)

# (STEP, RADIX): the step's first choices, or more of them from the next batch.
sg_lines(«sg_statement_first», «
    row[$1] = @name@_choose_(&x, $2);
»)
sg_lines(«sg_statement_more», «
    row[$1] = row[$1] * $2 + @name@_choose_(&x, $2);
»)
# (STEP, FIRST_ROW)
sg_lines(«sg_statement_offset», «
    row[$1] += $2;
»)

sg_lines(«sg_step_tables», «
/* A row turns an array a into a[row[0]], a[row[1]], ... One row from each step, in turn, gives
 * every outcome exactly once. */
/* clang-format off */
static const sg_cell @name@_steps_[sg_row_count][sg_row_cells]sg_aligned = {
    @steps@
};
/* clang-format on */

/* Multiplying by a product of bounds makes all their choices at once. */
@NAME@_INLINE_ void @name@_rows_(size_t row[sg_step_count], const sg_number *w) {
    sg_number x;
sg_row_statements(«sg_statement»)
}
»)

sg_lines(«sg_gather», «
/* Turns a into a[order[0]], a[order[1]], ... */
@NAME@_INLINE_ void sg_own(gather)(sg_type *a, sg_cell *order) {
sg_when(sg_may_be_large, «
    /* An array too large to copy onto the stack is moved a cycle at a time. */
    enum { in_place = sizeof(sg_type) > sg_most_copied_bytes / sg_step_width };
    for (size_t start = 0; in_place && start < sg_step_width; start++) {
        sg_type held = a[start];
        size_t at = start;
        for (size_t from; (from = order[at]) != start; at = from) {
            a[at] = a[from];
            order[at] = (sg_cell)at;
        }
        a[at] = held;
        order[at] = (sg_cell)at;
    }
    if (in_place)
        return;
    sg_type before[in_place ? 1 : sg_step_width];
», «
    sg_type before[sg_step_width];
»)
    for (size_t i = 0; i < sizeof before / sizeof *a; i++)
        before[i] = a[i];
    for (size_t i = 0; i < sg_step_width; i++)
        a[i] = before[order[i]];
}
»)

sg_lines(«sg_portable_steps», «
@NAME@_INLINE_ void sg_own(portable)(sg_type *a, const sg_number *w) {
    size_t row[sg_step_count];
    sg_cell order[sg_step_width];
    @name@_rows_(row, w);
    for (size_t i = 0; i < sg_step_width; i++) {
        size_t from = i;
sg_when(sg_few_steps, «
        @NAME@_UNROLL_
»)
        for (size_t step = 1; step <= sg_step_count; step++)
            from = @name@_steps_[row[sg_step_count - step]][from];
        order[i] = (sg_cell)from;
    }
    sg_own(gather)(a, order);
}
»)
