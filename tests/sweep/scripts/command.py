"""A random command, and how one is drawn from rows of options."""

import random
from dataclasses import dataclass, field
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[3]
LANGUAGES = {"c": 72, "verilog": 14, "vhdl": 14}
CARELESS_CHANCE = 0.1


def always(command):
    return True


def weighted(dice, weights):
    return dice.choices(list(weights), list(weights.values()))[0]


@dataclass
class Row:
    """An option is drawn with this `chance`, `when` it suits the options drawn before it.

    `values` is None for a flag, a list, a dict of each value to when it suits, or a function of the
    command and the dice. A value that is a list repeats the option.
    An option that changes neither draws nor interface is `neutral`: an older release is not given
    it, and so need not know it.
    """
    option: str
    chance: float
    values: object = None
    when: object = always
    neutral: bool = False

    def draw(self, command, dice, careless):
        """Returns the option's values, which are none if it is left out."""
        if not careless and not (self.when(command) and dice.random() < self.chance):
            return []
        if self.values is None:
            return [None]
        if callable(self.values):
            value = self.values(command, dice)
        else:
            named = isinstance(self.values, dict) and not careless
            suited = [value for value in self.values if not named or self.values[value](command)]
            value = dice.choice(suited) if suited else []
        return [str(item) for item in (value if isinstance(value, list) else [value])]


@dataclass
class Command:
    seed: int
    index: int
    language: str = "c"
    drawn: list = field(default_factory=list)  # (part, row, value)
    files: dict = field(default_factory=dict)  # the text of each input that was made up
    degree: int = 0
    most_elements: int = 0  # a bound on the order of a group from a file

    def dice(self, purpose):
        """Each purpose has its own dice, so that a new row leaves most commands as they were."""
        return random.Random(f"{self.seed} {self.index} {purpose}")

    def has(self, *options):
        return any(row.option in options for _, row, _ in self.drawn)

    def get(self, option, default=None):
        return next((value for _, row, value in self.drawn if row.option == option), default)

    def arguments(self, *parts, neutral=True):
        words = []
        for part, row, value in self.drawn:
            if part not in parts or (row.neutral and not neutral):
                continue
            if value is None or row.option == "--format":
                words.append(f"{row.option}={value}" if value else row.option)
            else:
                words += [row.option, value]
        return words


def draw_command(parts, seed, index):
    """A few commands are careless: they have one option whether it suits or not."""
    command = Command(seed, index)
    dice = command.dice("command")
    command.language = weighted(dice, LANGUAGES)
    careless = dice.random() < CARELESS_CHANCE and dice.choice(parts["shuffler"])
    for part, rows in parts.items():
        for row in rows:
            values = row.draw(command, command.dice(row.option), row is careless)
            command.drawn += [(part, row, value) for value in values]
    return command
