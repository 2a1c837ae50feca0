# AVX-512 VBMI, which permutes up to 64 bytes in one instruction.
#
# Uses: base/helpers base/compiler isa/operations isa/cpu isa/simd128 isa/avx2
# Reads: sg_wants_avx512

sg_c_macro(«MSAN», «
/* MemorySanitizer takes the unused lanes of an AVX-512 permute for uninitialised results. */
#ifdef __has_feature
#if __has_feature(memory_sanitizer)
#define sg_MSAN_
#endif
#endif
»)

sg_c_macro_if(«VBMI», «», «defined(__clang__) && __clang_major__ >= 18 && __clang_major__ <= 20»,
    «"avx512vbmi,avx512vl,avx512dq,evex512"», «"avx512vbmi,avx512vl,avx512dq"»)

sg_instruction_set(«AVX512», «
#if defined(sg_AVX2_) && !defined(SHUFGEN_NO_AVX512) && !defined(sg_MSAN_)
#if defined(__EVEX256__) && !defined(__EVEX512__)
/* The compiler's flags rule out 64-byte vectors. */
#elif defined(__AVX512VBMI__) && defined(__AVX512VL__) && defined(__AVX512DQ__)
sg_promised(«AVX512»)
#else
sg_looked_for(«AVX512», «sg_VBMI_», 4)
#endif
#endif
»)

sg_guarded_section(«AVX512»)
sg_kind(«AVX512», «__m512i», 64, «_avx512», «AVX512», «AVX512», «sg_wants_avx512»)
sg_operation(«AVX512», «order_type», «__m512i»)
sg_operation(«AVX512», «most_vectors», «8»)
sg_operation(«AVX512», «load», «sg_load_u8x64_($1, $2)»)
sg_operation(«AVX512», «store», «sg_store_u8x64_($1, $2, $3)»)
sg_operation(«AVX512», «load_aligned», «_mm512_load_si512($1)»)
sg_operation(«AVX512», «store_aligned», «_mm512_store_si512($1, $2)»)
sg_operation(«AVX512», «permute», «_mm512_permutexvar_epi8($2, $1)»)
# (OTHERWISE, MASK, TABLE, INDEX)
sg_operation(«AVX512», «permute_some», «_mm512_mask_permutexvar_epi8($1, $2, $4, $3)»)
sg_operation(«AVX512», «select», «sg_select_avx512_($1, $2, $3, *$4, $5)»)
sg_operation(«AVX512», «from_SIMD128», «_mm512_castsi128_si512((__m128i)$1)»)
sg_operation(«AVX512», «from_HALF512», «_mm512_castsi256_si512($1)»)
sg_operation(«AVX512», «from_AVX512», «$1»)

sg_operation(«AVX512», «all64», «_mm512_set1_epi64($1)»)
# (OTHERWISE, MASK, VALUE)
sg_operation(«AVX512», «set64», «_mm512_mask_set1_epi64($1, $2, $3)»)
sg_operation(«AVX512», «lane_numbers64», «_mm512_set_epi64(7, 6, 5, 4, 3, 2, 1, 0)»)
sg_operation(«AVX512», «and», «_mm512_and_si512($1, $2)»)
sg_operation(«AVX512», «subtract64», «_mm512_sub_epi64($1, $2)»)
sg_operation(«AVX512», «shift_left64», «_mm512_slli_epi64($1, $2)»)
sg_operation(«AVX512», «multiply64», «_mm512_mullo_epi64($1, $2)»)
sg_operation(«AVX512», «pack_high32», «(__m512i)_mm512_shuffle_ps((__m512)$1, (__m512)$2, 0xdd)»)
sg_operation(«AVX512», «if_equal8», «_mm512_mask_mov_epi8($4, _mm512_cmpeq_epi8_mask($1, $2), $3)»)
sg_operation(«AVX512», «if_at_least8», «sg_if_at_least_u8x64_($1, $2, $3, $4)»)
sg_operation(«AVX512», «if_equal16», «_mm512_mask_mov_epi16($4, _mm512_cmpeq_epi16_mask($1, $2), $3)»)
sg_operation(«AVX512», «table_bytes», «64»)
sg_operation(«AVX512», «permute_table», «_mm512_permutexvar_epi8($2, _mm512_loadu_si512($1))»)
sg_operation(«AVX512», «piece», «(sg_u8x16)_mm512_extracti32x4_epi32($1, $2)»)

