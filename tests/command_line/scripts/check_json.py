"""Requires the JSON in ./named to be that in ./plain, but for the name $TEXT.

Bytes that are not UTF-8 come back as the characters with their numbers.
"""
import codecs
import json
import os

codecs.register_error("bytes", lambda e: (chr(e.object[e.start]), e.start + 1))
name = os.environb[b"TEXT"].decode("utf-8", "bytes")


def load(path):
    with open(path, encoding="utf-8") as file:
        return json.load(file, object_pairs_hook=list)


def renamed(value):
    if isinstance(value, str):
        return value.replace("s4-first.txt", name)
    if isinstance(value, (list, tuple)):
        return type(value)(map(renamed, value))
    return value


named, plain = load("named"), load("plain")
assert named != plain and named == renamed(plain), named
