# 16-byte vectors: SSSE3 and NEON.

sg_lines(«sg_vector_memory», «
typedef uint8_t @name@_v16_ __attribute__((vector_size(16)));
typedef uint64_t @name@_halves_ __attribute__((vector_size(16)));

/* Whether a size takes three or more plain loads, which is slower than one under a mask. */
@NAME@_INLINE_ int @name@_is_ragged_(size_t size) {
    return __builtin_popcount((unsigned)size) > 2;
}

/* These two touch the first `size` bytes only, at most 16. They cut a short vector into the same
 * pieces, so that each load can be forwarded from one store. */
@NAME@_INLINE_ @name@_v16_ @name@_load16_(const uint8_t *from, size_t size) {
    @name@_halves_ halves = {0, 0};
    uint64_t eight = 0;
    uint32_t four = 0;
    uint16_t two = 0;
    if (size >= 16) {
        __builtin_memcpy(&halves, from, 16);
        return (@name@_v16_)halves;
    }
#if defined(__AVX512BW__) && defined(__AVX512VL__)
    if (@name@_is_ragged_(size))
        return (@name@_v16_)_mm_maskz_loadu_epi8((__mmask16)((1u << size) - 1), from);
#endif
    __builtin_memcpy(&eight, from, size & 8);
    __builtin_memcpy(&four, from + (size & 8), size & 4);
    __builtin_memcpy(&two, from + (size & 12), size & 2);
    uint64_t rest = four | (uint64_t)two << 8 * (size & 4);
    if (size & 1)
        rest |= (uint64_t)from[size - 1] << 8 * (size & 6);
    halves[0] = size & 8 ? eight : rest;
    halves[1] = size & 8 ? rest : 0;
    return (@name@_v16_)halves;
}

@NAME@_INLINE_ void @name@_store16_(uint8_t *to, size_t size, @name@_v16_ bytes) {
    if (size >= 16) {
        __builtin_memcpy(to, &bytes, 16);
        return;
    }
#if defined(__AVX512BW__) && defined(__AVX512VL__)
    if (@name@_is_ragged_(size)) {
        _mm_mask_storeu_epi8(to, (__mmask16)((1u << size) - 1), (__m128i)bytes);
        return;
    }
#endif
    const uint64_t eight = ((@name@_halves_)bytes)[0], rest = ((@name@_halves_)bytes)[size / 8];
    const uint32_t four = (uint32_t)rest;
    const uint16_t two = (uint16_t)(rest >> 8 * (size & 4));
    __builtin_memcpy(to, &eight, size & 8);
    __builtin_memcpy(to + (size & 8), &four, size & 4);
    __builtin_memcpy(to + (size & 12), &two, size & 2);
    if (size & 1)
        to[size - 1] = (uint8_t)(rest >> 8 * (size & 6));
}
»)

