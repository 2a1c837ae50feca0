/* The generated C on other systems, toolchains and small machines. */
#include "benches.h"
#include "kinds.h"

#include <stdlib.h>

static const char *const vectorised[] = {"-n 52", "-n 13 --element uint32_t"};

static long number_from(const char *text) {
    return strtol(text, NULL, 10);
}

START_TEST(windows_builds_run) {
    write_benches(vectorised, COUNT_OF(vectorised));
    run_silent("shufgen -n 52 -o deck.c --testbench bench.c");
    /* With no wide vector in the code, GCC can spill none to a stack that it cannot align. */
    for (const char *level = "0s2"; *level; level++)
        run_silent("x86_64-w64-mingw32-gcc -O%c" C99 " -S deck.c && grep -q pshufb deck.s && "
                   "! grep '%%[yz]mm' deck.s",
                   *level);
    run_silent("x86_64-w64-mingw32-gcc -Os" C99 " all.c -o mingw.exe");

    run_silent(SCRIPT("c/scripts/clang-cl") " clang /O2 /c deck.c");
    run_ok("objdump -d deck.obj | grep -c vpermb");
    run_silent(SCRIPT("c/scripts/clang-cl") " clang-19 /Od /c deck.c /Foother.obj");
    run_ok("x86_64-w64-mingw32-gcc bench.c deck.obj -o clang-cl.exe");

    ck_assert_str_eq(run_ok(SCRIPT("c/scripts/wine") " mingw.exe clang-cl.exe"),
                     "PASS\nPASS\nPASS\n");
}
END_TEST

static const char *const narrowed[] = {"-mno-evex512", "-mavx10.1-256", "-mavx10.1-512",
                                       "-march=icelake-server -mno-evex512"};

START_TEST(clang_19_compiles_it_whatever_the_vector_width) {
    run_silent("shufgen -n 52 --element int -o deck.c");
    run_silent("clang-19 -O0 %s" C99 " -c deck.c", narrowed[_i]);
}
END_TEST

START_TEST(memory_sanitizer_finds_nothing) {
    write_benches(vectorised, COUNT_OF(vectorised));
    run_benches("clang -O0 -fsanitize=memory", "setarch -R", COUNT_OF(vectorised));
    run_silent("objdump -d all >all.s && grep -q vpblendvb all.s && ! grep vpermb all.s");
}
END_TEST

START_TEST(it_needs_nothing_of_the_compilers_own_library) {
    run_silent("shufgen -n 52 -o deck.c --testbench bench.c");
    run_silent("%s bench.c deck.c -nodefaultlibs -lc", _i ? "clang -O2" : "gcc -O0");
    ck_assert_str_eq(run_ok("./a.out"), "PASS\n");
}
END_TEST

/* The kernel, which asks the CPU apart from us, says which path should run. */
START_TEST(the_cpu_is_recognised) {
    run_silent("shufgen -n 52 -o deck.h");
    write_file("main.c", "#include \"deck.h\"\nint main(void) { return deck_ask_cpu_(); }\n");
    run_silent("clang main.c");
    static const char *const needs[] = {"ssse3", "avx2", "avx512vbmi avx512vl avx512dq avx512bw"};
    int level = 1;
    for (size_t i = 0; i < COUNT_OF(needs); i++)
        level +=
            run("for flag in %s; do grep -qw $flag /proc/cpuinfo || exit; done", needs[i]).status ==
            0;
    ck_assert_int_eq(run("./a.out").status, level);
    ck_assert_int_eq(run("qemu-x86_64 -cpu Opteron_G1 ./a.out").status, 1);
    ck_assert_int_eq(run("qemu-x86_64 -cpu Nehalem ./a.out").status, 2);
    ck_assert_int_eq(run("qemu-x86_64 -cpu SandyBridge ./a.out").status, 2);
    ck_assert_int_eq(run("qemu-x86_64 -cpu Haswell,-xsave ./a.out").status, 2);
    ck_assert_int_eq(run("qemu-x86_64 -cpu Haswell ./a.out").status, 3);
}
END_TEST

START_TEST(only_the_cpus_answer_is_kept_and_flags_do_away_with_it) {
    run_silent("shufgen -n 16 --functions shuffle -o deck.c");
    const char *data = "clang -O2 $flags -c deck.c && nm deck.o | grep -c ' [BbDdC] '";
    ck_assert_str_eq(run_ok("%s", data), "1\n");
    ck_assert_str_eq(run("flags=-mssse3; %s", data).out, "0\n");
    ck_assert_str_eq(run("flags=-DSHUFGEN_NO_VECTORS; %s", data).out, "0\n");
}
END_TEST

