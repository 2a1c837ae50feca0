# The engine for a length known at run time.
#
# Uses: base/helpers base/compiler base/arrays base/signatures isa/paths random/generator
# Uses: random/cxx_engine kernels/ranges kernels/short_arrays kernels/short_samples kernels/lanes
# Uses: engines/engine engines/fill
# Reads: sg_any_length sg_even_cuts sg_fill_kind sg_has_even_cuts sg_has_loops sg_has_short_arrays
# Reads: sg_has_shuffle sg_has_with sg_largest_loop_size sg_least_swaps_a_turn sg_listed_bounds
# Reads: sg_longest_inlined_sample sg_row_width sg_sample_size sg_self_contained @NAME@ @name@

m4_define(«sg_samples», «m4_eval(sg_sample_size > 0)»)

# sg_require_length(LEAST): LEAST is a variable, a macro or empty. A size_t may be too narrow to be
# past the longest length, which compilers would warn of.
sg_lines(«sg_require_length», «
#if SIZE_MAX > @NAME@_MAX_N
    if (n > @NAME@_MAX_N)
        return 0;
#endif
m4_ifelse(«$1», «», «¦», «    if (n < $1)
        return 0;»)
»)
m4_define(«sg_fewest», «sg_if(sg_samples, «@NAME@_TAKE»)»)

sg_lines(«sg_settle_by_swaps», «
    sg_levels_(a, n, stop, stop, next, context);
»)

sg_array_dispatcher(«settle», «
/* Moves a sample of k to the front of n elements. The last of them all needs no swap. */
sg_INLINE_ void sg_settle_(sg_type *a, size_t n, size_t k, sg_source) {
    const size_t stop = k < n ? n - k : 1;
    if (n <= stop)
        return;
sg_when(sg_and(sg_has_short_arrays, «m4_eval(sg_listed_bounds > sg_row_width)»), «sg_with_vectors(«
    /* Vectors can finish a whole shuffle, from the first batch that starts among few enough. */
    const size_t end = stop == 1 && sg_has_pieces_() ? sg_row_width : stop;
    const size_t left = sg_levels_(a, n, end, stop, next, context);
    if (left > stop)
        sg_try_short_(a + (n - left), left, next, context);
», «sg_settle_by_swaps»)», «sg_settle_by_swaps»)
}
»)

sg_array_dispatcher(«settle_from_rng», «
sg_if(sg_has_loops, «sg_OUT_OF_LINE_», «sg_INLINE_») void sg_settle_from_rng_(sg_type *a, size_t n, size_t k«»sg_rng_parameter) {
sg_borrow_rng
    sg_settle_(a, n, k, sg_next_, sg_rng);
sg_return_rng
}
»)

# sg_if_short(INDENT, NEXT, CONTEXT, STATEMENT): STATEMENT follows if vectors can shuffle the array.
sg_lines(«sg_if_short», «sg_when(sg_has_short_arrays, «sg_with_vectors(«
$1if (n - 2 <= m4_eval(sg_row_width - 2) && sg_try_short_(a, n, $2, $3))
$1    $4;
»)»)»)
m4_define(«sg_settled», «sg_if(sg_samples, «@NAME@_TAKE», «n»)»)

sg_supply(sg_any_length, «sg_shuffle_body», «
sg_require_length(sg_fewest)
sg_if_short(«    », «sg_next_», «sg_given_rng», «return 1»)
    sg_settle_from_rng_(a, n, sg_settled«»sg_rng_argument);
    return 1;
»)

sg_supply(sg_any_length, «sg_with_body», «
sg_require_length(sg_fewest)
sg_if_short(«    », «next», «context», «return 1»)
    sg_settle_(a, n, sg_settled, next, context);
    return 1;
»)

# ---- _fill

sg_supply(sg_any_length, «sg_note_choices», «
        const size_t stop = n > @NAME@_TAKE ? n - @NAME@_TAKE : 1;
        out[@NAME@_TAKE - 1] = 0;
        sg_for(«sg_array», «choice», «sg_levels_(out, n, stop, stop, sg_next_, sg_rng)»);
»)

sg_dispatcher(«fill_samples», «
sg_OUT_OF_LINE_ void sg_fill_samples_(@name@_index *out, size_t n, size_t draws«»sg_rng_parameter) {
sg_borrow_rng
sg_when(sg_has_even_cuts, «
#ifndef sg_SMALL_
    for (; draws > 0; draws--, out += @NAME@_TAKE) {
        size_t targets[@NAME@_TAKE];
        if (!sg_try_targets_(targets, n, sg_next_, sg_rng))
            break;
        sg_trace_repeats_(out, targets);
    }
#endif
»)
sg_call(«sg_fill_»sg_fill_kind)
sg_return_rng
}
»)

# A call would take a third of the time of one short draw. Each size has its own comparisons, which
# keeps the targets in registers.
sg_lines(«sg_draw_evenly», «
    if (draws == 1 && n - $2 <= $3 - $2) {
        sg_even_targets_(targets, n, $1, sg_next_, sg_given_rng);
        sg_trace_repeats_(out, targets);
        return 1;
    }
»)

