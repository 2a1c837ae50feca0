/* For each length, every function on every path gives the permutations of that fixed size. */
#include "suite.h"

#include "plan/program/batches.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

enum {
    EVERY_LENGTH_TO = 300,
    /* A sample of more than this shows the size of the first batch. */
    VAST_TAKE = 9,
    LONGEST_WHOLE = 700000,
    DRAWS = 3,
    QUICK_BUILDS = 2
};

static const uint64_t MULTIPLIER = 0x9e3779b97f4a7c15;

static void add_to_hash(uint64_t *hash, uint64_t value) {
    *hash = (*hash + value + 1) * MULTIPLIER;
    *hash ^= *hash >> 32;
}

/* Moves one index back through the swaps, which needs no array. */
static uint32_t index_at(uint32_t position, const uint32_t *choices, size_t levels) {
    for (uint32_t level = (uint32_t)levels; level-- > 0;)
        if (position == level || position == level + choices[level])
            position = position == level ? level + choices[level] : level;
    return position;
}

/* Writes a line for programs/compare.c. The draws are those of `-n n --take k`: the chain of that
 * size, cut and drawn by the code for fixed sizes, which knows no thresholds. */
static void put_case(FILE *file, unsigned bits, uint32_t n, uint32_t k) {
    Chain chain = {.degree = n};
    for (uint32_t level = 0; level < k && level + 1 < n; level++)
        chain_add_level(&chain, (Level){LEVEL_SWAP, level, n - level, NULL});
    Batches batches;
    batches_cut(&batches, &chain, bits);
    RandomSource source = {.bits = bits};
    random_seed(&source.random, n);
    uint32_t *choices = allocate(k, sizeof *choices);
    uint64_t hash = 0;
    for (int draw = 0; draw < DRAWS; draw++) {
        batches_choose(&batches, &chain, &source, choices);
        Point *array = n <= LONGEST_WHOLE ? permutation_new(n) : NULL;
        for (size_t level = 0; array && level < chain.level_count; level++)
            chain_apply(&chain, level, choices[level], array, NULL);
        for (uint32_t i = 0; i < k; i++)
            add_to_hash(&hash, array ? array[i] : index_at(i, choices, chain.level_count));
        free(array);
    }
    fprintf(file, "%" PRIu32 " %" PRIu32 " %zu %" PRIx64 "\n", n, k, source.used, hash);
    free(choices);
    free(batches.items);
    chain_free(&chain);
}

static size_t first_batch(unsigned bits, uint32_t n) {
    Chain chain = {.degree = n};
    for (uint32_t level = 0; level < VAST_TAKE; level++)
        chain_add_level(&chain, (Level){LEVEL_SWAP, level, n - level, NULL});
    Batches batches;
    batches_cut(&batches, &chain, bits);
    size_t levels = batches.items[0].level_count;
    free(batches.items);
    chain_free(&chain);
    return levels;
}

static void put_length(FILE *file, unsigned bits, uint32_t n, uint32_t take) {
    if (take) {
        if (take <= n)
            put_case(file, bits, n, take);
        return;
    }
    if (n <= LONGEST_WHOLE)
        put_case(file, bits, n, n);
    put_case(file, bits, n, n > EVERY_LENGTH_TO ? VAST_TAKE : n * 7 % 13 * n / 13);
}

/* Every short length, and then those on both sides of each change in the size of the first batch.
 * A batch that follows the first meets the change from the lengths a little above it. */
static void write_cases(unsigned bits, uint32_t longest, uint32_t take) {
    FILE *file = fopen("cases", "w");
    ck_assert_ptr_nonnull(file);
    for (uint32_t n = 0; n <= EVERY_LENGTH_TO && n <= longest; n++)
        put_length(file, bits, n, take);
    for (uint32_t low = EVERY_LENGTH_TO; low < longest;) {
        size_t levels = first_batch(bits, low);
        uint32_t high = longest;
        while (low < high) {
            uint32_t middle = high - (high - low) / 2;
            if (first_batch(bits, middle) == levels)
                low = middle;
            else
                high = middle - 1;
        }
        put_length(file, bits, low, take);
        if (low == longest)
            break;
        put_length(file, bits, ++low, take);
        for (uint32_t above = 1; above <= levels && low <= longest - above; above++)
            put_case(file, bits, low + above, take ? take : VAST_TAKE);
    }
    ck_assert_int_eq(fclose(file), 0);
}

