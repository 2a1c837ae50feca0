# The digits of a rank. A position's digit counts the lesser elements in its orbit: the positions
# that can come to it while those before it stay.
#
# Each kind of group supplies the bodies sg_KIND_radix, sg_KIND_digits and sg_KIND_arrange.
# There are sg_digit_count digits, and `digit` has room for two more.
#
# Uses: base/helpers base/compiler base/arrays kernels/block_tables kernels/lehmer kernels/polygon
# Reads: sg_block_size_count sg_digit_count sg_has_fixed_codes sg_index_bits sg_longest_block
# Reads: sg_most_blocks sg_most_unrolled_cells sg_n sg_rank_first sg_rank_is_even sg_rank_kind
# Reads: sg_rank_moves sg_rank_reflects sg_rank_span sg_ranked_points @NAME@ @cosets@ @name@
# Reads: @orbits@

m4_define(«sg_of_rank_kind», «sg_call(«sg_»sg_rank_kind«_$1»)»)

sg_helper(«radix», «
/* How many values digit i can have. */
sg_INLINE_ uint32_t sg_radix_(size_t i) {
sg_of_rank_kind(«radix»)
}
»)

sg_dispatcher(«digits», «
/* A digit counts the lesser elements that could stand at its position, given those before it.
 * Returns 0 if the array is not in the group. */
sg_INLINE_ int sg_digits_(@name@_index *digit, const @name@_index *a) {
sg_of_rank_kind(«digits»)
}
»)

sg_dispatcher(«arrange», «
/* Writes the member of the group that has these digits, which it may change. */
sg_INLINE_ void sg_arrange_(@name@_index *a, @name@_index *digit) {
sg_of_rank_kind(«arrange»)
}
»)

# sg_each_fixed(CONDITION, STATEMENT): for each position i outside a span or the blocks.
m4_define(«sg_each_fixed», «sg_without(sg_is(sg_ranked_points, sg_n), «
    for (size_t i = 0; i < @NAME@_N; i++)
        if (sg_if(sg_is(sg_rank_first, 0), «i», «i - sg_rank_first») >= sg_ranked_points«»$1)
            $2;
»)»)
m4_define(«sg_check_fixed», «sg_each_fixed(« && a[i] != i», «return 0»)»)
m4_define(«sg_write_fixed», «sg_each_fixed(«», «a[i] = (@name@_index)i»)»)

# ---- The symmetric or alternating group on a span

sg_lines(«sg_swaps_radix», «
    return (uint32_t)(sg_rank_span - i);
»)

sg_helper(«parity», «
/* The digits add up to the number of inversions. */
sg_INLINE_ @name@_index sg_parity_(const @name@_index *digit) {
    @name@_index sum = 0;
sg_unrolled_if(sg_is_short(sg_digit_count), «    »)
    for (size_t i = 0; i < sg_digit_count; i++)
        sum ^= digit[i];
    return sum & 1;
}
»)

sg_lines(«sg_swaps_digits», «
sg_check_fixed
    const int is_order = sg_encoder(sg_rank_span, «digit, sg_at(sg_rank_first), sg_rank_span, sg_rank_first»);
    return is_order«»sg_if(sg_rank_is_even, « && digit[sg_digit_count] == sg_parity_(digit)»);
»)

sg_lines(«sg_swaps_arrange», «
sg_write_fixed
sg_when(sg_rank_is_even, «
    digit[sg_digit_count] = sg_parity_(digit);
»)
    sg_decoder(sg_rank_span, «sg_at(sg_rank_first), digit, sg_rank_span, sg_rank_first»);
»)

# ---- The rotations of a polygon, and perhaps its reflections

sg_lines(«sg_polygon_radix», «
    return i == 0 ? @NAME@_N : 2;
»)

sg_helper(«falls», «
/* The second digit is 0 for the lesser neighbour. That is the one below, except at the two ends. */
sg_INLINE_ size_t sg_falls_(const @name@_index *digit) {
    return (size_t)((digit[0] == 0) | (digit[0] == @NAME@_N - 1)) == digit[1];
}
»)
m4_define(«sg_round_from_digits», «a, digit[0], sg_if(sg_rank_reflects, «sg_falls_(digit)», 0)»)

