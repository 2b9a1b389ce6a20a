"""Signals, full disks and closed pipes lose nothing."""

import json
import os
import pty
import resource
import signal
import time

import problems
from harness import FOR_EVER, require

SAVING = ("--checkpoint", "saved", "--checkpoint-interval", 0.001, "--threads", 2)


class Stopping(problems.ProblemTest):
    def test_a_signal_prints_and_saves_the_best_so_far(self) -> None:
        number = signal.SIGINT if self.problem.maximised else signal.SIGTERM
        child = self.start((*self.words, *FOR_EVER, *SAVING, "--json", "--output", "best"))
        self.assertTrue(self.wait_for(child, (self.folder / "saved").exists))
        child.send_signal(number)
        outcome = self.finish(child, None)
        answer = json.loads(outcome.stdout)
        if answer["stop"] != "optimal":
            self.assertEqual((outcome.returncode, answer["stop"]), (128 + number, "interrupted"))
        self.verify(answer)
        self.assertEqual(self.run_solver("--evaluate", "best")["objective"], answer["objective"])

    def test_a_full_disk_keeps_the_old_files_and_the_answer(self) -> None:
        require("file-size-limit")
        outputs = {"--output": "old", "--plot": "old.svg", "--trace": "old.csv"}
        flags = [word for flag, name in outputs.items() for word in (flag, self.write(name, "old"))]
        outcome = self.call(*self.words, "--steps", 400, "--json", *flags, status=3,
                            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (9, 9)))
        self.verify(json.loads(outcome.stdout))
        for name in outputs.values():
            self.assertIn(f"{name}: cannot write", outcome.stderr)
            self.assertEqual(self.read(name), "old")
        self.assertEqual(self.files(), {"input", *outputs.values()})


problems.for_every_problem(Stopping, globals())


class Failures(problems.ProblemTest):
    def test_a_signal_while_reading(self) -> None:
        os.mkfifo(self.folder / "slow")
        child = self.start(("sa-tsp", "slow", "--output", self.write("old", "old")))
        with open(self.folder / "slow", "w"):  # returns once the command reads
            child.send_signal(signal.SIGINT)
            self.assertIn("interrupted", self.finish(child, 130).stderr)
        self.assertEqual(self.read("old"), "old")

    def test_a_second_signal_ends_it_at_once(self) -> None:
        os.mkfifo(self.folder / "unread")
        child = self.start((*self.words, *FOR_EVER, *SAVING, "--output", "unread"))
        self.assertTrue(self.wait_for(child, (self.folder / "saved").exists))
        child.send_signal(signal.SIGTERM)
        time.sleep(0.1)
        self.assertIsNone(child.poll())  # it waits for a reader of its answer

        def signal_again() -> None:
            child.send_signal(signal.SIGINT)
            time.sleep(0.02)

        self.wait_for(child, signal_again)
        self.finish(child, 130)

    def test_unwritable_outputs_are_reported_before_the_run(self) -> None:
        (self.folder / "folder").mkdir()
        for flag in ("--output", "--plot", "--trace", "--checkpoint"):
            for path in ("missing/file", "folder"):
                self.refused(f"{path}: cannot write", *self.words, *FOR_EVER, flag, path)

    def test_a_full_device(self) -> None:
        outcome = self.call(*self.words, "--steps", 0, "--output", "/dev/full", status=3)
        self.assertIn("No space left", outcome.stderr)
        self.assertIn("length", outcome.stdout)
        for flags in ((), ("--json",), ("--help",)):
            with open("/dev/full", "w") as full:
                self.refused("standard output: cannot write: No space", *self.words, "--steps", 0,
                             *flags, status=3, stdout=full)

    def test_a_closed_pipe(self) -> None:
        reader, writer = os.pipe()
        os.close(reader)
        self.addCleanup(os.close, writer)
        self.refused("Broken pipe", *self.words, "--steps", 0, "--output", "kept", status=3,
                     stdout=writer)
        self.run_solver("--evaluate", "kept")

    def test_a_study_that_is_stopped_reports_what_it_has(self) -> None:
        ours, theirs = pty.openpty()
        self.addCleanup(os.close, ours)
        child = self.start(("sa-study", "compare", "abs-sum", "--runs", 10**4, "--steps", 5000,
                            "--threads", 1, "--json"), stderr=theirs,
                           env={**os.environ, "TERM": "xterm"})
        os.close(theirs)
        self.assertIn(b"%", os.read(ours, 4096))  # its progress line
        child.terminate()
        self.assertIn("abs-sum", json.dumps(json.loads(self.finish(child, 143).stdout)))
