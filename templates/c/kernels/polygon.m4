# The members of a cyclic or dihedral group, as indices. They start at `first`, and go round the polygon
# upwards, or downwards if `falls` is 1.
#
# Uses: base/helpers base/compiler
# Reads: sg_has_ring sg_most_doubled_bytes @NAME@ @name@ @ring@

# sg_with_ring(LINES, OTHER_LINES): LINES can copy a member from sg_corners_.
m4_define(«sg_with_ring», «sg_when(sg_has_ring, «
#if sg_COPIES_
¦$1¦
#else
¦$2¦
#endif
», «$2»)»)

sg_helper(«corners», «
#if sg_COPIES_
/* A member's indices. The table goes twice round the polygon, and for reflections twice back. */
sg_INLINE_ const @name@_index *sg_corners_(size_t first, size_t falls) {
    /* clang-format off */
    static const @name@_index ring[] = {
        @ring:%,@
    };
    /* clang-format on */
    return ring + first + falls * (3 * @NAME@_N - 1 - 2 * first);
}
#endif
»)

# sg_each_corner(LINES): they get each position i, and the index `at` there.
sg_lines(«sg_each_corner», «
    const size_t step = falls ? @NAME@_N - 1 : 1;
    for (size_t i = 0, at = first; i < @NAME@_N; i++) {
¦$1¦
        at = at < @NAME@_N - step ? at + step : at - (@NAME@_N - step);
    }
»)

sg_helper(«go_round», «
/* Writes the indices from `first` round the polygon: upwards, or downwards if `falls` is 1. */
sg_INLINE_ void sg_go_round_(@name@_index *a, size_t first, size_t falls) {
sg_with_ring(«
    size_t bytes = @NAME@_N * sizeof *a;
    if (bytes > sg_most_doubled_bytes)
        sg_HIDE_(bytes); /* or GCC copies with a slow string instruction */
    __builtin_memcpy(a, sg_corners_(first, falls), bytes);
», «sg_each_corner(«
        a[i] = (@name@_index)at;
»)»)
}
»)

sg_helper(«goes_round», «
/* Whether the indices go from `first` round the polygon: upwards, or downwards if `falls` is 1. */
sg_INLINE_ int sg_goes_round_(const @name@_index *a, size_t first, size_t falls) {
sg_with_ring(«
    return __builtin_memcmp(a, sg_corners_(first, falls), @NAME@_N * sizeof *a) == 0;
», «sg_each_corner(«
        if (a[i] != at)
            return 0;
»)
    return 1;
»)
}
»)