sg_lines(«sg_polygon_digits», «
    const size_t first = digit[0] = a[0];
sg_when(sg_rank_reflects, «
    digit[1] = a[@NAME@_N - 1] < a[1];
»)
    if (first >= @NAME@_N)
        return 0;
    return sg_goes_round_(sg_round_from_digits);
»)

sg_lines(«sg_polygon_arrange», «
    sg_go_round_(sg_round_from_digits);
»)

# ---- Blocks
#
# Blocks of one length have a digit for each element but their last. Mixed ones have a digit for each
# position, and its radix less one is in the array `most`. Where blocks move, a block's first digit
# also says which of those left comes.

m4_define(«sg_has_mixed_blocks», «sg_and(sg_is(sg_rank_kind, blocks), sg_not(sg_has_fixed_codes))»)

sg_lines(«sg_blocks_radix», «
    const uint32_t length = sg_longest_block, place = (uint32_t)i % (length - 1);
sg_when(sg_rank_moves, «
    if (place == 0)
        return sg_ranked_points - (uint32_t)i / (length - 1) * length;
»)
    return length - place;
»)

# sg_each_size(LINES): they can use length and blocks, and for mixed blocks kind.
sg_lines(«sg_each_size», «sg_when(sg_has_mixed_blocks, «
    for (size_t kind = 0; kind < sg_block_size_count; kind++) {
        const size_t length = sg_of_size(kind, length);
        const size_t blocks = sg_of_size(kind, blocks);
», «
    { /* The blocks are all of one size. */
        const size_t length = sg_longest_block, blocks = sg_most_blocks;
»)
¦$1¦
    }
»)

# sg_start_of(BLOCK), and the place of the first digit of `block`.
m4_define(«sg_start_of», «sg_if(sg_has_mixed_blocks, «sg_block_start_(kind, $1)», «$1 * length»)»)
m4_define(«sg_first_digit», «sg_if(sg_has_mixed_blocks, «start», «start - block»)»)

# sg_each_block(LINES): they can also use block, its start and its `own` digits.
sg_lines(«sg_each_block», «
sg_unrolled_if(sg_and(sg_has_fixed_codes, sg_is_short(sg_n)), «        »)
        for (size_t block = 0; block < blocks; block++) {
            const size_t start = sg_start_of(block);
            @name@_index *own = digit + sg_first_digit;
¦$1¦
        }
»)

sg_helper(«largest_digits», «
sg_INLINE_ void sg_largest_digits_(@name@_index *digit) {
sg_each_size(«sg_each_block(«
            for (size_t i = 0; i < length && i < sg_longest_block; i++) /* which GCC must be told */
                own[i] = (@name@_index)(length - 1 - i);
sg_when(sg_rank_moves, «
            own[0] = (@name@_index)((blocks - block) * length - 1);
»)
»)»)
}
»)

sg_helper(«block_of», «
/* The last block of a size that starts no later than `element`, or else the first. */
sg_INLINE_ size_t sg_block_of_(size_t kind, size_t blocks, size_t element) {
    size_t block = 0;
    for (size_t half; (half = blocks / 2) > 0; blocks -= half)
        block += sg_block_start_(kind, block + half) <= element ? half : 0;
    return block;
}
»)

sg_lines(«sg_declare_moves», «sg_when(sg_rank_moves, «
    @name@_index sources[sg_most_blocks] = {0}, moves[sg_most_blocks] = {0};
»)»)
m4_define(«sg_source_start», «sg_if(sg_rank_moves, «source», «start»)»)
m4_define(«sg_declare_source», «sg_when(sg_rank_moves, «
            const size_t source = sg_start_of(«sources[block]»);
»)»)

sg_lines(«sg_blocks_digits», «
sg_check_fixed
sg_declare_moves
sg_each_size(«
sg_when(sg_rank_moves, «
        for (size_t block = 0; block < blocks; block++) {
            const size_t element = a[sg_start_of(block)];
            sources[block] = (@name@_index)sg_if(sg_has_mixed_blocks, «sg_block_of_(kind, blocks, element)», «(element / length)»);
        }
        if (!sg_encoder(sg_most_blocks, «moves, sources, blocks, 0»))
            return 0;
»)
sg_each_block(«
sg_declare_source
            if (!sg_encoder(sg_longest_block, «own, a + start, length, sg_source_start»))
                return 0;
sg_when(sg_rank_moves, «
            *own = (@name@_index)(*own + moves[block] * length);
»)
»)
»)
    return 1;
»)

sg_lines(«sg_blocks_arrange», «
sg_write_fixed
sg_declare_moves
sg_each_size(«
sg_when(sg_rank_moves, «
sg_each_block(«
            moves[block] = (@name@_index)(*own / length);
            *own = (@name@_index)(*own % length);
»)
        sg_decoder(sg_most_blocks, «sources, moves, blocks, 0»);
»)
sg_each_block(«
sg_declare_source
            sg_decoder(sg_longest_block, «a + start, own, length, sg_source_start»);
»)
»)
»)

# ---- Any other group

# sg_coset(ROW, POSITION) and sg_of_orbit(LEVEL, FIELD)
m4_define(«sg_coset», «sg_READ_(uint«»sg_index_bits«»_t, sg_cosets_[$1][$2])»)
m4_define(«sg_of_orbit», «sg_READ_(uint«»sg_index_bits«»_t, sg_orbits_[$1].$2)»)

sg_lines(«sg_rows_radix», «
    return (uint32_t)sg_of_orbit(i, most) + 1;
»)

sg_helper(«cosets», «
/* The rows of each level of the stabiliser chain, which start with the identity. */
sg_table(«@name@_index sg_cosets_[][@NAME@_N] sg_FLASH_», «@cosets:{%,%},@»)
»)

sg_helper(«orbits», «
/* The position that each level settles, and its rows less one. */
sg_table(«struct { @name@_index point, most; } sg_orbits_[] sg_FLASH_», «@orbits:{%,%},@»)
»)

# sg_descend(LINES): builds sg_member a level at a time. LINES pick the row `chosen`, from those between
# `row` and `last`. Each would bring an element of `so_far` to the level's `point`.
m4_define(«sg_member», «members[sg_digit_count % 2]»)
sg_lines(«sg_descend», «
    @name@_index members[2][@NAME@_N];
sg_write_identity(«    », «members[0]»)
sg_unrolled_if(m4_eval(sg_digit_count * sg_n <= sg_most_unrolled_cells), «    »)
    for (size_t level = 0, row = 0; level < sg_digit_count; level++) {
        const @name@_index *so_far = members[level % 2];
        const size_t point = sg_of_orbit(level, point);
        const size_t last = row + sg_of_orbit(level, most);
        size_t chosen = row;
¦$1¦
sg_unrolled_if(sg_is_short(sg_n), «        »)
        for (size_t i = 0; i < @NAME@_N; i++)
            members[1 - level % 2][i] = so_far[sg_coset(chosen, i)];
    }
»)

sg_lines(«sg_rows_digits», «
sg_descend(«
        size_t lesser = 0;
        for (; row <= last; row++) {
            const size_t element = so_far[sg_coset(row, point)];
            lesser += element < a[point];
            chosen = element == a[point] ? row : chosen;
        }
        digit[level] = (@name@_index)lesser;
»)
    unsigned differs = 0;
sg_in_sixteens(«    », «@NAME@_N», «differs |= (unsigned)(a[i] != sg_member[i])»)
    return !differs;
»)

sg_lines(«sg_rows_arrange», «
    @name@_index bringing[@NAME@_N]; /* the choice that brings each element */
sg_descend(«
        uint64_t offered[m4_eval((sg_n + 63) / 64)] = {0}, *mask = offered;
        for (; row <= last; row++) {
            const size_t element = so_far[sg_coset(row, point)];
            offered[sg_if(m4_eval(sg_n <= 64), 0, «element / 64»)] |= (uint64_t)1 << element % 64;
            bringing[element] = (@name@_index)(row - chosen);
        }
        size_t lesser = digit[level];
sg_when(m4_eval(sg_n > 64), «
        while (lesser >= sg_ones_(*mask))
            lesser -= sg_ones_(*mask++);
»)
        for (; lesser > 0; lesser--)
            *mask &= *mask - 1;
        chosen += bringing[64 * (size_t)(mask - offered) + sg_ones_(~*mask & (*mask - 1))];
»)
    for (size_t i = 0; i < @NAME@_N; i++)
        a[i] = sg_member[i];
»)
