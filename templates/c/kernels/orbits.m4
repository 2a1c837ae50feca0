# The digits of a rank. A position's digit counts the lesser elements in its orbit: the positions
# that can come to it while those before it stay.
#
# Each kind supplies the bodies sg_KIND_largest_digits, _digits and _arrange. The first two are given
# zeros, and the last the identity.
#
# Uses: base/helpers base/compiler kernels/block_tables
# Reads: sg_block_size_count sg_index_bits sg_n sg_rank_first sg_rank_is_even sg_rank_kind
# Reads: sg_rank_levels sg_rank_moves sg_rank_reflects sg_rank_span @NAME@ @cosets@ @name@ @orbits@

m4_define(«sg_of_rank_kind», «sg_call(«sg_»sg_rank_kind«_$1»)»)

sg_helper(«largest_digits», «
static inline void sg_largest_digits_(@name@_index *most) {
sg_of_rank_kind(«largest_digits»)
}
»)

sg_helper(«digits», «
/* A digit counts the lesser elements that could stand at its position, given those before it. */
static inline void sg_digits_(@name@_index *digit, const @name@_index *a) {
sg_of_rank_kind(«digits»)
}
»)

sg_helper(«arrange», «
/* Writes the member of the group that has these digits. */
static inline void sg_arrange_(@name@_index *a, const @name@_index *digit) {
    for (size_t i = 0; i < @NAME@_N; i++)
        a[i] = (@name@_index)i;
sg_of_rank_kind(«arrange»)
}
»)

sg_helper(«count_down», «
static inline void sg_count_down_(@name@_index *most, size_t length) {
    for (size_t i = 0; i < length; i++)
        most[i] = (@name@_index)(length - 1 - i);
}
»)

m4_define(«sg_has_long_codes», «m4_eval(sg_n > 16)»)

# The inner loops of these two go in fixed blocks, which compilers make into vectors even at -O2.
sg_helper(«lehmer», «
/* The Lehmer code: how many later elements are less than each. */
static inline void sg_lehmer_(@name@_index *digit, const @name@_index *a, size_t length) {
    for (size_t i = 0; i < length; i++) {
        const @name@_index element = a[i];
        @name@_index lesser = 0;
        size_t j = i + 1;
sg_when(sg_has_long_codes, «
        for (; j + 16 <= length; j += 16)
            for (size_t k = 0; k < 16; k++)
                lesser = (@name@_index)(lesser + (a[j + k] < element));
»)
        for (; j < length; j++)
            lesser = (@name@_index)(lesser + (a[j] < element));
        digit[i] = lesser;
    }
}
»)

sg_helper(«decode», «
/* Turns a Lehmer code, in place, into an order of the elements from `first`. */
static inline void sg_decode_(@name@_index *a, size_t length, size_t first) {
    for (size_t i = length; i-- > 0;) {
        const @name@_index element = a[i] = (@name@_index)(a[i] + first);
        size_t j = i + 1;
sg_when(sg_has_long_codes, «
        for (; j + 16 <= length; j += 16)
            for (size_t k = 0; k < 16; k++)
                a[j + k] = (@name@_index)(a[j + k] + (a[j + k] >= element));
»)
        for (; j < length; j++)
            a[j] = (@name@_index)(a[j] + (a[j] >= element));
    }
}
»)

# ---- The symmetric or alternating group on a span

# sg_in_span(ARRAY)
m4_define(«sg_in_span», «$1«»sg_unless(sg_is(sg_rank_first, 0), « + sg_rank_first»)»)
m4_define(«sg_parity_position», «m4_eval(sg_rank_first + sg_rank_span - 2)»)

sg_lines(«sg_swaps_largest_digits», «
    sg_count_down_(sg_in_span(«most»), sg_rank_span);
sg_when(sg_rank_is_even, «
    most[sg_parity_position] = 0; /* parity leaves no choice */
»)
»)

sg_lines(«sg_swaps_digits», «
    sg_lehmer_(sg_in_span(«digit»), sg_in_span(«a»), sg_rank_span);
sg_when(sg_rank_is_even, «
    digit[sg_parity_position] = 0;
»)
»)

sg_lines(«sg_swaps_arrange», «
    for (size_t i = sg_rank_first; i < m4_eval(sg_rank_first + sg_rank_span); i++)
        a[i] = digit[i];
sg_when(sg_rank_is_even, «
    /* The digits add up to the number of inversions. */
    for (size_t i = sg_rank_first; i != sg_parity_position; i++)
        a[sg_parity_position] = (@name@_index)((a[sg_parity_position] ^ digit[i]) & 1);
»)
    sg_decode_(sg_in_span(«a»), sg_rank_span, sg_rank_first);
»)

# ---- The rotations of a polygon, and perhaps its reflections

sg_lines(«sg_polygon_largest_digits», «
    most[0] = @NAME@_N - 1;
sg_when(sg_rank_reflects, «
    most[1] = 1;
»)
»)

sg_lines(«sg_polygon_digits», «
    for (size_t i = 1; i < @NAME@_N; i++)
        digit[0] = (@name@_index)(digit[0] + (a[i] < a[0]));
sg_when(sg_rank_reflects, «
    digit[1] = a[@NAME@_N - 1] < a[1];
»)
»)

