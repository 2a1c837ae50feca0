# A subset of any size: a coin for each element, and then flips until the count is right.
#
# Uses: base/helpers base/compiler base/signatures isa/paths isa/avx2 random/choices random/accept
# Reads: sg_coin_digits sg_coin_heads sg_last_coins sg_last_word sg_later_digits sg_n
# Reads: sg_seeks_popcnt sg_stride sg_take sg_tries sg_tries_redraw sg_try_last sg_try_outcomes
# Reads: sg_word_bits @NAME@ @name@

m4_define(«sg_chooses_none», «sg_is(sg_take, 0)»)
m4_define(«sg_whole_words», «sg_is(sg_word_bits, 64)»)

sg_helper(«random_bits», «
/* Joins words, the first one lowest, until there are enough bits. */
sg_INLINE_ uint64_t sg_random_bits_(int bits, sg_source) {
    uint64_t joined = 0;
    for (int shift = 0; shift < bits; shift += sg_word_bits)
        joined |= (uint64_t)next(context) << shift;
    return joined;
}
»)

m4_define(«sg_fair_coins», «sg_if(sg_whole_words, «next(context)», «sg_random_bits_(bits, next, context)»)»)

# (DIGIT)
sg_lines(«sg_coin_digit», «
    coins sg_if($1, «|=», «&=») sg_fair_coins;
»)

sg_helper(«toss», «
/* Returns bits that are each set with chance sg_coin_heads/m4_eval(1 << sg_coin_digits). */
sg_INLINE_ uint64_t sg_toss_(sg_unless(sg_whole_words, «int bits, »)sg_source) {
    uint64_t coins = sg_fair_coins;
sg_later_digits(«sg_coin_digit»)
    return coins;
}
»)

# sg_coins(COUNT)
m4_define(«sg_coins», «sg_if(sg_is(sg_coin_digits, 0), «sg_if(sg_coin_heads, «~(uint64_t)0», «0»)»,
    «sg_toss_(sg_unless(sg_whole_words, «$1, »)next, context)»)»)

sg_helper_in(«AVX2», «», «weight_by_popcnt», «
/* Every CPU with AVX2 counts a word's ones in one instruction. */
sg_AVX2_ENTRY_ size_t sg_weight_by_popcnt_(const uint64_t *mask) {
    size_t ones = 0;
    for (size_t i = 0; i < @NAME@_WORDS; i++)
        ones += (size_t)__builtin_popcountll(mask[i]);
    return ones;
}
»)

sg_dispatcher(«weight», «
sg_INLINE_ size_t sg_weight_(const uint64_t *mask) {
sg_when(sg_seeks_popcnt, «sg_path(«AVX2», «», «
        return sg_weight_by_popcnt_(mask);
»)»)
    size_t ones = 0;
    for (size_t i = 0; i < @NAME@_WORDS; i++)
        ones += sg_ones_(mask[i]);
    return ones;
}
»)

sg_lines(«sg_flip_until_right», «
sg_when(sg_is(sg_coin_digits, 0), «
    const uint64_t wanted = sg_if(sg_coin_heads, «0», «~(uint64_t)0»);
    size_t flips = sg_if(sg_coin_heads, «@NAME@_N - »)@NAME@_TAKE;
», «
    const size_t ones = sg_weight_(set);
    const uint64_t wanted = 0 - (uint64_t)(ones < @NAME@_TAKE);
    size_t flips = ((ones - @NAME@_TAKE) ^ (size_t)wanted) - (size_t)wanted;
»)
    /* A uniform number stays so with an offset, and a stuck source comes to every position. */
    sg_number offset = 0;
    while (flips > 0) {
        offset = sg_wrapped(«offset + sg_stride«»u»);
        sg_number x = sg_wrapped(«sg_next_number + offset»);
sg_when(sg_tries_redraw, «
        if (sg_RARELY_(sg_is_past_limit(«sg_times(«x», «sg_try_outcomes«»u»)», «sg_try_last«»u»)))
            continue;
»)
sg_without(sg_is(sg_tries, 1), «
#ifndef __clang__ /* which may fail to unroll a loop that returns, and then warns */
        sg_UNROLL_
#endif
»)
sg_each_choice(«        », 0, «sg_tries», «@NAME@_N», «
            const uint64_t flip = (set[choice / 64] ^ wanted) & (uint64_t)1 << choice % 64;
            set[choice / 64] ^= flip;
            flips -= flip != 0;
            if (flips == 0)
                return;
»)
    }
»)

m4_define(«sg_wrapped», «sg_if(sg_is_64, «$1», «(sg_number)($1)»)»)

sg_dispatcher(«flip», «
sg_when(m4_eval(sg_n > 65535), «
#if SIZE_MAX < @NAME@_N
#error "size_t cannot count the elements of @name@"
#endif

»)
/* No step tells one element from another, so every subset of sg_take is equally likely. */
sg_INLINE_ void sg_flip_(uint64_t *set, sg_source) {
sg_when(m4_eval(sg_n > 64), «
    for (size_t i = 0; i < @NAME@_WORDS - 1; i++)
        set[i] = sg_coins(64);
»)
    set[@NAME@_WORDS - 1] = sg_coins(sg_last_coins) & sg_last_word«»u;
sg_when(sg_or(sg_chooses_none, sg_is(sg_take, sg_n)), «
    (void)next, (void)context;
», «sg_flip_until_right»)
}
»)
