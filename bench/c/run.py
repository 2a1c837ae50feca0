"""Prints the C benchmark's tables, and then the targets that it missed."""

import argparse
import resource
import shutil
import sys
import tempfile
from dataclasses import replace
from pathlib import Path
from typing import Callable, Iterable, Optional, Union

from race import ROOT, SOURCES, Case, Times, Track, fastest_peer, run
from release import find_release

COMPILERS = ("gcc", "clang")
SIZES = [(4, 1), (8, 1), (11, 1), (16, 1), (16, 4), (32, 1), (52, 1), (52, 4), (52, 8), (64, 1),
         (100, 1), (160, 1), (256, 1), (1000, 4), (65536, 4), (1048576, 4)]
# The least ratios that we aim for, by n and an element's bytes. Everywhere else they are 1.
CALL_TO_PEER = {(8, 1): 2.2, (16, 1): 2.2, (32, 1): 1.3, (52, 1): 1.3, (64, 1): 1.3,
                (52, 4): 2.0, (52, 8): 1.6}
FILL_TO_PEER = {16: 3.0, 32: 2.0, 52: 2.0, 64: 2.0}
JOB_TO_PEER = {"strata": 1.3}
NOISE = 0.05  # a ratio this close to 1 is level
AVX2 = "-O3 -march=haswell -DSHUFGEN_NO_AVX512"
NATIVE = "-O3 -march=native"
BUILDS = (NATIVE, AVX2, f"{NATIVE} -DSHUFGEN_NO_VECTORS", f"{NATIVE} -DSHUFGEN_PORTABLE")
SWAPS = ("classic", "-m fisher-yates")


def print_row(cells: Iterable[object]) -> None:
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def print_heading(title: str, *columns: str) -> None:
    print(f"\n{title}\n")
    print_row(columns)
    print_row("---" for _ in columns)


def nanoseconds(times: Iterable[float]) -> str:
    return ", ".join(f"{time:.1f}" if time < 100 else f"{time:.0f}" for time in times)


def time_of(times: Times, name: str) -> float:
    return fastest_peer(times) if name == "peer" else times[name]


def cpu_seconds(*command: Union[str, Path]) -> float:
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    run(*command)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


