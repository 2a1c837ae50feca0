# Discarding the numbers that would bias a draw.
#
# The high half of x * outcomes is exactly uniform if x is discarded whenever the low half is past a
# limit, which cuts off the top 2^bits mod outcomes values.
#
# Uses: base/helpers base/compiler base/secrets base/signatures random/choices
# Reads: sg_constant_time sg_gathers sg_is_tiny sg_number_bits sg_word_bits

m4_define(«sg_next_number», «sg_if(sg_gathers, «sg_number_(next, context)», «next(context)»)»)

sg_helper(«number», «
/* Some choices have more outcomes than a word, so a number is two words, the low one first. */
sg_INLINE_ sg_number sg_number_(sg_source) {
    const sg_number low = next(context);
    return low | (sg_number)next(context) << sg_word_bits;
}
»)

# sg_is_past_limit(LOW, LAST): the test that discards a number. Every other form calls it.
m4_define(«sg_is_past_limit», «sg_if(sg_constant_time, «sg_exceeds_($1, $2)», «$1 > $2»)»)

sg_helper(«exceeds», «
/* low > last, where `last` has its top bit set. A comparison might take several branches. */
sg_INLINE_ int sg_exceeds_(sg_number low, sg_number last) {
    volatile int exceeds = (int)((low & (last - low)) >> m4_decr(sg_number_bits) & 1);
    sg_REVEAL_(exceeds);
    return exceeds;
}
»)

m4_define(«sg_x_is_past_limit», «sg_is_past_limit(«sg_times(«x», «outcomes»)», «last»)»)

sg_helper(«accept», «
/* Reads x until the low half of x * outcomes is at most `last`. The high half is then uniform. */
sg_INLINE_ sg_number sg_accept_(sg_source, sg_number outcomes, sg_number last) {
    sg_number x = sg_next_number;
    while (sg_if(sg_is_tiny, «sg_x_is_past_limit», «sg_RARELY_(sg_x_is_past_limit)»))
        x = sg_next_number;
    return x;
}
»)

# sg_accepted(NEXT, CONTEXT, OUTCOMES, LAST): a batch's number. Where each is an outcome, all do.
m4_define(«sg_accepted», «sg_if(sg_is(sg_number_bits $3, 16 65536),
    «$1($2)», «sg_accept_($1, $2, $3u, $4u)»)»)

# sg_read_limit(INDENT, ROW): declares `outcomes` and `last`, from a table's row.
sg_lines(«sg_read_limit», «
$1const sg_number outcomes = sg_READ_(sg_number, $2[0]);
$1const sg_number last = sg_READ_(sg_number, $2[1]);
»)

# (OUTCOMES, LAST): draws the next batch's number into x.
sg_lines(«sg_statement_draw», «
    x = sg_accepted(«next», «context», $1, $2);
»)

# (NUMBER, OUTCOMES, LAST): draws a batch's number for later.
sg_lines(«sg_statement_keep», «
    w[$1] = sg_accepted(«next», «context», $2, $3);
»)

# (NUMBER, EARLIER): puts a kept number in x, less the choices with EARLIER outcomes.
sg_lines(«sg_statement_resume», «
    x = sg_if(sg_is($2, 1), «w[$1]», «sg_times(«w[$1]», «$2u»)»);
»)

# ---- Where the outcomes are known only at run time

sg_helper(«falling», «
/* The outcomes of so many choices, below bound, bound - 1, ... They must fit a number. */
sg_INLINE_ sg_number sg_falling_(size_t bound, size_t choices) {
    sg_number outcomes = 1;
    for (size_t i = 0; i < choices; i++) {
        sg_HIDE_HERE_(bound); /* too short a loop to vectorise */
        outcomes = sg_times(«outcomes», «(bound - i)»);
    }
    return outcomes;
}
»)

sg_lines(«sg_left_over_by_doubling», «
    sg_number left_over = 1; /* by doubling, since a division can bring in a library */
    for (int i = 0; i < sg_number_bits; i++)
        left_over = (sg_number)(2 * left_over - (left_over < outcomes - left_over ? 0 : outcomes));
»)

sg_helper(«is_discarded», «
/* Whether the low half of x * outcomes is among the top 2^sg_number_bits mod outcomes values. */
sg_INLINE_ int sg_is_discarded_(sg_number low, sg_number outcomes) {
    if (!sg_RARELY_(low > (sg_number)(0u - outcomes)))
        return 0;
sg_when(sg_is_rolled, «sg_left_over_by_doubling», «
#ifdef sg_SMALL_
sg_left_over_by_doubling
#else
    const sg_number left_over = (sg_number)(0u - outcomes) % outcomes;
#endif
»)
    const sg_number last = (sg_number)~left_over;
    return sg_is_past_limit(«low», «last»);
}
»)

sg_helper(«accept_for», «
/* Draws a number for so many outcomes. 0 stands for 2^sg_number_bits. */
sg_INLINE_ sg_number sg_accept_for_(sg_number outcomes, sg_source) {
    sg_number x;
    do
        x = sg_next_number;
    while (sg_is_discarded_(sg_times(«x», «outcomes»), outcomes));
    return x;
}
»)