sg_lines(«sg_fill_any_samples», «
sg_when(sg_and(sg_has_even_cuts, m4_eval(sg_sample_size <= sg_longest_inlined_sample)), «
#ifndef sg_SMALL_
    size_t targets[@NAME@_TAKE];
sg_even_cuts(«sg_draw_evenly»)
#endif
»)
    sg_fill_samples_(out, n, draws«»sg_rng_argument);
»)

sg_lines(«sg_fill_any_orders», «
    for (@name@_index *a = out; draws > 0 && n > 0; draws--, a += n) {
        for (size_t i = 0; i < n; i++)
            a[i] = (@name@_index)i;
sg_for_indices(«sg_if_short(«        », «sg_next_», «sg_given_rng», «continue»)»)
        sg_for_indices(«sg_settle_from_rng_(a, n, n«»sg_rng_argument)»);
    }
»)

sg_supply(sg_any_length, «sg_fill_body», «
sg_require_length(sg_fewest)
sg_if(sg_samples, «sg_fill_any_samples», «sg_fill_any_orders»)
    return 1;
»)

# ---- What it adds to the interface

m4_define(«sg_take_signature»,
    «sg_api()int @name@_take(@name@_element *a, size_t n, size_t k«»sg_rng_parameter)»)
m4_define(«sg_next_swaps_signature»,
    «sg_if(sg_self_contained, «sg_INLINE_ »)size_t @name@_next_swaps_(@name@_index *choices, size_t bound, size_t stop, sg_source)»)

sg_supply(sg_any_length, «sg_engine_declarations», «
sg_when(sg_has_shuffle, «
/* Moves a sample of k to the front of the array, which still holds all its elements. */
sg_checked
sg_take_signature;
»)

sg_when(sg_and(sg_has_with, sg_not(sg_self_contained)), «
/* Private to @name@_with_engine. */
sg_next_swaps_signature;
»)
»)

m4_define(«sg_swaps_a_turn», «m4_eval(sg_least_swaps_a_turn + sg_largest_loop_size)»)

sg_supply(sg_any_length, «sg_engine_functions», «
sg_when(sg_has_shuffle, «
sg_take_signature {
sg_require_length(«k»)
sg_when(sg_has_loops, «
    /* A few swaps are not worth a call. */
    if (k <= sg_longest_inlined_sample && k < n) {
        sg_any_batches_(a, n, n - k, n - k, sg_next_, sg_given_rng);
        return 1;
    }
»)
    sg_settle_from_rng_(a, n, k«»sg_rng_argument);
    return 1;
}
»)

sg_when(sg_has_with, «
/* For @name@_with_engine: notes up to sg_swaps_a_turn choices, and returns how many. */
sg_next_swaps_signature {
    const size_t end = bound - stop > sg_least_swaps_a_turn ? bound - sg_least_swaps_a_turn : stop;
    return bound - sg_for(«sg_array», «choice», «sg_levels_(choices, bound, end, stop, next, context)»);
}
»)
»)

# The choices come a turn at a time, which also lets the CPU fetch a long array's elements together.
# No header of C++ is included: a type's own swap is found beside it, and any other type is moved.
sg_supply(sg_any_length, «sg_with_engine_functions», «
#if sg_has_cxx11
namespace @name@_ranges_ {
void swap();

sg_object_swaps(«move_objects»)

template <class It> auto swap_at(It a, It b, int) -> decltype(void(swap(*a, *b))) {
    swap(*a, *b);
}

template <class It> void swap_at(It a, It b, long) {
    move_objects(*a, *b);
}

template <class It, class G> static void settle(It at, size_t n, size_t stop, G &engine) {
    const void *address = &engine;
    void *context = const_cast<void *>(address);
    @name@_word (*const next)(void *) = @name@_engine_word_<G>;
    @name@_index choices[sg_swaps_a_turn];
    for (size_t swaps; n > stop; n -= swaps) {
        swaps = @name@_next_swaps_(choices, n, stop, next, context);
        for (size_t i = 0; i < swaps; i++, ++at)
            swap_at<It>(at, at + static_cast<decltype(at - at)>(choices[i]), 0);
    }
}
} /* namespace @name@_ranges_ */

/* Takes the arguments of std::shuffle: any random-access iterators, and any standard engine. */
/* clang-format off */
template <class It, class G>
sg_checked
static bool @name@_with_engine(It first, It last, G &&engine) {
    /* clang-format on */
    const auto length = last - first;
    if (length < sg_sample_size || static_cast<uint64_t>(length) > @NAME@_MAX_N)
        return false;
    const size_t n = static_cast<size_t>(length);
    @name@_ranges_::settle(first, n, sg_if(sg_samples, «n > @NAME@_TAKE ? n - @NAME@_TAKE : »)1, engine);
    return true;
}
#endif
»)
