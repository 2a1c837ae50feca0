#include "cli/constant_time.h"

#include "emit/c/types.h"
#include "plan/outcomes/outcomes.h"
#include "planner/methods.h"

enum {
    SECRET_FUNCTIONS =
        FUNCTION_SHUFFLE | FUNCTION_WITH | FUNCTION_FILL | FUNCTION_JUMP | FUNCTION_APPLY
};

const Method *constant_time_form(const Method *named) {
    if (named != &automatic_method && !named->is_constant_time)
        misuse("--constant-time cannot use -m %s, whose branches or addresses depend on the "
               "result; drop -m",
               named->name);
    return method_named("constant-time");
}

static void check_element(const char *element) {
    Buffer spelling = {0};
    if (element && read_c_type(element, &spelling).is_string)
        misuse("--constant-time moves elements as bytes, which '%s' does not allow; shuffle "
               "indices or arrays of char",
               element);
    buffer_free(&spelling);
}

void check_constant_time_options(const Options *options) {
    if (options->request.rounds)
        misuse("--constant-time cannot use --rounds, whose tables are read at addresses that "
               "depend on the result; drop --rounds");
    if (options->request.unroll != UNROLL_AUTO)
        misuse("--constant-time is tested for leaks in one form only; drop --unroll");
    if (options->emit.functions & ~(unsigned)SECRET_FUNCTIONS)
        misuse("--constant-time has no form of one of these --functions; choose from "
               "shuffle,with,fill,jump,apply");
    check_element(options->emit.element);
}

void check_constant_time_outcomes(const Plan *plan) {
    const OutcomeSet *outcomes = plan->request.outcomes;
    bool is_built = outcomes == &whole_group || outcomes == &ordered_samples;
    if (plan->request.method->is_constant_time && !(is_built && plan_has(plan, TRAIT_SYMMETRIC)))
        misuse("--constant-time hides only the swaps of the symmetric group, and these outcomes "
               "need other steps; use -n N, alone or with --take K, or drop --constant-time");
}
