# The engine of --constant-time: its functions, and the choice of a path.
#
# Each public function has a twin, sg_ct_NAME_, which does the work and returns how much stack is to
# be cleared (base/secrets.m4). vectors.m4 and portable.m4 each supply the jobs rearrange, deal, apply and
# invert.
#
# Uses: base/helpers base/compiler base/arrays base/secrets base/signatures isa/paths
# Uses: random/generator engines/engine engines/oblivious/choices engines/oblivious/portable
# Uses: engines/oblivious/vectors
# Reads: sg_constant_time sg_element_is_plain sg_longest_short_trace sg_n sg_take sg_wants_avx2
# Reads: @name@

sg_supply(sg_constant_time, «sg_engine_caveats», «
 * It is constant-time: no branch, address or division depends on an accepted word or on the
 * elements, and it clears the stack that it used. A redraw shows, but the word that it discards
 * says nothing of the result. Nothing is promised of power, or of multipliers whose time varies.
 * A compiler can undo all this: the program that --testbench writes checks yours.
»)

# sg_ct_path(KIND, CALL)
m4_define(«sg_ct_path», «sg_path(«$1», «», «
        return $2;
»)»)

# sg_ct_paths(TRACES, VECTOR_JOB, PORTABLE_JOB, ARGUMENTS): does a job on the best path, and returns the
# depth. AVX-512 leaves a short trace to AVX2.
sg_lines(«sg_ct_paths», «
sg_without(m4_eval($1 && sg_wants_avx2 && sg_n <= sg_longest_short_trace), «sg_ct_path(«AVX512», «$2($4)»)»)
sg_ct_path(«AVX2», «$2($4)»)
sg_ct_path(«SIMD128», «$2($4)»)
    $3($4);
    return sg_depth;
»)

# sg_ct_twin(NAME, PARAMETERS, ARGUMENTS, BODY)
m4_define(«sg_ct_twin», «sg_dispatcher(«ct_$1», «
sg_OUT_OF_LINE_ uintptr_t @name@_ct_$1_below_($2) {$4}

sg_scrubbed(«sg_ct_$1_», «@name@_ct_$1_below_», «$2», «$3»)
»)»)

sg_lines(«sg_require_plain», «sg_without(sg_element_is_plain, «
#ifdef __cplusplus
    static_assert(sg_UNIT_(@name@_element), "constant time needs elements that copy as bytes");
#endif
»)»)

sg_dispatcher(«ct_draw», «
sg_INLINE_ uintptr_t sg_ct_draw_(unsigned char *a, sg_choice_cell *choice, sg_source) {
sg_require_plain
    sg_ct_choose_(choice, next, context);
sg_ct_paths(1, «sg_ct_rearrange_», «sg_masked_rearrange_», «a, choice»)
}
»)

sg_dispatcher(«ct_draw_indices», «
sg_INLINE_ uintptr_t sg_ct_draw_indices_(@name@_index *out, sg_choice_cell *choice, void *context) {
    sg_ct_choose_(choice, sg_next_, context);
sg_ct_paths(1, «sg_ct_deal_», «sg_masked_deal_», «out, choice»)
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
sg_ct_paths(0, «sg_ct_apply_», «sg_masked_apply_», «out, in, order»)
»)

sg_ct_twin(«inverter», «@name@_index *inverse, const @name@_index *order», «inverse, order», «
sg_ct_paths(0, «sg_ct_invert_», «sg_masked_invert_», «inverse, order»)
»)

sg_supply(sg_constant_time, «sg_shuffle_body», «
    sg_scrub_(sg_ct_shuffle_((unsigned char *)a«»sg_rng_argument));
»)

sg_supply(sg_constant_time, «sg_with_body», «
    sg_scrub_(sg_ct_with_((unsigned char *)a, next, context));
»)

sg_supply(sg_constant_time, «sg_fill_body», «
    sg_scrub_(sg_ct_fill_(out, draws«»sg_rng_argument));
»)

sg_supply(sg_constant_time, «sg_apply_body», «
    const unsigned char *bytes = (const unsigned char *)in;
    sg_scrub_(sg_ct_applier_((unsigned char *)out, bytes, order));
»)

sg_supply(sg_constant_time, «sg_invert_body», «
    sg_scrub_(sg_ct_inverter_(inverse, order));
»)
