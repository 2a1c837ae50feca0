#include "emit/emit.h"
static const char *name_problem(const char *name) {
    (void)name;
    return NULL;
}
static void emit(const Plan *p, const EmitOptions *o, Outputs *f) {
    (void)p, (void)o, (void)f;
    fail("C is not built yet");
}
const Target c_target = {"c", {".c", ".h"}, false, name_problem, emit};
