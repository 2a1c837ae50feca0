"""Races --up-to against std::shuffle and a tuned batched Fisher-Yates, and prints the table of
docs/run-time-length.md."""

import argparse
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path

SOURCE = Path(__file__).resolve().parent / "race.cc"
COMPILERS = {"gcc": "g++", "clang": "clang++"}
LONGEST = 2**32 - 1
# The flags of each path, and what the CPU needs for it.
PATHS = {
    "avx2": ("-mavx2 -DSHUFGEN_NO_AVX512", "avx2"),
    "avx512": ("-march=icelake-client", "avx512vbmi"),
    "default": ("", "sse2"),
}
SHUFFLES = ("standard", "batched", "patient")
REDRAWS = ("redraw", "redraw_unrolled")


@dataclass(frozen=True)
class Row:
    name: str
    shortest: int
    longest: int
    racer: str = "longest"
    peers: tuple[str, ...] = SHUFFLES
    element_bytes: int = 4


ROWS = [
    Row("short, --up-to 16", 2, 16, "sixteen"),
    Row("short", 2, 16),
    *(Row(f"short, {size}-byte elements", 2, 16, element_bytes=size) for size in (1, 2, 8)),
    Row("middling", 17, 64),
    Row("middling", 17, 1000),
    Row("long", 16_000_000, 16_000_000),
    Row("indices, --take 5, against a loop", 50, 2000, "five", ("redraw",)),
    Row("indices, --take 5", 50, 2000, "five", REDRAWS),
    Row("indices, --take 5", 100_000, 600_000, "five", REDRAWS),
    *(Row("engine, xoshiro", *lengths, "engine", ("standard",))
      for lengths in ((2, 16), (17, 1000), (16_000_000, 16_000_000))),
    *(Row("engine, mt19937_64", *lengths, "twister", ("standard_twister",))
      for lengths in ((2, 16), (17, 1000))),
]


def run(*command: object) -> str:
    return subprocess.run([str(word) for word in command], check=True, text=True,
                          stdout=subprocess.PIPE).stdout


def build(shufgen: Path, folder: Path, compiler: str, path: str, element_bytes: int) -> Path:
    program, element = folder / f"{compiler}-{path}-{element_bytes}", f"uint{8 * element_bytes}_t"
    if not program.exists():
        run(shufgen, "--up-to", 16, "--element", element, "-o", folder / "sixteen.h")
        run(shufgen, "--up-to", LONGEST, "--element", element, "-o", folder / "longest.h")
        run(shufgen, "--up-to", LONGEST, "--take", 5, "-o", folder / "five.h")
        run(COMPILERS[compiler], "-O2", *PATHS[path][0].split(), f"-DELEMENT={element}",
            f"-I{folder}", SOURCE, "-o", program)
    return program


def race(program: Path, row: Row) -> str:
    printed = run(program, row.shortest, row.longest, row.racer, *row.peers)
    ours, *peers = (float(line.split()[1]) for line in printed.splitlines())
    time = f"{ours / 1e6:.0f} ms" if ours > 1e6 else f"{ours:.{1 if ours < 100 else 0}f} ns"
    return f"{time}, {min(peers) / ours:.2f} times"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("shufgen", type=Path)
    parser.add_argument("rows", nargs="*", help="the starts of their names; default: all")
    parser.add_argument("--compilers", default="gcc,clang")
    parser.add_argument("--paths", default="avx2,avx512", help=f"of {', '.join(PATHS)}")
    options = parser.parse_args()
    flags = Path("/proc/cpuinfo").read_text().split()
    paths = [path for path in options.paths.split(",") if PATHS[path][1] in flags]
    for path in sorted(set(options.paths.split(",")) - set(paths)):
        print(f"This CPU cannot run the path {path}.\n")
    builds = [(compiler, path) for path in paths for compiler in options.compilers.split(",")]

    print("| Job | Lengths |", *(f"{compiler}, {path} |" for compiler, path in builds))
    print("|" + " --- |" * (2 + len(builds)))
    with tempfile.TemporaryDirectory() as folder:
        for row in ROWS:
            if not row.name.startswith(tuple(options.rows or [""])):
                continue
            programs = [build(options.shufgen.resolve(), Path(folder), *kind, row.element_bytes)
                        for kind in builds]
            lengths = " to ".join(f"{length:,}" for length in sorted({row.shortest, row.longest}))
            cells = (f"{race(program, row)} |" for program in programs)
            print(f"| {row.name} | {lengths} |", *cells, flush=True)


if __name__ == "__main__":
    main()
