# Runs of blocks of up to 8 elements, in vectors: a bit for each pair, and rows for the other sizes.
#
# Uses: base/helpers base/compiler base/arrays isa/operations isa/cpu isa/simd128 random/choices
# Uses: kernels/compose
# Reads: sg_index_bits sg_number_bits sg_short_sizes @block_rows@ @name@

sg_helper_in(«VECTORS», «», «block_rows», «
/* A row orders one short block. Its number is the block's choices, or the first or last of them.
 * The table ends with a spare row, since GCC loads 16 bytes faster than 8. */
sg_table(«uint8_t sg_block_rows_[][8] sg_ALIGNED_», «@block_rows:{%,%},@»)
»)

# sg_short_helper(NAME, LINES): written once for each kind of array and of vector.
m4_define(«sg_short_helper», «sg_helper_in(«sg_of_kind(section)», «sg_array_suffix«»sg_of_kind(suffix)», $@)»)

m4_define(«sg_index_vector», «m4_ifelse(sg_index_bits, 8, «sg_u8x_», sg_index_bits, 16, «sg_u16x_», «sg_u32x_»)»)

# No wider element comes here, but the code is compiled for it.
sg_lines(«sg_declare_unit», «
    const size_t unit = sizeof *a <= 8 ? sizeof *a : 1;
»)

sg_short_helper(«flip_pairs», «
/* Swaps each of at most 16 pairs from a[start] if its bit is set. The first has the top bit. */
sg_op(inline) void sg_flip_pairs_(sg_type *a, size_t start, size_t pairs, uint64_t coins) {
sg_declare_unit
    const size_t bytes = 2 * pairs * unit;
    const sg_u16x_ place = {sg_count_up(0, m4_eval(sg_op(bytes) / 2))};
    const sg_u16x_ top = (sg_u16x_)sg_op(all16, -32768);
    /* The bytes 0 to 15, in each piece. */
    const sg_u8x_ stay = (sg_u8x_)((place & 7) * 0x0202 + 0x0100);
    const sg_v flip = (sg_v)(stay ^ (uint8_t)unit);
    const sg_v all = sg_op(all16, (short)(coins >> 48));
sg_when(sg_is_fresh, «
sg_when(sg_has_byte_indices, «
    sg_u8x_ counting = (sg_u8x_)(place * 0x0202 + 0x0100);
», «
    sg_index_vector counting = {sg_count_up(0, m4_eval(8 * sg_op(bytes) / sg_index_bits))};
»)
    counting += (@name@_index)start;
»)
    sg_UNROLL_
    for (size_t done = 0; done < bytes; done += sg_op(bytes)) {
        uint8_t *at = (uint8_t *)(a + start) + done;
        const uint16_t first = (uint16_t)(done / 2), each = (uint16_t)unit;
        const sg_v flag = (sg_v)(top >> (place + first) / each);
        const sg_v own = all & flag;
        const sg_v order = sg_op(if_equal16, own, flag, flip, (sg_v)stay);
sg_when(sg_is_fresh, «
        const sg_v before = (sg_v)counting;
        counting += m4_eval(8 * sg_op(bytes) / sg_index_bits);
», «
        const sg_v before = sg_op(load, at, bytes - done);
»)
        sg_op(store, at, bytes - done, sg_op(permute_pieces, before, order));
    }
}
»)

sg_short_helper(«serve_pairs», «
/* Flips pairs by the next choices in x, and returns what is left of x. */
sg_op(inline) sg_number sg_serve_pairs_(sg_type *a, size_t start, size_t pairs, sg_number x) {
    uint64_t coins = sg_top_aligned(«x»);
    for (; pairs >= 16; pairs -= 16, start += 32, coins <<= 16)
        sg_flip_pairs_(a, start, 16, coins);
    sg_UNROLL_
    for (int power = 3; power >= 0; power--) {
        const size_t some = (size_t)1 << power;
        if (pairs & some) {
            sg_flip_pairs_(a, start, some, coins);
            start += 2 * some;
            coins <<= some;
        }
    }
    return sg_if(sg_is_64, «coins», «(sg_number)(coins >> (64 - sg_number_bits))»);
}
»)

