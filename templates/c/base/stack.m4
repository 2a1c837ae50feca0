# Clearing the stack after code that has handled secrets.
#
# C cannot name what a compiler spills. So such code is a function of its own, which returns how
# deep its frame went, and its caller then overwrites all the stack down to there.

sg_c_macro(«APART», «
#if sg_is_gnu
#define sg_APART_ static __attribute__((noinline))
#elif defined(_MSC_VER)
#define sg_APART_ static __declspec(noinline)
#else
#define sg_APART_ static
#endif
»)

sg_lines(«sg_inline_always», «
/* Inlining keeps secrets in the frames that are cleared. */
#if sg_is_gnu
#define sg_INLINE_ static inline __attribute__((always_inline))
#else
#define sg_INLINE_ static
#endif
»)

sg_helper(«frame», «
sg_APART_ uintptr_t sg_frame_(void) {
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
sg_APART_ uintptr_t $1«»($3) {
    volatile size_t gap[12]; /* the top of the frame, which clearing cannot be sure to reach */
    gap[0] = 0;
    return $2«»($4) + gap[0];
}
»)

sg_c_macro(«MARGIN», «
#if sg_TUNED_ && SIZE_MAX > 0xffffffffu
#define sg_MARGIN_ 1
#else
#define sg_MARGIN_ (64 * sizeof(void *))
#endif
»)

sg_helper(«erase», «
/* A compiler may drop a memset that nothing reads, but not these stores. */
static inline void sg_erase_(volatile void *secret, size_t bytes) {
    for (size_t i = 0; i < bytes; i++)
        ((volatile unsigned char *)secret)[i] = 0;
}
»)

sg_helper(«scrub», «
/* Clears the stack that a function has just left, down to the address `depth`. */
sg_APART_ void sg_scrub_(uintptr_t depth) {
#if sg_is_gnu
#ifdef sg_VECTORS_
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
