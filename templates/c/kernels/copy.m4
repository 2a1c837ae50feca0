# Elements copied in a given order.
#
# Uses: base/helpers base/compiler base/arrays isa/operations isa/cpu isa/paths kernels/compose
# Reads: sg_element_is_plain sg_fewest_vector_copies sg_n @NAME@ @name@

sg_helper(«copy_object», «
#ifdef __cplusplus
extern "C++" {
template <class T> void sg_copy_object_(T &to, const T &from) {
    to = from; /* an error here means that the elements can only be moved, and _apply copies */
}

template <class T, size_t N> void sg_copy_object_(T (&to)[N], const T (&from)[N]) {
    for (size_t i = 0; i < N; i++)
        sg_copy_object_(to[i], from[i]);
}
}
#endif
»)

# The kind of vector that sg_apply_ takes an order in.
m4_define(«sg_for_order», «sg_for(«sg_vector», sg_if(sg_is(sg_vector, AVX2), «SIMD128», sg_vector), «$1»)»)

sg_vector_helper(«copy», «
sg_op(entry) void sg_copy_(uint8_t *to, const uint8_t *from, const uint8_t *order) {
    const size_t length = @NAME@_N, unit = sizeof(@name@_element);
sg_for_order(«¦
    sg_v at[m4_eval((sg_n - 1) / sg_op(bytes) + 1)];
    sg_UNROLL_
    for (size_t k = 0; k < sizeof at / sizeof *at; k++)
        at[k] = sg_op(load, order + sg_op(bytes) * k, length - sg_op(bytes) * k);
¦»)
sg_when(sg_is(sg_vector, AVX512), «
    if (unit == 1) {
        const sg_v bytes = sg_op(load, from, length);
        sg_op(store, to, length, sg_op(permute, bytes, at[0]));
        return;
    }
»)
    if (length * unit <= m4_eval(sg_op(most_vectors) * sg_op(bytes)))
        sg_apply_(to, from, length, unit, at);
}
»)

sg_lines(«sg_copy_in_vectors», «
        sg_copy_((uint8_t *)out, (const uint8_t *)in, order);
        return;
»)

m4_define(«sg_copies_in_vectors», «m4_eval(sg_wants_vectors && !sg_is_rolled &&
    sg_n >= sg_fewest_vector_copies && sg_n <= 64)»)

sg_lines(«sg_copy_in_order», «
sg_when(sg_copies_in_vectors, «
    const size_t unit = sg_if(sg_element_is_plain, «sizeof *in», «sg_UNIT_(@name@_element)»);
    (void)unit;
sg_path(«AVX512», «(sg_if(m4_eval(sg_n > 16), «unit == 1 || »)unit == 2 || unit == 4 || unit == 8)», «sg_copy_in_vectors»)
sg_when(m4_eval(sg_n <= 16), «sg_path(«AVX2», «unit == 4», «sg_copy_in_vectors»)»)
sg_simd128_paths(«sg_if(m4_eval(sg_n <= 32), «(unit == 1 || unit == 2)», «unit == 1»)», «sg_copy_in_vectors»)
»)
sg_when(sg_element_is_plain, «
sg_unrolled_if(sg_is_short(sg_n), «    »)
    for (size_t i = 0; i < @NAME@_N; i++)
        out[i] = in[order[i]];
», «
    for (size_t i = 0; i < @NAME@_N; i++) {
#ifdef __cplusplus
        sg_copy_object_(out[i], in[order[i]]);
#else
        const void *from = &in[order[i]];
        *(sg_bytes_ *)(void *)&out[i] = *(const sg_bytes_ *)from;
#endif
    }
»)
»)
