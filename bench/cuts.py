#!/usr/bin/env python3
"""Max-cut beside D-Wave's annealer, colouring, and partition beside METIS.

The peers are `gpmetis` and `dwave-sa GSET_FILE SECONDS SEED`. The latter is a driver for cpu_sa.cpp
of dwavesystems/dwave-samplers: one read, on the default temperatures, with as many sweeps as fill
the time. It prints a line that begins with the seconds of that read, then each vertex's side.
"""

from __future__ import annotations

import argparse
import math
import shutil
import tempfile
from collections import Counter
from pathlib import Path

import harness

CUT_SECONDS = 0.25
PEER_CUT_SECONDS = 1.25
GSET = ("G1", "G6", "G11", "G14", "G18", "G22", "G27", "G32", "G35", "G39", "G43", "G51", "G55",
        "G59", "G64", "G67", "G70", "G81")  # every kind and size
COLOR_SECONDS = 10
COLOR_TARGETS = {"DSJC125.5": 17, "DSJC250.5": 29, "DSJC500.5": 51, "le450_15c": 16}
PARTITION_SECONDS = 1
IMBALANCE_PERCENT = 5
METIS_RUNS = 100
BISECTION_GAP = 1.5
MANY_PARTS = 16

Edges = list[tuple[int, int, int]]
Target = tuple[str, str, "bool | None"]


def read_gset(path: Path) -> Edges:
    rows = [line.split() for line in path.read_text().splitlines()[1:]]
    return [(int(a) - 1, int(b) - 1, int(weight)) for a, b, weight in filter(None, rows)]


def read_dimacs(path: Path) -> Edges:
    rows = [line.split() for line in path.read_text().splitlines() if line.startswith("e")]
    return [(int(a) - 1, int(b) - 1, 1) for _, a, b in rows]


def read_metis(path: Path) -> Edges:
    rows = [line.split() for line in path.read_text().splitlines() if not line.startswith("%")]
    return [(a, int(b) - 1, 1) for a, row in enumerate(rows[1:]) for b in row if int(b) - 1 > a]


def cut_of(edges: Edges, labels: list[int]) -> int:
    return sum(weight for a, b, weight in edges if labels[a] != labels[b])


def labels_of(settings: argparse.Namespace, seed: int, seconds: float, *words: object) -> list[int]:
    answer, _ = harness.solve([harness.program(settings, "sa-graph"), *words, "--time", seconds,
                               "--threads", 1, "--seed", seed])
    return [answer["solution"][str(vertex + 1)] for vertex in range(answer["size"])]


def max_cut_row(settings: argparse.Namespace, path: Path, best: float,
                peer: str | None) -> tuple[str, float, float, float]:
    edges = read_gset(path)

    def ours(seed: int) -> float:
        return cut_of(edges, labels_of(settings, seed, CUT_SECONDS, "maxcut", path))

    def theirs(seed: int) -> tuple[float, float]:
        head, *sides = harness.run([peer, path, PEER_CUT_SECONDS, seed]).output.splitlines()
        return cut_of(edges, list(map(int, sides))), float(head.split()[0])

    cuts = harness.each(settings, ours, harness.seeds(settings))
    reads = harness.each(settings, theirs, harness.seeds(settings)) if peer else []
    return (path.name, harness.gap(harness.mean(cuts), best, maximised=True),
            harness.gap(harness.mean(cut for cut, _ in reads), best, maximised=True),
            harness.mean(seconds for _, seconds in reads))


def max_cut(settings: argparse.Namespace) -> list[Target]:
    folder = settings.data / "gset"
    best = harness.best_known(folder)
    peer = harness.peer("dwave-sa")
    rows = [max_cut_row(settings, folder / name, best[name], peer)
            for name in (best if settings.full else GSET)]
    ours = harness.mean(row[1] for row in rows)
    theirs = harness.mean(row[2] for row in rows)
    harness.table("Max-cut: the mean cut, in % below the best known",
                  ("graph", f"sa-graph, {CUT_SECONDS} s", f"D-Wave, {PEER_CUT_SECONDS} s",
                   "D-Wave's seconds"), [*rows, ("mean", ours, theirs, None)])
    level = sum(row[1] <= row[2] for row in rows)
    versus = f" against {theirs:.3f}%; as good or better on {level} of {len(rows)}" if peer else ""
    return [("max-cut: the mean cut of D-Wave's annealer in a fifth of its time",
             f"{ours:.3f}%{versus}", ours <= theirs if peer else None)]


