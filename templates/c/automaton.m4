# The paper's method: a walk through a probabilistic automaton, one generator a round.

m4_define(«sg_scramble_signature»,
    «sg_api()size_t @name@_scramble(@name@_letter word[@NAME@_MAX_LENGTH], @name@_rng *rng)»)
m4_define(«sg_letter_name_signature», «sg_api()const char *@name@_letter_name(@name@_letter letter)»)

sg_lines(«sg_automaton_declarations», «
#define @NAME@_MAX_LENGTH sg_word_room
typedef uint«»sg_letter_bits«»_t @name@_letter;

/* Draws as @name@() does, but writes the generators that it would apply. Returns how many. */
sg_scramble_signature;

/* The name of one of those generators. */
sg_letter_name_signature;
»)

sg_lines(«sg_rom», «
enum { @name@_stop_ = sg_stop_letter, @name@_redraw_ = sg_redraw_letter };

/* clang-format off */
/* The ROM has a row of columns for each state. This is where each row starts. */
static const uint«»sg_column_bits«»_t @name@_first_column_[sg_state_count + 1] = {
    @first_columns@
};

/* The highest number that picks each column, its most significant word first. A column's share of
 * the numbers is in proportion to the words that go through it; the few left over are redrawn. */
static const @name@_word @name@_thresholds_[sg_column_count][sg_draw_words] = {
    @thresholds@
};

/* Each column's generator, or sg_stop_letter to stop, or sg_redraw_letter to redraw. */
static const @name@_letter @name@_letters_[sg_column_count] = {
    @letters@
};

static const uint«»sg_state_bits«»_t @name@_next_states_[sg_column_count] = {
    @next_states@
};

sg_when(sg_transpositions, «
/* The two positions that each generator swaps. */
», «
/* Each generator turns an array a into a[row[0]], a[row[1]], ... */
»)
static const @name@_index @name@_generators_[sg_generator_rows][sg_generator_width] = {
    @generators@
};
/* clang-format on */
»)

sg_lines(«sg_automaton_shared», «
sg_rom

@NAME@_INLINE_ int @name@_exceeds_(const @name@_word *number, const @name@_word *threshold) {
m4_ifelse(sg_draw_words, 1, «¦
    return *number > *threshold;
¦», «¦
    size_t i = 0;
    while (i < sg_draw_words - 1 && number[i] == threshold[i])
        i++;
    return number[i] > threshold[i];
¦»)
}

/* The first column of the state's row whose threshold a fresh number does not exceed. */
@NAME@_INLINE_ size_t @name@_column_(size_t state, @name@_source_ next, void *context) {
    size_t column = @name@_first_column_[state];
    size_t count = @name@_first_column_[state + 1] - column;
    if (count == 1)
        return column;
    @name@_word number[sg_draw_words];
    for (size_t i = sg_draw_words; i-- > 0;)
        number[i] = next(context);
    for (size_t half; (half = count / 2) > 0; count -= half)
        column += @name@_exceeds_(number, @name@_thresholds_[column + half - 1]) ? half : 0;
    return column;
}

/* One round: moves on from `state`, and returns the generator to apply or @name@_stop_. */
@NAME@_INLINE_ size_t @name@_round_(size_t *state, @name@_source_ next, void *context) {
    size_t column;
    do
        column = @name@_column_(*state, next, context);
    while (@NAME@_RARELY_(@name@_letters_[column] == @name@_redraw_));
    *state = @name@_next_states_[column];
    return @name@_letters_[column];
}
»)

sg_lines(«sg_automaton_typed», «
sg_when(sg_transpositions, «
@NAME@_INLINE_ void sg_own(run)(sg_type *a, @name@_source_ next, void *context) {
    size_t state = 0, letter;
    while ((letter = @name@_round_(&state, next, context)) != @name@_stop_) {
        const @name@_index *pair = @name@_generators_[letter];
        sg_type held = a[pair[0]];
        a[pair[0]] = a[pair[1]];
        a[pair[1]] = held;
    }
}
», «
sg_gather

@NAME@_INLINE_ void sg_own(run)(sg_type *a, @name@_source_ next, void *context) {
    size_t state = 0, letter;
    while ((letter = @name@_round_(&state, next, context)) != @name@_stop_) {
        @name@_index order[@NAME@_N];
        for (size_t i = 0; i < @NAME@_N; i++)
            order[i] = @name@_generators_[letter][i];
        sg_own(gather)(a, order);
    }
}
»)
»)

sg_lines(«sg_automaton_functions», «
sg_scramble_signature {
    size_t state = 0, length = 0, letter;
    while ((letter = @name@_round_(&state, @name@_next_, rng)) != @name@_stop_)
        word[length++] = (@name@_letter)letter;
    return length;
}

sg_letter_name_signature {
    /* clang-format off */
    static const char *const names[sg_generator_rows] = {
        @letter_names@
    };
    /* clang-format on */
    return names[letter];
}
»)
