/* The thresholds that the templates compare a size with themselves. */
#include "emit/c/c.h"

#include "plan/tuning.h"

void bind_tuning(Bindings *bindings) {
    bind_number(bindings, "sg_longest_inlined_sample", LONGEST_INLINED_SAMPLE);
    bind_number(bindings, "sg_least_swaps_a_turn", LEAST_SWAPS_A_TURN);
    bind_number(bindings, "sg_most_twin_batches", MOST_TWIN_BATCHES);
    bind_number(bindings, "sg_swaps_a_twin_turn", SWAPS_A_TWIN_TURN);
    bind_number(bindings, "sg_most_waiting_numbers", MOST_WAITING_NUMBERS);
    bind_number(bindings, "sg_most_plain_insertions", MOST_PLAIN_INSERTIONS);
    bind_number(bindings, "sg_most_unrolled_words", MOST_UNROLLED_WORDS);
    bind_number(bindings, "sg_longest_short_trace", LONGEST_SHORT_TRACE);
    bind_number(bindings, "sg_most_cells_loaded_singly", MOST_CELLS_LOADED_SINGLY);
    bind_number(bindings, "sg_rotation_bytes", ROTATION_BYTES);
    bind_number(bindings, "sg_most_doubled_bytes", MOST_DOUBLED_BYTES);
    bind_number(bindings, "sg_most_reflected_singly", MOST_REFLECTED_SINGLY);
    bind_number(bindings, "sg_longest_unrolled_loop", LONGEST_UNROLLED_LOOP);
    bind_number(bindings, "sg_longest_unrolled_trace", LONGEST_UNROLLED_TRACE);
    bind_number(bindings, "sg_least_indices_a_mend", LEAST_INDICES_A_MEND);
    bind_number(bindings, "sg_fewest_vector_copies", FEWEST_VECTOR_COPIES);
    bind_number(bindings, "sg_longest_lane_code", LONGEST_LANE_CODE);
    bind_number(bindings, "sg_most_unrolled_cells", MOST_UNROLLED_CELLS);
}
