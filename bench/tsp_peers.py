"""For tsp.py: a recount of TSPLIB tours that shares nothing with ours, and the two peers."""

from __future__ import annotations

import math
import re
import tempfile
import threading
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import harness

Point = tuple[float, float]


def geo(a: Point, b: Point) -> int:
    (a0, a1), (b0, b1) = ([3.141592 * (int(x) + 5 * (x - int(x)) / 3) / 180 for x in point]
                          for point in (a, b))
    across, apart, together = math.cos(a1 - b1), math.cos(a0 - b0), math.cos(a0 + b0)
    return int(6378.388 * math.acos(((1 + across) * apart - (1 - across) * together) / 2) + 1)


RULES: dict[str, Callable[[Point, Point], int]] = {
    "EUC_2D": lambda a, b: int(math.dist(a, b) + 0.5),
    "CEIL_2D": lambda a, b: math.ceil(math.dist(a, b)),
    "ATT": lambda a, b: math.ceil(math.sqrt(((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2) / 10)),
    "GEO": geo}
LAYOUTS: dict[str, Callable[[int, int], bool]] = {
    "FULL_MATRIX": lambda row, column: True,
    "UPPER_ROW": lambda row, column: column > row,
    "UPPER_DIAG_ROW": lambda row, column: column >= row,
    "LOWER_DIAG_ROW": lambda row, column: column <= row}


def keyword(text: str, name: str) -> str:
    return str(re.findall(rf"{name}\s*:\s*(\w+)", text)[0])


@dataclass
class Instance:
    path: Path
    size: int
    best: float

    @staticmethod
    def read(path: Path, best: float) -> Instance:
        return Instance(path, int(keyword(path.read_text(errors="replace"), "DIMENSION")), best)

    @property
    def name(self) -> str:
        return self.path.stem

    @cached_property
    def distance(self) -> Callable[[int, int], int]:
        text = self.path.read_text(errors="replace")
        rule = keyword(text, "EDGE_WEIGHT_TYPE")
        if rule in RULES:
            words = text.split("NODE_COORD_SECTION")[1].split()[:3 * self.size]
            points = list(zip(map(float, words[1::3]), map(float, words[2::3])))
            return lambda a, b: RULES[rule](points[a], points[b])
        listed = LAYOUTS[keyword(text, "EDGE_WEIGHT_FORMAT")]
        pairs = ((a, b) for a in range(self.size) for b in range(self.size) if listed(a, b))
        table = dict(zip(pairs, text.split("EDGE_WEIGHT_SECTION")[1].split()))
        return lambda a, b: int(table.get((a, b)) or table[b, a])

    def length(self, tour: Sequence[int]) -> float:
        """Cities count from 1. NaN unless each is visited once."""
        if sorted(tour) != list(range(1, self.size + 1)):
            return math.nan
        return sum(self.distance(a - 1, b - 1) for a, b in zip(tour, [*tour[1:], tour[0]]))


def linkern(instance: Instance, times: Sequence[float], seed: int) -> list[float]:
    """One run for each time. Its limit leaves out its set-up, which is in its favour."""
    lengths = []
    for limit in times:
        with tempfile.TemporaryDirectory() as folder:
            output = Path(folder, "tour")
            harness.run(["linkern", "-s", seed, "-R", 10 ** 8, "-t", limit, "-o", output,
                         instance.path.resolve()])
            edges = output.read_text().splitlines()[1:] if output.exists() else []
            lengths.append(instance.length([int(edge.split()[0]) + 1 for edge in edges]))
    return lengths


def lkh(instance: Instance, times: Sequence[float], seed: int) -> list[float]:
    """One run, whose tour file is read at each time, since its own limit leaves out its set-up."""
    with tempfile.TemporaryDirectory() as folder:
        output, parameters = Path(folder, "tour"), Path(folder, "parameters")
        parameters.write_text(
            f"PROBLEM_FILE = {instance.path.resolve()}\nOUTPUT_TOUR_FILE = {output}\n"
            f"SEED = {seed}\nCANDIDATE_SET_TYPE = POPMUSIC\nINITIAL_PERIOD = 100\nRUNS = 100000\n"
            f"OPTIMUM = {instance.best:.0f}\nSTOP_AT_OPTIMUM = YES\nTRACE_LEVEL = 0\n")
        solver = threading.Thread(target=harness.run, args=(["LKH", parameters], times[-1]))
        began = time.perf_counter()
        solver.start()
        texts = []
        for limit in times:
            solver.join(max(0, began + limit - time.perf_counter()))
            texts.append(read_when_whole(output))
        solver.join()
    lengths = [instance.length([int(word) for word in text.split("TOUR_SECTION")[-1].split()[:-2]])
               for text in texts]
    return [min((length for length in lengths[:i + 1] if not math.isnan(length)), default=math.nan)
            for i in range(len(lengths))]


def read_when_whole(path: Path) -> str:
    """The file may be in the middle of being rewritten."""
    for _ in range(10 * path.exists()):
        text = path.read_text()
        if text.rstrip().endswith("EOF"):
            return text
        time.sleep(0.01)
    return ""
