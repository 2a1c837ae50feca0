/* The ways in which a new user gets shufgen: a git URL, the tarball, the .deb, CMake and Meson.
 * Each builds the whole program, so they share one release, and all but one compile with tcc. */
#include "user.h"

#include <stdlib.h>

#define ONE_SUITE "CK_RUN_CASE=streams check_PROGRAMS=tests/check_manners TESTS=tests/check_manners"
#define ONE_OBJECT "gen/base/output.o"
#define URL "\"file://$RELEASE/shufgen.git\""

/* Runs once, outside any test. What make-release leaves is in $RELEASE. */
static void make_release(void) {
    become_user();
    const char *release = text_of("%s/release", getenv("SHARED_DIR"));
    setenv("RELEASE", release, 1);
    setenv("PATH", text_of("%s/quick:%s", release, getenv("PATH")), 1);
    setenv("CONFIG_SITE", text_of("%s/quick/config.site", release), 1);
    ck_assert_int_eq(system(SCRIPT("integration/scripts/make-release") " \"$RELEASE\" >/dev/null"),
                     0);
}

static void unpack(const char *folder) {
    run_ok("mkdir -p '%s' && tar xzf \"$RELEASE/shufgen.tar.gz\" -C '%s' --strip-components 1",
           folder, folder);
}

/* Generates a deck with `program`, compiles it, and compares its deal with this build's. */
static void assert_does_the_main_job(const char *program) {
    run_ok("rm -rf job && mkdir job && cp \"$SOURCE_DIR\"/examples/cmake/[ds]*.* job");
    run_silent("'%s' -n 52 --share-rng -o job/deck.h && '%s' --generators job/seats.txt "
               "--element int --share-rng -o job/seats.h && cc job/deal.c -o job/deal",
               program, program);
    assert_prints_draws("job/deal", deal_samples("job/seats.txt"));
}

START_TEST(a_clone_builds_and_installs) {
    run_ok("make -C \"$RELEASE/clone\" -j2 install prefix=\"$PWD/local\"");
    assert_does_the_main_job("local/bin/shufgen");
    run_silent("git -C \"$RELEASE/clone\" status --porcelain");
}
END_TEST

/* Of the files at the top, only those for build systems: people generate their own there. */
START_TEST(the_tarball_is_complete) {
    run_ok("tar tzf \"$RELEASE/shufgen.tar.gz\" | cut -d / -f 2- | sort >shipped");
    run_silent("git -C \"$RELEASE/clone\" ls-files '[!.]*/*' CMakeLists.txt meson.build "
               ".gitattributes | sort | comm -23 - shipped");
    run_ok("cd \"$RELEASE/clone\" && make -j2 --assume-old=dist distcheck " ONE_SUITE);
    run_silent("git -C \"$RELEASE/clone\" status --porcelain");
}
END_TEST

/* PATH gets every program but Autoconf's and Automake's, and those that would install them.
 * Its gcc is the real one. */
static void hide_autoconf(void) {
    run_ok("mkdir bin && ln -s /usr/bin/* bin && rm -f bin/auto* bin/aclocal* bin/apt* bin/sudo");
    setenv("PATH", run_ok("printf %%s \"$PWD/bin\""), 1);
}

START_TEST(the_tarball_builds_without_autoconf) {
    unpack("the release");
    hide_autoconf();
    run_ok("cd 'the release' && touch configure.ac Makefile.am && M4=/usr/bin/m4 "
           "PATH=\"$RELEASE/quick:$PATH\" ./bootstrap");
    assert_does_the_main_job("the release/build/shufgen");

    /* Every file gets the same flags, so one with an assertion shows that GCC leaves paths out. */
    run_ok("cd 'the release/build' && rm " ONE_OBJECT " && make CFLAGS=-g " ONE_OBJECT);
    run_ok("grep -q 'GNU C11' 'the release/build/" ONE_OBJECT "'");
    run_silent("! grep -lF \"$PWD\" 'the release/build/" ONE_OBJECT "'");
}
END_TEST

/* -Og is the least optimisation that fortifies. */
START_TEST(the_tarball_makes_a_deb) {
    unpack("the release");
    hide_autoconf();
    run_ok("cd 'the release' && ./configure CC=tcc && DEB_CFLAGS_APPEND='-Og -g0' make deb && "
           "mv *.deb .. && cd .. && rm -rf 'the release'");
    run_ok(SCRIPT("integration/scripts/check-deb") " shufgen_*.deb");
    run_silent("! grep -rlF \"$PWD\" root");
    run_silent("cd root/usr/share/doc/shufgen && " SCRIPT(
        "integration/scripts/broken-links") " README.md");
    assert_does_the_main_job("root/usr/bin/shufgen");
}
END_TEST

/* Cross environments also export CC and CFLAGS, which must not reach shufgen's own build. */
static void export_cross_compiler(void) {
    setenv("CC", "aarch64-linux-gnu-gcc", 1);
    setenv("CFLAGS", "-mcpu=cortex-a53", 1);
}

