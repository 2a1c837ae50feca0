"""Races the Python and Rust examples against NumPy, and prints the table of examples/README.md."""

import argparse
import ctypes
import importlib
import itertools
import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any, Callable

import numpy as np

HERE = Path(__file__).resolve().parent
EXAMPLES = HERE.parent.parent / "examples"
LENGTHS = [4, 16, 52, 1000, 100_000, 10_000_000]
ELEMENTS_A_TURN = 16384
SECONDS_A_LENGTH = 1.5
FEWEST_TURNS = 5


def build(shufgen: Path, folder: Path) -> None:
    """Builds copies of both examples as their users would, and the Rust racer."""
    built = shutil.ignore_patterns("target", "*.so", "shuffle?.h")
    for language in "python", "rust":
        shutil.copytree(EXAMPLES / language, folder / language, ignore=built)
    commands: list[list[Any]] = [
        ["make", "-s", "-C", "python"],
        ["cargo", "build", "-q", "--release", "--offline", "--manifest-path=rust/Cargo.toml"],
        ["rustc", "-O", "--edition=2021", "--crate-type=cdylib", HERE / "racer.rs",
         "--extern=shuffler=target/release/libshuffler.rlib"],
    ]
    settings = {**os.environ, "SHUFGEN": str(shufgen), "CARGO_TARGET_DIR": str(folder / "target")}
    for command in commands:
        subprocess.run(command, cwd=folder, env=settings, check=True)


def racers(folder: Path, length: int) -> tuple[int, dict[str, Callable[[], object]]]:
    """The number of rows, and functions that each shuffle them all. NumPy is fastest on int64."""
    table = np.tile(np.arange(length, dtype=np.int64), (max(1, ELEMENTS_A_TURN // length), 1))
    rows, address, seeds = list(table), table.ctypes.data, itertools.count()
    theirs, ours = np.random.default_rng(1), importlib.import_module("shuffler").Generator(1)
    rust = ctypes.CDLL(str(folder / "libracer.so")).race
    rust.argtypes = [ctypes.c_void_p, ctypes.c_size_t, ctypes.c_size_t, ctypes.c_uint64]
    rust.restype = None

    def row_by_row(shuffle: Callable[[Any], None]) -> None:
        for row in rows:
            shuffle(row)

    return len(rows), {
        "NumPy `shuffle`": lambda: row_by_row(theirs.shuffle),
        "Python `shuffle`": lambda: row_by_row(ours.shuffle),
        "NumPy `permuted`": lambda: theirs.permuted(table, axis=1, out=table),
        "Python `shuffle_each_row`": lambda: ours.shuffle_each_row(table),
        "Rust `shuffle_each_row`": lambda: rust(address, table.size, length, next(seeds)),
    }


def race(folder: Path, length: int) -> dict[str, float]:
    """The nanoseconds of CPU time a row, in each racer's median turn. The racers alternate."""
    rows, runs = racers(folder, length)
    times: dict[str, list[int]] = {name: [] for name in runs}
    turns, end = 0, time.monotonic() + SECONDS_A_LENGTH
    while turns < FEWEST_TURNS or time.monotonic() < end:
        for name, run in runs.items():
            start = time.thread_time_ns()
            run()
            times[name].append(time.thread_time_ns() - start)
        turns += 1
    return {name: float(np.median(times[name])) / rows for name in runs}


def with_unit(nanoseconds: float) -> str:
    rounded = float(f"{nanoseconds:.2g}")
    scale, unit = (1e6, "ms") if rounded >= 1e6 else (1e3, "µs") if rounded >= 1e3 else (1, "ns")
    return f"{rounded / scale:.{int(rounded < 10 * scale)}f} {unit}"


def print_table(folder: Path, lengths: list[int]) -> None:
    sys.path.insert(0, str(folder / "python"))
    times = {length: race(folder, length) for length in lengths}
    names = list(times[lengths[0]])
    print(f"NumPy {np.__version__}, time for one row of int64\n")
    print("| Length of a row |", *(f"{name} |" for name in names))
    print("|" + " --- |" * (1 + len(names)))
    for length, row in times.items():
        print(f"| {length:,} |", *(f"{with_unit(row[name])} |" for name in names))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("shufgen", type=Path)
    parser.add_argument("lengths", type=int, nargs="*", default=LENGTHS)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        build(options.shufgen.resolve(), Path(folder))
        print_table(Path(folder), options.lengths)


if __name__ == "__main__":
    main()