# A row is filled up with positions that stay, so what is written past the block is harmless.
m4_define(«sg_write_row», «sg_for_simd128(«
    const sg_u8x16 lane = {sg_count_up(0, 16)};
    const size_t bytes = (room >= 8 ? 8 : length) * unit;
    sg_UNROLL_
    for (size_t done = 0; done < bytes; done += 16) {
        const uint8_t each = (uint8_t)unit, first = (uint8_t)(done / unit);
        const sg_u8x16 spread = (lane / each + first) | (sg_u8x16)(lane % each != 0);
        const sg_u8x16 wide = unit == 1 ? order : sg_op(permute, order, spread);
        const sg_index_vector indices = (sg_index_vector)wide + (@name@_index)start;
        sg_op(store, at + done, bytes - done, (sg_u8x16)indices);
    }
»)»)

# One whole load beats the pieces of an exact one. A wide store would hold up the next block's load.
m4_define(«sg_apply_narrow_row», «sg_for_simd128(«
        const size_t bytes = length * unit, whole = bytes <= 4 ? 4 : bytes <= 8 ? 8 : 16;
        const sg_u8x16 before = sg_op(load, at, room * unit >= whole ? whole : bytes);
        sg_u8x16 after = sg_op(permute, before, order);
        if (unit > 1)
            after = sg_op(select, &before, 1, unit, &order, 0);
        sg_op(store, at, bytes, after);
»)»)

sg_lines(«sg_SIMD128_apply_row», «
    if (length * unit <= 16) {
¦sg_apply_narrow_row¦
    } else {
        sg_apply_(at, at, length, unit, &order);
    }
»)

# AVX2 moves 4 bytes at a time, so a wider element is two of those.
sg_lines(«sg_AVX2_apply_row», «
    if (unit < 4) {
¦sg_apply_narrow_row¦
    } else {
        const __m128i low = _mm_add_epi8((__m128i)order, (__m128i)order);
        const __m128i high = _mm_add_epi8(low, _mm_set1_epi8(1));
        const sg_u8x16 halves = (sg_u8x16)_mm_unpacklo_epi8(low, high);
        sg_apply_(at, at, length * unit / 4, 4, unit == 4 ? &order : &halves);
    }
»)

sg_short_helper(«order_block», «
/* Rearranges the block at a[start]. The `room` elements from there are its own or not yet done. */
sg_op(inline) void sg_order_block_(sg_type *a, size_t start, size_t length, size_t room, sg_u8x16 order) {
sg_declare_unit
    uint8_t *at = (uint8_t *)(a + start);
sg_when(sg_is_fresh, «sg_write_row», «sg_op(apply_row)»)
}
»)

sg_simd128_helper(«next_row», «
/* The order for the next choices in x: one of `rows` rows, and then one of `more` that follow. */
sg_for_simd128(«sg_op(inline) sg_u8x16 sg_next_row_(sg_number *x, size_t first, size_t rows, size_t more) {
    const uint64_t *table = (const uint64_t *)(const void *)sg_block_rows_;
    const size_t row = first + sg_choose_(x, rows);
    const sg_u8x16 order = sg_op(load, (const uint8_t *)(table + row), 16);
    if (more == 0)
        return order;
    const size_t later = first + rows + sg_choose_(x, more);
    return sg_op(permute, order, sg_op(load, (const uint8_t *)(table + later), 16));
}»)
»)

# (LENGTH, SHARE, FIRST_ROW, ROWS, MORE_ROWS). The blocks of a whole number are written out.
sg_lines(«sg_serve_size», «
    for (; length == $1 && blocks > 0; left = $2) {
        const size_t turn = left < blocks ? left : blocks;
        x = *w++;
sg_when(sg_is($1, 2), «
        if (turn < $2) {
            x = sg_serve_pairs_(a, start, turn, x);
        } else {
            sg_UNROLL_
            for (size_t i = 0; i < $2; i += 16)
                x = sg_serve_pairs_(a, start + 2 * i, $2 - i < 16 ? $2 - i : 16, x);
        }
», «
        if (turn < $2) {
            for (size_t i = 0; i < turn; i++)
                sg_order_block_(a, start + i * $1, $1, $1, sg_next_row_(&x, $3, $4, $5));
        } else {
            sg_UNROLL_
            for (size_t i = 0; i < $2; i++)
                sg_order_block_(a, start + i * $1, $1, ($2 - i) * $1, sg_next_row_(&x, $3, $4, $5));
        }
»)
        start += turn * $1;
        blocks -= turn;
    }
»)

sg_short_helper(«serve», «
/* Rearranges adjacent blocks from a[start] by the numbers in w, of which the first has choices for
 * `left` more. Returns what is left of the last. */
sg_op(entry) sg_number sg_serve_(sg_type *a, size_t start, size_t length, size_t blocks, const sg_number *w, size_t left) {
    sg_number x = 0;
sg_short_sizes(«sg_serve_size»)
    return x;
}
»)
