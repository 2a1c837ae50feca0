# The engine of the paper's method: a walk through a probabilistic automaton, one generator a round.
# transpositions.m4 has the symmetric group's, which needs no ROM.
#
# Uses: base/helpers base/compiler base/arrays base/signatures isa/operations isa/paths
# Uses: random/generator random/choices random/accept engines/engine engines/transpositions
# Reads: sg_column_bits sg_column_count sg_engine sg_final_key sg_has_shuffle sg_key_bits
# Reads: sg_letter_bits sg_number_bits sg_outgrows_cache sg_redraw_letter sg_search sg_state_bits
# Reads: sg_state_count sg_state_statements sg_stop_letter sg_unrolls_states sg_word_room @NAME@
# Reads: @first_columns@ @keys@ @letter_names@ @letters@ @moves@ @name@ @next_states@ @thresholds@

m4_define(«sg_scramble_signature»,
    «sg_api()size_t @name@_scramble(@name@_letter out[@NAME@_MAX_LENGTH]sg_rng_parameter)»)
m4_define(«sg_letter_name_signature», «sg_api()const char *@name@_letter_name(@name@_letter letter)»)

m4_define(«sg_letter», «uint«»sg_letter_bits«»_t»)
m4_define(«sg_state», «uint«»sg_state_bits«»_t»)
m4_define(«sg_column», «uint«»sg_column_bits«»_t»)

sg_supply(sg_is(sg_engine, rom), «sg_engine_declarations», «sg_when(sg_has_shuffle, «
#define @NAME@_MAX_LENGTH sg_word_room
typedef sg_letter @name@_letter;

/* Writes the generators that the shuffle would apply, and returns how many. */
sg_scramble_signature;

/* The name of one of those generators. */
sg_letter_name_signature;
»)»)

sg_helper(«first_column», «
/* The ROM has a row of columns for each state. This is where each row starts. */
sg_table(«sg_column sg_first_column_[sg_state_count + 1] sg_FLASH_», «@first_columns:%,@»)
»)

sg_helper(«thresholds», «
/* The highest number that picks each column. A column's share of the numbers is in proportion to
 * the words that go through it; the few left over are redrawn. */
sg_table(«sg_number sg_thresholds_[sg_column_count] sg_FLASH_», «@thresholds:0x%,|/* state % */@»)
»)

sg_helper(«keys», «
/* The top sg_key_bits bits of each threshold, but sg_final_key where a row ends. A vector may read past the end. */
sg_table(«uint16_t sg_keys_[sg_column_count + 15] sg_FLASH_», «@keys:%,@»)
»)

sg_helper(«letters», «
/* Each column's generator, or sg_stop_letter to stop, or sg_redraw_letter to redraw. */
sg_table(«sg_letter sg_letters_[sg_column_count] sg_FLASH_», «@letters:%,@»)
»)

sg_helper(«next_states», «
sg_when(sg_has_bank, «
/* The ROM has a row of columns for each state, and a state goes by its first column. */
»)
sg_table(«sg_state sg_next_states_[sg_column_count] sg_FLASH_», «@next_states:%,@»)
»)

sg_helper(«moves», «
/* Each generator turns an array a into a[row[0]], a[row[1]], ... */
sg_table(«sg_cell sg_moves_[sg_stop_letter][@NAME@_N] sg_FLASH_», «@moves:{%,%},@»)
»)

sg_array_helper(«move», «
sg_INLINE_ void sg_move_(sg_type *a, size_t letter) {
    sg_cell order[@NAME@_N];
sg_unrolled_if_full(«    »)
    for (size_t i = 0; i < @NAME@_N; i++)
        order[i] = sg_READ_(sg_cell, sg_moves_[letter][i]);
    sg_gather_(a, order);
}
»)

m4_define(«sg_has_bank», «sg_is(sg_search, bank)»)

sg_lines(«sg_search_in_halves», «
    size_t column = sg_READ_(sg_column, sg_first_column_[state]);
    size_t left = sg_READ_(sg_column, sg_first_column_[state + 1]) - column;
    if (left == 1)
        return column;
    const sg_number x = sg_next_number;
    for (size_t half; (half = left / 2) > 0; left -= half) {
        const sg_number *last = sg_thresholds_ + column + half - 1;
        column += x > sg_READ_(sg_number, *last) ? half : 0;
    }
    return column;
»)

