# The moves of a polygon: rotations, and the reflection.
#
# Uses: base/helpers base/compiler base/arrays isa/paths random/choices kernels/swaps
# Reads: sg_index_bits sg_most_doubled_bytes sg_most_reflected_singly sg_reflects sg_rotation_bytes
# Reads: @NAME@ @name@

sg_helper(«reverse_ends», «
#if sg_COPIES_
/* Trades the first and the last 16 of at least 32 bytes, and reverses their elements. */
sg_INLINE_ void sg_reverse_ends_(unsigned char *a, size_t bytes, size_t unit) {
    const uint64_t even = 0x00ff00ff00ff00ffu;
    uint64_t eight[4];
    sg_UNROLL_
    for (size_t i = 0; i < 4; i++) {
        uint64_t x;
        __builtin_memcpy(&x, a + (i < 2 ? 8 * i : bytes - 32 + 8 * i), 8);
        x = unit <= 2 ? __builtin_bswap64(x) : unit == 4 ? x << 32 | x >> 32 : x;
        eight[3 - i] = unit == 2 ? (x & even) << 8 | (x >> 8 & even) : x;
    }
    sg_UNROLL_
    for (size_t i = 0; i < 4; i++)
        __builtin_memcpy(a + (i < 2 ? 8 * i : bytes - 32 + 8 * i), eight + i, 8);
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
        enum { is_small = sizeof *a <= sg_most_doubled_bytes / @NAME@_N }; /* GCC inlines no large frame */
        unsigned char twice[2 * (is_small ? @NAME@_N * sizeof *a : sg_most_doubled_bytes)];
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

# sg_count_piece(INDENT, AT): writes the entries that `i` numbers, which has its top bit flipped so that
# a signed comparison serves.
sg_lines(«sg_count_piece», «
$1back = (some)((signs)i > (signs)lasts) & (@name@_index)length;
$1indices = bases + ((i - back) ^ mirrors);
$1__builtin_memcpy(out + $2, &indices, piece * sizeof *out);
»)

sg_helper(«count_round», «
/* Writes what a rotation makes of the `length` indices from `start`.
 * Entry i is base + (i ^ mirror), where an i above `last` first goes back by the length. */
sg_INLINE_ void sg_count_round_(@name@_index *out, size_t start, size_t length, size_t places, size_t reflects) {
    const size_t mirror = 0 - reflects, base = start + places + reflects;
    const size_t ahead = length - 1 - places, last = ahead ^ (mirror & (places ^ ahead));
sg_with_vectors(«
    if (length >= 8) {
        typedef @name@_index some __attribute__((vector_size(16)));
        typedef int«»sg_index_bits«»_t signs __attribute__((vector_size(16)));
        typedef uint32_t words __attribute__((vector_size(16)));
        /* GCC would spread a narrower number through the stack, slowly. */
        const uint32_t all = UINT«»sg_index_bits«»_MAX, each = UINT32_MAX / all, top = all / 2 + 1;
        const uint32_t one_base = (((uint32_t)base ^ top) & all) * each;
        const uint32_t one_last = ((uint32_t)last ^ top) * each;
        const words zero = {0};
        const some bases = (some)(zero + one_base), lasts = (some)(zero + one_last);
        const some mirrors = (some)(zero + (uint32_t)mirror);
        const some lane = {sg_count_up(0, m4_eval(128 / sg_index_bits))};
        const size_t lanes = 16 / sizeof *out, piece = length < lanes ? 8 : lanes;
        some i = lane ^ (@name@_index)top, back, indices;
#pragma GCC unroll 4
        for (size_t done = 0; done + piece < length; done += piece, i += (@name@_index)piece) {
sg_count_piece(«            », «done»)
        }
        /* The last piece may overlap the one before. */
        i = lane + (@name@_index)((length - piece) ^ top);
sg_count_piece(«        », «length - piece»)
        return;
    }
»)
    for (size_t i = 0; i < length; i++)
        out[i] = (@name@_index)(base + ((i > last ? i - length : i) ^ mirror));
}
»)

# (POSITION, BOUND). A rotation waits for the reflection that follows it.
sg_lines(«sg_statement_rotate», «sg_when(sg_is(sg_array, choice), «sg_statement_swap($@)», «
    sg_if(sg_reflects, «const size_t places = sg_choose_(&x, $2)», «sg_rotate_(a, @NAME@_N, sg_choose_(&x, $2))»);
»)»)

sg_lines(«sg_statement_reflect», «sg_when(sg_is(sg_array, choice), «sg_statement_swap($@)», «
    sg_rotate_(a, @NAME@_N, places, sg_choose_(&x, $2));
»)»)
