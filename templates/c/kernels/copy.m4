# Elements copied in a given order.
#
# Uses: base/helpers base/arrays
# Reads: sg_element_is_plain @NAME@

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

sg_lines(«sg_copy_in_order», «
sg_when(sg_element_is_plain, «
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
