# Ranks in lexicographic order: the number that the digits of kernels/orbits.m4 make.
#
# Uses: base/helpers base/compiler base/signatures kernels/orbits
# Reads: sg_digit_count sg_has_fixed_codes sg_last_rank sg_most_radix sg_radix_bits sg_rank_bits
# Reads: sg_rank_stack sg_rank_words @NAME@ @name@

m4_define(«sg_rank_signature»,
    «sg_api()int @name@_rank(uint64_t rank[@NAME@_RANK_WORDS], const @name@_index a[@NAME@_N])»)
m4_define(«sg_unrank_signature»,
    «sg_api()int @name@_unrank(@name@_index a[@NAME@_N], const uint64_t rank[@NAME@_RANK_WORDS])»)

sg_lines(«sg_rank_declarations», «
#define @NAME@_RANK_WORDS sg_rank_words

/* A rank is an arrangement's place in the group's lexicographic order, from 0, lowest word first.
 * These return 0, and write nothing, if a is not in the group or the rank is too large. Each keeps
 * up to sg_rank_stack bytes on the stack. */
sg_rank_signature;
sg_unrank_signature;
»)

m4_define(«sg_radix», «sg_if(sg_has_mixed_blocks, «(uint32_t)most[$1] + 1», «sg_radix_($1)»)»)

sg_lines(«sg_declare_digits», «
    @name@_index digit[sg_digit_count + 2];
sg_when(sg_has_mixed_blocks, «
    @name@_index most[sg_digit_count];
    sg_largest_digits_(most);
»)
»)

# ---- A rank of one word

sg_lines(«sg_join_word», «
    uint«»sg_rank_bits«»_t sum = 0;
sg_unrolled_if(sg_is_short(sg_digit_count), «    »)
    for (size_t i = 0; i < sg_digit_count; i++)
        sum = sum * sg_if(sg_has_mixed_blocks, «(sg_radix(i))», «sg_radix(i)») + digit[i];
    rank[0] = sum;
»)

sg_lines(«sg_split_word», «
sg_without(sg_is(sg_last_rank, ffffffffffffffff), «
    if (rank[0] > 0x«»sg_last_rank«»u)
        return 0;
»)
    uint«»sg_rank_bits«»_t rest = sg_if(sg_is(sg_rank_bits, 32), «(uint32_t)»)rank[0];
sg_unrolled_if(sg_is_short(sg_digit_count), «    »)
    for (size_t i = sg_digit_count; --i > 0;) {
        const uint32_t radix = sg_radix(i);
        digit[i] = (@name@_index)(rest % radix);
        rest /= radix;
    }
    digit[0] = (@name@_index)rest;
»)

# ---- A longer rank of pairs, whose digits are its bits

m4_define(«sg_digits_are_bits», «sg_and(sg_has_fixed_codes, sg_is(sg_most_radix, 2))»)

sg_lines(«sg_join_bits», «
    for (size_t k = @NAME@_RANK_WORDS, i = 0; k-- > 0;) {
        uint64_t part = 0;
        for (; i < sg_digit_count - 64 * k; i++)
            part = 2 * part + digit[i];
        rank[k] = part;
    }
»)

sg_lines(«sg_split_bits», «
sg_without(sg_is(m4_eval(sg_digit_count % 64), 0), «
    if (rank[@NAME@_RANK_WORDS - 1] >> m4_eval(sg_digit_count % 64))
        return 0;
»)
    for (size_t k = 0, i = sg_digit_count; i > 0; k++) {
        const size_t start = i > 64 ? i - 64 : 0;
        for (uint64_t part = rank[k]; i > start; part /= 2)
            digit[--i] = part & 1;
    }
»)

# ---- Any other rank, which takes its digits in runs

sg_helper(«limb», «
/* The product of some digits' radices, by which a long rank is multiplied or divided. */
#ifdef sg_X86_ASM_
typedef uint64_t sg_limb_;
#else
typedef uint32_t sg_limb_;
#endif
»)

sg_helper(«multiply», «
/* Multiplies a word by `factor` and adds `carry`. Returns what goes to the next word. */
sg_INLINE_ sg_limb_ sg_multiply_(uint64_t *part, sg_limb_ factor, sg_limb_ carry) {
#ifdef sg_X86_ASM_
    uint64_t low = *part;
    __asm__("mul %1" : "+a"(low), "+d"(factor) : : "cc");
    *part = low += carry;
    return factor + (low < carry);
#else
    const uint64_t low = (*part & 0xffffffffu) * factor + carry;
    const uint64_t high = (*part >> 32) * factor + (low >> 32);
    *part = high << 32 | (low & 0xffffffffu);
    return (sg_limb_)(high >> 32);
#endif
}
»)