sg_lines(«sg_polygon_arrange», «
    size_t at = digit[0];
sg_when(sg_rank_reflects, «
    /* The lesser neighbour is the one below, except at the two ends. */
    const int is_end = at == 0 || at == @NAME@_N - 1;
    const size_t step = is_end == digit[1] ? @NAME@_N - 1 : 1;
», «
    const size_t step = 1;
»)
    for (size_t i = 0; i < @NAME@_N; i++) {
        a[i] = (@name@_index)at;
        at = at < @NAME@_N - step ? at + step : at - (@NAME@_N - step);
    }
»)

# ---- Blocks

# sg_each_block(LINES): they can use kind, length, blocks, block and start.
sg_lines(«sg_each_block», «
    for (size_t kind = 0; kind < sg_block_size_count; kind++) {
        const size_t length = sg_of_size(kind, length);
        const size_t blocks = sg_of_size(kind, blocks);
        for (size_t block = blocks; block-- > 0;) {
            const size_t start = sg_block_start_(kind, block);
$1
        }
    }
»)

sg_lines(«sg_blocks_largest_digits», «sg_each_block(«¦
            sg_count_down_(most + start, length);
sg_when(sg_rank_moves, «
            most[start] = (@name@_index)((blocks - block) * length - 1);
»)»)»)

sg_lines(«sg_blocks_digits», «sg_each_block(«¦
            sg_lehmer_(digit + start, a + start, length);
sg_when(sg_rank_moves, «
            for (size_t later = block + 1; later < blocks; later++)
                if (a[sg_block_start_(kind, later)] < a[start])
                    digit[start] = (@name@_index)(digit[start] + length);
»)»)»)

sg_lines(«sg_blocks_arrange», «
sg_when(sg_rank_moves, «
    /* First each block notes at its start the number of the block that comes there. */
sg_each_block(«¦
            a[start] = (@name@_index)(digit[start] / length);
            for (size_t later = block + 1; later < blocks; later++) {
                @name@_index *other = a + sg_block_start_(kind, later);
                *other = (@name@_index)(*other + (*other >= a[start]));
            }»)
»)
sg_each_block(«¦
sg_when(sg_rank_moves, «
            const size_t source = sg_block_start_(kind, a[start]);
»)
            for (size_t i = start; i < start + length; i++)
                a[i] = digit[i];
sg_when(sg_rank_moves, «
            a[start] = (@name@_index)(a[start] % length);
»)
            sg_decode_(a + start, length, sg_if(sg_rank_moves, «source», «start»));»)
»)

# ---- Any other group

# sg_coset(ROW, POSITION) and sg_of_orbit(FIELD)
m4_define(«sg_coset», «sg_READ_(uint«»sg_index_bits«»_t, sg_cosets_[$1][$2])»)
m4_define(«sg_of_orbit», «sg_READ_(uint«»sg_index_bits«»_t, sg_orbits_[level].$1)»)

sg_helper(«cosets», «
/* The rows of each level of the stabiliser chain, which start with the identity. */
sg_table(«@name@_index sg_cosets_[][@NAME@_N] sg_FLASH_», «@cosets:{%,%},@»)
»)

sg_helper(«orbits», «
/* The position that each level settles, and its rows less one. */
sg_table(«struct { @name@_index point, most; } sg_orbits_[] sg_FLASH_», «@orbits:{%,%},@»)
»)

sg_lines(«sg_rows_largest_digits», «
    for (size_t level = 0; level < sg_rank_levels; level++) {
        const size_t point = sg_of_orbit(point);
        most[point] = sg_of_orbit(most);
    }
»)

sg_lines(«sg_rows_digits», «
    for (size_t level = 0, row = 0; level < sg_rank_levels; level++) {
        const size_t point = sg_of_orbit(point);
        const size_t last = row + sg_of_orbit(most);
        for (; row <= last; row++) {
            const size_t from = sg_coset(row, point);
            digit[point] = (@name@_index)(digit[point] + (a[from] < a[point]));
        }
    }
»)

sg_lines(«sg_rows_arrange», «
    @name@_index spare[@NAME@_N];
    for (size_t level = 0, row = 0; level < sg_rank_levels; level++) {
        const size_t point = sg_of_orbit(point);
        const size_t most = sg_of_orbit(most);
        /* Notes the choice that brings each element, and counts through those in order. */
        for (size_t i = 0; i < @NAME@_N; i++)
            spare[i] = 0;
        for (size_t choice = 1; choice <= most; choice++) {
            const size_t from = sg_coset(row + choice, point);
            spare[a[from]] = (@name@_index)choice;
        }
        size_t end = 0;
        for (size_t seen = 0; seen <= digit[point]; end++)
            seen += (size_t)((spare[end] != 0) | (end == a[point]));
        const size_t chosen = row + spare[end - 1];

        for (size_t i = 0; i < @NAME@_N; i++)
            spare[i] = a[i];
        for (size_t i = point; i < @NAME@_N; i++)
            a[i] = spare[sg_coset(chosen, i)];
        row += most + 1;
    }
»)
