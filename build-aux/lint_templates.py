"""Checks what each template says of itself in its opening comment. --write mends the lists.

"Reads:" must list exactly the bindings that it reads. In templates/c, "Uses:" must list exactly
the other files whose macros it uses, and those must come before it in local.mk, whose order
follows the layers.

Usage: lint_templates.py [--write], from the top of the source tree.
"""

import re
import subprocess
import sys
import textwrap
from pathlib import Path

TEMPLATES = Path("templates")
C = TEMPLATES / "c"
LAYERS = ("base", "isa", "random", "kernels", "engines", "file", "testbench")
LABELS = ("Uses", "Reads")

# With no bindings, flags are unknown. So this ignores errors, and prints each definition's file.
LIST_DEFINITIONS = """
sg_assign(«sg_fatal»)
sg_assign(«m4_define», «m4_errprint(«$1 »m4___file__«
»)sg_assign(«$1», «$2»)»)
"""


def name_of(path: Path) -> str:
    return str(path.relative_to(C).with_suffix(""))


def bound_macros() -> set[str]:
    sources = "".join(path.read_text() for path in Path("gen").rglob("*.[ch]"))
    return set(re.findall(r'"(sg_\w+)"', sources))


def homes_of_macros(paths: list[Path]) -> dict[str, Path]:
    printed = subprocess.run(["m4", "-P", str(TEMPLATES / "prelude.m4"), "-", *map(str, paths)],
                             input=LIST_DEFINITIONS, text=True, capture_output=True, check=True)
    return {macro: Path(home) for macro, home in map(str.split, printed.stderr.splitlines())}


def listed_in(template: str, label: str) -> set[str]:
    return set(" ".join(re.findall(f"(?m)^# {label}: (.*)$", template)).split())


def with_lists(template: str, lists: dict[str, list[str]]) -> str:
    """Puts the lists at the end of the opening comment."""
    bare = re.sub(f"(?m)^(#\n)?# ({'|'.join(LABELS)}):.*\n", "", template)
    opening, rest = bare.split("\n\n", 1)
    lines = [line for label in LABELS
             for line in textwrap.wrap(" ".join(lists[label]), 100, initial_indent=f"# {label}: ",
                                       subsequent_indent=f"# {label}: ")]
    return "\n".join([opening, *(["#"] if lines else []), *lines, "", rest])


class Linter:
    def __init__(self, writes: bool) -> None:
        self.writes = writes
        self.order = [Path(path) for path in re.findall(r"\S+\.m4", (C / "local.mk").read_text())]
        self.bound, self.homes = bound_macros(), homes_of_macros(self.order)
        self.faults: list[str] = []

    def check_order(self) -> None:
        unlisted = sorted(set(C.rglob("*.m4")) - set(self.order))
        self.faults += [f"{path}: it is not in {C}/local.mk" for path in unlisted]
        reached = 0
        for path in self.order:
            layer = path.relative_to(C).parts[0]
            if layer not in LAYERS[reached:]:
                self.faults.append(f"{path}: local.mk must follow the layers {', '.join(LAYERS)}")
            else:
                reached = LAYERS.index(layer)

    def uses_of(self, path: Path, macros: set[str]) -> list[str]:
        homes = {macro: self.homes.get(macro, path) for macro in sorted(macros)}
        self.faults += [f"{path}: it uses {macro} from {home}, which comes after it"
                        for macro, home in homes.items()
                        if self.order.index(home) > self.order.index(path)]
        return [name_of(home) for home in self.order if home != path and home in homes.values()]

    def check(self, path: Path) -> None:
        template = path.read_text()
        code = re.sub(r"(?m)^#( .*)?$", "", template)
        macros = set(re.findall(r"\bsg_\w+", code))
        texts = {f"@{key}@" for key in re.findall(r"@(\w+)(?:\$\d)?(?::[^@\n]*)?@", code)}
        is_layered = path in self.order
        bound = self.bound - set(self.homes) if is_layered else self.bound
        lists = {"Uses": self.uses_of(path, macros) if is_layered else [],
                 "Reads": sorted(macros & bound) + sorted(texts)}
        for label, names in lists.items():
            listed = listed_in(template, label)
            if self.writes:
                path.write_text(with_lists(template, lists))
            else:
                self.faults += [f"{path}: {label} lacks {name}" for name in set(names) - listed]
                self.faults += [f"{path}: {label} has no need of {name}"
                                for name in listed - set(names)]


def main() -> None:
    linter = Linter(sys.argv[1:] == ["--write"])
    linter.check_order()
    for path in sorted(TEMPLATES.glob("*/**/*.m4")):
        linter.check(path)
    if linter.faults:
        sys.exit("\n".join([*linter.faults, "build-aux/lint_templates.py --write mends the lists"]))


if __name__ == "__main__":
    main()
