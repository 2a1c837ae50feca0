#include "plan/blocks/model.h"

#include "base/memory.h"
#include "plan/blocks/blocks.h"

#include <stdlib.h>

static void exchange(Point *first, Point *second, uint32_t length) {
    for (uint32_t i = 0; i < length; i++) {
        Point held = first[i];
        first[i] = second[i];
        second[i] = held;
    }
}

static bool shuffle_within(const BlockProgram *program, const BlockSize *size, RandomSource *source,
                           uint32_t *choices, Outcome *outcome) {
    size_t levels = size->chain.level_count;
    for (uint32_t block = 0; block < size->count; block++) {
        if (block % size->share == 0 &&
            !batches_choose(&size->within.batches, &size->within.chain, source, choices))
            return false;
        const uint32_t *own = choices + (size_t)(block % size->share) * levels;
        Point *start = outcome->array + block_start(program, size, block);
        for (size_t i = 0; i < levels; i++)
            chain_apply(&size->chain, i, own[i], start, outcome->scratch);
    }
    return true;
}

static bool shuffle_among(const BlockProgram *program, const BlockSize *size, RandomSource *source,
                          uint32_t *choices, Point *array) {
    if (!batches_choose(&size->among.batches, &size->among.chain, source, choices))
        return false;
    for (uint32_t i = 0; i < size->among.chain.level_count; i++)
        exchange(array + block_start(program, size, i),
                 array + block_start(program, size, i + choices[i]), size->size);
    return true;
}

bool blocks_run(const Plan *plan, RandomSource *source, Outcome *outcome) {
    const BlockProgram *program = plan->blocks;
    uint32_t *choices = allocate(plan->group->degree, sizeof *choices);
    bool enough = true;
    for (size_t i = 0; enough && i < program->size_count; i++)
        enough = shuffle_within(program, &program->sizes[i], source, choices, outcome);
    for (size_t i = 0; enough && i < program->size_count; i++)
        enough = shuffle_among(program, &program->sizes[i], source, choices, outcome->array);
    free(choices);
    return enough;
}
