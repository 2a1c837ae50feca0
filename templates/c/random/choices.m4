# Turning a random number into several choices (Brackett-Rozinsky and Lemire).
#
# Uses: base/helpers base/compiler isa/operations
# Reads: sg_is_tiny sg_number_bits

m4_define(«sg_number», «uint«»sg_number_bits«»_t»)
m4_define(«sg_is_64», «sg_is(sg_number_bits, 64)»)
m4_define(«sg_double_number», «sg_if(sg_is(sg_number_bits, 16), «uint32_t», «uint64_t»)»)

# sg_times(A, B): a product that wraps at the width of a number.
m4_define(«sg_times», «sg_if(sg_is_64, «$1 * $2», «(sg_number)((sg_double_number)$1 * $2)»)»)

# sg_top_aligned(NUMBER): in the top bits of 64.
m4_define(«sg_top_aligned», «sg_if(sg_is_64, «$1», «(uint64_t)$1 << (64 - sg_number_bits)»)»)

sg_helper(«choose», «
/* A choice below `bound`, at most 2^32: the high half of x * bound. x keeps the low half. */
sg_INLINE_ size_t sg_choose_(sg_number *x, size_t bound) {
sg_when(sg_is_64, «sg_wide_choice», «
    const sg_double_number product = (sg_double_number)*x * (sg_double_number)bound;
    *x = (sg_number)product;
    return (size_t)(product >> sg_number_bits);
»)
}
»)

# WebAssembly has the 128-bit type, but calls a library to multiply it.
sg_lines(«sg_wide_choice», «
#if sg_if(sg_is_tiny, «defined(__GNUC__) && defined(__x86_64__) && !defined(SHUFGEN_PORTABLE)»,
    «defined(sg_X86_ASM_)») && !defined(__clang__)
    uint64_t high = bound; /* GCC sends a 128-bit product through the stack */
    __asm__ __volatile__("mul %1" : "+a"(*x), "+d"(high) : : "cc");
    return (size_t)high;
sg_without(sg_is_tiny, «
#elif defined(__SIZEOF_INT128__) && !defined(__clang__)
    __extension__ const uint64_t high = (uint64_t)((unsigned __int128)*x * bound >> 64);
    *x *= bound;
    return (size_t)high;
»)
#elif defined(__SIZEOF_INT128__) && !defined(__wasm__)
    __extension__ const unsigned __int128 product = (unsigned __int128)*x * bound;
    *x = (uint64_t)product;
    return (size_t)(product >> 64);
#else
    const uint64_t low = (*x & 0xffffffffu) * bound, high = (*x >> 32) * bound + (low >> 32);
    *x = high << 32 | (low & 0xffffffffu);
    return (size_t)(high >> 32);
#endif
»)

# sg_each_choice(INDENT, UNROLLS, COUNT, BOUND, LINES): the loop from x to its choices. LINES get the
# number i of each, and its value in `choice`.
sg_lines(«sg_each_choice», «
sg_when($2, «
$1«»sg_UNROLL_
»)
$1for (size_t i = 0; i < $3; i++) {
$1    size_t choice = sg_choose_(&x, $4);
¦$5¦
$1}
»)

sg_vector_helper(«choose_in_lanes», «
/* The next choice of a number in each 64-bit lane, for bounds below 2^32. The number's halves are
 * the low 32 bits of `low` and `high`, before and after. The choice is left above, in `high`. */
sg_op(inline) void sg_choose_in_lanes_(sg_v *low, sg_v *high, sg_v bound) {
    *low = sg_op(multiply32, *low, bound);
    *high = sg_op(multiply32, *high, bound);
    *high = sg_op(add64, *high, sg_op(high32, *low));
}
»)
