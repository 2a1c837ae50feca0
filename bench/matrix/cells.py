"""The cells of the matrix. One is named KIND/SIZE/FUNCTION, with /BYTES if it moves elements."""

import json
import re
import subprocess
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from functools import cache
from pathlib import Path
from typing import Any, Optional

from chain import chain_macros, from_cycles

SOURCES = Path(__file__).resolve().parent
ROOT = SOURCES.parent.parent
GROUPS = {"m11": ROOT / "bench/c/m11.txt", "m24": SOURCES / "m24.txt",
          "rubik": ROOT / "tests/data/groups/rubik.g"}

DRAWS = ("shuffle/1", "shuffle/4", "shuffle/8", "with/4", "with_engine/4", "fill")
RANKS = ("rank", "unrank")
MASKS = ("shuffle", "with", "with_engine", "fill", "from", "fill_from")
# These depend on N alone, so they are timed for one kind of set.
ORDERS = ("apply/1", "apply/4", "apply/8", "invert")
# What --functions must list for each.
LISTED_AS = {"with_engine": "with", "from": "shuffle", "fill_from": "fill", "invert": "apply",
             "unrank": "rank", "scramble": "shuffle", "seed": "shuffle", "seed_bytes": "shuffle"}


@dataclass(frozen=True)
class Kind:
    options: str  # {0} and {1} are the numbers in a size
    plain: str  # the header in plain/
    sizes: tuple[str, ...]
    functions: tuple[str, ...]
    macros: dict[str, str] = field(default_factory=dict)


BLOCKS = {"BLOCKS": "{0}", "BLOCK": "{1}"}
SERIES = ("52x7", "40x24", "10x365")
SAMPLES = ("5of52", "50of100", "500of1000")
KINDS = {
    "symmetric": Kind("-n {0}", "symmetric", ("8", "16", "52", "1000"), DRAWS + RANKS + ORDERS),
    "take": Kind("-n {1} --take {0}", "take", SAMPLES, DRAWS, {"TAKE": "{0}"}),
    "choose": Kind("-n {1} --choose {0}", "choose", SAMPLES, MASKS, {"TAKE": "{0}"}),
    "blocks": Kind("--blocks {0}x{1}", "blocks", ("500x2", "50x4", "10x100"), DRAWS + RANKS,
                   {**BLOCKS, "MOVES": "0"}),
    "moved-blocks": Kind("--blocks {0}x{1} --move-blocks", "blocks", ("6x2", "50x4", "10x100"),
                         DRAWS + RANKS, {**BLOCKS, "MOVES": "1"}),
    "cyclic-blocks": Kind("--blocks {0}x{1} --group cyclic", "turned_blocks", SERIES, DRAWS,
                          {**BLOCKS, "REFLECTS": "0"}),
    "dihedral-blocks": Kind("--blocks {0}x{1} --group dihedral", "turned_blocks", SERIES, DRAWS,
                            {**BLOCKS, "REFLECTS": "1"}),
    "whole-blocks": Kind("--blocks {0}x{1} --group trivial --move-blocks", "whole_blocks",
                         ("6x2", "30x4", "200x12"), DRAWS, BLOCKS),
    "derangements": Kind("-n {0} --only derangements", "derangements", ("12", "52", "1000"), DRAWS),
    "cycles": Kind("-n {0} --only cycles", "cycles", ("12", "52", "1000"), DRAWS),
    "alternating": Kind("-n {0} --group alternating", "alternating", ("12", "52", "1000"),
                        DRAWS + RANKS),
    "cyclic": Kind("-n {0} --group cyclic", "polygon", ("12", "52", "1000"), DRAWS + RANKS,
                   {"REFLECTS": "0"}),
    "dihedral": Kind("-n {0} --group dihedral", "polygon", ("12", "52", "1000"), DRAWS + RANKS,
                     {"REFLECTS": "1"}),
    "generators": Kind("--generators {0}", "group", tuple(GROUPS), DRAWS + RANKS),
    "automaton": Kind("-n {0} -m automaton", "symmetric", ("8", "16", "52"), ("scramble",)),
    "xoshiro": Kind("-n {0}", "symmetric", ("52",), ("seed", "seed_bytes", "jump")),
}
# Where _fill changes its method.
EXTRA_CELLS = ("symmetric/4/fill", "symmetric/200/fill", "symmetric/500/fill", "take/5of2000/fill")