class Bench:
    def __init__(self, track: Track, plot: Path) -> None:
        self.track, self.plot = track, plot
        self.misses: list[str] = []

    def both(self, case: Case) -> list[Times]:
        return [self.track.times(replace(case, compiler=compiler)) for compiler in COMPILERS]

    def durations(self, case: Case, name: str) -> str:
        races = self.both(case)
        known = name == "peer" or name in races[0]
        return nanoseconds(time_of(times, name) for times in races) if known else ""

    def judge(self, what: str, values: list[float], target: Optional[float]) -> str:
        text = ", ".join(f"{value:.2f}" for value in values)
        aim = f" (aim {target})" if target and target > 1 else ""
        if target is None or round(min(values), 2) >= (target if target > 1 else 1 - NOISE):
            return text + aim
        self.misses.append(f"{what}: {text}, for a target of {target}")
        return f"{text}{aim} MISS"

    def ratios(self, case: Case, name: str, rival: str, target: Optional[float] = 1.0) -> str:
        """How many times as fast as its rival a contender is."""
        races = self.both(case)
        if name not in races[0] or (rival != "peer" and rival not in races[0]):
            return ""
        what = (f"{'_fill' if 'fill' in name else 'one call'} against "
                f"{'the peer' if rival == 'peer' else '1.1'}, n = {case.n} of {case.size} bytes, "
                f"{case.flags} {case.options}".rstrip())
        return self.judge(what, [time_of(times, rival) / times[name] for times in races], target)

    def targets(self) -> None:
        print_heading("Default options at -O2", "n", "bytes", "peer, ns", "one call, ns",
                      "to peer", "to 1.1", "`_fill`, ns", "to peer", "to 1.1")
        points = ""
        for n, size in SIZES:
            case = Case(n, size, "", fills=size == 1)
            print_row([n, size, self.durations(case, "peer"), self.durations(case, "new"),
                       self.ratios(case, "new", "peer", CALL_TO_PEER.get((n, size), 1.0)),
                       self.ratios(case, "new", "old"), self.durations(case, "new_fill"),
                       self.ratios(case, "new_fill", "peer", FILL_TO_PEER.get(n, 1.0)),
                       self.ratios(case, "new_fill", "old_fill")])
            if size == 1 or n > 256:
                ratios = [fastest_peer(times) / times.get(name, float("nan"))
                          for times in self.both(case) for name in ("new", "new_fill")]
                points += " ".join(map(str, [n, *ratios])) + "\n"
        data = self.track.folder / "ratios"
        data.write_text(points)
        run("gnuplot", "-c", SOURCES / "plot.gp", data, self.plot)

    def contenders(self) -> None:
        cases = [Case(n, 1, "") for n in (8, 16, 52, 256)]
        print_heading("Every contender, in ns; old is 1.1", "contender",
                      *(f"n = {case.n}" for case in cases))
        for name in self.both(cases[0])[0]:
            print_row([name, *(self.durations(case, name) for case in cases)])

    def race_automata(self, rows: list[tuple[str, int, str]]) -> None:
        print_heading("-m automaton at -O2", "group", "1.1, ns", "now, ns", "ratio")
        for title, n, options in rows:
            case = Case(n, 1, "", "-O2", f"-m automaton {options}", fills=False, has_peers=False)
            print_row([title, self.durations(case, "old"), self.durations(case, "new"),
                       self.ratios(case, "new", "old")])

    def automaton(self) -> None:
        self.race_automata([*((f"S_{n}", n, "") for n in (8, 16, 52)),
                            ("M_11", 11, f"--generators '{SOURCES}/m11.txt' --with-powers")])

    def cube(self) -> None:
        options = f"--generators '{ROOT}/examples/cube.txt' --with-powers --max-rom 32M"
        self.race_automata([("2x2x2 cube", 24, options)])

    def unroll(self) -> None:
        others = (("full", "--unroll full"), ("none", "--unroll none"), SWAPS)
        print_heading("Other options at -O2, in ns", "n", "default", *(text for _, text in others))
        for n in (52, 256):
            case = Case(n, 1, "", "-O2", others=others, fills=False, has_peers=False)
            print_row([n, *(self.durations(case, name) for name in ["new", *dict(others)])])

    def paths(self) -> None:
        print_heading("Other builds, for bytes",
                      "flags", "n", "one call, to peer", "to 1.1", "`_fill`, to peer", "to 1.1")
        for flags in BUILDS:
            for n in (16, 52):
                case = Case(n, 1, "", flags)
                print_row([flags, n, self.ratios(case, "new", "peer", None),
                           self.ratios(case, "new", "old"),
                           self.ratios(case, "new_fill", "peer", None),
                           self.ratios(case, "new_fill", "old_fill")])

    def neon(self) -> None:
        if not (shutil.which("aarch64-linux-gnu-gcc") and shutil.which("qemu-aarch64")):
            print("\nNEON is not counted: that needs aarch64-linux-gnu-gcc and qemu-aarch64.")
            return
        print_heading("Instructions for each draw of _fill on AArch64, with GCC at -O2", "n",
                      "now", "1.1")
        for n in (8, 12, 24, 52):
            print_row([n, *(self.track.instructions(program, n) if program else ""
                            for program in (self.track.shufgen, self.track.release))])

    def cold(self) -> None:
        print_heading("One call with cold code and tables, in ns", "n", "peer", "default", SWAPS[1])
        case = Case(52, 1, "", others=(SWAPS,), fills=False, cold=True)
        print_row([case.n, *(self.durations(case, name) for name in ("peer", "new", "classic"))])

    def print_jobs(self, title: str, source: str, flags: str) -> None:
        races = [self.track.race(name, f"-O2 {flags}", SOURCES / source) for name in COMPILERS]
        for job in dict.fromkeys(name.split(".")[0] for name in races[0]):
            peer = [min(time for name, time in times.items() if name.startswith(f"{job}.peer"))
                    for times in races]
            ours, swaps = ([times[name] for times in races if name in times]
                           for name in (f"{job}.default", f"{job}.fisher-yates"))
            ratios = [theirs / time for theirs, time in zip(peer, ours)]
            print_row([f"{title}: {job}", nanoseconds(peer), nanoseconds(ours), nanoseconds(swaps),
                       self.judge(f"{title}: {job}", ratios, JOB_TO_PEER.get(job, 1.0))])

    def jobs(self) -> None:
        print_heading("Whole jobs at -O2, in ns for a deal or a resample", "job", "peer", "default",
                      SWAPS[1], "default to peer")
        sizes = run("awk", "-f", ROOT / "examples/permutation_test.awk",
                    ROOT / "examples/scores.txt")
        (self.track.folder / "sizes.h").write_text(sizes)
        size = {words[1]: words[2] for words in map(str.split, sizes.splitlines())}
        strata = f"--blocks {size['STRATA']} --element double --functions shuffle"
        for name, options in {"board": "-n 52 --choose 5", "chain": "-n 48",
                              "classic": f"-n 48 {SWAPS[1]}", "strata": strata,
                              "swapped": f"{strata} {SWAPS[1]}",
                              "treated": f"-n {size['SUBJECTS']} --choose {size['TREATED']}"
                              }.items():
            self.track.generate(name, options)
        self.print_jobs("poker", "poker.c", "-DLENGTH=48")
        self.print_jobs("poker with a 1 MiB table", "poker.c", "-DLENGTH=48 -DLOOK_UPS=4")
        self.print_jobs("permutation test", "resample.c", "")

    def secrets(self) -> None:
        tables = run(sys.executable, "-B", ROOT / "bench/secrets/run.py", self.track.shufgen)
        print(tables, end="")
        self.misses += [f"secrets: {line}" for line in tables.splitlines() if "(miss)" in line]

    def costs(self) -> None:
        print_heading("CPU time to generate, and to compile every function at -O2", "options",
                      "generation, ms", "source, KB", "compiling, s")
        source = self.track.folder / "deck.c"
        for options in ("-n 52", "-n 52 -m automaton"):
            generation = cpu_seconds(self.track.shufgen, *options.split(), "-o", source)
            seconds = [cpu_seconds(name, "-O2", "-c", source, "-o", source.with_suffix(".o"))
                       for name in COMPILERS]
            print_row([options, f"{1000 * generation:.0f}", round(source.stat().st_size / 1000),
                       ", ".join(f"{time:.1f}" for time in seconds)])


