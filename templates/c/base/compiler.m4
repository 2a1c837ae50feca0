# What the compiler offers. SHUFGEN_PORTABLE turns off all assembly.
#
# Uses: base/helpers
# Reads: sg_constant_time sg_generator sg_is_tiny sg_longest_unrolled_loop sg_unroll

# pcc defines __GNUC__ and takes GNU assembly, but lacks the pragmas and many built-in functions.
m4_define(«sg_claims_gnu», «defined(__GNUC__) || defined(__clang__)»)
m4_define(«sg_is_gnu», «(defined(__GNUC__) && !defined(__PCC__)) || defined(__clang__)»)
m4_define(«sg_has_x86_asm», «(sg_claims_gnu) && defined(__x86_64__) && !defined(SHUFGEN_PORTABLE)»)
m4_define(«sg_optimises», «defined(__OPTIMIZE__) && !defined(__OPTIMIZE_SIZE__)»)
m4_define(«sg_is_microcontroller»,
    «__SIZEOF_POINTER__ < 8 && !(defined(__unix__) || defined(_WIN32) || defined(__wasm__))»)

m4_define(«sg_is_rolled», «sg_is(sg_unroll, none)»)
m4_define(«sg_is_straight», «sg_is(sg_unroll, full)»)

# sg_unrolled_if(FLAG, INDENT): goes before a loop of a known length.
m4_define(«sg_unrolled_if», «sg_when($1, «
$2«»sg_UNROLL_
»)»)
m4_define(«sg_is_short», «m4_eval($1 <= sg_longest_unrolled_loop)»)

# sg_unrolled_if_full(INDENT): for a loop that the compiler otherwise judges best.
m4_define(«sg_unrolled_if_full», «sg_unrolled_if(sg_is_straight, «$1»)»)

# sg_in_sixteens(INDENT, COUNT, STATEMENT): for each i below COUNT. At -O2, GCC makes vectors only of a
# loop that leaves nothing over.
sg_lines(«sg_in_sixteens», «
$1for (size_t i = 0; i != ($2) / 16 * 16; i++)
$1    $3;
$1for (size_t i = ($2) / 16 * 16; i < $2; i++)
$1    $3;
»)

# Sanitizers make unrolled code very slow to compile, which matters only where there is some.
sg_c_macro(«TUNED», «
/* Inlining and unrolling are forced only in builds that are after speed. */
#if sg_optimises && !defined(__SANITIZE_ADDRESS__)
#ifdef __has_feature
#define sg_TUNED_ !__has_feature(address_sanitizer)
#else
#define sg_TUNED_ 1
#endif
#else
#define sg_TUNED_ 0
#endif
»)

sg_c_macro(«INLINE», «sg_if(sg_constant_time, «sg_inline_always», «sg_inline_as_asked»)»)

sg_lines(«sg_inline_always», «
/* Inlining keeps secrets in the frames that are cleared. */
#if sg_is_gnu
#define sg_INLINE_ static inline __attribute__((always_inline))
#else
#define sg_INLINE_ static
#endif
»)

sg_lines(«sg_inline_as_asked», «sg_when(sg_is_rolled, «
#define sg_INLINE_ static
», «
#if sg_unless(sg_is_tiny, «defined(__SDCC) /* which inlines all that it may, however large */
#define sg_INLINE_ static
#elif »)!(sg_is_gnu)
#define sg_INLINE_ static inline
sg_without(sg_or(sg_is_straight, sg_is_tiny), «
#elif defined(sg_SMALL_) && !defined(__clang__)
#define sg_INLINE_ static __attribute__((noinline, unused, optimize("Os")))
»)
sg_without(sg_is_straight, «
#elif sg_if(sg_is_tiny, «sg_is_microcontroller», «defined(sg_SMALL_)»)
#define sg_INLINE_ static __attribute__((noinline, unused)) /* a microcontroller */
»)
#elif sg_if(sg_is_straight, «defined(__OPTIMIZE__)», «sg_if(sg_is_tiny, «sg_optimises», «sg_TUNED_»)»)
#define sg_INLINE_ static inline __attribute__((always_inline))
#else
#define sg_INLINE_ static inline
#endif
»)»)

sg_guarded_section(«SMALL»)
sg_c_macro(«SMALL», «
/* A microcontroller gets small code at any -O. */
#if defined(__SDCC)
#define sg_SMALL_
#elif sg_is_gnu
#if sg_is_microcontroller
#define sg_SMALL_
#endif
#endif
»)

sg_c_macro(«OUT_OF_LINE», «
#if sg_is_gnu
#define sg_OUT_OF_LINE_ static __attribute__((noinline))
#elif defined(_MSC_VER)
#define sg_OUT_OF_LINE_ static __declspec(noinline)
#else
#define sg_OUT_OF_LINE_ static
#endif
»)

