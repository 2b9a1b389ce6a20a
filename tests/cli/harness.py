"""Running the real commands. ANNEAL_BUILD names the build folder (default: build)."""

from __future__ import annotations

import json
import os
import subprocess
import tempfile
import time
import unittest
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

PROJECT = Path(__file__).resolve().parents[2]
INPUTS = PROJECT / "tests/inputs"
BUILD = Path(os.environ.get("ANNEAL_BUILD", PROJECT / "build")).resolve()
COMMANDS = ("sa-tsp", "sa-vrp", "sa-qap", "sa-graph", "sa-min", "sa-study")
PATIENCE = 120  # seconds; it only turns a hang into a failure
FOR_EVER = ("--time", 10 * PATIENCE)

Outcome = subprocess.CompletedProcess[str]
Answer = dict[str, Any]


def program(name: str) -> str:
    """Skips the test if this build leaves the command out."""
    if name in os.environ.get("ANNEAL_LEFT_OUT", "").split():
        raise unittest.SkipTest(f"{name} is not part of this build")
    return str(BUILD / "src/cli" / name)


def require(part: str) -> None:
    if part in os.environ.get("ANNEAL_LEFT_OUT", "").split():
        raise unittest.SkipTest(f"built without {part}")


def essence(answer: Answer) -> Answer:
    """What must be the very same between two runs."""
    return {key: answer[key] for key in ("objective", "solution", "steps", "stop", "feasible")}


class CommandTest(unittest.TestCase):
    """Each test runs in an empty folder of its own."""

    maxDiff = 1000

    def setUp(self) -> None:
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def start(self, words: Sequence[object], launcher: Sequence[str] = (),
              **settings: Any) -> subprocess.Popen[str]:
        usual: dict[str, Any] = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE,
                                 "stderr": subprocess.PIPE, "cwd": self.folder}
        child = subprocess.Popen([*launcher, program(str(words[0])), *map(str, words[1:])],
                                 encoding="utf-8", **{**usual, **settings})
        self.addCleanup(self.stop, child)
        return child

    @staticmethod
    def stop(child: subprocess.Popen[str]) -> None:
        with child:
            child.terminate()  # which mpirun passes on
            try:
                child.wait(5)
            except subprocess.TimeoutExpired:
                child.kill()

    def finish(self, child: subprocess.Popen[str], status: int | None = 0) -> Outcome:
        output, errors = child.communicate(timeout=PATIENCE)
        if status is not None:
            self.assertEqual(child.returncode, status, f"{child.args!r}\n{errors}\n{output}"[:2000])
        return subprocess.CompletedProcess(child.args, child.returncode, output, errors)

    def call(self, *words: object, status: int | None = 0, **settings: Any) -> Outcome:
        return self.finish(self.start(words, **settings), status)

    def solve(self, *words: object, status: int | None = 0, **settings: Any) -> Answer:
        answer: Answer = json.loads(self.call(*words, "--json", status=status, **settings).stdout)
        return answer

    def refused(self, pattern: str, *words: object, status: int = 2, **settings: Any) -> None:
        outcome = self.call(*words, status=status, **settings)
        self.assertRegex(outcome.stderr, f"^{words[0]}: (?s:.*)(?:{pattern})")
        self.assertFalse(outcome.stdout)

    def wait_for(self, child: subprocess.Popen[str], happened: Callable[[], object]) -> bool:
        """False if the child ends first."""
        deadline = time.monotonic() + PATIENCE
        while not happened():
            if child.poll() is not None:
                return False
            self.assertLess(time.monotonic(), deadline)
            time.sleep(0.0005)
        return True

    def write(self, name: str, text: str | bytes) -> str:
        (self.folder / name).write_bytes(text.encode() if isinstance(text, str) else text)
        return name

    def read(self, name: str) -> str:
        return (self.folder / name).read_text(encoding="utf-8")

    def files(self) -> set[str]:
        return {path.name for path in self.folder.iterdir()}

    def stamp(self, name: str) -> tuple[int, ...]:
        """Changes when the file is replaced; empty while there is none."""
        if not (self.folder / name).exists():
            return ()
        about = (self.folder / name).stat()
        return about.st_mtime_ns, about.st_ino
