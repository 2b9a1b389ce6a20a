#!/usr/bin/env python3
"""Symmetric tours beside linkern and LKH: gap against time, the bound, scale and threads."""

from __future__ import annotations

import argparse
import math
import random
import tempfile
import time
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import harness
from tsp_peers import Instance, linkern, lkh

MEDIUM = ("pr1002 u1432 fl1577 rl1889 mu1979 pr2392 pcb3038 nu3496 fl3795 fnl4461 ca4663 "
          "rl5915").split()
LARGE = "usa13509 d18512 sw24978 pla85900".split()
UNIFORM_CONSTANT = 0.7124  # Percus and Martin (1996); Johnson, McGeoch and Rothberg (1996)
SIDE = 10 ** 7
THREAD_STEPS = 200_000

Target = tuple[str, str, bool | None]
# Solver and seconds, then instance, to the mean gap over the seeds. NaN: some run had no tour.
Gaps = dict[tuple[str, float], dict[str, float]]


def ours(settings: argparse.Namespace, instance: Instance,
         *flags: object) -> tuple[dict[str, Any], harness.Run]:
    answer, run = harness.solve([harness.program(settings, "sa-tsp"), instance.path, *flags])
    if instance.length(answer["solution"]) != answer["objective"]:
        raise SystemExit(f"{instance.name}: the tour does not have the length that was reported")
    return answer, run


def our_gap(settings: argparse.Namespace, instance: Instance, seconds: float, seed: int) -> float:
    """The target only ends a run that can get no better."""
    answer, _ = ours(settings, instance, "--time", seconds, "--threads", 1, "--seed", seed,
                     "--target", instance.best)
    return harness.gap(answer["objective"], instance.best)


def race(settings: argparse.Namespace, instances: Sequence[Instance],
         times: dict[str, Sequence[float]], peer_seeds: range) -> Gaps:
    def once(job: tuple[str, Instance, int]) -> list[float]:
        solver, instance, seed = job
        if solver == "sa-tsp":
            return [our_gap(settings, instance, limit, seed) for limit in times[solver]]
        lengths = (lkh if solver == "LKH" else linkern)(instance, times[solver], seed)
        return [harness.gap(length, instance.best) for length in lengths]

    gaps: Gaps = {}
    for solver in times:
        if solver != "sa-tsp" and not harness.peer(solver):
            continue
        seeds = harness.seeds(settings) if solver == "sa-tsp" else peer_seeds
        jobs = [(solver, instance, seed) for instance in instances for seed in seeds]
        runs = list(zip(jobs, harness.each(settings, once, jobs)))
        for i, limit in enumerate(times[solver]):
            gaps[solver, limit] = {
                instance.name: harness.mean(run[i] for job, run in runs if job[1] is instance)
                for instance in instances}
    return gaps


def show(title: str, gaps: Gaps) -> None:
    columns = sorted(gaps, key=lambda column: column[1])
    rows: list[list[object]] = [[name, *(gaps[column][name] for column in columns)]
                                for name in gaps[columns[0]]]
    rows.append(["mean", *(harness.mean(gaps[column].values()) for column in columns)])
    harness.table(f"{title}, one thread: % above the optimum (a dash: no tour yet)",
                  ["instance", *(f"{solver} {limit:g} s" for solver, limit in columns)], rows)


def versus(target: str, own: dict[str, float], peer: dict[str, float] | None,
           factor: float = 1) -> Target:
    """Compares mean gaps over the instances on which the peer has a tour."""
    if peer is None:
        return target, f"{harness.mean(own.values()):.3f}%", None
    names = [name for name in own if not math.isnan(peer[name])]
    if not names:
        return target, "the peer has no tour", True
    mine, theirs = (harness.mean(gaps[name] for name in names) for gaps in (own, peer))
    losses = [name for name in names if own[name] > factor * peer[name]]
    return (target, f"{mine:.4f}% against {theirs:.4f}% on {len(names)} instances"
            + (f"; not on {', '.join(losses)}" if losses else ""), mine <= factor * theirs)


def small(settings: argparse.Namespace, instances: Sequence[Instance]) -> list[Target]:
    berlin = Instance(harness.PROJECT / "instances/berlin52.tsp", 52, 7542)
    plain = [ours(settings, berlin, "--seed", seed) for seed in range(1, 31)]
    solved = sum(answer["objective"] == berlin.best for answer, _ in plain)
    slowest = max(run.seconds for _, run in plain)
    jobs = [(instance, seed) for instance in instances for seed in harness.seeds(settings)]
    gaps = harness.each(settings, lambda job: our_gap(settings, job[0], 1, job[1]), jobs)
    misses = [f"{job[0].name} {gap:.3f}%" for job, gap in zip(jobs, gaps) if gap > 0]
    return [("berlin52 with no flags: 7542 on every seed, in under 0.05 s",
             f"{solved} of {len(plain)}, at most {slowest:.3f} s",
             solved == len(plain) and slowest < 0.05),
            ("up to 1,000 cities: optimal in 95% of runs at 1 s",
             "; ".join([f"{len(jobs) - len(misses)} of {len(jobs)}", *misses]),
             len(misses) <= 0.05 * len(jobs))]


