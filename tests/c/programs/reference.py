"""docs/mapping.md for the named groups, written apart from shufgen.

Usage: reference.py GROUP N TAKE BITS COUNT < WORDS
"""

import math
import sys


def bounds_of(group, n, take):
    return {"symmetric": list(range(n, 1, -1))[:take], "alternating": list(range(n, 2, -1)),
            "cyclic": [n], "dihedral": [n, 2]}[group]


def batches_of(bounds, bits):
    limit = 2 ** {64: 58, 32: 28, 16: 13}[bits]
    batches = []
    for bound in bounds:
        if not batches or math.prod(batches[-1]) * bound > limit:
            batches.append([])
        batches[-1].append(bound)
    return batches


def choices_of(batches, bits, numbers):
    for batch in batches:
        outcomes = math.prod(batch)
        x = next(x for x in numbers if x * outcomes % 2**bits < 2**bits - 2**bits % outcomes)
        for bound in batch:
            choice, x = divmod(x * bound, 2**bits)
            yield choice


def arrange(group, n, choices):
    a = list(range(n))
    for i, j in enumerate(choices):
        if group in ("cyclic", "dihedral"):
            a = a[j:] + a[:j] if i == 0 else a[:1] + a[:0:-1] if j else a
            continue
        a[i], a[i + j] = a[i + j], a[i]
        if group == "alternating" and j:
            a[-2], a[-1] = a[-1], a[-2]
    return a


def main():
    group = sys.argv[1]
    n, take, bits, count = map(int, sys.argv[2:])
    numbers = words = (int(line, 16) for line in sys.stdin)
    if n > 2**bits:
        numbers = (low + next(words) * 2**16 for low in words)
        bits = 32
    batches = batches_of(bounds_of(group, n, take), bits)
    for _ in range(count):
        print(*arrange(group, n, choices_of(batches, bits, numbers))[:take])


main()