def colors_of(settings: argparse.Namespace, path: Path, best: float) -> list[int]:
    """A run ends early at the best known count."""
    edges = read_dimacs(path)

    def once(seed: int) -> int:
        labels = labels_of(settings, seed, COLOR_SECONDS, "color", path, "--target", best)
        if cut_of(edges, labels) != len(edges):
            raise SystemExit(f"{path.name}, seed {seed}: the colouring has a clash")
        return len(set(labels))

    return harness.each(settings, once, harness.seeds(settings))


def coloring(settings: argparse.Namespace) -> list[Target]:
    folder = settings.data / "color"
    best = harness.best_known(folder)
    found = {name: colors_of(settings, folder / f"{name}.col", best[name]) for name in best}
    harness.table(f"Colouring, {COLOR_SECONDS} s", ("graph", "best known", "colours, by seed"),
                  [(name, int(best[name]), " ".join(map(str, found[name]))) for name in best])
    return [(f"colouring: {name} in {most}", f"{max(found[name])} at worst",
             max(found[name]) <= most) for name, most in COLOR_TARGETS.items()]


def balanced_cut(edges: Edges, labels: list[int], parts: int) -> float:
    """Infinite if a part is too heavy."""
    capacity = (100 + IMBALANCE_PERCENT) * math.ceil(len(labels) / parts) // 100
    sizes = Counter(labels)
    fits = len(sizes) <= parts and max(sizes.values()) <= capacity
    return cut_of(edges, labels) if fits else math.inf


def metis_labels(peer: str, path: Path, parts: int) -> list[int]:
    with tempfile.TemporaryDirectory() as folder:
        copy = shutil.copy(path, folder)
        harness.run([peer, f"-ufactor={10 * IMBALANCE_PERCENT}", f"-ncuts={METIS_RUNS}", copy,
                     parts])
        return list(map(int, Path(f"{copy}.part.{parts}").read_text().split()))


def partition_row(settings: argparse.Namespace, path: Path, parts: int,
                  peer: str | None) -> tuple[float, float, float | None]:
    """Our mean and worst cut, and that of METIS."""
    edges = read_metis(path)

    def once(seed: int) -> float:
        return balanced_cut(edges, labels_of(settings, seed, PARTITION_SECONDS, "partition", path,
                                             "--parts", parts,
                                             "--imbalance", IMBALANCE_PERCENT / 100), parts)

    cuts = harness.each(settings, once, harness.seeds(settings))
    theirs = balanced_cut(edges, metis_labels(peer, path, parts), parts) if peer else None
    return harness.mean(cuts), max(cuts), theirs


def partition(settings: argparse.Namespace) -> list[Target]:
    folder = settings.data / "partition"
    best = harness.best_known(folder)
    peer = harness.peer("gpmetis")
    halves, many = ({name: partition_row(settings, folder / f"{name}.graph", parts, peer)
                     for name in best} for parts in (2, MANY_PARTS))
    terms = f"at {IMBALANCE_PERCENT}% imbalance, {PARTITION_SECONDS} s"
    header = ("graph", "mean cut", "worst cut", f"METIS, best of {METIS_RUNS}")
    harness.table(f"Bisection {terms}", (*header, "best known"),
                  [(name, *halves[name], int(best[name])) for name in best])
    harness.table(f"{MANY_PARTS} parts {terms}", header, [(name, *many[name]) for name in best])
    losses = sum(theirs is not None and worst > theirs for _, worst, theirs in halves.values())
    gap = harness.mean(harness.gap(halves[name][0], best[name]) for name in best)
    return [(f"bisection: never worse than the best of {METIS_RUNS} METIS runs",
             f"worse on {losses} of {len(best)}" if peer else "-", losses == 0 if peer else None),
            (f"bisection: within {BISECTION_GAP}% of the best known on average", f"{gap:.3f}%",
             gap <= BISECTION_GAP)]


def main() -> None:
    benchmarks = {"maxcut": max_cut, "color": coloring, "partition": partition}
    flags = harness.parser(__doc__)
    flags.add_argument("--only", choices=benchmarks, help="run one problem")
    settings = harness.parse(flags)
    harness.targets([target for name, benchmark in benchmarks.items()
                     if settings.only in (None, name) for target in benchmark(settings)])


if __name__ == "__main__":
    main()
