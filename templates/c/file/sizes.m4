# The sizes that a source file exports, for callers that cannot read its macros and types.
#
# The name holds "shufgen", as the include guard does, so that no program has it already. Entries
# are only ever added at the end. The state of the user's generator may be an incomplete type, and
# so has no size here.
#
# Uses: random/xoshiro random/chacha20
# Reads: sg_draws_masks sg_engine sg_has_element sg_has_rank sg_has_shuffle sg_index_bits
# Reads: sg_letter_bits sg_n sg_rank_words sg_take sg_word_bits sg_word_room @name@

m4_define(«sg_rng_bytes», «sg_if(sg_is_xoshiro, «32», «sg_if(sg_is_chacha20, «sizeof(@name@_rng)», «0»)»)»)
m4_define(«sg_index_bytes», «m4_eval(sg_index_bits / 8)»)
m4_define(«sg_element_bytes»,
    «sg_if(sg_draws_masks, «8», «sg_if(sg_has_element, «sizeof(@name@_element)», «sg_index_bytes»)»)»)
m4_define(«sg_scrambles», «sg_and(sg_is(sg_engine, rom), sg_has_shuffle)»)

m4_define(«sg_size_list», «sg_n, sg_take, sg_index_bytes, sg_element_bytes, m4_eval(
    sg_word_bits / 8), sg_rng_bytes, sg_if(sg_scrambles, «m4_eval(
    sg_letter_bits / 8), sg_word_room», «0, 0»), sg_if(sg_has_rank, «sg_rank_words», «0»)»)

# Without the declaration, C++ would keep the array private. A list with sizeof can outgrow a line.
sg_lines(«sg_exported_sizes», «
#ifndef __AVR__ /* N, TAKE; bytes of index, element, word, rng, letter; MAX_LENGTH, RANK_WORDS */
extern const uint32_t @name@_shufgen_sizes[9]; /* for callers in other languages */
sg_when(sg_or(sg_has_element, sg_is_chacha20), «
const uint32_t @name@_shufgen_sizes[9] = {
    sg_size_list,
};
», «
const uint32_t @name@_shufgen_sizes[9] = {sg_size_list};
»)
#endif /* an AVR would keep them in RAM */
»)
