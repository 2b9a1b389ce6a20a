"""A random instance of every problem, each with a recount that shares nothing with the product."""

from __future__ import annotations

import itertools
import json
import math
import random
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

from harness import Answer, CommandTest


@dataclass(frozen=True)
class Problem:
    words: tuple[str, ...]  # of the command line
    text: str  # of the file named "input", if there is one
    size: int
    recount: Callable[[Any], float]  # asserts that the solution is feasible
    maximised: bool = False


def lines(rows: Iterable[Iterable[object]], between: str = " ") -> str:
    return "".join(between.join(map(str, row)) + "\n" for row in rows)


def around(order: list[Any]) -> Iterable[tuple[Any, Any]]:
    return zip(order, order[1:] + order[:1])


def square(size: int, seed: int) -> list[list[int]]:
    draw = random.Random(seed)
    return [[draw.randrange(1, 1000) * (i != j) for j in range(size)] for i in range(size)]


def tsp(size: int = 150) -> Problem:
    draw = random.Random(1)
    points = {f"stop {i}": (draw.randrange(10**4), draw.randrange(10**4)) for i in range(size)}

    def recount(order: list[str]) -> float:
        assert sorted(order) == sorted(points)
        return sum(math.dist(points[a], points[b]) for a, b in around(order))

    text = "name,x,y\n" + lines(((name, *point) for name, point in points.items()), ",")
    return Problem(("sa-tsp", "input"), text, size, recount)


def atsp(size: int = 40) -> Problem:
    costs = square(size, 2)

    def recount(order: list[int]) -> float:
        assert sorted(order) == list(range(1, size + 1))
        return sum(costs[a - 1][b - 1] for a, b in around(order))

    return Problem(("sa-tsp", "input"), lines(costs, ","), size, recount)


def vrp(size: int = 50, capacity: int = 30) -> Problem:
    draw = random.Random(3)
    points = {i: (draw.randrange(1000), draw.randrange(1000)) for i in range(1, size + 1)}
    demands = {i: draw.randrange(1, 10) * (i > 1) for i in points}

    def recount(routes: list[list[int]]) -> float:
        assert sorted(itertools.chain(*routes)) == list(range(2, size + 1))
        assert all(sum(demands[stop] for stop in route) <= capacity for route in routes)
        return sum(int(math.dist(points[a], points[b]) + 0.5)
                   for route in routes for a, b in around([1, *route]))

    text = (f"TYPE: CVRP\nDIMENSION: {size}\nEDGE_WEIGHT_TYPE: EUC_2D\nCAPACITY: {capacity}\n"
            f"NODE_COORD_SECTION\n{lines((i, *point) for i, point in points.items())}"
            f"DEMAND_SECTION\n{lines(demands.items())}DEPOT_SECTION\n1\n-1\nEOF\n")
    return Problem(("sa-vrp", "input"), text, size, recount)


def qap(size: int = 20) -> Problem:
    flows, distances = square(size, 4), square(size, 5)

    def recount(places: list[int]) -> float:
        assert sorted(places) == list(range(1, size + 1))
        return sum(flows[i][j] * distances[a - 1][b - 1]
                   for i, a in enumerate(places) for j, b in enumerate(places))

    return Problem(("sa-qap", "input"), f"{size}\n{lines(flows)}{lines(distances)}", size, recount)


def graph(name: str, size: int = 60) -> Problem:
    draw = random.Random(6)
    pairs = itertools.combinations(range(1, size + 1), 2)
    edges = {(a, b): draw.randrange(1, 100) for a, b in pairs if b == a + 1 or draw.random() < 0.3}
    if name == "qubo":
        edges = {pair: weight - 50 for pair, weight in edges.items()}

    def recount(solution: Any) -> float:
        assert sorted(map(int, solution)) == list(range(1, size + 1))
        if name == "cycle":
            return sum(edges[min(pair), max(pair)] for pair in around(solution))
        labels = ({vertex: place for place, vertex in enumerate(solution)} if name == "arrange"
                  else {int(vertex): label for vertex, label in solution.items()})
        ends = [(labels[a], labels[b], weight) for (a, b), weight in edges.items()]
        if name == "color":
            assert all(a != b for a, b, _ in ends)
            return len(set(labels.values()))
        if name == "independent-set":
            assert not any(a and b for a, b, _ in ends)
            return sum(labels.values())
        if name == "partition":
            assert abs(2 * sum(labels.values()) - size) <= 0.03 * size
        return sum(weight * (a * b if name == "qubo" else abs(a - b)) for a, b, weight in ends)

    text = lines((*pair, weight) for pair, weight in edges.items())
    return Problem(("sa-graph", name, "input"), text, size, recount,
                   name in ("maxcut", "independent-set"))


def formula(size: int = 12) -> Problem:
    def recount(point: dict[str, float]) -> float:
        assert len(point) == size and all(-4 <= x <= 6 for x in point.values())
        return 100 + sum(x * x + 3 * math.sin(7 * x) for x in point.values())

    names = [f"x{i}" for i in range(size)]
    text = "100+" + "+".join(f"{x}^2+3*sin(7*{x})" for x in names)
    return Problem(("sa-min", text, "--bounds", ",".join(f"{x}=-4:6" for x in names)), "", size,
                   recount)


GRAPH_PROBLEMS = ("maxcut", "qubo", "color", "partition", "independent-set", "arrange", "cycle")
PROBLEMS = {"tsp": tsp(), "atsp": atsp(), "vrp": vrp(), "qap": qap(), "min": formula(),
            **{name: graph(name) for name in GRAPH_PROBLEMS}}


class ProblemTest(CommandTest):
    """Tests of one problem, whose input is in the folder. See `for_every_problem`."""

    problem = PROBLEMS["tsp"]

    def setUp(self) -> None:
        super().setUp()
        self.write("input", self.problem.text)
        self.words = self.problem.words

    def verify(self, answer: Answer) -> None:
        if answer["feasible"]:
            self.assertAlmostEqual(answer["objective"], self.problem.recount(answer["solution"]),
                                   delta=1e-9 * abs(answer["objective"]))
        else:
            self.assertTrue(answer["violations"])

    def run_solver(self, *flags: object, **settings: Any) -> Answer:
        """A verified answer. A short run may end infeasible, and its status must then say so."""
        outcome = self.call(*self.words, *flags, "--json", status=None, **settings)
        self.assertIn(outcome.returncode, (0, 1), outcome.stderr)
        answer: Answer = json.loads(outcome.stdout)
        self.assertEqual(outcome.returncode, 0 if answer["feasible"] else 1)
        self.verify(answer)
        return answer

    def steps_for(self, seconds: float) -> int:
        """A step budget that lasts about so long, however fast this problem's steps are."""
        steps = 200
        while (answer := self.run_solver("--steps", steps, "--walkers", 4, "--threads", 1)
               )["solve_seconds"] < seconds / 3 and answer["stop"] == "steps":
            steps *= 5
        return steps


def for_every_problem(tests: type[ProblemTest], module: dict[str, Any]) -> None:
    """Replaces the class in its module with one for each problem."""
    del module[tests.__name__]
    for name, problem in PROBLEMS.items():
        title = f"{tests.__name__}_{name.replace('-', '_')}"
        module[title] = type(title, (tests,), {"problem": problem, "__module__": tests.__module__})
