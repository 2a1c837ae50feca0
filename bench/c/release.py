"""Finds release 1.1, which the benchmark races against."""

import os
import subprocess
import sys
from pathlib import Path
from typing import Optional

COMMIT = "7db9c95"


def build_release(repository: Path, folder: Path) -> None:
    archive = subprocess.run(["git", "-C", repository, "archive", COMMIT], check=True,
                             capture_output=True).stdout
    print(f"Building release 1.1 in {folder}, once.", flush=True)
    folder.mkdir(exist_ok=True)
    subprocess.run(["tar", "-x", "-C", folder], input=archive, check=True)
    alone = {key: value for key, value in os.environ.items() if not key.startswith("MAKE")}
    for command in (["autoreconf", "-i"], ["./configure", "CFLAGS=-O0"], ["make", "shufgen"]):
        subprocess.run(command, cwd=folder, env=alone, check=True, capture_output=True)


def find_release(given: Optional[Path], repository: Path, folder: Path) -> Optional[Path]:
    """The program that was given, or else one built from the repository's history."""
    program = given or folder / "shufgen"
    if given and not os.access(given, os.X_OK):
        sys.exit(f"RELEASE names '{given}', which is not a program")
    try:
        if not program.exists():
            build_release(repository, folder)
    except (OSError, subprocess.CalledProcessError) as error:
        cause = error if isinstance(error, OSError) else f"{error.cmd[0]} failed"
        print(f"Release 1.1 is not at hand ({cause}), so nothing is compared with it.\n"
              f"Use a clone that has commit {COMMIT}, or give RELEASE=PATH/TO/shufgen.")
        return None
    return program.resolve()
