#include "cli/hardware.h"

#include "plan/circuit/circuit.h"
#include "planner/methods.h"

void check_mapping(const Plan *plan) {
    const Request *request = &plan->request;
    if (request->mapping != MAPPING_C)
        return;
    if (!plan_has(plan, TRAIT_SYMMETRIC))
        misuse("--mapping c works for the symmetric group only; drop it, and use 'shufgen sample "
               "-t verilog' as the model");
    if (request->rounds)
        misuse("--mapping c makes one swap a clock; drop --rounds");
    if (request->method != method_named("fisher-yates"))
        misuse("-m %s has a mapping of its own; with --mapping c use -m fisher-yates",
               request->method->name);
}

static void check_swaps_port(const Plan *plan) {
    const Method *method = plan->request.method;
    if (!plan_has(plan, TRAIT_SYMMETRIC) && !plan_has_blocks(plan))
        misuse("--port swaps works for the symmetric group and --blocks only; use --port stream or "
               "parallel");
    if (!method->makes_swaps)
        misuse("-m %s makes no single swaps; with --port swaps use -m fisher-yates%s", method->name,
               plan->request.rounds ? ", without --rounds" : "");
    if (method->enumerates && !plan_has(plan, TRAIT_TRANSPOSITIONS))
        misuse(
            "the automaton of --generators makes no single swaps; with --port swaps use -m skip");
}

void check_port(const Plan *plan) {
    const Request *request = &plan->request;
    if (request->port == PORT_SWAPS)
        check_swaps_port(plan);
    if (request->port == PORT_DATA && !request->data_bits)
        misuse("--port data needs the width of its words; add --data-bits D");
    if (request->port != PORT_DATA && (request->data_bits || request->inverse))
        misuse("%s is for the data port; use --port data --data-bits D",
               request->inverse ? "--inverse" : "--data-bits");
    if (request->inverse && plan_takes_some(plan))
        misuse("--inverse cannot bring back the words that --take leaves out; drop --take");
}

void warn_of_wasted_bits(const Plan *plan) {
    unsigned used = plan->circuit->number_bits;
    if (plan->circuit->cost.mean_words == 0 || plan->word_bits <= 2 * used)
        return;
    warn("the design uses %u of each word's %u random bits, and drops the rest; use --random-bits "
         "%u%s",
         used, plan->word_bits, used,
         plan_has(plan, TRAIT_SYMMETRIC) ? ", or --mapping c with words of 16, 32 or 64 bits" : "");
}