#define GCC "gcc -O2" C99 " -D_DEFAULT_SOURCE"
#define CLANG "clang -O1" C99 " -D_DEFAULT_SOURCE"
#define CXX "g++ -x c++ -std=c++11 -O1 " STRICT_FLAGS
#define ARM "aarch64-linux-gnu-gcc -static -O1" C99 " -D_DEFAULT_SOURCE"
#define LONGEST UINT32_MAX

/* The compilers take the widest path that this CPU has, and SHUFGEN_* the narrower ones. */
static const struct {
    uint32_t longest, take;
    unsigned bits;
    const char *options, *compiler, *runner;
} builds[] = {
    {LONGEST, 0, 64, "", CXX, ""},
    {LONGEST, 5, 64, "", CXX, ""},
    {LONGEST, 0, 32, "", CXX, ""},
    {65536, 0, 16, "--element uint32_t", CXX, ""},
    {LONGEST, 0, 64, "", CLANG " -DSHUFGEN_PORTABLE", ""},
    {LONGEST, 0, 64, "--unroll none", GCC, ""},
    {LONGEST, 0, 32, "--unroll none", GCC, ""},
    {65536, 0, 16, "--unroll none", GCC, ""},
    {30000, 0, 64, "--element uint64_t", GCC, ""},
    {30000, 0, 64, "", CLANG, ""},
    {24, 0, 64, "--vectors avx2", GCC, ""},
    {400, 0, 64, "--element uint32_t", GCC " -DSHUFGEN_NO_AVX2", ""},
    {256, 0, 64, "", GCC, ""},
    {20, 0, 64, "--element uint16_t", GCC " -mssse3", ""},
    {256, 0, 64, "--element uint32_t", ARM, "qemu-aarch64"},
    {300, 0, 64, "", ARM, "qemu-aarch64"},
    {16, 0, 64, "--element uint32_t", GCC, "qemu-x86_64 -cpu Haswell"},
    {16, 0, 64, "--element uint64_t", GCC, "qemu-x86_64 -cpu Haswell"},
    {16, 0, 64, "--element uint32_t", GCC, "qemu-x86_64 -cpu Opteron_G1"},
    {11, 0, 64, "--element double", CLANG, ""},
    {9, 0, 32, "", GCC, ""},
    {7, 0, 16, "", GCC, ""},
    {4, 0, 64, "", GCC, ""},
    {1, 0, 64, "", GCC, ""},
    {LONGEST, 1, 64, "", GCC, ""},
    {LONGEST, 8, 32, "", CLANG, ""},
    {65536, 3, 16, "", GCC, ""},
    {LONGEST, 12, 64, "", CLANG, ""},
    {LONGEST, 20, 64, "", GCC, ""},
    {1000, 20, 64, "--unroll none", GCC, ""},
    {LONGEST, 100, 64, "", CLANG, ""},
};

START_TEST(each_length_is_drawn_as_that_fixed_size) {
    uint32_t take = builds[_i].take;
    write_cases(builds[_i].bits, builds[_i].longest, take);
    run_silent("shufgen --up-to %" PRIu32 " --random-bits %u %s %s -o deck.h", builds[_i].longest,
               builds[_i].bits, take ? text_of("--take %" PRIu32, take) : "", builds[_i].options);
    run_silent("%s -I. " PROGRAM("compare.c") " -o compare", builds[_i].compiler);
    ck_assert_str_eq(run_ok("%s ./compare <cases", builds[_i].runner),
                     text_of("%s", run_ok("wc -l <cases")));
}
END_TEST

START_TEST(compiled_fixed_sizes_agree) {
    run_silent("shufgen --up-to 1000 -o any.h --element uint32_t && for n in 3 16 52 316; do "
               "shufgen -n $n --element uint32_t --functions shuffle -o of$n.h || exit; done");
    run_silent("gcc -O1" C99 " -I. " PROGRAM("beside_fixed.c") " && ./a.out");
}
END_TEST

void add_mapping_tests(TCase *tests) {
    add_tiered_loop_test(tests, each_length_is_drawn_as_that_fixed_size, QUICK_BUILDS,
                         COUNT_OF(builds));
    tcase_add_test(extra(tests), compiled_fixed_sizes_agree);
}
