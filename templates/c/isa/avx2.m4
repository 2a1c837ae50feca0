# 32-byte vectors. AVX2 permutes 4-byte elements across a vector, but not bytes.
#
# Uses: base/helpers isa/operations isa/cpu isa/simd128
# Reads: sg_wants_avx2

sg_instruction_set(«AVX2», «
/* GCC for Windows cannot align the stack for vectors of more than 16 bytes (its bug 54412). */
#if defined(__clang__) || !(defined(_WIN32) || defined(__CYGWIN__))
#if defined(sg_X86_) && !defined(SHUFGEN_NO_AVX2)
#ifdef __AVX2__
sg_promised(«AVX2»)
#else
sg_looked_for(«AVX2», «"avx2"», 3)
#endif
#endif
#endif
»)

sg_guarded_section(«AVX2»)
sg_kind(«AVX2», «__m256i», 32, «_avx2», «AVX2», «AVX2», «sg_wants_avx2»)
sg_operation(«AVX2», «order_type», «sg_u8x16»)
sg_operation(«AVX2», «most_vectors», «2»)
sg_operation(«AVX2», «load», «sg_load_u8x32_($1, $2)»)
sg_operation(«AVX2», «store», «sg_store_u8x32_($1, $2, $3)»)
sg_operation(«AVX2», «select», «sg_select_u32x8_($1, $2, $4, $5)»)

sg_operation(«AVX2», «all64», «_mm256_set1_epi64x($1)»)
sg_operation(«AVX2», «and», «_mm256_and_si256($1, $2)»)
sg_operation(«AVX2», «shift_each_left64», «_mm256_sllv_epi64($1, $2)»)
sg_operation(«AVX2», «shift_each_right64», «_mm256_srlv_epi64($1, $2)»)
sg_operation(«AVX2», «pack_low32», «(__m256i)_mm256_shuffle_ps((__m256)$1, (__m256)$2, 0x88)»)
sg_operation(«AVX2», «pack_high32», «(__m256i)_mm256_shuffle_ps((__m256)$1, (__m256)$2, 0xdd)»)
sg_operation(«AVX2», «rotate32_by8», «sg_rotate_u32x8_($1, 1)»)
sg_operation(«AVX2», «rotate32_by16», «sg_rotate_u32x8_($1, 2)»)
sg_operation(«AVX2», «if_equal8», «sg_blend_u8x32_(_mm256_cmpeq_epi8($1, $2), $3, $4)»)
sg_operation(«AVX2», «if_at_least8», «sg_if_at_least_u8x32_($1, $2, $3, $4)»)
sg_operation(«AVX2», «if_equal16», «sg_blend_u8x32_(_mm256_cmpeq_epi16($1, $2), $3, $4)»)
sg_operation(«AVX2», «permute_pieces», «_mm256_shuffle_epi8($1, $2)»)
sg_operation(«AVX2», «table_bytes», «16»)
sg_operation(«AVX2», «permute_table», «sg_permute_piece_u8x32_($1, $2)»)
# These take vectors of 16 bytes: (LOW, HIGH), (LOW, HIGH, INDEX), and (VECTOR, BYTES).
sg_operation(«AVX2», «join», «sg_join_u8x32_($1, $2)»)
sg_operation(«AVX2», «permute_halves», «sg_permute_u8x32_($1, $2, $3)»)
sg_operation(«AVX2», «shift_bytes_up», «(sg_u8x16)_mm_slli_si128((__m128i)$1, $2)»)
sg_operation(«AVX2», «shift_bytes_down», «(sg_u8x16)_mm_srli_si128((__m128i)$1, $2)»)
sg_operation(«AVX2», «piece», «(sg_u8x16)_mm256_extracti128_si256($1, $2)»)

# sg_intrinsic(NAME, CALL): an operation that AVX-512 spells alike.
m4_define(«sg_intrinsic», «sg_operation(«AVX2», «$1», «_mm256_$2»)sg_operation(«AVX512», «$1», «_mm512_$2»)»)
sg_intrinsic(«all8», «set1_epi8($1)»)
sg_intrinsic(«all16», «set1_epi16($1)»)
sg_intrinsic(«all32», «set1_epi32($1)»)
sg_intrinsic(«add64», «add_epi64($1, $2)»)
sg_intrinsic(«subtract16», «sub_epi16($1, $2)»)
sg_intrinsic(«multiply_high16», «mulhi_epu16($1, $2)»)
sg_intrinsic(«multiply32», «mul_epu32($1, $2)»)
sg_intrinsic(«high32», «srli_epi64($1, 32)»)
sg_intrinsic(«pack16», «packus_epi16($1, $2)»)
sg_intrinsic(«pack32», «packus_epi32($1, $2)»)
sg_intrinsic(«interleave_low8», «unpacklo_epi8($1, $2)»)
sg_intrinsic(«interleave_high8», «unpackhi_epi8($1, $2)»)
sg_intrinsic(«interleave_low32», «unpacklo_epi32($1, $2)»)
sg_intrinsic(«interleave_high32», «unpackhi_epi32($1, $2)»)
sg_intrinsic(«interleave_low64», «unpacklo_epi64($1, $2)»)
sg_intrinsic(«interleave_high64», «unpackhi_epi64($1, $2)»)

