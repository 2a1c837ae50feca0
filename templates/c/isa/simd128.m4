# 16-byte vectors, for SSSE3 and NEON alike, in the compiler's own vector types.
#
# A scalar that meets a vector is a variable if it comes of a division or a shift. Under UBSan, g++
# loses the cast on such an expression, and then refuses to narrow it.
#
# Uses: base/helpers base/compiler isa/operations isa/cpu
# Reads: sg_wants_avx512 sg_wants_neon sg_wants_ssse3

sg_instruction_set(«SIMD128», «sg_when(sg_wants_x86, «
#if sg_if(sg_wants_neon, «defined(sg_NEON_) || »)(defined(sg_X86_) && defined(__SSSE3__))
sg_promised(«SIMD128»)
#elif defined(sg_X86_)
sg_looked_for(«SIMD128», «"ssse3"», 2)
#endif
», «
#ifdef sg_NEON_
sg_promised(«SIMD128»)
#endif
»)»)

# sg_by_cpu(X86_LINES, NEON_LINES)
sg_lines(«sg_by_cpu», «sg_when(sg_and(sg_wants_x86, sg_wants_neon), «
#if defined(sg_X86_)
¦$1¦
#elif defined(sg_NEON_)
¦$2¦
#endif
», «sg_when(sg_wants_x86, «$1», «$2»)»)»)

sg_kind(«SIMD128», «sg_u8x16», 16, «_simd128», «VECTORS», «SIMD128», «sg_or(sg_wants_ssse3, sg_wants_neon)»)
sg_assign(«sg_SIMD128_guard», «sg_if(sg_wants_ssse3, «sg_SIMD128_», «sg_NEON_»)»)
sg_operation(«SIMD128», «order_type», «sg_u8x16»)
sg_operation(«SIMD128», «most_vectors», «4»)
sg_operation(«SIMD128», «load», «sg_load_u8x16_($1, $2)»)
sg_operation(«SIMD128», «store», «sg_store_u8x16_($1, $2, $3)»)
sg_operation(«SIMD128», «permute», «sg_permute_u8x16_($1, $2, 0)»)
sg_operation(«SIMD128», «permute_pieces», «sg_permute_u8x16_($1, $2, 0)»)
sg_operation(«SIMD128», «permute_eight», «sg_permute_u8x8_($1, $2)»)
sg_operation(«SIMD128», «look_up», «sg_look_up_u8x16_($1, $2, $3)»)
sg_operation(«SIMD128», «first_at_least16», «sg_first_at_least_($1, $2)»)
sg_operation(«SIMD128», «select», «sg_select_u8x16_($1, $2, $3, $4, $5)»)
sg_operation(«SIMD128», «interleave_low32», «sg_interleave_simd128_($1, $2, 32, 0)»)
sg_operation(«SIMD128», «interleave_high32», «sg_interleave_simd128_($1, $2, 32, 1)»)
sg_operation(«SIMD128», «interleave_low64», «sg_interleave_simd128_($1, $2, 64, 0)»)
sg_operation(«SIMD128», «interleave_high64», «sg_interleave_simd128_($1, $2, 64, 1)»)
sg_operation(«SIMD128», «rotate32_by8», «sg_rotate_u32x4_($1, 1)»)
sg_operation(«SIMD128», «rotate32_by16», «sg_rotate_u32x4_($1, 2)»)
sg_operation(«SIMD128», «if_equal8», «sg_blend_u8x16_((sg_u8x16)($1 == $2), $3, $4)»)
sg_operation(«SIMD128», «if_at_least8», «sg_blend_u8x16_((sg_u8x16)($1 >= $2), $3, $4)»)
sg_operation(«SIMD128», «if_equal16», «sg_blend_u8x16_(sg_equal_u16x8_($1, $2), $3, $4)»)
sg_operation(«SIMD128», «multiply_high16», «sg_mulhi_u16x8_($1, $2)»)
sg_operation(«SIMD128», «table_bytes», «16»)
sg_operation(«SIMD128», «permute_table», «sg_permute_u8x16_(sg_load_u8x16_($1, 16), $2, 0)»)
sg_operation(«SIMD128», «piece», «$1»)

m4_define(«sg_simd128_helper», «sg_helper_in(«VECTORS», «», $@)»)

sg_simd128_helper(«is_ragged», «
/* Whether so many bytes take three or more plain loads, which is slower than one under a mask. */
sg_INLINE_ int sg_is_ragged_(size_t bytes) {
    const size_t rest = bytes & (bytes - 1);
    return (rest & (rest - 1)) != 0;
}
»)

# sg_if_ragged(LINES): they finish a load or a store, under `mask`.
m4_define(«sg_if_ragged», «sg_when(sg_wants_avx512, «
#if defined(__AVX512BW__) && defined(__AVX512VL__)
    if (sg_is_ragged_(bytes)) {
        const __mmask16 mask = (__mmask16)((1u << bytes) - 1);
¦$1¦
    }
#endif
»)»)

