# 16-byte vectors, in the compiler's own vector types, over ssse3.m4 and neon.m4.
#
# A scalar that meets a vector is a variable if it comes of a division or a shift. Under UBSan, g++
# loses the cast on such an expression, and then refuses to narrow it.

sg_instruction_set(«V16», «
#if defined(sg_NEON_) || (defined(sg_X86_) && defined(__SSSE3__))
sg_promised(«V16»)
#elif defined(sg_X86_)
sg_looked_for(«V16», «"ssse3"», 2)
#endif
»)

sg_operation(«V16», «type», «sg_v16_»)
sg_operation(«V16», «order_type», «sg_v16_»)
sg_operation(«V16», «bytes», «16»)
sg_operation(«V16», «most_vectors», «4»)
sg_operation(«V16», «suffix», «16»)
sg_operation(«V16», «section», «VECTORS»)
sg_operation(«V16», «guard», «sg_V16_»)
sg_operation(«V16», «inline», «sg_V16_»)
sg_operation(«V16», «entry», «sg_V16_ENTRY_»)
sg_operation(«V16», «is_present», «sg_HAS_V16_»)
sg_operation(«V16», «load», «sg_load16_($1, $2)»)
sg_operation(«V16», «store», «sg_store16_($1, $2, $3)»)
sg_operation(«V16», «permute», «sg_permute16_($1, $2, 0)»)
sg_operation(«V16», «permute_eight», «sg_permute_eight_($1, $2)»)
sg_operation(«V16», «look_up», «sg_look_up16_($1, $2, $3)»)
sg_operation(«V16», «first_at_least16», «sg_first_at_least_($1, $2)»)
sg_operation(«V16», «select», «sg_select16_($1, $2, $3, $4, $5)»)
sg_operation(«V16», «interleave_low32», «sg_interleave16_($1, $2, 32, 0)»)
sg_operation(«V16», «interleave_high32», «sg_interleave16_($1, $2, 32, 1)»)
sg_operation(«V16», «interleave_low64», «sg_interleave16_($1, $2, 64, 0)»)
sg_operation(«V16», «interleave_high64», «sg_interleave16_($1, $2, 64, 1)»)
sg_operation(«V16», «rotate32_by8», «sg_rotate_bytes16_($1, 1)»)
sg_operation(«V16», «rotate32_by16», «sg_rotate_bytes16_($1, 2)»)
sg_operation(«V16», «all8», «sg_all8x16_((uint8_t)$1)»)
sg_operation(«V16», «all16», «sg_all16x8_((uint16_t)$1)»)
sg_operation(«V16», «if_equal8», «sg_blend16_((sg_v16_)($1 == $2), $3, $4)»)
sg_operation(«V16», «if_at_least8», «sg_blend16_((sg_v16_)($1 >= $2), $3, $4)»)
sg_operation(«V16», «if_equal16», «sg_blend16_(sg_same16_($1, $2), $3, $4)»)
sg_operation(«V16», «multiply_high16», «sg_high16_($1, $2)»)
sg_operation(«V16», «table_bytes», «16»)
sg_operation(«V16», «permute_table», «sg_permute16_(sg_load16_($1, 16), $2, 0)»)
sg_operation(«V16», «piece», «$1»)

m4_define(«sg_v16_helper», «sg_helper_in(«VECTORS», «», $@)»)

sg_v16_helper(«v16», «
typedef uint8_t sg_v16_ __attribute__((vector_size(16)));
»)

sg_v16_helper(«halves», «
typedef uint64_t sg_halves_ __attribute__((vector_size(16)));
»)

sg_v16_helper(«load16», «
/* Loads the first `bytes` only, at most 16. A store is cut into the same pieces, so that each load
 * can be forwarded from one store. */
sg_INLINE_ sg_v16_ sg_load16_(const uint8_t *from, size_t bytes) {
    sg_halves_ halves = {0, 0};
    uint64_t eight = 0;
    uint32_t four = 0;
    uint16_t two = 0;
    if (bytes >= 16) {
        __builtin_memcpy(&halves, from, 16);
        return (sg_v16_)halves;
    }
sg_ssse3_short_load
    __builtin_memcpy(&eight, from, bytes & 8);
    __builtin_memcpy(&four, from + (bytes & 8), bytes & 4);
    __builtin_memcpy(&two, from + (bytes & 12), bytes & 2);
    uint64_t rest = four | (uint64_t)two << 8 * (bytes & 4);
    if (bytes & 1)
        rest |= (uint64_t)from[bytes - 1] << 8 * (bytes & 6);
    halves[0] = bytes & 8 ? eight : rest;
    halves[1] = bytes & 8 ? rest : 0;
    return (sg_v16_)halves;
}
»)

sg_v16_helper(«store16», «
sg_INLINE_ void sg_store16_(uint8_t *to, size_t bytes, sg_v16_ vector) {
    if (bytes >= 16) {
        __builtin_memcpy(to, &vector, 16);
        return;
    }
sg_ssse3_short_store
    const uint64_t eight = ((sg_halves_)vector)[0];
    const uint64_t rest = ((sg_halves_)vector)[bytes / 8];
    const uint32_t four = (uint32_t)rest;
    const uint16_t two = (uint16_t)(rest >> 8 * (bytes & 4));
    __builtin_memcpy(to, &eight, bytes & 8);
    __builtin_memcpy(to + (bytes & 8), &four, bytes & 4);
    __builtin_memcpy(to + (bytes & 12), &two, bytes & 2);
    if (bytes & 1)
        to[bytes - 1] = (uint8_t)(rest >> 8 * (bytes & 6));
}
»)

