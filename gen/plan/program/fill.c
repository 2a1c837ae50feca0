#include "plan/program/fill.h"

#include "base/bits.h"
#include "base/memory.h"
#include "plan/tuning.h"

enum {
    BYTE_VALUES = 256,
    /* A chunk's fraction is too high by at most 1 + outcomes / 2^16, which must stay below the
     * 2^16 / outcomes that separate one value from the next. */
    MOST_CHUNK_OUTCOMES = 40000
};

static bool suits_table(const Plan *plan) {
    const Batches *batches = &plan->program->batches;
    if (batches->count != 1 || !plan->program->direct || plan->group->degree > BYTE_VALUES ||
        batches->items[0].outcomes > MOST_FILL_TABLE_BYTES)
        return false;
    uint64_t bytes = batches->items[0].outcomes * plan_taken(plan);
    return bytes <= MOST_FILL_TABLE_BYTES && plan_has_room_for(plan, bytes);
}

static Fill fill_from_table(const Chain *chain) {
    Fill fill = {.kind = FILL_TABLE, .table = {.width = chain->degree}};
    steps_cut_into(&fill.table, chain, 0, 1);
    steps_fill(&fill.table, chain);
    return fill;
}

static FillKind choose_kind(const Plan *plan) {
    uint32_t degree = plan->group->degree, take = plan_taken(plan);
    if (take == degree)
        return chain_is_polygon(&plan->chain) && plan->program->direct ? FILL_RING : FILL_IN_PLACE;
    if (take <= LONGEST_TRACED_DRAW && degree > BYTE_VALUES)
        return FILL_TRACED;
    /* The array is faster, so it yields only where it is large, and larger than the table. */
    bool large = (uint64_t)degree * index_bytes(degree) > MOST_COPIED_BYTES &&
                 degree > 2 * SLOTS_AN_INDEX * take;
    bool head_only = plan->program->head_levels == plan->chain.level_count;
    return large && head_only ? FILL_HASHED : FILL_FROM_ARRAY;
}

static bool suits_lanes(const Plan *plan) {
    const Chain *chain = &plan->chain;
    return plan->program->direct && chain->level_count > 0 && chain_is_swaps(chain) &&
           chain->levels[0].bound == chain->degree && chain->degree <= BYTE_VALUES &&
           (!plan_takes_some(plan) || plan_taken(plan) <= LONGEST_LANE_SAMPLE) &&
           plan->program->batches.count <= MOST_LANE_BATCHES;
}

/* Gives the scalar units about as much to swap as the vector units have left to trace. */
static uint32_t count_swapped_levels(uint32_t degree) {
    if (degree <= LONGEST_WHOLE_TRACE)
        return 0;
    return degree - (degree < FEWEST_FOR_LONG_TRACE ? SHORT_TRACE : LONGEST_WHOLE_TRACE);
}

/* Takes as many of `count` levels as a chunk holds, and works out its reciprocal. */
static Chunk next_chunk(const Level *levels, size_t count) {
    Chunk chunk = {.outcomes = 1};
    while (chunk.level_count < count &&
           chunk.outcomes * levels[chunk.level_count].bound <= MOST_CHUNK_OUTCOMES)
        chunk.outcomes *= levels[chunk.level_count++].bound;
    uint64_t reciprocal = divide_up(UINT64_C(1) << 32, chunk.outcomes);
    chunk.whole = (uint32_t)(reciprocal >> 16);
    chunk.part = reciprocal & UINT16_MAX;
    return chunk;
}

static void cut_chunks(Fill *fill, const Batches *batches, const Chain *chain) {
    fill->chunks = allocate(chain->level_count, sizeof *fill->chunks);
    for (size_t i = 0; i < batches->count; i++) {
        const Batch *batch = &batches->items[i];
        for (size_t done = 0; done < batch->level_count;) {
            Chunk chunk =
                next_chunk(chain->levels + batch->first_level + done, batch->level_count - done);
            chunk.starts_batch = done == 0;
            done += chunk.level_count;
            fill->chunks[fill->chunk_count++] = chunk;
        }
    }
}

Fill choose_fill(const Plan *plan, bool is_tuned) {
    if (is_tuned && suits_table(plan))
        return fill_from_table(&plan->chain);
    bool samples = plan_takes_some(plan);
    bool suits_neon = plan_taken(plan) <= LONGEST_NEON_DRAW && plan->group->degree != NARROW_VECTOR;
    unsigned vectors = VECTORS_AVX2 | VECTORS_AVX512 | (suits_neon ? VECTORS_NEON : 0);
    Fill fill = {.kind = choose_kind(plan),
                 .slot_count = samples ? SLOTS_AN_INDEX * plan_taken(plan) : 0};
    if (!is_tuned || !plan_wants_vectors(plan, vectors) || !suits_lanes(plan))
        return fill;
    fill.suits_neon = suits_neon;
    cut_chunks(&fill, &plan->program->batches, &plan->chain);
    fill.swapped_levels = samples ? 0 : count_swapped_levels(plan->chain.degree);

    /* A draw of eight or fewer has no second half; one position is traced again in its place. */
    uint32_t taken = plan_taken(plan), half = NARROW_VECTOR / 2;
    fill.halves[0] = (PositionRange){0, taken < half ? taken : half};
    fill.halves[1] = taken > half ? (PositionRange){half, taken - half} : (PositionRange){0, 1};
    return fill;
}