sg_simd128_helper(«load_u8x16», «
/* Loads the first `bytes` only, at most 16. A store is cut into the same pieces, so that each load
 * can be forwarded from one store. */
sg_INLINE_ sg_u8x16 sg_load_u8x16_(const uint8_t *from, size_t bytes) {
    sg_u64x2 halves = {0, 0};
    uint64_t eight = 0;
    uint32_t four = 0;
    uint16_t two = 0;
    if (bytes >= 16) {
        __builtin_memcpy(&halves, from, 16);
        return (sg_u8x16)halves;
    }
sg_if_ragged(«
        return (sg_u8x16)_mm_maskz_loadu_epi8(mask, from);
»)
    __builtin_memcpy(&eight, from, bytes & 8);
    __builtin_memcpy(&four, from + (bytes & 8), bytes & 4);
    __builtin_memcpy(&two, from + (bytes & 12), bytes & 2);
    uint64_t rest = four | (uint64_t)two << 8 * (bytes & 4);
    if (bytes & 1)
        rest |= (uint64_t)from[bytes - 1] << 8 * (bytes & 6);
    halves[0] = bytes & 8 ? eight : rest;
    halves[1] = bytes & 8 ? rest : 0;
    return (sg_u8x16)halves;
}
»)

sg_simd128_helper(«store_u8x16», «
/* Stores the first `bytes` only, at most 16. */
sg_INLINE_ void sg_store_u8x16_(uint8_t *to, size_t bytes, sg_u8x16 vector) {
    if (bytes >= 16) {
        __builtin_memcpy(to, &vector, 16);
        return;
    }
sg_if_ragged(«
        _mm_mask_storeu_epi8(to, mask, (__m128i)vector);
        return;
»)
    const uint64_t eight = ((sg_u64x2)vector)[0];
    const uint64_t rest = ((sg_u64x2)vector)[bytes / 8];
    const uint32_t four = (uint32_t)rest;
    const uint16_t two = (uint16_t)(rest >> 8 * (bytes & 4));
    __builtin_memcpy(to, &eight, bytes & 8);
    __builtin_memcpy(to + (bytes & 8), &four, bytes & 4);
    __builtin_memcpy(to + (bytes & 12), &two, bytes & 2);
    if (bytes & 1)
        to[bytes - 1] = (uint8_t)(rest >> 8 * (bytes & 6));
}
»)

sg_simd128_helper(«permute_u8x16», «
/* table[at[0]], table[at[1]], ... If the table is one of several, an index above 15 gives 0. */
sg_SIMD128_ sg_u8x16 sg_permute_u8x16_(sg_u8x16 table, sg_u8x16 at, int several) {
sg_by_cpu(«
    const __m128i or_zero = _mm_adds_epu8((__m128i)at, _mm_set1_epi8(several ? 0x70 : 0));
    return (sg_u8x16)_mm_shuffle_epi8((__m128i)table, or_zero);
», «
    (void)several;
    return (sg_u8x16)vqtbl1q_u8((uint8x16_t)table, (uint8x16_t)at);
»)
}
»)

sg_simd128_helper(«first_at_least», «
/* The place of the first of 16 keys that is at least `key`, or else 16. All are below 2^15. */
sg_INLINE_ size_t sg_first_at_least_(const uint16_t *keys, uint16_t key) {
sg_by_cpu(«
    const __m128i all = _mm_set1_epi16((short)key), *from = (const __m128i *)(const void *)keys;
    const __m128i low = _mm_cmpgt_epi16(all, _mm_loadu_si128(from));
    const __m128i high = _mm_cmpgt_epi16(all, _mm_loadu_si128(from + 1));
    return (unsigned)__builtin_ctz(~(unsigned)_mm_movemask_epi8(_mm_packs_epi16(low, high)));
», «
    const uint8x8_t low = vmovn_u16(vcgeq_u16(vld1q_u16(keys), vdupq_n_u16(key)));
    const uint8x8_t high = vmovn_u16(vcgeq_u16(vld1q_u16(keys + 8), vdupq_n_u16(key)));
    const uint8x8_t nibbles = vshrn_n_u16(vreinterpretq_u16_u8(vcombine_u8(low, high)), 4);
    const uint64_t found = vget_lane_u64(vreinterpret_u64_u8(nibbles), 0);
    return found ? (size_t)__builtin_ctzll(found) / 4 : 16;
»)
}
»)

sg_simd128_helper(«permute_u8x8», «
/* Some CPUs pass a stored integer to the next load at once, but never a vector. */
sg_SIMD128_ void sg_permute_u8x8_(uint8_t *a, sg_u8x16 order) {
    sg_u64x2 before = {0, 0};
    uint64_t eight;
    __builtin_memcpy(&eight, a, 8);
    sg_HIDE_(eight);
    before[0] = eight;
    order = sg_permute_u8x16_((sg_u8x16)before, order, 0);
    eight = ((sg_u64x2)order)[0];
    sg_HIDE_(eight);
    __builtin_memcpy(a, &eight, 8);
}
»)

