#include "plan/program/engine.h"

#include "base/memory.h"
#include "base/setting.h"
#include "plan/outcomes/outcomes.h"
#include "plan/program/fill.h"
#include "plan/program/schedule.h"
#include "plan/program/tables.h"

#include <stdlib.h>

/* Deliberately ignores the tables, which the generated code must then agree with. */
static bool run(const Plan *plan, RandomSource *source, Outcome *outcome) {
    return batches_run(&plan->program->batches, plan, source, outcome);
}

static void describe(const Plan *plan, Report *report) {
    const Batches *batches = &plan->program->batches;
    report_real(report, "mean_words", "words a draw, mean",
                batches_mean_draws(batches) * batches->bits / plan->word_bits);
    steps_describe(&plan->program->steps, plan, report);
}

static void release(Plan *plan) {
    Program *program = plan->program;
    free(program->batches.items);
    free(program->loops.items);
    free(program->sources);
    free(program->shared.rows);
    free(program->shared.loads);
    free(program->shared.tree.joins);
    free(program->early_bytes.stores);
    steps_free(&program->steps);
    free(program->digits);
    free(program->first_rows);
    free(program->step_tree.joins);
    free(program->fill.chunks);
    steps_free(&program->fill.table);
    free(program);
}

static void require_unrollable(const Plan *plan) {
    const Program *program = plan->program;
    const char *unroll = setting_name(SETTING_UNROLL);
    if (plan->request.unroll == UNROLL_FULL && program->direct && !chain_only_swaps(&plan->chain))
        fail("%s full cannot write out a rotation, whose length is drawn; add %s table, or use %s "
             "auto",
             unroll, setting_name(SETTING_METHOD), unroll);
    plan_require_unrollable(plan, program->direct ? plan->chain.level_count
                                                  : program->steps.count * program->steps.width);
}

/* `is_tuned` allows the tables and vectors that a plan could do without. */
static void build(Plan *plan, size_t rounds, bool is_tuned) {
    static const Engine engine = {ENGINE_PROGRAM, run, describe, release};
    plan->engine = &engine;
    Program *program = plan->program = allocate(1, sizeof *program);
    plan->word_bits = plan->request.random_bits ? plan->request.random_bits : DEFAULT_WORD_BITS;
    batches_cut(&program->batches, &plan->chain, plan->word_bits);

    is_tuned = is_tuned && plan->request.unroll != UNROLL_NONE;
    program_choose_tables(program, plan, rounds, is_tuned && plan_wants_vectors(plan, ALL_VECTORS));
    steps_require_room(plan, rounds);
    require_unrollable(plan);
    if (plan->request.measure_only)
        return;
    program_fill_tables(program, &plan->chain);
    program_schedule(program, &plan->chain, plan->request.unroll);
    program->fill = choose_fill(plan, is_tuned);
}

void program_build_chain(Plan *plan) {
    build(plan, plan->request.rounds, true);
}

void program_build_table(Plan *plan) {
    build(plan, 1, false);
}

void program_build_swaps(Plan *plan) {
    build(plan, 0, false);
}

void plan_add_shuffle(Plan *plan, GroupKind kind, uint32_t degree, const Request *like) {
    Group *group = allocate(1, sizeof *group);
    *group = (Group){.kind = kind, .degree = degree};
    Request request = *like;
    request.outcomes = &whole_group;
    request.parameters = NULL;
    request.ranks = false;
    plan->shuffles = grow(plan->shuffles, plan->shuffle_count, sizeof *plan->shuffles);
    Plan *shuffle = &plan->shuffles[plan->shuffle_count++];
    plan_init(shuffle, group, &request);
    shuffle->traits = whole_group.find_choices(shuffle);
    whole_group.count(shuffle->order, shuffle);
    request.method->software(shuffle);
    mpz_add(plan->rom_bits, plan->rom_bits, shuffle->rom_bits);
    plan->word_bits = shuffle->word_bits;
}