@cache
def describe(shufgen: Path, options: tuple[str, ...]) -> Any:
    return json.loads(subprocess.check_output([shufgen, "info", "--json", *options]))


def bytes_for(count: int) -> int:
    return 1 if count <= 1 << 8 else 2 if count <= 1 << 16 else 4


@dataclass(frozen=True)
class Cell:
    kind: str
    size: str
    function: str
    element_bytes: str = ""

    def __str__(self) -> str:
        return "/".join(filter(None, (self.kind, self.size, self.function, self.element_bytes)))

    def numbers(self) -> list[str]:
        return [str(GROUPS[self.size])] if self.size in GROUPS else re.findall(r"\d+", self.size)

    def set_options(self) -> tuple[str, ...]:
        return tuple(word.format(*self.numbers()) for word in KINDS[self.kind].options.split())

    def element_options(self) -> tuple[str, ...]:
        return ("--element", f"uint{8 * int(self.element_bytes)}_t") if self.element_bytes else ()

    def listed_as(self) -> str:
        return LISTED_AS.get(self.function, self.function)

    def options(self) -> tuple[str, ...]:
        return (*self.set_options(), *self.element_options(), "--functions", self.listed_as())

    def composed_rival(self, degree: int) -> Optional[tuple[str, tuple[str, ...]]]:
        """A rival in composed.c, and the options for the shuffler that it is made of."""
        shuffle = (*self.element_options(), "--functions", "shuffle")
        if self.function == "with_engine" and self.kind == "symmetric":
            return "lambda", self.options()
        if self.function == "shuffle" and self.kind == "blocks" and int(self.numbers()[1]) > 4:
            return "each_block", ("-n", self.numbers()[1], *shuffle)
        if self.function == "fill" and self.kind == "derangements" and degree <= 64:
            return "filter", ("-n", str(degree), "--functions", "fill")
        if self.function == "fill" and self.kind not in ("take", "choose") and degree > 256:
            return "copy_and_call", (*self.set_options(), *shuffle)
        return None

    def header(self, info: Any) -> str:
        """The text of cell.h."""
        kind, degree, order = KINDS[self.kind], info["degree"], int(info["order"])
        items = degree * (degree - 1) // 2 if self.function == "scramble" else degree
        element_bytes = int(self.element_bytes or bytes_for(items))
        macros = {f"JOB_{self.function}": 1, "FILLS": int(self.function.startswith("fill")),
                  "HAS_GENERATOR": int(self.listed_as() not in ("with", "apply", "rank")),
                  "PLAIN_SET": f'"plain/{kind.plain}.h"', "LENGTH": degree, "TAKE": degree,
                  "INDEX": f"uint{8 * bytes_for(degree)}_t", "ELEMENT_BYTES": element_bytes,
                  "ELEMENT": f"uint{8 * element_bytes}_t", "ORDER": order if order < 1 << 32 else 0,
                  "RANK_WORDS": max(1, ((order - 1).bit_length() + 63) // 64),
                  **{name: text.format(*self.numbers()) for name, text in kind.macros.items()}}
        if self.size in GROUPS:
            generators = [from_cycles(text, degree, info["base"]) for text in info["generators"]]
            macros.update(chain_macros(generators, order))
        return "".join(f"#define {name} {value}\n" for name, value in macros.items())


def exists(cell: Cell) -> bool:
    return "from" not in cell.function or int(cell.numbers()[1]) <= 64


def all_cells() -> list[Cell]:
    names = [f"{name}/{size}/{function}" for name, kind in KINDS.items() for size in kind.sizes
             for function in kind.functions]
    return list(filter(exists, (Cell(*name.split("/")) for name in (*names, *EXTRA_CELLS))))


def find_cells(pattern: str) -> list[Cell]:
    """The cells whose names start with the pattern's parts. It may name a size of its own."""
    parts = pattern.split("/")
    cells = all_cells()
    if len(parts) > 1 and parts[0] in KINDS:
        kind = KINDS[parts[0]]
        if re.fullmatch(re.sub(r"\d+", r"\\d+", kind.sizes[0]), parts[1]) and parts[1][0].isdigit():
            cells = [Cell(parts[0], parts[1], *name.split("/")) for name in kind.functions]
    return [cell for cell in cells if exists(cell) and len(str(cell).split("/")) >= len(parts)
            and all(map(fnmatchcase, str(cell).split("/"), parts))]
