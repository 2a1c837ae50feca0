# The tables' rows applied to the array, on each vector path.
#
# Uses: base/helpers base/compiler base/arrays isa/operations random/choices kernels/compose
# Uses: kernels/shared
# Reads: sg_has_shared sg_narrow_steps sg_row_vectors sg_row_width sg_span sg_wide_span

# sg_by_unit(BYTES, OTHERS): lines for elements of one byte, and for those of other sizes.
m4_define(«sg_by_unit», «sg_when(sg_is_byte, «$1(«    »)», «
    if (sg_unit == 1) {
$1(«        »)
        return;
    }
$2
»)»)

m4_define(«sg_simd128_bytes», «sg_when(sg_is(sg_row_width, 8), «
$1sg_op(permute_eight, (uint8_t *)a, order);
», «sg_permute_bytes(sg_row_width, «$1»)»)»)

sg_lines(«sg_SIMD128_shuffle», «
sg_when(sg_narrow_steps, «
    sg_v order = sg_compose_(w);
sg_by_unit(«sg_simd128_bytes», «sg_simd128_elements(«&order»)»)
», «
    sg_v order[sg_row_vectors];
    sg_compose_long_(order, w);
sg_when(sg_is_byte, «
    sg_apply_((uint8_t *)a, (uint8_t *)a, sg_row_width, 1, order);
», «sg_simd128_elements(«order»)»)
»)
»)

sg_helper_in(«VECTORS», «», «gather_u64», «
/* Rearranges sg_row_width elements of 8 bytes one by one: a vector would wait for recent swaps. */
sg_INLINE_ void sg_gather_u64_(uint8_t *a, sg_u8x16 order) {
    uint64_t after[sg_row_width];
    __asm__("" : "+m"(order)); /* loading its bytes is cheaper than extracting them */
    sg_UNROLL_
    for (size_t i = 0; i < sg_row_width; i++) {
        __builtin_memcpy(after + i, a + 8 * (size_t)((const uint8_t *)&order)[i], 8);
        sg_HIDE_(after[i]);
    }
    sg_UNROLL_
    for (size_t i = 0; i < sg_row_width; i++) {
        sg_HIDE_(after[i]);
        __builtin_memcpy(a + 8 * i, after + i, 8);
    }
}
»)

# sg_simd128_elements(ORDER)
sg_lines(«sg_simd128_elements», «
    const size_t unit = sg_unit;
    if ((sg_unless(sg_narrow_steps, «unit == 1 || »)unit == 2 || unit == 4) && sg_row_width * unit <= 64)
        sg_apply_((uint8_t *)a, (uint8_t *)a, sg_row_width, unit, $1);
sg_when(sg_narrow_steps, «
    else if (unit == 8)
        sg_gather_u64_((uint8_t *)a, order);
»)
    else
        sg_gather_(a, (uint8_t *)$1);
»)

sg_lines(«sg_AVX2_shuffle», «
    const sg_op(order_type) order = sg_for_simd128(«sg_compose_(w)»);
    sg_apply_((uint8_t *)a, (uint8_t *)a, sg_row_width, 4, &order);
»)

m4_define(«sg_span_bytes», «sg_for_span(«sg_permute_bytes(sg_span, «$1»)»)»)

# sg_avx512_elements(VECTOR): for an `order` in that kind of vector.
sg_lines(«sg_avx512_elements», «
    const sg_v wide = sg_op(from_$1, order);
    if (sizeof *a <= 8)
        sg_apply_((uint8_t *)a, (uint8_t *)a, sg_span, sizeof *a, &wide);
»)

sg_lines(«sg_AVX512_shuffle», «
sg_when(sg_wide_span, «
    const sg_for_span(«sg_v order = sg_if(sg_has_shared, «sg_compose_shared_(w)», «sg_compose_(w)»)»);
sg_by_unit(«sg_span_bytes», «sg_avx512_elements(sg_for_span(«sg_vector»))»)
», «
    const sg_for_simd128(«sg_v order = sg_compose_(w)»);
sg_avx512_elements(«SIMD128»)
»)
»)

sg_helper_in(«sg_op(section)», «sg_array_suffix«»sg_op(suffix)», «shuffle», «
sg_op(entry) void sg_shuffle_(sg_type *a, const sg_number *w) {
sg_op(shuffle)
}
»)
