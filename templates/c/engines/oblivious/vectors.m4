# The constant-time jobs in vectors. An element is picked by permutes in registers, from every piece
# of the array in turn, and for one of its bytes at a time.
#
# Reads: sg_n sg_piece_bits sg_take @NAME@ @name@

# A sample's swaps bring to the later positions only elements from the first ones.
m4_define(«sg_has_far_vectors», «m4_eval((sg_take + sg_op(bytes) - 1) / sg_op(bytes) * sg_op(bytes) < sg_n)»)

sg_vector_helper(«ct_copy_in», «
/* Copies just so many bytes, to room for whole vectors. */
sg_op(inline) void sg_ct_copy_in_(void *to, const void *from, size_t bytes) {
    const uint8_t *rest = (const uint8_t *)from;
    for (size_t at = 0; at < bytes - bytes % sg_op(bytes); at += sg_op(bytes), rest += sg_op(bytes))
        sg_set_((uint8_t *)to + at, sg_get_(rest));
    if (bytes % sg_op(bytes)) {
        const sg_op(type) last = sg_op(load, rest, bytes % sg_op(bytes));
        sg_set_((uint8_t *)to + bytes - bytes % sg_op(bytes), last);
    }
}
»)

sg_vector_helper(«ct_copy_out», «
/* Copies just so many bytes, from whole vectors. */
sg_op(inline) void sg_ct_copy_out_(void *to, const void *from, size_t bytes) {
    const uint8_t *rest = (const uint8_t *)from;
    for (size_t at = 0; at < bytes - bytes % sg_op(bytes); at += sg_op(bytes), rest += sg_op(bytes))
        sg_set_((uint8_t *)to + at, sg_get_(rest));
    if (bytes % sg_op(bytes)) {
        uint8_t *last = (uint8_t *)to + bytes - bytes % sg_op(bytes);
        sg_op(store, last, bytes % sg_op(bytes), sg_get_(rest));
    }
}
»)

sg_lines(«sg_load_pieces», «sg_when(sg_has_byte_indices, «
            const sg_op(type) loaded = sg_get_(order + at);
sg_split(«            », «loaded»)
», «
            const sg_op(type) pieces = sg_get_(piece + at);
            const sg_op(type) places = sg_get_(place + at);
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
sg_when(sg_has_byte_indices, «
            const sg_op(type) indices = sg_get_(order + at);
            sg_op(type) found = sg_bytes_at_(from, 0, sg_n, indices);
», «
sg_load_pieces
            sg_op(type) found = sg_pick_byte_(from, 0, sg_n, pieces, places);
»)
            sg_set_(to + at, found);
        }
sg_when(sg_has_far_vectors, «
        for (; at < @NAME@_N; at += sg_op(bytes)) {
sg_load_pieces
            sg_op(type) found = sg_pick_byte_(from, 0, moved, pieces, places);
            const uint8_t home = (uint8_t)(at / sg_piece);
            const sg_u8x_ own = (sg_u8x_)pieces - home;
            found = sg_search_(from + at, 0, sg_op(bytes), (sg_op(type))own, places, found);
            sg_set_(to + at, found);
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

# sg_declare_indices(NAME, POSITIONS)
sg_lines(«sg_declare_indices», «
    @name@_index $1[m4_eval(sg_vectors_for($2) * sg_index_lanes)];
»)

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
        const sg_op(type) own = sg_ct_count_(first);
        const sg_op(type) up = sg_ct_level_(1);
        sg_op(type) found = own, place = sg_ct_level_(0);
        for (size_t i = 0; i < @NAME@_N; i++, place = sg_ct_add_(place, up))
            found = sg_ct_if_(own, sg_ct_all_(order[i]), place, found);
        sg_set_(places + first, found);
    }
    sg_ct_copy_out_(out, places, @NAME@_N * sizeof *out);
    return sg_depth;
}
»)
