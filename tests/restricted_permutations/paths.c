/* The test benches pass on every path, with every kind of element and generator. */
#include "suite.h"

static const char *const with_vectors[] = {
    "-n 24 --only derangements --functions shuffle",
    "-n 4 --only derangements --functions fill",
    "-n 11 --only derangements --functions fill --element int",
    "-n 40 --only derangements --functions fill --random-bits 32",
    "-n 14 --only cycles --element int --functions with",
    "--blocks 3x8,2x26,5x2 --element short --functions shuffle",
    "--blocks 10x365 --group cyclic --element double",
    ("--blocks 9x4,3x24,2x70,1,9,10,11 --group dihedral --move-blocks --element int --functions "
     "shuffle,fill"),
};

static const char *const paths[] = {
    "gcc -Og -std=c99 " STRICT_FLAGS,
    EMULATING_AVX512,
};

START_TEST(vector_paths_agree_with_the_model) {
    write_benches(with_vectors, COUNT_OF(with_vectors));
    run_benches(paths[_i], "", COUNT_OF(with_vectors));
}
END_TEST

/* Each size has runs that start within a number, and pairs need more numbers than wait at once. */
#define SHORT_BLOCKS                                                                               \
    "--blocks 37x2,9x3,20x4,9x5,1,1021x2,7x6,25x3,6x7,5x8,3x4,4x5,3x7,2x8,3x6 --functions shuffle"

static const char *const short_blocks[] = {
    SHORT_BLOCKS " --element uint8_t",
    SHORT_BLOCKS " --element short --random-bits 16",
    SHORT_BLOCKS " --element float --random-bits 32",
    SHORT_BLOCKS " --element double",
    "--blocks 100,50,1,2x100,50,4x150,2x300 --element double --functions shuffle",
    "--blocks 61x2,23x3,5x8,5x5 --functions fill",
    "--blocks 61x2,23x3,20,9x7 --functions fill --group alternating",
    "--blocks 61x2,23x3,9x7,2x9,40000,30000 --functions fill --group dihedral",
};

static const char *const short_paths[] = {
    "gcc -O1 -std=c99 " STRICT_FLAGS,
    "clang -O1 -std=c99 -DSHUFGEN_NO_AVX2 " STRICT_FLAGS,
};

START_TEST(short_blocks_of_every_size_agree_with_the_model) {
    write_benches(short_blocks, COUNT_OF(short_blocks));
    run_benches(short_paths[_i], "", COUNT_OF(short_blocks));
}
END_TEST

static const char *const scalar[] = {
    "-n 3 --only derangements --element bulky",
    "-n 70 --only derangements --random-bits 16 -m fisher-yates --functions shuffle,fill",
    "-n 300 --only derangements --functions fill --element double",
    "-n 6 --only derangements -m table --element 'struct triple'",
    "-n 300 --only cycles --element double --functions shuffle,fill",
    "--blocks 2,3,2,4,5,6,1,1 --move-blocks --element bulky --prng chacha20",
    "--blocks 128x2 -m fisher-yates --random-bits 16 --functions fill",
    "--blocks 3x1",
    "--blocks 9x3,2,2x9,5 --group alternating --move-blocks --element bulky --functions shuffle",
    "--blocks 9x3,2x9 --group dihedral --element 'struct triple' --functions shuffle,fill",
    "--blocks 3x7,2x9 --group cyclic --move-blocks --unroll none --functions shuffle,fill",
    "--blocks 3,4 --group trivial --move-blocks --functions shuffle",
    "--blocks 90x3,2x40,1,1 --group trivial --move-blocks --element bulky --functions with",
    "--blocks 9x2,12 --unroll none --functions shuffle",
    "-n 12 --only derangements --unroll none --functions shuffle",
    "-n 12 --only cycles --unroll none --functions shuffle",
    "-n 1 --functions rank",
    "-n 256 --functions rank",
    "-n 21 --group alternating --functions rank",
    "-n 256 --group dihedral --functions rank",
    "--blocks 64x2 --functions rank",
    "--blocks 2,30,2,30,1,1 --move-blocks -n 70 --functions rank,apply",
    "--generators \"$GROUPS_DIR\"/rubik.g --functions rank",
    "--generators \"$GROUPS_DIR\"/magma.txt -m automaton --functions rank,shuffle",
};

START_TEST(every_option_works_in_c_and_cxx) {
    write_benches(scalar, COUNT_OF(scalar));
    run_benches("clang -std=c99 -DSHUFGEN_PORTABLE " STRICT_FLAGS, "", COUNT_OF(scalar));
    run_benches("g++ -std=c++11 -x c++ -DSHUFGEN_NO_VECTORS " STRICT_FLAGS, "", COUNT_OF(scalar));
}
END_TEST

void add_path_tests(TCase *test_case) {
    add_tiered_loop_test(test_case, vector_paths_agree_with_the_model, 1, COUNT_OF(paths));
    tcase_add_loop_test(test_case, short_blocks_of_every_size_agree_with_the_model, 0,
                        COUNT_OF(short_paths));
    tcase_add_test(test_case, every_option_works_in_c_and_cxx);
}