sg_helper(«divide», «
/* Divides a word, with what the word above has left over. Returns what this one leaves over. */
sg_INLINE_ sg_limb_ sg_divide_(uint64_t *part, sg_limb_ divisor, sg_limb_ left) {
#ifdef sg_X86_ASM_
    __asm__("div %2" : "+a"(*part), "+d"(left) : "r"(divisor) : "cc");
    return left;
#else
    const uint64_t high = (uint64_t)left << 32 | *part >> 32;
    const uint64_t low = high % divisor << 32 | (*part & 0xffffffffu);
    *part = high / divisor << 32 | low / divisor;
    return (sg_limb_)(low % divisor);
#endif
}
»)

# A run is as many digits as surely fit a limb. Mixed blocks have too many small radices for that, so they
# take a digit at a time until the limb is full.
sg_lines(«sg_declare_run», «
    const size_t run = sg_if(sg_has_mixed_blocks, 1, «(8 * sizeof(sg_limb_) - 1) / sg_radix_bits»);
»)
m4_define(«sg_unrolls_runs», «sg_and(sg_has_fixed_codes, sg_is_short(sg_digit_count))»)

# sg_each_in_run(LINES): for each digit i of the run from `start`.
sg_lines(«sg_each_in_run», «
        sg_UNROLL_
        for (size_t place = 0; place < run; place++) {
            const size_t i = start + place;
            if (i < sg_digit_count) {
¦$1¦
            }
        }
»)

# sg_go_on_if(PRODUCT, HAS_MORE)
m4_define(«sg_go_on_if», «sg_when(sg_has_mixed_blocks, «
        if ($1 <= (sg_limb_)-1 >> sg_radix_bits && $2)
            continue;
»)»)

sg_lines(«sg_join_runs», «
sg_declare_run
    for (size_t k = 0; k < @NAME@_RANK_WORDS; k++)
        rank[k] = 0;
    sg_limb_ factor = 1, term = 0;
    size_t words = 0;
sg_unrolled_if(sg_unrolls_runs, «    »)
    for (size_t start = 0; start < sg_digit_count; start += run) {
sg_each_in_run(«
                const sg_limb_ radix = sg_radix(i);
                factor *= radix;
                term = term * radix + digit[i];
»)
sg_go_on_if(«factor», «start + 1 < sg_digit_count»)
        for (size_t k = 0; k < words; k++)
            term = sg_multiply_(rank + k, factor, term);
        if (term != 0 && words < @NAME@_RANK_WORDS)
            rank[words++] = term;
        factor = 1, term = 0;
    }
»)

sg_lines(«sg_split_runs», «
sg_declare_run
    uint64_t rest[@NAME@_RANK_WORDS];
    for (size_t k = 0; k < @NAME@_RANK_WORDS; k++)
        rest[k] = rank[k];
    sg_limb_ divisor = 1;
    size_t words = @NAME@_RANK_WORDS, end = sg_digit_count;
sg_unrolled_if(sg_unrolls_runs, «    »)
    for (size_t done = 0; done < sg_digit_count; done += run) {
        const size_t start = (sg_digit_count - 1) / run * run - done;
sg_each_in_run(«
                divisor *= sg_radix(i);
»)
sg_go_on_if(«divisor», «start > 0»)
        sg_limb_ left = 0;
        for (size_t k = words; k-- > 0;)
            left = sg_divide_(rest + k, divisor, left);
        words -= words > 0 && rest[words - 1] == 0;
        /* The largest fraction below (left + 1) / divisor has the same digits as `left`, and gives
         * them up to multiplications. */
        uint64_t fraction = UINT64_MAX;
        sg_divide_(&fraction, divisor, left);
        for (size_t i = start; i < end; i++)
            digit[i] = (@name@_index)sg_multiply_(&fraction, sg_radix(i), 0);
        divisor = 1, end = start;
    }
    while (words > 0)
        if (rest[--words] != 0)
            return 0;
»)

m4_define(«sg_rank_form», «sg_if(sg_is(sg_rank_words, 1), «word», «sg_if(sg_digits_are_bits, «bits», «runs»)»)»)

sg_lines(«sg_rank_functions», «
sg_rank_signature {
sg_declare_digits
    if (!sg_digits_(digit, a))
        return 0;
sg_call(«sg_join_»sg_rank_form)
    return 1;
}

sg_unrank_signature {
sg_declare_digits
sg_call(«sg_split_»sg_rank_form)
    sg_arrange_(a, digit);
    return 1;
}
»)