sg_v16_helper(«permute16», «
/* table[at[0]], table[at[1]], ... If the table is one of several, an index above 15 gives 0. */
sg_V16_ sg_v16_ sg_permute16_(sg_v16_ table, sg_v16_ at, int several) {
#if defined(sg_X86_)
sg_ssse3_look_up
#elif defined(sg_NEON_)
sg_neon_look_up
#endif
}
»)

sg_v16_helper(«first_at_least», «
/* The place of the first of 16 keys that is at least `key`, or else 16. All are below 2^15. */
sg_INLINE_ size_t sg_first_at_least_(const uint16_t *keys, uint16_t key) {
#if defined(sg_X86_)
sg_sse2_first_at_least
#elif defined(sg_NEON_)
sg_neon_first_at_least
#endif
}
»)

sg_v16_helper(«permute_eight», «
/* Some CPUs pass a stored integer to the next load at once, but never a vector. */
sg_V16_ void sg_permute_eight_(uint8_t *a, sg_v16_ order) {
    sg_halves_ before = {0, 0};
    uint64_t eight;
    __builtin_memcpy(&eight, a, 8);
    sg_HIDE_(eight);
    before[0] = eight;
    order = sg_permute16_((sg_v16_)before, order, 0);
    eight = ((sg_halves_)order)[0];
    sg_HIDE_(eight);
    __builtin_memcpy(a, &eight, 8);
}
»)

sg_v16_helper(«look_up16», «
/* table[at[0]], table[at[1]], ..., from a table of several vectors. */
sg_V16_ sg_v16_ sg_look_up16_(const sg_v16_ *table, size_t vectors, sg_v16_ at) {
    sg_v16_ found = {0};
    sg_UNROLL_
    for (size_t k = 0; k < vectors; k++)
        found |= sg_permute16_(table[k], at ^ (uint8_t)(16 * k), vectors > 1);
    return found;
}
»)

sg_v16_helper(«select16», «
/* Vector k of the elements that `order` picks, which have 1, 2 or 4 bytes. */
sg_V16_ sg_v16_ sg_select16_(const sg_v16_ *from, size_t vectors, size_t unit, const sg_v16_ *order, size_t k) {
    const sg_v16_ lane = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
    const uint8_t step = (uint8_t)unit;
    const uint8_t first = (uint8_t)(16 * (k % unit) / unit);
    const sg_v16_ element = lane / step + first;
    sg_v16_ at = order[k / unit];
    if (unit > 1)
        at = sg_permute16_(at, element, 0);
    return sg_look_up16_(from, vectors, at * step + lane % step);
}
»)

sg_v16_helper(«rotate_bytes16», «
/* Rotates each 32-bit lane left by one or two bytes. */
sg_V16_ sg_v16_ sg_rotate_bytes16_(sg_v16_ lanes, int bytes) {
    const sg_v16_ by_one = {3, 0, 1, 2, 7, 4, 5, 6, 11, 8, 9, 10, 15, 12, 13, 14};
    const sg_v16_ by_two = {2, 3, 0, 1, 6, 7, 4, 5, 10, 11, 8, 9, 14, 15, 12, 13};
    return sg_permute16_(lanes, bytes == 1 ? by_one : by_two, 0);
}
»)

sg_v16_helper(«interleave16», «
/* Mixes the low or the high halves of two vectors, in lanes of 32 or 64 bits. */
sg_V16_ sg_v16_ sg_interleave16_(sg_v16_ first, sg_v16_ second, int bits, int high) {
    typedef uint32_t quarters __attribute__((vector_size(16)));
    const quarters a = (quarters)first, b = (quarters)second;
    const quarters narrow = {a[2 * high], b[2 * high], a[2 * high + 1], b[2 * high + 1]};
    const sg_halves_ c = (sg_halves_)a, d = (sg_halves_)b;
    const sg_halves_ wide = {c[high], d[high]};
    return bits == 32 ? (sg_v16_)narrow : (sg_v16_)wide;
}
»)

sg_v16_helper(«eighths», «
typedef uint16_t sg_eighths_ __attribute__((vector_size(16)));
»)

sg_v16_helper(«all8x16», «
sg_INLINE_ sg_v16_ sg_all8x16_(uint8_t value) {
    const sg_v16_ zero = {0};
    return zero + value;
}
»)

sg_v16_helper(«all16x8», «
sg_INLINE_ sg_v16_ sg_all16x8_(uint16_t value) {
    const sg_eighths_ zero = {0};
    return (sg_v16_)(zero + value);
}
»)

sg_v16_helper(«same16», «
sg_INLINE_ sg_v16_ sg_same16_(sg_v16_ first, sg_v16_ second) {
    const sg_eighths_ a = (sg_eighths_)first;
    return (sg_v16_)(a == (sg_eighths_)second);
}
»)

sg_v16_helper(«blend16», «
sg_INLINE_ sg_v16_ sg_blend16_(sg_v16_ mask, sg_v16_ then, sg_v16_ otherwise) {
    return (mask & then) | (~mask & otherwise);
}
»)

sg_v16_helper(«high16», «
sg_V16_ sg_v16_ sg_high16_(sg_v16_ first, sg_v16_ second) {
#if defined(sg_X86_)
sg_ssse3_multiply_high
#elif defined(sg_NEON_)
    const uint16x8_t a = (uint16x8_t)first, b = (uint16x8_t)second;
sg_high_products
#endif
}
»)
