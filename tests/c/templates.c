/* The rules that keep the templates in layers, each shown to fail. */
#include "suite.h"

#define COPY "cp -r \"$SOURCE_DIR\"/templates . && chmod -R u+w templates"

static const struct {
    const char *file, *line, *target;
} twins[] = {
    {"c/kernels/swaps.m4", "m4_define(«sg_joined», «»)", "c"},
    {"c/kernels/swaps.m4", "sg_lines(«sg_path», «»)", "c"},
    {"c/kernels/swaps.m4", "sg_helper(«choose», «»)", "c"},
    {"c/kernels/swaps.m4", "m4_define(«sg_n», «6»)", "c"},
    {"c/file/file.m4", "sg_supply(1, «sg_engine_draw», «»)", "c"},
    {"verilog/file.m4", "m4_define(«sg_if», «»)", "verilog"},
};

START_TEST(defining_a_macro_twice_is_fatal) {
    run_silent(COPY " && echo '%s' >>templates/%s", twins[_i].line, twins[_i].file);
    run_fails(1, "which is already defined", "shufgen -n 5 -t %s --templates templates",
              twins[_i].target);
}
END_TEST

static const struct {
    const char *edit, *cause;
} slips[] = {
    {"echo sg_draw_ >>kernels/swaps.m4", "engines/engine.m4, which comes after it"},
    {"echo sg_sizes_ >>engines/chain.m4", "Uses lacks kernels/block_tables"},
    {"sed -i 's|^# Uses:|& random/user|' kernels/swaps.m4", "Uses has no need of random/user"},
    {"echo sg_coin_heads >>kernels/swaps.m4", "Reads lacks sg_coin_heads"},
    {"sed -i 's|c/base/helpers.m4|& templates/c/file/sizes.m4|' local.mk", "follow the layers"},
};

START_TEST(the_linter_finds_a_slip) {
    static const char lint[] = "$PYTHON \"$SOURCE_DIR\"/build-aux/lint_templates.py";
    run_silent(COPY " && cp -r \"$SOURCE_DIR\"/gen . && chmod -R u+w gen && %s", lint);
    run_silent("cd templates/c && %s", slips[_i].edit);
    run_silent("! %s 2>found && grep -qF '%s' found", lint, slips[_i].cause);
}
END_TEST

START_TEST(an_override_that_replaces_nothing_is_refused) {
    run_silent(COPY " && cp templates/c/file/file.m4 templates/c");
    run_fails(1, "c/file.m4", "shufgen -n 5 --templates templates");
}
END_TEST

void add_template_tests(TCase *test_case) {
    tcase_add_loop_test(test_case, defining_a_macro_twice_is_fatal, 0, COUNT_OF(twins));
    add_tiered_loop_test(test_case, the_linter_finds_a_slip, 1, COUNT_OF(slips));
    tcase_add_test(test_case, an_override_that_replaces_nothing_is_refused);
}
