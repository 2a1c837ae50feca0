#include "user.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

void become_user(void) {
    static const char *const settings[] = {"CC",          "CFLAGS",       "CPPFLAGS",
                                           "CXXFLAGS",    "LDFLAGS",      "LIBS",
                                           "CK_RUN_CASE", "CK_RUN_SUITE", "TESTS"};
    for (size_t i = 0; i < COUNT_OF(settings); i++)
        unsetenv(settings[i]);
    setenv("BUILT", text_of("%s", getenv("SHUFGEN")), 1);
    unsetenv("SHUFGEN");
    setenv("PATH", text_of("%s", getenv("PATH") + strlen(getenv("BUILD_DIR")) + 1), 1);
}

void install_and_move(void) {
    if (access(text_of("%s/installed", getenv("SHARED_DIR")), F_OK) != 0)
        run_ok("make -s -C \"$BUILD_DIR\" install DESTDIR=\"$SHARED_DIR/stage\" prefix=/opt/a && "
               "mv \"$SHARED_DIR/stage/opt/a\" \"$SHARED_DIR/installed\"");
    run_ok("cp -R \"$SHARED_DIR/installed\" 'moved here'");
    become_user();
    char here[PATH_MAX];
    ck_assert_ptr_nonnull(getcwd(here, sizeof here));
    const char *prefix = text_of("%s/moved here", here);
    setenv("PREFIX", prefix, 1);
    setenv("PATH", text_of("%s/bin:%s", prefix, getenv("PATH")), 1);
    setenv("PKG_CONFIG_PATH", text_of("%s/share/pkgconfig", prefix), 1);
}

void copy_examples(const char *folder) {
    run_ok("export GIT_DIR=\"$PWD/../examples.git\" && git init -q --bare && "
           "git -C \"$SOURCE_DIR\" --work-tree=. add examples && mkdir '%s' && "
           "git archive $(git write-tree):examples | tar x -C '%s'",
           folder, folder);
}

void enter(const char *folder) {
    ck_assert_msg(chdir(folder) == 0, "cannot enter %s", folder);
}

void assert_redoes_nothing(const char *build) {
    run_ok("touch stamp && sleep 0.02 && %s", build);
    run_silent(
        "find . -type f -newer stamp ! -path '*/.git/*' \\( -name '*.[cho]' -o -perm -100 \\)");
}

void assert_prints_draws(const char *program, const char *samples) {
    run_ok("(%s) >expected && %s >printed", samples, program);
    assert_same_lines(run_ok("tr ' ' '\\n' <printed"),
                      run_ok("tr ' ' '\\n' <expected | awk '{ print $1 + 1 }'"), program);
}

/* The seats take one word, and the deck goes on from the second. */
const char *deal_samples(const char *seats) {
    return text_of("\"$BUILT\" sample --generators '%s' --seed 42 && " PRINT_WORDS
                   " xoshiro 42 9 | sed 1d | \"$BUILT\" sample -n 52 --random - --count 1",
                   seats);
}
