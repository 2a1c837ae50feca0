/* The test benches pass on every path, with every kind of element and generator. */
#include "suite.h"

static const char *const with_vectors[] = {
    "-n 24 --only derangements --functions shuffle",
    "-n 14 --only cycles --element int --functions with",
    "--blocks 3x8,2x26,5x2 --element short --functions shuffle",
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

static const char *const scalar[] = {
    "-n 3 --only derangements --element bulky",
    "-n 70 --only derangements --random-bits 16 -m fisher-yates --functions shuffle,fill",
    "-n 6 --only derangements -m table --element 'struct triple'",
    "-n 300 --only cycles --element double --functions shuffle,fill",
    "--blocks 2,3,2,4,5,6,1,1 --move-blocks --element bulky --prng chacha20",
    "--blocks 128x2 -m fisher-yates --random-bits 16 --functions fill",
    "--blocks 3x1",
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
    tcase_add_test(test_case, every_option_works_in_c_and_cxx);
}
