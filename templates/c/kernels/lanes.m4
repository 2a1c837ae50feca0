# The fast path of _fill: one draw in each byte lane of a vector.
#
# Uses: base/helpers base/compiler base/signatures isa/operations isa/cpu isa/paths random/generator
# Uses: random/choices random/accept kernels/trace kernels/look_up
# Reads: sg_batch_count sg_chunk_count sg_even sg_every_batch sg_fills_lanes sg_first_length
# Reads: sg_first_start sg_last_pair sg_n sg_second_length sg_second_start sg_short_draws
# Reads: sg_suits_neon sg_swapped_levels sg_take sg_takes @NAME@ @chunks@

m4_define(«sg_lanes», «sg_op(bytes)»)

# A draw of up to eight positions is traced in one go, with no swaps before them.
m4_define(«sg_traces_far», «sg_not(sg_is(sg_second_start, 0))»)

# Tracing is quadratic, so a long draw leaves its first levels to scalar swaps.
m4_define(«sg_swaps_early», «sg_not(sg_is(sg_swapped_levels, 0))»)
m4_define(«sg_traced», «m4_eval(sg_take - sg_swapped_levels)»)
m4_define(«sg_side_work», «sg_if(sg_swaps_early, «sg_early_», «sg_supply_»)»)

# sg_fill_in_lanes(VECTOR): as many whole blocks as there are.
m4_define(«sg_fill_in_lanes», «sg_path(«$1», «draws >= sg_lanes», «
        sg_fill_(out, draws / sg_lanes«»sg_rng_argument);
        out += (draws - draws % sg_lanes) * sg_take;
        draws %= sg_lanes;
»)»)

m4_define(«sg_fill_in_any_lanes», «sg_when(sg_fills_lanes, «
sg_fill_in_lanes(«AVX512»)
sg_fill_in_lanes(«AVX2»)
sg_when(sg_suits_neon, «sg_fill_in_lanes(«NEON»)»)
»)»)

sg_helper_in(«VECTORS», «», «chunks», «
/* A number's choices come out in chunks of a few each. Multiplying a chunk's value by
 * whole + part / 2^16 turns it into a 16-bit fraction, from which each choice is one product. */
/* clang-format off */
static const struct {
    uint8_t starts_number, levels;
    uint16_t outcomes, whole, part;
} sg_chunks_[sg_chunk_count] = {
    @chunks:{%, %},@
};
/* clang-format on */
»)

sg_vector_helper(«chunk», «
/* The value of the next chunk of every number, in 16-bit lanes. It has below 2^16 outcomes. */
sg_op(inline) void sg_chunk_(sg_v chunk[2], sg_v low[8], sg_v high[8], int outcomes) {
    const sg_v factor = sg_op(all32, outcomes);
    sg_v tops[4];
    sg_UNROLL_
    for (size_t k = 0; k < 8; k++) {
        sg_choose_in_lanes_(low + k, high + k, factor);
        if (k % 2)
            tops[k / 2] = sg_op(pack_high32, high[k - 1], high[k]);
    }
    chunk[0] = sg_op(pack32, tops[0], tops[1]);
    chunk[1] = sg_op(pack32, tops[2], tops[3]);
}
»)

sg_vector_helper(«targets», «
/* The position that each level swaps with, for every column of w. */
sg_op(inline) void sg_targets_(sg_u8x_ *target, uint64_t w[sg_batch_count][sg_lanes]) {
    typedef sg_u16x_ fraction;
    sg_v low[8] = {{0}}, high[8] = {{0}}, chunk[2];
    sg_v bound = sg_op(all16, @NAME@_N);
    sg_u8x_ level = {0};
sg_when(sg_short_draws, «
    sg_UNROLL_
»)
    for (size_t c = 0, row = 0; c < sg_chunk_count; row += sg_chunks_[c++].starts_number) {
        if (sg_chunks_[c].starts_number) {
            sg_UNROLL_
            for (size_t k = 0; k < 8; k++) {
                __builtin_memcpy(&low[k], &w[row][sg_lanes / 8 * k], sg_lanes);
                high[k] = sg_op(high32, low[k]);
            }
        }
        sg_chunk_(chunk, low, high, sg_chunks_[c].outcomes);
        const short reciprocal = (short)sg_chunks_[c].part;
        const sg_v part = sg_op(all16, reciprocal);
        fraction first = (fraction)sg_op(multiply_high16, chunk[0], part) + 1;
        fraction second = (fraction)sg_op(multiply_high16, chunk[1], part) + 1;
        first += (fraction)chunk[0] * sg_chunks_[c].whole;
        second += (fraction)chunk[1] * sg_chunks_[c].whole;
        for (size_t i = 0; i < sg_chunks_[c].levels; i++, level += 1) {
            chunk[0] = sg_op(multiply_high16, (sg_v)first, bound);
            chunk[1] = sg_op(multiply_high16, (sg_v)second, bound);
            const sg_v choices = sg_op(pack16, chunk[0], chunk[1]);
            *target++ = (sg_u8x_)choices + level;
            first *= (fraction)bound;
            second *= (fraction)bound;
            bound = sg_op(subtract16, bound, sg_op(all16, 1));
        }
    }
}
»)

