# The engine of chain, table and fisher-yates: one draw, and the choice of a path for its tables.
#
# Uses: base/helpers base/compiler base/arrays isa/paths random/choices kernels/swaps kernels/tables
# Uses: kernels/early_bytes kernels/rows engines/engine
# Reads: sg_direct sg_direct_swaps sg_early_statements sg_engine sg_even sg_first_point sg_has_head
# Reads: sg_has_shared sg_has_small_form sg_has_steps sg_has_tables sg_head_draws sg_head_statements
# Reads: sg_kept_batches sg_kept_count sg_late_statements sg_narrow_steps sg_short_rows
# Reads: sg_small_statements sg_step_point sg_suits_avx2 sg_vector_rows sg_wide_span

# Wide rows take several 16-byte permutes each, which plain swaps beat.
m4_define(«sg_uses_simd128», «sg_and(sg_vector_rows,
    «sg_and(sg_has_steps, sg_or(sg_narrow_steps, sg_not(sg_direct_swaps)))»)»)
m4_define(«sg_uses_avx2», «sg_and(sg_uses_simd128, sg_and(sg_narrow_steps, sg_not(sg_is_byte)))»)
m4_define(«sg_uses_avx512», «sg_and(sg_vector_rows, sg_or(sg_wide_span, sg_not(sg_is_byte)))»)

# sg_rows_path(KIND, CONDITION, POSITION): CONDITION is on the size of an element, unless that is known.
m4_define(«sg_rows_path», «sg_path(«$1», «sg_unless(sg_is_byte, «$2»)», «sg_shuffle_at($3)»)»)
sg_lines(«sg_shuffle_at», «
        sg_shuffle_(sg_at($1), w);
        return;
»)

# The elements for which rows beat the levels themselves, where those could be applied instead.
m4_define(«sg_simd128_units», «sg_if(sg_direct, «sg_if(sg_narrow_steps,
    «unit >= 1 && unit <= sg_if(sg_even, 8, 4)», «unit == 1»)»)»)

m4_define(«sg_avx512_units», «sg_if(sg_wide_span, «(unit == 1 || unit == 2 || unit == 4 || unit == 8)»,
    «sg_if(sg_short_rows, «unit == 8», «(unit == 2 || unit == 4 || unit == 8)»)»)»)

sg_lines(«sg_choose_path», «
sg_when(sg_and(sg_vector_rows, sg_not(sg_is_byte)), «
    const size_t unit = sg_unit;
    (void)unit;
»)
sg_when(sg_uses_avx512, «sg_rows_path(«AVX512», sg_avx512_units, sg_first_point)»)
sg_when(sg_has_shared, «
sg_when(sg_and(sg_is_byte, sg_suits_avx2), «sg_path(«AVX2», «», «
        sg_shuffle_bytes_(a, w);
        return;
»)»)
    sg_early_swaps_(a, w);
»)
sg_when(sg_uses_avx2, «sg_rows_path(«AVX2», «unit == 4», sg_step_point)»)
sg_when(sg_uses_simd128, «sg_simd128_paths(«sg_unless(sg_is_byte, «sg_simd128_units»)»,
    «sg_shuffle_at(sg_step_point)»)»)
sg_when(sg_has_steps, «
    sg_if(sg_direct, «sg_late_levels_(a, w)», «sg_apply_steps_(sg_at(sg_step_point), w)»);
»)
»)

sg_array_helper(«early_swaps», «
/* What the shared table stands for. */
sg_INLINE_ void sg_early_swaps_(sg_type *a, const sg_number *w) {
sg_make_levels(«sg_early_statements», 1)
}
»)

sg_array_helper(«late_levels», «
/* What the steps stand for. */
sg_INLINE_ void sg_late_levels_(sg_type *a, const sg_number *w) {
sg_make_levels(«sg_late_statements», 1)
}
»)

sg_supply(sg_is(sg_engine, program), «sg_engine_draw», «sg_when(sg_has_small_form, «
#ifdef sg_SMALL_
sg_make_levels(«sg_small_statements», 1)
#else
sg_usual_draw
#endif
», «sg_usual_draw»)»)

sg_lines(«sg_usual_draw», «
sg_without(sg_or(sg_has_head, sg_has_tables), «sg_draw_nothing»)
sg_when(sg_has_head, «sg_make_levels(«sg_head_statements», sg_head_draws)»)
sg_when(sg_has_tables, «
    sg_number w[sg_kept_count];
sg_kept_batches(«sg_statement»)
sg_choose_path
»)
»)
