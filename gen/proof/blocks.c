#include "proof/blocks.h"

#include "base/bits.h"
#include "base/memory.h"
#include "plan/blocks/blocks.h"
#include "plan/outcomes/blocks.h"
#include "plan/tuning.h"
#include "proof/draws.h"
#include "proof/levels.h"
#include "proof/membership.h"
#include "proof/tables.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

/* For each position, the run that was asked to start there, or NULL. */
static const BlockRun **runs_by_start(const Plan *plan) {
    const Blocks *blocks = asked_blocks(plan);
    const BlockRun **starts = allocate(plan->group->degree, sizeof(const BlockRun *));
    for (size_t i = 0; i < blocks->run_count; i++)
        starts[blocks->runs[i].start] = &blocks->runs[i];
    return starts;
}

/* A size's runs must come from the left, since a swap of blocks reaches only rightwards. */
static bool has_its_runs(const Plan *plan, const BlockSize *size, const BlockRun **starts) {
    uint32_t count = 0;
    for (size_t i = size->first_run; i < size->end_run; i++) {
        const PlacedRun *run = &plan->blocks->runs[i];
        const BlockRun *asked = run->start < plan->group->degree ? starts[run->start] : NULL;
        if (!asked || asked->size != size->size || asked->count != run->count ||
            run->earlier != count || (i > size->first_run && run[-1].start >= run->start))
            return false;
        count += run->count;
    }
    return count == size->count;
}

static bool check_places(ProofReport *report, const Plan *plan) {
    const BlockProgram *program = plan->blocks;
    const BlockRun **starts = runs_by_start(plan);
    size_t runs = 0;
    bool sound = program->run_count == asked_blocks(plan)->run_count &&
                 program->kind == asked_blocks(plan)->kind &&
                 program->moves == asked_blocks(plan)->move;
    for (size_t i = 0; sound && i < program->size_count; runs = program->sizes[i++].end_run) {
        const BlockSize *size = &program->sizes[i];
        sound = size->first_run == runs && size->end_run > runs &&
                size->end_run <= program->run_count && (i == 0 || size[-1].size < size->size) &&
                has_its_runs(plan, size, starts);
    }
    free(starts);
    if (!sound || runs != program->run_count)
        return proof_refute(report, "the tables of places are not the blocks that were asked for");
    return proof_claim(report, "places", "the tables hold each block once, under its own size");
}

/* One block is a plan of its own, as far as its levels and their rows go. */
static bool check_group(ProofReport *report, const Plan *plan, const BlockSize *size) {
    static const OutcomeSet whole = {.name = "group"};
    const Group group = {.kind = plan->blocks->kind, .degree = size->size};
    Plan block = {.group = &group, .request.outcomes = &whole, .chain = size->chain};
    mpz_init(block.order);
    named_order(block.order, &group);
    ProofReport own = {.most_work = report->most_work};
    bool has_rows = size->code == BLOCKS_IN_VECTORS && size->size > 2;
    bool sound = (prove_levels(&own, &block) &&
                  (size->chain.level_count == 0 || prove_group(&own, &block)) &&
                  (!has_rows || prove_steps(&own, &size->chain, &size->steps, 0))) ||
                 proof_refute(report, "a block of %" PRIu32 ": %s", size->size, own.flaw);
    proof_report_free(&own);
    mpz_clear(block.order);
    return sound;
}

static bool check_groups(ProofReport *report, const Plan *plan) {
    const BlockProgram *program = plan->blocks;
    for (size_t i = 0; i < program->size_count; i++)
        if (!check_group(report, plan, &program->sizes[i]))
            return false;
    return proof_claim(report, "groups",
                       "the levels of a block, and any rows made from them, give each element of "
                       "its %s group once",
                       group_names[program->kind]);
}

/* Notes `times` draws of so many outcomes, each rejecting the top 2^bits mod outcomes. */
static bool note_draws(ProofReport *report, const mpz_t outcomes, unsigned bits, uint64_t times) {
    if (mpz_sizeinbase(outcomes, 2) > bits)
        return false;
    mpz_t accepted;
    mpz_init(accepted);
    mpz_ui_pow_ui(accepted, 2, bits);
    mpz_tdiv_q(accepted, accepted, outcomes);
    mpz_mul(accepted, accepted, outcomes);
    double kept = pow(1 - proof_note_draw(report, accepted, bits), (double)times);
    report->any_redraw = 1 - (1 - report->any_redraw) * kept;
    mpz_clear(accepted);
    return true;
}

/* Cuts the batches of swaps among `span` things as the loop does, `share` shuffles to a number.
 * The last `unsettled` things have no level. */
