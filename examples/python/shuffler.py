"""Shuffles NumPy arrays of any length and any dtype, through ctypes. Run `make` here first.

The order depends only on the seed and the lengths, never on the dtype or the layout in memory.
"""
import ctypes
import operator
from ctypes import c_char, c_size_t, c_uint64, c_void_p
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

# PyDLL keeps Python's lock during a call, so threads can share a Generator.
_lib = ctypes.PyDLL(str(Path(__file__).resolve().with_name("librows.so")))
_lib.rows_seed.argtypes = [c_void_p, c_uint64]
_lib.rows_seed.restype = None
_lib.rows_shuffle.argtypes = [c_void_p, c_size_t, c_size_t, c_size_t, c_void_p]
_lib.rows_fill.argtypes = [c_void_p, c_size_t, c_size_t, c_void_p]
_State = c_uint64 * (c_size_t.in_dll(_lib, "rows_rng_bytes").value // 8)

MAX_LENGTH = c_size_t.in_dll(_lib, "rows_max_length").value


def _check_array(array: NDArray[Any]) -> None:
    # Another subclass may keep more than its elements, as a masked array does.
    if type(array) not in (np.ndarray, np.memmap):
        raise TypeError(f"expected a plain NumPy array, not {type(array).__name__}")
    if array.ndim == 0:
        raise ValueError("the array has no axis to shuffle")
    if not array.flags.writeable:
        raise ValueError("the array is read-only")


class Generator:
    """A stream of shuffles, from a seed of 64 bits. It is not cryptographic."""

    def __init__(self, seed: int) -> None:
        if not 0 <= operator.index(seed) < 2**64:
            raise ValueError(f"the seed must be from 0 to 2**64 - 1, not {seed}")
        self._state = _State()
        _lib.rows_seed(self._state, seed)

    def shuffle(self, array: NDArray[Any]) -> None:
        """Shuffles in place along the first axis, as NumPy's `shuffle` does. Rows move whole."""
        _check_array(array)
        if array.ndim > 1 or not self._shuffle_in_c(array, len(array)):
            array[...] = array[self.permutations(len(array), 1)[0]]

    def shuffle_each_row(self, array: NDArray[Any]) -> None:
        """Gives each row an order of its own, as `permuted(array, axis=-1, out=array)` does."""
        _check_array(array)
        length = array.shape[-1]
        if array.size > 0 and not self._shuffle_in_c(array, length):
            orders = self.permutations(length, array.size // length).reshape(array.shape)
            array[...] = np.take_along_axis(array, orders, axis=-1)

    def permutations(self, length: int, count: int) -> NDArray[np.uint32]:
        """Returns `count` rows, each with the numbers below `length` in a random order."""
        if not 0 <= length <= MAX_LENGTH:
            raise ValueError(f"the length must be from 0 to {MAX_LENGTH}, not {length}")
        orders = np.empty((count, length), np.uint32)
        _lib.rows_fill(orders.ctypes.data, count, length, self._state)
        return orders

    def _shuffle_in_c(self, array: Any, length: int) -> bool:
        """Shuffles each row, if the array is numbers with no gaps, of a size that C knows."""
        if array.size == 0 or array.dtype.kind not in "biufc" or not array.flags.c_contiguous:
            return False
        address = ctypes.addressof(c_char.from_buffer(array))  # quicker than array.ctypes.data
        rows = array.size // length
        return bool(_lib.rows_shuffle(address, rows, length, array.itemsize, self._state))


if __name__ == "__main__":
    hands = np.tile(np.arange(13), (5, 1))
    Generator(42).shuffle_each_row(hands)
    for hand in hands:
        print(*hand)
