"""What the shared flags promise, for every problem."""

import csv
import io
from xml.etree import ElementTree

import problems
from harness import essence

STEPS = ("--steps", 400)


class Contract(problems.ProblemTest):
    def test_json(self) -> None:
        answer = self.run_solver(*STEPS, "--seed", 2**64 - 1)
        self.assertLessEqual({"problem", "name", "size", "seconds"}, set(answer))
        self.assertIn(answer["size"], (self.problem.size, self.problem.size - 1))  # less a depot
        self.assertEqual(answer["seed"], 2**64 - 1)
        self.assertIn((answer["stop"], answer["steps"] == 400),
                      [("steps", True), ("optimal", False)])

    def test_summary_and_quiet_agree_with_json(self) -> None:
        answer = self.run_solver(*STEPS)
        status = 0 if answer["feasible"] else 1
        quiet = self.call(*self.words, *STEPS, "--quiet", status=status).stdout
        self.assertAlmostEqual(float(quiet), answer["objective"], delta=1e-9 * abs(float(quiet)))
        summary = self.call(*self.words, *STEPS, status=status)
        self.assertIn(quiet.strip(), summary.stdout)
        self.assertEqual(summary.stderr, "")

    def test_any_thread_count_gives_the_same_answer(self) -> None:
        flags = (*STEPS, "--walkers", 4, "--seed", 0)
        self.assertEqual(essence(self.run_solver(*flags, "--threads", 1)),
                         essence(self.run_solver(*flags, "--threads", 3, "--trace", "t.csv")))

    def test_solutions_read_back(self) -> None:
        for name in ("solution", "solution.csv"):
            answer = self.run_solver(*STEPS, "--output", name)
            for flags in (("--evaluate", name), ("--start", name, "--steps", 0)):
                again = self.run_solver(*flags)
                self.assertEqual(again["steps"], 0, flags)
                self.assertEqual(again["solution"], answer["solution"], flags)
        sense = -1 if self.problem.maximised else 1
        further = self.run_solver(*STEPS, "--start", name, "--seed", 2, "--output", name)
        if answer["feasible"]:
            self.assertLessEqual(sense * further["objective"], sense * answer["objective"] + 1e-6)

    def test_a_damaged_solution_is_never_passed(self) -> None:
        self.run_solver(*STEPS, "--output", "solution")
        # Any part of a set is a set.
        parts = () if "independent-set" in self.words else ("", self.read("solution")[:20])
        for text in ("no such thing\n", *parts):
            outcome = self.call(*self.words, "--evaluate", self.write("bad", text), status=None)
            self.assertIn(outcome.returncode, (1, 2), text)

    def test_target_and_time_stop_the_run(self) -> None:
        reached = self.run_solver(*STEPS)["objective"]
        loose = reached + (-0.1 if self.problem.maximised else 0.1) * abs(reached)
        self.assertIn(self.run_solver("--steps", 10**5, "--target", loose)["stop"],
                      ("target", "optimal"))
        self.assertIn(self.run_solver("--time", 0.01)["stop"], ("time", "optimal"))

    def test_pictures_and_traces(self) -> None:
        self.run_solver(*STEPS, "--plot", "p.svg", "--trace", "t.svg")
        for name in ("p.svg", "t.svg"):
            self.assertEqual(ElementTree.fromstring(self.read(name)).tag,
                             "{http://www.w3.org/2000/svg}svg")
        self.run_solver(*STEPS, "--trace", "t.csv")
        steps = [int(row["step"]) for row in csv.DictReader(io.StringIO(self.read("t.csv")))]
        self.assertTrue(steps and steps == sorted(steps) and steps[-1] <= 400, steps)

    def test_a_scheme_of_the_users_own(self) -> None:
        self.run_solver(*STEPS, "--schedule", "very-fast", "--accept", "logistic", "--t0", 10,
                        "--t-end", "1e-4000", "--steps-per-temperature", 5, "--loop", "classical,B")
        self.run_solver(*STEPS, "--strategy", "tempering", "--walkers", 4)
        self.refused("nonesuch", *self.words, "--moves", "nonesuch")


problems.for_every_problem(Contract, globals())
