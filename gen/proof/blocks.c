#include "proof/blocks.h"

#include "base/bits.h"
#include "base/memory.h"
#include "plan/blocks/blocks.h"
#include "plan/outcomes/blocks.h"
#include "plan/program/program.h"
#include "proof/levels.h"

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

/* Cuts the batches of `span` things as the loop does, `share` shuffles to a number. */
static bool loop_fits(ProofReport *report, const Plan *plan, uint32_t span, uint32_t share,
                      uint64_t times) {
    const BlockProgram *program = plan->blocks;
    mpz_t outcomes;
    mpz_init(outcomes);
    bool fits = share > 0;
    for (uint32_t bound = span, choices; fits && bound > 1; bound -= choices) {
        mpz_set_ui(outcomes, bound);
        for (choices = 1; choices + 1 < bound && bound <= program->widest[choices - 1]; choices++)
            mpz_mul_ui(outcomes, outcomes, bound - choices);
        fits = share == 1 || choices + 1 == span;
        mpz_pow_ui(outcomes, outcomes, fits ? share : 1);
        fits = fits && note_draws(report, outcomes, plan->word_bits, times);
    }
    mpz_clear(outcomes);
    return fits;
}

static bool check_loop(ProofReport *report, const Plan *plan) {
    const BlockProgram *program = plan->blocks;
    if (program->widest_count - 1 >= MOST_BATCH_LENGTHS ||
        program->widest[program->widest_count - 1] != 0)
        return proof_refute(report, "the table of batch lengths has no end");
    for (const BlockSize *size = program->sizes; size < program->sizes + program->size_count;
         size++)
        if (size->share == 0 ||
            !loop_fits(report, plan, size->size, size->share,
                       divide_up(size->count, size->share)) ||
            (plan->blocks->moves && !loop_fits(report, plan, size->count, 1, 1)))
            return proof_refute(report, "blocks of %" PRIu32 ": a batch does not fit its number",
                                size->size);
    return proof_claim(
        report, "draws",
        "for each size (%zu in all), every batch has fewer outcomes than a number has values",
        program->size_count);
}

/* Whether the shuffle accepts each value's number, and takes that value from it. */
static bool spacing_keeps_values(const BlockSize *size, const Batches *own) {
    if (own->count != 1 || own->items->outcomes != size->outcomes)
        return false;
    mpz_t product, low;
    mpz_inits(product, low, NULL);
    bool kept = true;
    for (uint32_t value = 0; kept && value < size->outcomes; value++) {
        big_from_u64(product, value * size->spacing & all_ones(own->bits));
        mpz_mul_ui(product, product, size->outcomes);
        mpz_tdiv_r_2exp(low, product, own->bits);
        mpz_tdiv_q_2exp(product, product, own->bits);
        kept = mpz_cmp_ui(product, value) == 0 && big_to_u64(low) <= own->items->last_accepted;
    }
    mpz_clears(product, low, NULL);
    return kept;
}

static bool check_sharing(ProofReport *report, const BlockSize *size, const Plan *shuffle) {
    const Batch *batch = size->within.batches.items;
    uint64_t top = all_ones(shuffle->word_bits), outcomes = 1;
    if (!spacing_keeps_values(size, &shuffle->program->batches))
        return proof_refute(report, "blocks of %" PRIu32 ": their shuffle is given other choices",
                            size->size);
    for (uint32_t i = 0; i < size->share; i++)
        outcomes *= size->outcomes;
    if (batch->outcomes != outcomes ||
        top - batch->last_accepted != (top % outcomes + 1) % outcomes)
        return proof_refute(report, "blocks of %" PRIu32 ": their shared number is split unequally",
                            size->size);
    return proof_claim(report, "sharing",
                       "one number serves %" PRIu32 " blocks of %" PRIu32
                       ", and every value that a block can get gives its shuffle those choices",
                       size->share, size->size);
}

/* The sizes take the plain shuffles in order. */
static bool check_calls(ProofReport *report, const Plan *plan) {
    const BlockProgram *program = plan->blocks;
    size_t used = 0;
    for (const BlockSize *size = program->sizes; size < program->sizes + program->size_count;
         size++)
        if (size->has_shuffle &&
            (used == plan->shuffle_count || plan->shuffles[used++].group->degree != size->size))
            return proof_refute(report, "blocks of %" PRIu32 " have no shuffle", size->size);
    return used == 0 ||
           proof_claim(report, "calls", "a block that calls a shuffle calls the one of its size");
}

static bool check_shared_numbers(ProofReport *report, const Plan *plan) {
    const BlockProgram *program = plan->blocks;
    const Plan *shuffle = plan->shuffles;
    for (const BlockSize *size = program->sizes; size < program->sizes + program->size_count;
         size++) {
        if (!size->has_shuffle)
            continue;
        if (size->share > 1 && !check_sharing(report, size, shuffle))
            return false;
        shuffle++;
    }
    return true;
}

static bool check_count(ProofReport *report, const Plan *plan) {
    const BlockProgram *program = plan->blocks;
    mpz_t order, factor;
    mpz_init_set_ui(order, 1);
    mpz_init(factor);
    for (size_t i = 0; i < program->size_count; i++) {
        mpz_fac_ui(factor, program->sizes[i].size);
        mpz_pow_ui(factor, factor, program->sizes[i].count);
        mpz_mul(order, order, factor);
        mpz_fac_ui(factor, plan->blocks->moves ? program->sizes[i].count : 1);
        mpz_mul(order, order, factor);
    }
    bool counted = prove_order(report, plan, order);
    mpz_clears(order, factor, NULL);
    return counted && proof_claim(report, "count", "the sizes' factorials give as many results: %s",
                                  proof_number(report, plan->order));
}

bool prove_block_program(ProofReport *report, const Plan *plan) {
    return check_places(report, plan) && check_loop(report, plan) && check_calls(report, plan) &&
           check_shared_numbers(report, plan) && check_count(report, plan) &&
           proof_claim(report, "argued",
                       "a batch's threshold, which the loop works out, splits the numbers equally; "
                       "each block gets Fisher-Yates's swaps from choices of its own, so the "
                       "blocks are uniform and independent%s",
                       plan->blocks->moves
                           ? "; so do the blocks of each size as wholes, and a result shows both "
                             "where each block went and its order within"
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
