#!/usr/bin/env python3
"""Candidates a second of plain 2-opt annealing on 1,000 cities, beside GSL's gsl_siman_solve."""

from __future__ import annotations

import argparse
import math
import random
import statistics
import subprocess
import tempfile
from pathlib import Path

import harness

CITIES = 1000
HOT, COLD = 300, 10  # neighbours are about 160 apart
OURS = "sa-tsp --moves 2-opt"
CANDIDATES = {OURS: 100_000_000, "recount": 1_000_000, "cached": 4_000_000}
TITLES = {OURS: OURS, "recount": "GSL, recounting the tour as its example does",
          "cached": "GSL, with the length kept in the state"}
Points = list[tuple[int, int]]


def length(points: Points, tour: list[int]) -> int:
    assert sorted(tour) == list(range(1, CITIES + 1))
    return sum(int(math.dist(points[a - 1], points[b - 1]) + 0.5)
               for a, b in zip(tour, tour[1:] + tour[:1]))


def run_ours(settings: argparse.Namespace, points: Points, seed: int) -> tuple[float, int]:
    """Candidates a second, and the tour's length."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "cities.tsp"
        path.write_text(f"DIMENSION: {CITIES}\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n"
                        + "".join(f"{i} {x} {y}\n" for i, (x, y) in enumerate(points, 1)))
        report, _ = harness.solve([harness.program(settings, "sa-tsp"), path, "--moves", "2-opt",
                                   "--steps", CANDIDATES[OURS], "--t0", HOT, "--t-end", COLD,
                                   "--threads", 1, "--seed", seed])
    return report["steps"] / report["solve_seconds"], length(points, report["solution"])


def run_gsl(settings: argparse.Namespace, points: Points, seed: int, way: str) -> tuple[float, int]:
    command = [harness.program(settings, "gsl"), way, seed, CANDIDATES[way], HOT, COLD]
    candidates, seconds, *tour = subprocess.check_output(
        list(map(str, command)), input="".join(f"{x} {y}\n" for x, y in points), text=True).split()
    return int(candidates) / float(seconds), length(points, list(map(int, tour)))


def main() -> None:
    settings = harness.parse(harness.parser(__doc__), needs_data=False)
    draw = random.Random(1)
    points = [(draw.randrange(10_000), draw.randrange(10_000)) for _ in range(CITIES)]
    ways = ("recount", "cached") if (settings.build / "bench" / "gsl").is_file() else ()
    runs = {OURS: [run_ours(settings, points, seed) for seed in harness.seeds(settings)]}
    runs |= {way: [run_gsl(settings, points, seed, way) for seed in harness.seeds(settings)]
             for way in ways}
    rates = {way: statistics.median(rate for rate, _ in each) for way, each in runs.items()}
    harness.table(f"2-opt on {CITIES} random cities, cooling from {HOT} to {COLD}",
                  ("solver", "candidates", "millions a second", "seconds", "mean length"),
                  [(TITLES[way], f"{CANDIDATES[way]:,}", rate / 1e6, CANDIDATES[way] / rate,
                    round(harness.mean(found for _, found in runs[way])))
                   for way, rate in rates.items()])
    target = "20 times the candidates a second of "
    harness.targets([(target + TITLES[way], f"{rates[OURS] / rates[way]:.0f} times",
                      rates[OURS] >= 20 * rates[way]) for way in ways]
                    or [(target + "GSL", "it was not installed at build time", None)])


if __name__ == "__main__":
    main()
