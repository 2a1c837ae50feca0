#include "base/setting.h"
#include "emit/hdl/names.h"
#include "emit/hdl/parts.h"
#include "emit/render.h"

static const Language verilog = {"verilog", "//", false}, vhdl = {"vhdl", "--", true};

static void bind_shared(Bindings *bindings, const Plan *plan, const EmitOptions *options) {
    bind_common(bindings, plan, options);
    bind_circuit(bindings, plan, options->reset);
}

static void put_design(Buffer *text, const Plan *plan, const EmitOptions *options,
                       const Language *language) {
    Bindings bindings = {0};
    bind_shared(&bindings, plan, options);
    render(bind_text(&bindings, "header"), "hdl", "sg_header", &bindings, options);

    bind_sequencer(&bindings, plan);
    buffer_putc(bind_text(&bindings, "name"), NAME_MARK);

    Buffer code = {0};
    render(&code, language->folder, "sg_design", &bindings, options);
    put_named(text, buffer_text(&code), options->name, language);
    buffer_free(&code);
    bindings_free(&bindings);
}

static void put_testbench(Buffer *text, const Plan *plan, EmitOptions options,
                          const Language *language) {
    options.m4_dump = NULL;
    options.command = options.testbench_command;
    Bindings bindings = {0};
    bind_shared(&bindings, plan, &options);
    bind_hdl_testbench(&bindings, plan);
    render(bind_text(&bindings, "header"), "hdl", "sg_testbench_header", &bindings, &options);
    render(text, language->folder, "sg_testbench", &bindings, &options);
    bindings_free(&bindings);
}

static void check_name(const Plan *plan, const char *name, const Language *language) {
    if (names_an_optional_port(name, &plan->request, language))
        misuse("the name '%s' is the name of a port; choose another with %s", name,
               setting_name(SETTING_NAME));
    const char *other = language_reserving(name, language);
    if (other)
        warn("the name '%s' is a keyword of %s, so code in that language cannot use the design; "
             "choose another with %s",
             name, other, setting_name(SETTING_NAME));
}

static void emit(const Plan *plan, const EmitOptions *options, Outputs *outputs,
                 const Language *language) {
    check_name(plan, options->name, language);
    put_design(outputs_add(outputs, options->output), plan, options, language);
    if (options->testbench)
        put_testbench(outputs_add(outputs, options->testbench), plan, *options, language);
}

static void emit_verilog(const Plan *plan, const EmitOptions *options, Outputs *outputs) {
    emit(plan, options, outputs, &verilog);
}

static void emit_vhdl(const Plan *plan, const EmitOptions *options, Outputs *outputs) {
    if (plan->circuit->store == &dual_port_store && !plan->request.has_dual_port)
        warn("one process writes both ports of the RAM, which Vivado is reported to build from "
             "registers; say %s shared for the vendors' pattern, or %s signal for strict VHDL-2008",
             setting_name(SETTING_DUAL_PORT), setting_name(SETTING_DUAL_PORT));
    emit(plan, options, outputs, &vhdl);
}

const Target verilog_target = {
    "verilog", {".v", ".sv", ".vh", ".svh"}, true, verilog_name_problem, emit_verilog};
const Target vhdl_target = {"vhdl", {".vhd", ".vhdl"}, true, vhdl_name_problem, emit_vhdl};