sg_kind(«HALF512», «__m256i», 32, «_vbmi256», «AVX512», «AVX512», «sg_wants_avx512»)
sg_operation(«HALF512», «load», «sg_load_u8x32_($1, $2)»)
sg_operation(«HALF512», «store», «sg_store_u8x32_($1, $2, $3)»)
sg_operation(«HALF512», «permute», «_mm256_permutexvar_epi8($2, $1)»)
sg_operation(«HALF512», «permute_some», «_mm256_mask_permutexvar_epi8($1, $2, $4, $3)»)
sg_operation(«HALF512», «from_SIMD128», «_mm256_castsi128_si256((__m128i)$1)»)

m4_define(«sg_avx512_helper», «sg_helper_in(«AVX512», «», $@)»)

sg_avx512_helper(«load_u8x64», «
/* Loads the first `bytes` only, at most 64. */
sg_AVX512_ __m512i sg_load_u8x64_(const uint8_t *from, size_t bytes) {
    if (bytes >= 64)
        return _mm512_loadu_si512(from);
    if (sg_is_ragged_(bytes))
        return _mm512_maskz_loadu_epi8((UINT64_C(1) << bytes) - 1, from);
    const __m512i low = _mm512_castsi256_si512(sg_load_u8x32_(from, bytes));
    if (bytes <= 32)
        return low;
    return _mm512_inserti64x4(low, sg_load_u8x32_(from + 32, bytes - 32), 1);
}
»)

sg_avx512_helper(«store_u8x64», «
/* Stores the first `bytes` only, at most 64. */
sg_AVX512_ void sg_store_u8x64_(uint8_t *to, size_t bytes, __m512i vector) {
    if (bytes >= 64) {
        _mm512_storeu_si512(to, vector);
        return;
    }
    if (sg_is_ragged_(bytes)) {
        _mm512_mask_storeu_epi8(to, (UINT64_C(1) << bytes) - 1, vector);
        return;
    }
    sg_store_u8x32_(to, bytes, _mm512_castsi512_si256(vector));
    if (bytes > 32)
        sg_store_u8x32_(to + 32, bytes - 32, _mm512_extracti64x4_epi64(vector, 1));
}
»)

sg_avx512_helper(«if_at_least_u8x64», «
sg_AVX512_ __m512i sg_if_at_least_u8x64_(__m512i a, uint8_t least, __m512i then, __m512i other) {
    const __m512i all = _mm512_set1_epi8((char)least);
    return _mm512_mask_mov_epi8(other, _mm512_cmpge_epu8_mask(a, all), then);
}
»)

sg_avx512_helper(«look_up_avx512_pair», «
/* Elements of `unit` bytes from table[0] or, if `both`, from table[0] and table[1] together. */
sg_AVX512_ __m512i sg_look_up_avx512_pair_(const __m512i *table, int both, size_t unit, __m512i at) {
    const __m512i low = table[0], high = table[both];
    if (unit == 2)
        return both ? _mm512_permutex2var_epi16(low, at, high) : _mm512_permutexvar_epi16(at, low);
    if (unit == 4)
        return both ? _mm512_permutex2var_epi32(low, at, high) : _mm512_permutexvar_epi32(at, low);
    return both ? _mm512_permutex2var_epi64(low, at, high) : _mm512_permutexvar_epi64(at, low);
}
»)

sg_avx512_helper(«select_avx512», «
/* Vector k of the elements that `order` picks, which have 2, 4 or 8 bytes. */
sg_AVX512_ __m512i sg_select_avx512_(const __m512i *from, size_t vectors, size_t unit, __m512i order, size_t k) {
    const size_t each = 64 / unit;
    uint8_t element[64];
    sg_UNROLL_
    for (size_t i = 0; i < 64; i++)
        element[i] = (uint8_t)(k * each + i / unit);
    const __m512i at = _mm512_permutexvar_epi8(_mm512_loadu_si512(element), order);
    __m512i after = from[0];
    sg_UNROLL_
    for (size_t j = 0; j < vectors; j += 2) {
        const __m512i got = sg_look_up_avx512_pair_(from + j, j + 1 < vectors, unit, at);
        const __m512i least = _mm512_set1_epi8((char)(j * each));
        after = j ? _mm512_mask_mov_epi8(after, _mm512_cmpge_epu8_mask(at, least), got) : got;
    }
    return after;
}
»)
