#include "plan/blocks/engine.h"

#include "base/bits.h"
#include "base/memory.h"
#include "base/setting.h"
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
    size->outcomes = 1;
    for (uint32_t factor = 2; factor <= size->size; factor++)
        size->outcomes *= factor;
    size->spacing = all_ones(bits) / size->outcomes + 1;
    for (uint64_t room = most_batch_outcomes(bits) / size->outcomes;
         size->share < size->count && room >= size->outcomes; room /= size->outcomes)
        size->share++;
}

static void cut_swaps(Swaps *swaps, uint32_t span, uint32_t times, unsigned bits) {
    for (uint32_t i = 0; i < times; i++)
        chain_add_swaps(&swaps->chain, LEVEL_SWAP, i * span, span);
    batches_cut(&swaps->batches, &swaps->chain, bits);
}

static void plan_size(BlockSize *size, const Plan *plan) {
    bool moves = plan->blocks->moves;
    if (plan->word_bits == 16 && (size->size > UINT16_MAX || (moves && size->count > UINT16_MAX)))
        fail("16-bit words cannot shuffle more than %d elements of a block, or as many blocks; use "
             "%s 32",
             UINT16_MAX, setting_name(SETTING_RANDOM_BITS));
    if (size->size > 1 && size->size <= LARGEST_SHARING_SIZE)
        share_numbers(size, plan->word_bits);
    cut_swaps(&size->within, size->size, size->share, plan->word_bits);
    cut_swaps(&size->among, size->count, moves, plan->word_bits);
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
}

/* Marks the sizes that hold most elements, and returns how many. */
static size_t choose_shuffles(BlockProgram *program) {
    for (size_t chosen = 0; chosen < MOST_SHUFFLES; chosen++) {
        BlockSize *best = NULL;
        for (BlockSize *size = program->sizes; size < program->sizes + program->size_count; size++)
            if (size->size > 1 && !size->has_shuffle &&
                (!best || size->size * size->count > best->size * best->count))
                best = size;
        if (!best)
            return chosen;
        best->has_shuffle = true;
    }
    return MOST_SHUFFLES;
}

/* Small sizes come first, and leave the room that they do not use to the larger ones. */
static void add_shuffles(Plan *plan) {
    BlockProgram *program = plan->blocks;
    size_t left = choose_shuffles(program);
    for (size_t i = 0; left > 0; i++) {
        if (!program->sizes[i].has_shuffle)
            continue;
        Request request = plan->request;
        request.has_max_rom = true;
        request.max_rom = (plan_merge_bytes(plan) - big_to_u64(plan->rom_bits) / 8) / left--;
        plan_add_shuffle(plan, program->sizes[i].size, &request);
    }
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

static void swaps_free(Swaps *swaps) {
    chain_free(&swaps->chain);
    free(swaps->batches.items);
}

static void release(Plan *plan) {
    for (size_t i = 0; i < plan->blocks->size_count; i++) {
        swaps_free(&plan->blocks->sizes[i].within);
        swaps_free(&plan->blocks->sizes[i].among);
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
    program->moves = asked_blocks(plan)->move;
    sort_runs(program, asked_blocks(plan));
    for (size_t i = 0; i < program->size_count; i++)
        plan_size(&program->sizes[i], plan);
    find_widest(program, plan);
    if (request->unroll != UNROLL_NONE)
        add_shuffles(plan);
}
