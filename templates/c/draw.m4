# Exact choices from random numbers, several from each (Brackett-Rozinsky and Lemire).

m4_define(«sg_number», «uint«»sg_number_bits«»_t»)
m4_define(«sg_double_number», «m4_ifelse(sg_number_bits, 16, «uint32_t», «uint64_t»)»)

# sg_times(A, B): a product that wraps at the width of a number.
m4_define(«sg_times»,
    «m4_ifelse(sg_number_bits, 64, «$1 * $2», «(sg_number)((sg_double_number)$1 * $2)»)»)

sg_lines(«sg_draws», «
sg_when(sg_gathers, «
/* Some choices have more outcomes than a word, so a number is two words, the low one first. */
@NAME@_INLINE_ sg_number @name@_number_(@name@_source_ next, void *context) {
    const sg_number low = next(context);
    return low | (sg_number)next(context) << sg_word_bits;
}

»)
/* Draws x until the low half of x * outcomes is at most `last`. That leaves the same number of
 * words for each value of the high half, so the high half is exactly uniform. */
@NAME@_INLINE_ sg_number @name@_draw_(@name@_source_ next, void *context, sg_number outcomes, sg_number last) {
    sg_number x = sg_next_number;
    while (@NAME@_RARELY_(sg_times(«x», «outcomes») > last))
        x = sg_next_number;
    return x;
}

/* The next choice in x, from 0 to bound - 1: the high half of x * bound. x keeps the low half. */
@NAME@_INLINE_ size_t @name@_choose_(sg_number *x, size_t bound) {
m4_ifelse(sg_number_bits, 64, «sg_wide_choice», «sg_narrow_choice»)
}
»)

m4_define(«sg_next_number», «sg_if(sg_gathers, «@name@_number_(next, context)», «next(context)»)»)

sg_lines(«sg_narrow_choice», «
    const sg_double_number product = (sg_double_number)*x * (sg_double_number)bound;
    *x = (sg_number)product;
    return (size_t)(product >> sg_number_bits);
»)

sg_lines(«sg_wide_choice», «
#if defined(__SIZEOF_INT128__) && defined(__x86_64__) && !defined(__clang__)
    /* GCC sends 128-bit products through the stack. */
    uint64_t high = bound;
    __asm__ __volatile__("mul %1" : "+a"(*x), "+d"(high) : : "cc");
    return (size_t)high;
#elif defined(__SIZEOF_INT128__)
    __extension__ const unsigned __int128 product = (unsigned __int128)*x * bound;
    *x = (uint64_t)product;
    return (size_t)(product >> 64);
#else
    const uint64_t low = (*x & 0xffffffffu) * bound, high = (*x >> 32) * bound + (low >> 32);
    *x = high << 32 | (low & 0xffffffffu);
    return (size_t)(high >> 32);
#endif
»)

# Lists of statements have the statement's kind as their first argument.
m4_define(«sg_statement», «sg_statement_$1(m4_shift($@))»)

# (OUTCOMES, LAST): draws the next batch into x. With an outcome for every word, none is redrawn.
sg_lines(«sg_statement_draw», «
    x = m4_ifelse(sg_number_bits $1, 16 65536, «next(context)», «@name@_draw_(next, context, $1u, $2u)»);
»)

# (WORD, OUTCOMES, LAST): draws a batch for later.
sg_lines(«sg_statement_keep», «
    w[$1] = @name@_draw_(next, context, $2u, $3u);
»)

# (WORD, USED): puts a kept batch in x, less the choices with USED outcomes that went before.
sg_lines(«sg_statement_resume», «
    x = m4_ifelse($2, 1, «w[$1]», «sg_times(«w[$1]», «$2u»)»);
»)
