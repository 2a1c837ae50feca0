"""Moves each copy of each redraw limit in a shuffler, and requires its test bench to fail.

It reads deck.h and bench.c, and prints each move that the bench missed, and then the kinds of limit
that it moved. It finds limits by their values, which it works out for itself. Each becomes a call
that reads its value from the environment, so that one build as C++ serves for every move.
"""

import argparse
import collections
import os
import re
import subprocess
from pathlib import Path

HEX = re.compile(r"\b0x([0-9a-f]+)u?\b")
DECIMAL = re.compile(r"\b([1-9][0-9]*)u\b")
# Limits that the code works out: the count of rejected numbers, and the range of a C++ engine.
REMAINDER = re.compile(r"\(0u - (\w+)\)[^{}]*?\(uint\d+_t\)~(\w+)")
RANGE = re.compile(r"\| \w+\) > (\w+)")
INSTANCE = re.compile(r"moved_limit<(\d+),")

PRELUDE = """#include <stdint.h>
#include <stdlib.h>
template <int index, class T> static T moved_limit(T limit, uint64_t outcomes) {
    static const int chosen = atoi(getenv("LIMIT")), is_step = atoi(getenv("IS_STEP"));
    static const uint64_t by = strtoull(getenv("VALUE"), 0, 10);
    return index != chosen ? limit : (T)(is_step ? limit + by * (outcomes & -outcomes) : by);
}
"""

# A move is (is_step, value): a new value, or a step in units of the grain of `outcomes`.
Limit = collections.namedtuple("Limit", "kind moves outcomes", defaults=[1])


def counts_of_outcomes(text, n, top):
    """Each product of consecutive bounds, and then those that the text names."""
    products = set()
    for first in range(2, n + 1):
        product = 1
        for bound in range(first, 1, -1):
            product *= bound
            if product > top:
                break
            products.add(product)
    named = set(map(int, DECIMAL.findall(text)))
    return [count for count in sorted(products) + sorted(named) if 1 < count < top]


def batch_limits(values, counts, top, options):
    """The last low half that a batch accepts, and a loop's quick test, below which all do."""
    limits = {top - count: Limit("quick", [(0, top - 1)]) for count in counts}
    for count in counts:
        last = top - 1 - top % count
        lower = [(0, last - (count & -count))]  # every low half is a multiple of that
        higher = [] if options.replayed else [(0, last + 1), (0, top - 1)]
        limits[last] = Limit("batch", lower + higher)
    for count in [1] + options.hidden:
        limits[top - 1 - top % count] = None
    return [limits.get(value) for value in values]


def automaton_limits(values, counts, top):
    """A state's share and its gap of redrawn numbers, or else the thresholds around that gap."""
    known = {}
    for count in counts:
        share, gap = divmod(top, count)
        if gap and share in values and gap in values:
            known[share] = Limit("share", [(0, share - 1), (0, share + 1)])
            known[gap] = Limit("gap", [(0, gap - 1), (0, gap + 1), (0, 0)])
    limits = [known.get(value) for value in values]
    gaps = {top % count for count in counts} - {0}
    for i, (before, last) in enumerate(zip(values, values[1:])):
        if last - before in gaps and top >> 32 < before and last < top - 1:
            limits[i] = Limit("gap", [(0, before - 1), (0, before + 1), (0, last)])
            limits[i + 1] = Limit("gap", [(0, last - 1), (0, last + 1), (0, before)])
    return limits


def instrument(text, options):
    """Returns the text with a call in place of each limit, and the limits with their lines."""
    top, found = 1 << options.bits, []
    values = [int(digits, 16) for digits in HEX.findall(text)]
    counts = counts_of_outcomes(text, options.n, top)
    limits = iter(automaton_limits(values, counts, top) if options.automaton else
                  batch_limits(values, counts, top, options))

    def call(match, group, limit, argument):
        found.append((limit, match.string.count("\n", 0, match.start(group)) + 1))
        made = f"moved_limit<{len(found) - 1}>({argument}, {limit.outcomes})"
        return match.string[match.start():match.start(group)] + made

    def literal(match):
        limit = next(limits)
        return call(match, 0, limit, f"(uint{options.bits}_t){match[0]}") if limit else match[0]

    def remainder(match):
        moves = [(0, 0), (1, 1), (1, -1)]
        return call(match, 2, Limit("remainder", moves, match[1]), match[2])

    def engine(match):
        return call(match, 1, Limit("engine", [(0, -1), (1, 1)]), match[1])

    return RANGE.sub(engine, REMAINDER.sub(remainder, HEX.sub(literal, text))), found


def run_bench(index, is_step, value):
    settings = {"LIMIT": str(index), "IS_STEP": str(is_step), "VALUE": str(value % (1 << 64))}
    return subprocess.run(["./moved"], env={**os.environ, **settings}, text=True, timeout=100,
                          capture_output=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("compiler", help="Clang at -O0, with any flags")
    parser.add_argument("n", type=int, help="the largest bound of a choice")
    parser.add_argument("--bits", type=int, default=64, help="of a number")
    parser.add_argument("--automaton", action="store_true")
    parser.add_argument("--replayed", action="store_true",
                        help="the written limits see only accepted numbers, so do not raise them")
    parser.add_argument("--hidden", type=int, nargs="*", default=[],
                        help="the outcomes of batches that never see a number near their limit")
    options = parser.parse_args()

    text, found = instrument(Path("deck.h").read_text(), options)
    Path("deck.h").write_text(PRELUDE + text)
    subprocess.run(options.compiler + " -x c++ -w bench.c -o moved", shell=True, check=True)
    assert run_bench(-1, 0, 0).stdout == "PASS\n"

    # Clang keeps just the copies that this build can reach.
    symbols = subprocess.check_output(["nm", "-C", "moved"], text=True)
    kinds = set()
    for index in sorted(set(map(int, INSTANCE.findall(symbols)))):
        limit, line = found[index]
        kinds.add(limit.kind)
        for move in limit.moves:
            if run_bench(index, *move).returncode == 0:
                print(f"missed: {limit.kind} on line {line}, moved {move}")
    print(*sorted(kinds))


main()
