"""Simulates one generated design, and places and routes it on an iCE40 HX8K."""

import json
import re
import statistics
import subprocess
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).resolve().parent
SEEDS = (1, 2, 3)
SLOW_LUTS = 1000  # a larger design takes minutes to route, and gets one seed
LOGIC_CELLS = 7680
BLOCK_RAMS = 32
DATA_BITS = 8

# The options behind a method's or a port's name in the table, where they are not just that name.
METHODS = {f"c-{bits}": f"--mapping c --random-bits {bits}" for bits in (16, 32, 64)}
PORTS = {
    "data": f"--port data --data-bits {DATA_BITS}",
    "inverse": f"--port data --data-bits {DATA_BITS} --inverse",
    "zeroize": f"--port data --data-bits {DATA_BITS} --zeroize",
    "seed-64": "--prng xoshiro",
    "seed-256": "--prng xoshiro --seed-bits 256",
}


@dataclass(frozen=True)
class Design:
    method: str
    port: str
    n: int

    def options(self) -> list[str]:
        method = METHODS.get(self.method, f"-m {self.method}")
        port = PORTS.get(self.port, f"--port {self.port}")
        return f"-t verilog {method} {port} -n {self.n}".split()


@dataclass(frozen=True)
class Measurement:
    design: Design
    clocks: float
    random_bits: float
    luts: int
    flip_flops: int
    block_rams: int
    mhz: float | None  # None if the design does not fit

    def millions_a_second(self) -> float | None:
        return self.mhz / self.clocks if self.mhz else None


def run(folder: Path, *command: str) -> str:
    return subprocess.run(
        command, cwd=folder, check=True, text=True, stdout=subprocess.PIPE
    ).stdout


def simulate(folder: Path, design: Design, defines: list[str]) -> tuple[float, float]:
    """Returns the mean clocks and words for each permutation."""
    lengths = {"chain": 5_000, "table": 5_000, "automaton": 30_000} | dict.fromkeys(METHODS, 20_000)
    length = lengths.get(design.method, 60_000)
    sources = [str(HERE / "rate.v"), "core.v"]
    run(folder, "iverilog", *defines, f"-DCLOCKS={length}", "-o", "rate", *sources)
    clocks, words, permutations = map(int, run(folder, "vvp", "-n", "rate").split()[:3])
    return clocks / permutations, words / permutations


def synthesise(folder: Path, defines: list[str]) -> dict[str, int]:
    """Returns the cells of the design alone, without the registers around it."""
    script = (
        "synth_ice40 -top registered; tee -o cells.txt stat core; "
        "setattr -unset keep_hierarchy; flatten; write_json placed.json"
    )
    run(folder, "yosys", "-q", *defines, "-p", script, "core.v", str(HERE / "registered.v"))
    cells = re.findall(r"^ +(SB_\w+) +(\d+)$", (folder / "cells.txt").read_text(), re.MULTILINE)
    return {name: int(count) for name, count in cells}


def route(folder: Path, seed: int) -> float | None:
    """Returns the MHz that one placement reaches, or None if there is no room for one."""
    command = (
        "nextpnr-ice40 --hx8k --package ct256 --json placed.json --freq 100 "
        f"--timing-allow-fail --seed {seed}"
    )
    result = subprocess.run(command.split(), cwd=folder, text=True, capture_output=True)
    (folder / "route.log").write_text(result.stderr)
    if result.returncode == 0:
        return float(re.findall(r"Max frequency .*: ([\d.]+) MHz", result.stderr)[-1])
    if re.search(r"Unable to (place|find legal)|Failed to expand region", result.stderr):
        return None
    raise RuntimeError(f"nextpnr-ice40 failed:\n{result.stderr[-2000:]}")


def median_mhz(folder: Path, seeds: tuple[int, ...]) -> float | None:
    rates = []
    for seed in seeds:
        mhz = route(folder, seed)
        if mhz is None:
            return None
        rates.append(mhz)
    return statistics.median(rates)


def measure(shufgen: str, folder: Path, design: Design) -> Measurement:
    info = json.loads(run(folder, shufgen, "info", "--json", *design.options()))
    run(folder, shufgen, *design.options(), "-o", "core.v")
    elements = {"parallel": design.n, "swaps": 2}.get(info["port"], 1)
    defines = [
        f"-DWORD_BITS={info.get('seed_bits', info['random_bits'])}",
        f"-DOUT_BITS={info.get('data_bits', elements * info['element_bits'])}",
        *([] if info["port"] == "parallel" else ["-DHAS_LAST"]),
        *(["-DHAS_DATA"] if "data_bits" in info else []),
        *(["-DHAS_SEED"] if "seed_bits" in info else []),
    ]
    clocks, words = simulate(folder, design, defines)
    cells = synthesise(folder, defines)
    luts, block_rams = cells.get("SB_LUT4", 0), cells.get("SB_RAM40_4K", 0)
    flip_flops = sum(count for name, count in cells.items() if name.startswith("SB_DFF"))
    may_fit = max(luts, flip_flops) <= LOGIC_CELLS and block_rams <= BLOCK_RAMS
    is_slow = luts > SLOW_LUTS and "seed_bits" not in info  # a generator's target needs them all
    mhz = median_mhz(folder, SEEDS[:1] if is_slow else SEEDS) if may_fit else None
    return Measurement(
        design, clocks, words * info["random_bits"], luts, flip_flops, block_rams, mhz
    )
