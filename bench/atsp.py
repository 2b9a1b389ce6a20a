#!/usr/bin/env python3
"""sa-tsp on one thread, on TSPLIB's asymmetric (ATSP) and precedence (SOP) instances."""

from __future__ import annotations

import argparse
import math
import sys
from pathlib import Path

import harness

SECONDS = 2
SOP_STRIDE = 3  # without --full


def recount(path: Path, order: list[int]) -> int:
    words = path.read_text().split("EDGE_WEIGHT_SECTION")[1].replace("EOF", "").split()
    size = math.isqrt(len(words))
    costs = [int(word) for word in words[-size * size:]]  # a SOP's table begins with its size
    cities = [city - 1 for city in order]
    is_path = path.suffix == ".sop"
    if sorted(cities) != list(range(size)) or (is_path and any(
            costs[early * size + late] == -1
            for i, early in enumerate(cities) for late in cities[i + 1:])):
        sys.exit(f"the answer to {path.name} is not feasible")
    onward = cities[1:] if is_path else cities[1:] + cities[:1]
    return sum(costs[here * size + there] for here, there in zip(cities, onward))


def measure(settings: argparse.Namespace, kind: str, stride: int) -> tuple[int, int, float]:
    """Prints a table. Returns the runs that reached the best known, all runs, and the longest."""
    folder = settings.data / "tsplib" / kind
    best = harness.best_known(folder)
    seeds = harness.seeds(settings)

    def once(job: tuple[str, int]) -> tuple[float, float]:
        name, seed = job
        path = folder / f"{name}.{kind}"
        answer, run = harness.solve([harness.program(settings, "sa-tsp"), path, "--time", SECONDS,
                                     "--threads", 1, "--seed", seed, "--target", best[name]])
        return harness.gap(recount(path, answer["solution"]), best[name]), run.seconds

    rows = []
    for name in list(best)[::stride]:
        gaps, times = zip(*harness.each(settings, once, [(name, seed) for seed in seeds]))
        rows.append((name, sum(gap <= 0 for gap in gaps), harness.mean(gaps), max(times)))
    harness.table(f"{kind.upper()}: each run ends at TSPLIB's best known, or after {SECONDS} s",
                  ("instance", f"reached, of {len(seeds)}", "mean gap, %", "longest, s"), rows)
    return sum(row[1] for row in rows), len(rows) * len(seeds), max(row[3] for row in rows)


def main() -> None:
    settings = harness.parse(harness.parser(__doc__, seeds=5))
    reached, runs, longest = measure(settings, "atsp", 1)
    measure(settings, "sop", 1 if settings.full else SOP_STRIDE)
    harness.targets([(f"ATSP: the optimum of each within {SECONDS} s",
                      f"{reached} of {runs} runs; the longest took {longest:.2f} s",
                      reached == runs)])


if __name__ == "__main__":
    main()