/* As Git for Windows is set up. */
static void have_git_convert_line_endings(void) {
    setenv("GIT_CONFIG_COUNT", "1", 1);
    setenv("GIT_CONFIG_KEY_0", "core.autocrlf", 1);
    setenv("GIT_CONFIG_VALUE_0", "true", 1);
}

START_TEST(cmake_fetches_shufgen_in_a_cross_build) {
    static const char *const ways[][3] = {{"fetch-content", "Ninja", "deal"},
                                          {"external-project", "Unix Makefiles", "deal/deal"}};
    copy_examples("my examples");
    export_cross_compiler();
    have_git_convert_line_endings();
    run_ok("cmake -S 'my examples/cmake/%s' -B 'my build' -G '%s' -DSHUFGEN_URL=" URL
           " -DCMAKE_TOOLCHAIN_FILE=\"$PWD/my examples/cmake/aarch64.cmake\"",
           ways[_i][0], ways[_i][1]);
    const char *build = "cmake --build 'my build' -j2", *seats = "my examples/cmake/seats.txt";
    const char *program = text_of(RUN_AARCH64 "'my build/%s'", ways[_i][2]);
    run_ok("%s", build);
    assert_prints_draws(program, deal_samples(seats));
    assert_redoes_nothing(build);
    run_ok("echo '(1,2)' >>'%s' && %s", seats, build);
    assert_prints_draws(program, deal_samples(seats));
}
END_TEST

/* The installed shufgen is spoilt, so only the vendored one can do the job. */
START_TEST(cmake_prefers_a_vendored_copy_under_any_folder) {
    static const char *const steps[] = {"find_package(shufgen REQUIRED)\n",
                                        "add_subdirectory(vendor)\n"};
    run_ok(
        "make -s -C \"$BUILD_DIR\" install prefix=\"$PWD/old\" && echo 'exit 1' >old/bin/shufgen");
    unpack("R&D/vendor");
    run_ok("cp \"$SOURCE_DIR\"/examples/cmake/[ds]*.* 'R&D'");
    for (int first = 0; first < 2; first++) {
        write_file("R&D/CMakeLists.txt",
                   text_of("cmake_minimum_required(VERSION 3.18)\nproject(a C)\n%s%s"
                           "add_executable(deal deal.c)\n"
                           "shufgen_add(deal NAME deck N 52 OPTIONS --share-rng)\n"
                           "shufgen_add(deal NAME seats GENERATORS seats.txt "
                           "OPTIONS --element int --share-rng)\n",
                           steps[first], steps[!first]));
        run_ok("cmake -S 'R&D' -B 'R&D/out' -DCMAKE_PREFIX_PATH=\"$PWD/old\" && "
               "rm -f 'R&D/out/deal.shufgen/deck.h' && cmake --build 'R&D/out' -j2");
        assert_prints_draws("'R&D/out/deal'", deal_samples("R&D/seats.txt"));
    }
}
END_TEST

/* The wrap is the manual's, with its URL filled in. */
START_TEST(meson_fetches_a_wrap_in_a_cross_build) {
    copy_examples("my examples");
    enter("my examples/meson");
    export_cross_compiler();
    run_ok("mkdir subprojects && sed -n '/^.wrap-git/,/^program_names/p' "
           "\"$SOURCE_DIR/docs/build-systems.md\" | sed \"s|^url = .*|url = \"" URL "'|' "
           ">subprojects/shufgen.wrap");
    run_ok("meson setup out --cross-file aarch64.ini --force-fallback-for=shufgen && ninja -C out");
    assert_prints_draws(RUN_AARCH64 "out/augment",
                        "\"$BUILT\" sample --generators square.txt --seed 42");
    assert_redoes_nothing("ninja -C out");

    /* Named as a subproject, it is set up for the host. Meson 1.12 tells the machines apart. */
    run_ok("sed -i \"1a subproject('shufgen')\" meson.build && ninja -C out");
    run_ok("grep 'subprojects/shufgen/native/bin/shufgen' out/build.ninja");

    run_fails(1, "the source has changed",
              "echo '#error the source has changed' >>subprojects/shufgen/gen/main.c && "
              "ninja -C out >&2");
}
END_TEST

Suite *test_suite(void) {
    Suite *suite = suite_create("packages");
    TCase *tests = add_case(suite, "packages");
    tcase_add_unchecked_fixture(tests, make_release, NULL);
    tcase_add_test(tests, a_clone_builds_and_installs);
    tcase_add_test(tests, the_tarball_is_complete);
    tcase_add_test(tests, the_tarball_builds_without_autoconf);
    tcase_add_test(tests, the_tarball_makes_a_deb);
    tcase_add_loop_test(tests, cmake_fetches_shufgen_in_a_cross_build, 0, 2);
    tcase_add_test(tests, cmake_prefers_a_vendored_copy_under_any_folder);
    tcase_add_test(tests, meson_fetches_a_wrap_in_a_cross_build);
    return suite;
}
