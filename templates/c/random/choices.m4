# Exact choices from random numbers, several from each (Brackett-Rozinsky and Lemire).
#
# Reads: sg_gathers sg_is_tiny sg_number_bits sg_word_bits

m4_define(«sg_number», «uint«»sg_number_bits«»_t»)
m4_define(«sg_is_64», «sg_is(sg_number_bits, 64)»)
m4_define(«sg_double_number», «sg_if(sg_is(sg_number_bits, 16), «uint32_t», «uint64_t»)»)

# sg_times(A, B): a product that wraps at the width of a number.
m4_define(«sg_times», «sg_if(sg_is_64, «$1 * $2», «(sg_number)((sg_double_number)$1 * $2)»)»)

# sg_top_aligned(NUMBER): in the top bits of 64.
m4_define(«sg_top_aligned», «sg_if(sg_is_64, «$1», «(uint64_t)$1 << (64 - sg_number_bits)»)»)

m4_define(«sg_next_number», «sg_if(sg_gathers, «sg_number_(next, context)», «next(context)»)»)

sg_helper(«number», «
/* Some choices have more outcomes than a word, so a number is two words, the low one first. */
sg_INLINE_ sg_number sg_number_(sg_source) {
    const sg_number low = next(context);
    return low | (sg_number)next(context) << sg_word_bits;
}
»)

sg_helper(«accept», «
/* Reads x until the low half of x * outcomes is at most `last`. That leaves as many numbers for
 * each value of the high half, so the high half is exactly uniform. */
sg_INLINE_ sg_number sg_accept_(sg_source, sg_number outcomes, sg_number last) {
    sg_number x = sg_next_number;
    while (sg_if(sg_is_tiny, «sg_times(«x», «outcomes») > last», «sg_RARELY_(sg_times(«x», «outcomes») > last)»))
        x = sg_next_number;
    return x;
}
»)

# sg_accepted(NEXT, CONTEXT, OUTCOMES, LAST): a batch's number. Where each is an outcome, all do.
m4_define(«sg_accepted», «sg_if(sg_is(sg_number_bits $3, 16 65536),
    «$1($2)», «sg_accept_($1, $2, $3u, $4u)»)»)

sg_helper(«choose», «
/* The next choice in x, from 0 to bound - 1: the high half of x * bound. x keeps the low half. */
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

# (OUTCOMES, LAST): draws the next batch's number into x.
sg_lines(«sg_statement_draw», «
    x = sg_accepted(«next», «context», $1, $2);
»)

# (NUMBER, OUTCOMES, LAST): draws a batch's number for later.
sg_lines(«sg_statement_keep», «
    w[$1] = sg_accepted(«next», «context», $2, $3);
»)

# (NUMBER, EARLIER): puts a kept number in x, less the choices with EARLIER outcomes.
sg_lines(«sg_statement_resume», «
    x = sg_if(sg_is($2, 1), «w[$1]», «sg_times(«w[$1]», «$2u»)»);
»)
