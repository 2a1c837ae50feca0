#include "plan/circuit/limits.h"

#include "base/bits.h"
#include "base/memory.h"

#include <stdlib.h>

/* The templates slice these two lists, so neither may be shorter. */
enum { FEWEST_COLUMNS = 2, FEWEST_STAGES = 3 };

static size_t count_batches(const BatchRun *run) {
    return (run->first_ending - run->last_ending) / run->size + 1;
}

static void find_runs(LimitMaker *maker, const Batches *batches, const uint32_t *endings) {
    for (size_t i = 0; i < batches->count; i++) {
        size_t size = batches->items[i].level_count;
        if (i == 0 || size != batches->items[i - 1].level_count) {
            maker->runs = grow(maker->runs, maker->run_count, sizeof *maker->runs);
            maker->runs[maker->run_count++] = (BatchRun){endings[i], (uint32_t)size, 0};
        }
        maker->runs[maker->run_count - 1].last_ending = endings[i];
    }
}

/* The polynomial's degree is the size of a batch, but a short run fits one of lower degree. */
static size_t count_columns(const BatchRun *run) {
    return count_batches(run) <= run->size ? count_batches(run) : run->size + 1;
}

static void find_differences(LimitMaker *maker, const Batches *batches) {
    maker->columns = FEWEST_COLUMNS;
    for (size_t i = 0; i < maker->run_count; i++)
        if (count_columns(&maker->runs[i]) > maker->columns)
            maker->columns = count_columns(&maker->runs[i]);
    maker->differences = allocate(maker->run_count * maker->columns, sizeof *maker->differences);

    const Batch *first = batches->items;
    for (size_t i = 0; i < maker->run_count; first += count_batches(&maker->runs[i++])) {
        uint64_t *row = maker->differences + i * maker->columns;
        size_t columns = count_columns(&maker->runs[i]);
        for (size_t k = 0; k < columns; k++)
            row[k] = first[k].outcomes - 1;
        for (size_t order = 1; order < columns; order++)
            for (size_t k = columns - 1; k >= order; k--)
                row[k] = (row[k] - row[k - 1]) & all_ones(batches->bits);
    }
}

/* A power of two below every batch's outcomes is its own remainder, and needs no stage. */
static void size_pipeline(LimitMaker *maker, const Batches *batches) {
    unsigned skipped = batches->bits - FEWEST_STAGES;
    for (size_t i = 0; i + 1 < batches->count; i++)
        if (index_bits(batches->items[i].outcomes) - 1 < skipped)
            skipped = index_bits(batches->items[i].outcomes) - 1;
    maker->stages = batches->bits - skipped;
    maker->first_remainder = UINT64_C(1) << skipped;
}

void limit_maker_build(LimitMaker *maker, const Batches *batches, const uint32_t *endings) {
    *maker = (LimitMaker){0};
    find_runs(maker, batches, endings);
    find_differences(maker, batches);
    size_pipeline(maker, batches);
}

void limit_maker_free(LimitMaker *maker) {
    free(maker->runs);
    free(maker->differences);
    *maker = (LimitMaker){0};
}
