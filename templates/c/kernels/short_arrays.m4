# A short array shuffled in vectors, with no branch on its length.
#
# Its levels are the last ones of the longest short length, so it uses that one's steps. It is moved
# as four pieces of four elements, which overlap so that none passes its end. Masked stores were
# measured to be slower, and few instruction sets have them.
#
# Uses: base/helpers base/compiler base/arrays base/signatures isa/operations isa/cpu isa/paths
# Uses: random/choices random/accept kernels/tables
# Reads: sg_row_width sg_short_joins sg_step_count sg_wants_ssse3 @first_rows@ @short_lengths@

sg_helper_in(«VECTORS», «», «short_length», «
typedef struct sg_ALIGNED_ {
    uint64_t outcomes, last;
    /* How many of each step's rows it uses, and where its two middle pieces start. */
    uint16_t radices[sg_step_count];
    uint8_t starts[2];
    /* By position in the steps' rows, a lane of the pieces that holds it; and the reverse. */
    uint8_t lanes[16], points[16];
} sg_short_length_;
»)

sg_helper_in(«VECTORS», «», «short_lengths», «
/* By length, from 2. */
sg_table(«sg_short_length_ sg_short_lengths_[m4_decr(sg_row_width)]», «@short_lengths:{0x%u,0x%u,{%},{%},{%},{%}},@»)
»)

sg_helper_in(«VECTORS», «», «short_order», «
/* For each lane of the pieces, the lane whose element it gets. */
sg_op(inline) sg_v sg_short_order_(const sg_short_length_ *length, sg_number x) {
    enum { parts = sg_step_count + 2 };
    static const uint16_t first_rows[] = {@first_rows@};
    sg_v part[parts];
    part[0] = sg_get_(length->lanes);
sg_each_choice(«    », 1, «sg_step_count», «length->radices[i]», «
        part[i + 1] = sg_get_(sg_steps_[first_rows[i] + choice]);
»)
    part[parts - 1] = sg_get_(length->points);
sg_short_joins(«sg_statement»)
    return part[0];
}
»)

sg_vector_helper(«move_pieces», «
/* Rearranges the pieces by `order`. An element has `unit` bytes: sg_op(piece_units). */
sg_op(inline) void sg_move_pieces_(uint8_t *const piece[4], size_t unit, sg_u8x16 order) {
sg_op(pieces)
}
»)

m4_define(«sg_SIMD128_piece_units», «1, 2 or 4»)
sg_lines(«sg_SIMD128_pieces», «
    uint64_t w[4] = {0, 0, 0, 0};
    sg_UNROLL_
    for (size_t k = 0; k < 4; k++)
        __builtin_memcpy(&w[k], piece[k], unit == 1 ? 4 : 8);
    const uint32_t q[4] = {(uint32_t)w[0], (uint32_t)w[1], (uint32_t)w[2], (uint32_t)w[3]};
    const sg_u32x_ narrow = {q[0], q[1], q[2], q[3]};
    const sg_u64x_ wide[2] = {{w[0], w[1]}, {w[2], w[3]}};
    sg_v before[4], after[4];
    sg_UNROLL_
    for (size_t k = 0; k < unit; k++)
        before[k] = unit == 4 ? sg_get_(piece[k]) : (sg_v)wide[k % 2];
    if (unit == 1)
        before[0] = (sg_v)narrow;
    sg_UNROLL_
    for (size_t k = 0; k < unit; k++)
        after[k] = sg_op(select, before, unit, unit, &order, k);
    sg_UNROLL_
    for (size_t k = 0; k < 4; k++)
        __builtin_memcpy(piece[k], (uint8_t *)after + 4 * unit * k, 4 * unit);
»)

