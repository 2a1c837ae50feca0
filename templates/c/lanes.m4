# The fast path of _fill: one permutation in each byte lane, for 32 and for 64 lanes.

m4_define(«sg_lane», «@name@_$1«»sg_lane_count«»_»)
m4_define(«sg_v», «__m«»sg_lane_bits«»i»)
m4_define(«sg_mm», «_mm«»sg_lane_bits«»_$1»)

# (WORD, OUTCOMES, LAST)
sg_lines(«sg_lane_draw», «
    w[$1][lane] = m4_ifelse(sg_number_bits, 64, «@name@_draw_(@name@_next_, rng, $2u, $3u)»,
            «(uint64_t)@name@_draw_(@name@_next_, rng, $2u, $3u) << (64 - sg_number_bits)»);
»)

sg_lines(«sg_chunks», «
/* A word's choices come out in chunks of a few each. Multiplying a chunk's value by
 * whole + part / 2^16 turns it into a 16-bit fraction, from which each choice is one product. */
/* clang-format off */
static const struct {
    uint8_t starts_word, levels;
    uint16_t outcomes, whole, part;
} @name@_chunks_[sg_chunk_count] = {
    @chunks@
};
/* clang-format on */

@NAME@_INLINE_ void @name@_put_(uint8_t *out, size_t pair, __m128i first, __m128i second) {
    __builtin_memcpy(out + 2 * pair * sg_take, &first, 16);
    __builtin_memcpy(out + (2 * pair + 1) * sg_take, &second, 16);
}
»)

# sg_quarter(WHICH): stores 16 bytes of each of two neighbouring draws.
m4_define(«sg_piece»,
    «m4_ifelse(sg_lane_count, 64, «_mm512_extracti32x4_epi32», «_mm256_extracti128_si256»)($1, $2)»)
sg_lines(«sg_quarter», «
        @name@_put_(out, $1, sg_piece(«rows[r]», $1), sg_piece(«rows[r + 1]», $1));
»)