sg_vector_helper(«supply», «
/* The numbers of the next block, which the scalar units draw while the vector units trace. */
typedef struct {
    uint64_t (*w)[sg_lanes];
    size_t drawn;
    void *context;
} sg_supply_;
»)

# (NUMBER, OUTCOMES, LAST)
sg_lines(«sg_statement_lane», «
    x = sg_accepted(«sg_next_», «context», $2, $3);
    w[$1][lane] = sg_top_aligned(«x»);
»)

sg_vector_helper(«draw_lane», «
sg_INLINE_ void sg_draw_lane_(uint64_t (*w)[sg_lanes], size_t lane, void *context) {
    sg_number x;
sg_every_batch(«sg_statement»)
}
»)

# Spreads a block's numbers evenly over the turns of the loop that traces the block before.
m4_define(«sg_spacing», «sg_spacing_for(m4_eval(sg_take * sg_take / 16 / sg_lanes))»)
m4_define(«sg_spacing_for», «m4_eval(1 + ($1 >= 2) + 2 * ($1 >= 4))»)

sg_lines(«sg_trace_beside_numbers», «
    for (size_t i = first; i > 0; i--) {
sg_without(sg_short_draws, «
        sg_HIDE_(i); /* or GCC unrolls this loop, past what the CPU can cache */
»)
        level = sg_lower_(level, down);
        sg_back_(at, positions, level, (sg_v)target[i - 1]);
        const int is_due = sg_unless(sg_is(sg_spacing, 1), «i % sg_spacing == 0 && »)next->drawn < sg_lanes;
        if (__builtin_expect(is_due, 1)) /* or GCC leaves the generator no registers */
            sg_draw_lane_(next->w, next->drawn++, next->context);
    }
»)

sg_vector_helper(«early», «
/* The swaps of the first sg_swapped_levels levels, which the scalar units make meanwhile. */
typedef struct {
    uint8_t *out;
    const uint8_t *target;
    size_t done;
} sg_early_;
»)

sg_vector_helper(«swap_sixteen», «
/* Makes the next level's swap in 16 draws. They come in pairs, as they are written out. */
sg_INLINE_ void sg_swap_sixteen_(sg_early_ *early) {
    const uint8_t *target = early->target + early->done;
    uint8_t *draws = early->out + early->done % sg_lanes / 8 * sg_n;
    uint8_t *own = draws + early->done / sg_lanes;
    sg_HIDE_(target); /* or compilers keep a pointer for each draw */
    sg_HIDE_(draws);
    sg_HIDE_(own);
    sg_UNROLL_
    for (size_t k = 0; k < 16; k++) {
        const size_t draw = (k / 2 * m4_eval(sg_lanes / 8) + k % 2) * sg_n;
        size_t other = target[k];
        unsigned leaving = own[draw], coming = draws[draw + other];
        sg_HIDE_(leaving);
        sg_HIDE_(coming);
        sg_HIDE_(other);
        own[draw] = (uint8_t)coming;
        draws[draw + other] = (uint8_t)leaving;
    }
    early->done += 16;
}
»)

