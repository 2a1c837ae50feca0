# Runs of blocks of up to 8 elements, in vectors: a bit for each pair, and rows for the other sizes.
#
# Uses: base/helpers base/compiler base/arrays isa/operations isa/cpu random/choices kernels/compose
# Reads: sg_number_bits sg_short_sizes @block_rows@

sg_helper_in(«VECTORS», «», «block_rows», «
/* A row orders one short block. Its number is the block's choices, or the first or last of them. */
sg_table(«uint8_t sg_block_rows_[][8] sg_ALIGNED_», «@block_rows:{%,%},@»)
»)

sg_vector_helper(«flip_pairs», «
/* Swaps each of at most 16 pairs if its bit is set. The first pair has the top bit of `coins`. */
sg_op(inline) void sg_flip_pairs_(uint8_t *a, size_t pairs, size_t unit, uint64_t coins) {
    const sg_u16x_ place = {sg_count_up(0, m4_eval(sg_op(bytes) / 2))};
    const sg_u16x_ top = (sg_u16x_)sg_op(all16, -32768);
    const sg_u8x_ stay = {sg_count_up(0, 16)sg_if(sg_is(sg_op(bytes), 32), «,
                             sg_count_up(0, 16)»)};
    const sg_v flip = (sg_v)(stay ^ (uint8_t)unit);
    const sg_v all = sg_op(all16, (short)(coins >> 48));
    const size_t bytes = 2 * pairs * unit;
    sg_UNROLL_
    for (size_t at = 0; at < bytes; at += sg_op(bytes)) {
        const uint16_t first = (uint16_t)(at / 2), each = (uint16_t)unit;
        const sg_v bit = (sg_v)(top >> (place + first) / each);
        const sg_v own = all & bit;
        const sg_v order = sg_op(if_equal16, own, bit, flip, (sg_v)stay);
        const sg_v before = sg_op(load, a + at, bytes - at);
        sg_op(store, a + at, bytes - at, sg_op(permute_pieces, before, order));
    }
}
»)

sg_vector_helper(«serve_pairs», «
/* Flips pairs by the next choices in x, and returns what is left of x. */
sg_op(inline) sg_number sg_serve_pairs_(uint8_t *a, size_t pairs, size_t unit, sg_number x) {
    uint64_t coins = sg_top_aligned(«x»);
    for (; pairs >= 16; pairs -= 16, a += 32 * unit, coins <<= 16)
        sg_flip_pairs_(a, 16, unit, coins);
    sg_UNROLL_
    for (int bit = 3; bit >= 0; bit--) {
        const size_t some = (size_t)1 << bit;
        if (pairs & some) {
            sg_flip_pairs_(a, some, unit, coins);
            a += 2 * some * unit;
            coins <<= some;
        }
    }
    return sg_if(sg_is_64, «coins», «(sg_number)(coins >> (64 - sg_number_bits))»);
}
»)

sg_lines(«sg_SIMD128_apply_row», «
        sg_apply_(a, a, length, unit, &order);
»)

# AVX2 moves 4 bytes at a time, so a wider element is two of those.
sg_lines(«sg_AVX2_apply_row», «
        const __m128i low = _mm_add_epi8((__m128i)order, (__m128i)order);
        const __m128i high = _mm_add_epi8(low, _mm_set1_epi8(1));
        const sg_u8x16 halves = (sg_u8x16)_mm_unpacklo_epi8(low, high);
        if (unit < 4)
            sg_for_simd128(«sg_apply_(a, a, length, unit, &order)»);
        else
            sg_apply_(a, a, length * unit / 4, 4, unit == 4 ? &order : &halves);
»)

sg_vector_helper(«serve_rows», «
/* The same for longer blocks. Each takes one of `rows` rows, and then one of `more` that follow. */
sg_op(inline) sg_number sg_serve_rows_(uint8_t *a, size_t blocks, size_t unit, sg_number x, size_t length, size_t first, size_t rows, size_t more) {
    for (; blocks > 0; blocks--, a += length * unit) {
        const size_t row = first + sg_choose_(&x, rows);
        sg_u8x16 order = sg_for_simd128(«sg_op(load, sg_block_rows_[row], 8)»);
        if (more > 1) {
            const size_t later = first + rows + sg_choose_(&x, more);
            const sg_u8x16 then = sg_for_simd128(«sg_op(load, sg_block_rows_[later], 8)»);
            order = sg_for_simd128(«sg_op(permute, order, then)»);
        }
sg_op(apply_row)
    }
    return x;
}
»)

# sg_serve_some(AT, BLOCKS, LENGTH, FIRST_ROW, ROWS, MORE_ROWS)
m4_define(«sg_serve_some», «sg_if(sg_is($3, 2), «sg_serve_pairs_((uint8_t *)$1, $2, unit, x)»,
    «sg_serve_rows_((uint8_t *)$1, $2, unit, x, $3, $4, $5, $6)»)»)

# (LENGTH, SHARE, FIRST_ROW, ROWS, MORE_ROWS). The blocks of a whole number are written out.
sg_lines(«sg_serve_size», «
    for (; length == $1 && blocks > 0; left = $2) {
        const size_t turn = left < blocks ? left : blocks, step = sg_if(sg_is($1, 2), 16, 1);
        x = *w++;
        if (turn < $2) {
            x = sg_serve_some(«a», «turn», $1, $3, $4, $5);
        } else {
            sg_UNROLL_
            for (size_t i = 0; i < $2; i += step) {
                const size_t some = $2 - i < step ? $2 - i : step;
                x = sg_serve_some(«(a + i * $1)», «some», $1, $3, $4, $5);
            }
        }
        a += turn * $1;
        blocks -= turn;
    }
»)

sg_helper_in(«sg_of_kind(section)», «sg_array_suffix«»sg_of_kind(suffix)», «serve», «
/* Rearranges adjacent blocks by the numbers in w, of which the first has choices for `left` more.
 * Returns what is left of the last. */
sg_op(entry) sg_number sg_serve_(sg_type *a, size_t length, size_t blocks, const sg_number *w, size_t left) {
    const size_t unit = sizeof *a <= 8 ? sizeof *a : 1;
    sg_number x = 0;
sg_short_sizes(«sg_serve_size»)
    return x;
}
»)
