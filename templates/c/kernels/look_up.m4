# Bytes picked from a table of several vectors, by a permute of each piece of it in turn. No address
# depends on an index.
#
# Reads: sg_index_bits sg_n sg_piece_bits

m4_define(«sg_piece», «sg_op(table_bytes)»)
m4_define(«sg_piece_bits», «sg_if(sg_is(sg_piece, 16), 4, 6)»)

sg_vector_helper(«get», «
sg_op(inline) sg_op(type) sg_get_(const void *from) {
    sg_op(type) loaded;
    __builtin_memcpy(&loaded, from, sizeof loaded);
    return loaded;
}
»)

sg_vector_helper(«set», «
sg_op(inline) void sg_set_(void *to, sg_op(type) stored) {
    __builtin_memcpy(to, &stored, sizeof stored);
}
»)

sg_vector_helper(«in_piece», «
sg_op(inline) sg_op(type) sg_in_piece_(const uint8_t *piece, sg_op(type) place) {
    return sg_op(permute_table, piece, place);
}
»)

sg_vector_helper(«search», «
/* In each lane, the byte at `place` in a numbered `piece` of the table, if that piece is among the
 * bytes from `at` to `end`; and else `found`. */
sg_op(inline) sg_op(type) sg_search_(const uint8_t *table, size_t at, size_t end, sg_op(type) piece, sg_op(type) place, sg_op(type) found) {
sg_when(sg_is(sg_index_bits, 8), «
    sg_UNROLL_
»)
    for (; at < end; at += sg_piece) {
        const sg_op(type) here = sg_in_piece_(table + at, place);
        const sg_op(type) number = sg_op(all8, (char)(at / sg_piece));
        found = sg_op(if_equal8, piece, number, here, found);
    }
    return found;
}
»)

sg_vector_helper(«pick_byte», «
/* The same, where every piece that matters is among those bytes. */
sg_op(inline) sg_op(type) sg_pick_byte_(const uint8_t *table, size_t at, size_t end, sg_op(type) piece, sg_op(type) place) {
    const sg_op(type) found = sg_in_piece_(table + at, place);
    return sg_search_(table, at + sg_piece, end, piece, place, found);
}
»)

# A permute reads only an index's low bits, but one of 16 bytes gives 0 if the top bit is set.
m4_define(«sg_masks_places», «m4_eval(sg_piece == 16 && (sg_n > 128 || sg_op(bytes) == 16))»)

# sg_split(INDENT, INDICES): declares the pieces and the places of a vector of byte indices.
sg_lines(«sg_split», «
$1const sg_u8x_ indices = (sg_u8x_)$2;
$1const sg_op(type) pieces = (sg_op(type))(indices >> sg_piece_bits);
$1const sg_op(type) places = (sg_op(type))sg_if(sg_masks_places, «(indices & 15)», «indices»);
»)

sg_vector_helper(«bytes_at», «
/* table[at[0]], table[at[1]], ..., for indices from `first` to `end`. */
sg_op(inline) sg_op(type) sg_bytes_at_(const uint8_t *table, size_t first, size_t end, sg_op(type) at) {
    const sg_op(type) places = sg_if(sg_masks_places, «(sg_op(type))((sg_u8x_)at & 15)», «at»);
    sg_op(type) found = sg_in_piece_(table + first, places);
    sg_UNROLL_
    for (size_t start = first + sg_piece; start < end; start += sg_piece) {
        const sg_op(type) here = sg_in_piece_(table + start, places);
        found = sg_op(if_at_least8, at, (uint8_t)start, here, found);
    }
    return found;
}
»)
