# The moves of a polygon: rotations, and the reflection.
#
# Uses: base/helpers base/compiler base/arrays random/choices kernels/swaps
# Reads: sg_most_doubled_bytes sg_most_reflected_singly sg_n sg_reflects sg_rotation_bytes @NAME@

sg_helper(«reverse_ends», «
#if sg_COPIES_
/* Trades the first and the last 16 of at least 32 bytes, and reverses their elements. */
sg_INLINE_ void sg_reverse_ends_(unsigned char *a, size_t bytes, size_t unit) {
    const uint64_t even = 0x00ff00ff00ff00ffu;
    uint64_t word[4];
    sg_UNROLL_
    for (size_t i = 0; i < 4; i++) {
        uint64_t x;
        __builtin_memcpy(&x, a + (i < 2 ? 8 * i : bytes - 32 + 8 * i), 8);
        x = unit <= 2 ? __builtin_bswap64(x) : unit == 4 ? x << 32 | x >> 32 : x;
        word[3 - i] = unit == 2 ? (x & even) << 8 | (x >> 8 & even) : x;
    }
    sg_UNROLL_
    for (size_t i = 0; i < 4; i++)
        __builtin_memcpy(a + (i < 2 ? 8 * i : bytes - 32 + 8 * i), word + i, 8);
}
#endif
»)

sg_array_helper(«reverse», «
sg_INLINE_ void sg_reverse_(sg_type *a, size_t length) {
#if sg_COPIES_
    const size_t unit = sg_unit;
    if (unit == 1 || unit == 2 || unit == 4 || unit == 8)
        for (; length * unit >= 32; a += 16 / sizeof *a, length -= 32 / sizeof *a)
            sg_reverse_ends_((unsigned char *)a, length * unit, unit);
#endif
    for (size_t i = 0; i < length / 2; i++)
        sg_swap_(a, i, length - 1 - 2 * i);
}
»)

sg_helper(«rotate_bytes», «
#if sg_COPIES_
/* Moves the first `left` bytes to the end, and the `right` bytes after them to the front. */
sg_INLINE_ void sg_rotate_bytes_(unsigned char *a, size_t left, size_t right) {
    unsigned char held[sg_rotation_bytes];
    while (left > sizeof held && right > sizeof held) {
        /* Trading the shorter part for the far end of the longer one settles it. */
        const size_t shorter = left < right ? left : right;
        unsigned char *end = a + left + right - shorter;
        for (size_t done = 0, piece; done < shorter; done += piece) {
            piece = shorter - done < sizeof held ? shorter - done : sizeof held;
            sg_HIDE_(piece); /* or GCC copies with a slow string instruction */
            __builtin_memcpy(held, a + done, piece);
            __builtin_memcpy(a + done, end + done, piece);
            __builtin_memcpy(end + done, held, piece);
        }
        if (left < right)
            right -= left;
        else
            a += right, left -= right;
    }
    const int holds_left = left < right;
    size_t shorter = holds_left ? left : right;
    sg_HIDE_(shorter);
    __builtin_memcpy(held, holds_left ? a : a + left, shorter);
    __builtin_memmove(holds_left ? a : a + right, holds_left ? a + left : a, left + right - shorter);
    __builtin_memcpy(holds_left ? a + right : a, held, shorter);
}
#endif
»)

sg_lines(«sg_reflect_if_asked», «sg_when(sg_reflects, «
$1if (reflects)
$1    sg_reverse_(a + 1, @NAME@_N - 1);
»)»)

sg_array_helper(«rotate», «
/* Brings a[places] to the front, for `places` below sg_n.sg_if(sg_reflects, «
 * The rest follow backwards if it `reflects`.») */
sg_INLINE_ void sg_rotate_(sg_type *a, size_t places«»sg_if(sg_reflects, «, size_t reflects»)) {
#if sg_COPIES_
    enum { is_short = sizeof *a <= sg_most_doubled_bytes / @NAME@_N };
    const size_t unit = sg_unit;
    if (unit && is_short) {
        unsigned char twice[is_short ? 2 * @NAME@_N * sizeof *a : 1];
        __builtin_memcpy(twice, (void *)a, sizeof twice / 2);
        __builtin_memcpy(twice + sizeof twice / 2, (void *)a, sizeof twice / 2);
sg_when(sg_and(sg_reflects, m4_eval(sg_n <= sg_most_reflected_singly)), «
        size_t from = places + reflects * @NAME@_N;
        sg_UNROLL_
        for (size_t i = 0; i < @NAME@_N; i++, from += 1 - 2 * reflects)
            __builtin_memcpy((void *)(a + i), twice + from * unit, is_short ? unit : 0);
», «
        __builtin_memcpy((void *)a, twice + places * unit, sizeof twice / 2);
sg_reflect_if_asked(«        »)
»)
        return;
    }
    if (unit) {
        sg_rotate_bytes_((unsigned char *)a, places * unit, (@NAME@_N - places) * unit);
sg_reflect_if_asked(«        »)
        return;
    }
#endif
    sg_reverse_(a, places);
    sg_reverse_(a + places, @NAME@_N - places);
    sg_reverse_(a, @NAME@_N);
sg_reflect_if_asked(«    »)
}
»)

# (POSITION, BOUND). A rotation waits for the reflection that follows it.
sg_lines(«sg_statement_rotate», «sg_when(sg_is(sg_array, choice), «sg_statement_swap($@)», «
    sg_if(sg_reflects, «const size_t places = sg_choose_(&x, $2)», «sg_rotate_(a, sg_choose_(&x, $2))»);
»)»)

sg_lines(«sg_statement_reflect», «sg_when(sg_is(sg_array, choice), «sg_statement_swap($@)», «
    sg_rotate_(a, places, sg_choose_(&x, $2));
»)»)
