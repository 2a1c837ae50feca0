"""Builds and runs races. Each gives nanoseconds for a draw, by contender."""

import functools
import math
import shlex
import subprocess
from dataclasses import dataclass
from pathlib import Path
from typing import Iterable, Optional, Union

SOURCES = Path(__file__).resolve().parent
ROOT = SOURCES.parent.parent
PEERS = ("plain", "batched", "constant", "patient", "unrolled", "standard", "gsl")
CXX = {"gcc": "g++", "clang": "clang++"}

Times = dict[str, float]


@dataclass(frozen=True)
class Case:
    """`new` has the options, and `old` is the same from release 1.1."""
    n: int
    size: int
    compiler: str
    flags: str = "-O2"
    options: str = ""
    others: tuple[tuple[str, str], ...] = ()  # the names and options of more shufflers
    fills: bool = True
    has_peers: bool = True
    cold: bool = False


def fastest_peer(times: Times) -> float:
    return min(times[peer] for peer in PEERS)


def run(*command: Union[str, Path]) -> str:
    return subprocess.run(command, check=True, text=True, stdout=subprocess.PIPE).stdout


def listing(macro: str, names: Iterable[str]) -> str:
    return f"#define {macro}(X) {' '.join(f'X({name})' for name in names)}\n"


class Track:
    def __init__(self, shufgen: Path, release: Optional[Path], folder: Path) -> None:
        self.shufgen, self.release, self.folder = shufgen, release, folder
        self.times = functools.cache(self.race_shuffles)
        self.peers = functools.cache(self.compile_peers)
        run("cc", "-O2", "-c", SOURCES / "race.c", "-o", folder / "race.o")

    def generate(self, name: str, options: str, program: Optional[Path] = None) -> None:
        run(program or self.shufgen, *shlex.split(options), "-o", self.folder / f"{name}.h")

    def race(self, compiler: str, flags: str, *inputs: Union[str, Path],
             cold: bool = False) -> Times:
        program = self.folder / "race"
        run(compiler, *flags.split(), f"-I{self.folder}", self.folder / "race.o", *inputs,
            "-o", program)
        output = run(program, "cold" if cold else "warm")
        return {name: float(time) for name, time in map(str.split, output.splitlines())}

    def compile_peers(self, compiler: str, flags: str) -> list[Union[str, Path]]:
        objects = [self.folder / f"{name}{hash((compiler, flags)):x}.o" for name in ("c", "cc")]
        run(compiler, *flags.split(), "-c", SOURCES / "peers.c", "-o", objects[0])
        run(CXX[compiler], *flags.split(), "-c", SOURCES / "standard.cc", "-o", objects[1])
        return [*objects, "-lgsl", "-lgslcblas", "-lm"]

    def write_racers(self, case: Case) -> None:
        is_default = case.size == (1 if case.n <= 1 << 8 else 2 if case.n <= 1 << 16 else 4)
        shared = f"-n {case.n}" + ("" if is_default else f" --element uint{8 * case.size}_t")
        versions = {"new": self.shufgen, **({"old": self.release} if self.release else {})}
        for name, program in versions.items():
            self.generate(f"{name}_code", f"{shared} {case.options}", program)
        for name, options in case.others:
            self.generate(f"{name}_code", f"{shared} {options}")
        called = [f"{name}_code" for name in [*versions, *dict(case.others)]]
        includes = [f'#include "{name}.h"\n' for name in called]
        (self.folder / "racers.h").write_text(
            "".join(includes) + listing("CALLED", called)
            + listing("FILLED", called[:len(versions)] if case.fills else [])
            + listing("PEERS", [*PEERS, "floor"] if case.has_peers else []))

    def race_shuffles(self, case: Case) -> Times:
        self.write_racers(case)
        fewest_words = math.ceil(math.lgamma(case.n + 1) / math.log(2) / 64)
        flags = (f"{case.flags} -DLENGTH={case.n} -DELEMENT=uint{8 * case.size}_t "
                 f"-DFEWEST_WORDS={fewest_words}")
        peer_flags = " ".join(flag for flag in flags.split() if "SHUFGEN" not in flag)
        peers = self.peers(case.compiler, peer_flags) if case.has_peers else []
        times = self.race(case.compiler, flags, SOURCES / "shuffles.c", *peers, cold=case.cold)
        return {name.replace("_code", ""): time for name, time in times.items()}

    def instructions(self, program: Path, n: int) -> int:
        """For each draw of _fill on AArch64, as QEMU counts them."""
        self.generate("chain", f"-n {n}", program)
        counted = self.folder / "count"
        run("aarch64-linux-gnu-gcc", "-O2", "-static", f"-I{self.folder}", SOURCES / "count.c",
            "-o", counted)
        step = "-singlestep" if "-singlestep" in run("qemu-aarch64", "-h") else "-one-insn-per-tb"
        traces = [subprocess.run(["qemu-aarch64", step, "-d", "exec,nochain", counted, blocks],
                                 check=True, capture_output=True).stderr for blocks in "01"]
        return round((traces[1].count(b"\n") - traces[0].count(b"\n")) / 64)
