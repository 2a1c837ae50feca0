"""Builds and runs the race for one size, element type, compiler and set of flags."""

import math
import subprocess
from dataclasses import dataclass
from pathlib import Path

SOURCES = Path(__file__).resolve().parent
PEERS = ("plain", "batched", "constant", "patient", "unrolled", "std", "gsl")
CXX = {"gcc": "g++", "clang": "clang++"}
FLAGS = {
    "native": ["-O3", "-march=native"],
    "plain": ["-O2"],
    "avx2": ["-O3", "-march=haswell", "-DSHUFGEN_NO_AVX512"],
    "portable": ["-O3", "-march=native", "-DSHUFGEN_PORTABLE"],
}
LARGEST_TABLE = 8
AUTOMATON_SIZES = (8, 16, 52)


@dataclass(frozen=True)
class Case:
    n: int
    size: int
    compiler: str
    flags: str = "native"
    arrays: int = 1
    cold: bool = False


def fastest_peer(times: dict[str, float]) -> float:
    return min(times[peer] for peer in PEERS)


def generate(shufgen: Path, case: Case, folder: Path) -> list[str]:
    """Writes a header for each method that suits the case. Returns the macros that say which."""
    methods = {"chain": "chain", "classic": "fisher-yates"}
    if case.n <= LARGEST_TABLE:
        methods["table"] = "table"
    if case.n in AUTOMATON_SIZES and case.size == 1:
        methods["automaton"] = "automaton"
    is_default = case.size == (1 if case.n <= 1 << 8 else 2 if case.n <= 1 << 16 else 4)
    element = [] if is_default else ["--element", f"uint{8 * case.size}_t"]
    for name, method in methods.items():
        output = str(folder / f"{name}.h")
        subprocess.run([shufgen, "-n", str(case.n), "-m", method, "-o", output, *element],
                       check=True)
    return [f"-DWITH_{name.upper()}" for name in methods]


def race(shufgen: Path, case: Case, folder: Path) -> dict[str, float]:
    """Nanoseconds for each permutation, by contender."""
    fewest_words = math.ceil(math.lgamma(case.n + 1) / math.log(2) / 64)
    flags = [*FLAGS[case.flags], *generate(shufgen, case, folder), f"-I{folder}",
             f"-DLENGTH={case.n}", f"-DELEMENT=uint{8 * case.size}_t",
             f"-DFEWEST_WORDS={fewest_words}", f"-DARRAY_COUNT={case.arrays}"]
    standard, program = folder / "standard.o", folder / "race"
    subprocess.run([CXX[case.compiler], *flags, "-c", SOURCES / "standard.cc", "-o", standard],
                   check=True)
    subprocess.run([case.compiler, *flags, SOURCES / "race.c", SOURCES / "peers.c", standard,
                    "-lgsl", "-lgslcblas", "-lm", "-o", program], check=True)
    output = subprocess.run([program, "cold" if case.cold else "warm"], check=True, text=True,
                            stdout=subprocess.PIPE).stdout
    return {name: float(time) for name, time in map(str.split, output.splitlines())}
