/* The sizes at which one strategy gives way to another, each with its reason. docs/speed.md and
 * docs/hardware-speed.md have the measurements that are cited here, and their method. A threshold
 * that cites none has none on record. emit/c/tuning.c binds those that templates read. */
#ifndef SHUFGEN_PLAN_TUNING_H
#define SHUFGEN_PLAN_TUNING_H

/* FROZEN: these decide which permutation the random words give (docs/mapping.md and
 * docs/hardware-mapping.md), so they may never change. */
enum {
    /* The bits that a number leaves unused, to keep redraws rare. They decide where a batch ends.
     */
    SPARE_BITS_OF_64 = 6,
    SPARE_BITS_OF_32 = 4,
    SPARE_BITS_OF_16 = 3,

    /* Blocks share a number if each has at most so many outcomes, which is 8!. */
    MOST_SHARING_OUTCOMES = 40320,

    /* Insertion shifts a mask of one word. Subsets of more points are drawn by flips. */
    MOST_POINTS_BY_INSERTION = 64,
    /* A finer coin takes more words and saves tries. These limit and weigh that trade. */
    MOST_COIN_DIGITS = 8,
    WORDS_WORTH_A_TRY = 2,

    /* Past this, hardware's default is skip. The automaton's comparators are as wide as n!, and on
     * an iCE40 it was measured to pass 2,000 LUT4s by n = 12. */
    LARGEST_DEFAULT_AUTOMATON = 8
};

/* The rest change the code, and never a permutation. */

/* Room, in bytes. */
enum {
    /* What merging levels may spend by default: the size of a usual first-level cache. */
    DEFAULT_MERGE_BYTES = 32 << 10,
    /* A step saved is not worth a table that no cache holds, unless the rounds are given. */
    MOST_MERGE_BYTES = 4 << 20,
    /* Tables that the outcomes cannot do without may take more, but compilers must read them. */
    DEFAULT_MOST_ROM_BYTES = 16 << 20,
    /* An automaton that is only looked at burdens no compiler. */
    MOST_INSPECTED_ROM_BYTES = 64 << 20,
    /* An automaton's tables past this are mostly outside the nearer caches. */
    MOST_CACHED_BYTES = 1 << 20,
    /* What a rotation holds on the stack. With memcpy and memmove, one of 1,000 elements was
     * measured to be 8 to 50 times as fast as by three reversals. */
    ROTATION_BYTES = 1024,
    /* A shorter array is rotated through two copies of it, with no branch. GCC would copy a longer
     * one with a slow string instruction. */
    MOST_DOUBLED_BYTES = 256,
    /* The most that a copy of the array may take on the stack. */
    MOST_COPIED_BYTES = 16384
};

/* No more elements than these get code to fetch them ahead of their swaps, which was measured to
 * pay from about 2 MiB. */
enum { MOST_UNPREFETCHED = 32768 };

