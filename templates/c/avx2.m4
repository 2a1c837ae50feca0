# 32-byte vectors. AVX2 permutes 4-byte elements across a vector, but not bytes.

sg_lines(«sg_avx2_memory», «
@NAME@_AVX2_ __m256i @name@_load32_(const uint8_t *from, size_t size) {
    if (size >= 32)
        return _mm256_loadu_si256((const __m256i *)(const void *)from);
    const __m256i low = _mm256_castsi128_si256((__m128i)@name@_load16_(from, size));
    if (size <= 16)
        return low;
    return _mm256_inserti128_si256(low, (__m128i)@name@_load16_(from + 16, size - 16), 1);
}

@NAME@_AVX2_ void @name@_store32_(uint8_t *to, size_t size, __m256i bytes) {
    if (size >= 32) {
        _mm256_storeu_si256((__m256i *)(void *)to, bytes);
        return;
    }
    @name@_store16_(to, size, (@name@_v16_)_mm256_castsi256_si128(bytes));
    if (size > 16)
        @name@_store16_(to + 16, size - 16, (@name@_v16_)_mm256_extracti128_si256(bytes, 1));
}
»)

sg_lines(«sg_avx2_shared», «
/* Applies the steps to 4-byte elements. */
@NAME@_AVX2_ENTRY_ void @name@_avx2_(uint8_t *a, const sg_number *w) {
    const size_t bytes = 4 * sg_step_width;
    @name@_v16_ order;
    @name@_compose16_(&order, w);
    const __m256i low = @name@_load32_(a, bytes);
sg_when(sg_short_rows, «
    const __m256i from = _mm256_cvtepu8_epi32((__m128i)order);
    @name@_store32_(a, bytes, _mm256_permutevar8x32_epi32(low, from));
», «
    const __m256i high = @name@_load32_(a + 32, bytes - 32);
    @NAME@_UNROLL_
    for (size_t done = 0; done < bytes; done += 32) {
        const __m128i half = done ? _mm_srli_si128((__m128i)order, 8) : (__m128i)order;
        const __m256i from = _mm256_cvtepu8_epi32(half);
        const __m256i is_high = _mm256_cmpgt_epi32(from, _mm256_set1_epi32(7));
        const __m256i if_low = _mm256_permutevar8x32_epi32(low, from);
        const __m256i if_high = _mm256_permutevar8x32_epi32(high, from);
        @name@_store32_(a + done, bytes - done, _mm256_blendv_epi8(if_low, if_high, is_high));
    }
»)
}
»)
