"""Prints the manual's timing diagram as SVG, from a simulation. Usage: diagram.py SHUFGEN"""

import sys
import tempfile
from itertools import groupby
from pathlib import Path

from measure import HERE, run

SIGNALS = "rand_data rand_valid rand_ready out_data out_last out_valid out_ready".split()
LEFT, STEP, PITCH, HEIGHT = 100, 64, 34, 20


def simulate(shufgen: str) -> dict[str, tuple[str, ...]]:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        run(folder, shufgen, "-n", "4", "--port", "swaps", "-o", "core.v")
        run(folder, "iverilog", str(HERE / "diagram.v"), "core.v")
        lines = run(folder, "vvp", "-n", "a.out").splitlines()
    return dict(zip(SIGNALS, zip(*(line.split() for line in lines))))


def wire(top: int, levels: tuple[str, ...], step: int) -> str:
    heights = [top + (0 if level == "1" else HEIGHT) for level in levels]
    moves = "".join(f"V{y}h{step}" for y in heights)
    return f'<path d="M{LEFT} {heights[0]}{moves}" fill="none" stroke="#222"/>'


def bus(top: int, labels: list[str]) -> str:
    shapes, x = [], LEFT
    for label, clocks in groupby(labels):
        width = STEP * len(list(clocks))
        shapes.append(
            f'<rect x="{x + 1}" y="{top}" width="{width - 2}" height="{HEIGHT}" rx="4" '
            f'fill="{"#d6ebf7" if label else "#eee"}" stroke="{"#222" if label else "none"}"/>'
            f'<text x="{x + width // 2}" y="{top + 15}" text-anchor="middle">{label}</text>'
        )
        x += width
    return "\n".join(shapes)


def row(top: int, name: str, signals: dict[str, tuple[str, ...]]) -> str:
    if name == "clk":
        return wire(top, ("1", "0") * len(signals["out_valid"]), STEP // 2)
    if not name.endswith("_data"):
        return wire(top, signals[name], STEP)
    form = "({})" if name == "out_data" else "{}"
    values = zip(signals[name], signals[name.replace("data", "valid")])
    return bus(top, [form.format(value.replace(",", " ")) * int(valid) for value, valid in values])


def main() -> None:
    signals = simulate(str(Path(sys.argv[1]).resolve()))
    clocks = len(signals["out_valid"])
    width, height = LEFT + STEP * clocks + 10, PITCH * (len(SIGNALS) + 1) + 10
    print(
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
        f'font-family="monospace" font-size="13">\n'
        f'<rect width="{width}" height="{height}" fill="white"/>'
    )
    for clock in range(clocks + 1):
        print(f'<path d="M{LEFT + STEP * clock} 4V{height - 4}" stroke="#ddd"/>')
    for number, name in enumerate(["clk", *SIGNALS]):
        top = 12 + PITCH * number
        print(f'<text x="8" y="{top + 15}">{name}</text>\n{row(top, name, signals)}')
    print("</svg>")


if __name__ == "__main__":
    main()
