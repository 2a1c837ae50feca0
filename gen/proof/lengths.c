#include "proof/lengths.h"

#include "base/bits.h"
#include "plan/lengths/lengths.h"
#include "plan/outcomes/lengths.h"
#include "proof/draws.h"
#include "proof/fill.h"
#include "proof/tables.h"

#include <inttypes.h>
#include <math.h>

/* The product of `levels` bounds from `bound` down, or UINT64_MAX if that is less. */
static uint64_t outcomes_of(uint64_t bound, uint32_t levels) {
    mpz_t product;
    mpz_init_set_ui(product, 1);
    for (uint32_t i = 0; i < levels && i < bound; i++)
        mpz_mul_ui(product, product, (unsigned long)(bound - i));
    uint64_t outcomes = big_to_u64(product);
    mpz_clear(product);
    return outcomes;
}

/* Whether the mapping lets so many levels from `bound` share a number. */
static bool is_batch(const Plan *plan, uint64_t bound, uint32_t levels) {
    return levels < bound && bound <= lengths_of(plan)->longest &&
           (levels == 1 || outcomes_of(bound, levels) <= most_batch_outcomes(plan->word_bits));
}

/* The outcomes grow with the first bound, so the two bounds at a threshold decide all others. */
static bool check_reaches(ProofReport *report, const Plan *plan) {
    const LengthProgram *program = plan->lengths;
    uint32_t longest = lengths_of(plan)->longest;
    if (program->reaches[1] != longest || longest - 1 > all_ones(plan->word_bits))
        return proof_refute(report, "one word does not serve every bound up to %" PRIu32, longest);
    for (uint32_t levels = 2; levels <= MOST_BATCH_LEVELS + 1; levels++) {
        uint64_t reach = program->reaches[levels], next = (reach ? reach : levels) + 1;
        if ((reach && !is_batch(plan, reach, levels)) || is_batch(plan, next, levels) ||
            (reach > 0) != (levels <= program->most_levels))
            return proof_refute(
                report, "batches of %" PRIu32 " levels do not end at their threshold, %" PRIu64,
                levels, reach);
    }
    return proof_claim(report, "thresholds",
                       "each size of batch (%" PRIu32 " in all) fits a number at its threshold and "
                       "not above, so every length is cut as a fixed size would be",
                       program->most_levels);
}

/* A batch rejects fewer low halves than it has outcomes, and fewer than half of all. */
static bool check_shortcut(ProofReport *report, const Plan *plan) {
    const LengthProgram *program = plan->lengths;
    uint64_t top = all_ones(plan->word_bits), most = 1;
    for (uint32_t levels = 1; levels <= program->most_levels; levels++) {
        uint64_t outcomes = outcomes_of(program->reaches[levels], levels);
        if ((levels > 1 || plan->word_bits == 64) &&
            program->surely_accepted > top - (outcomes - 1))
            return proof_refute(
                report, "a batch of %" PRIu32 " levels can skip a test that it would fail", levels);
        most = outcomes > most ? outcomes : most;
    }
    report->worst_redraw = fmin(ldexp((double)(most - 1), -(int)plan->word_bits), 0.5);
    return proof_claim(report, "shortcut",
                       "no batch could reject a number that skips the exact test");
}

static bool check_sizes(ProofReport *report, const Plan *plan) {
    const LengthProgram *program = plan->lengths;
    if (program->looped_levels > program->most_levels ||
        program->listed_bounds != program->reaches[program->looped_levels + 1])
        return proof_refute(report, "the table of sizes does not start where the loops end");
    for (uint32_t bound = 2; bound <= program->listed_bounds; bound++) {
        uint32_t size = program->sizes[bound];
        if (!size || !is_batch(plan, bound, size) || is_batch(plan, bound, size + 1))
            return proof_refute(report, "the bound %" PRIu32 " is listed with the wrong size",
                                bound);
    }
    return proof_claim(report, "sizes",
                       "each bound is in the range of a loop, or is listed with its batch's size");
}

/* A batch's size never grows with its bound, so the lengths at both ends decide those between. */
static bool check_even_cuts(ProofReport *report, const Plan *plan) {
    const LengthProgram *program = plan->lengths;
    uint32_t take = lengths_of(plan)->take;
    for (size_t i = 0; i < program->even_cut_count; i++) {
        const EvenCut *cut = &program->even_cuts[i];
        if (cut->shortest <= take || !cut->size || !is_batch(plan, cut->longest, cut->size) ||
            (cut->size < take && is_batch(plan, cut->shortest - take + 1, cut->size + 1)))
            return proof_refute(report,
                                "some samples from %" PRIu32 " to %" PRIu32
                                " elements have other batches than those written out",
                                cut->shortest, cut->longest);
    }
    return proof_claim(report, "samples",
                       "in each range of lengths whose batches are written out (%zu in all), every "
                       "length has those batches",
                       program->even_cut_count);
}

