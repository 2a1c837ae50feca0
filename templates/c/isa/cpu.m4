# Which instruction sets a build may use, and which of them the CPU has.
#
# Uses: base/helpers base/compiler isa/operations
# Reads: sg_wants_avx2 sg_wants_avx512 sg_wants_neon sg_wants_ssse3 @NAME@ @name@

m4_define(«sg_wants_x86», «m4_eval(sg_wants_ssse3 || sg_wants_avx2 || sg_wants_avx512)»)
m4_define(«sg_wants_vectors», «sg_or(sg_wants_x86, sg_wants_neon)»)

sg_lines(«sg_x86_headers», «
#include <smmintrin.h>
sg_when(sg_is_mentioned(«AVX2»), «
#include <avxintrin.h>
#include <avx2intrin.h>
»)
sg_when(sg_is_mentioned(«AVX512»), «
#include <avx512fintrin.h>
#include <avx512bwintrin.h>
#include <avx512dqintrin.h>
#include <avx512vbmiintrin.h>
#include <avx512vbmivlintrin.h>
»)
»)

sg_guarded_section(«VECTORS»)
sg_c_macro(«VECTORS», «
/* Every path gives the same permutations. Define SHUFGEN_PORTABLE to turn vectors and assembly off,
 * or SHUFGEN_NO_AVX512, SHUFGEN_NO_AVX2 or SHUFGEN_NO_VECTORS to stop below those. */
#if __STDC_HOSTED__ && !defined(SHUFGEN_PORTABLE) && !defined(SHUFGEN_NO_VECTORS)
#if (defined(__clang__) || (defined(__GNUC__) && __GNUC__ >= 8)) && !defined(__CUDACC__)
sg_when(sg_wants_x86, «
#if defined(__AVX10_1__) && defined(__clang__) && __clang_major__ <= 19
/* These versions cannot compile their own intrinsics for AVX10. */
#elif defined(__x86_64__) && defined(__SSE2__)
sg_when(sg_uses_operations, «
#include <immintrin.h>
»)
#define sg_VECTORS_
sg_when(sg_is_mentioned(«X86»), «
#define sg_X86_
»)
sg_when(sg_uses_operations, «
#ifdef _MSC_VER /* clang-cl's header leaves out what the flags do not promise */
/* clang-format off */
sg_x86_headers
/* clang-format on */
#endif
»)
»)
sg_when(sg_if(sg_wants_x86, «sg_is_mentioned(«NEON»)», 1), «
sg_if(sg_wants_x86, «#elif», «#if») defined(__AARCH64EL__) && defined(__ARM_NEON)
#include <arm_neon.h>
#define sg_VECTORS_
sg_when(sg_is_mentioned(«NEON»), «
#define sg_NEON_
»)
»)
#endif
#endif
#endif
»)
sg_c_macro(«X86», «sg_discard(sg_VECTORS_)»)
sg_c_macro(«NEON», «sg_discard(sg_VECTORS_)»)

sg_c_macro_if(«ALIGNED», «», «defined(sg_VECTORS_)», «__attribute__((aligned(64)))»)

# sg_instruction_set(NAME, LINES): LINES define NAME through the two macros below.
m4_define(«sg_instruction_set», «sg_c_macro(«$1», «$2»)sg_c_macro(«$1_ENTRY»,
    «sg_discard(sg_$1_)»)sg_c_macro(«HAS_$1», «sg_discard(sg_$1_ sg_if(sg_wants_x86, «sg_cpu_has_»))»)»)

# sg_promised(NAME): for an instruction set that the compiler's flags promise.
sg_lines(«sg_promised», «
#define sg_$1_ sg_INLINE_
sg_when(sg_is_mentioned(«$1_ENTRY»), «
#define @NAME@_$1_ENTRY_ sg_INLINE_
»)
sg_when(sg_is_mentioned(«HAS_$1»), «
#define @NAME@_HAS_$1_ 1
»)
»)

# sg_looked_for(NAME, TARGET, LEVEL): for one that is looked for at run time.
sg_lines(«sg_looked_for», «
#define sg_$1_ sg_INLINE_ __attribute__((target($2)))
sg_when(sg_is_mentioned(«$1_ENTRY»), «
#define @NAME@_$1_ENTRY_ static inline __attribute__((target($2)))
»)
sg_when(sg_is_mentioned(«HAS_$1»), «
#define @NAME@_HAS_$1_ @name@_cpu_has_($3)
»)
»)

sg_helper_in(«VECTORS», «», «cpu_has», «
#ifdef sg_X86_
/* Returns 1 for a plain x86-64 CPU, 2 with SSSE3, 3 with AVX2, and 4 with the AVX-512 used here. */
static inline __attribute__((cold)) int @name@_ask_cpu_(void) {
    const uint32_t ssse3 = 1u << 9, avx = 3u << 27, avx2 = 1u << 5, vbmi = 1u << 1;
    const uint32_t avx512_f_dq_bw_vl = 3u << 16 | 3u << 30;
    uint32_t a, b, c, d, saved;
    __asm__ __volatile__("cpuid" : "=a"(a), "=b"(b), "=c"(c), "=d"(d) : "a"(1), "c"(0));
    if ((c & avx) != avx)
        return c & ssse3 ? 2 : 1;
    /* The system must also save the wider registers. */
    __asm__ __volatile__("xgetbv" : "=a"(saved), "=d"(d) : "c"(0));
    __asm__ __volatile__("cpuid" : "=a"(a), "=b"(b), "=c"(c), "=d"(d) : "a"(0), "c"(0));
    if (a < 7 || (saved & 0x06) != 0x06)
        return 2;
    __asm__ __volatile__("cpuid" : "=a"(a), "=b"(b), "=c"(c), "=d"(d) : "a"(7), "c"(0));
    if (!(b & avx2))
        return 2;
    return (saved & 0xe0) == 0xe0 && !(~b & avx512_f_dq_bw_vl) && c & vbmi ? 4 : 3;
}

/* Asking is slow, so the answer is kept. Threads that race to do so store the same value. */
sg_INLINE_ int sg_cpu_has_(int level) {
    static int known;
    int answer = __atomic_load_n(&known, __ATOMIC_RELAXED);
    if (answer < level && sg_RARELY_(answer == 0))
        __atomic_store_n(&known, answer = @name@_ask_cpu_(), __ATOMIC_RELAXED);
    return answer >= level;
}
#endif
»)
