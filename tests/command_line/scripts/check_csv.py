"""Requires ./rom.csv to be the ROM of one swap, whose name is $TEXT."""
import csv
import os

with open("rom.csv", newline="", encoding="latin-1") as file:
    rows = list(csv.reader(file))
name = os.environb[b"TEXT"].decode("latin-1")
expected = [["state", name, "total"], ["0", "1", "2"], ["1", "0", "1"]]
assert rows == expected, rows
