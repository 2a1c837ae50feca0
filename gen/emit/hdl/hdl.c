#include "emit/emit.h"
static const char *name_problem(const char *name) {
    (void)name;
    return NULL;
}
static void emit(const Plan *p, const EmitOptions *o, Outputs *f) {
    (void)p, (void)o, (void)f;
    fail("HDL is not built yet");
}
const Target verilog_target = {"verilog", {".v", ".sv"}, true, name_problem, emit};
const Target vhdl_target = {"vhdl", {".vhd", ".vhdl"}, true, name_problem, emit};
