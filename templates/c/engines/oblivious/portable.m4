# The constant-time jobs without vectors. Each touches every position, under a mask.
#
# Uses: base/helpers base/compiler base/arrays base/secrets kernels/trace engines/oblivious/choices
# Reads: sg_take @NAME@ @name@

sg_helper(«unpair», «
/* A level's choice, from the pair that it is in. */
sg_INLINE_ unsigned sg_unpair_(const sg_choice_cell *cell, size_t level, unsigned one) {
    const size_t i = level / 2;
    const unsigned pair = (uint16_t)(i % 2 ? cell[i / 2] >> 16 : cell[i / 2]);
    const unsigned divisor = sg_READ_(uint16_t, sg_ct_divisors_[i]);
    const uint32_t reciprocal = sg_READ_(uint16_t, sg_ct_reciprocals_[i]);
    unsigned first = (unsigned)(pair * reciprocal >> 16);
    first += (divisor - one - (pair - first * divisor)) >> 15 & one;
    return level % 2 ? pair - first * divisor : first;
}
»)

m4_define(«sg_masked_choice», «sg_if(sg_has_byte_indices, «sg_unpair_(choice, i, one)», «choice[i]»)»)

sg_helper(«masked_rearrange», «
/* Makes the swaps, for one byte of the elements at a time. */
sg_INLINE_ void sg_masked_rearrange_(unsigned char *a, const sg_choice_cell *choice) {
    const unsigned one = sg_unknown_one_();
    const size_t unit = sizeof(@name@_element);
    for (size_t plane = 0; plane < unit; plane++, a++)
        for (size_t i = 0; i < sg_take; i++) {
            const size_t target = i + sg_masked_choice;
            const unsigned held = a[i * unit];
            unsigned picked = held;
            for (size_t j = i + 1; j < @NAME@_N; j++) {
                const unsigned mask = sg_equal_(j, target, one);
                const unsigned change = (held ^ a[j * unit]) & mask;
                a[j * unit] = (unsigned char)(a[j * unit] ^ change);
                picked ^= change;
            }
            a[i * unit] = (unsigned char)picked;
        }
}
»)

sg_helper(«masked_deal», «
sg_INLINE_ void sg_masked_deal_(@name@_index *out, const sg_choice_cell *choice) {
sg_when(sg_has_byte_indices, «
    const unsigned one = sg_unknown_one_();
»)
    for (size_t i = 0; i < sg_take; i++)
        out[i] = (@name@_index)(i + sg_masked_choice);
    sg_trace_sample_(out, sg_take);
}
»)

sg_helper(«masked_apply», «
sg_INLINE_ void sg_masked_apply_(unsigned char *out, const unsigned char *in, const @name@_index *order) {
    const unsigned one = sg_unknown_one_();
    const size_t unit = sizeof(@name@_element);
    for (size_t i = 0; i < @NAME@_N; i++)
        for (size_t plane = 0; plane < unit; plane++) {
            unsigned picked = 0;
            for (size_t j = 0; j < @NAME@_N; j++)
                picked |= in[j * unit + plane] & sg_equal_(j, order[i], one);
            *out++ = (unsigned char)picked;
        }
}
»)

sg_helper(«masked_invert», «
sg_INLINE_ void sg_masked_invert_(@name@_index *inverse, const @name@_index *order) {
    const unsigned one = sg_unknown_one_();
    for (size_t i = 0; i < @NAME@_N; i++) {
        unsigned found = 0;
        for (size_t j = 0; j < @NAME@_N; j++)
            found |= (unsigned)j & sg_equal_(i, order[j], one);
        inverse[i] = (@name@_index)found;
    }
}
»)
