#include "plan/blocks/blocks.h"

Point block_start(const BlockProgram *program, const BlockSize *size, uint32_t block) {
    size_t low = size->first_run, high = size->end_run;
    while (high - low > 1) {
        size_t middle = (low + high) / 2;
        *(program->runs[middle].earlier <= block ? &low : &high) = middle;
    }
    return program->runs[low].start + (block - program->runs[low].earlier) * size->size;
}
