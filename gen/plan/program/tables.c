#include "plan/program/tables.h"

#include "base/bits.h"
#include "base/memory.h"
#include "plan/tuning.h"

enum { LEAST_ROW_BYTES = 8 };

uint32_t row_bytes(uint32_t width) {
    if (width > WIDEST_VECTOR)
        return width * index_bytes(width);
    uint32_t bytes = LEAST_ROW_BYTES;
    while (bytes < width)
        bytes *= 2;
    return bytes;
}

static uint64_t shared_bytes(const Program *program) {
    return program->shared.is_written ? (uint64_t)(program->span + 1) * row_bytes(program->span)
                                      : 0;
}

static void count_bits(mpz_t bits, const Program *program, const Chain *chain) {
    steps_count_rows(bits, &program->steps, chain);
    mpz_mul_ui(bits, bits, row_bytes(program->steps.width));
    mpz_add_ui(bits, bits, (unsigned long)shared_bytes(program));
    mpz_mul_ui(bits, bits, 8);
}

/* The vector permutes of one draw; SIZE_MAX if the tables do not fit. */
static size_t permutes(const Program *program, const Chain *chain, uint64_t bytes) {
    mpz_t bits;
    mpz_init(bits);
    count_bits(bits, program, chain);
    bool fits = big_to_u64(bits) <= 8 * bytes;
    mpz_clear(bits);
    return fits ? program->shared.level_count + program->steps.count : SIZE_MAX;
}

/* The program with no tables yet, and a head of `batches` batches. */
static Program after_head(const Program *program, const Chain *chain, size_t batches) {
    Program rest = {.batches = program->batches, .direct = program->direct, .span = chain->degree};
    rest.head_batches = batches;
    rest.head_levels = batches < program->batches.count
                           ? program->batches.items[batches].first_level
                           : chain->level_count;
    if (chain_is_swaps(chain) && rest.head_levels < chain->level_count) {
        rest.first_point = chain->levels[rest.head_levels].point;
        rest.span = chain->levels[rest.head_levels].bound;
    }
    rest.steps = (Steps){rest.first_point, rest.span, 0, NULL};
    return rest;
}

static Program with_whole_rows(Program rest, const Chain *chain, uint64_t bytes) {
    steps_cut_within(&rest.steps, chain, rest.head_levels, bytes / row_bytes(rest.span));
    return rest;
}

/* One wide table for the early swaps leaves most of the room to narrow rows for the last ones. */
static Program with_shared_table(Program rest, const Chain *chain, uint64_t bytes,
                                 bool is_written) {
    uint32_t early = rest.span - NARROW_VECTOR;
    size_t levels = chain->level_count - rest.head_levels;
    rest.shared.level_count = early < levels ? early : levels;
    rest.shared.is_written = is_written;
    rest.steps = (Steps){rest.first_point + early, NARROW_VECTOR, 0, NULL};
    uint64_t left = bytes > shared_bytes(&rest) ? bytes - shared_bytes(&rest) : 0;
    steps_cut_within(&rest.steps, chain, rest.head_levels + rest.shared.level_count,
                     left / NARROW_VECTOR);
    return rest;
}

static size_t batches_wider_than_vectors(const Batches *batches, const Chain *chain) {
    size_t count = 0;
    while (count < batches->count &&
           chain->levels[batches->items[count].first_level].bound > WIDEST_VECTOR)
        count++;
    return count;
}

static void keep_if_better(Program *best, size_t *fewest, Program candidate, const Chain *chain,
                           uint64_t bytes) {
    size_t count = permutes(&candidate, chain, bytes);
    if (count < *fewest) {
        steps_free(&best->steps);
        *best = candidate;
        *fewest = count;
    } else {
        steps_free(&candidate.steps);
    }
}

static void add_optional_tables(Program *program, const Plan *plan) {
    const Chain *chain = &plan->chain;
    uint64_t bytes = plan_merge_bytes(plan);
    bool has_wide_vectors = plan_wants_vectors(plan, VECTORS_AVX512);
    bool swaps = chain_is_swaps(chain);
    Program rest = after_head(program, chain, batches_wider_than_vectors(&program->batches, chain));
    size_t levels = chain->level_count - rest.head_levels, fewest = SIZE_MAX;
    bool wide = rest.span > NARROW_VECTOR;
    size_t worth = !chain_only_swaps(chain) ? 1 : wide ? FEWEST_WIDE_LEVELS : FEWEST_NARROW_LEVELS;
    /* An alternating group makes one more swap than it has levels. */
    if (levels + chain_is_alternating(chain) < worth || rest.span > WIDEST_VECTOR ||
        chain->levels[0].bound > MOST_POINTS_WITH_TABLES)
        return;
    if (swaps && wide && (has_wide_vectors || levels > rest.span - NARROW_VECTOR))
        keep_if_better(program, &fewest, with_shared_table(rest, chain, bytes, has_wide_vectors),
                       chain, bytes);
    /* Only the shared layout has narrow rows for CPUs without wide vectors, so it yields only to
     * a budget that the user raised. */
    bool can_apply_rows = has_wide_vectors || !wide || !chain_only_swaps(chain);
    if (can_apply_rows && (fewest == SIZE_MAX || bytes > DEFAULT_MERGE_BYTES))
        keep_if_better(program, &fewest, with_whole_rows(rest, chain, bytes), chain, bytes);
}

void program_choose_tables(Program *program, Plan *plan, size_t rounds, bool uses_vectors) {
    const Chain *chain = &plan->chain;
    bool listed = chain_has_rows(chain);
    bool must_merge = steps_must_merge(plan, rounds);

    program->direct = !listed && !must_merge;
    *program = after_head(program, chain, program->direct ? program->batches.count : 0);
    if (must_merge || (rounds && listed))
        steps_cut_into(&program->steps, chain, 0, rounds);
    else if (listed)
        *program = with_whole_rows(*program, chain, plan_merge_bytes(plan));
    else if (uses_vectors)
        add_optional_tables(program, plan);
    count_bits(plan->rom_bits, program, chain);
}

static void fill_shared_rows(Program *program) {
    uint32_t span = program->span;
    Point *row = program->shared.rows = allocate(span + 1, span * sizeof *row);
    for (Point choice = 0; choice < span; choice++, row += span)
        for (Point position = 0; position < span; position++) {
            Point source = (position + 1) % span;
            row[position] = source == 0 ? choice : source == choice ? 0 : source;
        }
    for (Point position = 0; position < span; position++)
        row[position] = (position + span - (Point)program->shared.level_count) % span;
}

void program_fill_tables(Program *program, const Chain *chain) {
    if (program->shared.level_count)
        fill_shared_rows(program);
    steps_fill(&program->steps, chain);
}
