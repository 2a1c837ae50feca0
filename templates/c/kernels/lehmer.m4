# Lehmer codes. A digit counts the later elements that are less. The last is always 0.
#
# An encoder takes (digit, a, length, first), and returns whether `a` is an order of the `length`
# elements from `first`. A decoder takes (a, digit, length, first), and does not read the last digit,
# which an encoder may write.
#
# Uses: base/helpers base/compiler isa/cpu isa/paths isa/avx2
# Reads: sg_code_leaves sg_has_fixed_codes sg_longest_code sg_longest_lane_code sg_wants_neon @name@

# sg_encoder(LONGEST, ARGUMENTS) and sg_decoder: a call of the helper for codes of up to that length.
m4_define(«sg_coder», «sg_if(sg_and(sg_has_fixed_codes, sg_is($1, 2)), «_pair», «sg_if(m4_eval($1 <= 16), «_nibbles»)»)»)
m4_define(«sg_encoder», «sg_call(«sg_encode»sg_coder($1)«_», $2)»)
m4_define(«sg_decoder», «sg_call(«sg_decode»sg_coder($1)«_», $2)»)

m4_define(«sg_to_encode», «@name@_index *digit, const @name@_index *a, size_t length, size_t first»)
m4_define(«sg_to_decode», «@name@_index *a, const @name@_index *digit, size_t length, size_t first»)

sg_helper(«encode_pair», «
/* Finds the Lehmer code of two elements, and returns whether they are those from `first`. */
sg_INLINE_ int sg_encode_pair_(sg_to_encode) {
    const size_t element = a[0] - first;
    digit[0] = (@name@_index)element;
    return element < length && a[1] - first == (element ^ 1);
}
»)

sg_helper(«decode_pair», «
sg_INLINE_ void sg_decode_pair_(sg_to_decode) {
    const size_t element = digit[0];
    a[0] = (@name@_index)(first + element);
    a[1] = (@name@_index)(first + length - 1 - element);
}
»)

sg_helper(«encode_nibbles», «
/* Finds the Lehmer code of up to 16 elements, and returns whether they are those from `first`.
 * Nibble e of `counts` is the number of elements so far that are at most e. */
sg_INLINE_ int sg_encode_nibbles_(sg_to_encode) {
    const uint64_t ones = 0x1111111111111111u;
    uint64_t counts = 0;
sg_unrolled_if(sg_has_fixed_codes, «    »)
    for (size_t i = 0; i < length; i++) {
        const size_t element = a[i] - first;
        if (element >= length)
            return 0;
        digit[i] = (@name@_index)(element - (size_t)(counts >> 4 * element & 15));
        counts += ones << 4 * element;
    }
    return counts - (counts << 4) == ones >> (64 - 4 * length); /* each count is one more */
}
»)

sg_helper(«decode_nibbles», «
/* Orders up to 16 elements from `first` by a Lehmer code. Those left are the nibbles of a word. */
sg_INLINE_ void sg_decode_nibbles_(sg_to_decode) {
    uint64_t left = 0xfedcba9876543210u;
sg_unrolled_if(sg_has_fixed_codes, «    »)
    for (size_t i = 0; i < length; i++) {
        const unsigned shift = i + 1 < length ? 4 * (unsigned)digit[i] : 0;
        a[i] = (@name@_index)(first + (left >> shift & 15));
        left ^= (left ^ left >> 4) & UINT64_MAX << shift;
    }
}
»)

# The tree's fields must hold a count of the elements.
m4_define(«sg_field_bits», «sg_if(m4_eval(sg_longest_code <= 65536), 16, 32)»)
m4_define(«sg_children», «m4_eval(64 / sg_field_bits)»)
m4_define(«sg_later_fields», «sg_if(sg_is(sg_children, 4), 0x0001000100010000u, 0x100000000u)»)