# The halves of 8-byte elements are moved apart, as two arrays of 4 bytes.
m4_define(«sg_AVX2_piece_units», «4 or 8»)
sg_lines(«sg_AVX2_pieces», «
    sg_v low[2], high[2];
    sg_UNROLL_
    for (size_t k = 0; k < 2; k++) {
        const uint8_t *left = piece[2 * k], *right = piece[2 * k + 1];
        const size_t end = 4 * unit - 16;
        const sg_v first = sg_op(join, sg_get_half(«left»), sg_get_half(«right»));
        const sg_v last = sg_op(join, sg_get_half(«left + end»), sg_get_half(«right + end»));
        low[k] = unit == 4 ? first : sg_op(pack_low32, first, last);
        high[k] = sg_op(pack_high32, first, last);
    }
    sg_UNROLL_
    for (size_t k = 0; k < 2; k++) {
        const sg_v lows = sg_op(select, low, 2, 4, &order, k);
        const sg_v highs = sg_op(select, high, 2, 4, &order, k);
        const sg_v first = unit == 4 ? lows : sg_op(interleave_low32, lows, highs);
        const sg_v last = sg_op(interleave_high32, lows, highs);
        sg_set_half(«piece[2 * k]», «first», 0);
        sg_set_half(«piece[2 * k + 1]», «first», 1);
        if (unit == 8) {
            sg_set_half(«piece[2 * k] + 16», «last», 0);
            sg_set_half(«piece[2 * k + 1] + 16», «last», 1);
        }
    }
»)

# sg_get_half(FROM) and sg_set_half(TO, VECTOR, HALF)
m4_define(«sg_get_half», «sg_for_simd128(«sg_get_($1)»)»)
m4_define(«sg_set_half», «sg_for_simd128(«sg_set_»)($1, sg_op(piece, $2, $3))»)

sg_helper_in(«sg_op(section)», «sg_array_suffix«»sg_op(suffix)», «shuffle_short», «
sg_op(entry) void sg_shuffle_short_(sg_type *a, size_t n, sg_number x) {
    const sg_short_length_ *length = &sg_short_lengths_[n - 2];
    if (n < 4) {
        sg_swap_(a, 0, sg_choose_(&x, n));
        sg_swap_(a, n - 2, sg_choose_(&x, n - 1));
        return;
    }
    __asm__("" : "+r"(a)); /* or GCC warns of an array that is too short to come here */
    uint8_t *const piece[4] = {(uint8_t *)a, (uint8_t *)(a + length->starts[0]),
                               (uint8_t *)(a + length->starts[1]), (uint8_t *)(a + n - 4)};
    const size_t unit = sg_op(piece_unit);
    sg_move_pieces_(piece, unit, sg_for_simd128(«sg_short_order_(length, x)»));
}
»)

# Compilers check the code even for the sizes that never reach it.
m4_define(«sg_SIMD128_piece_unit», «sizeof *a == 2 || sizeof *a == 4 ? sizeof *a : 1»)
m4_define(«sg_AVX2_piece_unit», «sizeof *a == 8 ? 8 : 4»)

# sg_pieces_paths(LINES): runs LINES(KIND) on the path that suits the elements, if there is one.
sg_lines(«sg_pieces_paths», «
sg_without(sg_is_byte, «
    const size_t unit = sg_if(sg_is_plain, «sizeof(sg_type)», «sg_unit»);
    (void)unit;
sg_path(«AVX2», «(unit == 4 || unit == 8)», «$1(«AVX2»)»)
»)
sg_without(sg_wants_ssse3, «sg_path(«AVX2», sg_narrow_units, «$1(«SIMD128»)»)»)
sg_path(«SIMD128», sg_narrow_units, «$1(«SIMD128»)»)
»)
m4_define(«sg_narrow_units», «sg_unless(sg_is_byte, «(unit == 1 || unit == 2 || unit == 4)»)»)

sg_lines(«sg_move_as_pieces», «
        const sg_short_length_ *length = &sg_short_lengths_[n - 2];
        const sg_number x = sg_accept_(next, context, length->outcomes, length->last);
        sg_for(«sg_vector», «$1», «sg_shuffle_short_(a, n, x)»);
        return 1;
»)

sg_array_dispatcher(«try_short», «
/* Shuffles 2 to sg_row_width elements, or returns 0 if there are no vectors for them. */
sg_INLINE_ int sg_try_short_(sg_type *a, size_t n, sg_source) {
sg_pieces_paths(«sg_move_as_pieces»)
    (void)a, (void)n, (void)next, (void)context;
    return 0;
}
»)

sg_lines(«sg_return_true», «
        return 1;
»)

sg_array_dispatcher(«has_pieces», «
sg_INLINE_ int sg_has_pieces_(void) {
sg_pieces_paths(«sg_return_true»)
    return 0;
}
»)
