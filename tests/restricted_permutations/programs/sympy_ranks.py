"""Writes N.ranks, N.decimal and N.wanted for each N given: ranks, and what SymPy makes of them."""

import math
import random
import sys

from sympy.combinatorics import Permutation

random.seed(1)
for n in map(int, sys.argv[1:]):
    order = math.factorial(n)
    words = max(1, ((order - 1).bit_length() + 63) // 64)
    ranks = [0, order - 1] + [random.randrange(order) for _ in range(8)]
    with open(f"{n}.ranks", "w") as file:
        for rank in ranks + [order]:
            print(*(f"{(rank >> 64 * i) % 2**64:x}" for i in range(words)), file=file)
    with open(f"{n}.decimal", "w") as file:
        print(*ranks, sep="\n", file=file)
    with open(f"{n}.wanted", "w") as file:
        for rank in ranks:
            print(*Permutation.unrank_lex(n, rank).array_form, file=file)
