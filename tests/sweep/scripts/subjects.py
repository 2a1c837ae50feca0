"""Sizes, blocks and groups, leaning towards the edges where generated code changes its form."""

import math
import re

from command import SOURCE, weighted

GROUPS = SOURCE / "tests/data/groups"


def thresholds():
    """The numbers in tuning.h that can be a size. near() covers those that count levels."""
    text = (SOURCE / "gen/plan/tuning.h").read_text()
    numbers = {int(number) for number in re.findall(r"\b[A-Z][A-Z_0-9]+ = (\d+)\b(?! <<)", text)}
    return sorted(number for number in numbers if 2 <= number <= 2**20)


# The weight of each size to lean towards: the thresholds between strategies, and the widths of
# vectors and of an index. Large ones cost more to compile and to simulate, so they weigh less.
C_EDGES = {size: 2 if size <= 256 else 0.7 for size in thresholds()}
C_EDGES |= {2: 6, 4: 6, 8: 10, 16: 12, 32: 8, 48: 2, 64: 8, 128: 3, 256: 4, 512: 1, 8192: 0.5,
            65536: 1}
PARALLEL_EDGES = {2: 4, 4: 6, 8: 6, 16: 3, 32: 0.5}
SERIAL_EDGES = {2: 4, 4: 6, 8: 6, 16: 4, 32: 2, 64: 1, 256: 0.5}

# The most outcomes of a batch, for each width of a word (docs/mapping.md).
BATCH_LIMITS = {16: 2**13, 32: 2**28, 64: 2**58}

# Each file's degree and order.
KNOWN_GROUPS = {
    "plain-named.txt": (4, 8),
    "magma.txt": (8, 21),
    "sympy-arrays.txt": (5, 60),
    "gap-prompts.txt": (12, 95040),
    "pocket-cube.txt": (24, 3674160),
    "gap-printed.txt": (24, 244823040),
    "rubik.g": (48, 43252003274489856000),
}


def edges(command):
    if command.language == "c":
        return C_EDGES
    return PARALLEL_EDGES if command.get("--port", "parallel") == "parallel" else SERIAL_EDGES


def batch_starts(command, size):
    """The levels of a shuffle at which a new batch starts."""
    limit = BATCH_LIMITS.get(int(command.get("--random-bits", 64)), BATCH_LIMITS[64])
    starts, product = [], 1
    for level in range(min(size - 1, 300)):
        product *= size - level
        if product > limit and level:
            starts.append(level)
            product = size - level
    return starts


def near(dice, edge):
    return max(1, edge + dice.choice([-1, 0, 0, 1]))


def draw_size(command, dice, most=2**20):
    edge = weighted(dice, {edge: weight for edge, weight in edges(command).items() if edge <= most})
    how = weighted(dice, {"edge": 6, "batch": 2 if edge <= 256 else 0, "between": 2})
    if how == "edge":
        return near(dice, edge)
    size = dice.randint(edge // 2, edge)
    if how == "between":
        return size
    # A size that needs one more batch than the size before it, or else that size.
    batches = len(batch_starts(command, size))
    while size < edge and len(batch_starts(command, size)) == batches:
        size += 1
    return near(dice, size)


def draw_degree(command, dice):
    """The value of -n, which pads blocks and generators with fixed points."""
    if command.degree:
        command.degree = max(command.degree + dice.randint(0, 2), draw_size(command, dice, 256))
    else:
        command.degree = draw_size(command, dice, 4096 if command.has("--constant-time") else 2**20)
    return command.degree


def draw_longest(command, dice):
    """The value of --up-to. The command's degree is the length that `sample` draws for."""
    largest = 2**16 if command.get("--random-bits") == "16" else 2**32 - 1
    command.degree = min(draw_size(command, dice, largest), largest)
    return dice.choice([command.degree] * 3 + [dice.randint(command.degree, largest), largest])


def draw_part(command, dice):
    """How many of the elements are taken or chosen."""
    size = command.degree
    parts = [1, size // 2, size, draw_size(command, dice), dice.randint(1, min(size, 12))]
    parts += dice.sample(batch_starts(command, size) or [2], 1)
    return min(near(dice, dice.choice([part for part in parts if part <= size])), size)


def draw_blocks(command, dice):
    most = 64 if command.language == "c" else 4
    runs = [(dice.choice([1, 2, 3, 5, near(dice, dice.choice([4, most // 2 + 1]))]),
             draw_size(command, dice, dice.choice([8, 8, most]) if most > 8 else most))
            for _ in range(dice.choice([1, 1, 2, 2, 3, 6] if most > 8 else [1, 2]))]
    command.degree = sum(count * size for count, size in runs)
    command.most_elements = math.prod(math.factorial(size)**count for count, size in runs)
    return ",".join(f"{count}x{size}" if count > 1 else str(size) for count, size in runs)


def cycle_text(points):
    return "(" + ",".join(str(point + 1) for point in points) + ")"


def make_up_group(command, dice):
    """Two or three generators, each with a cycle in some of a few scattered sets of points."""
    degree = max(3, draw_size(command, dice, 256))
    points = dice.sample(range(degree - 1), degree - 1)
    sets = [[degree - 1] + points[:dice.randint(2, min(degree - 1, 8))]]
    del points[:len(sets[0]) - 1]
    while len(points) > 1 and len(sets) < 5 and dice.random() < 0.6:
        size = dice.randint(2, min(len(points), 6))
        sets.append(points[:size])
        del points[:size]
    lines = ["a = " + "".join(cycle_text(moved) for moved in sets)]
    for name in "bc"[:dice.randint(1, 2)]:
        cycles = [dice.sample(moved, dice.randint(2, len(moved)))
                  for moved in dice.sample(sets, dice.randint(1, len(sets)))]
        lines.append(f"{name} = " + "".join(map(cycle_text, cycles)))
    command.degree = degree
    command.most_elements = math.prod(math.factorial(len(moved)) for moved in sets)
    command.files["made-up.txt"] = "\n".join(lines) + "\n"
    return "made-up.txt"


def draw_generators(command, dice):
    kind = weighted(dice, {"made up": 6, "known": 3, "bare": 1})
    if kind == "made up":
        return make_up_group(command, dice)
    if kind == "bare":  # lists that are as good as images as they are as cycles
        command.degree = dice.randint(3, 7)
        command.most_elements = math.factorial(command.degree)
        lists = [dice.sample(range(1, command.degree + 1), command.degree) for _ in range(2)]
        command.files["bare.txt"] = "".join(f"{points}\n" for points in lists)
        return "bare.txt"
    most = 48 if command.language == "c" else 12
    name = dice.choice([name for name, (degree, _) in KNOWN_GROUPS.items() if degree <= most])
    command.degree, command.most_elements = KNOWN_GROUPS[name]
    return GROUPS / name


def draw_words(command, dice):
    words = {" ".join(dice.choices("ab", k=dice.randint(1, 6))) for _ in range(dice.randint(1, 20))}
    command.files["words.txt"] = "".join(f"{word}\n" for word in sorted(words))
    return "words.txt"


def has_at_most(command, count):
    """Whether there are surely no more outcomes than this."""
    if command.most_elements:
        return command.most_elements <= count
    if command.get("--group") in ("cyclic", "dihedral"):
        return 2 * command.degree <= count
    return command.degree <= 20 and math.factorial(command.degree) <= count
