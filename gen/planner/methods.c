#include "planner/methods.h"

#include "plan/circuit/builders.h"
#include "plan/oblivious/oblivious.h"
#include "plan/program/engine.h"
#include "plan/rom/engine.h"
#include "plan/subsets/engine.h"
#include "plan/tuning.h"

#include <assert.h>
#include <string.h>

const Method automatic_method = {.name = "auto",
                                 .purpose = "picks one of these; in C, seldom worth overriding"};

/* The first that suits a set of outcomes is its default, so a new row goes last. */
const Method methods[] = {
    {.name = "chain",
     .purpose =
         "the fastest, for any group; in hardware, a permutation on every clock, in the most logic",
     .needs = TRAIT_LEVELS,
     .takes_rounds = true,
     .software = program_build_chain,
     .hardware = circuit_build_chain},
    {.name = "table",
     .purpose = "one look-up in a table of every outcome, for very small groups",
     .needs = TRAIT_LEVELS,
     .software = program_build_table,
     .hardware = circuit_build_table},
    {.name = "automaton",
     .purpose =
         "spells each outcome as a shortest word in the generators, as a puzzle scramble needs",
     .needs = TRAIT_WORDS,
     .makes_swaps = true,
     .enumerates = true,
     .software = rom_build_for_c,
     .hardware = circuit_build_automaton},
    {.name = "fisher-yates",
     .purpose =
         "plain swaps and no tables: for small machines, rare calls, or hardware that streams",
     .needs = TRAIT_LEVELS | TRAIT_SWAPS,
     .makes_swaps = true,
     .software = program_build_swaps,
     .hardware = circuit_build_fisher_yates},
    {.name = "skip",
     .purpose = "hardware only: a whole permutation at once, in far less logic than chain",
     .needs = TRAIT_LEVELS | TRAIT_SYMMETRIC | TRAIT_WORDS,
     .makes_swaps = true,
     .hardware = circuit_build_skip},
    {.name = "insertion",
     .purpose = "for --choose of at most half of up to 64 elements",
     .needs = TRAIT_SUBSETS | TRAIT_SMALL_SUBSETS,
     .software = subsets_build_insertion},
    {.name = "flips",
     .purpose = "for --choose of any size, by coins and flips",
     .needs = TRAIT_SUBSETS,
     .software = subsets_build_flips},
    {.name = "constant-time",
     .purpose = "for secrets; --constant-time picks it",
     .needs = TRAIT_LEVELS | TRAIT_SYMMETRIC,
     .is_constant_time = true,
     .software = oblivious_build},
    {.name = NULL},
};

const Method *method_named(const char *name) {
    const Method *method = methods;
    while (method->name && strcmp(method->name, name) != 0)
        method++;
    assert(method->name);
    return method;
}

PlanBuilder *builder_for(const Method *method, const Request *request) {
    return request->hardware ? method->hardware : method->software;
}

/* Hardware has smaller circuits for the symmetric group. Each has a mapping of its own, so this
 * choice may never change. */
static const char *symmetric_circuit(const Plan *plan) {
    const Request *request = &plan->request;
    if (request->port == PORT_STREAM || request->port == PORT_DATA || plan_takes_some(plan) ||
        request->mapping == MAPPING_C)
        return "fisher-yates";
    /* Other generators would give another automaton than the paper's, and a larger one. */
    bool small =
        plan_has(plan, TRAIT_TRANSPOSITIONS) && plan->group->degree <= LARGEST_DEFAULT_AUTOMATON;
    return small ? "automaton" : "skip";
}

const Method *default_method(const Plan *plan) {
    const Request *request = &plan->request;
    if (request->hardware && !request->rounds && plan_has(plan, TRAIT_SYMMETRIC))
        return method_named(symmetric_circuit(plan));
    if (request->hardware && !request->rounds && plan_has_blocks(plan) &&
        request->port != PORT_PARALLEL)
        return method_named("fisher-yates");
    for (const Method *method = methods; method->name; method++)
        if (plan_has(plan, method->needs) && builder_for(method, request))
            return method;
    return methods;
}
