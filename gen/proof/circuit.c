/* Each sequencer's numbers give uniform choices, and its constants make the circuit apply them. */
#include "proof/circuit.h"

#include "base/bits.h"
#include "base/memory.h"
#include "plan/circuit/circuit.h"
#include "proof/comparators.h"
#include "proof/draws.h"
#include "proof/levels.h"
#include "proof/outcomes.h"
#include "proof/tables.h"
#include "proof/thresholds.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

/* What the templates' counter holds for a round. */
typedef struct {
    uint32_t most, mask;
} Range;

/* How a counter starts and moves on, and what it makes a field test. */
typedef struct {
    Range (*first)(const Plan *plan);
    Range (*next)(Range range);
    bool pairs; /* an odd level has the high half of the number, and the range with bit 0 set */
} Counting;

static Range whole_range(const Plan *plan) {
    return (Range){plan->group->degree - 1, (uint32_t)all_ones(plan->circuit->element_bits)};
}

static Range count_down(Range range) {
    return (Range){range.most - 1, range.most & range.mask >> 1 ? range.mask : range.mask >> 1};
}

static Range empty_range(const Plan *plan) {
    (void)plan;
    return (Range){0, 0};
}

static Range count_up_in_pairs(Range range) {
    return (Range){range.most + 2, range.mask | (range.most + 2) | 1};
}

static bool tests_range(const Circuit *circuit, const Field *field, Range range, bool pairs) {
    uint32_t odd = pairs && field->level % 2;
    unsigned candidates = circuit->counter.candidates, half = candidates * circuit->element_bits;
    return field->kind == FIELD_CANDIDATES && field->bound - 1 == (range.most | odd) &&
           all_ones(field->bits) == (range.mask | odd) && field->candidates == candidates &&
           field->stride == circuit->element_bits && field->offset == odd * half &&
           circuit->number_bits == (pairs ? 2 * half : half);
}

/* Runs the counter for two permutations and a round, by when it has come back to a state. */
static bool check_counter(ProofReport *report, const Plan *plan, const Counting *counting) {
    const Circuit *circuit = plan->circuit;
    const Counter *counter = &circuit->counter;
    Range range = counting->first(plan), next = {counter->second_most, counter->second_mask};
    for (size_t turn = 0; turn <= 2 * circuit->round_count; turn++) {
        const Round *round = &circuit->rounds[turn % circuit->round_count];
        for (size_t i = 0; i < round->field_count; i++)
            if (!tests_range(circuit, &circuit->fields[round->first_field + i], range,
                             counting->pairs))
                return proof_refute(report, "the counter has the wrong range for round %zu",
                                    turn % circuit->round_count + 1);
        range = next;
        next = next.most == counter->last_most ? counting->first(plan) : counting->next(next);
    }
    return proof_claim(report, "counter", "it gives each round the range of its levels");
}

static Range range_of_block(const Counter *counter, Point position) {
    size_t i = 0;
    while (i + 1 < counter->range_count && position >= counter->ranges[i].end)
        i++;
    return (Range){counter->ranges[i].most, counter->ranges[i].mask};
}

/* The same for the counter of blocks, which takes level i to be at position i. */
static bool check_block_counter(ProofReport *report, const Plan *plan) {
    const Circuit *circuit = plan->circuit;
    const Counter *counter = &circuit->counter;
    size_t levels = plan->chain.level_count;
    if (counter->range_count == 0 || levels + 1 != plan->group->degree)
        return proof_refute(report, "the counter does not go through every position");
    Range range = range_of_block(counter, 0), next = {counter->second_most, counter->second_mask};
    for (size_t turn = 0; turn <= 2 * levels; turn++) {
        size_t level = turn % levels, following = (turn + 2) % levels;
        if (plan->chain.levels[level].point != level ||
            !tests_range(circuit, &circuit->fields[level], range, false))
            return proof_refute(report, "the counter has the wrong range for round %zu", level + 1);
        range = next;
        next = next.most == 0 || following == 0 ? range_of_block(counter, (Point)following)
                                                : count_down(next);
    }
    return proof_claim(report, "counter", "it gives each position the range left in its block");
}

/* A stream needs a swap for each element that it shows, and any other port one for each level. */
static bool check_swap_count(ProofReport *report, const Plan *plan) {
    Port port = plan->request.port;
    size_t needed =
        port == PORT_STREAM || port == PORT_DATA ? plan_taken(plan) : plan->chain.level_count;
    if (plan->circuit->swap_count != needed)
        return proof_refute(report, "the circuit makes %" PRIu32 " swaps, not %zu",
                            plan->circuit->swap_count, needed);
    return proof_claim(report, "swaps", "the circuit makes as many as its port needs: %zu", needed);
}

