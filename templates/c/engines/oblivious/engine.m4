# The engine of --constant-time: its functions, its draws, and the choice of a path.
#
# Each public function has a twin, sg_ct_NAME_, which does the work and returns how much stack is to
# be cleared (stack.m4). vectors.m4 and portable.m4 each supply the jobs rearrange, deal, apply and
# invert.
#
# Reads: sg_batch_count sg_choice_loops sg_element_is_plain sg_has_fill sg_has_shuffle sg_has_with
# Reads: sg_index_bits sg_n sg_number_bits sg_take @NAME@ @batches@ @divisors@ @name@ @reciprocals@

m4_define(«sg_oblivious_declarations», «¦»)
m4_define(«sg_oblivious_functions», «¦»)

sg_lines(«sg_constant_time_caveats», «
 * It is constant-time: no branch, address or division depends on an accepted word or on the
 * elements, and it clears the stack that it used. A redraw shows, but the word that it discards
 * says nothing of the result. Nothing is promised of power, or of multipliers whose time varies.
 * A compiler can undo all this: the program that --testbench writes checks yours.
»)

# The choices fill whole vectors. Each has a cell of 16 bits or, if indices are bytes, two pairs of
# them share one of 32.
m4_define(«sg_has_byte_indices», «sg_is(sg_index_bits, 8)»)
m4_define(«sg_choice_cell», «sg_if(sg_has_byte_indices, «uint32_t», «uint16_t»)»)
m4_define(«sg_cells_a_vector», «sg_if(sg_has_byte_indices, 16, 32)»)
m4_define(«sg_choice_room», «m4_eval((sg_take * sg_index_bits / 8 + 63) / 64 * sg_cells_a_vector)»)

# sg_forget(ARRAY)
sg_lines(«sg_forget», «
#if !(sg_is_gnu)
    sg_erase_($1, sizeof $1);
#endif
»)

sg_c_macro(«REVEAL», «
/* Tells Valgrind, for the test bench, that a value is no secret. */
#ifdef SHUFGEN_VALGRIND
#include <valgrind/memcheck.h>
#define sg_REVEAL_(flag) (void)VALGRIND_MAKE_MEM_DEFINED(&(flag), sizeof(flag))
#else
#define sg_REVEAL_(flag) (void)0
#endif
»)

sg_helper(«ct_batches», «
/* The outcomes of each batch of swaps, and the last low half that it accepts. */
/* clang-format off */
static const sg_number sg_ct_batches_[sg_batch_count][2] sg_FLASH_ = {
    @batches:{%u, 0x%u},@
};
/* clang-format on */
»)

sg_helper(«ct_accept», «
/* Reads x until the low half of x * outcomes is at most `last`. That leaves as many numbers for
 * each value of the high half, so the high half is exactly uniform. A comparison might take several
 * branches, so this subtracts: `last` has its top bit set. */
sg_INLINE_ sg_number sg_ct_accept_(sg_source, sg_number outcomes, sg_number last) {
    for (;;) {
        const sg_number x = next(context), low = sg_times(«x», «outcomes»);
        volatile int redraw = (int)((low & (last - low)) >> m4_decr(sg_number_bits) & 1);
        sg_REVEAL_(redraw);
        if (!sg_RARELY_(redraw))
            return x;
    }
}
»)

sg_helper(«ct_digits», «
/* Takes `swaps` choices from each of some numbers, the first choice below `bound`. */
sg_INLINE_ void sg_ct_digits_(sg_choice_cell *choice, size_t bound, const sg_number *w, size_t numbers, size_t swaps) {
    for (; numbers > 0; numbers--, choice += swaps, bound -= swaps) {
        sg_number x = *w++;
        sg_UNROLL_
        for (size_t i = 0; i < swaps; i++) {
            size_t digit = sg_choose_(&x, bound - i);
            sg_HIDE_(digit); /* or compilers gather these in a vector, slowly */
            choice[i] = (uint16_t)digit;
        }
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
/* clang-format off */
static const uint16_t sg_ct_divisors_[m4_eval(2 * sg_choice_room)] sg_FLASH_ = {
    @divisors:%,@
};
/* clang-format on */
»)

sg_helper(«ct_reciprocals», «
/* A pair times one of these, over 2^16, is its first choice or one less. */
/* clang-format off */
static const uint16_t sg_ct_reciprocals_[m4_eval(2 * sg_choice_room)] sg_FLASH_ = {
    @reciprocals:%,@
};
/* clang-format on */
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
        const sg_number outcomes = sg_READ_(sg_number, sg_ct_batches_[i][0]);
        const sg_number last = sg_READ_(sg_number, sg_ct_batches_[i][1]);
        w[i] = sg_ct_accept_(next, context, outcomes, last);
    }
sg_choice_loops(«sg_choice_loop»)
sg_forget(«w»)
»)
}
»)

