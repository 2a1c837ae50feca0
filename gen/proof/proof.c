#include "proof/proof.h"

#include "plan/oblivious/oblivious.h"
#include "plan/outcomes/blocks.h"
#include "plan/program/program.h"
#include "proof/blocks.h"
#include "proof/circuit.h"
#include "proof/derangement.h"
#include "proof/draws.h"
#include "proof/fill.h"
#include "proof/lengths.h"
#include "proof/levels.h"
#include "proof/oblivious.h"
#include "proof/outcomes.h"
#include "proof/rank.h"
#include "proof/rounds.h"
#include "proof/schedule.h"
#include "proof/subsets.h"
#include "proof/tables.h"
#include "proof/thresholds.h"

#include <inttypes.h>
#include <string.h>

static bool prove_chain(ProofReport *report, const Plan *plan) {
    return prove_levels(report, plan) && prove_outcomes_of_levels(report, plan);
}

static bool prove_walk(ProofReport *report, const Plan *plan, const Rom *rom) {
    return prove_thresholds(report, plan, rom) && prove_outcomes_of_rom(report, plan, rom);
}

static bool prove_program(ProofReport *report, const Plan *plan) {
    return prove_batches(report, plan, &plan->program->batches) && prove_chain(report, plan) &&
           prove_program_tables(report, plan) && prove_schedule(report, plan) &&
           prove_fill(report, plan);
}

static bool prove_oblivious(ProofReport *report, const Plan *plan) {
    return prove_batches(report, plan, &plan->oblivious->batches) && prove_chain(report, plan) &&
           prove_oblivious_schedule(report, plan);
}

static bool prove_rom(ProofReport *report, const Plan *plan) {
    return prove_walk(report, plan, plan->rom) && prove_rounds(report, plan);
}

static bool is_plain(const Plan *shuffle, const Plan *caller) {
    GroupKind kind = plan_has_blocks(caller) ? asked_blocks(caller)->kind : GROUP_SYMMETRIC;
    return shuffle->group->kind == kind && shuffle->engine->kind == ENGINE_PROGRAM &&
           strcmp(shuffle->request.outcomes->name, "group") == 0 &&
           shuffle->word_bits == caller->word_bits;
}

/* Each plain shuffle gets a whole proof of its own, of which the report keeps one line. */
static bool prove_shuffles(ProofReport *report, const Plan *plan) {
    bool uniform = true;
    for (size_t i = 0; uniform && i < plan->shuffle_count; i++) {
        const Plan *shuffle = &plan->shuffles[i];
        uint32_t degree = shuffle->group->degree;
        if (!is_plain(shuffle, plan))
            return proof_refute(report,
                                "the shuffle of %" PRIu32 " is not a plain one from the same words",
                                degree);
        ProofReport own = {.most_work = report->most_work};
        uniform =
            prove_uniform(&own, shuffle)
                ? proof_claim(report, "shuffle",
                              "that of %" PRIu32 " elements passes every check of a plain one",
                              degree)
                : proof_refute(report, "the shuffle of %" PRIu32 ": %s", degree, own.flaw);
        proof_report_free(&own);
    }
    return uniform;
}

bool prove_uniform(ProofReport *report, const Plan *plan) {
    static bool (*const provers[ENGINE_COUNT])(ProofReport *, const Plan *) = {
        [ENGINE_PROGRAM] = prove_program,      [ENGINE_ROM] = prove_rom,
        [ENGINE_CIRCUIT] = prove_circuit,      [ENGINE_DERANGEMENT] = prove_derangement,
        [ENGINE_BLOCKS] = prove_block_program, [ENGINE_SUBSETS] = prove_subsets,
        [ENGINE_OBLIVIOUS] = prove_oblivious,  [ENGINE_LENGTHS] = prove_lengths,
    };
    return prove_shuffles(report, plan) && provers[plan->engine->kind](report, plan) &&
           (!plan->ranking || prove_ranking(report, plan));
}