# sg_count_lesser(ONES): an encoder's body, which counts bits with the function ONES.
sg_lines(«sg_count_lesser», «sg_when(sg_is(sg_code_leaves, 1), «
    uint64_t seen = 0;
    for (size_t i = 0; i < length; i++) {
        const size_t element = a[i] - first;
        if (element >= length)
            return 0;
        digit[i] = (@name@_index)(element - $1(seen << (63 - element)));
        seen |= (uint64_t)1 << element;
    }
    return seen == UINT64_MAX >> (64 - length);
», «
    /* A leaf has a bit for each element seen. Node k has the sg_children children from sg_children * k, and for each
     * a field that counts the elements seen under those before it. Node 1 is the root. */
    uint64_t tree[2 * sg_code_leaves] = {0};
    for (size_t i = 0; i < length; i++) {
        const size_t element = a[i] - first;
        if (element >= length)
            return 0;
        size_t node = sg_code_leaves + element / 64;
        const uint64_t at_most = tree[node] << (63 - element % 64);
        if (at_most >> 63)
            return 0;
        uint64_t lesser = $1(at_most);
        tree[node] |= (uint64_t)1 << element % 64;
        sg_UNROLL_
        for (size_t width = sg_code_leaves; width > 1; width /= sg_children) {
            const size_t shift = node % sg_children * sg_field_bits;
            node /= sg_children;
            lesser += tree[node] >> shift;
            tree[node] += (uint64_t)sg_later_fields << shift;
        }
        digit[i] = (@name@_index)(uint«»sg_field_bits«»_t)(element - lesser);
    }
    return 1;
»)»)

sg_helper_in(«AVX2», «», «encode_by_popcnt», «
/* Every CPU with AVX2 counts a word's ones in one instruction. */
sg_AVX2_ENTRY_ int sg_encode_by_popcnt_(sg_to_encode) {
sg_count_lesser(«(size_t)__builtin_popcountll»)
}
»)

sg_dispatcher(«encode», «
/* Finds the Lehmer code of some elements, and returns whether they are those from `first`. */
sg_INLINE_ int sg_encode_(sg_to_encode) {
sg_without(sg_is_rolled, «sg_path(«AVX2», «», «
        return sg_encode_by_popcnt_(digit, a, length, first);
»)»)
sg_count_lesser(«sg_ones_»)
}
»)

sg_helper_in(«VECTORS», «», «decode_in_lanes», «sg_discard(sg_if(sg_wants_neon, «sg_NEON_»))¦
/* For 16 to sg_longest_lane_code elements. Going back from its own digit, an element grows by one for each digit
 * that it is not below. Each lane does that for one element, counted from 1. */
sg_INLINE_ void sg_decode_in_lanes_(sg_to_decode) {
    typedef int8_t lanes __attribute__((vector_size(16)));
    int8_t code[16 + sg_longest_lane_code], found[16];
    for (size_t i = 0; i < 16; i++)
        code[i] = INT8_MAX;
sg_in_sixteens(«    », «length - 1», «code[16 + i] = (int8_t)digit[i]»)
    code[15 + length] = 0;
    for (size_t end = length; end > 0; end -= 16) {
        lanes elements, earlier;
        end = end < 16 ? 16 : end;
        __builtin_memcpy(&elements, code + end, 16);
        elements += 1;
        for (size_t at = end; --at > 0;) {
            __builtin_memcpy(&earlier, code + at, 16);
            elements -= elements > earlier;
        }
        __builtin_memcpy(found, &elements, 16);
        for (size_t i = 0; i < 16; i++)
            a[end - 16 + i] = (@name@_index)(first - 1 + (uint8_t)found[i]);
    }
}
»)

sg_dispatcher(«decode», «
/* Orders the elements from `first` by a Lehmer code. Those left stay in order behind the others. */
sg_INLINE_ void sg_decode_(sg_to_decode) {
sg_without(sg_or(sg_is_rolled, m4_eval(sg_longest_code > sg_longest_lane_code)), «sg_with_vectors(«
    if (length >= 16) {
        sg_decode_in_lanes_(a, digit, length, first);
        return;
    }
»)»)
    for (size_t i = 0; i < length; i++)
        a[i] = (@name@_index)(first + i);
    for (; length > 1; length--, a++, digit++) {
        const @name@_index element = a[*digit];
#if sg_COPIES_
        __builtin_memmove(a + 1, a, *digit * sizeof *a);
#else
        for (size_t i = *digit; i > 0; i--)
            a[i] = a[i - 1];
#endif
        *a = element;
    }
}
»)
