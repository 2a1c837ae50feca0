# Finds in vectors which index ends at each position, with one position in each lane.
#
# Uses: base/helpers base/compiler base/arrays isa/operations isa/cpu kernels/trace kernels/look_up
# Uses: engines/oblivious/choices
# Reads: sg_index_bits sg_most_cells_loaded_singly sg_n sg_take sg_trace_runs @NAME@ @name@

m4_define(«sg_index_lanes», «m4_eval(sg_op(bytes) * 8 / sg_index_bits)»)
# sg_vectors_for(POSITIONS)
m4_define(«sg_vectors_for», «m4_eval(($1 + sg_index_lanes - 1) / sg_index_lanes)»)

# sg_declare_indices(NAME, POSITIONS)
sg_lines(«sg_declare_indices», «
    @name@_index $1[m4_eval(sg_vectors_for($2) * sg_index_lanes)];
»)

# sg_plan_of_runs(PART): their count (2), length (3) or start (4), for this kind of vector.
m4_define(«sg_plan_of_runs», «m4_pushdef(«sg_pick», «m4_ifelse($»«1, sg_op(bytes), $»«$1)»)sg_trace_runs(«sg_pick»)m4_popdef(«sg_pick»)»)
m4_define(«sg_run_count», «m4_eval(sg_plan_of_runs(2))»)
m4_define(«sg_run_length», «m4_eval(sg_plan_of_runs(3))»)
m4_define(«sg_run_start», «m4_eval(sg_plan_of_runs(4))»)
m4_define(«sg_has_runs», «m4_eval(sg_run_count > 0)»)
# The levels before the runs, or all of them.
m4_define(«sg_grouped», «sg_if(sg_has_runs, «sg_run_start», «sg_take»)»)

sg_c_macro(«IN_PAIRS», «
/* Unrolled further, a trace would need a constant for each level. */
#if sg_TUNED_ && defined(__clang__)
#define sg_IN_PAIRS_ _Pragma("clang loop unroll_count(2)")
#elif sg_TUNED_
#define sg_IN_PAIRS_ _Pragma("GCC unroll 2")
#else
#define sg_IN_PAIRS_
#endif
»)

sg_vector_helper(«ct_all», «
sg_op(inline) sg_v sg_ct_all_(size_t position) {
    return sg_if(sg_has_byte_indices, «sg_op(all8, (char)position)», «sg_op(all16, (short)position)»);
}
»)

sg_vector_helper(«ct_level», «
/* The same, but no constant: Clang would load that under a secret mask. */
sg_op(inline) sg_v sg_ct_level_(size_t position) {
    sg_HIDE_(position);
    return sg_ct_all_(position);
}
»)

m4_define(«sg_four_lines», «sg_joined(4, «sg_joined(16, «$1,», « »)», «
    »)»)

sg_helper_in(«VECTORS», «», «ct_ramp», «
sg_table(«@name@_index sg_ct_ramp_[64] sg_ALIGNED_», «sg_count_up(0, 16),
    sg_count_up(16, 32),
    sg_count_up(32, 48),
    sg_count_up(48, 64),»)
»)

sg_helper_in(«VECTORS», «», «ct_edge», «
sg_table(«uint8_t sg_ct_edge_[128] sg_ALIGNED_», «sg_four_lines(0x00)
    sg_four_lines(0xff)»)
»)

sg_vector_helper(«ct_count», «
/* first, first + 1, ... */
sg_op(inline) sg_v sg_ct_count_(size_t first) {
    return sg_add_indices_(sg_get_(sg_ct_ramp_), sg_ct_all_(first));
}
»)

sg_vector_helper(«ct_from», «
/* A mask of the lanes from this one on. */
sg_op(inline) sg_v sg_ct_from_(size_t lane) {
    return sg_get_(sg_ct_edge_ + 64 - lane«»sg_unless(sg_has_byte_indices, « * 2»));
}
»)

sg_vector_helper(«ct_join», «
/* Some lanes of `low`, and then the rest of `high`. */
sg_op(inline) sg_v sg_ct_join_(sg_v low, size_t lanes, sg_v high) {
    return low ^ ((low ^ high) & sg_ct_from_(lanes));
}
»)

