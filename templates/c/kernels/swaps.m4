# Levels applied one by one, with no tables.
#
# Uses: base/helpers base/compiler base/arrays random/choices random/accept
# Reads: sg_even sg_first_bound sg_most_outcomes sg_rolled_levels sg_swaps_later

# sg_choice(BOUND): the next choice in x.
m4_define(«sg_choice»,
    «sg_if(sg_even, «sg_remap_(&odd, sg_choose_(&x, $1), $1)», «sg_past_point«»sg_choose_(&x, $1)»)»)

# A run that makes one cycle never swaps a position with itself.
m4_define(«sg_past_point», «sg_if(sg_swaps_later, «1 + »)»)

# sg_adjust_choice(INDENT, ODD): does what sg_choice does, to the `choice` of sg_each_choice.
m4_define(«sg_adjust_choice», «sg_when(sg_even, «
$1choice = sg_remap_far_($2, choice, bound - i);
», «sg_when(sg_swaps_later, «
$1choice++;
»)»)»)

# sg_make_levels(LIST, DRAWS): the statements of a list. DRAWS is a flag for whether they use x.
sg_lines(«sg_make_levels», «
sg_when($2, «
    sg_number x;
»)
sg_when(sg_even, «
    size_t odd = 0;
»)
$1(«sg_statement»)
»)

# (POSITION, BOUND)
sg_lines(«sg_statement_swap», «
    sg_swap_(a, $1, sg_choice($2));
»)

# (POSITION, BOUND)
sg_lines(«sg_statement_later_swap», «
    sg_swap_(a, $1, 1 + sg_choose_(&x, $2));
»)

# (POSITION, BOUND). Only a whole run of these can put off the second swaps.
sg_lines(«sg_statement_even_swap», «
sg_when(sg_even, «sg_statement_swap($1, $2)», «
    sg_even_swap_(sg_at($1), sg_choose_(&x, $2), $2);
»)
»)

sg_array_helper(«even_swap», «
sg_INLINE_ void sg_even_swap_(sg_type *a, size_t choice, size_t bound) {
    sg_swap_(a, 0, choice);
    sg_swap_(a, bound - 2, choice != 0);
}
»)

# (POSITION): makes the swap of the last two positions that an alternating group has put off.
sg_lines(«sg_statement_parity», «
    sg_swap_(a, $1, odd & 1);
»)

# All the swaps in the least code.
sg_lines(«sg_statement_rolled», «
    for (size_t i = 0, end = 0; i < sg_rolled_levels;) {
        x = sg_batch_outcomes_(&end);
        for (x = sg_accept_for_(x, next, context); i < end; i++) {
            const size_t bound = sg_first_bound - i;
            const size_t j = sg_choice(«bound»);
            sg_swap_(a, i, j);
        }
    }
»)

# SDCC 4.2 miscompiles the plainer test of 0 < more <= sg_most_outcomes.
sg_helper_in(«sg_if(sg_is_rolled, «scalar», «SMALL»)», «», «batch_outcomes», «
/* Counts the outcomes of the batch that starts at *level, and moves that on to the next batch. */
sg_INLINE_ sg_number sg_batch_outcomes_(size_t *level) {
    sg_number outcomes, more = (sg_number)(sg_first_bound - *level);
    do {
        outcomes = more;
        if (++*level == sg_rolled_levels || sg_choose_(&more, sg_first_bound - *level))
            break;
    } while ((sg_number)(more - 1) < sg_most_outcomes«»u);
    return outcomes;
}
»)

sg_helper(«remap», «
/* Each real swap also swaps the last two positions, which keeps the permutation even. That second
 * swap is put off while the count `odd` is odd, and a choice of either position goes to the
 * other. */
sg_INLINE_ size_t sg_remap_(size_t *odd, size_t choice, size_t bound) {
    const size_t in_pair = choice + 2 - bound; /* 0 or 1, or else it has wrapped */
    const size_t remapped = (in_pair ^ (*odd & (in_pair < 2))) + bound - 2;
    *odd += choice != 0;
    return remapped;
}
»)

sg_helper(«remap_far», «
/* The same where the bound is large, and at least 3, so that few choices need more than a flip. */
sg_INLINE_ size_t sg_remap_far_(size_t *odd, size_t choice, size_t bound) {
    if (sg_RARELY_(choice - 1 >= bound - 3)) {
        sg_HIDE_HERE_(choice); /* or compilers drop the branch */
        return sg_remap_(odd, choice, bound);
    }
    *odd ^= 1;
    return choice;
}
»)
