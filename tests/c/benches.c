#include "benches.h"

#include <inttypes.h>
#include <stdlib.h>
#include <unistd.h>

static void generate_benches(const char *const *options, size_t count) {
    Buffer all = {0}, calls = {0};
    buffer_puts(&all, "#include \"types.h\"\n");
    run_silent("cp " PROGRAMS "/types.h .");
    for (size_t i = 0; i < count; i++) {
        run_ok("shufgen %s -o s%zu.h --testbench t%zu.c", options[i], i, i);
        buffer_printf(&all, "#define main main%zu\n#include \"t%zu.c\"\n#undef main\n", i, i);
        buffer_printf(&calls, " + main%zu()", i);
    }
    buffer_printf(&all, "int main(void) { return 0%s; }\n", buffer_text(&calls));
    write_file("all.c", buffer_text(&all));
    buffer_free(&all);
    buffer_free(&calls);
}

/* Tests are forks of one process, so a static list has the same address in each. */
void write_benches(const char *const *options, size_t count) {
    const char *made =
        text_of("%s/benches-%" PRIxPTR "-%zu", getenv("SHARED_DIR"), (uintptr_t)options, count);
    if (access(made, F_OK) == 0) {
        run_silent("cp -R '%s/.' .", made);
        return;
    }
    generate_benches(options, count);
    run_silent("cp -R . '%s'", made);
}

void rerun_benches(const char *compiler, const char *runner, size_t count) {
    Buffer expected = {0};
    for (size_t i = 0; i < count; i++)
        buffer_puts(&expected, "PASS\n");
    Result result = run("%s ./all 2>&1", runner);
    assert_same_lines(result.out, buffer_text(&expected), text_of("%s %s", compiler, runner));
    ck_assert_int_eq(result.status, 0);
    buffer_free(&expected);
}

void run_benches(const char *compiler, const char *runner, size_t count) {
    run_silent("%s all.c -o all", compiler);
    rerun_benches(compiler, runner, count);
}
