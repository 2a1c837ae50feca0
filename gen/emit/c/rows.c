/* A program's tables, and how their rows are found and composed. */
#include "emit/c/c.h"

#include "base/bits.h"
#include "emit/c/statements.h"
#include "emit/table.h"
#include "plan/program/tables.h"
#include "plan/tuning.h"

#include <inttypes.h>

/* Adds the joins that are due once part `last` exists, from *next on. */
static void add_joins(Bindings *bindings, const JoinTree *tree, size_t last, size_t *next) {
    for (; *next + 1 < tree->part_count && tree->joins[*next].last <= last; ++*next)
        bind_list_item(bindings, "join, %zu, %zu", tree->joins[*next].first,
                       tree->joins[*next].second);
}

static void bind_row_statements(Bindings *bindings, const Plan *plan) {
    const Program *program = plan->program;
    bind_list_begin(bindings, "sg_row_statements");
    for (size_t i = 0; i < program->digit_count; i++) {
        const RowDigit *digit = &program->digits[i];
        add_resumption(bindings, plan, digit->level, i == 0);
        bind_list_item(bindings, "%s, %zu, %" PRIu64,
                       i > 0 && digit[-1].step == digit->step ? "more" : "first", digit->step,
                       digit->radix);
    }
    for (size_t i = 0; i < program->steps.count; i++)
        if (program->first_rows[i] > 0)
            bind_list_item(bindings, "offset, %zu, %zu", i, program->first_rows[i]);
    bind_list_end(bindings);

    bind_list_begin(bindings, "sg_step_joins");
    add_joins(bindings, &program->step_tree, SIZE_MAX, &(size_t){0});
    bind_list_end(bindings);
}

void bind_step_table(Bindings *bindings, const Chain *chain, const Steps *steps) {
    Buffer *table = bind_text(bindings, "steps");
    size_t rows = 0;
    for (size_t i = 0; i < steps->count; rows += steps->items[i++].row_count) {
        const Step *step = &steps->items[i];
        Buffer bounds = {0};
        for (size_t level = 0; level < step->level_count; level++)
            buffer_printf(&bounds, "\t%" PRIu32, chain->levels[step->first_level + level].bound);
        table_add_label(table, "%zu\t%zu%s", i, rows, bounds.data);
        table_add_points(table, step->rows, step->row_count, steps->width);
        buffer_free(&bounds);
    }
    bind_number(bindings, "sg_row_count", rows);
    bind_number(bindings, "sg_step_count", steps->count);
    bind_gather(bindings, steps->width);
}

static void bind_steps(Bindings *bindings, const Plan *plan) {
    const Steps *steps = &plan->program->steps;
    bind_step_table(bindings, &plan->chain, steps);
    bind_number(bindings, "sg_row_cells", row_bytes(steps->width) / index_bytes(steps->width));
    bind_number(bindings, "sg_row_vectors", divide_up(steps->width, NARROW_VECTOR));
    bind_number(bindings, "sg_step_point", steps->first_point);
    bind_flag(bindings, "sg_has_steps", steps->count > 0);
    bind_flag(bindings, "sg_few_steps", steps->count <= MOST_UNROLLED_STEPS);
    bind_flag(bindings, "sg_narrow_steps", steps->width <= NARROW_VECTOR);
    bind_flag(bindings, "sg_short_rows", steps->width <= NARROW_VECTOR / 2);
    bind_row_statements(bindings, plan);
}

static void bind_shared_choices(Bindings *bindings, const Program *program) {
    const SharedTable *shared = &program->shared;
    Buffer *earlier = bind_text(bindings, "earlier");
    for (size_t i = 0; i < shared->level_count; i++)
        table_add_row(earlier, "%" PRIu64, program->sources[i].earlier);
    bind_number(bindings, "sg_padded_levels",
                divide_up(shared->level_count, NUMBERS_A_VECTOR) * NUMBERS_A_VECTOR);

    bind_list_begin(bindings, "sg_shared_choices");
    for (size_t i = 0; i < shared->load_count; i++) {
        const LaneLoad *load = &shared->loads[i];
        bind_list_item(bindings, "lanes, %zu, 0x%02x", load->number, load->mask);
        if (i + 1 == shared->load_count || load[1].first != load->first)
            bind_list_item(bindings, "eight, %zu", load->first);
    }
    bind_list_end(bindings);
}

static void bind_shared(Bindings *bindings, const Program *program) {
    const SharedTable *shared = &program->shared;
    table_add_points(bind_text(bindings, "shared"), shared->rows, program->span + 1, program->span);
    bind_number(bindings, "sg_shared_levels", shared->level_count);
    bind_macro(bindings, "sg_step_mask", "0x%" PRIx64, shared->step_mask);
    bind_shared_choices(bindings, program);

    bind_number(bindings, "sg_shared_parts", shared->tree.part_count);
    bind_list_begin(bindings, "sg_shared_statements");
    for (size_t part = 0, join = 0; part < shared->tree.part_count; part++) {
        size_t first = part * shared->levels_a_part, left = shared->level_count - first;
        bind_list_item(bindings, "part, %zu, %zu, %zu", part, first,
                       left < shared->levels_a_part ? left : shared->levels_a_part);
        add_joins(bindings, &shared->tree, part, &join);
    }
    bind_list_end(bindings);
}

static void bind_early_bytes(Bindings *bindings, const Plan *plan) {
    const EarlyBytes *early = &plan->program->early_bytes;
    bind_flag(bindings, "sg_suits_avx2", early->kind != EARLY_SWAPPED);
    bind_flag(bindings, "sg_traces_early", early->kind == EARLY_TRACED);
    bind_number(bindings, "sg_first_lane", early->first_lane);
    bind_number(bindings, "sg_second_run", early->second_run);
    bind_list_begin(bindings, "sg_early_byte_statements");
    add_early_bytes(bindings, plan);
    bind_list_end(bindings);
}

void bind_rows(Bindings *bindings, const Plan *plan) {
    const Program *program = plan->program;
    bind_number(bindings, "sg_first_point", program->first_point);
    bind_number(bindings, "sg_span", program->span);
    bind_flag(bindings, "sg_vector_rows",
              program->span <= WIDEST_VECTOR && plan->request.unroll != UNROLL_NONE &&
                  plan_wants_vectors(plan, ALL_VECTORS));
    bind_flag(bindings, "sg_wide_span", program->span > NARROW_VECTOR);
    bind_flag(bindings, "sg_half_span", program->span <= MIDDLE_VECTOR);
    bind_steps(bindings, plan);
    bind_early_bytes(bindings, plan);
    bind_flag(bindings, "sg_has_shared", program->shared.level_count > 0);
    if (program->shared.level_count > 0)
        bind_shared(bindings, program);
}