/* Code that is written out, or a loop. */
enum {
    /* Past this many swaps, look-ups or comparisons in a row, compilers take minutes. */
    MOST_UNROLLED_OPERATIONS = 4096,
    /* Past this many, shufgen warns. GCC 12 at -O2 was measured to take 4 s for 511 swaps, and 13 s
     * for 1,023. */
    MOST_QUICKLY_COMPILED_OPERATIONS = 1000,
    /* Batches among more positions than this run in a loop, which is faster there. */
    WIDEST_UNROLLED_BATCH = 64,
    /* Fewer swaps than these take less code than the loop that would make them. */
    FEWEST_ROLLED_LEVELS = 7,
    /* So few swaps gain nothing from the ways in which longer code steers the compiler and the CPU.
     */
    MOST_TINY_LEVELS = 3,
    /* The rows of more tables than these are composed in a loop, which keeps the code short. */
    MOST_UNROLLED_STEPS = 24,
    /* More states of an automaton than these outgrow the CPU's cache of decoded instructions. */
    MOST_UNROLLED_STATES = 64,
    /* More batches of insertions are for narrow words, and so for small machines, whose compilers
     * they would swamp. */
    MOST_UNROLLED_BATCHES = 4,
    /* Copying so few elements one by one costs less than a wrong guess of whether to reflect. */
    MOST_REFLECTED_SINGLY = 24,
    /* The automaton reads a longer number in a loop. */
    MOST_UNROLLED_WORDS = 8,
    /* Besides the short ones, so many sizes of block get code of their own, and the rest share a
     * loop. A plain shuffle is some hundred lines, and takes a part of the room for tables. */
    MOST_FAVOURED_SIZES = 4,
    /* Up to so many batches that move such blocks have constant thresholds. With trades of 16 bytes
     * at a time, whole draws of 50 moving blocks of 4 were measured to be 3 to 4 times as fast. */
    MOST_WRITTEN_MOVES = 6,
    /* Short blocks keep so many numbers on the stack, for each call of the vector code. */
    MOST_WAITING_NUMBERS = 16,
    /* The loops of _apply and ranks are written out up to this length, and that of _invert up to
     * half of it. That made _invert 1.7 times as fast for 8, and gives ranks constant divisors. */
    LONGEST_UNROLLED_LOOP = 64,
    /* Ranks write out the levels of a chain whose rows have so many cells in all. Under Clang,
     * that made _rank 1.6 times as fast for M11. */
    MOST_UNROLLED_CELLS = 256,
    /* A sample up to this size is traced in registers, which made 5 of 2,000 1.6 times as fast. */
    LONGEST_UNROLLED_TRACE = 8
};

/* Swaps, or tables and vector permutes. Permutes were measured to win from 8 to 64 elements.
 * Without AVX-512, elements of 8 bytes are gathered one by one. That was 1.2 to 1.4 times as fast
 * as through a copy for M_11, but only 0.85 to 0.98 times as fast as plain swaps. */
enum {
    /* Fewer swaps than these cost less than a trip through a vector register, for rows of up to 16
     * bytes and for wider ones. */
    FEWEST_NARROW_LEVELS = 7,
    FEWEST_WIDE_LEVELS = 10,
    /* Vectors for blocks of up to 8 were measured to be 4 to 12 times as fast as a plain shuffle of
     * each for pairs, and 1.2 to 3.5 times for the other sizes. A block with more outcomes than
     * this takes two rows, from far smaller tables. */
    MOST_BLOCK_ROWS = 720,
    /* Above this, the last swaps are too small a share to be worth the cache. */
    MOST_POINTS_WITH_TABLES = 2048,
    /* Short runs of permutes overlap; a run's rows are operands and need no loads of their own. */
    SWAPS_A_PART = 4,
    /* With AVX2, each step of the early swaps' trace waits for the one before, so more levels than
     * these make two runs. */
    MOST_LEVELS_A_TRACE = 8,
    /* Picking the early swaps' results into a vector halves the stores, which pays from so many. */
    FEWEST_PICKED_LEVELS = 32
};

/* How _fill makes a draw. A draw in each byte lane was measured to win up to 256 elements. */
enum {
    /* A table of all the draws was measured to be 1.3 to 1.4 times as fast as the lanes, and it
       takes less code. This has room for 6 elements. */
    MOST_FILL_TABLE_BYTES = 5632,
    /* NEON has few lanes, which lose on longer draws. At 16 they lose to the tables' one vector. */
    LONGEST_NEON_DRAW = 52,
    /* Tracing is quadratic, and a sample has no room for the swaps that would shorten it. */
    LONGEST_LANE_SAMPLE = 192,
    /* The lanes keep all their numbers on the stack. */
    MOST_LANE_BATCHES = 128,
    /* A longer draw starts with scalar swaps, which give the scalar units about as much to do as
     * the vector units have left. They leave SHORT_TRACE positions to trace, or from
     * FEWEST_FOR_LONG_TRACE elements on, LONGEST_WHOLE_TRACE. */
    LONGEST_WHOLE_TRACE = 128,
    SHORT_TRACE = 96,
    FEWEST_FOR_LONG_TRACE = 208,
    /* Without lanes, a sample up to this size is traced, which is quadratic but needs no array. */
    LONGEST_TRACED_DRAW = 64,
    /* A longer one is made in a hash table, which is kept half empty. */
    SLOTS_AN_INDEX = 2
};

