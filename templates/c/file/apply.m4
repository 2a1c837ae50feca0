# One order for several arrays, and the way back.
#
# Reads: sg_element_is_plain sg_n sg_take sg_takes @NAME@ @name@

m4_define(«sg_apply_signature», «sg_api()void @name@_apply(@name@_element out[@NAME@_N], const @name@_element in[@NAME@_N], const @name@_index order[@NAME@_N])»)
m4_define(«sg_invert_signature»,
    «sg_api()void @name@_invert(@name@_index inverse[@NAME@_N], const @name@_index order[@NAME@_N])»)

sg_lines(«sg_apply_declarations», «
sg_when(sg_takes, «
/* These two read an order of all sg_n indices. A draw from @name@_fill has only sg_take, and is
 * too short for them: shuffle an array of 0, 1, 2, ... instead. */

»)
/* Copies in[order[i]] to out[i]. The arrays must not overlap. */
sg_apply_signature;

/* Writes the order that undoes a permutation of 0, 1, 2, ... The arrays must not overlap. */
sg_invert_signature;
»)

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

sg_lines(«sg_apply_functions», «
sg_apply_signature {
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
}

sg_invert_signature {
    for (size_t i = 0; i < @NAME@_N; i++)
        inverse[order[i]] = (@name@_index)i;
}
»)
