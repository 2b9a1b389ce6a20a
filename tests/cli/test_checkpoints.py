"""Runs that are killed at random moments end, once resumed, in the answer of an unbroken run."""

import json
import random
import signal
import time

import problems
from harness import FOR_EVER, essence

SAVING = ("--checkpoint", "saved", "--checkpoint-interval", 0.001)
LONGEST_LIFE = 0.01  # seconds after a checkpoint


class Killed(problems.ProblemTest):
    def is_writing(self, process: int) -> bool:
        return any(name.startswith(f".anneal-{process}-") for name in self.files())

    def test_resuming_gives_the_very_same_answer(self) -> None:
        flags = ("--steps", self.steps_for(0.04), "--walkers", 4)
        unbroken = self.run_solver(*flags, "--threads", 1)
        draw = random.Random(self.id())
        for life, ending in enumerate(("kill", "kill while writing", "terminate")):
            before = self.stamp("saved")
            child = self.start((*self.words, *flags, *SAVING, "--threads", 1 + life % 2,
                                *(("--resume", "saved") if before else ())))
            self.wait_for(child, lambda: self.stamp("saved") != before)
            if ending == "kill while writing":
                self.wait_for(child, lambda: self.is_writing(child.pid))
            else:
                time.sleep(draw.uniform(0, LONGEST_LIFE))
            child.send_signal(signal.SIGTERM if ending == "terminate" else signal.SIGKILL)
            outcome = self.finish(child, None)
            self.assertIn(outcome.returncode, (0, 1, 143, -15, -9), outcome.stderr)
        self.assertEqual(essence(self.run_solver(*flags, "--resume", "saved")), essence(unbroken))


problems.for_every_problem(Killed, globals())


class Refusals(problems.ProblemTest):
    def test_the_wrong_checkpoint_is_refused_by_name(self) -> None:
        self.run_solver("--steps", 100, "--checkpoint", "saved")
        resuming = ("--steps", 100, "--resume")
        self.refused("saved: .*seed", *self.words, *resuming, "saved", "--seed", 5)
        self.write("other", self.problem.text + "one more,1,1\n")
        self.refused("saved: .*instance", "sa-tsp", "other", *resuming, "saved")
        self.refused("input: .*checkpoint", *self.words, *resuming, "input")
        self.refused("gone: ", *self.words, *resuming, "gone")
        whole = (self.folder / "saved").read_bytes()
        for damaged in (whole[:-9], whole[:99] + bytes([whole[99] ^ 1]) + whole[100:]):
            self.refused("bad: .*damaged", *self.words, *resuming, self.write("bad", damaged))

    def test_a_time_budget_carries_on_with_what_was_left(self) -> None:
        flags = (*FOR_EVER, *SAVING, "--threads", 1, "--moves", "2-opt", "--json")
        steps = [0]
        for resuming in ((), ("--resume", "saved")):
            before = self.stamp("saved")
            child = self.start((*self.words, *flags, *resuming))
            self.wait_for(child, lambda: self.stamp("saved") != before)
            time.sleep(0 if resuming else 0.1)
            child.terminate()
            steps.append(json.loads(self.finish(child, 143).stdout)["steps"])
        self.assertTrue(steps[0] < steps[1] <= steps[2], steps)