m4_define(«sg_may_unroll», «sg_if(sg_is_straight, «defined(__OPTIMIZE__)», «sg_TUNED_ && !defined(sg_SMALL_)»)»)
sg_c_macro(«UNROLL», «sg_when(sg_is_rolled, «
#define sg_UNROLL_
», «
#if sg_may_unroll && defined(__clang__)
#define sg_UNROLL_ _Pragma("clang loop unroll(full)")
#elif sg_may_unroll && __GNUC__ >= 8
#define sg_UNROLL_ _Pragma("GCC unroll sg_if(sg_is_straight, 4096, 64)")
#else
#define sg_UNROLL_
#endif
»)»)

m4_define(«sg_gcc_optimises»,
    «defined(__GNUC__) && defined(__OPTIMIZE__) && !defined(__CUDACC__) && !defined(__PCC__)»)

# Round the implementation, these two make the compiler prefer small code, whatever its flags.
sg_lines(«sg_prefer_size», «sg_when(sg_is_rolled, «
#if defined(__clang__) && defined(__OPTIMIZE__)
#pragma clang attribute push(__attribute__((minsize)), apply_to = function)
#elif sg_gcc_optimises
#pragma GCC push_options
#pragma GCC optimize("Os")
#endif
»)»)

sg_lines(«sg_end_prefer_size», «sg_when(sg_is_rolled, «
#if defined(__clang__) && defined(__OPTIMIZE__)
#pragma clang attribute pop
#elif sg_gcc_optimises
#pragma GCC pop_options
#endif
»)»)

sg_c_macro_if(«RARELY», «(condition)», «sg_is_gnu», «__builtin_expect(condition, 0)», «(condition)»)

sg_c_macro(«X86_ASM», «
#if sg_has_x86_asm
#define sg_X86_ASM_
#endif
»)

sg_c_macro_if(«HIDE», «(value)», «defined(sg_X86_ASM_)», «__asm__("" : "+r"(value))», «(void)0»,
    «Makes the compiler forget what it knows of a value.»)
sg_c_macro_if(«HIDE_HERE», «(value)», «defined(sg_X86_ASM_)», «__asm__ __volatile__("" : "+r"(value))»,
    «(void)0», «Hides a value from the compiler, and at just this point.»)
sg_c_macro_if(«FENCE», «», «sg_TUNED_ && !defined(SHUFGEN_PORTABLE)»,
    «__asm__ __volatile__("" : : : "memory")», «(void)0»)

# pcc has no __builtin_memmove.
sg_c_macro_if(«COPIES», «», «sg_TUNED_ && __STDC_HOSTED__ && !defined(sg_SMALL_) && !defined(__PCC__)», «sg_not(sg_is_rolled)», «0»,
    «Whether to copy with memcpy, which a small or freestanding build does without.»)

m4_define(«sg_has_cxx11», «__cplusplus >= 201103L || defined(_MSC_VER)»)

# A table that scalar code reads is declared with sg_FLASH_, and read by sg_READ_(TYPE, ENTRY).
sg_c_macro(«FLASH», «
#ifdef __AVR__ /* which would copy tables into its RAM */
#include <avr/pgmspace.h>
#define sg_FLASH_ PROGMEM
#else
#define sg_FLASH_
#endif
»)

sg_c_macro(«READ», «
/* clang-format off */
#ifdef __AVR__
#define sg_READ_(type, entry) \
    __extension__({ type value; memcpy_P(&value, &(entry), sizeof value); value; })
#else
#define sg_READ_(type, entry) (entry)
#endif
/* clang-format on */
»)

sg_lines(«sg_ignore_warnings», «
#if sg_is_gnu
#pragma GCC diagnostic push /* a program need not call every function, and C++ meets C's casts */
#pragma GCC diagnostic ignored "-Wpragmas"
#pragma GCC diagnostic ignored "-Wunknown-warning-option"
#pragma GCC diagnostic ignored "-Wunused-function"
#pragma GCC diagnostic ignored "-Wold-style-cast"
#pragma GCC diagnostic ignored "-Wuseless-cast"
sg_when(sg_or(sg_is_mentioned(«ask_system»), sg_is(sg_generator, user)), «
#pragma GCC diagnostic ignored "-Wredundant-decls"
»)
sg_when(sg_is_mentioned(«VECTORS»), «
#pragma GCC diagnostic ignored "-Wunused-const-variable"
»)
sg_when(sg_is_mentioned(«AVX512»), «
#if defined(__cplusplus) && !defined(__clang__) && __GNUC__ == 12 /* it faults its own headers */
#pragma GCC diagnostic ignored "-Wuninitialized"
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#endif
»)
#endif
»)

sg_lines(«sg_restore_warnings», «
#if sg_is_gnu
#pragma GCC diagnostic pop
#endif
»)

# Without the instruction, the built-in function would call the compiler's library.
sg_helper(«ones», «
sg_INLINE_ size_t sg_ones_(uint64_t x) {
#if (sg_claims_gnu) && (defined(__POPCNT__) || defined(__wasm__))
    return (size_t)__builtin_popcountll(x);
#else
    x -= x >> 1 & 0x5555555555555555u;
    x = (x & 0x3333333333333333u) + (x >> 2 & 0x3333333333333333u);
    x = (x + (x >> 4)) & 0x0f0f0f0f0f0f0f0fu;
    return (size_t)(x * 0x0101010101010101u >> 56);
#endif
}
»)
