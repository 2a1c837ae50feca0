/* Where ChaCha20's key comes from on each system, and what happens to a state without one. */
#include "suite.h"

#include <signal.h>

#define LINUX "x86_64-linux-gnu -D__GLIBC__=2 -D__GLIBC_MINOR__="

/* `needed` is what the linker must find. Each row follows that system's manual. */
static const struct {
    const char *target, *needed;
} systems[] = {
    {LINUX "25", "getentropy\n"},
    {LINUX "24", "syscall\n"},
    {"x86_64-linux-musl", "syscall\n"},
    {"aarch64-linux-android28", "getentropy\n"},
    {"aarch64-linux-android27", "arc4random_buf\n"},
    {"x86_64-apple-macos10.12", "getentropy\n"},
    {"x86_64-apple-macos10.11", ""},
    {"arm64-apple-ios15", "arc4random_buf\n"},
    {"x86_64-freebsd12", "getentropy\n"},
    {"x86_64-freebsd11", ""},
    {"x86_64-openbsd", "getentropy\n"},
    {"x86_64-netbsd", "arc4random_buf\n"},
    {"x86_64-pc-solaris2.11", ""},
    {"powerpc64-ibm-aix7.2", ""},
    {"wasm32-wasi", "getentropy\n"},
    {"x86_64-windows-gnu", "SystemFunction036\n"},
};

/* The systems' headers are not here. Clang's own, and one line of Linux's, stand in for them. */
START_TEST(a_source_file_needs_only_what_its_system_has) {
    run_silent("shufgen -n 3 --prng chacha20 --functions shuffle -o deck.c");
    run_silent("mkdir sys && echo '#define SYS_getrandom 318' >sys/syscall.h");
    for (size_t i = 0; i < COUNT_OF(systems); i++) {
        run_silent("clang --target=%s -nostdlibinc -I. -DSHUFGEN_PORTABLE" C99
                   " -S -emit-llvm deck.c",
                   systems[i].target);
        assert_same_lines(run_ok("sed -n '/extern_weak/d; /@llvm/d; "
                                 "s/^declare.*@\\([A-Za-z0-9_]*\\).*/\\1/p' deck.ll"),
                          systems[i].needed, systems[i].target);
    }
}
END_TEST

static const char *const real_builds[] = {
    "gcc -Wredundant-decls -include unistd.h",
    "g++ -x c++ -Wredundant-decls -include unistd.h",
    "gcc -U__linux__ -include stdint.h -include other_unix.h",
    "musl-gcc -static -D_GNU_SOURCE -Wredundant-decls -include unistd.h",
};

START_TEST(each_run_gets_another_key) {
    run_silent("shufgen -n 52 -m fisher-yates --prng chacha20 --functions shuffle -o deck.h");
    write_file("other_unix.h", "#include <stdio.h>\n#undef __GLIBC__\n");
    run_silent("%s -DSHUFGEN_PORTABLE -Wall -I. \"$SOURCE_DIR\"/examples/secure_deck.c",
               real_builds[_i]);
    ck_assert_str_ne(run_ok("./a.out"), run_ok("./a.out"));
}
END_TEST

static const struct {
    const char *name;
    bool stops;
} states[] = {{"zeroed", true},    {"wiped", true},   {"garbled", true},   {"overrun", true},
              {"zero_key", false}, {"jumped", false}, {"saved_key", false}};

static const struct {
    const char *options, *compiler;
    int signal;
} stopping_builds[] = {
    {"", "gcc -O1 -DSHUFGEN_NO_AVX512", SIGILL},
    {"--constant-time --random-bits 16", "clang -O1 -DSHUFGEN_NO_VECTORS", SIGILL},
    {"--unroll none", "tcc", SIGABRT},
};

START_TEST(a_state_that_was_not_seeded_stops_the_program) {
    static const char *const uses[] = {"shuffle", "fill", "jump"};
    run_silent("shufgen -n 9 --prng chacha20 --functions shuffle,fill,jump %s -o deck.h",
               stopping_builds[_i].options);
    run_silent("%s -I. " OWN_PROGRAMS "/unseeded.c -o unseeded", stopping_builds[_i].compiler);
    for (size_t s = 0; s < COUNT_OF(states); s++)
        for (size_t u = 0; u < COUNT_OF(uses); u++) {
            int status = run("ulimit -c 0; ./unseeded %s %s", states[s].name, uses[u]).status;
            ck_assert_msg(status == (states[s].stops ? 128 + stopping_builds[_i].signal : 0),
                          "%s of a %s state gave status %d", uses[u], states[s].name, status);
        }
}
END_TEST

/* Programs may have saved states of release 1.1, or may mirror the type in another language. */
START_TEST(the_state_keeps_its_layout) {
    run_silent("shufgen -n 3 --prng chacha20 --functions shuffle -o deck.h");
    write_file("main.c",
               "#include \"deck.h\"\n#include <stdio.h>\n"
               "#define AT(member) offsetof(deck_rng, member)\n"
               "int main(void) { printf(\"%zu %zu %zu %zu %zu %zu\", AT(key), AT(counter),"
               " AT(nonce), AT(unread), AT(stream), sizeof(deck_rng)); }\n");
    ck_assert_str_eq(run_ok("tcc -run main.c"), "1024 1056 1064 1072 0 1080");
}
END_TEST

void add_seeding_tests(TCase *test_case) {
    tcase_add_test(test_case, a_source_file_needs_only_what_its_system_has);
    add_tiered_loop_test(test_case, each_run_gets_another_key, 3, COUNT_OF(real_builds));
    tcase_add_loop_test(test_case, a_state_that_was_not_seeded_stops_the_program, 0,
                        COUNT_OF(stopping_builds));
    tcase_add_test(test_case, the_state_keeps_its_layout);
}
