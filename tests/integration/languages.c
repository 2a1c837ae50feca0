/* Calls the generated C from other languages. */
#include "user.h"

/* The sizes are those of a 64-bit host. */
static const struct {
    const char *options, *sizes;
} libraries[] = {
    {"-n 5", "5 5 1 1 8 32 0 0 0\n"},
    {"-n 70000 --take 3 --random-bits 32", "70000 3 4 4 4 32 0 0 0\n"},
    {"-n 300 --choose 7", "300 7 2 8 8 32 0 0 0\n"},
    {"--blocks 3x2 --element double", "6 6 1 8 8 32 0 0 0\n"},
    {"-n 6 --only derangements --prng chacha20", "6 6 1 1 8 1080 0 0 0\n"},
    {"-n 4 --constant-time --element 'struct card' --include own.h", "4 4 1 3 8 32 0 0 0\n"},
    {"-n 4 -m automaton", "4 4 1 1 8 32 1 3 0\n"},
    {"-n 21 --functions with,rank --random-bits 16", "21 21 1 1 2 0 0 0 2\n"},
    {"-n 4 --rng own_next --rng-state 'struct opaque' --include own.h --random-bits 64",
     "4 4 1 1 8 0 0 0 0\n"},
};

START_TEST(a_library_exports_its_sizes_read_only) {
    write_file("own.h", "#include <stdint.h>\nstruct card { char name[3]; };\nstruct opaque;\n"
                        "static inline uint64_t own_next(struct opaque *s) { return !s; }\n");
    run_ok("shufgen %s -o deck.c %s", libraries[_i].options, _i % 2 ? "--header deck.h" : "");
    run_silent("%s -Wall -Wextra -Wconversion -pedantic -DSHUFGEN_NO_VECTORS -shared -fPIC "
               "deck.c -o deck.so",
               _i % 3 ? "gcc -std=c99" : "gcc -x c++ -std=c++11");
    run_ok("nm -D deck.so | grep ' R deck_shufgen_sizes$'");
    ck_assert_str_eq(run_ok("$PYTHON " SCRIPT("integration/scripts/read_sizes.py") " ./deck.so"),
                     libraries[_i].sizes);
}
END_TEST

START_TEST(the_sizes_take_no_ram_on_an_avr) {
    run_silent("shufgen -n 4 -o deck.c && avr-gcc -mmcu=atmega328p -Os -c deck.c");
    run_silent("avr-objdump -t deck.o >symbols && grep -q 'O .progmem' symbols && "
               "! grep -E 'O (.data|.rodata|.bss|.COM)' symbols");
}
END_TEST

static void enter_example(const char *folder) {
    become_user();
    copy_examples("my examples");
    enter(text_of("my examples/%s", folder));
}

START_TEST(numpy_gets_the_draws_of_sample) {
    enter_example("python");
    run_silent("make -s SHUFGEN=\"$BUILT\" CFLAGS='-Wall -Wextra -Werror -fsanitize=alignment'");
    ck_assert_str_eq(run_ok("$PYTHON shuffler.py"),
                     run_ok("\"$BUILT\" sample -n 13 --seed 42 --count 5"));
    run_silent("PYTHONPATH=. $PYTHON -W error " SCRIPT("integration/scripts/shuffle_arrays.py"));
}
END_TEST

/* The C is compiled without -O2, which would take most of the time. */
START_TEST(rust_gets_the_draws_of_sample) {
    enter_example("rust");
    run_ok("sed -i 's/-O2 //' build.rs && mkdir tests && "
           "cp " SCRIPT("integration/scripts/shuffle_slices.rs") " tests");
    const char *cargo = "SHUFGEN=\"$BUILT\" RUSTFLAGS=-Dwarnings CARGO_TARGET_DIR=target cargo -q "
                        "--offline";
    ck_assert_str_eq(run_ok("%s run $(seq 0 51)", cargo),
                     run_ok("\"$BUILT\" sample -n 52 --seed 42 --count 5"));
    run_fails(2, "give some words", "%s run", cargo);
    ck_assert_ptr_nonnull(strstr(run_ok("%s test --test shuffle_slices", cargo), "ok. 3 passed"));
}
END_TEST

Suite *test_suite(void) {
    Suite *suite = suite_create("languages");
    TCase *sizes = add_case(suite, "sizes");
    tcase_add_loop_test(sizes, a_library_exports_its_sizes_read_only, 0, COUNT_OF(libraries));
    tcase_add_test(sizes, the_sizes_take_no_ram_on_an_avr);
    tcase_add_test(add_case(suite, "numpy"), numpy_gets_the_draws_of_sample);
    tcase_add_test(add_case(suite, "rust"), rust_gets_the_draws_of_sample);
    return suite;
}