# sg_ct_path(VECTOR, CALL)
sg_lines(«sg_ct_path», «sg_for(«sg_vector», «$1», «
#ifdef sg_op(guard)
    if (sg_op(is_present))
        return $2;
#endif
»)»)

# A short trace waits on each comparison, and AVX-512's take longer than AVX2's.
m4_define(«sg_is_short_trace», «m4_eval(sg_n <= 64 && (sg_is($1, rearrange) || sg_is($1, deal)))»)

# sg_ct_paths(JOB, ARGUMENTS): does a job on the best path, and returns the depth.
sg_lines(«sg_ct_paths», «
sg_without(sg_is_short_trace($1), «sg_ct_path(«AVX512», «sg_ct_$1_($2)»)»)
sg_ct_path(«AVX2», «sg_ct_$1_($2)»)
sg_ct_path(«V16», «sg_ct_$1_($2)»)
    sg_masked_$1_($2);
    return sg_depth;
»)

m4_define(«sg_ct_dispatcher», «sg_helper_in(«dispatch», «», $@)»)

# sg_ct_twin(NAME, PARAMETERS, ARGUMENTS, BODY)
m4_define(«sg_ct_twin», «sg_ct_dispatcher(«ct_$1», «
sg_APART_ uintptr_t @name@_ct_$1_below_($2) {$4}

sg_scrubbed(«sg_ct_$1_», «@name@_ct_$1_below_», «$2», «$3»)
»)»)

sg_lines(«sg_require_plain», «sg_without(sg_element_is_plain, «
#ifdef __cplusplus
    static_assert(sg_UNIT_(@name@_element), "constant time needs elements that copy as bytes");
#endif
»)»)

sg_ct_dispatcher(«ct_draw», «
sg_INLINE_ uintptr_t sg_ct_draw_(unsigned char *a, sg_choice_cell *choice, sg_source) {
sg_require_plain
    sg_ct_choose_(choice, next, context);
sg_ct_paths(«rearrange», «a, choice»)
}
»)

sg_ct_dispatcher(«ct_draw_indices», «
sg_INLINE_ uintptr_t sg_ct_draw_indices_(@name@_index *out, sg_choice_cell *choice, void *context) {
    sg_ct_choose_(choice, sg_next_, context);
sg_ct_paths(«deal», «out, choice»)
}
»)

sg_lines(«sg_declare_choices», «
    sg_choice_cell choice[sg_choice_room];
»)

sg_ct_twin(«shuffle», «unsigned char *a«»sg_rng_parameter», «a«»sg_rng_argument», «
sg_declare_choices
sg_borrow_rng
    const uintptr_t depth = sg_ct_draw_(a, choice, sg_next_, sg_rng);
sg_return_rng
sg_forget(«choice»)
    return depth;
»)

sg_ct_twin(«with», «unsigned char *a, sg_source», «a, next, context», «
sg_declare_choices
    const uintptr_t depth = sg_ct_draw_(a, choice, next, context);
sg_forget(«choice»)
    return depth;
»)

sg_ct_twin(«fill», «@name@_index *out, size_t draws«»sg_rng_parameter», «out, draws«»sg_rng_argument», «
    uintptr_t depth = sg_depth;
sg_declare_choices
sg_borrow_rng
    for (; draws > 0; draws--, out += sg_take)
        depth = sg_ct_draw_indices_(out, choice, sg_rng);
sg_return_rng
sg_forget(«choice»)
    return depth;
»)

sg_ct_twin(«applier», «unsigned char *out, const unsigned char *in, const @name@_index *order», «out, in, order», «
sg_require_plain
sg_ct_paths(«apply», «out, in, order»)
»)

sg_ct_twin(«inverter», «@name@_index *inverse, const @name@_index *order», «inverse, order», «
sg_ct_paths(«invert», «inverse, order»)
»)

# In place of the usual bodies.
sg_lines(«sg_constant_time_draws», «
sg_when(sg_has_shuffle, «
sg_shuffle_signature {
    sg_scrub_(sg_ct_shuffle_((unsigned char *)a«»sg_rng_argument));
}
»)

sg_when(sg_has_with, «
sg_with_signature {
    sg_scrub_(sg_ct_with_((unsigned char *)a, next, context));
}
»)

sg_when(sg_has_fill, «
sg_fill_signature {
    sg_scrub_(sg_ct_fill_(out, draws«»sg_rng_argument));
}
»)
»)

sg_lines(«sg_constant_time_apply», «
sg_apply_signature {
    const unsigned char *bytes = (const unsigned char *)in;
    sg_scrub_(sg_ct_applier_((unsigned char *)out, bytes, order));
}

sg_invert_signature {
    sg_scrub_(sg_ct_inverter_(inverse, order));
}
»)
