m4_divert(-1)
# What every target's templates can use. docs/code.md explains how they are run.
#
# The default quotes would eat Verilog's backticks, and brackets clash with a[b[i]].
m4_changequote(«, »)

# GNU m4 defines these whatever its prefix, and C has its own use for them.
m4_undefine(«__gnu__», «__unix__», «__windows__»)

# sg_fatal(MESSAGE): ends the run.
m4_define(«sg_fatal», «m4_errprint(«$1
»)m4_m4exit(1)»)

# sg_assign(MACRO, TEXT): gives a variable a value, which may replace an earlier one.
m4_define(«sg_assign», m4_defn(«m4_define»))

# All templates share one name space. So m4_define refuses a name that is taken, except for a hook.
sg_assign(«m4_define», «m4_ifdef(«$1», «m4_ifdef(«sg_open_$1», «m4_undefine(«sg_open_$1»)»,
    «sg_fatal(«a template defines '$1', which is already defined»)»)»)sg_assign(«$1», «$2»)»)

# sg_if(FLAG, THEN, ELSE). A flag is 1 or 0. Anything else is misspelt or unbound, and is fatal.
m4_define(«sg_if», «m4_ifelse(«$1», «1», «$2», «$1», «0», «$3»,
    «sg_fatal(«a template tests '$1', which is not a bound flag»)»)»)

# sg_unless(FLAG, THEN)
m4_define(«sg_unless», «sg_if(«$1», «», «$2»)»)

# sg_not(FLAG), sg_and(FLAG, FLAG) and sg_or(FLAG, FLAG) are flags. Quote a second flag that is
# bound only where the first one leaves the answer open.
m4_define(«sg_not», «sg_if(«$1», «0», «1»)»)
m4_define(«sg_and», «sg_if(«$1», «sg_if($2, «1», «0»)», «0»)»)
m4_define(«sg_or», «sg_if(«$1», «1», «sg_if($2, «1», «0»)»)»)

# sg_is(BINDING, VALUE): a flag that compares a bound number or word. An unbound one is fatal.
m4_define(«sg_is», «m4_ifelse(m4_index(«$1», «sg_»), «-1», «m4_ifelse(«$1», «$2», «1», «0»)»,
    «sg_fatal(«a template compares '$1', which is not bound»)»)»)

# sg_call(MACRO, ARGUMENTS...): calls a macro whose name is computed.
m4_define(«sg_call», «$1(m4_shift($@))»)

# A line that holds nothing but ¦ marks and spaces is dropped from the output. So the macros below
# take whole lines, with the opening quote ending one line and the closing quote starting another.

# sg_lines(MACRO, LINES): defines a macro.
m4_define(«sg_lines», «m4_define(«$1», «¦$2¦»)»)

# sg_hook(MACRO, LINES): declares a hook, which is a macro that one other template may define again.
m4_define(«sg_hook», «sg_lines($@)m4_define(«sg_open_$1»)»)

# sg_supply(FLAG, HOOK, LINES): defines a hook again if FLAG is set.
m4_define(«sg_supply», «m4_ifdef(«$2», «sg_if(«$1», «sg_lines(«$2», «$3»)»)»,
    «sg_fatal(«a template supplies '$2', which is not a hook»)»)»)

# sg_when(FLAG, LINES, OTHER_LINES)
m4_define(«sg_when», «¦sg_if(«$1», «$2», «$3»)¦»)

# sg_without(FLAG, LINES)
m4_define(«sg_without», «sg_when(«$1», «», «$2»)»)

# sg_repeat(COUNT, TEXT): COUNT copies of TEXT.
m4_define(«sg_repeat», «m4_ifelse(«$1», «0», «»,
    «m4_ifelse(m4_eval($1 % 2), «1», «$2»)«»sg_repeat(m4_eval($1 / 2), «$2«»$2»)»)»)

# sg_joined(COUNT, TEXT, GAP): at least one copy of TEXT, with GAP between each two.
m4_define(«sg_joined», «$2«»sg_repeat(m4_decr($1), «$3«»$2»)»)