sg_lines(«sg_search_in_bank», «
    size_t column = state;
sg_when(sg_outgrows_cache, «sg_with_vectors(«
    __builtin_prefetch(sg_letters_ + column);
    __builtin_prefetch(sg_next_states_ + column);
»)»)
    if (sg_READ_(uint16_t, sg_keys_[column]) == sg_final_key)
        return column;
    const sg_number x = sg_next_number;
    const uint16_t key = (uint16_t)(x >> (sg_number_bits - sg_key_bits));
sg_with_vectors(«
    /* The paper's bank of comparators. */
    size_t passed;
    do
        column += passed = sg_op(first_at_least16, sg_keys_ + column, key);
    while (sg_RARELY_(passed == 16));
», «
    while (sg_READ_(uint16_t, sg_keys_[column]) < key)
        column++;
»)
    if (sg_RARELY_(sg_READ_(uint16_t, sg_keys_[column]) == key))
        while (x > sg_READ_(sg_number, sg_thresholds_[column]))
            column++;
    return column;
»)

sg_dispatcher(«find_column», «
/* The first column of the state's row whose threshold a fresh number does not exceed. */
sg_INLINE_ size_t sg_find_column_(size_t state, sg_source) {
sg_when(sg_has_bank, «sg_search_in_bank», «sg_search_in_halves»)
}
»)

sg_dispatcher(«round», «
/* One round: moves on from `state`, and returns the generator to apply, or sg_stop_letter to stop. */
sg_INLINE_ size_t sg_round_(size_t *state, sg_source) {
    size_t column, letter;
    do {
        column = sg_find_column_(*state, next, context);
        letter = sg_READ_(sg_letter, sg_letters_[column]);
    } while (sg_RARELY_(letter == sg_redraw_letter));
    *state = sg_READ_(sg_state, sg_next_states_[column]);
    return letter;
}
»)

m4_define(«sg_has_letters», «sg_not(sg_is(sg_stop_letter, 0))»)

# (STATE): applies the letter that led there.
sg_lines(«sg_statement_state», «
state_$1:
    sg_move_(a, letter);
»)

sg_lines(«sg_statement_number», «
    x = sg_next_number;
»)

# (BEFORE, LAST): a number that is not one of those after BEFORE and up to LAST.
sg_lines(«sg_statement_number_outside», «
    do
        x = sg_next_number;
    while (sg_RARELY_(x > $1u && x <= $2u));
»)

# (LETTER, STATE, LAST)
sg_lines(«sg_statement_edge», «
    if (x <= $3u) {
        letter = $1;
        goto state_$2;
    }
»)

# (LETTER, STATE)
sg_lines(«sg_statement_final_edge», «
    letter = $1;
    goto state_$2;
»)

sg_lines(«sg_statement_stop», «
    return;
»)

sg_lines(«sg_table_draw», «sg_when(sg_unrolls_states, «
    sg_number x;
    size_t letter;
sg_state_statements(«sg_statement»)
», «
    size_t state = 0, letter;
    while ((letter = sg_round_(&state, next, context)) != sg_stop_letter)
        sg_move_(a, letter);
»)»)

sg_lines(«sg_table_scramble», «
    size_t state = 0, length = 0, letter;
    while ((letter = sg_round_(&state, sg_next_, sg_given_rng)) != sg_stop_letter)
        out[length++] = (@name@_letter)letter;
    return length;
»)

m4_define(«sg_has_closed_form», «sg_is(sg_search, closed_form)»)

sg_supply(sg_is(sg_engine, rom), «sg_engine_draw», «sg_when(sg_has_letters,
    «sg_when(sg_has_closed_form, «sg_closed_form_draw», «sg_table_draw»)», «sg_draw_nothing»)»)

sg_supply(sg_is(sg_engine, rom), «sg_engine_functions», «sg_when(sg_has_shuffle, «
sg_scramble_signature {
sg_when(sg_has_closed_form, «sg_closed_form_scramble», «sg_table_scramble»)
}

sg_letter_name_signature {
    /* clang-format off */
    static const char *const names[] = {
        sg_if(sg_has_letters, «@letter_names:"%",@», «""»)
    };
    /* clang-format on */
    return names[letter];
}
»)»)
