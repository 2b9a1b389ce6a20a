#!/usr/bin/env python3
"""Evaluations to reach 1e-6 on shifted functions, beside SciPy's dual_annealing and NLopt."""

from __future__ import annotations

import argparse
import ctypes
import importlib
import importlib.util
import math
import statistics
import sys
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import harness

TOLERANCE = 1e-6
BUDGETS = {2: 20_000, 10: 60_000, 30: 100_000}
CLASSIC = ("rastrigin", "ackley", "rosenbrock", "schwefel", "griewank", "levy", "alpine",
           "quadratic")
HARDER = ("rotated-rastrigin", "rotated-ackley", "rotated-rosenbrock", "rotated-levy",
          "rotated-abs-sum", "abs-max", "sharp-ridge", "terraces", "edge")
NOISY = ("noisy-sphere", "noisy-rosenbrock")
NLOPT_METHODS = {"DIRECT-L": "GN_DIRECT_L", "CRS2": "GN_CRS2_LM", "ISRES": "GN_ISRES",
                 "ESCH": "GN_ESCH", "MLSL": "GN_MLSL_LDS"}
NLOPT_BY_DEFAULT = ("DIRECT-L", "CRS2")
SCIPY = "dual_annealing"
LAB = "sin(x)*sin(y)-exp(-(x+pi/2)^2-(y-pi/2)^2)"
LAB_SEEDS = 200
TIMED_EVALUATIONS = 30_000


class Problem(ctypes.Structure):
    _fields_ = [("calls", ctypes.c_int64), ("first_hit", ctypes.c_int64),
                ("answer", ctypes.c_double), ("lower", ctypes.c_double * 100),
                ("upper", ctypes.c_double * 100)]


@dataclass(frozen=True)
class Outcome:
    evaluations: int | None  # to the tolerance
    answer: float
    microseconds: float  # an evaluation


class Finished(Exception):
    """Stops SciPy, which takes no target and may overrun its budget."""


class Suite:
    """The functions of functions.c, and the solvers on them."""

    def __init__(self, settings: argparse.Namespace) -> None:
        self.library = ctypes.CDLL(harness.program(settings, "functions.so"))
        self.library.problem_create.restype = ctypes.POINTER(Problem)
        self.library.problem_value.restype = ctypes.c_double
        self.library.problem_value.argtypes = [ctypes.c_void_p, ctypes.c_void_p]

    def run(self, solver: str, name: str, size: int, seed: int, budget: int,
            target: float = TOLERANCE) -> Outcome:
        task = self.library.problem_create(name.encode(), size, seed)
        limits = (seed, ctypes.c_int64(budget), ctypes.c_double(target))
        began = time.thread_time()
        if solver == SCIPY:
            self.run_scipy(task, size, seed, budget, target)
        elif not (self.library.solve_with_anneal(task, *limits) if solver == "anneal" else
                  self.library.solve_with_nlopt(task, NLOPT_METHODS[solver].encode(), *limits)):
            sys.exit(f"{solver} failed on {name}")
        seconds, facts = time.thread_time() - began, task.contents
        outcome = Outcome(facts.first_hit if 0 < facts.first_hit <= budget else None,
                          facts.answer, 1e6 * seconds / facts.calls)
        self.library.problem_free(task)
        return outcome

    def run_scipy(self, task: Any, size: int, seed: int, budget: int, target: float) -> None:
        facts = task.contents
        best: list[Any] = [math.inf, None]

        def value(x: Any) -> float:
            found: float = self.library.problem_value(x.ctypes.data, task)
            if found < best[0]:
                best[:] = found, list(x)
            if found <= target or facts.calls >= budget:
                raise Finished
            return found

        try:
            importlib.import_module("scipy.optimize").dual_annealing(
                value, list(zip(facts.lower[:size], facts.upper[:size])), seed=seed,
                maxiter=budget, maxfun=budget)
        except Finished:
            pass
        self.library.problem_judge(task, (ctypes.c_double * size)(*best[1]))


Results = dict[tuple[str, int], dict[str, list[Outcome]]]


def hits(outcomes: Sequence[Outcome]) -> str:
    counts = [outcome.evaluations for outcome in outcomes if outcome.evaluations]
    return f"{statistics.median(counts):,.0f} ({len(counts)})" if counts else "- (0)"


def answers(outcomes: Sequence[Outcome]) -> str:
    return f"{statistics.median(outcome.answer for outcome in outcomes):.2g}"


