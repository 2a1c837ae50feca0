#include "plan/blocks/code.h"

#include "base/bits.h"
#include "plan/blocks/blocks.h"
#include "plan/program/engine.h"
#include "plan/tuning.h"

static uint64_t room_left(const Plan *plan) {
    return plan_merge_bytes(plan) - big_to_u64(plan->rom_bits) / 8;
}

/* False if they do not fit. */
static bool add_rows(Plan *plan, BlockSize *size) {
    size->steps.width = size->size;
    steps_cut_within(&size->steps, &size->chain, 0, MOST_BLOCK_ROWS);
    mpz_t rows;
    mpz_init(rows);
    steps_count_rows(rows, &size->steps, &size->chain);
    bool fits = big_to_u64(rows) * BLOCK_ROW_BYTES <= room_left(plan);
    if (fits) {
        steps_fill(&size->steps, &size->chain);
        mpz_addmul_ui(plan->rom_bits, rows, 8UL * BLOCK_ROW_BYTES);
    } else {
        steps_free(&size->steps);
    }
    mpz_clear(rows);
    return fits;
}

static void choose_for_short_blocks(Plan *plan, BlockSize *size) {
    size_t swaps_a_run = (size_t)size->count * (size->size - 1) / (size->end_run - size->first_run);
    bool in_vectors = plan->request.method->software == program_build_chain &&
                      plan_wants_vectors(plan, VECTORS_SSSE3 | VECTORS_AVX2 | VECTORS_NEON) &&
                      swaps_a_run >= FEWEST_NARROW_LEVELS &&
                      (size->size == 2 || add_rows(plan, size));
    size->is_favoured = true;
    size->code = in_vectors ? BLOCKS_IN_VECTORS : BLOCKS_IN_OWN_LOOP;
}

/* Of the sizes that move anything and are not favoured yet, the one that holds most elements. */
static BlockSize *next_to_favour(BlockProgram *program) {
    BlockSize *best = NULL;
    for (BlockSize *size = program->sizes; size < program->sizes + program->size_count; size++)
        if (!size->is_favoured && size->chain.level_count + size->among.chain.level_count > 0 &&
            (!best || size->size * size->count > best->size * best->count))
            best = size;
    return best;
}

/* Returns how many of them call a plain shuffle. */
static size_t favour_other_sizes(BlockProgram *program) {
    size_t shuffles = 0;
    BlockSize *size;
    for (size_t i = 0; i < MOST_FAVOURED_SIZES && (size = next_to_favour(program)); i++) {
        size->is_favoured = true;
        if (size->chain.level_count > 0 && chain_only_swaps(&size->chain) && size->share == 1)
            size->code = BLOCKS_BY_SHUFFLE;
        else if (size->within.batches.count == 1)
            size->code = BLOCKS_IN_OWN_LOOP;
        shuffles += size->code == BLOCKS_BY_SHUFFLE;
    }
    return shuffles;
}

static bool suits_twins(const Plan *plan, const BlockSize *size) {
    return plan->blocks->kind == GROUP_SYMMETRIC && plan->word_bits == DEFAULT_WORD_BITS &&
           plan->request.method->software == program_build_chain && size->count > 1 &&
           size->size >= SHORTEST_TWIN && size->within.batches.count <= MOST_TWIN_BATCHES;
}

/* Small sizes come first, and leave the room that they do not use to the larger ones. */
void blocks_choose_code(Plan *plan) {
    BlockProgram *program = plan->blocks;
    BlockSize *end = program->sizes + program->size_count;
    for (BlockSize *size = program->sizes; size < end && size->size <= BLOCK_ROW_BYTES; size++)
        if (size->within.batches.count == 1)
            choose_for_short_blocks(plan, size);

    size_t shuffles = favour_other_sizes(program), left = shuffles;
    for (BlockSize *size = program->sizes; left > 0; size++) {
        if (size->code != BLOCKS_BY_SHUFFLE)
            continue;
        size->has_twins = shuffles > 1 && suits_twins(plan, size);
        Request request = plan->request;
        request.has_max_rom = true;
        request.max_rom = room_left(plan) / left--;
        plan_add_shuffle(plan, program->kind, size->size, &request);
    }
}