m4_define(«sg_avx2_helper», «sg_helper_in(«AVX2», «», $@)»)

sg_avx2_helper(«blend_u8x32», «
sg_AVX2_ __m256i sg_blend_u8x32_(__m256i mask, __m256i then, __m256i other) {
#if defined(__AVX512F__) || (!defined(__clang__) && __GNUC__ == 12)
    /* Mask registers would be slower, and GCC 12 would compare the mask once more. */
    __m256i both;
    __asm__("vpblendvb {%1, %2, %3, %0|%0, %3, %2, %1}"
            : "=x"(both)
            : "x"(mask), "x"(then), "x"(other));
    return both;
#else
    return _mm256_blendv_epi8(other, then, mask);
#endif
}
»)

sg_avx2_helper(«if_at_least_u8x32», «
/* A blend reads only the top bits. */
sg_AVX2_ __m256i sg_if_at_least_u8x32_(__m256i a, uint8_t least, __m256i then, __m256i other) {
    const __m256i gap = _mm256_set1_epi8((char)(least < 128 ? 128 - least : least - 128));
    a = least < 128 ? _mm256_adds_epu8(a, gap) : _mm256_subs_epu8(a, gap);
    return sg_blend_u8x32_(a, then, other);
}
»)

sg_avx2_helper(«join_u8x32», «
sg_AVX2_ __m256i sg_join_u8x32_(sg_u8x16 low, sg_u8x16 high) {
    return _mm256_inserti128_si256(_mm256_castsi128_si256((__m128i)low), (__m128i)high, 1);
}
»)

sg_avx2_helper(«permute_u8x32», «
/* Bytes from two halves, by indices below 32. */
sg_AVX2_ __m256i sg_permute_u8x32_(sg_u8x16 low, sg_u8x16 high, __m256i at) {
    const __m256i first = _mm256_shuffle_epi8(sg_join_u8x32_(low, low), at);
    const __m256i second = _mm256_shuffle_epi8(sg_join_u8x32_(high, high), at);
    return sg_blend_u8x32_(_mm256_slli_epi16(at, 3), second, first);
}
»)

sg_avx2_helper(«load_u8x32», «
/* Loads the first `bytes` only, at most 32. */
sg_AVX2_ __m256i sg_load_u8x32_(const uint8_t *from, size_t bytes) {
    if (bytes >= 32)
        return _mm256_loadu_si256((const __m256i *)(const void *)from);
    const __m256i low = _mm256_castsi128_si256((__m128i)sg_load_u8x16_(from, bytes));
    if (bytes <= 16)
        return low;
    return _mm256_inserti128_si256(low, (__m128i)sg_load_u8x16_(from + 16, bytes - 16), 1);
}
»)

sg_avx2_helper(«store_u8x32», «
/* Stores the first `bytes` only, at most 32. */
sg_AVX2_ void sg_store_u8x32_(uint8_t *to, size_t bytes, __m256i vector) {
    if (bytes >= 32) {
        _mm256_storeu_si256((__m256i *)(void *)to, vector);
        return;
    }
    sg_store_u8x16_(to, bytes, (sg_u8x16)_mm256_castsi256_si128(vector));
    if (bytes > 16) {
        const __m128i high = _mm256_extracti128_si256(vector, 1);
        sg_store_u8x16_(to + 16, bytes - 16, (sg_u8x16)high);
    }
}
»)

sg_avx2_helper(«permute_piece_u8x32», «
/* Bytes from 16 in memory, by the low four bits of indices below 128. */
sg_AVX2_ __m256i sg_permute_piece_u8x32_(const uint8_t *table, __m256i at) {
    const __m128i piece = _mm_loadu_si128((const __m128i *)(const void *)table);
    return _mm256_shuffle_epi8(_mm256_broadcastsi128_si256(piece), at);
}
»)

sg_avx2_helper(«rotate_u32x8», «
/* Rotates each 32-bit lane left by one or two bytes. */
sg_AVX2_ __m256i sg_rotate_u32x8_(__m256i lanes, int bytes) {
    const __m128i starts = _mm_setr_epi32(0, 0x04040404, 0x08080808, 0x0c0c0c0c);
    const __m128i at = _mm_add_epi8(starts, _mm_set1_epi32(bytes == 1 ? 0x02010003 : 0x01000302));
    return _mm256_shuffle_epi8(lanes, _mm256_broadcastsi128_si256(at));
}
»)

sg_avx2_helper(«select_u32x8», «
/* Vector k of the 4-byte elements that `order` picks from one or two vectors. */
sg_AVX2_ __m256i sg_select_u32x8_(const __m256i *from, size_t vectors, const sg_u8x16 *order, size_t k) {
    const __m128i half = k ? _mm_srli_si128((__m128i)*order, 8) : (__m128i)*order;
    const __m256i at = _mm256_cvtepu8_epi32(half);
    const __m256i low = _mm256_permutevar8x32_epi32(from[0], at);
    if (vectors == 1)
        return low;
    const __m256i is_high = _mm256_cmpgt_epi32(at, _mm256_set1_epi32(7));
    return _mm256_blendv_epi8(low, _mm256_permutevar8x32_epi32(from[1], at), is_high);
}
»)
