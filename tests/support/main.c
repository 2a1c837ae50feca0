#include "run.h"

#include "cli/arguments.h"

#include <stdlib.h>
#include <unistd.h>

static void set_environment(void) {
    const char *source = getenv("SOURCE_DIR"), *build = getenv("BUILD_DIR");
    if (!source || !build || !getenv("SHUFGEN"))
        fail("run a suite through make, as in: make check TESTS=tests/check_command_line");
    setenv("PATH", text_of("%s:%s", build, getenv("PATH")), 1);
    setenv("GROUPS_DIR", text_of("%s/tests/data/groups", source), 1);
    /* The system's Python has the packages that bootstrap installs. */
    setenv("PYTHON", access("/usr/bin/python3", X_OK) == 0 ? "/usr/bin/python3" : "python3", 0);
    /* The builds that tests start are not part of the make that runs the tests. */
    unsetenv("MAKEFLAGS");
    unsetenv("MAKELEVEL");
    unsetenv("MFLAGS");
}

static void make_shared_folder(void) {
    const char *parent = getenv("TMPDIR") ? getenv("TMPDIR") : "/tmp";
    char *path = format_string("%s/shufgen-suite.XXXXXX", parent);
    if (!mkdtemp(path))
        fail("cannot make a folder in %s", parent);
    setenv("SHARED_DIR", path, 1);
    free(path);
}

int main(void) {
    spell_settings_with(option_for_setting);
    set_environment();
    make_shared_folder();
    check_set_max_msg_size(16384);
    bool passed = run_tier(test_suite());
    passed &= remove_folder(getenv("SHARED_DIR"));
    return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
