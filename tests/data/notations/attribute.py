from sympy.combinatorics import Permutation


class Board:
    def __init__(self):
        self.moves = {"slide": Permutation([1, 2, 3, 4, 0]), "swap": Permutation([1, 0, 2, 3, 4])}
