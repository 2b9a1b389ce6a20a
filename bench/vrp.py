#!/usr/bin/env python3
"""sa-vrp on one thread: the X set beside HGS (`hgs` on PATH), time windows, and Antwerp1."""

from __future__ import annotations

import argparse
import math
import re
import sys
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import harness

SIX = ("X-n101-k25", "X-n200-k36", "X-n303-k21", "X-n502-k39", "X-n701-k44", "X-n1001-k43")
PARTS = ("x", "six", "solomon", "thousand", "antwerp")
SMALL = 300  # customers
Target = tuple[str, str, bool | None]


@dataclass(frozen=True)
class Instance:
    """Read here, so that the recount shares nothing with the solvers. Place 0 is the depot."""

    path: Path
    best: float
    capacity: float
    vehicles: float
    service: float
    points: list[list[float]]
    demands: list[list[float]]
    windows: list[list[float]]

    def arc(self, here: int, there: int) -> int:
        """Whole units; with time windows, tenths."""
        line = math.dist(self.points[here], self.points[there])
        return int(10 * line) if self.windows else int(line + 0.5)

    def is_punctual(self, route: list[int]) -> bool:
        clock = 10 * self.windows[0][0]
        for here, there in zip([0, *route], [*route, 0]):
            ready, due = self.windows[there]
            clock = max(clock + self.arc(here, there), 10 * ready)
            if clock > 10 * due:
                return False
            clock += 10 * self.service
        return True

    def gap(self, solution: Path) -> float:
        """Infinite if there are no routes, or they break a rule."""
        lines = solution.read_text().splitlines() if solution.exists() else []
        routes = [[int(word) for word in line.split(":")[1].split()]
                  for line in lines if line.startswith("Route")]
        if (sorted(stop for route in routes for stop in route) != list(range(1, len(self.points)))
                or len(routes) > self.vehicles
                or any(sum(self.demands[stop][0] for stop in r) > self.capacity for r in routes)
                or (self.windows and not all(map(self.is_punctual, routes)))):
            return math.inf
        length = sum(self.arc(*pair) for r in routes for pair in zip([0, *r], [*r, 0]))
        return harness.gap(length / 10 if self.windows else length, self.best)


def read(path: Path, best: float) -> Instance:
    text = path.read_text()

    def key(name: str, otherwise: float) -> float:
        found = re.search(rf"^{name}\s*:\s*(\S+)", text, re.MULTILINE)
        return float(found[1]) if found else otherwise

    def section(name: str) -> list[list[float]]:
        found = re.search(rf"{name}_SECTION([^A-Z]*)", text)
        rows = found[1].strip().splitlines() if found else []
        return [[float(word) for word in row.split()[1:]] for row in rows]

    return Instance(path, best, key("CAPACITY", math.inf), key("VEHICLES", math.inf),
                    key("SERVICE_TIME", 0), section("NODE_COORD"), section("DEMAND"),
                    section("TIME_WINDOW"))