USUAL: list[Callable[[Bench], None]] = [Bench.targets, Bench.contenders, Bench.automaton,
                                        Bench.unroll, Bench.paths, Bench.neon, Bench.cold,
                                        Bench.jobs, Bench.secrets, Bench.costs]
SECTIONS = {section.__name__: section for section in [*USUAL, Bench.cube]}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--release", type=Path, help="shufgen 1.1; by default, built from history")
    parser.add_argument("shufgen", type=Path)
    parser.add_argument("plot", type=Path)
    parser.add_argument("sections", nargs="*")
    given = parser.parse_args()
    if not set(given.sections) <= set(SECTIONS):
        parser.error(f"the sections are: {' '.join(SECTIONS)}")
    shufgen = given.shufgen.resolve()
    release = find_release(given.release, ROOT, shufgen.parent / "release-1.1")
    macros = run("gcc", "-march=native", "-dM", "-E", "-x", "c", "/dev/null")
    vectors = [name for name in ("AVX2", "AVX512VBMI", "ARM_NEON") if f"__{name}" in macros]
    print(f"This CPU has: {', '.join(vectors) or 'no wide vectors'}. Each cell is GCC, then Clang.")
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Track(shufgen, release, Path(folder)), given.plot)
        for section in [SECTIONS[name] for name in given.sections] or USUAL:
            section(bench)
    print(f"\nMissed targets: {len(bench.misses)}", *bench.misses, sep="\n- ")
    if not release:
        print("Release 1.1 was not at hand, so the targets against it were not checked.")


if __name__ == "__main__":
    main()
