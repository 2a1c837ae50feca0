"""Prints the first outputs of a built-in generator in hexadecimal, apart from shufgen.

Usage: words.py xoshiro SEED COUNT
       words.py chacha20 BYTE COUNT    where the key is that byte and 31 zeros
"""

import ctypes
import ctypes.util
import struct
import sys

MASK = 2**64 - 1


def splitmix64(seed):
    seed = (seed ^ seed >> 30) * 0xbf58476d1ce4e5b9 & MASK
    seed = (seed ^ seed >> 27) * 0x94d049bb133111eb & MASK
    return seed ^ seed >> 31


def rotated(word, bits):
    return (word << bits | word >> 64 - bits) & MASK


def xoshiro(seed, count):
    a, b, c, d = (splitmix64(seed + i * 0x9e3779b97f4a7c15 & MASK) for i in range(1, 5))
    for _ in range(count):
        yield rotated(a + d & MASK, 23) + a & MASK
        a, b, c, d = a ^ b ^ d, a ^ b ^ c, a ^ c ^ b << 17 & MASK, rotated(b ^ d, 45)


def chacha20(byte, count):
    stream = ctypes.create_string_buffer(8 * count)
    ctypes.CDLL(ctypes.util.find_library("sodium")).crypto_stream_chacha20(
        stream, ctypes.c_ulonglong(len(stream)), bytes(8), bytes([byte]) + bytes(31))
    return struct.unpack(f"<{count}Q", stream.raw)


generator = {"xoshiro": xoshiro, "chacha20": chacha20}[sys.argv[1]]
for output in generator(int(sys.argv[2]), int(sys.argv[3])):
    print(f"{output:016x}")