def compare(settings: argparse.Namespace, suite: Suite, solvers: Sequence[str],
            names: Sequence[str], sizes: Sequence[int], target: float = TOLERANCE) -> Results:
    return {(name, size): {solver: [suite.run(solver, name, size, seed,
                                              int(BUDGETS[size] * settings.budget), target)
                                    for seed in harness.seeds(settings)] for solver in solvers}
            for name in names for size in sizes}


def show(title: str, results: Results, summary: Callable[[Sequence[Outcome]], str]) -> None:
    harness.table(title, ("function", "D", *next(iter(results.values()))),
                  [(*case, *map(summary, row.values())) for case, row in results.items()])


def against_scipy(results: Results) -> list[tuple[str, str, bool | None]]:
    pairs = [(ours.evaluations, theirs.evaluations) for row in results.values()
             for ours, theirs in zip(row["anneal"], row[SCIPY])]
    reached = [sum(pair[side] is not None for pair in pairs) for side in (0, 1)]
    ratio = statistics.geometric_mean([ours / theirs for ours, theirs in pairs if ours and theirs])
    return [("1e-6 in as many runs as dual_annealing",
             f"{reached[0]} against {reached[1]}, of {len(pairs)}", reached[0] >= reached[1]),
            ("at most half its evaluations (geometric mean of the runs where both succeed)",
             f"{ratio:.2f}", ratio <= 0.5)]


def overhead(suite: Suite) -> tuple[str, str, bool | None]:
    """Ours includes the function; SciPy is let off the cost of calling it."""
    ours, theirs = (min(suite.run(solver, "sphere", 10, seed, TIMED_EVALUATIONS,
                                  -math.inf).microseconds for seed in (1, 2))
                    for solver in ("anneal", SCIPY))
    task = suite.library.problem_create(b"sphere", 10, 1)
    point = importlib.import_module("numpy").zeros(10)
    began = time.thread_time()
    for _ in range(TIMED_EVALUATIONS):
        suite.library.problem_value(point.ctypes.data, task)
    theirs -= 1e6 * (time.thread_time() - began) / TIMED_EVALUATIONS
    suite.library.problem_free(task)
    return ("own cost of an evaluation in 10-D at most 1/20 of SciPy's",
            f"{ours:.2f} µs against {theirs:.1f} µs: 1/{theirs / ours:.0f}", 20 * ours <= theirs)


def lab(settings: argparse.Namespace) -> tuple[str, str, bool | None]:
    def miss(seed: int) -> float:
        report, _ = harness.solve([harness.program(settings, "sa-min"), LAB, "--bounds",
                                   "x=-10:10,y=-10:10", "--seed", seed])
        x, y = report["solution"]["x"], report["solution"]["y"]
        return 2 + math.sin(x) * math.sin(y) - math.exp(-(x + math.pi / 2) ** 2
                                                        - (y - math.pi / 2) ** 2)

    misses = harness.each(settings, miss, range(1, LAB_SEEDS + 1))
    return ("the lab function with no flags: -2 within 1e-6 on every seed",
            f"worst of {LAB_SEEDS} seeds: {max(misses):.1g}", max(misses) <= TOLERANCE)


def main() -> None:
    flags = harness.parser(__doc__, seeds=5)
    flags.add_argument("--budget", type=float, default=1, help="scale every budget by this")
    settings = harness.parse(flags, needs_data=False)
    suite = Suite(settings)
    has_scipy = importlib.util.find_spec("scipy") is not None
    annealers = ["anneal", SCIPY] if has_scipy else ["anneal"]
    methods = list(NLOPT_METHODS if settings.full else NLOPT_BY_DEFAULT)
    solvers = annealers + (methods if hasattr(suite.library, "solve_with_nlopt") else [])
    title = f"median evaluations to 1e-6 (runs that got there, of {settings.seeds})"

    results = compare(settings, suite, solvers, CLASSIC, list(BUDGETS))
    show(f"Shifted functions: {title}", results, hits)
    sizes = list(BUDGETS) if settings.full else [10]
    show(f"Harder kinds: {title}", compare(settings, suite, solvers, HARDER, sizes), hits)
    show("Noise: median value, without the noise, at the point returned",
         compare(settings, suite, solvers, NOISY, sizes, -math.inf), answers)
    peers = [*against_scipy(results), overhead(suite)] if has_scipy else [
        ("beside SciPy", "it is not installed", None)]
    harness.targets([*peers, lab(settings)])


if __name__ == "__main__":
    main()
