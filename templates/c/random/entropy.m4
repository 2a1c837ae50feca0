# A key from the operating system.
#
# A source file always holds _seed_system, so it may refer only to what the system is sure to have.
# The system's headers are left out: they would take many names from the user, and strict C hides
# these functions in them. <stdint.h> has defined the C library's version.
#
# Uses: base/helpers
# Reads: @name@

# musl and Solaris do not tell their versions. The one gets Linux's system call, since a weak
# reference would find nothing in a static link, and the other a weak reference.
sg_c_macro(«ENTROPY», «
/* Where a key comes from: 1 is RtlGenRandom, 2 getentropy, 3 arc4random_buf, 4 Linux's getrandom,
 * 5 getentropy if the linker finds it, and 0 nowhere. */
#if !__STDC_HOSTED__
#define sg_ENTROPY_ 0
#elif defined(_WIN32)
#define sg_ENTROPY_ 1
#elif defined(__ENVIRONMENT_MAC_OS_X_VERSION_MIN_REQUIRED__)
#if __ENVIRONMENT_MAC_OS_X_VERSION_MIN_REQUIRED__ >= 101200
#define sg_ENTROPY_ 2
#else
#define sg_ENTROPY_ 0
#endif
#elif defined(__ANDROID_API__) && __ANDROID_API__ >= 28
#define sg_ENTROPY_ 2
#elif defined(__APPLE__) || defined(__ANDROID__) || defined(__NetBSD__)
#define sg_ENTROPY_ 3
#elif defined(__GLIBC__) && __GLIBC__ * 100 + __GLIBC_MINOR__ >= 225
#define sg_ENTROPY_ 2
#elif defined(__OpenBSD__) || defined(__wasi__) || defined(__EMSCRIPTEN__)
#define sg_ENTROPY_ 2
#elif defined(__FreeBSD__) && __FreeBSD__ >= 12
#define sg_ENTROPY_ 2
#elif defined(__CYGWIN__) && defined(__NEWLIB__) && __NEWLIB__ >= 3
#define sg_ENTROPY_ 2
#elif defined(__linux__)
#include <sys/syscall.h>
#define sg_ENTROPY_ 4
#elif defined(__sun) || (defined(__unix__) && defined(__ELF__))
#define sg_ENTROPY_ 5
#else
#define sg_ENTROPY_ 0
#endif
»)

sg_helper(«ask_system», «
#ifdef __cplusplus
extern "C" {
#endif
#if sg_ENTROPY_ == 1
unsigned char __stdcall SystemFunction036(void *, unsigned long);
#ifdef _MSC_VER
#pragma comment(lib, "advapi32")
#endif
#elif sg_ENTROPY_ == 2
int getentropy(void *, size_t);
#elif sg_ENTROPY_ == 3
void arc4random_buf(void *, size_t);
#elif sg_ENTROPY_ == 4
long @name@_syscall_(long, ...) __asm__("syscall");
#elif sg_ENTROPY_ == 5
int getentropy(void *, size_t) __attribute__((weak));
#endif
#ifdef __cplusplus
}
#endif

#if __STDC_HOSTED__
static inline int sg_ask_system_(uint32_t key[8]) {
#if sg_ENTROPY_ == 1
    return SystemFunction036(key, 32) != 0;
#elif sg_ENTROPY_ == 2
    return getentropy(key, 32) == 0;
#elif sg_ENTROPY_ == 3
    arc4random_buf(key, 32);
    return 1;
#elif sg_ENTROPY_ == 4 && defined(SYS_getrandom)
    return @name@_syscall_(SYS_getrandom, key, 32L, 0L) == 32;
#elif sg_ENTROPY_ == 5
    return getentropy && getentropy(key, 32) == 0;
#else
    (void)key;
    return 0;
#endif
}
#endif
»)
