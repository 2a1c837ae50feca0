# The choices of a constant-time draw, all made before any element moves.
#
# Uses: base/helpers base/compiler base/arrays base/secrets base/signatures random/choices
# Uses: random/accept
# Reads: sg_batch_count sg_choice_loops sg_index_bits sg_n sg_take @NAME@ @batches@ @divisors@
# Reads: @reciprocals@

# The choices fill whole vectors. Each has a cell of 16 bits or, if indices are bytes, two pairs of
# them share one of 32.
m4_define(«sg_choice_cell», «sg_if(sg_has_byte_indices, «uint32_t», «uint16_t»)»)
m4_define(«sg_cells_a_vector», «sg_if(sg_has_byte_indices, 16, 32)»)
m4_define(«sg_choice_room», «m4_eval((sg_take * sg_index_bits / 8 + 63) / 64 * sg_cells_a_vector)»)

sg_helper(«ct_batches», «
/* The outcomes of each batch of swaps, and the last low half that it accepts. */
sg_table(«sg_number sg_ct_batches_[sg_batch_count][2] sg_FLASH_», «@batches:{%u, 0x%u},@»)
»)

sg_helper(«ct_digits», «
/* Takes `swaps` choices from each of some numbers, the first below `bound`, which is at most 2^16. */
sg_INLINE_ void sg_ct_digits_(sg_choice_cell *cell, size_t bound, const sg_number *w, size_t numbers, size_t swaps) {
    for (; numbers > 0; numbers--, cell += swaps, bound -= swaps) {
        sg_number x = *w++;
sg_each_choice(«        », 1, «swaps», «bound - i», «
            sg_HIDE_(choice); /* or compilers gather these in a vector, slowly */
            cell[i] = (uint16_t)choice;
»)
    }
}
»)

sg_helper(«ct_put_pair», «
sg_INLINE_ void sg_ct_put_pair_(uint32_t *cell, size_t i, size_t pair) {
    uint32_t pairs = i % 2 ? cell[i / 2] | (uint32_t)pair << 16 : (uint32_t)pair;
    sg_HIDE_(pairs); /* or compilers gather these in a vector, slowly */
    cell[i / 2] = pairs;
}
»)

sg_helper(«ct_pairs», «
/* Takes the choices of the levels from `level` to `end`, two with each product. A pair is its
 * first choice times the bound of its second, plus the second. */
sg_INLINE_ void sg_ct_pairs_(sg_choice_cell *cell, size_t level, size_t end, sg_number x) {
    if (level % 2) {
        const size_t second = sg_choose_(&x, @NAME@_N - level);
        cell[level / 4] += (uint32_t)second << level / 2 % 2 * 16;
    }
    sg_UNROLL_
    for (size_t i = (level + 1) / 2; i < end / 2; i++) {
        const size_t bound = @NAME@_N - 2 * i;
        size_t pair = sg_choose_(&x, bound * (bound - 1));
        sg_HIDE_(pair); /* or Clang shifts the whole product */
        sg_ct_put_pair_(cell, i, pair);
    }
    if (end % 2) {
        const size_t first = sg_choose_(&x, @NAME@_N + 1 - end);
        sg_ct_put_pair_(cell, end / 2, first * (@NAME@_N - end));
    }
}
»)

sg_helper(«ct_divisors», «
/* For each pair, the bound of its second choice. */
sg_table(«uint16_t sg_ct_divisors_[m4_eval(2 * sg_choice_room)] sg_FLASH_», «@divisors:%,@»)
»)

sg_helper(«ct_reciprocals», «
/* A pair times one of these, over 2^16, is its first choice or one less. */
sg_table(«uint16_t sg_ct_reciprocals_[m4_eval(2 * sg_choice_room)] sg_FLASH_», «@reciprocals:%,@»)
»)

# (FIRST_LEVEL, FIRST_BATCH, BATCHES, SWAPS_IN_EACH)
sg_lines(«sg_choice_loop», «
sg_when(sg_has_byte_indices, «
    sg_ct_pairs_(choice, $1, m4_eval($1 + $4), w[$2]);
», «
    sg_ct_digits_(choice + $1, m4_eval(sg_n - $1), w + $2, $3, $4);
»)
»)

sg_helper(«ct_choose», «
/* Draws every level's choice: position i is to swap with the one that many on. The rest are 0. */
sg_INLINE_ void sg_ct_choose_(sg_choice_cell *choice, sg_source) {
    for (size_t i = m4_eval(sg_choice_room - sg_cells_a_vector); i < sg_choice_room; i++)
        choice[i] = 0;
sg_when(sg_is(sg_batch_count, 0), «
    (void)next, (void)context;
», «
    sg_number w[sg_batch_count];
    for (size_t i = 0; i < sg_batch_count; i++) {
sg_read_limit(«        », «sg_ct_batches_[i]»)
        w[i] = sg_accept_(next, context, outcomes, last);
    }
sg_choice_loops(«sg_choice_loop»)
sg_forget(«w»)
»)
}
»)
