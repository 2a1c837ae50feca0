"""Races every generated function against the best plain code for its job."""

import argparse
import shlex
import sys
import tempfile
from pathlib import Path

from build import CXX, PATHS, Builder, paths_of_cpu, run
from cells import Cell, all_cells, describe, find_cells
from report import Result, Results, print_report

USUAL_PATHS = ("avx512", "avx2", "neon")
ROUNDS, ROUNDS_OF_A_SECOND_LOOK = 4, 16


def time_racers(program: Path, rounds: int) -> dict[str, float]:
    lines = run(program, str(rounds)).splitlines()
    return {name: float(time) for name, time in map(str.split, lines)}


def result_on(path: str, compiler: str, times: dict[str, float]) -> Result:
    here = {name.removesuffix(f"@{path}"): time for name, time in times.items()
            if "@" not in name or name.endswith(f"@{path}")}
    time, release_time = here.pop("new"), here.pop("old", None)
    rival = min(here, key=here.__getitem__)
    return Result(f"{compiler}, {path}", time, rival, here[rival], release_time)


def race(builder: Builder, cell: Cell, compiler: str, paths: list[str]) -> list[Result]:
    """A cell that seems to lose, but not by far, is timed again for longer."""
    program = builder.build(cell, compiler, paths)
    times = time_racers(program, ROUNDS)
    results = [result_on(path, compiler, times) for path in paths]
    if any(0.7 < result.to_plain() < 1 or result.to_release() < 0.97 for result in results):
        times = time_racers(program, ROUNDS_OF_A_SECOND_LOOK)
    return [result_on(path, compiler, times) for path in paths]


def read_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("shufgen", type=Path)
    parser.add_argument("cells", nargs="*", help="such as symmetric/52/shuffle/4 or '*/*/rank'")
    parser.add_argument("--release", type=Path, help="an older shufgen to race as well")
    parser.add_argument("--compilers", default=" ".join(CXX), help="default: %(default)s")
    parser.add_argument("--paths", default="", help=f"some of: {' '.join(PATHS)}")
    parser.add_argument("--flags", default="-O2", help="for all racers; default: %(default)s")
    parser.add_argument("--store", type=Path, help="keeps compiled code; default: beside shufgen")
    parser.add_argument("--list", action="store_true", help="only name the cells")
    parser.add_argument("--header", action="store_true", help="only print the first cell's cell.h")
    return parser.parse_intermixed_args()


def choose(what: str, given: str, known: list[str]) -> list[str]:
    names = given.replace(",", " ").split()
    if not set(names) <= set(known):
        sys.exit(f"The {what} here are: {' '.join(known)}")
    return names


def main() -> None:
    given = read_arguments()
    for pattern in given.cells:
        if not find_cells(pattern):
            sys.exit(f"No cell matches '{pattern}'; --list names them all.")
    cells = [cell for pattern in given.cells for cell in find_cells(pattern)] or all_cells()
    if given.list:
        print(*cells, sep="\n")
        return
    if given.header:
        print(cells[0].header(describe(given.shufgen.resolve(), cells[0].set_options())), end="")
        return
    compilers = choose("compilers", given.compilers, list(CXX)) or list(CXX)
    possible = paths_of_cpu(compilers[0])
    paths = (choose("paths", given.paths, possible)
             or [path for path in USUAL_PATHS if path in possible] or possible[:1])
    programs = {"new": given.shufgen, **({"old": given.release} if given.release else {})}
    store = (given.store or given.shufgen.parent / "matrix-store").resolve()
    results: Results = {}
    with tempfile.TemporaryDirectory() as scratch:
        builder = Builder({version: program.resolve() for version, program in programs.items()},
                          shlex.split(given.flags), store, Path(scratch))
        for cell in dict.fromkeys(cells):
            print(cell, file=sys.stderr, flush=True)
            results[cell] = [result for compiler in compilers
                             for result in race(builder, cell, compiler, paths)]
    print_report(results)


if __name__ == "__main__":
    main()
