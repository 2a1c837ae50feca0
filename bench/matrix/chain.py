"""A stabiliser chain for the plain code, found without shufgen's own."""

import math
import random
import re

Permutation = tuple[int, ...]
Level = dict[int, Permutation]  # by the element that the row brings to the level's point


def from_cycles(text: str, degree: int, base: int) -> Permutation:
    images = list(range(degree))
    for cycle in re.findall(r"\(([\d,]+)\)", text):
        points = [int(point) - base for point in cycle.split(",")]
        for point, image in zip(points, points[1:] + points[:1]):
            images[point] = image
    return tuple(images)


def find_levels(generators: list[Permutation], order: int) -> list[Level]:
    """Sifts random members until the levels' sizes multiply to the group's order."""
    member = tuple(range(len(generators[0])))
    levels = [{point: member} for point in member]
    chance = random.Random(1)
    while math.prod(map(len, levels)) < order:
        rest = member = tuple(member[point] for point in chance.choice(generators))
        for point, level in enumerate(levels):
            if rest[point] != point:
                rest = tuple(map(level.setdefault(rest[point], rest).index, rest))
    return levels


def chain_macros(generators: list[Permutation], order: int) -> dict[str, str]:
    """LEVELS and ROWS, for plain/group.h."""
    levels: list[str] = []
    rows: list[str] = []
    for point, level in enumerate(find_levels(generators, order)):
        if len(level) > 1:
            levels.append(f"{{{point}, {len(level)}, {len(rows)}}}")
            rows += ["{" + ",".join(map(str, row)) + "}" for row in level.values()]
    return {"LEVELS": ", ".join(levels), "ROWS": ", ".join(rows)}