def find(settings: argparse.Namespace, pattern: str, stride: int = 1) -> list[Instance]:
    """By size and name: every `stride`-th, or with --full all."""
    best = harness.best_known(settings.data / pattern.split("/")[0])
    found = sorted((read(path, best[path.stem]) for path in settings.data.glob(pattern)),
                   key=lambda instance: (len(instance.points), instance.path.name))
    return found if settings.full else found[stride // 2::stride]


def measure(settings: argparse.Namespace, instances: list[Instance], seconds: float,
            hgs: str | None = None, seeds: int = 1) -> list[tuple[float, float]]:
    """Each instance's mean gap and peak memory: ours or, given its path, HGS's."""
    seconds *= settings.scale

    def once(job: tuple[Instance, int]) -> tuple[float, float]:
        instance, seed = job
        with tempfile.TemporaryDirectory() as folder:
            solution = Path(folder) / "routes.sol"
            if hgs:
                run = harness.run([hgs, instance.path, solution, "-t", seconds, "-seed", seed])
            else:
                _, run = harness.solve([
                    harness.program(settings, "sa-vrp"), instance.path, "--time", seconds,
                    "--threads", 1, "--seed", seed, "--output", solution,
                    *(["--round", "tenths"] if instance.windows else [])])
            return instance.gap(solution), run.megabytes

    seeds *= settings.seeds
    runs = harness.each(settings, once, [(i, s + 1) for i in instances for s in range(seeds)])
    groups = [runs[first:first + seeds] for first in range(0, len(runs), seeds)]
    return [(harness.mean(gap for gap, _ in group), max(size for _, size in group))
            for group in groups]


def gaps(settings: argparse.Namespace, instances: list[Instance], seconds: float,
         hgs: str | None = None, seeds: int = 1) -> list[float]:
    return [gap for gap, _ in measure(settings, instances, seconds, hgs, seeds)]


def show(title: str, instances: list[Instance], columns: dict[str, list[float]]) -> None:
    rows = [(i.path.stem, *row) for i, row in zip(instances, zip(*columns.values()))]
    harness.table(f"{title}: % above the best known (inf: infeasible)", ("instance", *columns),
                  [*rows, ("mean", *map(harness.mean, columns.values()))])


def x_set(settings: argparse.Namespace) -> list[Target]:
    instances = find(settings, "cvrp/X-*.vrp", 7)
    hgs = harness.peer("hgs")
    columns: dict[str, list[float]] = {}
    targets: list[Target] = []
    for seconds in (5, 10):
        ours = columns[f"sa-vrp {seconds} s"] = gaps(settings, instances, seconds)
        theirs = columns[f"HGS {seconds} s"] = (
            gaps(settings, instances, seconds, hgs) if hgs else [math.nan] * len(ours))
        # An instance for which HGS finds nothing feasible is left out of the comparison.
        for words, most, share in (("at most a third of", math.inf, 1 / 3),
                                   (f"under {SMALL} customers, level with", SMALL, 1)):
            pairs = [pair for i, *pair in zip(instances, ours, theirs)
                     if len(i.points) <= most and not math.isinf(pair[1])]
            own, other = (harness.mean(pair[side] for pair in pairs) for side in (0, 1))
            targets.append((f"X, {seconds} s: {words} HGS's gap", f"{own:.3f} against {other:.3f}",
                            own <= share * other if hgs else None))
    show("The X set", instances, columns)
    return targets


def mean_gap(settings: argparse.Namespace, title: str, instances: list[Instance], seconds: float,
             most: float, seeds: int = 1) -> list[Target]:
    ours = gaps(settings, instances, seconds, seeds=seeds)
    show(title, instances, {f"sa-vrp {seconds} s": ours})
    mean = harness.mean(ours)
    return [(f"{title}, {seconds} s: all feasible, within {most}%", f"{mean:.3f}", mean <= most)]


def antwerp(settings: argparse.Namespace) -> list[Target]:
    [(gap, megabytes)] = measure(settings, find(settings, "cvrp/Antwerp1.vrp"), 60)
    return [("Antwerp1, 60 s: within 2% and 300 MB", f"{gap:.3f}, {megabytes:.0f} MB",
             gap <= 2 and megabytes <= 300)]


def main() -> None:
    flags = harness.parser(__doc__, seeds=1)
    flags.add_argument("--only", choices=PARTS, action="append", help="this part; repeatable")
    flags.add_argument("--scale", type=float, default=1, help="multiplies every time, for a trial")
    settings = harness.parse(flags)
    parts: dict[str, Callable[[], list[Target]]] = {
        "x": lambda: x_set(settings),
        "six": lambda: mean_gap(settings, "Six of the X set",
                                [i for name in SIX for i in find(settings, f"cvrp/{name}.vrp")],
                                10, 0.25, seeds=2),
        "solomon": lambda: mean_gap(settings, "Solomon",
                                    find(settings, "vrptw/solomon-vrplib/*.vrp", 2), 5, 0.2),
        "thousand": lambda: mean_gap(settings, "Gehring and Homberger, 1,000 customers",
                                     find(settings, "vrptw/gh1000/*.vrp", 4), 15, 2),
        "antwerp": lambda: antwerp(settings),
    }
    targets = [target for name in settings.only or PARTS for target in parts[name]()]
    if settings.scale != 1:
        sys.exit("the times were scaled, so no target is judged")
    harness.targets(targets)


if __name__ == "__main__":
    main()
