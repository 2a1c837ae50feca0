# What the test bench checks of --constant-time. Valgrind follows undefined bits through a program,
# and reports each branch or address that depends on one. So the secrets are marked as undefined.
#
# Uses: random/user testbench/report testbench/draws
# Reads: sg_generator sg_has_apply sg_has_fill sg_has_shuffle sg_has_with sg_take @NAME@ @name@

sg_lines(«sg_bench_secrecy_opening», «
 *
 * To check that your compiler has kept it constant-time, also build it, and any generated source
 * file, with your own flags and -DSHUFGEN_VALGRIND, and run it under valgrind. That checks the one
 * path that Valgrind's CPU takes, which is never AVX-512.
»)

sg_lines(«sg_bench_secrecy», «
#ifdef SHUFGEN_VALGRIND
#include <valgrind/memcheck.h>

static void @name@_check_errors_(const char *function) {
    static unsigned before;
    const unsigned errors = VALGRIND_COUNT_ERRORS;
    @name@_expect_(errors == before, function, "has a branch or an address that a secret decides");
    before = errors;
}
sg_when(sg_has_with, «

static @name@_word @name@_secret_word_(void *state) {
    @name@_word secret = @name@_reference_word_(state);
    (void)VALGRIND_MAKE_MEM_UNDEFINED(&secret, sizeof secret);
    return secret;
}
»)

static void @name@_check_secrecy_(void) {
    @name@_expect_(RUNNING_ON_VALGRIND != 0, "this build", "must be run under valgrind");
sg_when(sg_or(sg_tests_arrays, sg_has_apply), «
sg_bench_array(«@name@_in_»)
    (void)VALGRIND_MAKE_MEM_UNDEFINED(@name@_in_, @NAME@_N * sizeof(@name@_element));
»)
sg_when(sg_has_with, «
    @name@_with(@name@_in_, @name@_secret_word_, @name@_reference_state_);
    @name@_check_errors_("@name@_with");
»)
sg_when(sg_and(sg_tests_rng, sg_is_built_in), «
    @name@_load_trial_(@name@_trials_);
    @name@_restart_();
    (void)VALGRIND_MAKE_MEM_UNDEFINED(@name@_tested_rng_->sg_if(sg_is(sg_generator, xoshiro), «s», «key»), 32);
sg_when(sg_has_shuffle, «
    @name@(@name@_in_, @name@_tested_rng_);
    @name@_check_errors_("@name@");
»)
sg_when(sg_has_fill, «
    static @name@_index drawn[2 * sg_take];
    @name@_fill(drawn, 2, @name@_tested_rng_);
    @name@_check_errors_("@name@_fill");
»)
»)
sg_when(sg_and(sg_tests_rng, sg_is_user), «
    @name@_leave_out_("the secrecy of the functions that call your generator");
»)
sg_when(sg_has_apply, «
    static @name@_index order[@NAME@_N], inverse[@NAME@_N];
    (void)VALGRIND_MAKE_MEM_UNDEFINED(order, sizeof order);
    @name@_invert(inverse, order);
    @name@_check_errors_("@name@_invert");
sg_bench_array(«out»)
    @name@_apply(out, (const @name@_element *)@name@_in_, order);
    @name@_check_errors_("@name@_apply");
»)
}
#endif
»)
