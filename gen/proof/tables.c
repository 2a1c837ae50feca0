#include "proof/tables.h"

#include "plan/circuit/circuit.h"
#include "plan/program/program.h"
#include "proof/levels.h"

#include <inttypes.h>

/* Each level has two choices or more, and a step has fewer than 2^32 rows. */
enum { MOST_MERGED = 32 };

/* Whether the level can move nothing outside the `width` positions from `first`. */
static bool fits_window(const Level *level, uint32_t degree, Point first, uint32_t width) {
    if (first > degree || width > degree - first)
        return false;
    if (level->kind != LEVEL_SWAP && level->kind != LEVEL_EVEN_SWAP)
        return width == degree;
    return level->point >= first && level->point + level->bound <= first + width;
}

static bool has_row_for_each_choice(const Chain *chain, const Steps *steps, const Step *step) {
    uint64_t rows = 1;
    for (size_t i = 0; i < step->level_count && rows <= step->row_count; i++) {
        const Level *level = &chain->levels[step->first_level + i];
        if (!fits_window(level, chain->degree, steps->first_point, steps->width))
            return false;
        rows *= level->bound;
    }
    return rows == step->row_count && step->level_count <= MOST_MERGED;
}

/* The first position at which a row is wrong, or the width. */
static uint32_t compare_row(const Chain *chain, const Steps *steps, const Step *step,
                            uint32_t row) {
    const Level *levels = chain->levels + step->first_level;
    const Point *entries = step->rows + (size_t)row * steps->width;
    uint32_t choices[MOST_MERGED];
    for (size_t i = step->level_count; i-- > 0; row /= levels[i].bound)
        choices[i] = row % levels[i].bound;

    for (uint32_t position = 0; position < steps->width; position++) {
        /* Follows the element that ends up here back through the levels. */
        Point source = steps->first_point + position;
        for (size_t i = step->level_count; i-- > 0;)
            source = level_entry(&levels[i], choices[i], source, chain->degree);
        if (entries[position] != source - steps->first_point)
            return position;
    }
    return steps->width;
}

static bool check_step(ProofReport *report, const Chain *chain, const Steps *steps, size_t index) {
    const Step *step = &steps->items[index];
    if (!has_row_for_each_choice(chain, steps, step))
        return proof_refute(report, "table %zu has the wrong shape for its levels", index + 1);
    for (uint32_t row = 0; row < step->row_count; row++) {
        uint32_t position = compare_row(chain, steps, step, row);
        if (position < steps->width)
            return proof_refute(report,
                                "table %zu: row %" PRIu32 " differs from its levels at position "
                                "%" PRIu32,
                                index + 1, row, position);
    }
    return true;
}

bool prove_steps(ProofReport *report, const Chain *chain, const Steps *steps, size_t level) {
    uint64_t rows = 0;
    for (size_t i = 0; i < steps->count; i++) {
        const Step *step = &steps->items[i];
        if (step->first_level != level || step->level_count > chain->level_count - level)
            return proof_refute(report, "table %zu does not take the levels that come next", i + 1);
        if (!check_step(report, chain, steps, i))
            return false;
        level += step->level_count;
        rows += step->row_count;
    }
    if (level != chain->level_count)
        return proof_refute(report, "nothing applies level %zu", level + 1);
    return rows == 0 || proof_claim(report, "tables",
                                    "each of the %" PRIu64 " rows is the product of the choices "
                                    "that its number stands for",
                                    rows);
}

/* After `done` rows, position p of the vector holds position (p + done) mod span of the array. A
 * row must keep that so, and make the swap of level number `done`. */
static bool shared_row_swaps(const Program *program, uint32_t done, uint32_t choice) {
    uint32_t span = program->span;
    const Point *row = program->shared.rows + (size_t)choice * span;
    const Level swap = {LEVEL_SWAP, done, span - done, NULL};
    for (Point position = 0; position < span; position++)
        if (row[position] >= span ||
            (row[position] + done) % span !=
                level_entry(&swap, choice, (position + done + 1) % span, span))
            return false;
    return true;
}

static bool check_shared_table(ProofReport *report, const Chain *chain, const Program *program) {
    uint32_t span = program->span, levels = (uint32_t)program->shared.level_count;
    for (uint32_t done = 0; done < levels; done++) {
        const Level *level = &chain->levels[program->head_levels + done];
        if (!fits_window(level, chain->degree, program->first_point, span) ||
            level->kind > LEVEL_EVEN_SWAP || level->point != program->first_point + done ||
            level->bound != span - done)
            return proof_refute(report, "the shared table has the wrong shape for level %zu",
                                program->head_levels + done + 1);
        for (uint32_t choice = 0; choice < level->bound; choice++)
            if (!shared_row_swaps(program, done, choice))
                return proof_refute(report, "the shared table: row %" PRIu32 " is not its swap",
                                    choice);
    }
    const Point *back = program->shared.rows + (size_t)span * span;
    for (Point position = 0; position < span; position++)
        if (back[position] >= span || (back[position] + levels) % span != position)
            return proof_refute(report, "the shared table: its last row leaves a rotation");
    return proof_claim(report, "shared table",
                       "its rows make the right swap at each of %" PRIu32
                       " levels, and its last row undoes their rotations",
                       levels);
}

/* One product picks a row, so one batch and one step must each hold all the levels. */
static bool check_fill_table(ProofReport *report, const Plan *plan) {
    const Steps *table = &plan->program->fill.table;
    if (plan->program->batches.count != 1 || table->count != 1 || table->first_point != 0 ||
        table->width != plan->chain.degree)
        return proof_refute(report, "the table of _fill does not hold whole draws");
    return prove_steps(report, &plan->chain, table, 0);
}

bool prove_program_tables(ProofReport *report, const Plan *plan) {
    const Program *program = plan->program;
    const Batches *batches = &program->batches;
    const Chain *chain = &plan->chain;
    size_t head_end = program->head_batches < batches->count
                          ? batches->items[program->head_batches].first_level
                          : chain->level_count;
    if (program->head_batches > batches->count || program->head_levels != head_end ||
        program->shared.level_count > chain->level_count - head_end)
        return proof_refute(report, "the tables do not start where the head's draws end");
    if (program->shared.level_count && !check_shared_table(report, chain, program))
        return false;
    return prove_steps(report, chain, &program->steps, head_end + program->shared.level_count) &&
           (program->fill.kind != FILL_TABLE || check_fill_table(report, plan));
}

bool prove_circuit_tables(ProofReport *report, const Plan *plan) {
    const Steps *steps = &plan->circuit->steps;
    return steps->count == 0 || prove_steps(report, &plan->chain, steps, 0);
}
