m4_divert(-1)
# What every target's templates can use. docs/code.md explains how they are run.
#
# The default quotes would eat Verilog's backticks, and brackets clash with a[b[i]].
m4_changequote(«, »)

# sg_if(FLAG, THEN, ELSE): THEN where FLAG is 1.
m4_define(«sg_if», «m4_ifelse(«$1», «1», «$2», «$3»)»)

# sg_unless(FLAG, THEN)
m4_define(«sg_unless», «m4_ifelse(«$1», «1», «», «$2»)»)

# sg_call(MACRO, ARGUMENTS...): calls a macro whose name is computed.
m4_define(«sg_call», «$1(m4_shift($@))»)

# A line that holds nothing but ¦ marks and spaces is dropped from the output. So the macros below
# take whole lines, with the opening quote ending one line and the closing quote starting another.

# sg_lines(MACRO, LINES): defines a macro.
m4_define(«sg_lines», «m4_define(«$1», «¦$2¦»)»)

# sg_when(FLAG, LINES, OTHER_LINES)
m4_define(«sg_when», «¦m4_ifelse(«$1», «1», «$2», «$3»)¦»)

# sg_without(FLAG, LINES)
m4_define(«sg_without», «sg_when(«$1», «», «$2»)»)
