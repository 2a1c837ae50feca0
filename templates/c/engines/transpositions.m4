# The symmetric group's automaton in closed form (gen/plan/rom/closed_rounds.h).
#
# Uses: base/helpers base/compiler base/arrays base/signatures random/generator random/choices
# Reads: sg_closed_states sg_last_state sg_most_unrolled_words sg_number_words sg_unrolls_states
# Reads: sg_word_bits @gaps@ @margins@ @name@ @shares@

m4_define(«sg_word_max», «UINT«»sg_word_bits«»_MAX»)

sg_helper(«shares», «
/* For each state, the numbers that each of its paths gets, and those that are left over and
 * redrawn. The least significant word comes first. */
/* clang-format off */
static const @name@_word sg_shares_[sg_last_state][sg_number_words] sg_FLASH_ = {
    @shares:{0x%, 0x%},@
};
static const @name@_word @name@_gaps_[sg_last_state][sg_number_words] sg_FLASH_ = {
    @gaps:{0x%, 0x%},@
};
/* clang-format on */
»)

sg_helper(«margins», «
/* For each state, how near to the next swap a number's top word may come, and still decide. */
sg_table(«@name@_word sg_margins_[sg_last_state] sg_FLASH_», «@margins:0x%,@»)
»)

sg_helper(«read», «
/* Draws a number, and returns its top word. */
sg_INLINE_ sg_number sg_read_(sg_number *number, sg_source) {
sg_when(m4_eval(sg_number_words <= sg_most_unrolled_words), «
    sg_UNROLL_
»)
    for (size_t i = 0; i < sg_number_words; i++)
        number[i] = next(context);
    return number[sg_number_words - 1];
}
»)

sg_helper(«add», «
/* Adds a number to another or subtracts it, and returns the carry. */
static int sg_add_(@name@_word *sum, const @name@_word *term, int subtracts) {
    int carry = subtracts;
    for (size_t i = 0; i < sg_number_words; i++) {
        const @name@_word added = subtracts ? (@name@_word)~term[i] : term[i];
        sum[i] = (@name@_word)(sum[i] + added + (@name@_word)carry);
        carry = carry ? sum[i] <= added : sum[i] < added;
    }
    return carry;
}
»)

sg_helper(«decide», «
/* Returns the state that a whole number leads to, which is also the position to swap with *low.
 * A redraw stays in `state` and a stop goes to the last state, both with an empty swap. */
sg_OUT_OF_LINE_ size_t sg_decide_(size_t state, @name@_word *number, size_t *low) {
    @name@_word sum[sg_number_words], gap[sg_number_words];
    for (size_t i = 0; i < sg_number_words; i++) {
        sum[i] = sg_READ_(@name@_word, sg_shares_[state][i]);
        gap[i] = sg_READ_(@name@_word, @name@_gaps_[state][i]);
    }
    if (sg_add_(sum, number, 0))
        return *low = sg_last_state;
    if (sg_add_(sum, gap, 0))
        return *low = state;
    for (size_t high = state + 1;; high++) {
        /* Divides number * (high + 1) by the count of accepted numbers, which the gap rounds up to
         * a carry. The remainder holds the later digits. */
        size_t digit = 0;
        for (size_t i = 0; i < sg_number_words; i++)
            sum[i] = gap[i];
        for (size_t i = 0; i <= high; i++) {
            if (sg_add_(sum, number, 0)) {
                sg_add_(sum, gap, 0);
                digit++;
            }
        }
        *low = digit;
        if (digit < high)
            return high;
        sg_add_(sum, gap, 1);
        for (size_t i = 0; i < sg_number_words; i++)
            number[i] = sum[i];
    }
}
»)

sg_helper(«widen», «
/* The margin of the next digit. All ones leaves every number to the exact arithmetic. */
sg_INLINE_ @name@_word sg_widen_(@name@_word margin, size_t bound) {
    return sg_choose_(&margin, bound) ? sg_word_max : margin;
}
»)

m4_define(«sg_is_unsure», «margin >= sg_word_max - x»)

sg_helper(«closed_round», «
/* One round. Returns the next state, which is also the position to swap with *low. */
sg_INLINE_ size_t sg_closed_round_(size_t state, size_t *low, sg_source) {
    @name@_word number[sg_number_words];
sg_when(sg_is_rolled, «
    sg_read_(number, next, context);
    return sg_decide_(state, number, low);
», «
    sg_number x = sg_read_(number, next, context);
    sg_number margin = sg_READ_(sg_number, sg_margins_[state]);
    size_t high = state + 1, exact;
    while ((*low = sg_choose_(&x, high + 1)) == high) {
        if (high == sg_last_state)
            return high;
        margin = sg_widen_(margin, ++high + 1);
    }
    if (sg_RARELY_(sg_is_unsure)) {
        high = sg_decide_(state, number, &exact);
        *low = exact;
    }
    return high;
»)
}
»)

# (STATE, NEXT, MARGIN, TOP_DIGIT, BOUND, NEXT_BOUND). A round that skips position NEXT goes on at
# the next state's digit. It skips if x is at least TOP_DIGIT: a branch learns that sooner from a
# constant than from the product.
sg_lines(«sg_closed_state», «
state_$1:
    x = sg_read_(number, next, context);
    state = $1, margin = $3u;
sg_without(sg_is($1, 0), «
position_$2:
»)
sg_when(sg_is($2, sg_last_state), «
    if (x >= $4u)
        return;
», «
    if (x >= $4u) {
        x = (@name@_word)(x * $5u);
        margin = sg_widen_(margin, $6);
        goto position_$5;
    }
»)
    low = sg_choose_(&x, $5);
    if (sg_RARELY_(sg_is_unsure))
        goto unsure;
    sg_swap_(a, low, $2 - low);
»)

sg_lines(«sg_closed_case», «
    case $1:
        goto state_$1;
»)

sg_lines(«sg_closed_form_draw», «sg_when(sg_unrolls_states, «
    /* State s swaps position s + 1 with one before it, or skips it. The digits of a number's top
     * word say which, unless they come within a margin of other digits. */
    @name@_word number[sg_number_words], x, margin;
    size_t state, low, exact;
sg_closed_states(«sg_closed_state»)
    return;
unsure:
    state = sg_decide_(state, number, &exact);
    sg_swap_(a, exact, state - exact);
    switch (state) {
sg_closed_states(«sg_closed_case»)
    default:
        return;
    }
», «
    for (size_t state = 0, low; state < sg_last_state;) {
        state = sg_closed_round_(state, &low, next, context);
        sg_swap_(a, low, state - low);
    }
»)»)

sg_lines(«sg_closed_form_scramble», «
    size_t length = 0;
    for (size_t state = 0, low; state < sg_last_state;) {
        state = sg_closed_round_(state, &low, sg_next_, sg_given_rng);
        if (low < state)
            out[length++] = (@name@_letter)(state * (state - 1) / 2 + low);
    }
    return length;
»)
