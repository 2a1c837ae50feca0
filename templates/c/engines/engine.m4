# What the rest knows of an engine. Each supplies those hooks below that it needs, which for most is
# only the first.
#
# Uses: base/helpers base/compiler base/arrays base/signatures random/generator kernels/copy
# Reads: sg_is_tiny sg_n @NAME@ @name@ @shuffles@

# The body of sg_draw_, which rearranges the array `a` with words from next(context).
sg_hook(«sg_engine_draw»)

# What it adds to the file.
sg_hook(«sg_engine_caveats»)
sg_hook(«sg_engine_declarations»)
sg_hook(«sg_engine_functions»)

sg_array_dispatcher(«draw», «
sg_INLINE_ void sg_draw_(sg_type *a, sg_source) {
sg_engine_draw
}
»)

sg_lines(«sg_draw_nothing», «
    /* There is one outcome, and the array is already in it. */
    (void)a, (void)next, (void)context;
»)

sg_lines(«sg_fill_in_place», «
    for (; draws > 0; draws--, out += @NAME@_N) {
sg_write_identity(«        », «out»)
        sg_for_indices(«sg_draw_(out, sg_next_, sg_rng)»);
    }
»)

# The bodies of the public functions.
sg_hook(«sg_shuffle_body», «sg_when(sg_is_tiny, «
    sg_draw_(a, sg_next_, sg_given_rng);
», «
sg_borrow_rng
    sg_draw_(a, sg_next_, sg_rng);
sg_return_rng
»)»)

sg_hook(«sg_with_body», «
    sg_draw_(a, next, context);
»)

sg_hook(«sg_fill_body», «
sg_borrow_rng
sg_fill_in_place
sg_return_rng
»)

sg_hook(«sg_apply_body», «sg_copy_in_order»)

sg_hook(«sg_invert_body», «
sg_unrolled_if(sg_is_short(2 * sg_n), «    »)
    for (size_t i = 0; i < @NAME@_N; i++)
        inverse[order[i]] = (@name@_index)i;
»)

sg_helper(«shuffles», «
@shuffles@
»)

# sg_shuffle_of(SIZE): the name of a plain shuffle (file/shuffles.m4), which takes (a, next, context).
m4_define(«sg_shuffle_of», «sg_discard(sg_shuffles_)@name@_of$1_draw«»sg_array_suffix«»_»)
