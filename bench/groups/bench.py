"""Measures shufgen beside GAP on the same groups.

Every time is CPU time, and the best of several runs but for GAP's enumeration.
"""

import argparse
import json
import os
import shlex
import subprocess
import tempfile
from pathlib import Path
from typing import NamedTuple

HERE = Path(__file__).resolve().parent
SAMPLES = HERE.parent.parent / "tests" / "groups"
RUNS = 3
GAP_DRAWS = 100_000


class Cost(NamedTuple):
    seconds: float
    megabytes: float
    output: str


def run_once(command: list[str]) -> Cost:
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as child:
        assert child.stdout
        output = child.stdout.read()
        _, status, usage = os.wait4(child.pid, 0)
    if status != 0:
        raise SystemExit(f"failed: {shlex.join(command)}")
    megabytes = usage.ru_maxrss * 1024 / 1e6
    return Cost(usage.ru_utime + usage.ru_stime, megabytes, output)


def run_best(command: list[str]) -> Cost:
    return min(run_once(command) for _ in range(RUNS))


def ask_gap(info: str, statements: str) -> list[int]:
    """Runs statements on G, the group of an `info --json`, for numbers."""
    lines = json.loads(info)["generators"]
    generators = ",".join(line.partition(" = ")[2] for line in lines)
    script = f"G := Group({generators});;\n{statements}\nQUIT;\n"
    printed = subprocess.run(
        ["gap", "-q", "-A", "-o", "4g", "--quitonbreak"],
        input=script,
        stdout=subprocess.PIPE,
        text=True,
        check=True,
    )
    return [int(number) for number in printed.stdout.split()]


def show(what: str, ours: str, gap: str, ratio: str, target: str) -> None:
    print(f"{what:34}{ours:>10}{gap:>11}{ratio:>8}   {target}", flush=True)


def verdict(target: str, met: bool) -> str:
    return f"{target}: {'met' if met else 'MISSED'}"


def bench_automaton(shufgen: str, quick: bool) -> None:
    cube = ["--generators", str(SAMPLES / "pocket-cube.txt"), "--with-powers"]
    cube += ["-m", "automaton"]
    # A sample needs the ROM filled as well as the automaton found.
    cost = run_best([shufgen, "sample", "--seed", "1", *cube])
    seconds = f"{cost.seconds:.2f} s"
    show("2x2x2 automaton, time", seconds, "", "",
         verdict("under 5 s", cost.seconds < 5))
    show("2x2x2 automaton, memory", f"{cost.megabytes:.0f} MB", "", "",
         verdict("under 300 MB", cost.megabytes < 300))
    if quick:
        return
    info = run_once([shufgen, "info", "--json", *cube]).output
    milliseconds, *lengths = ask_gap(
        info,
        "t := Runtime();; growth := GrowthFunctionOfGroup(G);;"
        'Print(Runtime() - t, "\\n"); Perform(growth, Display);',
    )
    if lengths != json.loads(info)["lengths"]:
        raise SystemExit(f"GAP counts other lengths: {lengths}")
    ratio = milliseconds / 1000 / cost.seconds
    show("  against GrowthFunctionOfGroup", seconds,
         f"{milliseconds / 1000:.1f} s", f"{ratio:.0f}x",
         verdict("20x", ratio >= 20))


def bench_generation(shufgen: str) -> None:
    cost = run_best([shufgen, "--generators", str(SAMPLES / "rubik.g")])
    show("Rubik's cube, generating C", f"{cost.seconds:.3f} s", "", "",
         verdict("under 1 s", cost.seconds < 1))


def gap_nanoseconds(info: str) -> float:
    milliseconds = ask_gap(
        info,
        f"Random(G);; for run in [1 .. {RUNS}] do t := Runtime();"
        f"for i in [1 .. {GAP_DRAWS}] do Random(G); od;"
        "Display(Runtime() - t); od;",
    )
    return min(milliseconds) * 1e6 / GAP_DRAWS


def bench_draws(shufgen: str, cc: str, title: str, sample: str) -> None:
    group = ["--generators", str(SAMPLES / sample)]
    gap = gap_nanoseconds(run_once([shufgen, "info", "--json", *group]).output)
    with tempfile.TemporaryDirectory() as folder:
        run_once([shufgen, *group, "-o", f"{folder}/group.h"])
        for flags in (["-O2"], ["-O3", "-march=native"]):
            run_once([*shlex.split(cc), *flags, f"-I{folder}",
                      str(HERE / "draws.c"), "-o", f"{folder}/draws"])
            ours = float(run_once([f"{folder}/draws"]).output)
            show(f"{title} draw, {' '.join(flags)}", f"{ours:.1f} ns",
                 f"{gap:.0f} ns", f"{gap / ours:.0f}x",
                 verdict("200x", gap / ours >= 200))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--shufgen", default="shufgen")
    parser.add_argument("--cc", default="cc")
    parser.add_argument("--quick", action="store_true",
                        help="leave out GAP's enumeration")
    options = parser.parse_args()
    show("", "shufgen", "GAP", "ratio", "target")
    bench_generation(options.shufgen)
    bench_draws(options.shufgen, options.cc, "Rubik", "rubik.g")
    bench_draws(options.shufgen, options.cc, "M24", "gap-printed.txt")
    bench_automaton(options.shufgen, options.quick)


if __name__ == "__main__":
    main()
