# The operations that vector algorithms are written in. sg_op(NAME, ARGUMENTS...) is that operation
# for the kind of vector in sg_vector, which is one of:
#   SIMD128   16 bytes: SSSE3 or NEON
#   NEON      16 bytes, with what lanes need
#   AVX2      32 bytes
#   AVX512    64 bytes, with VBMI
#   HALF512   32 bytes, with VBMI
# Each has a file here, and defines the operations that the algorithms use it for. These are the ones
# that several kinds share; the others are explained where they are defined.
#
#   type, bytes                the vector type, and its size
#   suffix, section            for its helpers' names, and where they go
#   is_wanted                  a flag, which --vectors sets
#   guard, is_present          tests at compile time and at run time
#   inline, entry              start a helper, and one that code without this instruction set calls
#   load(FROM, BYTES)          both touch only the first BYTES, or one vector if that is less
#   store(TO, BYTES, VECTOR)
#   permute(TABLE, INDEX)      the bytes TABLE[INDEX[0]], TABLE[INDEX[1]], ...
#   permute_pieces(TABLE, INDEX)
#                              the same within each 16 bytes
#   permute_table(FROM, INDEX) the same from the table_bytes in memory at FROM
#   select(FROM, VECTORS, UNIT, ORDER, K)
#                              vector K of the elements of UNIT bytes that ORDER takes FROM an array
#   first_at_least16(KEYS, KEY)
#                              the place of the first of 16 KEYS that is at least KEY, or else 16
#   order_type, most_vectors   what select takes
#   if_equalBITS(A, B, THEN, ELSE)
#                              in each lane, THEN if A and B are equal there
#   if_at_least8(A, LEAST, THEN, ELSE)
#                              the same if A is at least the number LEAST
#   from_KIND(VECTOR)          a narrower vector, in the low bytes
#
# A number in the others' names is the bits of a lane. all repeats a value; multiply32 takes the low
# halves of 64-bit lanes and high32 shifts the high ones down; pack narrows two vectors to one, and
# interleave mixes them, within each 16 bytes; piece(VECTOR, K) is its Kth 16 bytes; rotate32_byBITS
# is there only where it beats two shifts; shift_each takes a count for each lane.
#
# Uses: base/helpers

m4_define(«sg_of_kind», «sg_call(«sg_»sg_vector«_$1», m4_shift($@))»)
m4_define(«sg_op», «sg_assign(«sg_uses_operations», 1)sg_of_kind($@)»)
m4_define(«sg_uses_operations», 0)
m4_define(«sg_v», «sg_op(type)»)
m4_define(«sg_for_simd128», «sg_for(«sg_vector», «SIMD128», «$1»)»)

# sg_operation(KIND, NAME, TEXT)
m4_define(«sg_operation», «m4_define(«sg_$1_$2», «$3»)»)

# sg_kind(KIND, TYPE, BYTES, SUFFIX, SECTION, MACRO, IS_WANTED): a kind's first operations. MACRO names
# its instruction set (cpu.m4).
m4_define(«sg_kind», «sg_operation(«$1», «type», «$2»)sg_operation(«$1», «bytes», «$3»)
sg_operation(«$1», «suffix», «$4»)sg_operation(«$1», «section», «$5»)
sg_operation(«$1», «guard», «sg_$6_»)sg_operation(«$1», «is_present», «sg_HAS_$6_»)
sg_operation(«$1», «inline», «sg_$6_»)sg_operation(«$1», «entry», «sg_$6_ENTRY_»)
sg_operation(«$1», «is_wanted», «$7»)»)

# sg_vector_helper(NAME, LINES): a helper that is written once for each kind.
m4_define(«sg_vector_helper», «sg_helper_in(«sg_op(section)», «sg_op(suffix)», $@)»)

# The compiler's own vectors, in lanes of some bits. sg_u8x_ is u8x32 for AVX2, and so on.
m4_define(«sg_lane_type», «sg_helper_in(«VECTORS», «m4_eval(sg_op(bytes) * 8 / $1)», «u$1x», «
typedef uint$1_t sg_u$1x_ __attribute__((vector_size(sg_op(bytes))));
»)»)
sg_lane_type(8)
sg_lane_type(16)
sg_lane_type(32)
sg_lane_type(64)
m4_define(«sg_u8x16», «sg_for_simd128(«sg_u8x_»)»)
m4_define(«sg_u16x8», «sg_for_simd128(«sg_u16x_»)»)
m4_define(«sg_u64x2», «sg_for_simd128(«sg_u64x_»)»)

sg_vector_helper(«get», «
sg_op(inline) sg_v sg_get_(const void *from) {
    sg_v loaded;
    __builtin_memcpy(&loaded, from, sizeof loaded);
    return loaded;
}
»)

sg_vector_helper(«set», «
sg_op(inline) void sg_set_(void *to, sg_v stored) {
    __builtin_memcpy(to, &stored, sizeof stored);
}
»)

sg_vector_helper(«hidden», «
/* Makes an x86 compiler forget what it knows of a vector. */
sg_op(inline) sg_v sg_hidden_(sg_v vector) {
#ifdef __x86_64__
    __asm__("" : "+v"(vector));
#endif
    return vector;
}
»)
