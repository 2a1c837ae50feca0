# NEON as a kind of its own. It adds to simd128.m4 the operations for lanes, which SSSE3 does not gain
# from.
#
# Uses: base/helpers base/compiler isa/operations isa/cpu isa/simd128
# Reads: sg_wants_neon

sg_guarded_section(«NEON»)
sg_kind(«NEON», «sg_u8x16», 16, «_neon», «NEON», «SIMD128», «sg_wants_neon»)
sg_assign(«sg_NEON_guard», «sg_NEON_»)

m4_define(«sg_neon_inherits», «sg_operation(«NEON», «$1», m4_defn(«sg_SIMD128_$1»))»)
sg_neon_inherits(«all8»)
sg_neon_inherits(«all16»)
sg_neon_inherits(«all32»)
sg_neon_inherits(«if_equal8»)
sg_neon_inherits(«multiply_high16»)
sg_neon_inherits(«piece»)

# sg_neon_operation(NAME, HELPER, TYPE, RESULT): a function of two vectors, a and b.
m4_define(«sg_neon_operation», «sg_operation(«NEON», «$1», «sg_$2_($»«1, $»«2)»)sg_helper_in(
    «NEON», «», «$2», «
sg_INLINE_ sg_u8x16 sg_$2_(sg_u8x16 x, sg_u8x16 y) {
    const $3 a = ($3)x, b = ($3)y;
    return (sg_u8x16)$4;
}
»)»)
m4_define(«sg_neon_intrinsic», «sg_neon_operation(«$1», «$3», «$2», «$3(a, b)»)»)

sg_neon_intrinsic(«add64», «uint64x2_t», «vaddq_u64»)
sg_neon_intrinsic(«subtract16», «uint16x8_t», «vsubq_u16»)
sg_neon_intrinsic(«pack16», «uint8x16_t», «vuzp1q_u8»)
sg_neon_intrinsic(«pack32», «uint16x8_t», «vuzp1q_u16»)
sg_neon_intrinsic(«pack_high32», «uint32x4_t», «vuzp2q_u32»)
sg_neon_intrinsic(«interleave_low8», «uint8x16_t», «vzip1q_u8»)
sg_neon_intrinsic(«interleave_high8», «uint8x16_t», «vzip2q_u8»)
sg_neon_operation(«multiply32», «vmull_u32», «uint64x2_t», «vmull_u32(vmovn_u64(a), vmovn_u64(b))»)
sg_operation(«NEON», «high32», «(sg_u8x16)((sg_u64x2)$1 >> 32)»)