/* A length known at run time. docs/run-time-length.md has the measurements. */
enum {
    /* Up to this bound a size of batch occurs once at most, so a loop of its own gains nothing. */
    MOST_LISTED_BOUNDS = 28,
    /* With so many rows, 16 elements take 6 steps, and the tables half of a first-level cache. */
    MOST_SHORT_ROWS = 1100,
    /* A sample up to this size has its choices written out for each size of batch. */
    LONGEST_UNROLLED_SAMPLE = 16,
    /* One up to this size is drawn with no call. */
    LONGEST_INLINED_SAMPLE = 8,
    /* A longer one is made in a hash table. While that is no larger than this, it has so many slots
     * for each index, since a collision costs a mispredicted branch. */
    MOST_SPARSE_SLOTS = 512,
    SPARSE_SLOTS_AN_INDEX = 8,
    /* _with_engine notes so many choices, and up to a batch more, before it makes their swaps. */
    LEAST_SWAPS_A_TURN = 128
};

/* _apply, ranks, and _fill without lanes. The gains were measured by bench/matrix. */
enum {
    /* _fill writes its array afresh for a sample of more than one index in so many, and mends it
     * for a smaller one. That made 500 of 1,000 about 1.8 times as fast. */
    LEAST_INDICES_A_MEND = 8,
    /* _apply uses vector look-ups from here to 64 elements. They made it 1.5 to 3 times as fast. */
    FEWEST_VECTOR_COPIES = 8,
    /* _unrank decodes this many elements in signed bytes, 16 at a time, which made it 2.4 times as
     * fast for 100. Its other special cases are pairs, whose digits are bits, for a gain of 2; and
     * up to 16 elements, which fit the nibbles of a word and need no population count. */
    LONGEST_LANE_CODE = 127
};

/* The other engines. */
enum {
    /* Where several sizes call a shuffle, blocks of doubles go two at a time through one short
     * loop. With AVX2, that was measured to save 10 to 16% for ten blocks of 50, 100 and 150. It
     * saved nothing for blocks of 280, or of one size, and those of 20 took longer. */
    SHORTEST_TWIN = 48,
    MOST_TWIN_BATCHES = 32,
    /* The loop is unrolled so far, which is the fewest swaps that a batch of those sizes has. */
    SWAPS_A_TWIN_TURN = 7,
    /* With more batches, --mapping c works its limits out in logic. Their table would take half or
     * more of an iCE40 HX8K's block RAM, and Verilator takes ten seconds over 8,000 rows. */
    MOST_TABLED_LIMITS = 2048,
    /* _fill makes so many tries at a derangement before it looks which have passed, or twice
     * as many short ones. That was measured to be 3 times as fast as one draw after another at
     * n = 12, and 1.3 to 1.6 times at 52. */
    FILTERED_TRIES = 64,
    LONGEST_SHORT_TRY = 32,
    /* An automaton's longer row is searched faster in halves, where there are no vectors. */
    MOST_BANK_LETTERS = 30,
    /* Shorter masks are counted sooner than the CPU can be asked whether it has an instruction. */
    LEAST_WORDS_FOR_POPCNT = 8,
    /* In a longer run of insertions, Clang must be kept from shifting the mask twice for each. */
    MOST_PLAIN_INSERTIONS = 8,
    /* In constant time, a trace of so few positions waits on each comparison, and AVX-512's take
     * longer than AVX2's. */
    LONGEST_SHORT_TRACE = 64,
    /* So few choices are loaded one by one. A single load would wait for all their stores. */
    MOST_CELLS_LOADED_SINGLY = 32,
    /* In constant time, runs of levels are traced side by side and then composed. A shorter run
     * would not repay that, and runs that spanned more vectors would run out of registers. */
    SHORTEST_RUN = 8,
    MOST_VECTORS_IN_RUNS = 4
};

#endif
