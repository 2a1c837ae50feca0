# AVX-512 VBMI, which permutes up to 64 bytes in one instruction.

m4_define(«sg_wide», «__m«»sg_wide_bits«»i»)
m4_define(«sg_wide_op», «_mm«»sg_wide_bits«»_$1»)
m4_define(«sg_wide_load», «@name@_load«»sg_wide_bytes«»_($1, sg_wide_bytes)»)

sg_lines(«sg_avx512_memory», «
@NAME@_AVX512_ __m512i @name@_load64_(const uint8_t *from, size_t size) {
    if (size >= 64)
        return _mm512_loadu_si512(from);
    if (@name@_is_ragged_(size))
        return _mm512_maskz_loadu_epi8((UINT64_C(1) << size) - 1, from);
    const __m512i low = _mm512_castsi256_si512(@name@_load32_(from, size));
    return size <= 32 ? low : _mm512_inserti64x4(low, @name@_load32_(from + 32, size - 32), 1);
}

@NAME@_AVX512_ void @name@_store64_(uint8_t *to, size_t size, __m512i bytes) {
    if (size >= 64) {
        _mm512_storeu_si512(to, bytes);
        return;
    }
    if (@name@_is_ragged_(size)) {
        _mm512_mask_storeu_epi8(to, (UINT64_C(1) << size) - 1, bytes);
        return;
    }
    @name@_store32_(to, size, _mm512_castsi512_si256(bytes));
    if (size > 32)
        @name@_store32_(to + 32, size - 32, _mm512_extracti64x4_epi64(bytes, 1));
}
»)

# (WORD, MASK): the lanes of x that hold one batch.
sg_lines(«sg_statement_lanes», «
    x = m4_ifelse($2, 0xff, «_mm512_set1_epi64(@name@_top_(w[$1]));»,
        «_mm512_mask_set1_epi64(x, $2, @name@_top_(w[$1]));»)
»)
# (FIRST_LEVEL)
sg_lines(«sg_statement_eight», «
    @name@_choose_eight_(choice, $1, x);
»)

# (PART, FIRST_LEVEL, COUNT) and (FIRST, SECOND)
sg_lines(«sg_statement_swaps», «
    part[$1] = @name@_swaps_(choice, $2, $3);
»)
sg_lines(«sg_statement_join», «
    part[$1] = sg_wide_op(permutexvar_epi8)(part[$2], part[$1]);
»)

sg_lines(«sg_shared_table», «
/* Row j swaps positions 0 and j, then rotates left by one to bring up the next position. So this
 * one table serves all sg_shared_levels early swaps. Its last row undoes their rotations. */
/* clang-format off */
static const uint8_t @name@_shared_[sg_span + 1][sg_wide_bytes] @NAME@_ALIGNED_ = {
    @shared@
};

/* For each early swap, the outcomes of the swaps before it in its batch. */
static const uint64_t @name@_earlier_[sg_padded_levels] @NAME@_ALIGNED_ = {
    @earlier@
};
/* clang-format on */

@NAME@_INLINE_ long long @name@_top_(sg_number x) {
    return (long long)m4_ifelse(sg_number_bits, 64, «x», «((uint64_t)x << (64 - sg_number_bits))»);
}

/* Makes eight choices at once. choice[level][1] becomes the offset of a row in the table. */
@NAME@_AVX512_ void @name@_choose_eight_(uint32_t (*choice)[2], int level, __m512i x) {
    const __m512i lane = _mm512_set_epi64(7, 6, 5, 4, 3, 2, 1, 0);
    const __m512i bound = _mm512_sub_epi64(_mm512_set1_epi64(sg_span - level), lane);
    const __m512i scaled = _mm512_slli_epi64(bound, sg_wide_shift);
    const __m512i rest = _mm512_mullo_epi64(x, _mm512_load_si512(@name@_earlier_ + level));
    const __m512i high = _mm512_mul_epu32(_mm512_srli_epi64(rest, 32), scaled);
    const __m512i carry = _mm512_srli_epi64(_mm512_mul_epu32(rest, scaled), 32);
    const __m512i whole_rows = _mm512_set1_epi32(-sg_wide_bytes);
    _mm512_storeu_si512(choice[level], _mm512_and_si512(_mm512_add_epi64(high, carry), whole_rows));
}

/* Composes `count` early swaps, from the last one back. */
@NAME@_AVX512_ sg_wide @name@_swaps_(uint32_t (*choice)[2], size_t first, size_t count) {
    const uint8_t *table = (const uint8_t *)@name@_shared_;
    sg_wide order = sg_wide_load(«table + choice[first + count - 1][1]»);
    @NAME@_UNROLL_
    for (size_t i = 2; i <= count; i++) {
        const sg_wide row = sg_wide_load(«table + choice[first + count - i][1]»);
        order = sg_wide_op(permutexvar_epi8)(order, row);
    }
    return order;
}

@NAME@_AVX512_ sg_wide @name@_compose_wide_(const sg_number *w) {
    uint32_t choice[sg_padded_levels][2] @NAME@_ALIGNED_;
    __m512i x;
sg_shared_choices(«sg_statement»)
    /* Loading the choices back is cheaper than extracting them from registers. */
    __asm__("" : "+m"(choice));
sg_when(sg_even, «
    size_t odd = 0;
    for (size_t level = 0; level < sg_shared_levels; level++) {
        const size_t row = @name@_steer_(&odd, choice[level][1] / sg_wide_bytes, sg_span - level);
        choice[level][1] = (uint32_t)row * sg_wide_bytes;
    }
»)

    sg_wide part[sg_shared_parts];
sg_shared_statements(«sg_statement»)

    const sg_wide back = sg_wide_load(«@name@_shared_[sg_span]»);
sg_when(sg_has_steps, «
    /* The rotations have brought the last 16 positions, which the steps shuffle, to the front. */
    @name@_v16_ late;
    @name@_compose16_(&late, w);
sg_when(sg_even, «
    late ^= (@name@_v16_)(late > 13) & (uint8_t)odd;
»)
    const sg_wide front = sg_wide_op(«castsi128_si»sg_wide_bits)((__m128i)late);
    const sg_wide rest = sg_wide_op(mask_permutexvar_epi8)(back, sg_late_mask«»u, back, front);
    return sg_wide_op(permutexvar_epi8)(rest, part[0]);
», «
    return sg_wide_op(permutexvar_epi8)(back, part[0]);
»)
}
»)

