/* Which vector paths a plan gets, and their schedules. */
#include "emit/c/c.h"

#include "base/bits.h"
#include "emit/c/statements.h"
#include "emit/c/tables.h"
#include "emit/layout.h"

#include <inttypes.h>

enum {
    CHOICES_A_VECTOR = 8,
    /* Short runs of permutes overlap; a run's rows are operands and need no loads of their own. */
    SWAPS_A_PART = 4
};

static void bind_shared_choices(Bindings *bindings, const Plan *plan) {
    const Program *program = plan->program;
    Buffer *earlier = bind_text(bindings, "earlier");
    bind_list_begin(bindings, "sg_shared_choices");
    for (size_t i = 0; i < program->shared_levels; i++) {
        Slot slot = slot_of(plan, program->head_levels + i);
        size_t lane = i % CHOICES_A_VECTOR;
        put_wrapped(earlier, TABLE_WIDTH, "%" PRIu64 "u,", slot.earlier);
        if (lane == 0 || slot.earlier == 1)
            bind_list_item(bindings, "lanes, %zu, 0x%02x", slot.batch - program->head_batches,
                           0xffU << lane & 0xffU);
        if (lane == CHOICES_A_VECTOR - 1 || i + 1 == program->shared_levels)
            bind_list_item(bindings, "eight, %zu", i - lane);
    }
    bind_list_end(bindings);
    bind_number(bindings, "sg_padded_levels",
                divide_up(program->shared_levels, CHOICES_A_VECTOR) * CHOICES_A_VECTOR);
}

static void bind_shared(Bindings *bindings, const Plan *plan) {
    const Program *program = plan->program;
    put_rows(bind_text(bindings, "shared"), program->shared_rows, program->span + 1, program->span);
    bind_number(bindings, "sg_shared_levels", program->shared_levels);
    bind_macro(bindings, "sg_late_mask", "0x%" PRIx64,
               all_ones(NARROW_VECTOR) << program->shared_levels);
    bind_shared_choices(bindings, plan);

    size_t parts = divide_up(program->shared_levels, SWAPS_A_PART);
    bind_number(bindings, "sg_shared_parts", parts);
    bind_list_begin(bindings, "sg_shared_statements");
    for (size_t part = 0; part < parts; part++) {
        size_t first = part * SWAPS_A_PART, left = program->shared_levels - first;
        bind_list_item(bindings, "swaps, %zu, %zu, %zu", part, first,
                       left < SWAPS_A_PART ? left : SWAPS_A_PART);
        add_joins(bindings, "join, ", part, parts);
    }
    bind_list_end(bindings);
}

static void bind_widths(Bindings *bindings, const Program *program) {
    const Steps *steps = &program->steps;
    uint64_t wide_bytes = program->span > WIDEST_VECTOR / 2 ? WIDEST_VECTOR : WIDEST_VECTOR / 2;
    bind_number(bindings, "sg_span", program->span);
    bind_number(bindings, "sg_wide_bytes", wide_bytes);
    bind_number(bindings, "sg_wide_bits", 8 * wide_bytes);
    bind_number(bindings, "sg_wide_shift", index_bits(wide_bytes));
    bind_number(bindings, "sg_step_vectors", divide_up(steps->width, NARROW_VECTOR));
    bind_flag(bindings, "sg_wide_span", program->span > NARROW_VECTOR);
    bind_flag(bindings, "sg_narrow_steps", steps->width <= NARROW_VECTOR);
    bind_flag(bindings, "sg_eight_points", steps->width == sizeof(uint64_t));
    bind_flag(bindings, "sg_short_rows", steps->width <= NARROW_VECTOR / 2);

    bind_list_begin(bindings, "sg_step_joins");
    for (size_t step = 0; step < steps->count; step++)
        add_joins(bindings, "", step, steps->count);
    bind_list_end(bindings);
}

void bind_vectors(Bindings *bindings, const Plan *plan, const EmitOptions *options) {
    const Program *program = plan->program;
    const Steps *steps = &program->steps;
    bool bytes_only = !options->element && index_bytes(plan->group->degree) == 1;
    bool tables = (program->shared_levels || steps->count) && program->span <= WIDEST_VECTOR;
    bool narrow = steps->width <= NARROW_VECTOR;
    /* Wide rows take several short permutes each, which plain swaps beat. */
    bool vector16 =
        tables && steps->count && (narrow || !program->direct || !chain_is_swaps(&plan->chain));
    bool avx2 = vector16 && narrow && !bytes_only;
    bool avx512 = tables && (program->span > NARROW_VECTOR || !bytes_only);

    bind_flag(bindings, "sg_bytes_only", bytes_only);
    bind_flag(bindings, "sg_vector_steps", tables);
    bind_flag(bindings, "sg_vectors", tables || fills_in_lanes(plan));
    bind_flag(bindings, "sg_vector16", vector16);
    bind_flag(bindings, "sg_avx2", avx2);
    bind_flag(bindings, "sg_avx512", avx512);
    bind_flag(bindings, "sg_wide_memory", avx2 || avx512);
    bind_flag(bindings, "sg_gathers_elements", !program->direct || (vector16 && !bytes_only));
    bind_flag(bindings, "sg_has_shared", program->shared_levels > 0);
    bind_widths(bindings, program);
    if (program->shared_levels)
        bind_shared(bindings, plan);
}
