# Ranks in lexicographic order: digits, one for each position, and the number that they make.
#
# orbits.m4 has three helpers for each kind of group.
#
# Uses: base/helpers base/signatures kernels/orbits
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

sg_helper(«scale», «
/* Multiplies a rank by `factor`, and adds `term`. */
static inline void sg_scale_(uint64_t *rank, uint32_t factor, uint32_t term) {
    uint64_t carry = term;
    for (size_t i = 0; i < @NAME@_RANK_WORDS; i++) {
        const uint64_t low = (rank[i] & 0xffffffffu) * factor + carry;
        const uint64_t high = (rank[i] >> 32) * factor + (low >> 32);
        rank[i] = high << 32 | (low & 0xffffffffu);
        carry = high >> 32;
    }
}
»)

sg_helper(«divide», «
/* Divides a number of `words` words, and returns the remainder. */
static inline uint32_t sg_divide_(uint64_t *number, size_t words, uint32_t divisor) {
    uint64_t left = 0;
    while (words-- > 0) {
        const uint64_t high = left << 32 | number[words] >> 32;
        const uint64_t low = high % divisor << 32 | (number[words] & 0xffffffffu);
        number[words] = high / divisor << 32 | low / divisor;
        left = low % divisor;
    }
    return (uint32_t)left;
}
»)

sg_lines(«sg_rank_functions», «
sg_rank_signature {
    @name@_index most[@NAME@_N] = {0};
    @name@_index digit[@NAME@_N] = {0};
    @name@_index member[@NAME@_N];
    /* Any array has digits, but only a member's give it back. */
    sg_digits_(digit, a);
    sg_arrange_(member, digit);
    for (size_t i = 0; i < @NAME@_N; i++)
        if (member[i] != a[i])
            return 0;

    sg_largest_digits_(most);
    for (size_t i = 0; i < @NAME@_RANK_WORDS; i++)
        rank[i] = 0;
    for (size_t i = 0; i < @NAME@_N;) {
        uint32_t factor = 1, term = 0;
        for (; i < @NAME@_N; i++) {
            const uint32_t radix = (uint32_t)most[i] + 1;
            if ((uint64_t)factor * radix > 0xffffffffu)
                break;
            factor *= radix;
            term = term * radix + digit[i];
        }
        sg_scale_(rank, factor, term);
    }
    return 1;
}

sg_unrank_signature {
    @name@_index most[@NAME@_N] = {0};
    @name@_index digit[@NAME@_N];
    uint64_t rest[@NAME@_RANK_WORDS];
    size_t words = @NAME@_RANK_WORDS;
    sg_largest_digits_(most);
    for (size_t i = 0; i < words; i++)
        rest[i] = rank[i];
    for (size_t end = @NAME@_N, start = end; end > 0;) {
        uint32_t divisor = 1;
        for (; start > 0; start--) {
            const uint32_t radix = (uint32_t)most[start - 1] + 1;
            if ((uint64_t)divisor * radix > 0xffffffffu)
                break;
            divisor *= radix;
        }
        for (uint32_t left = sg_divide_(rest, words, divisor); end > start; end--) {
            const uint32_t radix = (uint32_t)most[end - 1] + 1;
            digit[end - 1] = (@name@_index)(left % radix);
            left /= radix;
        }
        while (words > 0 && rest[words - 1] == 0)
            words--;
    }
    if (words > 0)
        return 0;
    sg_arrange_(a, digit);
    return 1;
}
»)
