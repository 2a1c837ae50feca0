#include "plan/lengths/short_arrays.h"

#include "plan/lengths/model.h"
#include "plan/tuning.h"

/* What C holds for each length, padded to a line of the cache. */
enum { LENGTH_BYTES = 64 };

static void find_radices(ShortLength *entry, const ShortArrays *arrays, uint32_t length) {
    for (size_t i = 0; i < arrays->steps.count; i++) {
        const Step *step = &arrays->steps.items[i];
        const Level *levels = arrays->chain.levels + step->first_level;
        entry->radices[i] = 1;
        for (size_t level = 0; level < step->level_count; level++)
            entry->radices[i] *= levels[level].bound <= length ? levels[level].bound : 1;
    }
}

/* The array's end stands at the steps' last position. */
static void place_pieces(ShortLength *entry, uint32_t width, uint32_t length) {
    for (uint32_t lane = 0; lane < SHORT_LANES; lane++) {
        uint32_t piece = lane / PIECE_LENGTH, start = piece * PIECE_LENGTH;
        entry->starts[piece] = start + PIECE_LENGTH <= length ? start : length - PIECE_LENGTH;
        entry->points[lane] = width - length + entry->starts[piece] + lane % PIECE_LENGTH;
        entry->lanes[entry->points[lane]] = lane;
    }
}

void short_arrays_build(ShortArrays *arrays, uint32_t width, const Plan *plan) {
    chain_of_named_group(&arrays->chain, GROUP_SYMMETRIC, width);
    steps_cut_within(&arrays->steps, &arrays->chain, 0, MOST_SHORT_ROWS);
    arrays->steps.width = width;
    steps_fill(&arrays->steps, &arrays->chain);
    for (size_t i = 1; i < arrays->steps.count; i++)
        arrays->first_rows[i] = arrays->first_rows[i - 1] + arrays->steps.items[i - 1].row_count;

    for (uint32_t length = 2; length <= width; length++) {
        ShortLength *entry = &arrays->lengths[length];
        entry->batch = lengths_batch(plan, length, length - 1);
        find_radices(entry, arrays, length);
        if (length >= PIECE_LENGTH)
            place_pieces(entry, width, length);
    }
}

uint64_t short_arrays_bytes(const ShortArrays *arrays) {
    uint64_t bytes = arrays->chain.degree ? (arrays->chain.degree - 1) * LENGTH_BYTES : 0;
    for (size_t i = 0; i < arrays->steps.count; i++)
        bytes += (uint64_t)arrays->steps.items[i].row_count * SHORT_LANES;
    return bytes;
}

void short_arrays_free(ShortArrays *arrays) {
    steps_free(&arrays->steps);
    chain_free(&arrays->chain);
}
