#include "proof/fill.h"

#include "base/bits.h"
#include "plan/program/program.h"

#include <inttypes.h>

enum { LANE_BITS = 16, LANE_VALUES = 1 << LANE_BITS, BYTE_VALUES = 256 };

/* Does to one value what a 16-bit lane does, and puts the choices that come out together again. */
static uint32_t through_lane(const Chunk *chunk, const Level *levels, uint32_t value) {
    uint32_t fraction =
        (value * chunk->whole + value * chunk->part / LANE_VALUES + 1) % LANE_VALUES;
    uint32_t choices = 0;
    for (uint32_t i = 0; i < chunk->level_count; i++) {
        fraction *= levels[i].bound;
        choices = choices * levels[i].bound + fraction / LANE_VALUES;
        fraction %= LANE_VALUES;
    }
    return choices;
}

static bool has_sound_shape(const Chunk *chunk, const Batch *batch, const Level *levels,
                            size_t done) {
    if (chunk->starts_batch != (done == 0) || chunk->level_count == 0 ||
        chunk->level_count > batch->level_count - done)
        return false;
    uint64_t outcomes = 1;
    for (uint32_t i = 0; i < chunk->level_count; i++)
        outcomes *= levels[i].bound;
    return outcomes == chunk->outcomes &&
           (chunk->outcomes | chunk->whole | chunk->part) < LANE_VALUES;
}

static bool check_chunk(ProofReport *report, const Plan *plan, size_t index, const Batch *batch,
                        size_t done) {
    const Fill *fill = &plan->program->fill;
    const Level *levels = plan->chain.levels + batch->first_level + done;
    if (index >= fill->chunk_count || !has_sound_shape(&fill->chunks[index], batch, levels, done))
        return proof_refute(report, "chunk %zu of _fill does not take the levels that come next",
                            index + 1);
    for (uint32_t value = 0; value < fill->chunks[index].outcomes; value++)
        if (through_lane(&fill->chunks[index], levels, value) != value)
            return proof_refute(report,
                                "chunk %zu of _fill: its reciprocal gives the value %" PRIu32
                                " the wrong choices",
                                index + 1, value);
    return true;
}

static bool check_chunks(ProofReport *report, const Plan *plan) {
    const Program *program = plan->program;
    size_t index = 0;
    for (size_t i = 0; i < program->batches.count; i++) {
        const Batch *batch = &program->batches.items[i];
        for (size_t done = 0; done < batch->level_count;
             done += program->fill.chunks[index++].level_count)
            if (!check_chunk(report, plan, index, batch, done))
                return false;
    }
    return index == program->fill.chunk_count ||
           proof_refute(report, "_fill has more chunks than the levels need");
}

/* Lanes count positions in bytes, and take level i to be a swap among all those from i on. */
static bool levels_suit_lanes(const Chain *chain) {
    for (size_t i = 0; i < chain->level_count; i++)
        if (chain->levels[i].kind > LEVEL_EVEN_SWAP || chain->levels[i].point != i ||
            chain->levels[i].bound != chain->degree - i)
            return false;
    return chain->degree <= BYTE_VALUES;
}

/* The halves' results go to positions 0 and 8 of a draw, and may run on past its end. */
static bool halves_cover(const PositionRange halves[2], uint32_t taken) {
    for (uint32_t position = 0; position < taken; position++) {
        const PositionRange *half = &halves[position / (NARROW_VECTOR / 2)];
        uint32_t offset = position % (NARROW_VECTOR / 2);
        if (offset >= half->count || half->first + offset != position)
            return false;
    }
    return halves[0].first + halves[0].count <= taken && halves[1].first + halves[1].count <= taken;
}

/* After the swaps, whole groups of positions are traced. Their results then pick from a table of
 * whole vectors at the end of the draw. */
static bool swaps_leave_whole_groups(const Plan *plan, uint32_t swapped) {
    uint32_t degree = plan->chain.degree, traced = degree - swapped;
    return swapped == 0 ||
           (!plan_takes_some(plan) && swapped < degree && traced % NARROW_VECTOR == 0 &&
            traced >= WIDEST_VECTOR && divide_up(traced, WIDEST_VECTOR) * WIDEST_VECTOR <= degree);
}

/* Each swap displaces one index at most, and a search must end at an empty slot. */
bool prove_slots(ProofReport *report, const Plan *plan, uint32_t slot_count) {
    if (slot_count <= plan_taken(plan))
        return proof_refute(report, "the hash table of _fill can run out of slots");
    return proof_claim(report, "fill", "its hash table has more slots than a draw has swaps");
}

static bool check_lanes(ProofReport *report, const Plan *plan) {
    const Fill *fill = &plan->program->fill;
    uint32_t taken = plan_taken(plan);
    if (!levels_suit_lanes(&plan->chain) || !swaps_leave_whole_groups(plan, fill->swapped_levels) ||
        (taken <= NARROW_VECTOR && !halves_cover(fill->halves, taken)))
        return proof_refute(report, "the lanes of _fill do not trace these levels");
    return check_chunks(report, plan) &&
           proof_claim(report, "fill",
                       "the levels suit its lanes, and every value of each chunk (%zu in all) "
                       "gives in a 16-bit lane the choices that it stands for",
                       fill->chunk_count);
}

bool prove_fill(ProofReport *report, const Plan *plan) {
    const Fill *fill = &plan->program->fill;
    return (fill->kind != FILL_HASHED || prove_slots(report, plan, fill->slot_count)) &&
           (fill->chunk_count == 0 || check_lanes(report, plan));
}
