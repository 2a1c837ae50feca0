/* The lists that templates/verilog/pipeline.m4 describes. */
#include "emit/hdl/parts.h"

#include "base/bits.h"

#include <inttypes.h>
#include <stdlib.h>

static const char *const kind_names[] = {"swap", "even_swap", "rotate", "reflect"};

typedef struct {
    const Point *rows;
    uint32_t degree;
} Rows;

static bool streams(const Plan *plan) {
    return plan->request.port == PORT_STREAM;
}

static bool has_tables(const Plan *plan) {
    return plan->circuit->steps.count > 0;
}

static Step step_at(const Plan *plan, size_t number) {
    if (has_tables(plan))
        return plan->circuit->steps.items[number];
    return (Step){number, 1, plan->chain.levels[number].bound, NULL};
}

static const char *kind_of(const Plan *plan, size_t number) {
    if (has_tables(plan))
        return streams(plan) ? "entries" : "rows";
    return kind_names[plan->chain.levels[number].kind];
}

/* A step's index is the partner of a swap, the first entry of a row, or else just the choice. */

static uint64_t index_offset(const Plan *plan, const Step *step) {
    bool swaps = !has_tables(plan) && chain_is_swaps(&plan->chain);
    return swaps ? plan->chain.levels[step->first_level].point : 0;
}

static uint64_t index_span(const Plan *plan, const Step *step) {
    return (uint64_t)step->row_count *
           (has_tables(plan) && streams(plan) ? plan->group->degree : 1);
}

static unsigned index_width(const Plan *plan, const Step *step) {
    if (!has_tables(plan) && chain_is_swaps(&plan->chain))
        return plan->circuit->element_bits;
    return index_bits(index_span(plan, step));
}

static void bind_fields(Bindings *bindings, const Circuit *circuit) {
    bind_list_begin(bindings, "sg_fields");
    for (size_t i = 0; i < circuit->field_count; i++) {
        const Field *field = &circuit->fields[i];
        unsigned choice_bits = index_bits(field->bound);
        bind_list_item(bindings, "%" PRIu32 ",%" PRIu32 ",%u,%u,%u,%u,%" PRIu64 ",%d,%u",
                       field->level, field->bound, field->offset, field->bits, choice_bits,
                       field->bits + choice_bits, field->last_accepted,
                       field->last_accepted < all_ones(field->bits),
                       field->offset + field->bits - 1);
    }
    bind_list_end(bindings);
}

static void bind_terms(Bindings *bindings, const Plan *plan, const Step *step) {
    char *macro = format_string("sg_terms_%zu", step->first_level);
    unsigned width = index_width(plan, step);
    uint64_t weight = index_span(plan, step);
    bind_list_begin(bindings, macro);
    for (size_t level = step->first_level; level < step->first_level + step->level_count; level++) {
        uint32_t bound = plan->chain.levels[level].bound;
        weight /= bound;
        bind_list_item(bindings, "%zu,%" PRIu64 ",%u,%u,%d", level, weight,
                       width - index_bits(bound), width, level == step->first_level);
    }
    bind_list_end(bindings);
    free(macro);
}

static void bind_steps(Bindings *bindings, const Plan *plan) {
    size_t count = circuit_step_count(plan);
    bind_list_begin(bindings, "sg_steps");
    for (size_t turn = 0; turn < count; turn++) {
        size_t number = count - 1 - turn;
        Step step = step_at(plan, number);
        size_t end = step.first_level + step.level_count;
        uint64_t offset = index_offset(plan, &step);
        bind_list_item(bindings, "%zu,%s,%zu,%zu,%" PRIu64 ",%u,%zu,%" PRIu64 ",%zu",
                       step.first_level, kind_of(plan, number), end, turn, offset,
                       index_width(plan, &step), streams(plan) ? 1 : turn + 1,
                       offset + index_span(plan, &step) - 1, end - 1);
    }
    bind_list_end(bindings);
}

static void bind_kinds(Bindings *bindings, const Plan *plan) {
    bind_list_begin(bindings, "sg_kinds");
    for (size_t i = 0; i < circuit_step_count(plan); i++)
        if (i == 0 || kind_of(plan, i) != kind_of(plan, i - 1))
            bind_list_item(bindings, "%s", kind_of(plan, i));
    bind_list_end(bindings);
}

static void get_entry(mpz_t value, const void *context, size_t row, size_t column) {
    const Rows *rows = context;
    mpz_set_ui(value, rows->rows[row * rows->degree + column]);
}

static void bind_rows(Bindings *bindings, const Plan *plan, Language language, const Step *step) {
    char *name = format_string("table%zu", step->first_level);
    uint32_t degree = plan->group->degree;
    Rows rows = {step->rows, streams(plan) ? 1 : degree};
    bind_hdl_table(bindings, language,
                   &(Table){name, (size_t)index_span(plan, step), streams(plan) ? 0 : degree,
                            plan->circuit->element_bits, false, false, get_entry, &rows});
    free(name);
}

void bind_hdl_pipeline(Bindings *bindings, const Plan *plan, Language language) {
    bind_number(bindings, "sg_lanes", streams(plan) ? 1 : plan_taken(plan));
    bind_number(bindings, "sg_stages", circuit_stage_count(plan));
    bind_flag(bindings, "sg_has_tables", has_tables(plan));
    bind_flag(bindings, "sg_has_rows", has_tables(plan) && !streams(plan));
    bind_fields(bindings, plan->circuit);
    bind_kinds(bindings, plan);
    bind_steps(bindings, plan);
    for (size_t i = 0; i < circuit_step_count(plan); i++) {
        Step step = step_at(plan, i);
        bind_terms(bindings, plan, &step);
        if (has_tables(plan))
            bind_rows(bindings, plan, language, &step);
    }
}
