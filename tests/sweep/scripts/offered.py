"""Asks shufgen what it offers, so that the sweep can leave none of it out."""

import re
import subprocess
import tempfile
from pathlib import Path

from workshop import Workshop


def features_of(command, parts=None):
    """The options that a command has, alone and with each value."""
    features = set()
    for part, row, value in command.drawn:
        if parts is None or part in parts:
            features.add(row.option)
            features.update(f"{row.option} {item}" for item in (value or "").split(","))
    return features


def named_values(shufgen, option, commands):
    """shufgen lists an option's names when it is given none of them."""
    for command in commands:
        part = next((part for part, row, _ in command.drawn if row.option == option), None)
        if not part:
            continue
        words = command.arguments("shuffler", part)
        words[words.index(option) + 1] = "?"
        with tempfile.TemporaryDirectory() as folder:
            shop = Workshop(Path(folder))
            for name, text in command.files.items():
                shop.write(name, text)
            said = shop.run(shufgen, *([] if part == "shuffler" else [part]), *words).stderr
        names = re.search(r"must be (.*), not '\?'", said)
        if names or "?" in said or not said:
            return re.split(r", | or ", names[1]) if names else []
    return []


def offered_features(shufgen, commands):
    """Every option and named value. --help prints the table in gen/cli/arguments.c."""
    text = subprocess.run([shufgen, "--help"], capture_output=True, text=True, check=True).stdout
    features = set()
    for option, value in re.findall(r"^  (?:-\w, )?(-[-\w]+)(?: (\S+))?", text, re.M):
        features.add(option)
        if value and value not in ("FILE", "DIR"):
            names = value.split("|") if "|" in value else named_values(shufgen, option, commands)
            features.update(f"{option} {name}" for name in names)
    return features