sg_vector_helper(«ct_back_within», «
/* The same where at[0] holds the level itself, in `lane`. The lanes up to that have yet to set out,
 * and are compared with 0. Only position 0 can hold that, so the caller puts its lane back. */
sg_op(inline) void sg_ct_back_within_(sg_v *at, size_t vectors, sg_v level, size_t target, size_t lane) {
    const sg_v targets = sg_ct_all_(target);
    sg_back_(at, 1, level, targets & sg_ct_from_(lane + 1));
    sg_back_(at + 1, vectors - 1, level, targets);
}
»)

sg_vector_helper(«ct_trace_group», «
/* Traces up to 8 vectors of positions, from `first`, back through the first sg_grouped levels. */
sg_op(inline) void sg_ct_trace_group_(@name@_index *order, const @name@_index *target, size_t first, size_t vectors) {
    const sg_v down = sg_ct_level_(SIZE_MAX);
    sg_v at[8] = {{0}};
    sg_UNROLL_
    for (size_t done = 1; done <= vectors; done++) {
        const size_t k = vectors - done, start = first + k * sg_index_lanes;
        if (start >= sg_grouped) {
            at[k] = sg_if(sg_has_runs, «sg_get_(order + start)», «sg_ct_count_(start)»);
            continue;
        }
        size_t lane = sg_grouped - start < sg_index_lanes ? sg_grouped - start : sg_index_lanes;
        at[k] = sg_get_(target + start);
        sg_v level = sg_ct_level_(start + lane);
        sg_IN_PAIRS_
        while (lane-- > 0) {
            level = sg_lower_(level, down);
            sg_ct_back_within_(at + k, done, level, target[start + lane], lane);
        }
    }
    if (first == 0)
        at[0] = sg_ct_join_(sg_get_(target), 1, at[0]);
    size_t i = first < sg_grouped ? first : sg_grouped;
    for (sg_v level = sg_ct_level_(i); i-- > 0;) {
        level = sg_lower_(level, down);
        sg_back_(at, vectors, level, sg_ct_all_(target[i]));
    }
    sg_UNROLL_
    for (size_t k = 0; k < vectors; k++)
        sg_set_(order + first + k * sg_index_lanes, at[k]);
}
»)

sg_lines(«sg_trace_in_groups», «
    size_t first = 0;
    for (; first < vectors / 8 * m4_eval(8 * sg_index_lanes); first += m4_eval(8 * sg_index_lanes))
        sg_ct_trace_group_(order, target, first, 8);
    if (vectors % 8)
        sg_ct_trace_group_(order, target, first, vectors % 8);
»)

sg_vector_helper(«ct_compose», «
/* Makes the trace of the run from level `first` that of it and the run from `second`. */
sg_op(inline) void sg_ct_compose_(sg_v *early, size_t first, sg_v *late, size_t second) {
    enum { lanes = sg_index_lanes, all = sg_vectors_for(sg_n) };
    sg_UNROLL_
    for (size_t k = second / lanes; k < all; k++)
        late[k] = sg_look_up_((const uint8_t *)early, first / lanes * lanes, @NAME@_N, late[k]);
    sg_UNROLL_
    for (size_t k = second / lanes; k < all; k++)
        early[k] = late[k];
}
»)

sg_lines(«sg_trace_in_runs», «
    /* Each step waits for the one before, so runs of levels are traced side by side. Each counts
     * positions from its own first level, so that one vector of levels serves them all. */
    enum { runs = sg_run_count, length = sg_run_length, start = sg_run_start, lanes = sg_index_lanes, all = sg_vectors_for(sg_n) };
    const sg_v down = sg_ct_level_(SIZE_MAX);
    sg_v at[runs][all], unmoved[runs], level = sg_ct_level_(length);
    sg_UNROLL_
    for (size_t r = 0; r < runs; r++) {
        const size_t base = start + r * length, home = base / lanes, lane = base % lanes;
        sg_UNROLL_
        for (size_t k = home; k < all; k++)
            at[r][k] = sg_ct_count_(k * lanes - base);
        const sg_v own = sg_get_(target + home * lanes);
        const sg_v rest = sg_ct_join_(own, lane + length, at[r][home]);
        unmoved[r] = at[r][home] = sg_ct_join_(at[r][home], lane, rest);
    }
    sg_IN_PAIRS_
    for (size_t i = length; i-- > 0;) {
        level = sg_lower_(level, down);
        sg_UNROLL_
        for (size_t r = 0; r < runs; r++) {
            const size_t own = start + r * length + i, home = (start + r * length) / lanes;
            const size_t lane = r * length % lanes + i;
            sg_ct_back_within_(at[r] + home, all - home, level, target[own], lane);
        }
    }
    sg_UNROLL_
    for (size_t r = 0; r < runs; r++) {
        const size_t base = start + r * length, home = base / lanes;
        at[r][home] = sg_ct_join_(unmoved[r], base % lanes + 1, at[r][home]);
        sg_UNROLL_
        for (size_t k = home; k < all; k++)
            at[r][k] = sg_add_indices_(at[r][k], sg_ct_all_(base));
    }

    /* The runs are composed pair by pair. Before its own vector, no run moves any position. */
    sg_UNROLL_
    for (size_t r = 0; r + 1 < runs; r += 2)
        sg_ct_compose_(at[r], start + r * length, at[r + 1], start + (r + 1) * length);
sg_when(m4_eval(sg_run_count > 2), «
    sg_ct_compose_(at[0], start, at[2], start + 2 * length);
»)
    sg_UNROLL_
    for (size_t k = start / lanes; k < vectors; k++)
        sg_set_(order + k * lanes, at[0][k]);
»)

