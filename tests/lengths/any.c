/* out/any.h gives the same order under each toolchain and each library of C++. */
#include "suite.h"

#define OUT "-I\"$SOURCE_DIR\"/out "

/* What programs/any_bare.c should give, from the shuffles of fixed sizes. */
static const char *expected_hash(void) {
    return run_ok(
        "for n in 2 3 4 7 13 16 17 20 29 52 200; do shufgen sample -n $n --seed 5; done | "
        "awk '{ for (i = 1; i <= NF; i++) h = (h * 31 + $i) %% 1000003 } END { print h }'");
}

static void write_main(void) {
    write_file("main.c", "#include <stdint.h>\n#include <stdio.h>\nuint32_t hash_of_draws(void);\n"
                         "int main(void) {\n"
                         "    return printf(\"%lu\\n\", (unsigned long)hash_of_draws()) < 0;\n}\n");
}

static const struct {
    const char *compiler, *runner;
} hosted[] = {
    {"gcc -O0" C99, ""},
    {"clang -O2 -fsanitize=address,undefined -fno-sanitize-recover=all" C99, ""},
    {"clang-19 -Os" C99, ""},
    {"tcc", ""},
    {"pcc -O 2>/dev/null", ""},
    {"musl-gcc -O1 -idirafter \"$(gcc -print-file-name=include)\"", ""},
    {"aarch64-linux-gnu-gcc -static -O2" C99, "qemu-aarch64"},
    {"arm-linux-gnueabihf-gcc -static -O1" C99, "qemu-arm"},
    {"s390x-linux-gnu-gcc -static -O1" C99, "qemu-s390x"},
    {"x86_64-w64-mingw32-gcc -O1" C99, SCRIPT("c/scripts/wine")},
};

START_TEST(hosted_toolchains_give_the_same_order) {
    write_main();
    run_silent("%s " OUT PROGRAM("any_bare.c") " main.c -o any.exe", hosted[_i].compiler);
    ck_assert_str_eq(run_ok("%s ./any.exe", hosted[_i].runner), expected_hash());
}
END_TEST

static const char *const machines[] = {"wasm32", "cortex-m0", "stm8"};

START_TEST(bare_machines_give_the_same_order) {
    run_silent("cp \"$SOURCE_DIR\"/out/any.h .");
    ck_assert_str_eq(run_ok(SCRIPT("c/scripts/run-on") " %s " PROGRAM("any_bare.c"), machines[_i]),
                     expected_hash());
}
END_TEST

START_TEST(an_atmega328p_gives_the_same_order) {
    write_main();
    run_silent("avr-gcc -mmcu=atmega328p -Os" C99 " " OUT "-c " PROGRAM("any_bare.c"));
    run_silent("avr-gcc -mmcu=atmega328p -Os any_bare.o main.c " PROGRAMS "/avr_console.c");
    run_ok("timeout 100 simavr -m atmega328p -f 16000000 a.out 2>&1 | grep %s", expected_hash());
}
END_TEST

START_TEST(both_libraries_of_cxx_give_the_same_order) {
    const char *build = OUT STRICT_FLAGS " -Wold-style-cast " PROGRAM("any_engines.cc");
    run_silent("g++ -std=c++11 %s -o gnu", build);
    run_silent("clang++ -std=c++20 -stdlib=libc++ %s -o llvm", build);
    run_ok("objdump -p llvm | grep 'NEEDED.*libc++'");
    run_silent("./gnu >gnu.txt && ./llvm | cmp - gnu.txt && ./gnu words >words");
    ck_assert_str_eq(run_ok("sed -n 2,8p gnu.txt"),
                     run_ok("for n in 1 2 5 16 17 52 1000; do "
                            "shufgen sample -n $n --random words --count 1; done"));
}
END_TEST

void add_any_tests(TCase *tests) {
    add_tiered_loop_test(tests, hosted_toolchains_give_the_same_order, 1, COUNT_OF(hosted));
    tcase_add_loop_test(extra(tests), bare_machines_give_the_same_order, 0, COUNT_OF(machines));
    tcase_add_test(extra(tests), an_atmega328p_gives_the_same_order);
    tcase_add_test(extra(tests), both_libraries_of_cxx_give_the_same_order);
}
