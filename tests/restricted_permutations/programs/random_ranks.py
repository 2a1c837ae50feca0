"""Reads `shufgen info --json`. Writes `words` for ranks.c, `decimal` for sample, and `refusals`."""

import json
import random
import sys

info = json.load(sys.stdin)
order, words = int(info["order"]), info["rank_words"]
random.seed(1)
ranks = [0, order - 1, order >> 64, *(random.randrange(order) for _ in range(5))]
too_large = [rank for rank in (order, 2 ** (64 * words) - 1) if order <= rank < 2 ** (64 * words)]
with open("words", "w") as file:
    for rank in ranks + too_large:
        print(*(f"{(rank >> 64 * i) % 2**64:x}" for i in range(words)), file=file)
with open("decimal", "w") as file:
    print(*ranks, sep="\n", file=file)
with open("refusals", "w") as file:
    file.write("too large\n" * len(too_large))
