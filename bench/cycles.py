#!/usr/bin/env python3
"""Hamiltonian cycles in TSPLIB's nine graphs and in random ones, and a million edges' memory."""

from __future__ import annotations

import argparse
import random
import tempfile
from pathlib import Path

import harness

SECONDS = 5
MEGABYTES = 100
Edges = list[tuple[int, int]]


def read_hcp(path: Path) -> tuple[Edges, Edges]:
    """The edges, and the fixed ones."""
    sections: list[Edges] = []
    for words in map(str.split, path.read_text().splitlines()):
        if words and words[0].startswith(("EDGE_DATA_SECTION", "FIXED_EDGES")):
            sections.append([])
        elif sections and len(words) == 2:
            sections[-1].append((int(words[0]), int(words[1])))
    return sections[0], sections[1] if len(sections) > 1 else []


def planted(size: int, extra: int) -> Edges:
    """A hidden cycle among random edges."""
    draw = random.Random(size)
    order = draw.sample(range(1, size + 1), size)
    edges = list(zip(order, order[1:] + order[:1]))
    edges += [(draw.choice(order), draw.choice(order)) for _ in range(extra)]
    draw.shuffle(edges)
    return edges


def is_cycle(order: list[int], edges: Edges, fixed: Edges, directed: bool) -> bool:
    steps = set(zip(order, order[1:] + order[:1]))
    arcs = set(edges) if directed else {*edges, *((b, a) for a, b in edges)}
    return (sorted(order) == sorted({end for edge in edges for end in edge}) and steps <= arcs
            and all((a, b) in steps or (b, a) in steps for a, b in fixed))


def seek(settings: argparse.Namespace, path: Path, edges: Edges, fixed: Edges,
         directed: bool = False) -> tuple[str, int, int, float, float]:
    def once(seed: int) -> tuple[bool, float]:
        answer, run = harness.solve([harness.program(settings, "sa-graph"), "cycle", path, "--time",
                                     SECONDS, "--threads", 1, "--seed", seed,
                                     *["--directed"] * directed])
        return is_cycle(answer["solution"], edges, fixed, directed), run.seconds

    found, seconds = zip(*harness.each(settings, once, harness.seeds(settings)))
    return path.stem, len(edges), sum(found), harness.mean(seconds), max(seconds)


def memory(settings: argparse.Namespace, folder: Path) -> list[tuple[str, float]]:
    """The peak of a max-cut run on a million weighted edges, in each way to write them."""
    size = 200_000
    edges = [(a, b, (a + b) % 5 - 2) for a, b in planted(size, 1_000_000 - size)]
    forms = {"Gset": (f"{size} {len(edges)}\n", "{} {} {}\n"),
             "DIMACS": (f"p edge {size} {len(edges)}\n", "e {} {} {}\n"),
             "list of edges": ("", "v{} v{} {}\n"),
             "CSV": ("source,target,weight\n", "v{},v{},{}\n")}
    peaks = []
    for name, (header, line) in forms.items():
        (folder / "million").write_text(header + "".join(line.format(*edge) for edge in edges))
        _, run = harness.solve([harness.program(settings, "sa-graph"), "maxcut", folder / "million",
                                "--time", 2, "--threads", 1])
        peaks.append((name, run.megabytes))
    return peaks


def main() -> None:
    settings = harness.parse(harness.parser(__doc__, seeds=5))
    tsplib = [seek(settings, path, *read_hcp(path))
              for path in sorted((settings.data / "tsplib/hcp").glob("*.hcp"))]
    others = []
    with tempfile.TemporaryDirectory() as folder:
        for size in (5_000, 20_000, *[100_000] * settings.full):
            for kind, extra in (("undirected", size), ("directed", 5 * size // 2)):
                path = Path(folder) / f"{kind}-{size}"
                edges = planted(size, extra)
                path.write_text("".join(f"{a} {b} 1\n" for a, b in edges))
                others.append(seek(settings, path, edges, [], kind == "directed"))
        peaks = memory(settings, Path(folder))

    harness.table("Hamiltonian cycles; seconds are the whole process's",
                  ("graph", "edges", f"found, of {settings.seeds}", "mean s", "most s"),
                  tsplib + others)
    harness.table("Max-cut on a million edges", ("format", "peak MB"), peaks)
    found = sum(row[2] for row in tsplib)
    slowest = max(row[4] for row in tsplib)
    peak = max(megabytes for _, megabytes in peaks)
    harness.targets([
        (f"a cycle in each of the nine .hcp graphs within {SECONDS} s",
         f"{found} of {9 * settings.seeds} runs, the slowest in {slowest:.3f} s",
         found == 9 * settings.seeds and slowest <= SECONDS),
        (f"a million edges in under {MEGABYTES} MB, in each format", f"{peak:.0f} MB",
         peak < MEGABYTES)])


if __name__ == "__main__":
    main()
