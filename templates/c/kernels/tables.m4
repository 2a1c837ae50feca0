# Steps: levels merged into tables of permutations, and the portable way to apply them.
#
# Uses: base/helpers base/compiler base/arrays isa/cpu random/choices
# Reads: sg_direct sg_few_steps sg_row_cells sg_row_count sg_row_statements sg_row_width
# Reads: sg_step_count sg_vector_rows @steps@

# Where plain swaps can stand in, only vectors read the tables.
m4_define(«sg_table_helper», «sg_helper_in(«sg_if(sg_direct, «VECTORS», «scalar»)», «», $@)»)

# (STEP, RADIX): the step's first choices, or more of them from the next batch.
sg_lines(«sg_statement_first», «
    row[$1] = sg_choose_(&x, $2);
»)
sg_lines(«sg_statement_more», «
    row[$1] = row[$1] * $2 + sg_choose_(&x, $2);
»)
# (STEP, FIRST_ROW)
sg_lines(«sg_statement_offset», «
    row[$1] += $2;
»)

sg_table_helper(«steps», «
/* A row turns an array a into a[row[0]], a[row[1]], ... One row from each step, in turn, gives
 * every outcome exactly once. */
sg_table(«sg_cell sg_steps_[sg_row_count][sg_row_cells]sg_if(sg_vector_rows, « sg_ALIGNED_»)«»sg_unless(sg_direct, « sg_FLASH_»)», «@steps:{%,%},|/* Step %, from row %: % * % rows. */@»)
»)

sg_table_helper(«rows», «
/* Finds each step's row. Multiplying by a product of bounds makes all their choices at once. */
sg_INLINE_ void sg_rows_(size_t row[sg_step_count], const sg_number *w) {
    sg_number x;
sg_row_statements(«sg_statement»)
}
»)

sg_array_helper(«apply_steps», «
sg_INLINE_ void sg_apply_steps_(sg_type *a, const sg_number *w) {
    size_t row[sg_step_count];
    sg_cell order[sg_row_width];
    sg_rows_(row, w);
sg_unrolled_if_full(«    »)
    for (size_t i = 0; i < sg_row_width; i++) {
        size_t from = i;
sg_when(sg_or(sg_few_steps, sg_is_straight), «
        sg_UNROLL_
»)
        for (size_t step = 1; step <= sg_step_count; step++)
            from = sg_READ_(sg_cell, sg_steps_[row[sg_step_count - step]][from]);
        order[i] = (sg_cell)from;
    }
    sg_gather_(a, order);
}
»)
