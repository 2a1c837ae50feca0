"""Checks that no #include in gen/ leads upward, or round in a circle.

Usage: include_layers.py SOURCE..., from the top of the source tree.
"""

import re
import sys
from collections import defaultdict
from collections.abc import Callable
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

Includes = list[tuple[Path, Path]]


def layers() -> list[str]:
    """The folders of gen/ from the lowest, as the manual's table gives them."""
    return re.findall(r"(?m)^\| `gen/(\w+)/` \|", Path("docs/code.md").read_text())


def includes_in(sources: list[Path]) -> Includes:
    named = ((source, Path("gen", name)) for source in sources
             for name in re.findall(r'(?m)^#\s*include "(.*)"', source.read_text()))
    return [(source, header) for source, header in named if header.name != "config.h"]


def upward(includes: Includes) -> list[str]:
    height = {name: index for index, name in enumerate([*layers(), "main.c"])}
    faults = set()
    for source, header in includes:
        if not header.is_file():
            faults.add(f"{source}: name {header.relative_to('gen')} by its path from gen/")
        elif unknown := {source.parts[1], header.parts[1]} - height.keys():
            faults.add(f"gen/{unknown.pop()} is not in the table of docs/code.md")
        elif height[header.parts[1]] > height[source.parts[1]]:
            faults.add(f"{source} includes {header}, which is in a higher layer")
    return sorted(faults)


def module(path: Path) -> str:
    """A .c file and its header count as one, except in the readers, which descend recursively."""
    return str(path if path.parts[1] == "input" else path.with_suffix(""))


def folder(path: Path) -> str:
    return f"{path.parent}/"


def circle(includes: Includes, unit: Callable[[Path], str]) -> list[str]:
    users = defaultdict(set)
    for source, header in includes:
        if unit(source) != unit(header):
            users[unit(header)].add(unit(source))
    try:
        TopologicalSorter(users).prepare()
    except CycleError as error:
        return ["a circle of includes: " + " -> ".join(error.args[1])]
    return []


def main() -> None:
    includes = includes_in([Path(name) for name in sys.argv[1:]])
    faults = upward(includes) + circle(includes, module) + circle(includes, folder)
    if faults:
        sys.exit("\n".join(faults))


if __name__ == "__main__":
    main()
