/* The scalar code of chain, table and fisher-yates. */
#include "emit/c/c.h"

#include "emit/c/statements.h"
#include "emit/layout.h"
#include "plan/tuning.h"

#include <inttypes.h>

static void bind_head(Bindings *bindings, const Plan *plan) {
    const Program *program = plan->program;
    bind_list_begin(bindings, "sg_head_statements");
    add_drawn_levels(bindings, plan, program->head_batches, true);
    bind_list_end(bindings);

    bind_flag(bindings, "sg_has_head", program->head_batches > 0);
    bind_flag(bindings, "sg_head_draws", program->head_batches > program->loops.batch_count);
    bind_flag(bindings, "sg_has_loops", program->loops.count > 0);
    bind_number(bindings, "sg_largest_loop_size", program->loops.largest_size);
    bind_macro(bindings, "sg_surely_accepted", "0x%" PRIx64, program->loops.surely_accepted);
}

static void bind_one_loop(Bindings *bindings, const Plan *plan) {
    const BatchLoops *loops = &plan->program->loops;
    bind_flag(bindings, "sg_has_small_form", loops->most_outcomes && !loops->is_only_form);
    if (!loops->most_outcomes)
        return;
    bind_number(bindings, "sg_rolled_levels", plan->chain.level_count);
    bind_number(bindings, "sg_first_bound", plan->chain.levels[0].bound);
    bind_macro(bindings, "sg_most_outcomes", "0x%" PRIx64, loops->most_outcomes);
    bind_list_begin(bindings, "sg_small_statements");
    add_one_loop(bindings, plan);
    bind_list_end(bindings);
}

static void bind_kept_levels(Bindings *bindings, const Plan *plan) {
    const Program *program = plan->program;
    bind_flag(bindings, "sg_has_tables", program->head_batches < program->batches.count);
    bind_number(bindings, "sg_kept_count", program->batches.count - program->head_batches);
    bind_list_begin(bindings, "sg_kept_batches");
    add_kept_batches(bindings, plan, "keep", program->head_batches);
    bind_list_end(bindings);
    if (!program->direct)
        return;

    size_t late = program->head_levels + program->shared.level_count;
    bind_list_begin(bindings, "sg_early_statements");
    add_kept_levels(bindings, plan, program->head_levels, late);
    bind_list_end(bindings);
    bind_list_begin(bindings, "sg_late_statements");
    add_kept_levels(bindings, plan, late, plan->chain.level_count);
    bind_list_end(bindings);
}

static void put_count(Buffer *text, size_t count, const char *noun) {
    put_wrapped(text, C_COMMENT_WIDTH, "%zu %s%s", count, noun, count == 1 ? "" : "s");
}

static void put_summary(Buffer *text, const Plan *plan) {
    const Program *program = plan->program;
    size_t shared_rows = program->shared.is_written ? program->shared.level_count : 0;
    size_t rows = shared_rows + program->steps.count;
    size_t swaps = program->head_levels + program->shared.level_count - shared_rows;
    put_wrapped(text, C_COMMENT_WIDTH, "Method: %s. A draw takes", plan->request.method->name);
    put_count(text, program->batches.count * program->batches.bits / plan->word_bits,
              "random word");
    put_wrapped(text, C_COMMENT_WIDTH, "(%.3f on average, with redraws) and",
                batches_mean_draws(&program->batches) * program->batches.bits / plan->word_bits);
    if (program->direct)
        put_count(text, plan->chain.level_count,
                  chain_only_swaps(&plan->chain) ? "swap" : "whole-array move");
    if (program->direct && rows > 0) {
        put_wrapped(text, C_COMMENT_WIDTH, "or, where vectors allow,");
        if (swaps > 0) {
            put_count(text, swaps, "swap");
            put_wrapped(text, C_COMMENT_WIDTH, "and");
        }
    }
    if (rows > 0) {
        Buffer size = {0};
        buffer_put_size(&size, plan->rom_bits);
        put_count(text, rows, "row");
        put_wrapped(text, C_COMMENT_WIDTH, "from %s of tables.", size.data);
        buffer_free(&size);
    } else {
        put_wrapped(text, C_COMMENT_WIDTH, "with no tables.");
    }
}

void bind_program(Bindings *bindings, const Plan *plan) {
    const Program *program = plan->program;
    const Chain *chain = &plan->chain;
    bool swaps = program->direct && chain_only_swaps(chain);
    bind_macro(bindings, "sg_engine", "program");
    put_summary(bind_text(bindings, "summary"), plan);

    bind_number(bindings, "sg_number_bits", program->batches.bits);
    bind_flag(bindings, "sg_gathers", program->batches.bits > plan->word_bits);
    bind_flag(bindings, "sg_direct", program->direct);
    bind_flag(bindings, "sg_direct_swaps", swaps);
    bind_flag(bindings, "sg_is_tiny",
              swaps && chain->level_count <= MOST_TINY_LEVELS && !plan_takes_some(plan));
    bind_flag(bindings, "sg_even", chain_is_alternating(chain));
    bind_flag(bindings, "sg_swaps_later", chain_is_run(chain) && !chain_is_swaps(chain));
    bind_flag(bindings, "sg_reflects",
              chain->level_count > 1 && chain->levels[1].kind == LEVEL_REFLECT);
    bind_number(bindings, "sg_last_pair", program->last_pair);

    bind_head(bindings, plan);
    bind_one_loop(bindings, plan);
    bind_kept_levels(bindings, plan);
    bind_rows(bindings, plan);
    bind_fill(bindings, plan);
}
