#include "plan/lengths/model.h"

#include "base/memory.h"

#include <stdlib.h>

Batch lengths_batch(const Plan *plan, uint32_t bound, uint32_t levels) {
    Batch batch = {.level_count = 1, .outcomes = bound};
    while (batch.level_count < levels && bound <= plan->lengths->reaches[batch.level_count + 1])
        batch.outcomes *= bound - batch.level_count++;
    batch.last_accepted = last_accepted_of(batch.outcomes, plan->word_bits);
    return batch;
}

/* Sets the position that each of the first `take` is swapped with. The last has no level. */
static bool choose_targets(const Plan *plan, RandomSource *source, uint32_t length, uint32_t take,
                           Point *targets) {
    uint32_t levels = take - (take && take == length);
    if (levels < take)
        targets[levels] = levels;
    for (uint32_t done = 0; done < levels;) {
        Batch batch = lengths_batch(plan, length - done, levels - done);
        uint64_t value;
        if (!batch_draw(&batch, plan->word_bits, source, &value))
            return false;
        uint32_t end = done + (uint32_t)batch.level_count;
        for (uint32_t level = end; level-- > done; value /= length - level)
            targets[level] = level + (Point)(value % (length - level));
        done = end;
    }
    return true;
}

static void swap(Point *first, Point *second) {
    Point held = *first;
    *first = *second;
    *second = held;
}

bool lengths_shuffle(const Plan *plan, RandomSource *source, uint32_t length, uint32_t take,
                     Point *array) {
    Point *targets = allocate(take, sizeof *targets);
    bool enough = choose_targets(plan, source, length, take, targets);
    for (uint32_t i = 0; enough && i < take; i++)
        swap(&array[i], &array[targets[i]]);
    free(targets);
    return enough;
}

typedef struct {
    Point position, element;
} Slot;

static int by_position(const void *first, const void *second) {
    Point a = ((const Slot *)first)->position, b = ((const Slot *)second)->position;
    return (a > b) - (a < b);
}

/* Of the positions past the sample, only the targets are kept. */
bool lengths_sample(const Plan *plan, RandomSource *source, uint32_t length, uint32_t take,
                    Point *sample) {
    Point *targets = allocate(take, sizeof *targets);
    Slot *slots = allocate(take, sizeof *slots);
    bool enough = choose_targets(plan, source, length, take, targets);
    for (uint32_t i = 0; i < take; i++) {
        slots[i] = (Slot){targets[i], targets[i]};
        sample[i] = i;
    }
    qsort(slots, take, sizeof *slots, by_position);
    size_t count = 0;
    for (uint32_t i = 0; i < take; i++)
        if (count == 0 || slots[i].position != slots[count - 1].position)
            slots[count++] = slots[i];

    for (uint32_t i = 0; enough && i < take; i++) {
        Slot *slot = bsearch(&(Slot){targets[i], 0}, slots, count, sizeof *slots, by_position);
        swap(&sample[i], targets[i] < take ? &sample[targets[i]] : &slot->element);
    }
    free(slots);
    free(targets);
    return enough;
}
