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
