# The methods chain, table and fisher-yates: which pieces a plan needs, and the choice of a path.

m4_define(«sg_chain_declarations», «¦»)
m4_define(«sg_chain_functions», «¦»)

sg_lines(«sg_chain_shared», «
sg_when(sg_has_levels, «sg_draws»)

sg_when(sg_sweeps, «sg_hiding»)

sg_when(sg_steers, «sg_steering»)

sg_when(sg_sweeps, «sg_outcomes»)

sg_when(sg_vectors, «
#ifdef @NAME@_VECTORS_
#define @NAME@_ALIGNED_ __attribute__((aligned(64)))
#else
#define @NAME@_ALIGNED_
#endif

»)
sg_without(sg_direct, «sg_step_tables»)

sg_when(sg_vector_steps, «
#ifdef @NAME@_VECTORS_
sg_vector_memory
sg_when(sg_direct, «sg_when(sg_has_steps, «

sg_step_tables
»)»)
sg_when(sg_vector16, «

sg_vector16_shared
»)
#endif
»)

sg_when(sg_wide_memory, «
#ifdef @NAME@_AVX2_
sg_avx2_memory
sg_when(sg_avx2, «

sg_avx2_shared
»)
#endif
»)

sg_when(sg_avx512, «
#ifdef @NAME@_AVX512_
sg_avx512_shared
#endif
»)
»)

sg_lines(«sg_scalar_functions», «
sg_when(sg_direct, «sg_when(sg_has_levels, «sg_swap»)»)

sg_when(sg_rotates, «sg_rotation»)

sg_when(sg_sweeps, «
sg_unswap

sg_sweep
»)

sg_when(sg_gathers_elements, «sg_gather»)

sg_when(sg_has_head, «
sg_direct_function(«head», «sg_head_statements», «@name@_source_ next, void *context»)
»)

sg_when(sg_has_shared, «
sg_direct_function(«early», «sg_early_statements», «const sg_number *w»)
»)

sg_when(sg_has_steps, «sg_when(sg_direct, «
sg_direct_function(«portable», «sg_late_statements», «const sg_number *w»)
», «sg_portable_steps»)»)
»)

# sg_path(CONDITION, CALL)
sg_lines(«sg_path», «
    if ($1) {
        $2;
        return;
    }
»)

sg_lines(«sg_choose_path», «
sg_when(sg_vector_steps, «sg_without(sg_bytes_only, «
#ifdef @NAME@_VECTORS_
    const size_t size = sg_size;
    (void)size;
#endif
»)»)
sg_when(sg_avx512, «
#ifdef @NAME@_AVX512_
sg_path(sg_if(sg_bytes_only, «», «sg_if(sg_wide_span, «(size == 1 || size == 2 || size == 4 || size == 8)»,
    «(size == 8 || ((size == 2 || size == 4) && sg_span > 8))») && »)@NAME@_HAS_AVX512_,
    «sg_own(avx512)(sg_at(sg_first_point), w)»)
#endif
»)
sg_when(sg_has_shared, «
    sg_own(early)(sg_at(sg_first_point), w);
»)
sg_when(sg_avx2, «
#ifdef @NAME@_AVX2_
sg_path(«size == 4 && @NAME@_HAS_AVX2_»,
    «@name@_avx2_((uint8_t *)m4_ifelse(sg_step_point, 0, «a», «(a + sg_step_point)»), w)»)
#endif
»)
sg_when(sg_vector16, «
#ifdef @NAME@_VECTORS_
sg_path(sg_if(sg_bytes_only, «», «sg_if(sg_direct, «size >= 1 && size <= 4 && »)»)@NAME@_HAS_V16_,
    «sg_own(vector16)(sg_at(sg_step_point), w)»)
#endif
»)
sg_when(sg_has_steps, «
    sg_own(portable)(sg_at(sg_step_point), w);
»)
»)

sg_lines(«sg_chain_typed», «
sg_scalar_functions

sg_when(sg_vector16, «
#ifdef @NAME@_VECTORS_
sg_vector16_typed
#endif
»)

sg_when(sg_avx512, «
#ifdef @NAME@_AVX512_
sg_avx512_typed
#endif
»)

@NAME@_INLINE_ void sg_own(run)(sg_type *a, @name@_source_ next, void *context) {
sg_without(sg_has_levels, «
    /* There is one outcome, and the array is already in it. */
    (void)a, (void)next, (void)context;
»)
sg_when(sg_has_head, «
    sg_own(head)(a, next, context);
»)
sg_when(sg_has_tables, «
    sg_number w[sg_kept_count];
sg_kept_batches(«sg_statement»)
sg_choose_path
»)
}
»)
