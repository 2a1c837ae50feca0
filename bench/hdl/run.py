"""Measures every HDL method over a range of n, and checks the figures against their targets."""

import argparse
import csv
import re
import subprocess
import sys
from pathlib import Path

from measure import HERE, METHODS, PORTS, Design, Measurement, measure

SIZES = {
    ("skip", "swaps"): (4, 6, 8, 10, 12, 16, 32, 52, 64, 128, 256),
    ("fisher-yates", "swaps"): (4, 6, 8, 10, 12, 16, 32, 52, 64, 128, 256),
    ("automaton", "parallel"): (4, 8),
    ("skip", "parallel"): (8, 16, 32),
    ("skip", "seed-64"): (16,),
    ("skip", "seed-256"): (16,),
    ("fisher-yates", "parallel"): (8, 16, 32),
    ("chain", "parallel"): (4, 6, 8, 10, 12, 16),
    ("table", "parallel"): (4, 6),
    ("fisher-yates", "stream"): (64, 256, 1200, 8192),
    ("chain", "stream"): (16,),
    ("automaton", "swaps"): (4, 6, 8, 10, 12),
    ("c-16", "stream"): (256,),
    ("c-32", "stream"): (52, 256),
    ("c-64", "stream"): (256,),
    ("c-32", "swaps"): (8192,),
    ("fisher-yates", "data"): (256,),
    ("fisher-yates", "inverse"): (256,),
    ("fisher-yates", "zeroize"): (256,),
    ("c-32", "data"): (256,),
}
COLUMNS = ("method", "port", "n", "clocks", "bits", "LUT4", "FF", "BRAM", "MHz", "M/s")
ROW = "{:<13}{:<9}{:>5}{:>10}{:>10}{:>6}{:>6}{:>5}{:>6}{:>9}  {}"


def paper_rounds(n: int) -> float:
    return n - sum(1 / k for k in range(1, n + 1)) + 1 / n


def targets(design: Design, earlier: list[Measurement]) -> dict[str, float]:
    """The most clocks and LUT4s, and the fewest MHz and block RAMs, that a design may have."""
    method, port, n = design.method, design.port, design.n
    extra_clock = port == "parallel"
    goals: dict[str, float] = {}
    if port.startswith("seed-"):
        # A generator is judged beside the same design without one, if that was measured.
        for plain in earlier:
            if plain.design == Design(method, "parallel", n) and plain.mhz:
                goals = {
                    "clocks": 1.01 * plain.clocks,
                    "LUT4": plain.luts + 800,
                    "MHz": 0.85 * plain.mhz,
                }
    elif method == "automaton" and port != "stream" and n <= 12:
        goals["clocks"] = 1.01 * paper_rounds(n) + extra_clock
    elif method == "skip" and port != "stream" and 8 <= n <= 64:
        goals["clocks"] = 1.03 * paper_rounds(n) + extra_clock
        if port == "swaps":
            goals["MHz"] = 100
        if port == "swaps" and n in (16, 52):
            goals["LUT4"] = 300 if n == 16 else 450
    elif (method, port) == ("fisher-yates", "stream") and 64 <= n <= 8192:
        goals["clocks"] = 1.05 * n + 8
        if n == 256:
            goals |= {"LUT4": 600, "BRAM": 1, "MHz": 80}
    elif method == "fisher-yates" and port in PORTS:
        goals |= {"clocks": 1.05 * n + 8, "BRAM": 1}
    elif method in METHODS:
        goals["clocks"] = 1.08 * n + 8
        if (method, port, n) == ("c-32", "stream", 256):
            goals |= {"LUT4": 900, "MHz": 80}
    elif (method, port) == ("chain", "parallel") and n <= 16:
        goals |= {"clocks": 1.05, "MHz": 100}
        if n == 8:
            goals["LUT4"] = 1000
    return goals


def misses(result: Measurement, earlier: list[Measurement]) -> list[str]:
    at_most = {"clocks": result.clocks, "LUT4": result.luts}
    at_least = {"MHz": result.mhz or 0, "BRAM": result.block_rams}
    return [
        f"{name} {goal:.5g}"
        for name, goal in targets(result.design, earlier).items()
        if (at_most[name] > goal if name in at_most else at_least[name] < goal)
    ]


def cells(result: Measurement) -> list[str]:
    design, rate = result.design, result.millions_a_second()
    return [
        design.method,
        design.port,
        str(design.n),
        f"{result.clocks:.3f}",
        f"{result.random_bits:.0f}",
        str(result.luts),
        str(result.flip_flops),
        str(result.block_rams),
        f"{result.mhz:.0f}" if result.mhz else "-",
        f"{rate:.4g}" if rate else "-",
    ]


def verdict(result: Measurement, earlier: list[Measurement]) -> str:
    if misses(result, earlier):
        return "MISSED " + ", ".join(misses(result, earlier))
    notes = ["met"] * bool(targets(result.design, earlier)) + ["does not fit"] * (not result.mhz)
    return "; ".join(notes)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("shufgen", type=Path)
    parser.add_argument("folder", type=Path, help="where the table and the plot go")
    parser.add_argument("only", nargs="?", default="", help="a pattern for 'METHOD PORT N'")
    arguments = parser.parse_args()
    folder = arguments.folder
    folder.mkdir(parents=True, exist_ok=True)

    print(ROW.format(*COLUMNS, "targets"))
    results: list[Measurement] = []
    for (method, port), sizes in SIZES.items():
        for n in sizes:
            if re.search(arguments.only, f"{method} {port} {n}"):
                result = measure(str(arguments.shufgen.resolve()), folder, Design(method, port, n))
                print(ROW.format(*cells(result), verdict(result, results)).rstrip(), flush=True)
                results.append(result)

    if not arguments.only:
        with open(folder / "results.csv", "w", newline="") as table:
            csv.writer(table, lineterminator="\n").writerows([COLUMNS, *map(cells, results)])
        subprocess.run(["gnuplot", HERE / "plot.gp"], cwd=folder, check=True)
        print(f"The table and the plot are results.csv and hardware-speed.svg in {folder}.")
    return int(any(misses(result, results) for result in results))


if __name__ == "__main__":
    sys.exit(main())
