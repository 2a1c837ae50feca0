#include "bench.h"

#include "design.h"

#include <string.h>

void generate_benches(const char *options) {
    run_shufgen(text_of("%s -o core.v --testbench core_tb.v", options));
    run_shufgen(text_of("%s -o core.vhd --testbench core_tb.vhd", options));
}

void assert_passes(const char *command) {
    const char *out = run_ok("(%s) 2>&1", command);
    ck_assert_msg(strstr(out, "PASS") && !strchr(out, '\n')[1], "%s printed: %.500s", command, out);
}

void assert_fails(const char *command, const char *fault) {
    Result result = run("%s", command);
    ck_assert_msg(result.status == 1 && strstr(result.out, "FAIL") && strstr(result.out, fault),
                  "%s gave %d: %.500s%.500s", command, result.status, result.out, result.err);
}
