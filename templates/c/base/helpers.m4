# Private functions, types, tables and macros, each written out only if the file mentions it.
#
# Defining a helper called swap makes sg_swap_ its name. The first mention expands its lines unseen,
# which finds the helpers that it needs in turn, and then adds it to its section of the file. So
# each stands after what it uses, and none is there unused.
#
# Helpers can depend on two settings, and are then written once for each value that is met:
#   sg_array    what the array holds (base/arrays.m4)
#   sg_vector   the kind of vector (isa/operations.m4)
#
# Reads: @NAME@ @name@

m4_define(«sg_array», «element»)
m4_define(«sg_vector», «SIMD128»)

# sg_for(SETTING, VALUE, TEXT)
m4_define(«sg_for», «m4_pushdef(«$1», «$2»)$3«»m4_popdef(«$1»)»)

m4_define(«sg_discard», «»)
m4_define(«sg_append», «sg_assign(«$1», m4_defn(«$1»)«$2»)»)

# sg_arguments(COUNT, ARGUMENTS...): gives back the arguments that m4 took from after a name.
m4_define(«sg_arguments», «m4_ifelse($1, 0, «», «(sg_listed(m4_shift($@)))»)»)
m4_define(«sg_listed», ««$1»m4_ifelse($#, 1, «», «, sg_listed(m4_shift($@))»)»)

# sg_is_mentioned(NAME): a flag, which is final once the sections are being written.
m4_define(«sg_is_mentioned», «m4_ifdef(«sg_lines_of_$1», «m4_ifdef(«sg_mentioned_$1», 1, 0)»,
    «sg_fatal(«a template asks for '$1', which is not a helper»)»)»)

# sg_mention(NAME, SECTION, SUFFIX)
m4_define(«sg_mention», «m4_ifdef(«sg_mentioned_$1$3», «», «m4_define(
    «sg_mentioned_$1$3»)sg_discard(sg_lines_of_$1)sg_enlist(«$1», «$2», sg_array, sg_vector)»)»)
m4_define(«sg_enlist», «sg_append(«sg_section_$2», «sg_put_helper(«$1», «$3», «$4»)»)»)
m4_define(«sg_put_helper», «sg_for(«sg_array», «$2», «sg_for(«sg_vector», «$3», «sg_lines_of_$1»)»)

»)

# sg_helper_in(SECTION, SUFFIX, NAME, LINES). SECTION and SUFFIX are expanded at each mention.
m4_define(«sg_helper_in», «sg_lines(«sg_lines_of_$3», «$4»)m4_define(«sg_$3_»,
    «sg_mention(«$3», $1, $2)@name@_$3«»$2«»_«»sg_arguments($»«#, $»«@)»)»)

# Each of these takes (NAME, LINES). A dispatcher chooses among the paths, and so follows them all.
m4_define(«sg_helper», «sg_helper_in(«scalar», «», $@)»)
m4_define(«sg_dispatcher», «sg_helper_in(«dispatch», «», $@)»)

# sg_table(DECLARATION, ROWS)
sg_lines(«sg_table», «
/* clang-format off */
static const $1 = {
    $2
};
/* clang-format on */
»)

# sg_c_macro(NAME, LINES): a macro of the preprocessor, which the end of the file undefines.
m4_define(«sg_c_macro», «sg_lines(«sg_lines_of_$1», «$2»)m4_define(«sg_$1_»,
    «sg_unless(sg_is_mentioned(«$1»), «sg_append(«sg_undefinitions», «#undef @NAME@_$1_
»)»)sg_mention(«$1», «macros»)@NAME@_$1_«»sg_arguments($»«#, $»«@)»)»)

# sg_c_macro_if(NAME, PARAMETERS, CONDITION, THEN, ELSE, COMMENT)
m4_define(«sg_c_macro_if», «sg_c_macro(«$1», «
m4_ifelse(«$6», «», «¦», «/* $6 */»)
#if $3
#define sg_$1_$2 $4
#else
#define sg_$1_$2«»m4_ifelse(«$5», «», «», « $5»)
#endif
»)»)

m4_define(«sg_undefinitions», «¦»)
m4_define(«sg_section_macros»)
m4_define(«sg_section_scalar»)
m4_define(«sg_section_dispatch»)
m4_define(«sg_guarded_sections»)

# sg_guarded_section(NAME): adds one that is compiled where the macro of that name is defined.
m4_define(«sg_guarded_section», «m4_define(«sg_section_$1»)sg_append(«sg_guarded_sections»,
    «m4_ifelse(m4_defn(«sg_section_$1»), «», «», «#ifdef sg_$1_

sg_section_$1
#endif

»)»)»)

# sg_with_helpers(MACRO): writes the helpers and then MACRO, which sg_discard has expanded before.
sg_lines(«sg_with_helpers», «
sg_section_macros
sg_section_scalar
sg_guarded_sections
sg_section_dispatch
$1

sg_undefinitions
»)

# A list of statements has each one's kind as its first argument.
m4_define(«sg_statement», «sg_statement_$1(m4_shift($@))»)

# sg_count_up(FIRST, END): the numbers from FIRST to below END, with commas.
m4_define(«sg_count_up», «$1«»m4_ifelse(m4_incr($1), $2, «», «, sg_count_up(m4_incr($1), $2)»)»)