# sg_lane_kernel(INSTRUCTION_SET, LANES, BITS, QUARTERS)
sg_lines(«sg_lane_kernel», «
m4_define(«sg_lane_count», $2)m4_define(«sg_lane_bits», $3)¦
#ifdef @NAME@_$1_
typedef uint8_t sg_lane(bytes) __attribute__((vector_size($2)));
typedef uint16_t sg_lane(shorts) __attribute__((vector_size($2)));

/* The value of the next chunk of every number, in 16-bit lanes. */
@NAME@_$1_ void sg_lane(chunk)(sg_v chunk[2], sg_v low[8], sg_v high[8], int outcomes) {
    const sg_v factor = sg_mm(set1_epi32)(outcomes);
    sg_v tops[4];
    @NAME@_UNROLL_
    for (size_t k = 0; k < 8; k++) {
        low[k] = sg_mm(mul_epu32)(low[k], factor);
        high[k] = sg_mm(mul_epu32)(high[k], factor);
        high[k] = sg_mm(add_epi64)(high[k], sg_mm(srli_epi64)(low[k], 32));
        if (k % 2)
            tops[k / 2] = (sg_v)sg_mm(shuffle_ps)((__m$3)high[k - 1], (__m$3)high[k], 0xdd);
    }
    chunk[0] = sg_mm(packus_epi32)(tops[0], tops[1]);
    chunk[1] = sg_mm(packus_epi32)(tops[2], tops[3]);
}

/* The position that each level swaps with, for every column of w. */
@NAME@_$1_ void sg_lane(targets)(sg_lane(bytes) *target, uint64_t w[sg_batch_count][$2]) {
    sg_v low[8] = {{0}}, high[8] = {{0}}, chunk[2];
    sg_v bound = sg_mm(set1_epi16)(@NAME@_N);
    sg_lane(bytes) level = {0};
sg_when(sg_short_draws, «
    @NAME@_UNROLL_
»)
    for (size_t c = 0, word = 0; c < sg_chunk_count; word += @name@_chunks_[c++].starts_word) {
        if (@name@_chunks_[c].starts_word) {
            @NAME@_UNROLL_
            for (size_t k = 0; k < 8; k++) {
                __builtin_memcpy(&low[k], &w[word][$2 / 8 * k], $2);
                high[k] = sg_mm(srli_epi64)(low[k], 32);
            }
        }
        sg_lane(chunk)(chunk, low, high, @name@_chunks_[c].outcomes);
        const sg_v part = sg_mm(set1_epi16)((short)@name@_chunks_[c].part);
        sg_lane(shorts) first = (sg_lane(shorts))sg_mm(mulhi_epu16)(chunk[0], part) + 1;
        sg_lane(shorts) second = (sg_lane(shorts))sg_mm(mulhi_epu16)(chunk[1], part) + 1;
        first += (sg_lane(shorts))chunk[0] * @name@_chunks_[c].whole;
        second += (sg_lane(shorts))chunk[1] * @name@_chunks_[c].whole;
        for (size_t i = 0; i < @name@_chunks_[c].levels; i++, level += 1) {
            chunk[0] = sg_mm(mulhi_epu16)((sg_v)first, bound);
            chunk[1] = sg_mm(mulhi_epu16)((sg_v)second, bound);
            *target++ = (sg_lane(bytes))sg_mm(packus_epi16)(chunk[0], chunk[1]) + level;
            first *= (sg_lane(shorts))bound;
            second *= (sg_lane(shorts))bound;
            bound = sg_mm(sub_epi16)(bound, sg_mm(set1_epi16)(1));
        }
    }
}

/* Moves `count` positions to where they were before the swap of `level` and `target`. */
@NAME@_$1_ void sg_lane(back)(sg_v *at, size_t count, sg_v level, sg_v target) {
    @NAME@_UNROLL_
    for (size_t k = 0; k < count; k++)
m4_ifelse($2, 64, «¦
        at[k] = _mm512_mask_mov_epi8(at[k], _mm512_cmpeq_epi8_mask(at[k], target), level);
¦», «¦
        at[k] = _mm256_blendv_epi8(at[k], level, _mm256_cmpeq_epi8(at[k], target));
¦»)
}

/* The numbers of the next block, which the scalar units draw while the vector units trace. */
typedef struct {
    uint64_t (*w)[$2];
    size_t drawn;
    @name@_rng *rng;
} sg_lane(supply);

@NAME@_INLINE_ void sg_lane(draw)(uint64_t (*w)[$2], size_t lane, @name@_rng *rng) {
sg_every_batch(«sg_lane_draw»)
}

/* The indices that end at `count` positions from `first`, traced back through the swaps. */
@NAME@_$1_ void sg_lane(trace)(sg_v *rows, const sg_lane(bytes) *target, size_t first, size_t count, sg_lane(supply) *next) {
    sg_v at[8], level = sg_mm(set1_epi8)((char)(first + count));
    @NAME@_UNROLL_
    for (size_t i = 1; i <= count; i++) {
        level = sg_mm(sub_epi8)(level, sg_mm(set1_epi8)(1));
        at[count - i] = (sg_v)target[first + count - i];
        sg_lane(back)(at + count - i + 1, i - 1, level, at[count - i]);
    }
    for (size_t i = first; i > 0; i--) {
sg_without(sg_short_draws, «
        __asm__("" : "+r"(i)); /* or GCC unrolls this loop, past what the CPU can cache */
»)
        level = sg_mm(sub_epi8)(level, sg_mm(set1_epi8)(1));
        sg_lane(back)(at, count, level, (sg_v)target[i - 1]);
        if (m4_ifelse(sg_draw_spacing$2, 1, «», «i % sg_draw_spacing$2 == 0 && »)next->drawn < $2)
            sg_lane(draw)(next->w, next->drawn++, next->rng);
    }
    @NAME@_UNROLL_
    for (size_t k = 0; k < 8; k++)
        rows[k] = at[k < count ? k : 0];
}

/* Turns 16 vectors of one position each into 16 bytes of each draw, and stores those. */
@NAME@_$1_ void sg_lane(write)(uint8_t *out, sg_v rows[16]) {
    @NAME@_UNROLL_
    for (size_t round = 0; round < 4; round++) {
        sg_v mixed[16];
        @NAME@_UNROLL_
        for (size_t r = 0; r < 8; r++) {
            mixed[2 * r] = sg_mm(unpacklo_epi8)(rows[r], rows[r + 8]);
            mixed[2 * r + 1] = sg_mm(unpackhi_epi8)(rows[r], rows[r + 8]);
        }
        @NAME@_UNROLL_
        for (size_t r = 0; r < 16; r++)
            rows[r] = mixed[r];
    }
    @NAME@_UNROLL_
    for (size_t r = 0; r < 16; r += 2, out += 2 * $4 * sg_take) {
sg_quarter(0)
sg_quarter(1)
m4_ifelse($2, 64, «¦
sg_quarter(2)
sg_quarter(3)
¦», «¦»)
    }
}

/* Writes $2 draws, one from each column of the numbers, and starts to replace those. */
@NAME@_$1_ void sg_lane(block)(uint8_t *out, sg_lane(supply) *next) {
    sg_v rows[16];
    sg_lane(bytes) target[sg_take];
    sg_lane(targets)(target, next->w);
sg_when(sg_even, «
    sg_lane(bytes) odd = {0};
    for (uint8_t level = 0; level < @NAME@_N - 2; level++) {
        const sg_lane(bytes) moves = (sg_lane(bytes))(target[level] != level);
        const sg_lane(bytes) late = (sg_lane(bytes))(target[level] >= @NAME@_N - 2);
        target[level] ^= odd & late & ((@NAME@_N - 2) ^ (@NAME@_N - 1));
        odd ^= moves;
    }
    target[@NAME@_N - 2] = (odd & 1) + (@NAME@_N - 2);
»)
sg_without(sg_takes, «
    target[@NAME@_N - 1] = (sg_lane(bytes))sg_mm(set1_epi8)((char)(@NAME@_N - 1));
»)

sg_when(sg_short_draws, «
    sg_lane(trace)(rows, target, 0, sg_first_half, next);
    sg_lane(trace)(rows + 8, target, sg_second_start, sg_second_half, next);
    sg_lane(write)(out, rows);
», «
    /* The first two pieces overlap, so that the last one ends with the draw. */
    for (size_t first = 0; first < sg_take; first += first ? 16 : (sg_take - 1) % 16 + 1) {
        for (size_t half = 0; half < 16; half += 8)
            sg_lane(trace)(rows + half, target, first + half, 8, next);
        sg_lane(write)(out + first, rows);
    }
»)
}

@NAME@_$1_ENTRY_ void sg_lane(fill)(@name@_index *out, size_t blocks, @name@_rng *rng) {
    uint64_t w[sg_batch_count][$2] @NAME@_ALIGNED_;
sg_when(sg_overruns, «
    /* Each 16-byte store runs on into the next draw, so the last block needs room to spare. */
    uint8_t last[$2 * sg_take + 16];
»)
    sg_borrow_rng
    sg_lane(supply) next = {w, 0, sg_rng};
    for (; blocks > 0; blocks--, out += $2 * sg_take) {
        while (next.drawn < $2)
            sg_lane(draw)(w, next.drawn++, sg_rng);
        next.drawn = blocks > 1 ? 0 : $2;
        sg_lane(block)(sg_if(sg_overruns, «blocks > 1 ? out : last», «out»), &next);
sg_when(sg_overruns, «
        if (blocks == 1)
            __builtin_memcpy(out, last, $2 * sg_take);
»)
    }
    sg_return_rng
}
#endif
»)

sg_lines(«sg_lane_functions», «
#ifdef @NAME@_AVX2_
/* Blocks of draws are made side by side, one in each byte of a vector. */

sg_chunks
#endif

sg_lane_kernel(«AVX512», 64, 512, 4)

sg_lane_kernel(«AVX2», 32, 256, 2)
»)

# sg_fill_lanes(INSTRUCTION_SET, LANES)
sg_lines(«sg_fill_lanes», «
#ifdef @NAME@_$1_
    if (count >= $2 && @NAME@_HAS_$1_) {
        @name@_fill$2_(out, count / $2, rng);
        out += (count - count % $2) * sg_take;
        count %= $2;
    }
#endif
»)