static bool is_fisher_yates(const Chain *chain) {
    bool is = chain->level_count + 1 == chain->degree;
    for (uint32_t i = 0; is && i < chain->level_count; i++) {
        const Level *level = &chain->levels[i];
        is = level->kind == LEVEL_SWAP && level->point == i && level->bound == chain->degree - i;
    }
    return is;
}

static bool check_steps(ProofReport *report, const ShortArrays *arrays) {
    const Steps *steps = &arrays->steps;
    bool is_laid_out = is_fisher_yates(&arrays->chain) && steps->width == arrays->chain.degree &&
                       steps->width <= SHORT_LANES;
    for (size_t i = 0, rows = 0; is_laid_out && i < steps->count;
         rows += steps->items[i++].row_count)
        is_laid_out = arrays->first_rows[i] == rows;
    if (!is_laid_out)
        return proof_refute(report, "the tables for short arrays are not laid out as one shuffle");
    return prove_steps(report, &arrays->chain, steps, 0);
}

/* A step's first levels are its most significant digits, so its first rows have choice 0 there. */
static bool has_own_levels(const ShortArrays *arrays, uint32_t length) {
    for (size_t i = 0; i < arrays->steps.count; i++) {
        const Step *step = &arrays->steps.items[i];
        uint32_t first = arrays->chain.levels[step->first_level].bound;
        uint32_t after = first - (uint32_t)step->level_count;
        uint32_t bound = first < length ? first : length;
        if (arrays->lengths[length].radices[i] !=
            outcomes_of(bound, bound > after ? bound - after : 0))
            return false;
    }
    return true;
}

/* The code knows that the first piece starts the array, and that the last one ends it. */
static bool pieces_cover(const ShortLength *entry, uint32_t width, uint32_t length) {
    uint32_t last_start = length - PIECE_LENGTH;
    bool covers = entry->starts[0] == 0 && entry->starts[PIECES - 1] == last_start;
    for (uint32_t lane = 0; covers && lane < SHORT_LANES; lane++) {
        uint32_t start = entry->starts[lane / PIECE_LENGTH];
        covers = start <= last_start &&
                 entry->points[lane] == width - length + start + lane % PIECE_LENGTH;
    }
    for (Point point = width - length; covers && point < width; point++)
        covers = entry->lanes[point] < SHORT_LANES && entry->points[entry->lanes[point]] == point;
    return covers;
}

static bool check_short_length(ProofReport *report, const Plan *plan, uint32_t length) {
    const ShortArrays *arrays = &plan->lengths->short_arrays;
    const ShortLength *entry = &arrays->lengths[length];
    uint64_t outcomes = outcomes_of(length, length), top = all_ones(plan->word_bits);
    if (!is_batch(plan, length, length - 1) || entry->batch.outcomes != outcomes ||
        top - entry->batch.last_accepted != (top % outcomes + 1) % outcomes)
        return proof_refute(report, "the length %" PRIu32 " accepts other numbers than its batch",
                            length);
    if (!has_own_levels(arrays, length))
        return proof_refute(report, "the length %" PRIu32 " picks rows for other levels", length);
    if (length >= PIECE_LENGTH && !pieces_cover(entry, arrays->chain.degree, length))
        return proof_refute(report, "the pieces of the length %" PRIu32 " are misplaced", length);
    return prove_one_batch(report, length, plan->word_bits, &entry->batch);
}

static bool check_short_arrays(ProofReport *report, const Plan *plan) {
    const ShortArrays *arrays = &plan->lengths->short_arrays;
    if (!check_steps(report, arrays))
        return false;
    for (uint32_t length = 2; length <= arrays->chain.degree; length++)
        if (!check_short_length(report, plan, length))
            return false;
    return proof_claim(report, "short arrays",
                       "each length up to %" PRIu32 " splits its numbers equally, picks the rows "
                       "of its own levels, and moves just its own elements",
                       arrays->chain.degree);
}

bool prove_lengths(ProofReport *report, const Plan *plan) {
    const LengthProgram *program = plan->lengths;
    return check_reaches(report, plan) && check_shortcut(report, plan) &&
           check_sizes(report, plan) &&
           (!program->even_cut_count || check_even_cuts(report, plan)) &&
           (!program->short_arrays.chain.degree || check_short_arrays(report, plan)) &&
           (!program->slot_count || prove_slots(report, plan, program->slot_count)) &&
           proof_claim(report, "argued",
                       "the code works out each other batch's outcomes P, and rejects the top 2^W "
                       "mod P low halves, which leaves as many numbers for each outcome; and "
                       "Fisher-Yates gives each result from one list of choices");
}
