# Tracing: finding which index ends at a position, without making the swaps.
#
# The swap of level i and its target t takes a later position that holds t back to i, and position i
# back to t. So a position starts at its own level's target, and then meets the levels before that.
#
# Uses: base/helpers base/compiler base/arrays base/secrets isa/operations
# Reads: sg_constant_time sg_index_bits sg_longest_unrolled_trace sg_take @name@

m4_define(«sg_unrolls_trace», «sg_and(sg_not(sg_constant_time), m4_eval(sg_take <= sg_longest_unrolled_trace))»)

sg_helper(«trace_sample», «
/* out[i] is the position that level i swaps with, for i below `levels`. Makes it the index that
 * ends at position i. */
sg_INLINE_ void sg_trace_sample_(@name@_index *out, size_t levels) {
sg_when(sg_constant_time, «
    const unsigned one = sg_unknown_one_();
»)
sg_unrolled_if(sg_unrolls_trace, «    »)
    for (size_t i = levels; i-- > 0;) {
        const @name@_index target = out[i];
sg_unrolled_if(sg_unrolls_trace, «        »)
        for (size_t j = i + 1; j < levels; j++)sg_if(sg_unrolls_trace, « {»)
sg_when(sg_constant_time, «
            out[j] ^= (@name@_index)((target ^ i) & sg_equal_(out[j], target, one));
», «
            out[j] = out[j] == target ? (@name@_index)i : out[j];
»)
sg_when(sg_unrolls_trace, «
            sg_HIDE_(out[j]); /* or GCC reloads them as a vector, slowly */
        }
»)
    }
}
»)

# sg_step_back(BITS, AT, LEVEL, TARGET, UNMOVED): the same step, for a position in each lane.
m4_define(«sg_step_back», «sg_op(if_equal$1, $2, $4, $3, $5)»)

sg_vector_helper(«back», «
/* Takes some vectors of positions, all after `level`, back through its swap with `target`. */
sg_op(inline) void sg_back_(sg_v *at, size_t vectors, sg_v level, sg_v target) {
    sg_UNROLL_
    for (size_t k = 0; k < vectors; k++)
        at[k] = sg_step_back(sg_index_bits, «at[k]», «level», «target», «at[k]»);
}
»)

# A vector of indices.
m4_define(«sg_indices», «sg_if(sg_has_byte_indices, «sg_u8x_», «sg_u16x_»)»)

sg_vector_helper(«add_indices», «
sg_op(inline) sg_v sg_add_indices_(sg_v first, sg_v second) {
    sg_indices sum = (sg_indices)first;
    sum += (sg_indices)second;
    return (sg_v)sum;
}
»)

sg_vector_helper(«lower», «
/* The level before, where `down` holds -1. It is hidden, or GCC adds again in each step. */
sg_op(inline) sg_v sg_lower_(sg_v level, sg_v down) {
    return sg_hidden_(sg_add_indices_(level, down));
}
»)