START_TEST(common_macros_of_the_users_do_no_harm) {
    write_benches(kinds, COUNT_OF(kinds));
    run_silent("for set in '-n 12' '-n 52' '--blocks 70x2'; do "
               "shufgen $set --functions rank,apply -o \"sets${set##*[ x]}.h\" || exit; done");
    run_silent("printf '#include <immintrin.h>\\n#include \"types.h\"\\n' >user.c && "
               "for name in local size count byte word bit near far small; do "
               "echo \"#define $name ?\"; done >>user.c && "
               "printf '#define %%s(a, b) ?\\n' min max >>user.c && "
               "printf '#include \"%%s\"\\n' s*.h >>user.c");
    run_silent("clang -fsyntax-only user.c && clang++ -x c++ -fsyntax-only user.c");
}
END_TEST

static const char *const cxx_builds[] = {"g++ -std=c++11 -Wuseless-cast",
                                         "g++ -std=c++23 -Wuseless-cast", "clang++ -std=c++14",
                                         "clang++ -std=c++17", "clang++-19 -std=c++23"};

START_TEST(it_is_silent_in_cxx) {
    write_benches(kinds, COUNT_OF(kinds));
    run_silent("shufgen -n 9 --rng mrand48 --include '<stdlib.h>' --random-bits 32 -o s.h");
    run_silent("printf '#include \"%%s\"\\n' types.h s*.h >user.cc");
    run_silent("%s -Wold-style-cast " STRICT_FLAGS " -fsyntax-only user.cc", cxx_builds[_i]);
}
END_TEST

static const char *const object_methods[] = {"-n 20", "-n 6 -m table",
                                             "-n 20 --group dihedral -m automaton"};

START_TEST(cxx_objects_are_moved_and_need_no_default_constructor) {
    static const char *const types[][2] = {{"anchors", "anchored"},
                                           {"tags", "tag"},
                                           {"owners", "owner"},
                                           {"deck", "std::string"},
                                           {"couples", "couple"}};
    for (size_t i = 0; i < COUNT_OF(types); i++)
        run_silent("shufgen %s --functions shuffle --element %s -o %s.h", object_methods[_i],
                   types[i][1], types[i][0]);
    run_silent("clang++ -std=c++11 " STRICT_FLAGS " -I. " PROGRAMS "/objects.cc -o program");
    const char *draw = run_ok("shufgen sample %s --seed 3", object_methods[_i]);
    ck_assert_str_eq(run_ok("./program"), text_of("%s%s%s%s%s", draw, draw, draw, draw, draw));
}
END_TEST

/* The limits are those of docs/c.md. */
static const struct {
    const char *options;
    long most_bytes;
} stacks[] = {
    {"-n 70000 --take 65", 2048 + 4 * 65 * 4},
    {"-n 1048576 --take 2000", 2048 + 4 * 2000 * 4},
    {"-n 8000 --take 100", 2048 + 16384},
    {"-n 256", 2048 + 42 * 1024},
    {"-n 256 --take 128 --random-bits 16", 2048 + 84 * 1024},
    {"-n 177 --random-bits 16", 2048 + 84 * 1024},
};

START_TEST(the_stack_follows_the_sample_in_a_musl_thread) {
    run_silent("shufgen %s --functions shuffle,fill -o deck.h", stacks[_i].options);
    run_silent("musl-gcc -O1 -I. -idirafter \"$(gcc -print-file-name=include)\" " PROGRAMS
               "/stack.c");
    ck_assert_int_le(number_from(run_ok("./a.out")), stacks[_i].most_bytes);
}
END_TEST

static const char *const bare_options[] = {"-n 52", "-n 5 -m table", "-n 6 -m automaton",
                                           "-n 100 --group alternating --random-bits 16"};

START_TEST(bare_machines_give_the_same_draws) {
    static const char *const machines[] = {"wasm32", "cortex-m0", "stm8"};
    run_silent("shufgen %s --functions shuffle,fill -o deck.h", bare_options[_i]);
    const char *hash = run_ok(SCRIPT("c/scripts/run-on") " host");
    ck_assert_int_gt(number_from(hash), 0);
    for (size_t i = 0; i < COUNT_OF(machines); i++)
        assert_same_lines(run_ok(SCRIPT("c/scripts/run-on") " %s", machines[i]), hash, machines[i]);
}
END_TEST

