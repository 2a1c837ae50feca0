# Bytes picked from a table of several vectors, by a permute of each piece of it in turn. No address
# depends on an index.
#
# Uses: base/compiler base/arrays isa/operations
# Reads: sg_n

m4_define(«sg_piece», «sg_op(table_bytes)»)
m4_define(«sg_piece_bits», «sg_if(sg_is(sg_piece, 16), 4, 6)»)

sg_vector_helper(«in_piece», «
sg_op(inline) sg_v sg_in_piece_(const uint8_t *piece, sg_v place) {
    return sg_op(permute_table, piece, place);
}
»)

# A permute reads only an index's low bits, but one of 16 bytes gives 0 if the top bit is set.
m4_define(«sg_masks_places», «m4_eval(sg_piece == 16 && (sg_n > 128 || sg_op(bytes) == 16))»)

sg_vector_helper(«look_up», «
sg_when(sg_has_byte_indices, «
/* table[at[0]], table[at[1]], ..., for indices from `first`, where a piece starts, below `end`. */
sg_op(inline) sg_v sg_look_up_(const uint8_t *table, size_t first, size_t end, sg_v at) {
    const sg_v place = sg_if(sg_masks_places, «(sg_v)((sg_u8x_)at & 15)», «at»);
», «
/* In each lane, the byte at `place` in a numbered `piece` of the table, from `first` to `end`. */
sg_op(inline) sg_v sg_look_up_(const uint8_t *table, size_t first, size_t end, sg_v piece, sg_v place) {
»)
    sg_v found = sg_in_piece_(table + first, place);
sg_when(sg_has_byte_indices, «
    sg_UNROLL_
»)
    for (size_t start = first + sg_piece; start < end; start += sg_piece) {
        const sg_v here = sg_in_piece_(table + start, place);
sg_when(sg_has_byte_indices, «
        found = sg_op(if_at_least8, at, (uint8_t)start, here, found);
», «
        const sg_v number = sg_op(all8, (char)(start / sg_piece));
        found = sg_op(if_equal8, piece, number, here, found);
»)
    }
    return found;
}
»)
