"""The tables that the matrix prints. A ratio above 1 means that the generated code is faster."""

from dataclasses import dataclass
from statistics import geometric_mean
from typing import Callable, Iterable, Optional

from cells import Cell

LEVEL = 0.95  # a ratio this close to 1 is noise
COLUMNS = {"One call": ("shuffle", "from", "scramble"), "`_with`": ("with",),
           "`_with_engine`": ("with_engine",), "`_fill`": ("fill", "fill_from"),
           "`_rank`": ("rank",), "`_unrank`": ("unrank",),
           "Others": ("apply", "invert", "seed", "seed_bytes", "jump")}


@dataclass(frozen=True)
class Result:
    """Nanoseconds, for one compiler and path."""
    build: str
    time: float
    rival: str
    rival_time: float
    release_time: Optional[float]

    def to_plain(self) -> float:
        return self.rival_time / self.time

    def to_release(self) -> float:
        return (self.release_time or self.time) / self.time


Results = dict[Cell, list[Result]]


def print_table(title: str, columns: list[str], rows: Iterable[Iterable[object]]) -> None:
    print(f"\n{title}\n")
    for row in (columns, ["---"] * len(columns), *rows):
        print("|", " | ".join(map(str, row)), "|")


def nanoseconds(times: Iterable[float]) -> str:
    return " ".join(f"{time:.1f}" if time < 100 else f"{time:.0f}" for time in times)


def cell_row(cell: Cell, results: list[Result]) -> list[str]:
    return [str(cell), " ".join(f"{result.to_plain():.2f}" for result in results),
            " ".join(f"{result.to_release():.2f}" for result in results if result.release_time),
            nanoseconds(result.time for result in results),
            nanoseconds(result.rival_time for result in results),
            " ".join(dict.fromkeys(result.rival for result in results))]


def print_cells(title: str, results: Results, cells: list[Cell]) -> None:
    if cells:
        print_table(f"{title}: {len(cells)}",
                    ["Cell", "To plain code", "To the release", "ns", "Plain code, ns", "Rival"],
                    (cell_row(cell, results[cell]) for cell in cells))


def cells_below(limit: float, results: Results, ratio: Callable[[Result], float]) -> list[Cell]:
    least = {cell: round(min(map(ratio, builds)), 2) for cell, builds in results.items()}
    return sorted((cell for cell in results if least[cell] < limit), key=least.__getitem__)


def summary(results: Results, kind: str, functions: tuple[str, ...]) -> str:
    ratios = [result.to_plain() for cell, builds in results.items() for result in builds
              if cell.kind == kind and cell.function in functions]
    return f"{geometric_mean(ratios):.1f} ({min(ratios):.2f})" if ratios else ""


def print_report(results: Results) -> None:
    builds = [result.build for result in next(iter(results.values()))]
    print(f"Each list of figures is for: {'; '.join(builds)}.")
    slow = cells_below(1, results, Result.to_plain)
    print_cells("Cells slower than plain code", results, slow)
    print_cells("Cells slower than the release", results,
                cells_below(LEVEL, results, Result.to_release))
    print_cells("Cells as fast as plain code, or faster", results,
                [cell for cell in results if cell not in slow])
    print_table("Times as fast as plain code: the geometric mean, and in brackets the least",
                ["Set", *COLUMNS],
                ([kind, *(summary(results, kind, functions) for functions in COLUMNS.values())]
                 for kind in dict.fromkeys(cell.kind for cell in results)))
    print(f"\nBelow {LEVEL} in some build: {len(cells_below(LEVEL, results, Result.to_plain))} "
          f"of {len(results)} cells.")
