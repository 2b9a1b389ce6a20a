"""Real MPI ranks, on this machine alone."""

import json
import os

import problems
from harness import essence, program, require

os.environ.update(
    OMPI_ALLOW_RUN_AS_ROOT="1", OMPI_ALLOW_RUN_AS_ROOT_CONFIRM="1",
    OMPI_MCA_rmaps_base_oversubscribe="1", OMPI_MCA_mpi_yield_when_idle="1",
    OMPI_MCA_pml="ob1", OMPI_MCA_btl="self,tcp", OMPI_MCA_btl_tcp_if_include="lo",
    OMPI_MCA_oob_tcp_if_include="lo", OMPI_MCA_odls_base_sigkill_timeout="0",
    # Open MPI never frees some of its own memory.
    ASAN_OPTIONS=os.environ.get("ASAN_OPTIONS", "") + ":detect_leaks=0",
)
FLAGS = ("--walkers", 5, "--threads", 1)


def ranks(count: int) -> list[str]:
    require("mpi")
    return ["mpirun", "--bind-to", "none", "-n", str(count)]


class Spread(problems.ProblemTest):
    def test_ranks_give_the_answer_of_one_process(self) -> None:
        alone = self.run_solver("--steps", 600, *FLAGS, "--output", "alone")
        spread = self.run_solver("--steps", 600, *FLAGS, "--mpi", "--output", "spread",
                                 launcher=ranks(2))
        self.assertEqual(essence(spread), essence(alone))
        self.assertEqual(self.read("spread"), self.read("alone"))


problems.for_every_problem(Spread, globals())


class Job(problems.ProblemTest):
    def test_only_rank_0_needs_the_files(self) -> None:
        alone = self.run_solver("--steps", 200, *FLAGS, "--output", "start")
        flags = ("--steps", 0, "--start", "start", "--mpi", "--json", "--trace", "t.csv")
        (self.folder / "empty").mkdir()
        elsewhere = (":", "-n", 2, "--wdir", self.folder / "empty", program("sa-tsp"), "-", *flags)
        with open(self.folder / "input") as text:
            outcome = self.call("sa-tsp", "-", *flags, *elsewhere, launcher=ranks(1), stdin=text)
        self.assertEqual(json.loads(outcome.stdout)["solution"], alone["solution"])
        self.assertFalse(list((self.folder / "empty").iterdir()))

    def test_a_job_resumes_on_another_number_of_ranks(self) -> None:
        flags = ("--steps", 10**6, "--moves", "2-opt", "--strategy", "population", *FLAGS)
        child = self.start((*self.words, *flags, "--mpi", "--checkpoint", "saved",
                            "--checkpoint-interval", 0.001), launcher=ranks(2))
        self.wait_for(child, lambda: self.stamp("saved"))
        self.write("early", (self.folder / "saved").read_bytes())
        child.terminate()
        self.finish(child, None)
        self.assertEqual(
            essence(self.run_solver(*flags, "--mpi", "--resume", "early", launcher=ranks(3))),
            essence(self.run_solver(*flags)))

    def test_a_fault_is_reported_once(self) -> None:
        self.write("bad", "x,y\n1,2\n3,oops\n")
        for complaint, words in {"bad:3:": ("bad",), "--tme": ("input", "--tme"),
                                 "gone: cannot read": ("gone",),
                                 "no/o: cannot write": ("input", "--output", "no/o")}.items():
            outcome = self.call("sa-tsp", *words, "--mpi", launcher=ranks(2), status=2)
            self.assertEqual(outcome.stderr.count(complaint), 1, outcome.stderr)

    def test_an_error_on_one_rank_ends_all(self) -> None:
        words = (*self.words, "--mpi", "--steps", 10**15)
        for complaint, extra in {"rank 1: --time": ("--time", "x"),
                                 "rank 1: .*nowhere": ("--first", "nowhere"),
                                 "nonesuch": ("--moves", "nonesuch")}.items():
            other = (":", "-n", 1, program("sa-tsp"), *words[1:], *extra)
            outcome = self.call(*words, *other, launcher=ranks(1), status=2)
            self.assertRegex(outcome.stderr, f"sa-tsp: .*{complaint}")
