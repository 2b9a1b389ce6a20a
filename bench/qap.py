#!/usr/bin/env python3
"""Gaps on QAPLIB in 2 s, beside SciPy's quadratic_assignment restarted at random."""

from __future__ import annotations

import argparse
import importlib
import importlib.util
import math
import os
import re
import time
from collections.abc import Sequence

import harness

SECONDS = 2
KINDS = {"tai-a": ["tai60a", "tai80a", "tai100a"],
         "tai-b": ["tai50b", "tai60b", "tai100b", "tai150b"],
         "other": ["wil50", "sko72", "sko100a", "lipa70a", "lipa80b", "tho150"]}
Matrix = list[list[int]]


def read(settings: argparse.Namespace, name: str) -> tuple[Matrix, Matrix]:
    size, *numbers = map(int, (settings.data / "qaplib" / f"{name}.dat").read_text().split())
    rows = [numbers[first:first + size] for first in range(0, 2 * size * size, size)]
    return rows[:size], rows[size:]


def cost(flow: Matrix, distance: Matrix, locations: Sequence[int]) -> int:
    assert sorted(locations) == list(range(len(flow)))
    return sum(flow[i][j] * distance[a][b]
               for i, a in enumerate(locations) for j, b in enumerate(locations))


def run_ours(settings: argparse.Namespace, name: str, seed: int) -> int:
    report, _ = harness.solve([harness.program(settings, "sa-qap"),
                               settings.data / "qaplib" / f"{name}.dat",
                               "--time", SECONDS, "--threads", 1, "--seed", seed])
    found = cost(*read(settings, name), [location - 1 for location in report["solution"]])
    assert found == report["objective"]
    return found


def run_scipy(settings: argparse.Namespace, name: str, seed: int) -> int:
    """It is let off reading the file, and may finish its last restart."""
    numpy = importlib.import_module("numpy")
    solve = importlib.import_module("scipy.optimize").quadratic_assignment
    matrices = read(settings, name)
    arrays = [numpy.array(matrix, dtype=float) for matrix in matrices]
    options = {"P0": "randomized", "rng": numpy.random.default_rng(seed)}
    best, locations = math.inf, []
    began = time.perf_counter()
    while time.perf_counter() - began < SECONDS:
        found = solve(*arrays, options=options)
        if found.fun < best:
            best, locations = found.fun, found.col_ind.tolist()
    return cost(*matrices, locations)


def every_instance(names: Sequence[str]) -> dict[str, list[str]]:
    kinds: dict[str, list[str]] = {kind: [] for kind in KINDS}
    for name in names:
        family, size, letter = re.split(r"(\d+)", name)
        if 50 <= int(size) <= 150:
            kinds.get(f"{family}-{letter}", kinds["other"]).append(name)
    return kinds


def main() -> None:
    settings = harness.parse(harness.parser(__doc__))
    os.environ["OPENBLAS_NUM_THREADS"] = os.environ["OMP_NUM_THREADS"] = "1"
    best = harness.best_known(settings.data / "qaplib")
    kinds = every_instance(list(best)) if settings.full else KINDS
    has_scipy = importlib.util.find_spec("scipy") is not None

    def gaps(name: str) -> tuple[float, float]:
        seeds = harness.seeds(settings)
        ours = harness.each(settings, lambda seed: run_ours(settings, name, seed), seeds)
        # SciPy runs in this process, and so one seed at a time.
        theirs = [run_scipy(settings, name, seed) for seed in seeds if has_scipy]
        return (harness.gap(harness.mean(ours), best[name]),
                harness.gap(harness.mean(theirs), best[name]))

    results = {name: gaps(name) for names in kinds.values() for name in names}
    harness.table(f"QAPLIB, {SECONDS} s: mean % above the best known, over {settings.seeds} seeds",
                  ("instance", "sa-qap", "SciPy"), [(name, *row) for name, row in results.items()])
    verdicts = []
    for kind, names in {"all": list(results), **kinds}.items():
        ours, theirs = (harness.mean(results[name][side] for name in names) for side in (0, 1))
        verdicts.append((f"a mean gap at most a third of SciPy's: {kind}",
                         f"{harness.cell(ours)} against {harness.cell(theirs)}",
                         3 * ours <= theirs if has_scipy else None))
    harness.targets(verdicts)


if __name__ == "__main__":
    main()