START_TEST(a_cortex_m0_needs_no_library_and_no_data) {
    run_silent("shufgen %s -o deck.c", bare_options[_i]);
    run_silent(
        "clang --target=thumbv6m-none-eabi -mcpu=cortex-m0 -Os -ffreestanding -nostdlibinc" C99
        " -c deck.c");
    run_ok("arm-none-eabi-nm deck.o >symbols && grep ' T deck_fill' symbols");
    /* Only the compiler's own arithmetic helpers may be left undefined. */
    ck_assert_str_eq(run("grep -E ' [UBbDdC] ' symbols | grep -v ' U __aeabi_'").out, "");
}
END_TEST

START_TEST(a_cortex_m0_gets_the_small_form_at_any_level) {
    static const char *const compilers[] = {"arm-none-eabi-gcc -mthumb",
                                            "clang --target=thumbv6m-none-eabi"};
    run_silent("shufgen -n 52 -m fisher-yates -o deck.c");
    for (const char *level = "0123s"; *level; level++) {
        run_silent("for form in -S -c; do %s -mcpu=cortex-m0 -O%c -ffreestanding -fstack-usage "
                   "$form deck.c || exit; done",
                   compilers[_i], *level);
        ck_assert_int_le(number_from(run_ok(SCRIPT("c/scripts/deepest-stack") " deck.s deck.su")),
                         256);
        ck_assert_int_le(number_from(run_ok("size deck.o | tail -n 1")), 3000);
    }
}
END_TEST

static const char *const avr_options[] = {"-n 16", "--generators m11.txt", "-n 6 -m automaton"};

START_TEST(the_test_bench_runs_on_an_atmega328p) {
    write_file("m11.txt", "(1,2,3,4,5,6,7,8,9,10,11)\n(3,7,11,8)(4,10,5,6)\n");
    run_silent("shufgen %s -o deck.h --testbench bench.c", avr_options[_i]);
    run_silent("avr-gcc -mmcu=atmega328p -Os" C99 " -c bench.c && "
               "avr-g++ -x c++ -std=c++11 -mmcu=atmega328p -Wall -fsyntax-only bench.c && "
               "avr-gcc -mmcu=atmega328p -Os bench.o " PROGRAMS "/avr_console.c -o bench.elf");
    run_ok("timeout 100 simavr -m atmega328p -f 16000000 bench.elf 2>&1 | grep 'PASS[^,]'");
}
END_TEST

Suite *test_suite(void) {
    Suite *suite = suite_create("toolchains");
    TCase *hosted = add_case(suite, "hosted"), *languages = add_case(suite, "languages");
    TCase *windows = add_case(suite, "windows"), *bare = add_case(suite, "bare");
    tcase_add_test(windows, windows_builds_run);
    tcase_add_loop_test(hosted, clang_19_compiles_it_whatever_the_vector_width, 0,
                        COUNT_OF(narrowed));
    tcase_add_test(hosted, memory_sanitizer_finds_nothing);
    tcase_add_loop_test(hosted, it_needs_nothing_of_the_compilers_own_library, 0, 2);
    tcase_add_test(hosted, the_cpu_is_recognised);
    tcase_add_test(hosted, only_the_cpus_answer_is_kept_and_flags_do_away_with_it);
    tcase_add_loop_test(hosted, the_stack_follows_the_sample_in_a_musl_thread, 0, COUNT_OF(stacks));
    tcase_add_test(languages, common_macros_of_the_users_do_no_harm);
    tcase_add_loop_test(languages, it_is_silent_in_cxx, 0, COUNT_OF(cxx_builds));
    tcase_add_loop_test(languages, cxx_objects_are_moved_and_need_no_default_constructor, 0,
                        COUNT_OF(object_methods));
    tcase_add_loop_test(bare, bare_machines_give_the_same_draws, 0, COUNT_OF(bare_options));
    tcase_add_loop_test(bare, a_cortex_m0_needs_no_library_and_no_data, 0, COUNT_OF(bare_options));
    tcase_add_loop_test(bare, a_cortex_m0_gets_the_small_form_at_any_level, 0, 2);
    tcase_add_loop_test(bare, the_test_bench_runs_on_an_atmega328p, 0, COUNT_OF(avr_options));
    return suite;
}
