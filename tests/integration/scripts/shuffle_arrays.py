"""Run in examples/python. Requires that arrays of every kind get the orders which
`$BUILT sample -n` prints, and that bad input is refused."""
import os
import subprocess

import numpy as np

from shuffler import MAX_LENGTH, Generator

SEED, ROWS = 2**64 - 1, 6
DTYPES = ["?", "u1", ">i2", "f4", "i8", "c8", "c16", "M8[s]", "U3", "S4", "O", "u1,u2"]


def sampled(length):
    if length < 2:
        return np.zeros((ROWS, length), int)
    command = f"sample -n {length} --seed {SEED} --count {ROWS}".split()
    printed = subprocess.check_output([os.environ["BUILT"], *command])
    return np.array(printed.split(), int).reshape(ROWS, length)


def layouts(table):
    """Copies: plain, by columns, backwards, with gaps, and at an odd address."""
    yield table.copy()
    yield table.copy(order="F")
    yield table[:, ::-1].copy()[:, ::-1]
    yield table.repeat(2, axis=1)[:, ::2]
    if not table.dtype.hasobject:
        yield np.ndarray(table.shape, table.dtype, bytearray(b"." + table.tobytes()), offset=1)


def check_orders(length):
    orders = sampled(length)
    assert np.array_equal(Generator(SEED).permutations(length, ROWS), orders)
    numbers = np.random.default_rng(length).integers(0, 999, (ROWS, length))
    for dtype in DTYPES:
        table = (numbers % 2 if dtype == "?" else numbers).astype(dtype)
        expected = np.array([row[order] for row, order in zip(table, orders)])
        for array in layouts(table):
            generator = Generator(SEED)
            generator.shuffle(array[0])
            generator.shuffle_each_row(array[1])
            generator.shuffle_each_row(array[2:].reshape(2, 2, length))
            assert np.array_equal(array, expected), (length, dtype, array.strides)
        for array in layouts(table.T):
            Generator(SEED).shuffle(array)
            assert np.array_equal(array, table.T[orders[0]]), (length, dtype, array.strides)


def check_refusal(kind, cause, function, *arguments):
    try:
        function(*arguments)
    except kind as error:
        assert cause in str(error), error
    else:
        raise SystemExit(f"{function.__name__} accepted what should give '{cause}'")


def check_refusals():
    generator = Generator(SEED)
    too_long = np.lib.stride_tricks.as_strided(np.zeros(1), [MAX_LENGTH + 1], [0])
    for shuffle in generator.shuffle, generator.shuffle_each_row:
        check_refusal(TypeError, "not list", shuffle, [1, 2])
        check_refusal(TypeError, "not MaskedArray", shuffle, np.ma.array([1, 2], mask=[0, 1]))
        check_refusal(ValueError, "no axis", shuffle, np.array(1))
        check_refusal(ValueError, "read-only", shuffle, np.frombuffer(b"fixed", "u1"))
        check_refusal(ValueError, "4294967295", shuffle, too_long)
    check_refusal(ValueError, "not -1", generator.permutations, -1, 1)
    check_refusal(ValueError, "negative", generator.permutations, 1, -1)
    check_refusal(ValueError, "seed", Generator, -1)
    check_refusal(ValueError, "seed", Generator, 2**64)
    check_refusal(TypeError, "integer", Generator, 1.5)
    assert np.array_equal(generator.permutations(20, ROWS), sampled(20)), "a refusal took a word"


for each in 0, 1, 2, 7, 16, 17, 1000:
    check_orders(each)
check_refusals()

mapped = np.memmap("mapped", "i4", "w+", shape=20)
mapped[:] = range(20)
Generator(np.uint64(SEED)).shuffle(mapped)
assert np.array_equal(mapped, sampled(20)[0])
