#include "plan/outcomes/blocks.h"

#include "base/memory.h"
#include "base/setting.h"
#include "plan/outcomes/outcomes.h"

#include <inttypes.h>
#include <stdlib.h>

const Blocks *asked_blocks(const Plan *plan) {
    return plan->request.parameters;
}

/* The levels are the swaps within the blocks. Only C's engine moves whole ones, or knows another
 * group. */
static unsigned find_choices(Plan *plan) {
    enum { TRAITS = TRAIT_LEVELS | TRAIT_GROUP | TRAIT_BLOCKS };
    const Blocks *blocks = asked_blocks(plan);
    if (blocks->move)
        require_software(plan, "blocks that move");
    if (blocks->kind != GROUP_SYMMETRIC) {
        require_software(plan, "blocks with another group than the symmetric one");
        if (plan->request.ranks)
            misuse("blocks have ranks only with the symmetric group; drop %s, or give the whole "
                   "group with %s",
                   setting_name(SETTING_NAMED_GROUP), setting_name(SETTING_GENERATORS));
        return TRAITS | (blocks->kind == GROUP_TRIVIAL ? TRAIT_SWAPS : 0);
    }
    for (const BlockRun *run = blocks->runs; run < blocks->runs + blocks->run_count; run++)
        for (uint32_t i = 0; i < run->count; i++)
            chain_add_swaps(&plan->chain, LEVEL_SWAP, run->start + i * run->size, run->size);
    return TRAITS | TRAIT_SWAPS;
}

/* Multiplies by the order of a named group, `times` over. */
static void multiply_by_order(mpz_t size, GroupKind kind, uint32_t degree, uint32_t times) {
    Chain chain;
    chain_of_named_group(&chain, kind, degree);
    mpz_t order;
    mpz_init(order);
    chain_count(order, &chain, 0, chain.level_count);
    mpz_pow_ui(order, order, times);
    mpz_mul(size, size, order);
    mpz_clear(order);
    chain_free(&chain);
}

static void count(mpz_t size, const Plan *plan) {
    const Blocks *blocks = asked_blocks(plan);
    uint32_t *alike = allocate(plan->group->degree + 1, sizeof *alike);
    for (size_t i = 0; i < blocks->run_count; i++)
        alike[blocks->runs[i].size] += blocks->runs[i].count;
    mpz_set_ui(size, 1);
    for (uint32_t length = 1; length <= plan->group->degree; length++)
        if (alike[length] > 0) {
            multiply_by_order(size, blocks->kind, length, alike[length]);
            multiply_by_order(size, GROUP_SYMMETRIC, alike[length], blocks->move);
        }
    free(alike);
}

static void put_noun(const Plan *plan, bool plural, Buffer *text) {
    const Blocks *blocks = asked_blocks(plan);
    uint32_t block_count = 0;
    for (size_t i = 0; i < blocks->run_count; i++)
        block_count += blocks->runs[i].count;
    buffer_printf(text, "permutation%s of", plural ? "s" : "");
    put_degree(plan, "element", text);
    buffer_printf(text, " %s %" PRIu32 "%s block%s",
                  blocks->kind == GROUP_TRIVIAL ? "in" : "within", block_count,
                  blocks->move ? " moving" : "", block_count > 1 ? "s" : "");
    if (blocks->kind == GROUP_TRIVIAL)
        buffer_puts(text, ", each of which keeps its own order");
    else if (blocks->kind != GROUP_SYMMETRIC)
        buffer_printf(text, ", with the %s group in each", group_names[blocks->kind]);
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
    report_text(report, "block_group", "group in each block", "%s", group_names[blocks->kind]);
    buffer_free(&list);
}

const OutcomeSet shuffled_blocks = {.name = "blocks",
                                    .find_choices = find_choices,
                                    .count = count,
                                    .arrange = arrange_by_levels,
                                    .put_noun = put_noun,
                                    .describe = describe};