static bool swaps_fit(ProofReport *report, const Plan *plan, uint32_t span, uint32_t unsettled,
                      uint32_t share, uint64_t times) {
    const BlockProgram *program = plan->blocks;
    mpz_t outcomes;
    mpz_init(outcomes);
    bool fits = true;
    for (uint32_t bound = span, choices; fits && bound > unsettled; bound -= choices) {
        mpz_set_ui(outcomes, bound);
        for (choices = 1; choices + unsettled < bound && bound <= program->widest[choices - 1];
             choices++)
            mpz_mul_ui(outcomes, outcomes, bound - choices);
        fits = share == 1 || choices + unsettled == span;
        mpz_pow_ui(outcomes, outcomes, fits ? share : 1);
        fits = fits && note_draws(report, outcomes, plan->word_bits, times);
    }
    mpz_clear(outcomes);
    return fits;
}

/* A reflection that has a number to itself takes the top bit, and so rejects none. */
static bool turns_fit(ProofReport *report, const Plan *plan, const BlockSize *size,
                      uint64_t times) {
    bool reflects = size->chain.level_count > 1;
    bool splits = reflects && size->size > plan->blocks->longest_in_one_batch;
    mpz_t outcomes;
    mpz_init(outcomes);
    mpz_ui_pow_ui(outcomes, reflects && !splits ? 2 * size->size : size->size, size->share);
    bool fits =
        !(splits && size->share > 1) && note_draws(report, outcomes, plan->word_bits, times);
    mpz_clear(outcomes);
    return fits;
}

static bool batches_fit(ProofReport *report, const Plan *plan, const BlockSize *size) {
    GroupKind kind = plan->blocks->kind;
    if (size->share == 0 || (plan->blocks->moves && !swaps_fit(report, plan, size->count, 1, 1, 1)))
        return false;
    uint64_t times = divide_up(size->count, size->share);
    if (kind == GROUP_CYCLIC || kind == GROUP_DIHEDRAL)
        return turns_fit(report, plan, size, times);
    return kind == GROUP_TRIVIAL ||
           swaps_fit(report, plan, size->size, kind == GROUP_ALTERNATING ? 2 : 1, size->share,
                     times);
}

static bool check_loop(ProofReport *report, const Plan *plan) {
    const BlockProgram *program = plan->blocks;
    if (program->widest_count - 1 >= MOST_BATCH_LENGTHS ||
        program->widest[program->widest_count - 1] != 0)
        return proof_refute(report, "the table of batch lengths has no end");
    for (const BlockSize *size = program->sizes; size < program->sizes + program->size_count;
         size++)
        if (!batches_fit(report, plan, size))
            return proof_refute(report, "blocks of %" PRIu32 ": a batch does not fit its number",
                                size->size);
    return proof_claim(
        report, "draws",
        "for each size (%zu in all), every batch has fewer outcomes than a number has values",
        program->size_count);
}

/* Whether the one batch has the choices of `share` blocks, and as many numbers for each outcome. */
static bool splits_equally(const BlockSize *size, unsigned bits) {
    if (size->within.batches.count != 1 || size->chain.level_count == 0)
        return false;
    const Batch *batch = size->within.batches.items;
    uint64_t top = all_ones(bits), outcomes = 1;
    for (uint32_t block = 0; block < size->share; block++)
        for (size_t i = 0; i < size->chain.level_count; i++) {
            if (size->chain.levels[i].bound > top / outcomes)
                return false;
            outcomes *= size->chain.levels[i].bound;
        }
    return batch->outcomes == outcomes &&
           top - batch->last_accepted == (top % outcomes + 1) % outcomes;
}

static bool check_own_loops(ProofReport *report, const Plan *plan) {
    const BlockProgram *program = plan->blocks;
    size_t loops = 0;
    for (const BlockSize *size = program->sizes; size < program->sizes + program->size_count;
         size++) {
        if (size->code != BLOCKS_IN_OWN_LOOP && size->code != BLOCKS_IN_VECTORS)
            continue;
        if (!splits_equally(size, plan->word_bits))
            return proof_refute(report, "blocks of %" PRIu32 ": their number is split unequally",
                                size->size);
        if (size->code == BLOCKS_IN_VECTORS &&
            (size->size > BLOCK_ROW_BYTES || size->steps.count > MOST_BLOCK_STEPS))
            return proof_refute(report, "blocks of %" PRIu32 " do not fit the vectors' rows",
                                size->size);
        loops++;
    }
    return loops == 0 ||
           proof_claim(report, "sharing",
                       "for each size with a loop of its own (%zu in all), a number gives every "
                       "list of choices for the blocks that it serves equally often",
                       loops);
}

/* Whether constant batches give the choices of Fisher-Yates among `span` things, each equally
 * often. The code may have them in place of those that a loop would cut. */
static bool draws_swaps_equally(const Plan *plan, const DrawnLevels *levels, uint32_t span) {
    const Chain *chain = &levels->chain;
    bool sound = chain->level_count == span - 1 && levels->batches.bits == plan->word_bits;
    for (size_t i = 0; sound && i < chain->level_count; i++)
        sound = chain->levels[i].bound == span - i;
    ProofReport own = {0};
    const Plan swaps = {.chain = *chain, .word_bits = plan->word_bits};
    sound = sound && prove_batches(&own, &swaps, &levels->batches);
    proof_report_free(&own);
    return sound;
}

