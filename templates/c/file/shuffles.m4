# Plain shuffles as parts of another engine. Each has a run of m4 to itself, in which the name is
# that of its caller with _ofSIZE.
#
# Reads: sg_called_shuffle sg_has_fill sg_has_shuffle sg_has_with sg_n sg_number_bits @NAME@
# Reads: @caller@ @name@ @shuffles@ @summary@

sg_lines(«sg_wanted_draws», «
sg_when(sg_or(sg_has_shuffle, sg_has_with), «sg_draw_»)
sg_when(sg_has_fill, «sg_for_indices(«sg_draw_»)»)
»)

m4_define(«sg_no_functions», «¦»)

sg_lines(«sg_called_shuffle», «
/* The shuffle of sg_n elements, which is private like the rest.
 * @summary@ */
typedef @caller@_element @name@_element;
typedef @caller@_index @name@_index;
typedef @caller@_word @name@_word;
enum { @NAME@_N = sg_n };

sg_discard(sg_wanted_draws)¦
sg_ignore_warnings

sg_with_helpers(«sg_no_functions»)
sg_restore_warnings
»)

sg_helper(«shuffles», «
@shuffles@
»)

# sg_shuffle_of(SIZE): the name of a shuffle, which takes (a, next, context).
m4_define(«sg_shuffle_of», «sg_discard(sg_shuffles_)@name@_of$1_draw«»sg_array_suffix«»_»)

sg_helper(«falling», «
/* The outcomes of so many choices, below bound, bound - 1, ... */
sg_INLINE_ sg_number sg_falling_(size_t bound, size_t choices) {
    sg_number outcomes = 1;
    for (size_t i = 0; i < choices; i++)
        outcomes = sg_times(«outcomes», «(bound - i)»);
    return outcomes;
}
»)

sg_helper(«is_redrawn», «
/* Whether a number is rejected, by the low half of its product with `outcomes`. Rejecting the top
 * 2^sg_number_bits mod outcomes leaves as many numbers for each outcome. */
sg_INLINE_ int sg_is_redrawn_(sg_number low, sg_number outcomes) {
    const sg_number safe = (sg_number)(0u - outcomes);
    return low > safe && (sg_number)~low < safe % outcomes;
}
»)