m4_define(«sg_has_few_cells», «m4_eval(sg_take <= sg_most_cells_loaded_singly)»)

sg_vector_helper(«ct_cells», «
/* Loads a few cells one by one. A single load would wait until all their stores had retired. */
sg_op(inline) sg_v sg_ct_cells_(const volatile uint32_t *cell, size_t used) {
    typedef uint32_t cells __attribute__((vector_size(sg_op(bytes))));
    uint32_t c[m4_eval(sg_op(bytes) / 4)] = {0};
    sg_UNROLL_
    for (size_t i = 0; i < m4_eval(sg_op(bytes) / 4); i++)
        c[i] = i < used ? cell[i] : 0;
    const cells loaded = {c[0], c[1], c[2], c[3]m4_ifelse(sg_op(bytes), 16, «», «, c[4], c[5], c[6], c[7]»)};
    return (sg_v)loaded;
}
»)

sg_vector_helper(«ct_unpair», «
/* The choices of a vector of levels from `first` on, one in each byte. */
sg_op(inline) sg_v sg_ct_unpair_(const uint32_t *cell, size_t first) {
sg_when(sg_has_few_cells, «
    const size_t used = (sg_take - first + 3) / 4;
    const sg_v pairs = sg_ct_cells_(cell + first / 4, used);
», «
    const sg_v pairs = sg_get_(cell + first / 4);
»)
    const uint16_t *divisors = sg_ct_divisors_ + first / 2;
    const uint16_t *reciprocals = sg_ct_reciprocals_ + first / 2;
    const sg_v reciprocal = sg_get_(reciprocals);
    const sg_v high = sg_op(multiply_high16, pairs, reciprocal);
    const sg_v loaded = sg_get_(divisors);
    const sg_u16x_ divisor = (sg_u16x_)loaded;
    sg_u16x_ quotient = (sg_u16x_)high;
    const sg_u16x_ rest = (sg_u16x_)pairs - quotient * divisor;
    const sg_u16x_ is_short = 1 - ((rest - divisor) >> 15);
    quotient += is_short;
    return (sg_v)(quotient | (rest - (divisor & -is_short)) << 8);
}
»)

sg_vector_helper(«ct_trace», «
/* Writes the first vectors of the arrangement that the choices make. */
sg_op(inline) void sg_ct_trace_(@name@_index *order, const sg_choice_cell *choice, size_t vectors) {
sg_declare_indices(«target», sg_take)
sg_when(sg_has_few_cells, «
    sg_UNROLL_
», «
    __asm__("" : : "r"(choice) : "memory"); /* or Clang gathers them in a vector, slowly */
»)
    for (size_t i = 0; i < sg_take; i += sg_index_lanes) {
        const sg_v choices = sg_if(sg_has_byte_indices, «sg_ct_unpair_(choice, i)», «sg_get_(choice + i)»);
sg_when(sg_has_runs, «
        sg_u8x_ levels = (sg_u8x_)sg_ct_count_(i);
        if (i + 1 > sg_run_start)
            levels &= m4_decr(sg_run_length);
», «
        const sg_v levels = sg_ct_count_(i);
»)
        sg_set_(target + i, sg_add_indices_(choices, (sg_v)levels));
    }
    __asm__("" : "+m"(target)); /* loading these back is cheaper than extracting them */
sg_when(sg_has_runs, «sg_trace_in_runs»)
sg_when(m4_eval(!sg_has_runs || sg_run_start > 0), «sg_trace_in_groups»)
}
»)
