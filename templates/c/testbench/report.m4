# What the test bench tests, and how it reports.
#
# Uses: random/user
# Reads: sg_element_is_plain sg_generator sg_has_apply sg_has_fill sg_has_shuffle sg_has_state
# Reads: sg_has_with @name@

m4_define(«sg_is_built_in», «sg_not(sg_or(sg_is_user, sg_is(sg_generator, none)))»)
m4_define(«sg_tests_arrays», «sg_or(sg_has_shuffle, sg_has_with)»)
m4_define(«sg_tests_rng», «sg_or(sg_has_shuffle, sg_has_fill)»)
m4_define(«sg_tests_draws», «sg_or(sg_tests_rng, sg_has_with)»)
m4_define(«sg_marks_objects», «sg_and(sg_or(sg_tests_arrays, sg_has_apply), sg_not(sg_element_is_plain))»)

sg_lines(«sg_bench_report», «
static int @name@_failures_, @name@_checks_;
static const char *@name@_left_out_[4];

static void @name@_expect_(int holds, const char *function, const char *fault) {
    @name@_checks_++;
    @name@_failures_ += !holds;
    if (!holds)
        printf("FAIL: %s %s\n", function, fault);
}

static int @name@_conclude_(void) {
    if (@name@_checks_ == 0)
        @name@_expect_(0, "nothing", "could be checked");
    if (@name@_failures_ == 0)
        puts(@name@_left_out_[0] ? "PASS, but only in part" : "PASS");
    for (const char **what = @name@_left_out_; *what; what++)
        printf("Left out: %s\n", *what);
    return @name@_failures_ != 0;
}
sg_when(sg_or(sg_and(sg_is_user, sg_or(sg_has_state, sg_tests_rng)), sg_marks_objects), «

static void @name@_leave_out_(const char *what) {
    const char **last = @name@_left_out_;
    while (*last)
        last++;
    *last = what;
}
»)
»)
