# The moves of a polygon: rotations, and the reflection.
#
# Uses: base/helpers base/compiler base/arrays random/choices kernels/swaps
# Reads: sg_most_doubled_bytes sg_most_reflected_singly sg_reflects sg_rotation_bytes @NAME@ @name@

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
$1    sg_reverse_(a + 1, length - 1);
»)»)

m4_define(«sg_rotation_parameters», «size_t length, size_t places«»sg_if(sg_reflects, «, size_t reflects»)»)

sg_array_helper(«rotate_any», «
/* Brings a[places] to the front, for `places` below `length`.sg_if(sg_reflects, «
 * The rest follow backwards if it `reflects`.») */
sg_INLINE_ void sg_rotate_any_(sg_type *a, sg_rotation_parameters) {
#if sg_COPIES_
    const size_t unit = sg_unit;
    if (unit) {
        sg_rotate_bytes_((unsigned char *)a, places * unit, (length - places) * unit);
sg_reflect_if_asked(«        »)
        return;
    }
#endif
    sg_reverse_(a, places);
    sg_reverse_(a + places, length - places);
    sg_reverse_(a, length);
sg_reflect_if_asked(«    »)
}
»)

sg_array_helper(«rotate», «
/* The same for a constant length. */
sg_INLINE_ void sg_rotate_(sg_type *a, sg_rotation_parameters) {
#if sg_COPIES_
    const size_t unit = sg_unit, bytes = length * unit;
    if (unit && unit <= sg_most_doubled_bytes / length) {
        unsigned char twice[2 * sg_most_doubled_bytes];
        __builtin_memcpy(twice, (void *)a, bytes);
        __builtin_memcpy(twice + bytes, (void *)a, bytes);
sg_when(sg_reflects, «
        if (length <= sg_most_reflected_singly) {
            size_t from = places + reflects * length;
            sg_UNROLL_
            for (size_t i = 0; i < length; i++, from += 1 - 2 * reflects)
                __builtin_memcpy((void *)(a + i), twice + from * unit, unit);
            return;
        }
»)
        __builtin_memcpy((void *)a, twice + places * unit, bytes);
sg_reflect_if_asked(«        »)
        return;
    }
#endif
    sg_rotate_any_(a, length, places«»sg_if(sg_reflects, «, reflects»));
}
»)

sg_helper(«count_piece», «
/* Entry i is base + (i ^ mirror), where an i above `last` has `length` taken off first. */
sg_INLINE_ void sg_count_piece_(@name@_index *out, size_t first, size_t count, @name@_index base, @name@_index last, size_t length, @name@_index mirror) {
    @name@_index i = (@name@_index)first;
    for (size_t k = 0; k < count; k++, i++) {
        const @name@_index back = i > last ? (@name@_index)length : 0;
        out[first + k] = (@name@_index)(base + ((@name@_index)(i - back) ^ mirror));
    }
}
»)

sg_helper(«count_round», «
/* Writes what a rotation makes of the `length` indices from `start`. Compilers make vectors of
 * pieces of a fixed size, so the last one overlaps the one before. */
sg_INLINE_ void sg_count_round_(@name@_index *out, size_t start, size_t length, size_t places, size_t reflects) {
    const size_t piece = length >= 16 ? 16 : length >= 8 ? 8 : 1, whole = length - length % piece;
    const @name@_index mirror = (@name@_index)(0 - reflects);
    const @name@_index base = (@name@_index)(start + places + reflects);
    const @name@_index last = (@name@_index)(reflects * places + (1 - reflects) * (length - 1 - places));
    sg_count_piece_(out, 0, whole, base, last, length, mirror);
    if (whole < length)
        sg_count_piece_(out, length - piece, piece, base, last, length, mirror);
}
»)

# (POSITION, BOUND). A rotation waits for the reflection that follows it.
sg_lines(«sg_statement_rotate», «sg_when(sg_is(sg_array, choice), «sg_statement_swap($@)», «
    sg_if(sg_reflects, «const size_t places = sg_choose_(&x, $2)», «sg_rotate_(a, @NAME@_N, sg_choose_(&x, $2))»);
»)»)

sg_lines(«sg_statement_reflect», «sg_when(sg_is(sg_array, choice), «sg_statement_swap($@)», «
    sg_rotate_(a, @NAME@_N, places, sg_choose_(&x, $2));
»)»)
