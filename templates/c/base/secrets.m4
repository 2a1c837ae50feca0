# Handling secrets, and clearing the stack afterwards.
#
# C cannot name what a compiler spills. So such code is a function of its own, which returns how
# deep its frame went, and its caller then overwrites all the stack down to there.
#
# Uses: base/helpers base/compiler

sg_helper(«frame», «
sg_OUT_OF_LINE_ uintptr_t sg_frame_(void) {
#if sg_is_gnu
    return (uintptr_t)__builtin_frame_address(0);
#else
    return 0;
#endif
}
»)

# An address below the function's frame. The margin holds the frames of small helpers that were not
# inlined, and keeps this from being a tail call.
m4_define(«sg_depth», «sg_frame_() - sg_MARGIN_»)

# sg_scrubbed(NAME, WORKER, PARAMETERS, ARGUMENTS): a function for sg_scrub_ to follow.
sg_lines(«sg_scrubbed», «
sg_OUT_OF_LINE_ uintptr_t $1«»($3) {
    volatile size_t gap[12]; /* the top of the frame, which clearing cannot be sure to reach */
    gap[0] = 0;
    return $2«»($4) + gap[0];
}
»)

sg_c_macro_if(«MARGIN», «», «sg_TUNED_ && SIZE_MAX > 0xffffffffu», «1», «(64 * sizeof(void *))»)

sg_helper(«erase», «
/* A compiler may drop a memset that nothing reads, but not these stores. */
static inline void sg_erase_(volatile void *secret, size_t bytes) {
    for (size_t i = 0; i < bytes; i++)
        ((volatile unsigned char *)secret)[i] = 0;
}
»)

sg_helper(«scrub», «
/* Clears the stack that a function has just left, down to the address `depth`. */
sg_OUT_OF_LINE_ void sg_scrub_(uintptr_t depth) {
#if sg_is_gnu
#if (defined(__SSE2__) || defined(__ARM_NEON)) && SIZE_MAX > 0xffffffffu
    typedef uint64_t unit __attribute__((vector_size(16)));
    const unit zero = {0, 0};
#else
    typedef size_t unit;
    const unit zero = 0;
#endif
    const uintptr_t here = (uintptr_t)__builtin_frame_address(0);
    size_t left = 4 * (here > depth ? (here - depth) / sizeof(unit[4]) + 1 : 1);
    volatile unit *room = (volatile unit *)__builtin_alloca(left * sizeof(unit));
    for (; left > 0; left -= 4) {
        room[left - 1] = zero;
        room[left - 2] = zero;
        room[left - 3] = zero;
        room[left - 4] = zero;
    }
#else
    unsigned char room[sg_MARGIN_]; /* no other compiler tells the depth */
    sg_erase_(room, sizeof room);
    (void)depth;
#endif
}
»)

# sg_forget(ARRAY)
sg_lines(«sg_forget», «
#if !(sg_is_gnu)
    sg_erase_($1, sizeof $1);
#endif
»)

sg_c_macro(«REVEAL», «
/* Tells Valgrind, for the test bench, that a value is no secret. */
#ifdef SHUFGEN_VALGRIND
#include <valgrind/memcheck.h>
#define sg_REVEAL_(flag) (void)VALGRIND_MAKE_MEM_DEFINED(&(flag), sizeof(flag))
#else
#define sg_REVEAL_(flag) (void)0
#endif
»)

sg_helper(«unknown_one», «
/* 1, unknown to the compiler, which would turn a mask that it understood back into a branch. */
sg_INLINE_ unsigned sg_unknown_one_(void) {
    volatile unsigned one = 1;
    return one;
}
»)

sg_helper(«equal», «
/* All ones if two positions below 2^15 are the same, and else 0. */
sg_INLINE_ unsigned sg_equal_(size_t first, size_t second, unsigned one) {
    return 0u - (((unsigned)(first ^ second) - one) >> 15 & one);
}
»)
