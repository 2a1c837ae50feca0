"""Compiles or simulates a shuffler with its test bench, in a way that is drawn too."""

import platform

from command import SOURCE, weighted
from options import CXX_ELEMENTS, functions

WARNINGS = ["-Wall", "-Wextra", "-Wconversion", "-Wshadow", "-pedantic"]
CXX_COMPILERS = {"gcc": "g++", "clang": "clang++"}
LEVELS = {"-O0": 5, "-O1": 3, "-O2": 4, "-O3": 3, "-Os": 3}
SANITIZERS = {"": 40, "address": 3, "undefined": 4, "address,undefined": 3}
PATHS = {"": 5, "-march=native": 2, "-DSHUFGEN_NO_VECTORS": 2, "-DSHUFGEN_PORTABLE": 1,
         "-DSHUFGEN_PORTABLE -U__SIZEOF_INT128__": 1}
if platform.machine() == "x86_64":
    PATHS |= {"-DSHUFGEN_NO_AVX512": 3, "-DSHUFGEN_NO_AVX2": 3, "-mssse3": 1}

# Builds for the vector paths that this CPU may lack: the compiler, and what runs its programs.
NEON = ["aarch64-linux-gnu-gcc", "-static"], ["qemu-aarch64"]
AVX512 = ["clang", "-Wno-psabi", f"-I{SOURCE}/tests/c/programs/emulated"], []


def draw_build(command, has_extra_tools):
    """Returns a compiler with its flags, and what runs its programs."""
    dice = command.dice("build")
    is_cxx = dice.random() < 0.25 or command.get("--element") in CXX_ELEMENTS
    compiler = weighted(dice, {"gcc": 12, "clang": 12, "tcc": 0 if is_cxx else 1})
    level, sanitizers, path = (weighted(dice, table) for table in (LEVELS, SANITIZERS, PATHS))
    standard = dice.choice(["c++11", "c++17", "c++20"] if is_cxx else ["c99", "c11", "gnu17"])
    flags = [f"-std={standard}", *WARNINGS]

    may_emulate = has_extra_tools and not is_cxx
    emulated = weighted(dice, {"": 86, "NEON": 12, "AVX-512": 2}) if may_emulate else ""
    if emulated == "NEON":
        return [*NEON[0], level, *flags], NEON[1]
    if emulated == "AVX-512":
        return [*AVX512[0], "-O0", *flags], AVX512[1]
    if compiler == "tcc":
        return ["tcc", "-Wall"], []
    if sanitizers:
        flags += [f"-fsanitize={sanitizers}", "-fno-sanitize-recover=all"]
    driver = [CXX_COMPILERS[compiler], "-x", "c++"] if is_cxx else [compiler]
    return [*driver, level, *flags, *path.split()], []


def users_flags(command):
    """What the test bench needs to check a user's generator and objects."""
    flags = [f"-I{SOURCE}/tests/sweep/programs"] if command.has("--include") else []
    if command.has("--rng"):
        flags.append("-DSHUFGEN_TEST_RNG=mixer_restart()")
    if command.has("--rng-state"):
        flags.append("-DMIXER_TAKES_STATE")
    if command.get("--element") == "anchored":
        flags += ["-DSHUFGEN_TEST_MAKE(flag)=anchored(flag)", "-DSHUFGEN_TEST_READ(e)=e.read()"]
    return flags


def beyond_the_bench(command):
    """A bench checks a user's generator by replaying it through _with, and only for shuffles."""
    if not command.has("--rng"):
        return []
    return ["_scramble"] + ["the exact draws"] * ("with" not in functions(command))


def run_c(shop, command, bench, compiler, runner):
    output = command.get("--output")
    sources = [bench, output] if output.endswith(".c") else [bench]
    if command.has("--header") and output not in sources:
        # With a header of its own, the output is a source file whatever its name.
        shop.write("source.c", f'#include "{output}"\n')
        sources.append("source.c")
    shop.run_silent(*compiler, *users_flags(command), *sources, "-o", "bench")
    shop.run_bench(*runner, "./bench", may_leave_out=beyond_the_bench(command))


def run_verilog(shop, command, bench):
    shop.run_silent("iverilog", "-g2001", "-Wall", "-o", "bench", command.get("--output"), bench)
    shop.run_bench("vvp", "-n", "bench")


def run_vhdl(shop, command, bench):
    flags = [command.dice("build").choice(["--std=93", "--std=08"])]
    if flags == ["--std=08"] and command.get("--dual-port") == "shared":
        flags += ["-frelaxed", "-Wno-shared"]
    # An older release's bench takes the place of ours in the library.
    shop.run_silent("ghdl", "-a", *flags, "-Wno-library", command.get("--output"), bench)
    shop.run_bench("ghdl", "-r", *flags, command.get("--name", "shuffler") + "_tb")


def run_verilator(shop, command, bench):
    shop.run_ok("verilator", "--binary", "-Wno-fatal", "-MAKEFLAGS", "OPT_FAST=-O0 OPT_GLOBAL=-O0",
                "-o", "bench", command.get("--output"), bench)
    shop.run_bench("obj_dir/bench")


def check_output(shop, command, has_extra_tools):
    bench = command.get("--testbench")
    if command.language == "c":
        run_c(shop, command, bench, *draw_build(command, has_extra_tools))
    elif command.language == "vhdl":
        run_vhdl(shop, command, bench)
    else:
        # `verilator` is a Perl script that takes longer to start than this does to finish.
        shop.run_silent("verilator_bin", "--lint-only", "-Wall", command.get("--output"))
        # Verilator takes seconds to build its run-time library.
        by_verilator = command.dice("build").random() < 0.03
        (run_verilator if by_verilator else run_verilog)(shop, command, bench)
    if command.has("--zeroize") and has_extra_tools:
        shop.run_silent(SOURCE / "tests/hdl/erased.sh", command.get("--output"),
                        command.get("--name", "shuffler"))


def check_with_older_bench(shop, command, bench):
    """Our own bench has tied the drawn build to our model, so the quickest build serves here."""
    if command.language == "c":
        is_cxx = command.get("--element") in CXX_ELEMENTS
        compiler = ["g++", "-x", "c++"] if is_cxx else ["gcc"]
        run_c(shop, command, bench, [*compiler, "-w", "-DSHUFGEN_NO_VECTORS"], [])
    else:
        (run_vhdl if command.language == "vhdl" else run_verilog)(shop, command, bench)
