"""Builds the race of a cell. Compiling is most of the cost, so all that is compiled is kept."""

import hashlib
import os
import subprocess
import sys
from functools import cache
from pathlib import Path
from typing import Optional, Sequence, Union

from cells import SOURCES, Cell, describe

Word = Union[str, Path]
CXX = {"gcc": "g++", "clang": "clang++"}
# The flags that stop the generated code at each path, and what the CPU needs for it.
PATHS = {"avx512": ((), "__AVX512VBMI__"), "avx2": (("-DSHUFGEN_NO_AVX512",), "__AVX2__"),
         "ssse3": (("-DSHUFGEN_NO_AVX2",), "__SSSE3__"), "neon": ((), "__ARM_NEON"),
         "scalar": (("-DSHUFGEN_NO_VECTORS",), "__STDC__")}
MISUSE = 2  # shufgen's exit status
SLOW_HEADERS = """#ifdef __x86_64__
#include <immintrin.h>
#endif
#ifdef __cplusplus
#include <algorithm>
#include <random>
#endif
"""


def run(*command: Word) -> str:
    done = subprocess.run(command, text=True, stdout=subprocess.PIPE)
    if done.returncode != 0:
        sys.exit(f"This failed: {' '.join(map(str, command))}")
    return done.stdout


def digest(*parts: object) -> str:
    return hashlib.sha256(repr(parts).encode()).hexdigest()[:24]


@cache
def version_of(compiler: str) -> str:
    return run(compiler, "--version")


@cache
def text_of(source: str) -> str:
    """A source and the headers of the benchmark that it may include."""
    headers = [*SOURCES.glob("*.h"), *(SOURCES.parent / "c").glob("*.h"),
               *(SOURCES.glob("plain/*.h") if source == "plain.c" else ())]
    return digest([path.read_text() for path in (SOURCES / source, *sorted(headers))])


def paths_of_cpu(compiler: str) -> list[str]:
    macros = run(compiler, "-march=native", "-dM", "-E", "-x", "c", os.devnull)
    return [path for path, (_, macro) in PATHS.items() if macro in macros]


class Builder:
    def __init__(self, programs: dict[str, Path], flags: Sequence[str], store: Path,
                 scratch: Path) -> None:
        self.programs, self.flags, self.store, self.scratch = programs, flags, store, scratch
        store.mkdir(parents=True, exist_ok=True)

    def make(self, product: Path, *command: Word) -> Path:
        """Runs the command unless its product is in the store, which runs may share."""
        if not product.exists():
            partial = product.with_name(f"partial-{os.getpid()}")
            run(*command, "-o", partial)
            partial.rename(product)
        return product

    def slow_headers(self, compiler: str, language: str) -> list[Word]:
        """The flags that include them precompiled, which saves half a second a file."""
        header = self.store / f"{digest(version_of(compiler), language, self.flags)}.h"
        if not header.exists():
            header.write_text(SLOW_HEADERS)
        self.make(header.with_suffix(".h.gch"), compiler, *self.flags, "-x", f"{language}-header",
                  header)
        return ["-include", header]

    def compile(self, compiler: str, language: str, source: str, headers: dict[str, str],
                *defines: str) -> Path:
        key = digest(version_of(compiler), language, self.flags, defines, text_of(source), headers)
        for name, text in headers.items():
            (self.scratch / name).write_text(text)
        return self.make(self.store / f"{key}.o", compiler, *self.flags, *defines,
                         *self.slow_headers(compiler, language), f"-I{self.scratch}", "-c", "-x",
                         language, SOURCES / source)

    def generate(self, version: str, name: str, options: Sequence[str]) -> Optional[str]:
        """The code without its opening comment, or None if the release lacks an option."""
        done = subprocess.run([self.programs[version], *options, "--name", name], text=True,
                              capture_output=True)
        if done.returncode == MISUSE and version == "old":
            return None
        if done.returncode != 0:
            sys.exit(done.stderr)
        return done.stdout.split("*/", 1)[1]

    def build(self, cell: Cell, compiler: str, paths: Sequence[str]) -> Path:
        """A racer is named WHO@PATH, or just WHO if its code is the same on every path."""
        language = "c++" if cell.function == "with_engine" else "c"
        info = describe(self.programs["new"], cell.set_options())
        job = {"cell.h": cell.header(info)}
        racers = [(version, "generated.c", "deck.h", self.generate(version, "deck", cell.options()))
                  for version in self.programs]
        if rival := cell.composed_rival(info["degree"]):
            who, options = rival
            racers.append((who, "composed.c", "part.h", self.generate("new", "part", options)))
        objects = []
        for who, source, header, code in racers:
            if code is None:
                continue
            has_paths = "SHUFGEN_NO_VECTORS" in code
            for path in paths if has_paths else paths[:1]:
                name = f"{who}@{path}" if has_paths else who
                objects.append(self.compile(compiler, language, source, {**job, header: code},
                                            f'-DNAME="{name}"', f"-DRIVAL_{who}",
                                            *(PATHS[path][0] if has_paths else ())))
        objects.append(self.compile(compiler, language, "plain.c", job))
        objects += [self.compile(compiler, "c", source, {}) for source in ("race.c", "check.c")]
        program = self.scratch / "race"
        run(CXX[compiler] if language == "c++" else compiler, *objects, "-o", program)
        return program