sg_lines(«sg_wide_steps», «
/* The steps' rows composed into one, pair by pair so that the permutes overlap. */
@NAME@_AVX512_ sg_wide @name@_compose_wide_(const sg_number *w) {
    size_t row[sg_step_count];
    sg_wide part[sg_step_count];
    @name@_rows_(row, w);
    @NAME@_UNROLL_
    for (size_t step = 0; step < sg_step_count; step++)
        part[step] = sg_wide_load(«@name@_steps_[row[step]]»);
sg_step_joins(«sg_statement_join»)
    return part[0];
}
»)

sg_lines(«sg_wide_elements», «
/* Elements of `size` bytes from `low` or, if `both`, from `low` and `high` together. */
@NAME@_AVX512_ __m512i @name@_pick64_(size_t size, int both, __m512i low, __m512i high, __m512i at) {
    if (size == 2)
        return both ? _mm512_permutex2var_epi16(low, at, high) : _mm512_permutexvar_epi16(at, low);
    if (size == 4)
        return both ? _mm512_permutex2var_epi32(low, at, high) : _mm512_permutexvar_epi32(at, low);
    return both ? _mm512_permutex2var_epi64(low, at, high) : _mm512_permutexvar_epi64(at, low);
}

/* Rearranges sg_span elements of 2, 4 or 8 bytes. */
@NAME@_AVX512_ void @name@_apply64_(uint8_t *a, size_t size, __m512i order) {
    const size_t bytes = sg_span * size, count = (bytes + 63) / 64, each = 64 / size;
    uint8_t element[64];
    __m512i before[8];
    @NAME@_UNROLL_
    for (size_t i = 0; i < 64; i++)
        element[i] = (uint8_t)(i / size);
    @NAME@_UNROLL_
    for (size_t k = 0; k < count; k++)
        before[k] = @name@_load64_(a + 64 * k, bytes - 64 * k);
    @NAME@_UNROLL_
    for (size_t k = 0; k < count; k++) {
        const __m512i first = _mm512_set1_epi8((char)(k * each));
        const __m512i which = _mm512_add_epi8(_mm512_loadu_si512(element), first);
        const __m512i at = _mm512_permutexvar_epi8(which, order);
        __m512i after = before[0];
        @NAME@_UNROLL_
        for (size_t j = 0; j < count; j += 2) {
            const int both = j + 1 < count;
            const __m512i got = @name@_pick64_(size, both, before[j], before[both ? j + 1 : j], at);
            const __m512i least = _mm512_set1_epi8((char)(j * each));
            after = j ? _mm512_mask_mov_epi8(after, _mm512_cmpge_epu8_mask(at, least), got) : got;
        }
        @name@_store64_(a + 64 * k, bytes - 64 * k, after);
    }
}
»)

sg_lines(«sg_avx512_shared», «
sg_avx512_memory
sg_when(sg_wide_span, «

sg_when(sg_has_shared, «sg_shared_table», «sg_wide_steps»)
»)
sg_without(sg_bytes_only, «

sg_wide_elements
»)
»)

sg_lines(«sg_avx512_bytes», «
$1const sg_wide before = @name@_load«»sg_wide_bytes«»_($2, sg_span);
$1@name@_store«»sg_wide_bytes«»_($2, sg_span, sg_wide_op(permutexvar_epi8)(order, before));
»)

sg_lines(«sg_avx512_typed», «
@NAME@_AVX512_ENTRY_ void sg_own(avx512)(sg_type *a, const sg_number *w) {
sg_when(sg_wide_span, «
    const sg_wide order = @name@_compose_wide_(w);
sg_when(sg_bytes_only, «
sg_avx512_bytes(«    », «a»)
», «
    if (sizeof *a == 1) {
sg_avx512_bytes(«        », «(uint8_t *)a»)
    } else if (sizeof *a <= 8) {
        @name@_apply64_((uint8_t *)a, sizeof *a, m4_ifelse(sg_wide_bits, 512, «order»,
            «_mm512_castsi256_si512(order)»));
    }
»)
», «
    @name@_v16_ order;
    @name@_compose16_(&order, w);
    if (sizeof *a <= 8)
        @name@_apply64_((uint8_t *)a, sizeof *a, _mm512_castsi128_si512((__m128i)order));
»)
}
»)