sg_lines(«sg_vector16_shared», «
/* table[index[0]], table[index[1]], ..., from a table of `count` vectors. */
@NAME@_V16_ @name@_v16_ @name@_pick_(const @name@_v16_ *table, size_t count, @name@_v16_ index) {
    @name@_v16_ picked = {0};
    @NAME@_UNROLL_
    for (size_t k = 0; k < count; k++) {
        const @name@_v16_ local = index ^ (uint8_t)(16 * k);
#ifdef @NAME@_X86_
        const __m128i or_zero = _mm_adds_epu8((__m128i)local, _mm_set1_epi8(count > 1 ? 0x70 : 0));
        picked |= (@name@_v16_)_mm_shuffle_epi8((__m128i)table[k], or_zero);
#else
        picked |= (@name@_v16_)vqtbl1q_u8((uint8x16_t)table[k], (uint8x16_t)local);
#endif
    }
    return picked;
}

sg_when(sg_narrow_steps, «
/* The steps' rows composed into one, pair by pair so that the permutes overlap. */
@NAME@_V16_ void @name@_compose16_(@name@_v16_ *order, const sg_number *w) {
    size_t row[sg_step_count];
    @name@_v16_ part[sg_step_count];
    @name@_rows_(row, w);
    @NAME@_UNROLL_
    for (size_t step = 0; step < sg_step_count; step++)
        part[step] = @name@_load16_(@name@_steps_[row[step]], sg_row_cells);
sg_step_joins(«sg_join16»)
    *order = part[0];
}
», «
/* The steps' rows composed into one, from the last step back. */
@NAME@_V16_ void @name@_compose16_(@name@_v16_ order[sg_step_vectors], const sg_number *w) {
    size_t row[sg_step_count];
    @name@_rows_(row, w);
    @NAME@_UNROLL_
    for (size_t k = 0; k < sg_step_vectors; k++)
        order[k] = @name@_load16_(@name@_steps_[row[sg_step_count - 1]] + 16 * k, 16);
    for (size_t step = sg_step_count - 1; step-- > 0;) {
        @name@_v16_ part[sg_step_vectors];
        @NAME@_UNROLL_
        for (size_t k = 0; k < sg_step_vectors; k++)
            part[k] = @name@_load16_(@name@_steps_[row[step]] + 16 * k, 16);
        @NAME@_UNROLL_
        for (size_t k = 0; k < sg_step_vectors; k++)
            order[k] = @name@_pick_(part, sg_step_vectors, order[k]);
    }
}
»)

/* Rearranges sg_step_width elements of `size` bytes: 1, 2 or 4, and 64 in all at most. */
@NAME@_V16_ void @name@_apply16_(uint8_t *a, size_t size, const @name@_v16_ *order) {
    const @name@_v16_ lane = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
    const uint8_t unit = (uint8_t)size;
    const size_t bytes = sg_step_width * size, count = (bytes + 15) / 16;
    @name@_v16_ before[4];
sg_when(sg_eight_points, «
#ifdef @NAME@_X86_
    if (size == 1) {
        /* Some CPUs pass a stored integer to the next load at once, but never a vector. */
        @name@_halves_ whole = {0, 0};
        uint64_t word;
        __builtin_memcpy(&word, a, 8);
        __asm__("" : "+r"(word));
        whole[0] = word;
        before[0] = (@name@_v16_)whole;
        word = ((@name@_halves_)@name@_pick_(before, 1, *order))[0];
        __asm__("" : "+r"(word));
        __builtin_memcpy(a, &word, 8);
        return;
    }
#endif
»)
    @NAME@_UNROLL_
    for (size_t k = 0; k < count; k++)
        before[k] = @name@_load16_(a + 16 * k, bytes - 16 * k);
    @NAME@_UNROLL_
    for (size_t k = 0; k < count; k++) {
        const @name@_v16_ element = lane / unit + (uint8_t)(16 * (k % size) / size);
        const @name@_v16_ from = size > 1 ? @name@_pick_(order + k / size, 1, element) : order[k];
        const @name@_v16_ after = @name@_pick_(before, count, from * unit + lane % unit);
        @name@_store16_(a + 16 * k, bytes - 16 * k, after);
    }
}
»)

# (FIRST, SECOND)
sg_lines(«sg_join16», «
    part[$1] = @name@_pick_(&part[$1], 1, part[$2]);
»)

sg_lines(«sg_vector16_typed», «
@NAME@_V16_ENTRY_ void sg_own(vector16)(sg_type *a, const sg_number *w) {
    @name@_v16_ order[sg_step_vectors];
    @name@_compose16_(order, w);
sg_when(sg_bytes_only, «
    @name@_apply16_(a, 1, order);
», «
    const size_t size = sg_size;
    if ((size == 1 || size == 2 || size == 4) && sg_step_width * size <= 64)
        @name@_apply16_((uint8_t *)a, size, order);
    else
        sg_own(gather)(a, (uint8_t *)order);
»)
}
»)
