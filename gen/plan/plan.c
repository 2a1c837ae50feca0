#include "plan/plan.h"

#include "base/bits.h"
#include "group/schreier_sims.h"
#include "plan/rom/rom.h"

#include <inttypes.h>

const char *const method_names[] = {"auto",  "automaton",    "skip", "chain",
                                    "table", "fisher-yates", NULL};
const char *const port_names[] = {"parallel", "stream", "swaps", NULL};
const char *const group_names[] = {"symmetric", "alternating", "cyclic", "dihedral", NULL};

enum { LARGEST_DEFAULT_AUTOMATON = 8, MOST_SUBJECT_DIGITS = 20 };

uint64_t plan_merge_bytes(const Plan *plan) {
    if (!plan->request.has_max_rom)
        return DEFAULT_MERGE_BYTES;
    return plan->request.max_rom < MOST_MERGE_BYTES ? plan->request.max_rom : MOST_MERGE_BYTES;
}

uint64_t plan_most_bytes(const Plan *plan) {
    const Request *request = &plan->request;
    if (request->has_max_rom)
        return request->max_rom;
    bool inspected = request->method == METHOD_AUTOMATON && !request->emits;
    return inspected ? MOST_INSPECTED_ROM_BYTES : DEFAULT_MOST_ROM_BYTES;
}

bool plan_is_symmetric(const Plan *plan) {
    const Chain *chain = &plan->chain;
    if (plan->group->words.count > 0)
        return false;
    if (chain->level_count == 0)
        return chain->degree == 1;
    return chain->levels[0].kind == LEVEL_SWAP && chain->levels[0].bound == chain->degree;
}

uint32_t plan_taken(const Plan *plan) {
    return plan->request.take ? plan->request.take : plan->group->degree;
}

static Method default_method(const Plan *plan) {
    const Request *request = &plan->request;
    if (plan->group->words.count > 0)
        return METHOD_AUTOMATON;
    if (!request->hardware || request->rounds || !plan_is_symmetric(plan))
        return METHOD_CHAIN;
    if (request->port == PORT_STREAM || request->take)
        return METHOD_FISHER_YATES;
    /* Other generators would give another automaton than the paper's, and a larger one. */
    bool small =
        plan->group->kind == GROUP_SYMMETRIC && plan->group->degree <= LARGEST_DEFAULT_AUTOMATON;
    return small ? METHOD_AUTOMATON : METHOD_SKIP;
}

static void check_combination(const Plan *plan) {
    const Request *request = &plan->request;
    Method method = request->method;
    const char *name = method_names[method];
    if (plan->group->words.count > 0 && method != METHOD_AUTOMATON)
        misuse("-m %s cannot draw from --words; use -m automaton", name);
    if ((method == METHOD_SKIP || method == METHOD_FISHER_YATES) && !plan_is_symmetric(plan))
        misuse("-m %s works for the symmetric group only; use -m chain", name);
    if (method == METHOD_SKIP && !request->hardware)
        misuse("-m skip is for Verilog and VHDL; in C use -m chain or -m fisher-yates");
    if (request->rounds && method != METHOD_CHAIN)
        misuse("--rounds goes with -m chain, not -m %s; drop --rounds", name);
    if (request->take && !plan_is_symmetric(plan))
        misuse("--take works for the symmetric group only; drop it and use the first elements");
    if (request->take > plan->group->degree)
        misuse("--take %" PRIu32 " is more than the %" PRIu32 " elements", request->take,
               plan->group->degree);
    if (request->take && (method == METHOD_AUTOMATON || method == METHOD_SKIP))
        misuse("-m %s draws whole permutations; with --take use -m fisher-yates%s", name,
               request->port == PORT_SWAPS ? "" : " or -m chain");
}

void plan_build(Plan *plan, const Group *group, const Request *request) {
    *plan = (Plan){.group = group, .request = *request, .chain.degree = group->degree};
    mpz_inits(plan->order, plan->rom_bits, NULL);
    if (request->take == group->degree)
        plan->request.take = 0;

    if (request->method == METHOD_AUTOMATON)
        rom_refuse_early(plan);
    if (group->words.count == 0)
        chain_of_group(&plan->chain, group, plan_most_bytes(plan),
                       request->measure_only || request->method == METHOD_AUTOMATON);
    if (request->method == METHOD_AUTO)
        plan->request.method = default_method(plan);
    check_combination(plan);

    if (plan->request.take && plan->request.take < plan->chain.level_count)
        plan->chain.level_count = plan->request.take;
    plan->engine = request->hardware                          ? &circuit_engine
                   : plan->request.method == METHOD_AUTOMATON ? &rom_engine
                                                              : &program_engine;
    plan->engine->build(plan);
}

void plan_require_room(const Plan *plan, const char *advice) {
    if (plan->request.measure_only || big_to_u64(plan->rom_bits) <= 8 * plan_most_bytes(plan))
        return;
    Buffer needed = {0}, allowed = {0};
    mpz_t most;
    mpz_init(most);
    big_from_u64(most, 8 * plan_most_bytes(plan));
    buffer_put_size(&needed, plan->rom_bits);
    buffer_put_size(&allowed, most);
    fail("-m %s needs %s of tables, and %s is %s; %s", method_names[plan->request.method],
         needed.data, plan->request.has_max_rom ? "--max-rom" : "the limit without --max-rom",
         allowed.data, advice);
}

bool plan_run(const Plan *plan, WordSource *words, Outcome *outcome) {
    permutation_set_identity(outcome->array, plan->group->degree);
    return plan->engine->run(plan, words, outcome);
}

void plan_put_subject(const Plan *plan, Buffer *text) {
    const Group *group = plan->group;
    bool several = mpz_cmp_ui(plan->order, 1) > 0;
    const char *plural = several ? "s" : "";
    buffer_puts(text, several ? "one of the " : "the only");
    if (several)
        put_rounded_count(text, plan->order, MOST_SUBJECT_DIGITS);

    if (group->words.count > 0)
        buffer_printf(text, " listed word%s, acting on", plural);
    else if (plan->request.take)
        buffer_printf(text, " ordered samples of %" PRIu32 " from", plan->request.take);
    else if (plan_is_symmetric(plan))
        buffer_printf(text, " permutation%s of", plural);
    else if (group->kind == GROUP_GENERATED)
        buffer_printf(text, " element%s of a group on", plural);
    else
        buffer_printf(text, " element%s of the %s group on", plural, group_names[group->kind]);
    buffer_printf(text, " %" PRIu32 " %s%s", group->degree,
                  plan_is_symmetric(plan) ? "element" : "point", group->degree > 1 ? "s" : "");
}

void plan_describe(const Plan *plan, Report *report) {
    GroupKind kind = plan->group->kind;
    report_text(report, "group", "group", "%s",
                kind == GROUP_GENERATED ? "generated" : group_names[kind]);
    report_count(report, "degree", "degree", plan->group->degree);
    if (plan->request.take)
        report_count(report, "take", "take", plan->request.take);
    report_big(report, "order", "order", plan->order);
    report_text(report, "method", "method", "%s", method_names[plan->request.method]);
    report_size(report, "rom_bits", "tables", plan->rom_bits);
    report_count(report, "random_bits", "bits a random word", plan->word_bits);
    plan->engine->describe(plan, report);
}

void plan_free(Plan *plan) {
    plan->engine->release(plan);
    chain_free(&plan->chain);
    mpz_clears(plan->order, plan->rom_bits, NULL);
}