static bool check_twins(ProofReport *report, const Plan *plan) {
    const BlockProgram *program = plan->blocks;
    bool any = false;
    for (const BlockSize *size = program->sizes; size < program->sizes + program->size_count;
         size++) {
        if (size->has_twins &&
            (program->kind != GROUP_SYMMETRIC || size->within.batches.count > MOST_TWIN_BATCHES ||
             !draws_swaps_equally(plan, &size->within, size->size)))
            return proof_refute(report,
                                "blocks of %" PRIu32 " cannot go two at a time by their batches",
                                size->size);
        any |= size->has_twins;
    }
    return !any || proof_claim(report, "twins",
                               "where blocks may go two at a time, their batches give every list "
                               "of Fisher-Yates's choices equally often");
}

static bool check_moves(ProofReport *report, const Plan *plan) {
    const BlockProgram *program = plan->blocks;
    for (const BlockSize *size = program->sizes; size < program->sizes + program->size_count;
         size++)
        if (!draws_swaps_equally(plan, &size->among, program->moves ? size->count : 1))
            return proof_refute(report, "blocks of %" PRIu32 ": their moves are drawn unequally",
                                size->size);
    return !program->moves || proof_claim(report, "moves",
                                          "the batches for whole blocks give every list of "
                                          "Fisher-Yates's choices equally often");
}

/* The sizes take the plain shuffles in order. A shuffle draws numbers for one block alone. */
static bool check_calls(ProofReport *report, const Plan *plan) {
    const BlockProgram *program = plan->blocks;
    size_t used = 0;
    for (const BlockSize *size = program->sizes; size < program->sizes + program->size_count;
         size++)
        if (size->code == BLOCKS_BY_SHUFFLE &&
            (used == plan->shuffle_count || plan->shuffles[used++].group->degree != size->size ||
             size->share != 1))
            return proof_refute(report, "blocks of %" PRIu32 " have no shuffle", size->size);
    return used == 0 ||
           proof_claim(report, "calls", "a block that calls a shuffle calls the one of its size");
}

static bool check_count(ProofReport *report, const Plan *plan) {
    const BlockProgram *program = plan->blocks;
    mpz_t order, factor;
    mpz_init_set_ui(order, 1);
    mpz_init(factor);
    for (size_t i = 0; i < program->size_count; i++) {
        named_order(factor, &(Group){.kind = program->kind, .degree = program->sizes[i].size});
        mpz_pow_ui(factor, factor, program->sizes[i].count);
        mpz_mul(order, order, factor);
        mpz_fac_ui(factor, plan->blocks->moves ? program->sizes[i].count : 1);
        mpz_mul(order, order, factor);
    }
    bool counted = prove_order(report, plan, order);
    mpz_clears(order, factor, NULL);
    return counted &&
           proof_claim(report, "count", "the orders of the blocks' groups give as many results: %s",
                       proof_number(report, plan->order));
}

bool prove_block_program(ProofReport *report, const Plan *plan) {
    return check_places(report, plan) && check_groups(report, plan) && check_loop(report, plan) &&
           check_calls(report, plan) && check_own_loops(report, plan) &&
           check_twins(report, plan) && check_moves(report, plan) && check_count(report, plan) &&
           proof_claim(report, "argued",
                       "a batch's threshold, which the loop works out, splits the numbers equally; "
                       "each block gets its levels' moves from choices of its own, so the blocks "
                       "are uniform and independent%s",
                       plan->blocks->moves
                           ? "; the blocks of each size get Fisher-Yates's swaps as wholes, and a "
                             "result shows both where each block went and its order within"
                           : "");
}

bool prove_swaps_within_blocks(ProofReport *report, const Plan *plan) {
    const Blocks *blocks = asked_blocks(plan);
    const Chain *chain = &plan->chain;
    const Level *level = chain->levels, *end = level + chain->level_count;
    for (const BlockRun *run = blocks->runs; run < blocks->runs + blocks->run_count; run++)
        for (uint32_t i = 0; i < run->count * run->size; i++) {
            uint32_t bound = run->size - i % run->size;
            while (level < end && level->bound == 1 && level->kind == LEVEL_SWAP)
                level++; /* which moves nothing */
            if (bound == 1)
                continue;
            if (level == end || level->kind != LEVEL_SWAP || level->point != run->start + i ||
                level->bound != bound)
                return proof_refute(report, "position %" PRIu32 " is not swapped within its block",
                                    run->start + i);
            level++;
        }
    for (; level < end; level++)
        if (level->bound != 1 || level->kind != LEVEL_SWAP)
            return proof_refute(report, "a level lies outside the blocks");
    return true;
}

bool prove_block_levels(ProofReport *report, const Plan *plan) {
    if (asked_blocks(plan)->move)
        return proof_refute(report, "no level moves a block");
    return prove_swaps_within_blocks(report, plan) &&
           proof_claim(report, "blocks",
                       "the levels are Fisher-Yates's swaps in each block, and no others");
}
