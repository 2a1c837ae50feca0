"""Usage: run.py SHUFGEN PLOT.svg [SECTION...]. Prints the tables of docs/speed.md."""

import functools
import resource
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Callable, Iterable, Optional

from race import FLAGS, SOURCES, Case, fastest_peer, race

COMPILERS = ("gcc", "clang")
SMALL = [(n, size) for n in (8, 9, 11, 13, 15, 16) for size in (1, 2, 4)]
MEDIUM = [(n, size) for n in (17, 24, 32, 33, 52, 64) for size in (1, 4)]
OTHER = [(2, 1), (4, 1), (7, 1), (16, 8), (52, 8), (100, 1), (256, 1), (256, 4), (1000, 4),
         (4096, 4), (65536, 4), (1048576, 4)]


def targets_of(n: int, size: int) -> tuple[float, Optional[float]]:
    """The least ratios that we aim for: one call, and _fill."""
    if 8 <= n <= 16 and size <= 4:
        return (2.2 if n in (8, 16) else 2.0), (3.0 if n == 16 and size == 1 else None)
    if 17 <= n <= 64 and size in (1, 4):
        return (1.3, 2.0) if size == 1 else (1.1, None)
    return (1.05 if (n, size) == (256, 4) else 1.0), None


def print_row(cells: Iterable[object]) -> None:
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def print_heading(title: str, *columns: str) -> None:
    print(f"\n{title}\n")
    print_row(columns)
    print_row("---" for _ in columns)


def nanoseconds(time: float) -> str:
    return f"{time:.1f}" if time < 100 else f"{time:,.0f}"


class Bench:
    def __init__(self, shufgen: Path, plot: Path, folder: Path) -> None:
        self.shufgen, self.plot, self.folder = shufgen, plot, folder
        self.times = functools.cache(lambda case: race(shufgen, case, folder))

    def ratio(self, case: Case, contender: str) -> float:
        return fastest_peer(self.times(case)) / self.times(case)[contender]

    def ratios(self, cases: list[Case], contender: str, target: Optional[float] = None) -> str:
        values = [self.ratio(case, contender) for case in cases]
        missed = " (miss)" if target and round(min(values), 2) < target else ""
        return ", ".join(f"{value:.2f}" for value in values) + missed

    def durations(self, cases: list[Case], contender: Optional[str] = None) -> str:
        """Of one contender, or else of the fastest peer."""
        return " / ".join(nanoseconds(self.times(case)[contender] if contender
                                      else fastest_peer(self.times(case))) for case in cases)

    def targets(self) -> None:
        print_heading("Ratio to the fastest peer at -O3 -march=native (gcc, clang)", "n", "bytes",
                      "peer, ns", "one call, ns", "ratio", "target", "`_fill` ratio", "target")
        points = []
        for n, size in sorted(SMALL + MEDIUM + OTHER):
            cases = both(n, size)
            call, fill = targets_of(n, size)
            fills_alike = size == 1 or n > 65536
            print_row([f"{n:,}", size, self.durations(cases), self.durations(cases, "chain"),
                       self.ratios(cases, "chain", call), call,
                       self.ratios(cases, "fill", fill) if fills_alike else "", fill or ""])
            if size == (1 if n <= 256 else 4):
                points.append([n, *(self.ratio(c, x) for c in cases for x in ("chain", "fill"))])
        data = self.folder / "ratios"
        data.write_text("".join(" ".join(map(str, point)) + "\n" for point in points))
        subprocess.run(["gnuplot", "-c", SOURCES / "plot.gp", data, self.plot], check=True)

    def contenders(self) -> None:
        sizes = [(8, 1), (16, 1), (52, 1), (1000, 4)]
        print_heading("Every contender, in ns (gcc / clang)", "contender",
                      *(f"n = {n:,}" for n, _ in sizes))
        columns = [both(n, size) for n, size in sizes]
        for name in self.times(columns[0][0]):
            print_row([name, *(self.durations(cases, name) if name in self.times(cases[0]) else ""
                               for cases in columns)])

    def paths(self) -> None:
        others = [flags for flags in FLAGS if flags != "native"]
        print_heading("Other builds: ratio for one call; for _fill (gcc, clang)", "n", *others)
        for n in (8, 16, 32, 52):
            print_row([n, *("; ".join(self.ratios(both(n, 1, flags), name)
                                      for name in ("chain", "fill")) for flags in others)])

    def spread(self) -> None:
        print_heading("Eight arrays in turn: ratio for one call (gcc, clang)", "n", "1 byte",
                      "2 bytes", "4 bytes")
        for n in (8, 9, 11, 13):
            print_row([n, *(self.ratios(both(n, size, arrays=8), "chain") for size in (1, 2, 4))])

    def cold(self) -> None:
        print_heading("One call with cold code and tables, in ns (gcc / clang)", "n", "peer",
                      "chain", "fisher-yates")
        for n in (16, 52):
            cases = both(n, 1, cold=True)
            print_row([n, *(self.durations(cases, name) for name in (None, "chain",
                                                                     "fisher-yates"))])

    def costs(self) -> None:
        print_heading("CPU time to generate, and to compile every function at -O2", "n",
                      "generation, ms", "source, KB", *(f"{name}, s" for name in COMPILERS))
        source = self.folder / "deck.c"
        for n in (8, 16, 52, 64):
            generation = cpu_seconds([self.shufgen, "-n", str(n), "-o", source])
            print_row([n, f"{1000 * generation:.0f}", round(source.stat().st_size / 1000),
                       *(f"{cpu_seconds([name, '-O2', '-c', source, '-o', '/dev/null']):.1f}"
                         for name in COMPILERS)])


def both(n: int, size: int, flags: str = "native", arrays: int = 1,
         cold: bool = False) -> list[Case]:
    return [Case(n, size, compiler, flags, arrays, cold) for compiler in COMPILERS]


def cpu_seconds(command: list[str | Path]) -> float:
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    subprocess.run(command, check=True)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Path(sys.argv[1]).resolve(), Path(sys.argv[2]), Path(folder))
        sections: list[Callable[[], None]] = [bench.targets, bench.contenders, bench.paths,
                                              bench.spread, bench.cold, bench.costs]
        by_name = {section.__name__: section for section in sections}
        if not set(sys.argv[3:]) <= set(by_name):
            sys.exit(f"the sections are: {' '.join(by_name)}")
        for name in sys.argv[3:] or by_name:
            by_name[name]()


if __name__ == "__main__":
    main()