static bool check_last_pair(ProofReport *report, const Plan *plan) {
    const LastPair *pair = &plan->circuit->last_pair;
    bool swaps = false;
    for (size_t i = 0; i < plan->chain.level_count; i++) {
        const Level *level = &plan->chain.levels[i];
        Point last = level->point + level->bound - 1;
        bool crosses = pair->last == last && pair->last_but_one == last - 1 &&
                       (last ^ pair->differ) == last - 1;
        if ((level->kind == LEVEL_SWAP && last > pair->last) ||
            (level->kind == LEVEL_EVEN_SWAP && !crosses))
            return proof_refute(report, "the circuit has the wrong last positions for level %zu",
                                i + 1);
        swaps = swaps || level->kind == LEVEL_SWAP || level->kind == LEVEL_EVEN_SWAP;
    }
    return !swaps ||
           proof_claim(
               report, "positions",
               "no swap reaches past the circuit's last, and any parity swap is of the last two");
}

/* The multiplier counts the largest choice down from the first level's, and ends a batch by it. */
static bool check_multiplier(ProofReport *report, const Plan *plan) {
    const Circuit *circuit = plan->circuit;
    const Multiplier *multiplier = &circuit->multiplier;
    const Batches *batches = &multiplier->batches;
    uint32_t most = plan->group->degree;
    if (batches->bits != circuit->number_bits || batches->bits % SLICE_BITS != 0)
        return proof_refute(report, "the slices do not make a number of %u bits", batches->bits);
    for (size_t i = 0; i < batches->count; i++) {
        const Batch *batch = &batches->items[i];
        bool counts = true;
        for (size_t k = 0; k < batch->level_count; k++)
            counts = counts && plan->chain.levels[batch->first_level + k].bound == most--;
        if (!counts || multiplier->last_most[i] != most ||
            (i + 1 == batches->count && circuit->counter.last_most != most))
            return proof_refute(report, "the multiplier ends batch %zu at the wrong level", i + 1);
        if (batch->level_count >= multiplier->choice_slots)
            return proof_refute(report, "the queue cannot hold the choices of batch %zu", i + 1);
    }
    return proof_claim(report, "multiplier", "it takes each batch's levels, and no other");
}

static uint64_t make_limit(const LimitMaker *maker, uint64_t outcomes_less_one, unsigned bits) {
    uint64_t remainder = maker->first_remainder;
    for (unsigned stage = 0; stage < maker->stages; stage++)
        remainder = remainder > outcomes_less_one / 2 ? 2 * remainder - outcomes_less_one - 1
                                                      : 2 * remainder;
    return ~remainder & all_ones(bits);
}

/* Steps through a run as the circuit does, and moves `batch` past those that it gets right. */
static bool makes_limits_of_run(const Multiplier *multiplier, size_t index, size_t *batch) {
    const LimitMaker *maker = &multiplier->limits;
    const Batches *batches = &multiplier->batches;
    const BatchRun *run = &maker->runs[index];
    uint64_t *sums = allocate(maker->columns, sizeof *sums);
    memcpy(sums, maker->differences + index * maker->columns, maker->columns * sizeof *sums);
    bool ended = false;
    for (uint32_t ending = run->first_ending; !ended && *batch < batches->count;
         ending -= run->size) {
        bool is_last = *batch + 1 == batches->count;
        if (ending != multiplier->last_most[*batch] ||
            (!is_last &&
             (maker->first_remainder > sums[0] ||
              make_limit(maker, sums[0], batches->bits) != batches->items[*batch].last_accepted)))
            break;
        for (size_t k = 0; k + 1 < maker->columns; k++)
            sums[k] = (sums[k] + sums[k + 1]) & all_ones(batches->bits);
        ended = ending == run->last_ending;
        ++*batch;
    }
    free(sums);
    return ended;
}

static bool check_limit_maker(ProofReport *report, const Multiplier *multiplier) {
    size_t runs = multiplier->limits.run_count, run = 0, batch = 0;
    if (runs == 0)
        return true;
    while (run < runs && makes_limits_of_run(multiplier, run, &batch))
        run++;
    if (run < runs || batch < multiplier->batches.count)
        return proof_refute(report, "the circuit works out the wrong limit for batch %zu",
                            batch + 1);
    return proof_claim(report, "limits", "the circuit works out each batch's own, from %zu rows",
                       runs);
}

/* A table's index must be its row's number, times the row's length where it holds single entries.
 * A wired level's is its choice, plus its point if it swaps. */