sg_simd128_helper(«look_up_u8x16», «
/* table[at[0]], table[at[1]], ..., from a table of at most 8 vectors. */
sg_SIMD128_ sg_u8x16 sg_look_up_u8x16_(const sg_u8x16 *table, size_t vectors, sg_u8x16 at) {
    sg_u8x16 found = {0};
    sg_UNROLL_
    for (size_t k = 0; k < vectors; k++)
        found |= sg_permute_u8x16_(table[k], at ^ (uint8_t)(16 * k), vectors > 1);
    return found;
}
»)

sg_simd128_helper(«select_u8x16», «
/* Vector k of the elements that `order` picks, which have 1, 2 or 4 bytes. */
sg_SIMD128_ sg_u8x16 sg_select_u8x16_(const sg_u8x16 *from, size_t vectors, size_t unit, const sg_u8x16 *order, size_t k) {
    const sg_u8x16 lane = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
    const uint8_t step = (uint8_t)unit;
    const uint8_t first = (uint8_t)(16 * (k % unit) / unit);
    const sg_u8x16 element = lane / step + first;
    sg_u8x16 at = order[k / unit];
    if (unit > 1)
        at = sg_permute_u8x16_(at, element, 0);
    return sg_look_up_u8x16_(from, vectors, at * step + lane % step);
}
»)

sg_simd128_helper(«rotate_u32x4», «
/* Rotates each 32-bit lane left by one or two bytes. */
sg_SIMD128_ sg_u8x16 sg_rotate_u32x4_(sg_u8x16 lanes, int bytes) {
    const sg_u8x16 by_one = {3, 0, 1, 2, 7, 4, 5, 6, 11, 8, 9, 10, 15, 12, 13, 14};
    const sg_u8x16 by_two = {2, 3, 0, 1, 6, 7, 4, 5, 10, 11, 8, 9, 14, 15, 12, 13};
    return sg_permute_u8x16_(lanes, bytes == 1 ? by_one : by_two, 0);
}
»)

sg_simd128_helper(«interleave_simd128», «
/* Mixes the low or the high halves of two vectors, in lanes of 32 or 64 bits. */
sg_SIMD128_ sg_u8x16 sg_interleave_simd128_(sg_u8x16 first, sg_u8x16 second, int bits, int high) {
    typedef sg_for_simd128(«sg_u32x_») quarters;
    const quarters a = (quarters)first, b = (quarters)second;
    const quarters narrow = {a[2 * high], b[2 * high], a[2 * high + 1], b[2 * high + 1]};
    const sg_u64x2 c = (sg_u64x2)a, d = (sg_u64x2)b;
    const sg_u64x2 wide = {c[high], d[high]};
    return bits == 32 ? (sg_u8x16)narrow : (sg_u8x16)wide;
}
»)

# sg_broadcast(BITS, LANES)
m4_define(«sg_broadcast», «sg_simd128_helper(«all_u$1x$2», «
sg_INLINE_ sg_u8x16 sg_all_u$1x$2_(int value) {
    const sg_for_simd128(«sg_u$1x_») zero = {0};
    const uint$1_t lane = (uint$1_t)value;
    return (sg_u8x16)(zero + lane);
}
»)sg_operation(«SIMD128», «all$1», «sg_all_u$1x$2_($»«1)»)»)

sg_broadcast(8, 16)
sg_broadcast(16, 8)
sg_broadcast(32, 4)

sg_simd128_helper(«equal_u16x8», «
sg_INLINE_ sg_u8x16 sg_equal_u16x8_(sg_u8x16 first, sg_u8x16 second) {
    const sg_u16x8 a = (sg_u16x8)first;
    return (sg_u8x16)(a == (sg_u16x8)second);
}
»)

sg_simd128_helper(«blend_u8x16», «
sg_INLINE_ sg_u8x16 sg_blend_u8x16_(sg_u8x16 mask, sg_u8x16 then, sg_u8x16 otherwise) {
    return (mask & then) | (~mask & otherwise);
}
»)

sg_simd128_helper(«mulhi_u16x8», «
sg_SIMD128_ sg_u8x16 sg_mulhi_u16x8_(sg_u8x16 first, sg_u8x16 second) {
sg_by_cpu(«
    return (sg_u8x16)_mm_mulhi_epu16((__m128i)first, (__m128i)second);
», «
    const uint16x8_t a = (uint16x8_t)first, b = (uint16x8_t)second;
    const uint32x4_t low = vmull_u16(vget_low_u16(a), vget_low_u16(b));
    return (sg_u8x16)vuzp2q_u16((uint16x8_t)low, (uint16x8_t)vmull_high_u16(a, b));
»)
}
»)
