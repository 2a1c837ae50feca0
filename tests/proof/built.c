#include "built.h"

#include "cli/planning.h"
#include "cli/read_options.h"
#include "plan/circuit/circuit.h"
#include "proof/proof.h"
#include "suite.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_ARGUMENTS = 32 };

void build(Built *built, const char *options) {
    built->line = format_string("shufgen verify %s", options);
    char *arguments[MOST_ARGUMENTS];
    int count = 0;
    for (char *word = strtok(built->line, " "); word; word = strtok(NULL, " ")) {
        ck_assert_int_lt(count, MOST_ARGUMENTS);
        arguments[count++] = word;
    }
    options_parse(&built->options, count, arguments);
    subject_load(&built->subject, &built->options);
    make_plan(&built->plan, &built->subject.group, &built->options.request);
}

void built_free(Built *built) {
    plan_free(&built->plan);
    subject_free(&built->subject);
    options_free(&built->options);
    free(built->line);
}

const Rom *rom_of(const Plan *plan) {
    return plan->engine->kind == ENGINE_ROM ? plan->rom : plan->circuit->rom;
}

const char *flaw_of(const Plan *plan) {
    ProofReport report = {.most_work = USUAL_PROOF_WORK};
    bool uniform = prove_uniform(&report, plan);
    ck_assert(uniform == !report.flaw);
    const char *flaw = uniform ? "" : text_of("%s", report.flaw);
    proof_report_free(&report);
    return flaw;
}
