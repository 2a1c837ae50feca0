# The early swaps of bytes with AVX2, whose permutes are too narrow for the shared table.
#
# Uses: base/helpers base/compiler base/arrays isa/operations isa/simd128 isa/avx2 random/choices
# Uses: kernels/swaps kernels/compose kernels/shared kernels/trace
# Reads: sg_early_byte_statements sg_even sg_first_lane sg_has_steps sg_row_width sg_second_run
# Reads: sg_shared_levels sg_step_point sg_traces_early

m4_define(«sg_four_repeats», «0x$1$1$1$1, 0x$2$2$2$2, 0x$3$3$3$3, 0x$4$4$4$4,»)

sg_helper_in(«AVX2», «», «repeats», «
/* Loading one of these into all lanes needs no vector unit. */
sg_table(«int32_t sg_repeats_[32]», «sg_four_repeats(00, 01, 02, 03) sg_four_repeats(04, 05, 06, 07)
    sg_four_repeats(08, 09, 0a, 0b) sg_four_repeats(0c, 0d, 0e, 0f)
    sg_four_repeats(10, 11, 12, 13) sg_four_repeats(14, 15, 16, 17)
    sg_four_repeats(18, 19, 1a, 1b) sg_four_repeats(1c, 1d, 1e, 1f)»)
»)

sg_helper_in(«AVX2», «», «trace_run», «
/* Traces 32 lanes back through the swaps from `end` to `first`. The high ones start at `late`. */
sg_op(inline) sg_v sg_trace_run_(const size_t *choice, size_t first, size_t end, sg_u8x16 late) {
    const sg_u8x16 early = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
    const sg_v lanes = sg_op(join, early, early + 16);
    const int32_t *repeats = sg_repeats_ + sg_first_lane;
    sg_v at = sg_op(join, early, late + 16);
    sg_HIDE_(repeats); /* or GCC builds each level's vector from an integer */
    sg_UNROLL_
    for (size_t done = first; done < end; done++) {
        const size_t i = end - 1 - (done - first);
        const sg_v level = sg_op(all32, repeats[i]);
        const sg_v target = sg_op(all32, repeats[i + choice[i]]);
        const sg_v own = sg_op(if_equal8, lanes, level, target, at);
        at = sg_step_back(8, «at», «level», «target», «own»);
    }
    return at;
}
»)

# (POSITION, BOUND)
sg_lines(«sg_statement_traced», «
    choice[$1] = sg_choice($2);
    sg_HIDE_(choice[$1]);
»)

sg_lines(«sg_statement_first_run», «
    const sg_v first_run = sg_trace_run_(choice, 0, sg_second_run, stay);
»)

# sg_shift_low(OPERATION): between the lanes of the early positions and those of their bytes.
m4_define(«sg_shift_low», «sg_without(sg_is(sg_first_lane, 0), «
    low = sg_op($1, low, sg_first_lane);
»)»)

sg_lines(«sg_trace_bytes», «
    sg_u8x16 late = sg_for_simd128(«sg_compose_(w)»);
sg_when(m4_eval(sg_second_run > 0), «
    const sg_u8x16 stay = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
»)
    size_t choice[sg_shared_levels];
sg_make_levels(«sg_early_byte_statements», 1)
sg_when(sg_even, «sg_swap_last_pair»)
    sg_v order = sg_trace_run_(choice, sg_second_run, sg_shared_levels, late);
    sg_u8x16 low, high;
sg_when(m4_eval(sg_second_run > 0), «
    low = sg_op(piece, first_run, 0);
    high = sg_op(piece, first_run, 1);
    order = sg_op(permute_halves, low, high, order);
»)

    uint8_t *bytes = (uint8_t *)a;
    low = sg_load_u8x16_(bytes, sg_shared_levels);
    high = sg_load_u8x16_(bytes + sg_shared_levels, 16);
sg_shift_low(«shift_bytes_up»)
    order = sg_op(permute_halves, low, high, order);
    low = sg_op(piece, order, 0);
    high = sg_op(piece, order, 1);
sg_shift_low(«shift_bytes_down»)
    sg_store_u8x16_(bytes, sg_shared_levels, low);
    sg_store_u8x16_(bytes + sg_shared_levels, 16, high);
»)

# (POSITION, BOUND, LANE): a swap whose result waits in a vector, until 16 can be stored at once.
sg_lines(«sg_statement_picked», «
    sg_pick_into_(&picked, $3, bytes + $1, sg_choice($2));
»)

# (POSITION, COUNT)
sg_lines(«sg_statement_store_picked», «
    sg_store_u8x16_(bytes + $1, $2, picked);
»)

sg_helper_in(«AVX2», «», «pick_into», «
/* Swaps a[0] and a[choice], but leaves the new a[0] in byte k of a vector. k is below 16. */
sg_AVX2_ void sg_pick_into_(sg_u8x16 *picked, size_t k, uint8_t *a, size_t choice) {
    sg_HIDE_(choice);
    unsigned first = a[sg_AFTER_(choice)];
    (*picked)[k] = a[choice];
    __asm__("" : "+x"(*picked)); /* or the compiler builds it in a slower way */
    sg_HIDE_(first);
    sg_HIDE_(choice);
    a[choice] = (uint8_t)first;
}
»)

sg_lines(«sg_pick_bytes», «
    /* The early swaps with half the stores, which pays from 32 of them, and then the steps. */
sg_when(sg_has_steps, «
    sg_u8x16 order = sg_for_simd128(«sg_compose_(w)»);
»)
    sg_u8x16 picked = {0};
    uint8_t *bytes = (uint8_t *)a;
sg_make_levels(«sg_early_byte_statements», 1)
sg_when(sg_has_steps, «
    a += sg_step_point;
sg_for_simd128(«sg_permute_bytes(sg_row_width, «    »)»)
»)
»)

sg_helper_in(«AVX2», «sg_array_suffix», «shuffle_bytes», «
sg_AVX2_ENTRY_ void sg_shuffle_bytes_(sg_type *a, const sg_number *w) {
sg_for(«sg_vector», «AVX2», «sg_when(sg_traces_early, «sg_trace_bytes», «sg_pick_bytes»)»)
}
»)
