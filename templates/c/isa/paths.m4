# Choosing a path for the CPU. Nothing is written for the vectors that --vectors leaves out.
#
# Uses: base/helpers isa/operations isa/cpu

m4_define(«sg_and_then», «m4_ifelse($1, «», «», «$1 && »)»)

# sg_path(KIND, CONDITION, LINES): LINES run if the build has that kind of vector, CONDITION holds or is
# empty, and the CPU has the instructions. They are indented by 8, and call an `entry` helper.
sg_lines(«sg_path», «sg_for(«sg_vector», «$1», «sg_when(sg_of_kind(is_wanted), «
#ifdef sg_of_kind(guard)
    if (sg_and_then(«$2»)sg_of_kind(is_present)) {
¦$3¦
    }
#endif
»)»)»)

# sg_with_vectors(LINES, OTHER_LINES): LINES need no path, since they use only SSE2 or NEON.
sg_lines(«sg_with_vectors», «sg_when(sg_wants_vectors, «
#ifdef sg_VECTORS_
¦$1¦
m4_ifelse(«$2», «», «¦», «#else
¦$2¦»)
#endif
», «$2»)»)