def medium_targets(gaps: Gaps) -> list[Target]:
    at_five = gaps["sa-tsp", 5]
    return [versus("1,000 to 6,000: half of linkern's gap at 1 s", gaps["sa-tsp", 1],
                   gaps.get(("linkern", 1)), 0.5),
            *(versus(f"1,000 to 6,000: no worse than LKH at {limit} s", gaps["sa-tsp", limit],
                     gaps.get(("LKH", limit))) for limit in (1, 5, 10)),
            ("1,000 to 6,000 at 5 s: a mean of 0.05%, and none above 0.2%",
             f"{harness.mean(at_five.values()):.4f}%, at most {max(at_five.values()):.4f}%",
             harness.mean(at_five.values()) <= 0.05 and max(at_five.values()) <= 0.2)]


def large_targets(settings: argparse.Namespace, gaps: Gaps, largest: Instance) -> list[Target]:
    answer, run = ours(settings, largest, "--time", 10)
    gap = harness.gap(answer["objective"], largest.best)
    return [versus("10,000 to 100,000: in 2 s, as short as linkern in 10 s", gaps["sa-tsp", 2],
                   gaps.get(("linkern", 10))),
            *(versus(f"10,000 to 100,000: ahead of LKH at {limit} s", gaps["sa-tsp", limit],
                     gaps.get(("LKH", limit))) for limit in (10, 60)),
            (f"{largest.name} in 10 s: within 1% and 100 MB",
             f"{gap:.3f}%, {run.megabytes:.0f} MB", gap <= 1 and run.megabytes < 100)]


def bound(settings: argparse.Namespace, instances: Sequence[Instance]) -> list[Target]:
    def once(instance: Instance) -> tuple[str, float, float]:
        answer, run = ours(settings, instance, "--bound", "--time", 5, "--threads", 1,
                           "--target", instance.best)
        return instance.name, -harness.gap(answer["lower_bound"], instance.best), run.seconds

    rows = harness.each(settings, once, instances)
    harness.table("The bound with --time 5", ("instance", "% below the optimum", "seconds"), rows)
    _, gaps, seconds = zip(*rows)
    return [("the bound: true, within 2% on average, and inside the time limit",
             f"{harness.mean(gaps):.2f}%, from {min(gaps):.2f}% to {max(gaps):.2f}%",
             min(gaps) >= 0 and harness.mean(gaps) <= 2 and max(seconds) <= 5 * 1.05 + 0.05)]


def uniform(folder: Path, size: int) -> Instance:
    draw = random.Random(size)
    path = folder / f"uniform{size}.tsp"
    with open(path, "w", encoding="ascii") as file:
        file.write(f"TYPE: TSP\nDIMENSION: {size}\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n")
        file.writelines(f"{city} {draw.randrange(SIDE)} {draw.randrange(SIDE)}\n"
                        for city in range(1, size + 1))
    return Instance(path, size, UNIFORM_CONSTANT * math.sqrt(size) * SIDE)


def scale(settings: argparse.Namespace, folder: Path) -> list[Target]:
    """Time grows at most 13-fold if the million does as well in 30 s as a tenth does in 30/13."""
    tenth, million = uniform(folder, 10 ** 5), uniform(folder, 10 ** 6)
    rows = []
    for instance, seconds in ((tenth, 30 / 13), (million, 30)):
        answer, run = ours(settings, instance, "--time", seconds, "--threads", 2)
        rows.append((instance.size, run.seconds, harness.gap(answer["objective"], instance.best),
                     run.megabytes))
    harness.table("Uniform points, two threads",
                  ("cities", "seconds", f"% above {UNIFORM_CONSTANT} sqrt(n area)", "MB"), rows)
    (_, _, tenth_gap, tenth_memory), (_, _, gap, memory) = rows
    (first, alone), (second, paired) = (
        ours(settings, tenth, "--steps", THREAD_STEPS, "--moves", "k-opt", "--threads", threads)
        for threads in (1, 2))
    same = first["solution"] == second["solution"]
    return [("1,000,000 cities: within 1.5% in 30 s and 500 MB", f"{gap:.2f}%, {memory:.0f} MB",
             gap <= 1.5 and memory <= 500),
            ("ten times the cities: 13 times the time and 11 times the memory for the same gap",
             f"{gap:.2f}% against {tenth_gap:.2f}%, {memory / tenth_memory:.1f} times the memory",
             gap <= tenth_gap and memory <= 11 * tenth_memory),
            ("one large tour: the same answer 1.7 times as fast on two threads",
             f"{'the same' if same else 'another'} tour, {alone.seconds:.1f} s against "
             f"{paired.seconds:.1f} s", same and alone.seconds >= 1.7 * paired.seconds)]


