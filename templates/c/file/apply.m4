# One order for several arrays, and the way back.
#
# Uses: base/signatures engines/engine
# Reads: sg_n sg_take sg_takes @NAME@ @name@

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

sg_lines(«sg_apply_functions», «
sg_apply_signature {
sg_apply_body
}

sg_invert_signature {
sg_invert_body
}
»)
