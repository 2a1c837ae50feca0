#include "plan/blocks/engine.h"

#include "base/bits.h"
#include "base/memory.h"
#include "base/setting.h"
#include "plan/blocks/code.h"
#include "plan/blocks/model.h"
#include "plan/outcomes/blocks.h"
#include "plan/program/engine.h"
#include "plan/tuning.h"

#include <inttypes.h>
#include <stdlib.h>

static int by_size_and_start(const void *first, const void *second) {
    const BlockRun *one = first, *other = second;
    if (one->size != other->size)
        return one->size < other->size ? -1 : 1;
    return (one->start > other->start) - (one->start < other->start);
}

static void sort_runs(BlockProgram *program, const Blocks *blocks) {
    BlockRun *sorted = allocate(blocks->run_count, sizeof *sorted);
    for (size_t i = 0; i < blocks->run_count; i++)
        sorted[i] = blocks->runs[i];
    qsort(sorted, blocks->run_count, sizeof *sorted, by_size_and_start);

    program->run_count = blocks->run_count;
    program->runs = allocate(blocks->run_count, sizeof *program->runs);
    for (size_t i = 0; i < blocks->run_count; i++) {
        if (i == 0 || sorted[i].size != sorted[i - 1].size) {
            program->sizes = grow(program->sizes, program->size_count, sizeof *program->sizes);
            program->sizes[program->size_count++] =
                (BlockSize){.size = sorted[i].size, .first_run = i, .share = 1};
        }
        BlockSize *size = &program->sizes[program->size_count - 1];
        program->runs[i] = (PlacedRun){sorted[i].start, sorted[i].count, size->count};
        size->count += sorted[i].count;
        size->end_run = i + 1;
    }
    free(sorted);
}

static void share_numbers(BlockSize *size, unsigned bits) {
    uint64_t outcomes = 1;
    for (size_t i = 0; i < size->chain.level_count && outcomes <= MOST_SHARING_OUTCOMES; i++)
        outcomes *= size->chain.levels[i].bound;
    if (outcomes == 1 || outcomes > MOST_SHARING_OUTCOMES)
        return;
    for (uint64_t room = most_batch_outcomes(bits) / outcomes;
         size->share < size->count && room >= outcomes; room /= outcomes)
        size->share++;
}

static void plan_size(BlockSize *size, const Plan *plan) {
    const BlockProgram *program = plan->blocks;
    uint32_t longest = program->kind == GROUP_TRIVIAL ? 1 : size->size;
    if (plan->word_bits == 16 &&
        (longest > UINT16_MAX || (program->moves && size->count > UINT16_MAX)))
        fail("16-bit words cannot shuffle more than %d elements of a block, or as many blocks; use "
             "%s 32",
             UINT16_MAX, setting_name(SETTING_RANDOM_BITS));
    chain_of_named_group(&size->chain, program->kind, size->size);
    share_numbers(size, plan->word_bits);
    for (uint32_t block = 0; block < size->share; block++)
        for (size_t i = 0; i < size->chain.level_count; i++)
            chain_add_level(&size->within.chain, size->chain.levels[i]);
    batches_cut(&size->within.batches, &size->within.chain, plan->word_bits);
    if (program->moves)
        chain_of_named_group(&size->among.chain, GROUP_SYMMETRIC, size->count);
    batches_cut(&size->among.batches, &size->among.chain, plan->word_bits);
}

static bool batch_has_room(uint32_t bound, uint32_t levels, unsigned bits) {
    uint64_t room = most_batch_outcomes(bits);
    for (uint32_t i = 0; i < levels; i++)
        room /= bound - i;
    return room > 0;
}

static void find_widest(BlockProgram *program, const Plan *plan) {
    uint32_t bound = plan->group->degree;
    for (uint32_t levels = 2; bound > 0; levels++) {
        while (bound > levels && !batch_has_room(bound, levels, plan->word_bits))
            bound--;
        bound = bound > levels ? bound : 0;
        program->widest[program->widest_count++] = bound;
    }
    uint64_t half = most_batch_outcomes(plan->word_bits) / 2;
    program->longest_in_one_batch =
        half < plan->group->degree ? (uint32_t)half : plan->group->degree;
}

double blocks_mean_words(const Plan *plan) {
    double words = 0;
    for (size_t i = 0; i < plan->blocks->size_count; i++) {
        const BlockSize *size = &plan->blocks->sizes[i];
        words += batches_mean_draws(&size->within.batches) *
                     (double)divide_up(size->count, size->share) +
                 batches_mean_draws(&size->among.batches);
    }
    return words;
}

static void describe(const Plan *plan, Report *report) {
    report_real(report, "mean_words", "words a draw, mean", blocks_mean_words(plan));
}

static void drawn_levels_free(DrawnLevels *levels) {
    chain_free(&levels->chain);
    free(levels->batches.items);
}

static void release(Plan *plan) {
    for (size_t i = 0; i < plan->blocks->size_count; i++) {
        BlockSize *size = &plan->blocks->sizes[i];
        chain_free(&size->chain);
        drawn_levels_free(&size->within);
        drawn_levels_free(&size->among);
        steps_free(&size->steps);
    }
    free(plan->blocks->sizes);
    free(plan->blocks->runs);
    free(plan->blocks);
}

void blocks_build(Plan *plan) {
    static const Engine engine = {
        .kind = ENGINE_BLOCKS, .run = blocks_run, .describe = describe, .release = release};
    const Request *request = &plan->request;
    if (request->rounds || request->method->software == program_build_table)
        misuse("in C, blocks cannot be merged into whole tables; use %s chain, without %s",
               setting_name(SETTING_METHOD), setting_name(SETTING_ROUNDS));
    if (request->unroll == UNROLL_FULL)
        fail("%s full cannot write out blocks, which share their code; use %s auto",
             setting_name(SETTING_UNROLL), setting_name(SETTING_UNROLL));
    plan->engine = &engine;
    plan->word_bits = request->random_bits ? request->random_bits : DEFAULT_WORD_BITS;
    BlockProgram *program = plan->blocks = allocate(1, sizeof *program);
    program->kind = asked_blocks(plan)->kind;
    program->moves = asked_blocks(plan)->move;
    sort_runs(program, asked_blocks(plan));
    for (size_t i = 0; i < program->size_count; i++)
        plan_size(&program->sizes[i], plan);
    find_widest(program, plan);
    if (request->unroll != UNROLL_NONE)
        blocks_choose_code(plan);
}