# Either kind of unit takes about as long for its share of a turn.
sg_lines(«sg_trace_beside_swaps», «
    for (size_t i = first; i > 0; i -= m4_eval(128 / sg_lanes)) {
        sg_HIDE_(i); /* or GCC unrolls this loop, past what the CPU can cache */
        sg_UNROLL_
        for (size_t k = 1; k <= m4_eval(128 / sg_lanes); k++) {
            level = sg_lower_(level, down);
            sg_back_(at, positions, level, (sg_v)target[i - k]);
        }
        if (__builtin_expect(next->done < sg_swapped_levels * sg_lanes, 1))
            sg_swap_sixteen_(next);
    }
»)

sg_vector_helper(«trace», «
/* The indices that end at up to 8 positions from `first`, traced back through the swaps. */
sg_op(inline) void sg_trace_(sg_v *rows, const sg_u8x_ *target, size_t first, size_t positions«»sg_if(sg_traces_far, «, sg_side_work *next»)) {
    const sg_v down = sg_op(all8, -1);
    sg_v at[8], level = sg_op(all8, (char)(sg_if(sg_swaps_early, «sg_swapped_levels + »)first + positions));
    sg_UNROLL_
    for (size_t i = 1; i <= positions; i++) {
        level = sg_lower_(level, down);
        at[positions - i] = (sg_v)target[first + positions - i];
        sg_back_(at + positions - i + 1, i - 1, level, at[positions - i]);
    }
sg_when(sg_traces_far, «
sg_when(sg_swaps_early, «sg_trace_beside_swaps», «sg_trace_beside_numbers»)
»)
    sg_UNROLL_
    for (size_t k = 0; k < 8; k++)
        rows[k] = at[k < positions ? k : 0];
}
»)

sg_helper_in(«VECTORS», «», «put», «
/* Stores 16 bytes of each of two neighbouring draws. */
sg_INLINE_ void sg_put_(uint8_t *out, size_t pair, sg_u8x16 first, sg_u8x16 second) {
    __builtin_memcpy(out + 2 * pair * sg_traced, &first, 16);
    __builtin_memcpy(out + (2 * pair + 1) * sg_traced, &second, 16);
}
»)

# sg_put_pieces(FIRST): from that 16-byte piece of two rows on.
m4_define(«sg_put_pieces», «sg_when(m4_eval(16 * $1 < sg_lanes), «
        sg_put_(out, $1, sg_op(piece, rows[r], $1), sg_op(piece, rows[r + 1], $1));
sg_put_pieces(m4_incr($1))
»)»)

sg_vector_helper(«write», «
/* Turns 16 vectors of one position each into 16 bytes of each draw, and stores those. */
sg_op(inline) void sg_write_(uint8_t *out, sg_v rows[16]) {
    sg_UNROLL_
    for (size_t round = 0; round < 4; round++) {
        sg_v mixed[16];
        sg_UNROLL_
        for (size_t r = 0; r < 8; r++) {
            mixed[2 * r] = sg_op(interleave_low8, rows[r], rows[r + 8]);
            mixed[2 * r + 1] = sg_op(interleave_high8, rows[r], rows[r + 8]);
        }
        sg_UNROLL_
        for (size_t r = 0; r < 16; r++)
            rows[r] = mixed[r];
    }
    sg_UNROLL_
    for (size_t r = 0; r < 16; r += 2, out += sg_lanes / 8 * sg_traced) {
sg_put_pieces(0)
    }
}
»)

m4_define(«sg_supply_argument», «sg_if(sg_traces_far, «, next»)»)

# The end of a draw, in whole pieces of a table.
m4_define(«sg_tail», «m4_eval((sg_traced + sg_piece - 1) / sg_piece * sg_piece)»)

sg_vector_helper(«finish», «
/* Rearranges the last sg_traced indices of a draw. The last vector may overlap the one before. */
sg_op(inline) void sg_finish_(uint8_t *draw, const uint8_t *order) {
    enum { last = sg_traced - sg_lanes, tail = sg_n - sg_tail };
    sg_v found[m4_eval((sg_traced + sg_lanes - 1) / sg_lanes)];
    sg_UNROLL_
    for (size_t at = 0; at < sg_traced; at += sg_lanes) {
        const sg_v from = sg_get_(order + (at < last ? at : (size_t)last));
        const sg_u8x_ places = (sg_u8x_)from - (uint8_t)tail;
        found[at / sg_lanes] = sg_look_up_(draw + tail, 0, sg_tail, (sg_v)places);
    }
    sg_UNROLL_
    for (size_t at = 0; at < sg_traced; at += sg_lanes)
        sg_set_(draw + sg_swapped_levels + (at < last ? at : (size_t)last), found[at / sg_lanes]);
}
»)