static bool indexes_step(const Plan *plan, size_t number) {
    const Circuit *circuit = plan->circuit;
    const Stage *stage = &circuit->stages[number];
    bool wired = circuit->steps.count == 0;
    Step step = wired ? (Step){number, 1, 0, NULL} : circuit->steps.items[number];
    const Level *first = &plan->chain.levels[step.first_level];
    bool swaps = wired && (first->kind == LEVEL_SWAP || first->kind == LEVEL_EVEN_SWAP);

    uint64_t weight = wired || plan->request.port == PORT_PARALLEL ? 1 : plan->group->degree;
    for (size_t level = step.first_level + step.level_count; level-- > step.first_level;) {
        if (circuit->fields[level].kind != FIELD_SCALED || circuit->fields[level].weight != weight)
            return false;
        weight *= plan->chain.levels[level].bound;
    }
    return stage->first_level == step.first_level && stage->level_count == step.level_count &&
           stage->offset == (swaps ? first->point : 0) &&
           stage->last_index == stage->offset + weight - 1 &&
           stage->last_index <= all_ones(stage->index_bits);
}

static bool check_stages(ProofReport *report, const Plan *plan) {
    const Circuit *circuit = plan->circuit;
    size_t needed = circuit->steps.count ? circuit->steps.count : plan->chain.level_count;
    if (circuit->stage_count != needed)
        return proof_refute(report, "the pipeline has %zu stages for %zu steps",
                            circuit->stage_count, needed);
    for (size_t i = 0; i < needed; i++)
        if (!indexes_step(plan, i))
            return proof_refute(report, "stage %zu makes the wrong index of its choices", i + 1);
    return proof_claim(report, "stages", "each (%zu in all) finds the step for its choices",
                       needed);
}

static bool prove_chain(ProofReport *report, const Plan *plan) {
    return prove_levels(report, plan) && prove_outcomes_of_levels(report, plan);
}

static bool prove_fields_and_chain(ProofReport *report, const Plan *plan) {
    return prove_fields(report, plan, false) && prove_chain(report, plan);
}

static bool prove_walk(ProofReport *report, const Plan *plan) {
    const Rom *rom = plan->circuit->rom;
    return prove_thresholds(report, plan, rom) && prove_outcomes_of_rom(report, plan, rom);
}

static bool prove_automaton(ProofReport *report, const Plan *plan) {
    return prove_walk(report, plan) &&
           prove_comparators(report, &plan->circuit->comparators, plan->circuit->rom);
}

static bool prove_skip(ProofReport *report, const Plan *plan) {
    static const Counting counting = {empty_range, count_up_in_pairs, true};
    return prove_fields(report, plan, true) && prove_skips(report, plan) &&
           prove_outcomes_of_levels(report, plan) && check_counter(report, plan, &counting);
}

static bool prove_level_by_level(ProofReport *report, const Plan *plan) {
    static const Counting counting = {whole_range, count_down, false};
    return prove_fields_and_chain(report, plan) &&
           (plan_has_blocks(plan) ? check_block_counter(report, plan)
                                  : check_counter(report, plan, &counting)) &&
           check_swap_count(report, plan) && check_last_pair(report, plan);
}

static bool prove_batched(ProofReport *report, const Plan *plan) {
    return prove_batches(report, plan, &plan->circuit->multiplier.batches) &&
           prove_chain(report, plan) && check_multiplier(report, plan) &&
           check_limit_maker(report, &plan->circuit->multiplier) && check_swap_count(report, plan);
}

static bool prove_pipeline(ProofReport *report, const Plan *plan) {
    return prove_fields_and_chain(report, plan) && prove_circuit_tables(report, plan) &&
           check_stages(report, plan) &&
           (plan->circuit->steps.count || check_last_pair(report, plan));
}

/* The templates take each word from the top of one output. */
static bool check_generator(ProofReport *report, const Plan *plan) {
    enum { OUTPUT_BITS = 64 };
    if (plan->word_bits > OUTPUT_BITS)
        return proof_refute(report, "the generator cannot fill a word of %u bits", plan->word_bits);
    return proof_claim(
        report, "generator",
        "one output of xoshiro256++ fills each word; such words are only pseudo-random");
}

bool prove_circuit(ProofReport *report, const Plan *plan) {
    static bool (*const provers[SEQUENCER_COUNT])(ProofReport *, const Plan *) = {
        [SEQUENCER_IDENTITY] = prove_fields_and_chain,
        [SEQUENCER_EMPTY_WORD] = prove_walk,
        [SEQUENCER_PAPER] = prove_automaton,
        [SEQUENCER_AUTOMATON] = prove_automaton,
        [SEQUENCER_SKIP] = prove_skip,
        [SEQUENCER_LEVELS] = prove_level_by_level,
        [SEQUENCER_BATCHES] = prove_batched,
        [SEQUENCER_PIPELINE] = prove_pipeline,
    };
    if ((plan->request.seed_bits && !check_generator(report, plan)) ||
        !prove_number_is_full(report, plan) ||
        !provers[plan->circuit->sequencer->kind](report, plan))
        return false;
    return !plan->request.inverse ||
           proof_claim(report, "argued",
                       "the port undoes each outcome, and different outcomes have different "
                       "inverses");
}
