#include "plan/outcomes/blocks.h"

#include "base/memory.h"
#include "plan/outcomes/outcomes.h"

#include <inttypes.h>
#include <stdlib.h>

const Blocks *asked_blocks(const Plan *plan) {
    return plan->request.parameters;
}

/* The levels are those within the blocks. Only C's engine moves whole ones. */
static unsigned find_choices(Plan *plan) {
    const Blocks *blocks = asked_blocks(plan);
    if (blocks->move)
        require_software(plan, "blocks that move");
    for (const BlockRun *run = blocks->runs; run < blocks->runs + blocks->run_count; run++)
        for (uint32_t i = 0; i < run->count; i++)
            chain_add_swaps(&plan->chain, LEVEL_SWAP, run->start + i * run->size, run->size);
    return TRAIT_LEVELS | TRAIT_SWAPS | TRAIT_GROUP | TRAIT_BLOCKS;
}

static void count(mpz_t size, const Plan *plan) {
    const Blocks *blocks = asked_blocks(plan);
    count_choices(size, plan);
    if (!blocks->move)
        return;
    uint32_t *alike = allocate(plan->group->degree + 1, sizeof *alike);
    for (size_t i = 0; i < blocks->run_count; i++)
        alike[blocks->runs[i].size] += blocks->runs[i].count;
    mpz_t orders;
    mpz_init(orders);
    for (uint32_t length = 1; length <= plan->group->degree; length++)
        if (alike[length] > 1) {
            mpz_fac_ui(orders, alike[length]);
            mpz_mul(size, size, orders);
        }
    mpz_clear(orders);
    free(alike);
}

static void put_noun(const Plan *plan, bool plural, Buffer *text) {
    const Blocks *blocks = asked_blocks(plan);
    uint32_t block_count = 0;
    for (size_t i = 0; i < blocks->run_count; i++)
        block_count += blocks->runs[i].count;
    buffer_printf(text, "permutation%s of", plural ? "s" : "");
    put_degree(plan, "element", text);
    buffer_printf(text, " within %" PRIu32 "%s block%s", block_count, blocks->move ? " moving" : "",
                  block_count > 1 ? "s" : "");
}

static void describe(const Plan *plan, Report *report) {
    const Blocks *blocks = asked_blocks(plan);
    Buffer list = {0};
    for (const BlockRun *run = blocks->runs; run < blocks->runs + blocks->run_count; run++) {
        buffer_puts(&list, list.length ? "," : "");
        if (run->count > 1)
            buffer_printf(&list, "%" PRIu32 "x", run->count);
        buffer_printf(&list, "%" PRIu32, run->size);
    }
    report_text(report, "group", "group", blocks->move ? "moving blocks" : "blocks");
    report_count(report, "degree", "degree", plan->group->degree);
    report_text(report, "blocks", "blocks", "%s", buffer_text(&list));
    buffer_free(&list);
}

const OutcomeSet shuffled_blocks = {.name = "blocks",
                                    .find_choices = find_choices,
                                    .count = count,
                                    .arrange = arrange_by_levels,
                                    .put_noun = put_noun,
                                    .describe = describe};
