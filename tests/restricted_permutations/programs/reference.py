"""Blocks, derangements and cycles, written from the manual's mappings and apart from shufgen.

Usage: reference.py OPTIONS --count K < WORDS   prints the draws
       reference.py OPTIONS                     prints the whole set in order, by brute force
"""

import argparse
import itertools
import math
import sys

parser = argparse.ArgumentParser()
parser.add_argument("-n", type=int, default=0)
parser.add_argument("--only")
parser.add_argument("--blocks", default="")
parser.add_argument("--group", default="symmetric")
parser.add_argument("--move-blocks", action="store_true")
parser.add_argument("--random-bits", type=int, default=64)
parser.add_argument("-t")
parser.add_argument("-m")
parser.add_argument("--count", type=int)
options = parser.parse_args()

WORDS = 2**options.random_bits
LIMIT = 2 ** {64: 58, 32: 28, 16: 13}[options.random_bits]

blocks = []
for item in filter(None, options.blocks.split(",")):
    count, _, size = item.rpartition("x")
    for _ in range(int(count or 1)):
        start = blocks[-1].stop if blocks else 0
        blocks.append(range(start, start + int(size)))
n = options.n or blocks[-1].stop


def batches_of(bounds):
    batches = []
    for bound in bounds:
        if not batches or math.prod(batches[-1]) * bound > LIMIT:
            batches.append([])
        batches[-1].append(bound)
    return batches


def choose(batch, numbers):
    outcomes = math.prod(batch)
    x = next(x for x in numbers if x * outcomes % WORDS < WORDS - WORDS % outcomes)
    choices = []
    for bound in batch:
        choice, x = divmod(x * bound, WORDS)
        choices.append(choice)
    return choices


def choose_all(bounds, numbers):
    return [j for batch in batches_of(bounds) for j in choose(batch, numbers)]


def swap(a, i, j):
    a[i], a[j] = a[j], a[i]


def draw_cycle(words):
    a = list(range(n))
    for i, j in enumerate(choose_all(range(n - 1, 0, -1), words)):
        swap(a, i, i + 1 + j)
    return a


def try_derangement(numbers):
    a, i = list(range(n)), 0
    for batch in batches_of(range(n, 1, -1)):
        for j in choose(batch, numbers):
            swap(a, i, i + j)
            if a[i] == i:
                return None
            i += 1
    return a if a[-1] != n - 1 else None


def draw_derangement(words):
    numbers = ((word - 1) % WORDS for word in words)
    return next(filter(None, (try_derangement(numbers) for _ in itertools.count())))


def bounds_of_group(k):
    return {"symmetric": range(k, 1, -1), "alternating": range(k, 2, -1), "trivial": [],
            "cyclic": [k] * (k > 1), "dihedral": [k] * (k > 1) + [2] * (k > 2)}[options.group]


def apply_level(a, level, j):
    if options.group in ("symmetric", "alternating"):
        swap(a, level, level + j)
        if options.group == "alternating" and j:
            swap(a, -2, -1)
    elif level == 0:
        a[:] = a[j:] + a[:j]
    elif j:
        a[1:] = a[:0:-1]


def draw_blocks(words):
    a = list(range(n))
    alike = [[b for b in blocks if len(b) == k] for k in sorted(set(map(len, blocks)))]
    for same in alike:
        bounds, share = list(bounds_of_group(len(same[0]))), 1
        order = math.prod(bounds)
        while order <= 40320 and share < len(same) and order ** (share + 1) <= LIMIT:
            share += 1
        for first in range(0, len(same), share):
            choices = iter(choose_all(bounds * share, words))
            for block in same[first:first + share]:
                inside = list(block)
                for level in range(len(bounds)):
                    apply_level(inside, level, next(choices))
                a[block.start:block.stop] = inside
    for same in alike if options.move_blocks else []:
        for i, j in enumerate(choose_all(range(len(same), 1, -1), words)):
            for one, other in zip(same[i], same[i + j]):
                swap(a, one, other)
    return a


def bounds_in_blocks():
    inside = [block.stop - i for block in blocks for i in block]
    return inside + [1] * (n - len(inside))


def draw_in_hardware_levels(words):
    """For words as wide as four candidates."""
    a, width = list(range(n)), (n - 1).bit_length()
    for i, bound in enumerate(bounds_in_blocks()[:-1]):
        candidates = ((word >> k * width) % 2 ** (bound - 1).bit_length()
                      for word in words for k in range(4))
        swap(a, i, i + next(c for c in candidates if c < bound))
    return a


def draw_in_pipeline(words):
    """For words so wide that one makes a number at the best odds."""
    levels = [(i, m) for i, m in enumerate(bounds_in_blocks()) if m > 1]
    odds = 32 * sum(m & (m - 1) != 0 for _, m in levels)
    for number in words:
        a = list(range(n))
        for i, m in levels:
            span = next(2**w for w in itertools.count() if 2**w >= max(m, 2**w % m * odds))
            number, x = divmod(number, span)
            if x * m % span >= span - span % m:
                break
            swap(a, i, i + x * m // span)
        else:
            return a


def is_in_group(a):
    """For the elements of one block, by what the group preserves."""
    k = len(a)
    steps = {(a[(i + 1) % k] - a[i]) % k for i in range(k)}
    inversions = sum(x > y for x, y in itertools.combinations(a, 2))
    return {"symmetric": True, "alternating": inversions % 2 == 0, "trivial": inversions == 0,
            "cyclic": steps == {1 % k}, "dihedral": steps in ({1}, {k - 1})}[options.group]


def is_member(a):
    if options.only == "derangements":
        return all(a[i] != i for i in range(n))
    if options.only == "cycles":
        return len(set(itertools.accumulate(range(n), lambda at, _: a[at]))) == n
    wanted = [list(block) for block in blocks]
    found = [sorted(a[i] for i in block) for block in blocks]
    rest_is_fixed = all(a[i] == i for i in range(blocks[-1].stop, n))
    return (rest_is_fixed and (sorted(found) if options.move_blocks else found) == wanted
            and all(is_in_group(a[block.start:block.stop]) for block in blocks))


if options.count is None:
    results = filter(is_member, itertools.permutations(range(n)))
else:
    draw = {"cycles": draw_cycle, "derangements": draw_derangement, None: draw_blocks,
            "fisher-yates": draw_in_hardware_levels, "chain": draw_in_pipeline}
    source = (int(line, 16) for line in sys.stdin)
    results = (draw[options.m if options.t else options.only](source) for _ in range(options.count))
for result in results:
    print(*result)
