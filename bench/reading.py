"""What the commands cost besides the search: how reading and set-up grow with size, start-up, how
closely --time is kept, and how soon a signal is obeyed. The inputs are random, and made here."""

from __future__ import annotations

import gzip
import math
import random
import signal
import statistics
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path

import harness

GROWTH = 10
MOST_GROWTH = 15  # n log n, and a working set that leaves the cache
SIGNAL_SECONDS = 0.2
draw = random.Random(1).random


def points(count: int, between: str = " ", name: str = "") -> Iterable[str]:
    for i in range(1, count + 1):
        yield f"{name}{i}{between}{draw() * 1e6:.1f}{between}{draw() * 1e6:.1f}\n"


def matrix(cells: int, between: str) -> Iterable[str]:
    side = math.isqrt(cells)
    costs = [str(1 + int(draw() * 999)) for _ in range(2 * side)]
    for row in range(side):
        start = int(draw() * side)
        yield between.join(costs[start:start + row] + ["0"] + costs[start + row + 1:start + side])
        yield "\n"


def tsplib(count: int) -> Iterable[str]:
    yield f"DIMENSION: {count}\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n"
    yield from points(count)


def sheet(count: int) -> Iterable[str]:
    yield "name;x;y\r\n"
    for line in points(count, ";", "Stop "):
        yield line.replace(".", ",").replace("\n", "\r\n")


def vrplib(count: int) -> Iterable[str]:
    yield "TYPE: CVRP\nCAPACITY: 100\n"
    yield from tsplib(count)
    yield "DEMAND_SECTION\n1 0\n"
    yield from (f"{i} {1 + i % 9}\n" for i in range(2, count + 1))
    yield "DEPOT_SECTION\n1\n-1\n"


def qaplib(cells: int) -> Iterable[str]:
    yield f"{math.isqrt(cells)}\n"
    yield from matrix(cells, " ")
    yield from matrix(cells, " ")


def edges(count: int, name: str = "", between: str = " ") -> Iterable[str]:
    vertices = count // 5
    for i in range(count):
        other = (i + 1 + int(draw() * (vertices - 1))) % vertices
        yield f"{name}{i % vertices + 1}{between}{name}{other + 1}{between}{1 + i % 9}\n"


@dataclass(frozen=True)
class Kind:
    title: str
    command: tuple[str, ...]
    usual: int
    lines: Callable[[int], Iterable[str]]
    packed: bool = False  # as gzipped UTF-16


KINDS = (
    Kind("TSPLIB, cities", ("sa-tsp",), 100_000, tsplib),
    Kind("gzipped UTF-16 sheet, stops", ("sa-tsp",), 30_000, sheet, packed=True),
    Kind("table of distances, cells", ("sa-tsp",), 400_000, lambda cells: matrix(cells, ",")),
    Kind("VRPLIB, stops", ("sa-vrp",), 3_000, vrplib),
    Kind("QAPLIB, cells", ("sa-qap",), 62_500, qaplib),
    Kind("edge list, edges", ("sa-graph", "maxcut"), 100_000, edges),
    Kind("CSV with names, edges", ("sa-graph", "color"), 100_000, lambda n: edges(n, "v", ",")),
)


def write(path: Path, kind: Kind, size: int) -> None:
    text = "".join(kind.lines(size))
    path.write_bytes(gzip.compress(text.encode("utf-16"), 1) if kind.packed else text.encode())


def quickest(command: list[object], repeats: int) -> harness.Run:
    runs = [harness.run(command) for _ in range(repeats)]
    if runs[0].status != 0:
        raise SystemExit(f"{command} ended with {runs[0].status}: {runs[0].errors}")
    return min(runs, key=lambda run: run.seconds)


def signal_delay(command: list[object], after: float) -> float:
    with subprocess.Popen([*map(str, command), "--time", "100"], stdout=subprocess.DEVNULL,
                          stderr=subprocess.DEVNULL) as child:
        time.sleep(after)
        sent = time.perf_counter()
        child.send_signal(signal.SIGINT)
    return time.perf_counter() - sent


def start_up(command: list[str]) -> float:
    began = time.perf_counter()
    subprocess.run(command, stdout=subprocess.DEVNULL, check=True)
    return time.perf_counter() - began


@dataclass(frozen=True)
class Figures:
    kind: Kind
    usual: harness.Run
    large: harness.Run
    limit: float
    overrun: float
    delay: float

    @property
    def growth(self) -> float:
        return self.large.seconds / self.usual.seconds


def measure(kind: Kind, command: list[object], path: Path, scale: float, repeats: int) -> Figures:
    runs = []
    for size in (kind.usual, GROWTH * kind.usual):
        write(path, kind, int(size * scale))
        # One step, so that the set-up of the search is not left out.
        runs.append(quickest([*command, "--steps", 1], repeats))
    ready = runs[1].seconds
    limit = round(ready + 0.5, 1)
    overrun = harness.run([*command, "--time", limit]).seconds - limit
    delay = max(signal_delay(command, share * ready) for share in (0.3, 0.7, 1.2))
    return Figures(kind, runs[0], runs[1], limit, overrun, delay)


def main() -> None:
    flags = harness.parser(__doc__, seeds=2)
    flags.add_argument("--scale", type=float, default=1, help="multiply every size by this")
    settings = harness.parse(flags, needs_data=False)
    figures = []
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "input"
        for kind in KINDS:
            command = [harness.program(settings, kind.command[0]), *kind.command[1:], path,
                       "--threads", 1, "--json"]
            figures.append(measure(kind, command, path, settings.scale, settings.seeds))
        write(path, KINDS[0], 3)
        tiny = [harness.program(settings, "sa-tsp"), str(path)]
        whole = statistics.median(start_up(tiny) for _ in range(21))

    harness.table(
        f"Reading, set-up and JSON on one thread, at a usual size and {GROWTH} times that; "
        "overrun and signal at the larger",
        ("input", "size", "s", "MB", f"s at ×{GROWTH}", f"MB at ×{GROWTH}", "time grows",
         "--time overrun, s", "SIGINT to exit, s"),
        [(f.kind.title, f"{int(f.kind.usual * settings.scale):,}", f.usual.seconds,
          f"{f.usual.megabytes:.0f}", f.large.seconds, f"{f.large.megabytes:.0f}",
          f"×{f.growth:.1f}", f.overrun, f.delay) for f in figures])
    print(f"\nThe whole of sa-tsp on three cities takes {1000 * whole:.1f} ms.")
    growth = max(f.growth for f in figures)
    delay = max(f.delay for f in figures)
    latest = max(figures, key=lambda f: f.overrun - 0.05 * f.limit)
    harness.targets([
        (f"{GROWTH} times the input takes at most {MOST_GROWTH} times as long",
         f"{growth:.1f} at worst", growth <= MOST_GROWTH),
        ("--time is overrun by at most 5% + 50 ms",
         f"{latest.overrun:.3f} s of {latest.limit} s at worst",
         latest.overrun <= 0.05 * latest.limit + 0.05),
        (f"a signal stops a command within {SIGNAL_SECONDS} s", f"{delay:.3f} s at worst",
         delay <= SIGNAL_SECONDS),
    ])


if __name__ == "__main__":
    main()
