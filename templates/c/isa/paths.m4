# Choosing a path for the CPU. Nothing is written for the vectors that --vectors leaves out.
#
# Uses: base/helpers isa/operations isa/cpu
# Reads: sg_wants_avx2 sg_wants_ssse3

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

# sg_simd128_paths(CONDITION, LINES): the same for 16-byte code. That serves wider instruction sets too,
# so it stays if they do.
sg_lines(«sg_simd128_paths», «
sg_without(sg_wants_ssse3, «sg_path(sg_if(sg_wants_avx2, «AVX2», «AVX512»), «$1», «sg_for_simd128(«$2»)»)»)
sg_path(«SIMD128», «$1», «$2»)
»)

# sg_with_vectors(LINES, OTHER_LINES): LINES need no path, since they use only SSE2 or NEON.
sg_lines(«sg_with_vectors», «sg_when(sg_wants_vectors, «
#ifdef sg_VECTORS_
¦$1¦
m4_ifelse(«$2», «», «¦», «#else
¦$2¦»)
#endif
», «$2»)»)
