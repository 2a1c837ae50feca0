# The constant-time jobs in vectors. An element is picked by permutes in registers, from every piece
# of the array in turn, and for one of its bytes at a time.
#
# Uses: base/compiler base/arrays base/secrets isa/operations isa/cpu kernels/trace kernels/look_up
# Uses: engines/oblivious/choices engines/oblivious/trace
# Reads: sg_index_bits sg_n sg_take @NAME@ @name@

# A sample's swaps bring to the later positions only elements from the first ones.
m4_define(«sg_has_far_vectors», «m4_eval((sg_take + sg_op(bytes) - 1) / sg_op(bytes) * sg_op(bytes) < sg_n)»)

# sg_copy_helper(NAME, COMMENT, LINES): LINES copy the `left` bytes after the whole vectors.
m4_define(«sg_copy_helper», «sg_vector_helper(«$1», «
/* Copies just so many bytes, $2. */
sg_op(inline) void sg_$1_(void *target, const void *source, size_t bytes) {
    const size_t left = bytes % sg_op(bytes);
    const uint8_t *from = (const uint8_t *)source;
    uint8_t *to = (uint8_t *)target;
    for (; bytes > left; bytes -= sg_op(bytes), from += sg_op(bytes), to += sg_op(bytes))
        sg_set_(to, sg_get_(from));
    if (left)
        $3;
}
»)»)

sg_copy_helper(«ct_copy_in», «to room for whole vectors», «sg_set_(to, sg_op(load, from, left))»)
sg_copy_helper(«ct_copy_out», «from whole vectors», «sg_op(store, to, left, sg_get_(from))»)

# sg_look_up_at(END): declares `key`, which grows with the index, and the bytes that are `found`.
sg_lines(«sg_look_up_at», «sg_when(sg_has_byte_indices, «
            const sg_v key = sg_get_(order + at);
            const sg_v found = sg_look_up_(from, 0, $1, key);
», «
            const sg_v key = sg_get_(piece + at);
            const sg_v places = sg_get_(place + at);
            const sg_v found = sg_look_up_(from, 0, $1, key, places);
»)»)

sg_vector_helper(«ct_gather», «
/* Copies in[order[i]] to out[i], and the two may be one array. From `moved` on, order[i] is either
 * i or below `moved`. */
sg_op(inline) void sg_ct_gather_(unsigned char *out, const unsigned char *in, const @name@_index *order, size_t moved) {
    const size_t unit = sizeof(@name@_element);
    uint8_t from[sg_padded] sg_ALIGNED_, to[sg_padded] sg_ALIGNED_;
    sg_set_(from + m4_eval(sg_padded - sg_op(bytes)), sg_ct_all_(0));
sg_without(sg_has_byte_indices, «
    uint8_t piece[sg_padded] = {0}, place[sg_padded] = {0};
    for (size_t i = 0; i < @NAME@_N; i++) {
        sg_HIDE_(i);
        piece[i] = (uint8_t)(order[i] >> sg_piece_bits);
        place[i] = (uint8_t)(order[i] & m4_decr(sg_piece));
    }
»)
    for (size_t plane = 0; plane < unit; plane++) {
        if (unit == 1)
            sg_ct_copy_in_(from, in, @NAME@_N);
        for (size_t i = 0; unit > 1 && i < @NAME@_N; i++) {
            sg_HIDE_(i); /* or Clang works out the addresses in vectors */
            from[i] = in[i * unit + plane];
        }
        size_t at = 0;
        for (; at < moved; at += sg_op(bytes)) {
sg_look_up_at(«sg_n»)
            sg_set_(to + at, found);
        }
sg_when(sg_has_far_vectors, «
        for (const size_t first_far = at; at < @NAME@_N; at += sg_op(bytes)) {
sg_look_up_at(«moved»)
            const uint8_t least = (uint8_t)sg_if(sg_has_byte_indices, «first_far», «(first_far / sg_piece)»);
            sg_v own = sg_get_(from + at);
            own = sg_hidden_(own); /* or Clang would load it under a secret mask */
            own = sg_op(if_at_least8, key, least, own, found);
            sg_set_(to + at, own);
        }
»)
        if (unit == 1)
            sg_ct_copy_out_(out, to, @NAME@_N);
        for (size_t i = 0; unit > 1 && i < @NAME@_N; i++) {
            sg_HIDE_(i);
            out[i * unit + plane] = to[i];
        }
    }
}
»)
m4_define(«sg_padded», «m4_eval((sg_n + sg_op(bytes) - 1) / sg_op(bytes) * sg_op(bytes))»)

sg_vector_helper(«ct_rearrange», «
sg_op(entry) uintptr_t sg_ct_rearrange_(unsigned char *a, const sg_choice_cell *choice) {
sg_declare_indices(«order», sg_n)
    sg_ct_trace_(order, choice, sg_vectors_for(sg_n));
    sg_ct_gather_(a, a, order, sg_take);
    return sg_depth;
}
»)

sg_vector_helper(«ct_deal», «
sg_op(entry) uintptr_t sg_ct_deal_(@name@_index *out, const sg_choice_cell *choice) {
sg_declare_indices(«order», sg_take)
    sg_ct_trace_(order, choice, sg_vectors_for(sg_take));
    sg_ct_copy_out_(out, order, sg_take * sizeof *out);
    return sg_depth;
}
»)

sg_vector_helper(«ct_apply», «
sg_op(entry) uintptr_t sg_ct_apply_(unsigned char *out, const unsigned char *in, const @name@_index *order) {
sg_when(sg_has_byte_indices, «
sg_declare_indices(«padded», sg_n)
    sg_ct_copy_in_(padded, order, @NAME@_N);
»)
    sg_ct_gather_(out, in, sg_if(sg_has_byte_indices, «padded», «order»), @NAME@_N);
    return sg_depth;
}
»)

sg_vector_helper(«ct_invert», «
/* Each position looks for itself in all of the order. */
sg_op(entry) uintptr_t sg_ct_invert_(@name@_index *out, const @name@_index *order) {
sg_declare_indices(«places», sg_n)
    for (size_t first = 0; first < @NAME@_N; first += sg_index_lanes) {
        const sg_v own = sg_ct_count_(first);
        const sg_v up = sg_ct_level_(1);
        sg_v found = own, place = sg_ct_level_(0);
        for (size_t i = 0; i < @NAME@_N; i++) {
            const sg_v index = sg_ct_all_(order[i]);
            found = sg_op(if_equal«»sg_index_bits, own, index, place, found);
            place = sg_add_indices_(place, up);
        }
        sg_set_(places + first, found);
    }
    sg_ct_copy_out_(out, places, @NAME@_N * sizeof *out);
    return sg_depth;
}
»)
