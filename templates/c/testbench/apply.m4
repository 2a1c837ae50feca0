# What the test bench checks of _apply and _invert.
#
# Uses: testbench/draws
# Reads: sg_test_planes @NAME@ @name@

sg_lines(«sg_bench_apply», «
/* The order is a rotation, which from three elements on is not its own inverse. */
static void @name@_check_apply_(void) {
    static @name@_index order[@NAME@_N], inverse[@NAME@_N];
    int inverts = 1, copies = 1;
    for (size_t i = 0; i < @NAME@_N; i++)
        order[i] = (@name@_index)((i + 1) % @NAME@_N);
    @name@_invert(inverse, order);
    for (size_t i = 0; i < @NAME@_N; i++)
        inverts &= inverse[order[i]] == i;
    @name@_expect_(inverts, "@name@_invert", "does not undo the order");

    if (!@name@_can_mark_)
        return;
sg_bench_array(«in»)
sg_bench_array(«out»)
    for (int plane = 0; plane < sg_test_planes; plane++) {
        for (size_t i = 0; i < @NAME@_N; i++) {
            @name@_mark_(&in[i], (int)(i >> plane & 1));
            @name@_mark_(&out[i], !(order[i] >> plane & 1));
        }
        @name@_apply(out, (const @name@_element *)in, order);
        for (size_t i = 0; i < @NAME@_N; i++) {
            copies &= @name@_unmark_(&in[i]) == (int)(i >> plane & 1);
            copies &= @name@_unmark_(&out[i]) == (int)(order[i] >> plane & 1);
        }
    }
    @name@_expect_(copies, "@name@_apply", "copies other elements than it should");
}
»)
