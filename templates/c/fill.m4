# Many draws at once.

# The statements of swaps.m4, noting each swap instead of making it.
m4_define(«sg_target», «sg_target_$1(m4_shift($@))»)
m4_define(«sg_target_draw», «sg_statement_draw($@)»)
sg_lines(«sg_target_swap», «
    out[$1] = (@name@_index)($1 + @name@_choose_(&x, $2));
»)

sg_lines(«sg_sparse_draw», «
/* A small sample needs no array: note where each swap reaches, then follow each one back. */
@NAME@_INLINE_ void @name@_sample_(@name@_index *out, @name@_source_ next, void *context) {
    sg_number x;
sg_all_statements(«sg_target»)
    for (size_t position = sg_take; position-- > 0;)
        for (size_t i = position; i-- > 0;)
            out[position] = out[position] == out[i] ? (@name@_index)i : out[position];
}
»)

sg_lines(«sg_fill_sparse», «
    for (; count > 0; count--, out += sg_take)
        @name@_sample_(out, @name@_next_, sg_rng);
»)

sg_lines(«sg_fill_from_array», «
    @name@_index all[@NAME@_N];
    for (size_t i = 0; i < @NAME@_N; i++)
        all[i] = (@name@_index)i;
    for (; count > 0; count--, out += sg_take) {
        sg_own(run)(all, @name@_next_, sg_rng);
        for (size_t i = 0; i < sg_take; i++)
            out[i] = all[i];
        /* Only the sample's positions, and the homes of its members, have changed. */
        for (size_t i = 0; i < sg_take; i++) {
            all[i] = (@name@_index)i;
            all[out[i]] = out[i];
        }
    }
»)

sg_lines(«sg_fill_in_place», «
    for (; count > 0; count--, out += @NAME@_N) {
        for (size_t i = 0; i < @NAME@_N; i++)
            out[i] = (@name@_index)i;
        sg_own(run)(out, @name@_next_, sg_rng);
    }
»)

sg_lines(«sg_fill», «
sg_when(sg_lanes, «sg_lane_functions»)

sg_when(sg_sparse_fill, «sg_sparse_draw»)

sg_fill_signature {
sg_when(sg_lanes, «
sg_fill_lanes(«AVX512», 64)
sg_fill_lanes(«AVX2», 32)
»)
    sg_borrow_rng
sg_when(sg_sparse_fill, «sg_fill_sparse», «sg_when(sg_takes, «sg_fill_from_array», «sg_fill_in_place»)»)
    sg_return_rng
}
»)
