# Plain shuffles as parts of another engine. Each has a run of m4 to itself, in which the name is
# that of its caller with _ofSIZE.
#
# Uses: base/helpers base/compiler base/arrays engines/engine
# Reads: sg_has_fill sg_has_shuffle sg_has_with sg_n @NAME@ @caller@ @name@ @summary@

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