sg_lines(«sg_swap_and_trace», «
    uint8_t identity[sg_n], order[sg_lanes * sg_traced] sg_ALIGNED_;
    for (size_t i = 0; i < sg_n; i++)
        identity[i] = (uint8_t)i;
    for (size_t draw = 0; draw < sg_lanes; draw++)
        __builtin_memcpy(out + draw * sg_n, identity, sg_n);
    sg_early_ early = {out, (const uint8_t *)target, 0};
    for (size_t first = 0; first < sg_traced; first += 16) {
        for (size_t half = 0; half < 16; half += 8)
            sg_trace_(rows + half, target + sg_swapped_levels, first + half, 8, &early);
        sg_write_(order + first, rows);
    }
    while (early.done < sg_swapped_levels * sg_lanes)
        sg_swap_sixteen_(&early);
    for (size_t draw = 0; draw < sg_lanes; draw++)
        sg_finish_(out + draw * sg_n, order + draw * sg_traced);
»)

sg_vector_helper(«block», «
/* Writes sg_lanes draws, one from each column of the numbers. */
sg_op(inline) void sg_block_(uint8_t *out, sg_supply_ *next) {
    sg_v rows[16];
    sg_u8x_ target[sg_take];
    sg_targets_(target, next->w);
sg_when(sg_even, «
    sg_u8x_ odd = {0};
    for (uint8_t level = 0; level < sg_last_pair; level++) {
        const sg_u8x_ moves = (sg_u8x_)(target[level] != level);
        const sg_u8x_ late = (sg_u8x_)(target[level] >= sg_last_pair);
        target[level] ^= odd & late & (sg_last_pair ^ (sg_last_pair + 1));
        odd ^= moves;
    }
    target[sg_last_pair] = (odd & 1) + sg_last_pair;
»)
sg_without(sg_takes, «
    target[sg_n - 1] = (sg_u8x_)sg_op(all8, (char)(sg_n - 1));
»)

sg_when(sg_short_draws, «
    sg_trace_(rows, target, sg_first_start, sg_first_length«»sg_supply_argument);
    sg_trace_(rows + 8, target, sg_second_start, sg_second_length«»sg_supply_argument);
    sg_write_(out, rows);
», «sg_when(sg_swaps_early, «sg_swap_and_trace», «
    /* The first two pieces overlap, so that the last one ends with the draw. */
    for (size_t first = 0; first < sg_take; first += first ? 16 : (sg_take - 1) % 16 + 1) {
        for (size_t half = 0; half < 16; half += 8)
            sg_trace_(rows + half, target, first + half, 8, next);
        sg_write_(out + first, rows);
    }
»)»)
}
»)

m4_define(«sg_overruns», «m4_eval(sg_take < 16)»)

sg_vector_helper(«fill», «
/* Makes blocks of draws side by side, one in each byte of a vector. */
sg_op(entry) void sg_fill_(uint8_t *out, size_t blocks«»sg_rng_parameter) {
    uint64_t w[sg_batch_count][sg_lanes] sg_ALIGNED_;
sg_when(sg_overruns, «
    /* Each 16-byte store runs on into the next draw, so the last block needs room to spare. */
    uint8_t last[sg_lanes * sg_take + 16];
»)
sg_borrow_rng
    sg_supply_ next = {w, 0, sg_rng};
    for (; blocks > 0; blocks--, out += sg_lanes * sg_take) {
        while (next.drawn < sg_lanes)
            sg_draw_lane_(w, next.drawn++, sg_rng);
        next.drawn = sg_if(sg_swaps_early, «0», «blocks > 1 ? 0 : sg_lanes»);
        sg_block_(sg_if(sg_overruns, «blocks > 1 ? out : last», «out»), &next);
sg_when(sg_overruns, «
        if (blocks == 1)
            __builtin_memcpy(out, last, sg_lanes * sg_take);
»)
    }
sg_return_rng
}
»)