def plot(path: Path, panels: dict[str, Gaps]) -> None:
    import matplotlib  # only --plot needs it
    from matplotlib.figure import Figure

    matplotlib.rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "tsp"})
    figure = Figure(figsize=(4.8 * len(panels), 3.8), layout="constrained")
    for axes, (title, gaps) in zip(figure.subplots(1, len(panels), squeeze=False)[0],
                                   panels.items()):
        for solver, color in (("sa-tsp", "C3"), ("LKH", "C0"), ("linkern", "C7")):
            limits = [limit for name, limit in gaps if name == solver]
            found = [[gap for gap in gaps[solver, limit].values() if not math.isnan(gap)]
                     for limit in limits]
            means = [harness.mean(some) for some in found]
            axes.plot(limits, means, "o-", color=color, label=solver if limits else None)
            for limit, some, mean in zip(limits, found, means):
                if 0 < len(some) < len(gaps[solver, limit]):
                    axes.annotate(f"{len(some)} of {len(gaps[solver, limit])}", (limit, mean),
                                  (0, 7), textcoords="offset points", color=color, fontsize=8,
                                  ha="center")
        axes.set_xscale("log")
        axes.set_yscale("symlog", linthresh=0.001, linscale=0.5)
        axes.set_yticks((0, 0.001, 0.003, 0.01, 0.03, 0.1, 0.3, 1, 3))
        axes.set_ylim(0, 3)
        axes.minorticks_off()
        ticks = sorted({limit for _, limit in gaps})
        axes.set_xticks(ticks, [f"{tick:g}" for tick in ticks])
        axes.yaxis.set_major_formatter("{x:g}")
        axes.set(title=title, xlabel="seconds, one thread", ylabel="mean % above the optimum")
        axes.grid(alpha=0.3)
        axes.legend(loc="lower left")
    figure.supxlabel('"3 of 12": the mean covers only the instances that had a tour by then',
                     fontsize=8)
    figure.savefig(path, metadata={"Date": None})


def load(data: Path) -> list[Instance]:
    """linhp318 is left out, since its published length omits its fixed edge."""
    return sorted((Instance.read(folder / f"{name}.tsp", best)
                   for folder in (data / "tsplib/tsp", data / "waterloo")
                   for name, best in harness.best_known(folder).items() if name != "linhp318"),
                  key=lambda instance: instance.size)


def main() -> None:
    parts = ["small", "medium", "large", "bound", "scale"]
    flags = harness.parser(__doc__, seeds=2)
    flags.add_argument("--parts", nargs="+", choices=parts, default=parts, help="run only these")
    flags.add_argument("--instances", nargs="+", help="run only these, of TSPLIB and Waterloo")
    flags.add_argument("--plot", type=Path, help="draw gap against time in this SVG file")
    settings = harness.parse(flags)
    instances = load(settings.data)

    def sized(low: int, high: int, usual: Iterable[str] | None) -> list[Instance]:
        names = settings.instances or (None if settings.full else usual)
        return [one for one in instances
                if low <= one.size <= high and (names is None or one.name in names)]

    began = time.perf_counter()
    peer_seeds = harness.seeds(settings) if settings.full else range(1, 2)
    medium, large = sized(1001, 6000, MEDIUM), sized(10_000, 100_000, LARGE)
    panels: dict[str, Gaps] = {}
    targets: list[Target] = []
    if "small" in settings.parts:
        targets += small(settings, sized(1, 1000, None))
    if "medium" in settings.parts and medium:
        gaps = panels["1,000 to 6,000 cities"] = race(
            settings, medium, {"sa-tsp": (0.3, 1, 5, 10), "LKH": (1, 5, 10), "linkern": (1, 5)},
            peer_seeds)
        targets += medium_targets(gaps)
    if "large" in settings.parts and large:
        one_seed = argparse.Namespace(**{**vars(settings), "seeds": len(peer_seeds)})
        gaps = panels["10,000 to 100,000 cities"] = race(
            one_seed, large, {"sa-tsp": (2, 10, 60), "LKH": (10, 60), "linkern": (2, 10)},
            peer_seeds)
        targets += large_targets(settings, gaps, large[-1])
    for title, gaps in panels.items():
        show(title, gaps)
    if "bound" in settings.parts and medium:
        targets += bound(settings, medium)
    if "scale" in settings.parts:
        with tempfile.TemporaryDirectory() as folder:
            targets += scale(settings, Path(folder))
    if settings.plot and panels:
        plot(settings.plot, panels)
    harness.targets(targets)
    print(f"\nThis took {(time.perf_counter() - began) / 60:.0f} minutes.")


if __name__ == "__main__":
    main()
